using System.Globalization;
using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Sampling;
using Nonius.Studies;
using Nonius.Tapes;

namespace Nonius.Analysis.Verdicts;

/// <summary>
/// Asks whether a pass holds for the parts that were not measured. An input with <c>data</c> is never drawn beyond its
/// sample, although two real parts in n + 1 lie there.
/// </summary>
internal sealed class MeasuredParts(Study study, ResultAnalysis result, AnalysisSettings settings, CancellationToken cancellation)
{
    // Real processes have longer tails than a normal curve, and a sample cannot show how much longer.
    private const double TailAllowance = 1.5;

    private const long MostTrials = 200_000;

    private readonly List<Input> measured =
        [.. result.Contributions.Select(one => one.Source).Where(input => input.Distribution is Measured { Sd: > 0 })];

    private Input Fewest => measured.MinBy(input => SampleOf(input).Count)!;

    /// <summary>Of a pass by the reject rate.</summary>
    public Problem? DoubtOfRate(double allowed)
    {
        if (measured.Count == 0)
            return null;

        int count = SampleOf(Fewest).Count;
        double rate = (result.BestPpm ?? 0) / 1e6;
        bool isShownByCount = 1e6 * Wilson.Interval((long)Math.Ceiling(rate * count), count).High <= allowed;
        if (isShownByCount || PpmWith(CautiousFit) <= allowed)
            return null;

        double normal = PpmWith(sample => new Normal(sample.Mean, sample.SampleSd));
        return Problem.Doubt(
            DoubtKind.TooFew,
            $"{count} measured parts cannot show {Ppm(allowed)} ppm, as {Wording.Quote(Fewest.Name)} is never drawn "
                + $"beyond them. A normal fit gives {Ppm(normal)} ppm.",
            "Measure more parts, or in place of 'data' give the 'distribution' and 'sd' that the process is known to have.",
            Fewest.Definition.Scatter.Place);
    }

    /// <summary>Of a pass by the worst case, whose limits are either the sample's extremes or broken by the sample.</summary>
    public Problem? DoubtOfWorstCase()
    {
        var outside = measured.FindAll(input => SampleOf(input).CountOutside(input.Size.Min, input.Size.Max) > 0);
        if (outside.Count > 0 && Breaks(outside, sample => (sample.Min, sample.Max)))
        {
            return Problem.Doubt(
                DoubtKind.Distribution,
                $"The worst case takes {Wording.Quote(outside[0].Name)} to keep its limits, but its measured parts do not, "
                    + "and with them the result can miss its own.",
                "If such parts are sorted out, remove them from the file. If not, widen the input's tolerance to hold them.",
                outside[0].Definition.Scatter.Place);
        }

        var undrawn = measured.FindAll(input => input.Definition.Value is Notation.ExactValue);
        if (undrawn.Count == 0 || !Breaks(undrawn, PredictionInterval))
            return null;

        return Problem.Doubt(
            DoubtKind.TooFew,
            $"The limits of {Wording.Quote(undrawn[0].Name)} are only the extremes of {SampleOf(undrawn[0]).Count} measured "
                + "parts. Others of the same process can take the result outside its own.",
            "Give the input the drawing's tolerance as its 'value'.",
            undrawn[0].Definition.Scatter.Place);
    }

    private static string Ppm(double rate) =>
        rate >= 1000 ? rate.ToString("N0", CultureInfo.InvariantCulture) : Decimals.Brief(rate, 3);

    private static Measured SampleOf(Input input) => (Measured)input.Distribution!;

    // The distribution of one more part of a normal process whose mean and σ come from the sample: it gives the
    // usual prediction interval, mean ± t·s·√(1 + 1/n).
    private static StudentT NextPart(Measured sample) =>
        new(sample.Mean, sample.SampleSd * Math.Sqrt(1 + (1.0 / sample.Count)), sample.Count - 1);

    private static StudentT CautiousFit(Measured sample)
    {
        var next = NextPart(sample);
        return new(next.Centre, TailAllowance * next.Scale, next.Dof);
    }

    private static (double Min, double Max) PredictionInterval(Measured sample)
    {
        double tail = (1 - AnalysisSettings.ThreeSigma) / 2;
        return (NextPart(sample).Quantile(tail), NextPart(sample).Quantile(1 - tail));
    }

    private bool Breaks(List<Input> inputs, Func<Measured, (double Min, double Max)> reach)
    {
        var widened = With(inputs, input =>
        {
            var (min, max) = reach(SampleOf(input));
            var size = input.Size with { Min = Math.Min(min, input.Size.Min), Max = Math.Max(max, input.Size.Max) };
            return input with { Size = size };
        });
        return new WorstCase(widened, new Tape([result.Result.Term]), cancellation).Judge(result.Limits!) == Verdict.Fail;
    }

    private double PpmWith(Func<Measured, Distribution> fit)
    {
        var fitted = With(measured, input => input with { Distribution = fit(SampleOf(input)) });
        var quick = settings with { Trials = Math.Min(settings.Trials, MostTrials), Precision = null, Sobol = false };
        var found = StudyAnalysis.Of(fitted, quick, progress: null, cancellation).Results[0];
        if (found.IsNormal)
            return found.Statistical.Ppm!.Value;
        return found.Tail?.Ppm ?? found.MonteCarlo.PpmHigh!.Value;
    }

    private Study With(List<Input> changed, Func<Input, Input> change)
    {
        Input[] inputs = [.. study.Inputs];
        foreach (var input in changed)
            inputs[input.Id] = change(input);
        return study.Sketch(inputs, [result.Result]);
    }
}
