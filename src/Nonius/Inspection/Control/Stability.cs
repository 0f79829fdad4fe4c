using MathNet.Numerics;
using Nonius.Sampling;

namespace Nonius.Inspection.Control;

/// <summary>How a process has changed.</summary>
internal enum ChangeKind
{
    /// <summary>A stretch of subgroups lies higher than the rest.</summary>
    Higher,

    Lower,

    /// <summary>The level moves from point to point by more than the short-term spread explains.</summary>
    Wandering,

    /// <summary>It moves by less, as where each subgroup holds the parts of several spindles.</summary>
    Stratified,

    /// <summary>A stretch of subgroups scatters more than the rest.</summary>
    Wider,
}

/// <summary>A change that chance does not explain, in the subgroups from the first to the last, counted from 0.</summary>
internal sealed record ProcessChange(ChangeKind Kind, int First, int Last);

/// <summary>
/// Whether a whole chart shows a change. Nelson's rules judge each point, so on a long chart some always fire. These tests judge
/// the series: each has a share of one false-alarm rate, which it divides among the places where it looks (Bonferroni).
/// </summary>
internal sealed class Stability
{
    // The chances that a stable normal process fails each test. They add up to 6 %.
    private const double ForOnePoint = 0.015, ForShift = 0.02, ForStretch = 0.005, ForScatter = 0.01;
    private const double ForOneSpread = 0.005, ForSpreadOfStretch = 0.005;

    // No σ is taken as less than this share of the gauge's step, or one flicker of the last digit would be an outlier.
    private const double LeastSdInSteps = 1.0 / 3;

    // Looking for more would raise the false alarms of a short chart.
    private const int MostWildPoints = 3, PointsToAWildOne = 12;

    private readonly double[] values;
    private readonly int[] sizes;
    private readonly double leastVariance;
    private readonly CancellationToken cancellation;

    // The values are held as deviations from their mean.
    private Stability(double[] measured, int[] sizes, CancellationToken cancellation)
    {
        double[] symmetric = Magnitudes.LookLike(measured) ? Array.ConvertAll(measured, Magnitudes.Symmetric) : measured;
        double mean = Spreads.MeanAndSd(symmetric).Mean;
        values = Array.ConvertAll(symmetric, value => value - mean);
        leastVariance = Math.Pow(LeastSdInSteps * Resolution.StepOf(symmetric), 2);
        this.sizes = sizes;
        this.cancellation = cancellation;
    }

    private bool AreIndividuals => sizes.Length == values.Length;

    /// <summary>Null for a stable process.</summary>
    public static ProcessChange? FindChange(double[] values, int[] sizes, CancellationToken cancellation)
    {
        if (values.Length < 3)
            return null;

        var tests = new Stability(values, sizes, cancellation);
        return tests.ChangeOfLevel() ?? tests.ChangeOfScatter() ?? tests.ChangeOfSpread();
    }

    private static IEnumerable<Stretch> Singles(int count) => Enumerable.Range(0, count).Select(i => new Stretch(i, i + 1));

    private static IEnumerable<Stretch> Ends(int count) => Enumerable.Range(1, count - 1).Select(i => new Stretch(i, count));

    private static IEnumerable<Stretch> Starts(int count) => Enumerable.Range(1, count - 1).Select(i => new Stretch(0, i));

    /// <summary>
    /// Stretches of 2, 4, 8 and more, up to half of all. Each overlaps the next of its length by three quarters.
    /// </summary>
    private static IEnumerable<Stretch> Windows(int count)
    {
        for (int length = 2; length <= count / 2; length *= 2)
        {
            for (int start = 0; start + length <= count; start += Math.Max(1, length / 4))
                yield return new(start, start + length);
        }
    }

    private static double[] RunningSums(IEnumerable<double> terms)
    {
        List<double> sums = [0];
        foreach (double term in terms)
            sums.Add(sums[^1] + term);
        return [.. sums];
    }

    /// <summary>
    /// Student's t between a stretch and the rest: Grubbs's test for one point, a change-point test for an end.
    /// </summary>
    private ProcessChange? ChangeOfLevel()
    {
        double[] counts = RunningSums(sizes.Select(size => (double)size)), sums = RunningSums(values);
        double total = values.Sum(value => value * value);
        int all = sizes.Length;
        Strongest[] families =
        [
            WildPoint(total, Explained),
            Search(Ends(all), ForShift, Explained, Chance),
            Search(Windows(all), ForStretch, Explained, Chance),
        ];
        if (families.Where(family => family.IsSignificant).MinBy(family => family.Chance)?.Stretch is not { } found)
            return null;
        return new(Sum(found) > 0 ? ChangeKind.Higher : ChangeKind.Lower, found.Start, found.End - 1);

        double Sum(Stretch stretch) => sums[(int)counts[stretch.End]] - sums[(int)counts[stretch.Start]];

        double Explained(Stretch stretch)
        {
            double inside = stretch.Of(counts);
            return Sum(stretch) * Sum(stretch) * values.Length / (inside * (values.Length - inside));
        }

        double Chance(Stretch stretch) =>
            ChanceOfRatio(new(Explained(stretch), 1), new(total - Explained(stretch), values.Length - 2));
    }

