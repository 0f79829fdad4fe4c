using Nonius.Numerics;
using Nonius.Sampling;
using Nonius.Studies;
using Nonius.Tapes;

namespace Nonius.Analysis;

/// <summary>
/// Evaluates two samples A and B, and A with each input in turn taken from B. First-order indices are by Saltelli and others
/// (2010), totals by Jansen (1999); the errors come from the scatter between batches.
/// </summary>
internal sealed class SobolEstimator(Study study, Tape tape, AnalysisSettings settings, CancellationToken cancellation)
{
    private const int Batches = 64, BlockLength = 128;
    private const double MostStepsATrial = 20_000;
    private const ulong FirstStream = 1UL << 62;

    private readonly int count = tape.Variables.Count;

    /// <summary>Whether the fewest trials that tell anything take no more than seconds.</summary>
    public bool IsQuick => Batches * BlockLength * (count + 2.0) * tape.Cost <= Costly.Effort.Budget;

    /// <summary>Whether they are worked out when asked for: a plain formula may then take longer.</summary>
    public bool IsAffordable => !tape.IsCostly || IsQuick;

    /// <summary>By input id. A correlated input has no share of its own, and none is given where trials are undefined.</summary>
    public Dictionary<int, SobolIndices> Estimate(Linearisation atMeans, bool isLinear, MonteCarlo simulated)
    {
        HashSet<int> used = [.. tape.Variables];
        HashSet<int> correlated =
        [
            .. study.Correlations.Where(pair => used.Contains(pair.First) && used.Contains(pair.Second))
                .SelectMany(pair => (int[])[pair.First, pair.Second]),
        ];
        var indices = isLinear && atMeans.Terms.All(term => term.Input.Distribution is not StudentT)
            ? atMeans.Terms.Select(term => Exact(atMeans.Variance == 0 ? 0 : atMeans.Row(term.Input) / atMeans.Variance))
            : Simulate(simulated.Mean);
        return tape.Variables.Zip(indices)
            .Where(one => !correlated.Contains(one.First) && double.IsFinite(one.Second.Total) && simulated.Undefined == 0)
            .ToDictionary();

        static SobolIndices Exact(double share) => new(Decimals.Tidy(share), 0, Decimals.Tidy(share), 0);
    }

    private static (double Value, double Error) Ratio(Batch[] batches, Func<Batch, double> part)
    {
        double variance = batches.Sum(batch => batch.Variance);
        if (variance == 0)
            return (0, 0);

        double ratio = batches.Sum(part) / variance;
        double scatter = batches.Sum(batch => Math.Pow(part(batch) - (ratio * batch.Variance), 2));
        return (ratio, Math.Sqrt(scatter * Batches / (Batches - 1)) / variance);
    }

    private IEnumerable<SobolIndices> Simulate(double mean)
    {
        double trials = settings.Trials * Math.Min(1, MostStepsATrial / ((count + 2.0) * tape.Cost));
        long blocks = (long)Math.Ceiling(trials / (Batches * BlockLength));
        var batches = new Batch[Batches];
        int next = -1;
        Workers.Run(Math.Min(settings.Threads ?? Environment.ProcessorCount, Batches), _ =>
        {
            for (int batch; (batch = Interlocked.Increment(ref next)) < Batches;)
                batches[batch] = Run(new RandomStream(settings.Seed, FirstStream + (ulong)batch), blocks, mean);
        });
        return Enumerable.Range(0, count).Select(i =>
        {
            var (first, total) = (Ratio(batches, batch => batch.First[i]), Ratio(batches, batch => batch.Total[i]));
            return new SobolIndices(first.Value, first.Error, total.Value, total.Error);
        });
    }

    // Values are taken from the mean: a large offset would otherwise drown the first-order estimate in noise.
    private Batch Run(RandomStream random, long blocks, double mean)
    {
        var (sampler, samples) = (new InputSampler(study) { Random = random }, new Samples(tape.Variables));
        var registers = new Registers(tape, samples, BlockLength);
        double[] atA = new double[BlockLength], atB = new double[BlockLength], change = new double[BlockLength];
        double[] first = new double[count], total = new double[count];
        double variance = 0;
        for (long block = 0; block < blocks; block++)
        {
            foreach (double[] values in (double[][])[atB, atA])
            {
                samples.Redraw(sampler);
                Evaluate(swapped: null, values);
                variance += Blocks.Dot(values, values) / 2;
            }

            for (int i = 0; i < count; i++)
            {
                Evaluate(tape.Variables[i], change);
                Blocks.Subtract(change, atA, change);
                first[i] += Blocks.Dot(atB, change);
                total[i] += Blocks.Dot(change, change) / 2;
            }
        }

        return new Batch(variance, first, total);

        void Evaluate(int? swapped, double[] values)
        {
            cancellation.ThrowIfCancellationRequested();
            samples.Swapped = swapped;
            registers.Run();
            Blocks.Subtract(registers.Output(0), mean, values);
        }
    }

    private sealed record Batch(double Variance, double[] First, double[] Total);

    /// <summary>The latest sample, A, with one variable from the sample before it, B.</summary>
    private sealed class Samples(IReadOnlyList<int> variables) : IBlockSource
    {
        private Dictionary<int, double[]> latest = Columns(variables), earlier = Columns(variables);

        public int? Swapped { get; set; }

        public void Redraw(InputSampler sampler)
        {
            (latest, earlier) = (earlier, latest);
            foreach (int variable in variables)
                sampler.Fill(variable, latest[variable]);
        }

        public void Fill(int variable, Span<double> values) => (variable == Swapped ? earlier : latest)[variable].CopyTo(values);

        private static Dictionary<int, double[]> Columns(IReadOnlyList<int> variables) =>
            variables.ToDictionary(variable => variable, _ => new double[BlockLength]);
    }
}