    // Wild points hide one another by swelling σ, so the next wildest are tried without those before them (Rosner, 1983).
    private Strongest WildPoint(double total, Func<Stretch, double> explained)
    {
        int most = Math.Min(MostWildPoints, 1 + (sizes.Length / PointsToAWildOne));
        Stretch[] wildest = [.. Singles(sizes.Length).OrderByDescending(explained).Take(most)];
        var rest = new SumOfSquares(total, values.Length - 1);
        double least = 1;
        foreach (var point in wildest)
        {
            rest = new(rest.Sum - explained(point), rest.Freedom - 1);
            least = Math.Min(least, ChanceOfRatio(new(explained(point), 1), rest));
        }

        return new(wildest[0], least, IsSignificant: least * sizes.Length < ForOnePoint);
    }

    /// <summary>The analysis of variance between subgroups; for individuals, von Neumann's ratio. Both are two-sided.</summary>
    private ProcessChange? ChangeOfScatter()
    {
        double total = values.Sum(value => value * value), n = values.Length;
        double wandering, stratified;
        if (AreIndividuals)
        {
            double ratio = values.Zip(values.Skip(1), (before, next) => (next - before) * (next - before)).Sum() / (2 * total);
            wandering = StandardNormal.Cdf((ratio - 1) / Math.Sqrt((n - 2) / ((n * n) - 1)));
            stratified = 1 - wandering;
        }
        else
        {
            var within = new SumOfSquares(Within(sizes).Sum(), n - sizes.Length);
            var between = new SumOfSquares(Math.Max(0, total - within.Sum), sizes.Length - 1);
            wandering = ChanceOfRatio(between, within);
            stratified = ChanceOfRatio(within, between);
        }

        if (wandering < ForScatter / 2)
            return new(ChangeKind.Wandering, 0, sizes.Length - 1);
        return stratified < ForScatter / 2 ? new(ChangeKind.Stratified, 0, sizes.Length - 1) : null;
    }

    /// <summary>Fisher's F between the spread within a stretch and that in the rest; for one subgroup, Cochran's test.</summary>
    private ProcessChange? ChangeOfSpread()
    {
        // Individuals are taken in pairs that share no value, since moving ranges are not independent.
        int width = AreIndividuals ? 2 : 1;
        int[] groups = AreIndividuals ? [.. Enumerable.Repeat(2, values.Length / 2)] : sizes;
        double[] squares = RunningSums(Within(groups)), freedoms = RunningSums(groups.Select(size => size - 1.0));
        int all = groups.Length;
        Strongest[] families =
        [
            Search(Singles(all), ForOneSpread, Excess, Chance),
            Search(Starts(all).Concat(Ends(all)).Concat(Windows(all)), ForSpreadOfStretch, Excess, Chance),
        ];
        return families.Where(family => family.IsSignificant).MinBy(family => family.Chance)?.Stretch is { } found
            ? new(ChangeKind.Wider, width * found.Start, (width * found.End) - 1)
            : null;

        SumOfSquares Inside(Stretch stretch) => new(stretch.Of(squares), stretch.Of(freedoms));

        SumOfSquares Outside(Stretch stretch) => new(squares[^1] - stretch.Of(squares), freedoms[^1] - stretch.Of(freedoms));

        double Chance(Stretch stretch) => ChanceOfRatio(Inside(stretch), Outside(stretch));

        // Bartlett's statistic ranks stretches of unlike lengths nearly as their chances do, and is far quicker.
        double Excess(Stretch stretch)
        {
            var (inside, outside) = (Inside(stretch), Outside(stretch));
            double own = inside.Variance, rest = Math.Max(outside.Variance, leastVariance);
            if (!(own > rest))
                return 0;

            double pooled = (inside.Sum + (outside.Freedom * rest)) / freedoms[^1];
            return (inside.Freedom * Math.Log(pooled / own)) + (outside.Freedom * Math.Log(pooled / rest));
        }
    }

    private IEnumerable<double> Within(int[] groups)
    {
        for (int i = 0, start = 0; i < groups.Length; start += groups[i++])
            yield return groups[i] < 2 ? 0 : (groups[i] - 1) * Math.Pow(Spreads.MeanAndSd(values.AsSpan(start, groups[i])).Sd, 2);
    }

    /// <summary>The chance that one variance exceeds another by this much, where both are of one normal process.</summary>
    private double ChanceOfRatio(SumOfSquares part, SumOfSquares rest)
    {
        double others = Math.Max(rest.Sum, rest.Freedom * leastVariance);
        bool isGreater = part.Freedom > 0 && rest.Freedom > 0 && part.Variance > others / rest.Freedom;
        return isGreater ? SpecialFunctions.BetaRegularized(rest.Freedom / 2, part.Freedom / 2, others / (others + part.Sum)) : 1;
    }

    private Strongest Search(
        IEnumerable<Stretch> stretches, double falseAlarms, Func<Stretch, double> strength, Func<Stretch, double> chance)
    {
        Stretch best = default;
        double most = 0;
        int tried = 0;
        foreach (var stretch in stretches)
        {
            cancellation.ThrowIfCancellationRequested();
            tried++;
            double own = strength(stretch);
            if (own > most)
                (best, most) = (stretch, own);
        }

        double least = most > 0 ? chance(best) : 1;
        return new(best, least, IsSignificant: most > 0 && least * tried < falseAlarms);
    }

    /// <summary>Subgroups from the start up to, but without, the end.</summary>
    private readonly record struct Stretch(int Start, int End)
    {
        public double Of(double[] runningSums) => runningSums[End] - runningSums[Start];
    }

    private readonly record struct SumOfSquares(double Sum, double Freedom)
    {
        public double Variance => Sum / Freedom;
    }

    private sealed record Strongest(Stretch Stretch, double Chance, bool IsSignificant);
}
