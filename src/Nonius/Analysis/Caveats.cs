using System.Globalization;
using Nonius.Analysis.Verdicts;
using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Studies;

namespace Nonius.Analysis;

/// <summary>Says where an analysis's figures are less sure than they look.</summary>
internal static class Caveats
{
    private const int FewestInATail = 10;

    // With more degrees of freedom, a 95 % interval is under a tenth wider, and a line among the assumptions will do.
    private const double FewDof = 15;

    public static IEnumerable<string> Of(StudyAnalysis analysis)
    {
        var settings = analysis.Settings;
        if (settings.Trials * settings.TailShare < FewestInATail)
        {
            yield return $"{Count(settings.Trials)} trials are too few to place the ends of the Monte Carlo interval. "
                + $"Use at least {Count(Decimals.Significant(1.1 * FewestInATail / settings.TailShare, 2))}.";
        }

        foreach (var result in analysis.Results)
        {
            bool hasLoops = analysis.Study.HasLoops;
            var caveats = OfWorstCase(result, hasLoops).Concat(OfStatistics(result, settings, hasLoops));
            foreach (string caveat in caveats.Concat(OfExtras(result, settings)))
                yield return $"{Wording.Quote(result.Name)}: {caveat}";
        }
    }

    private static IEnumerable<string> OfWorstCase(ResultAnalysis result, bool hasLoops)
    {
        var worst = result.WorstCase;
        if (double.IsNaN(result.Nominal))
            yield return "the formula is undefined at the nominal sizes.";

        if (GapInProof(worst, hasLoops) is { } gap)
            yield return gap;
    }

    private static string? GapInProof(WorstCase worst, bool hasLoops) => worst switch
    {
        { Min: double.NegativeInfinity } or { Max: double.PositiveInfinity } =>
            $"the formula has a pole within the inputs' limits{Where(worst)}, so its worst case is unbounded.",
        { UndefinedAt.Count: > 0 } when hasLoops =>
            $"some units within the inputs' limits cannot be assembled{Where(worst)}. The worst case covers only the rest.",
        { MayBeUndefined: true, UndefinedAt: null } when hasLoops =>
            "the worst case is not proven: it could not be shown that every unit within the inputs' limits can be assembled.",
        { UndefinedAt.Count: > 0 } =>
            $"the formula is undefined within the inputs' limits{Where(worst)}. The worst case covers only the rest.",
        { MayBeUndefined: true, UndefinedAt: null } =>
            "the worst case is not proven: the formula may be undefined somewhere within the inputs' limits.",
        { MayBeUndefined: false, Proven: false, Enclosure: (double.NegativeInfinity, double.PositiveInfinity) } =>
            "the worst case is not proven. It gives the extremes found.",
        { MayBeUndefined: false, Proven: false } =>
            $"the worst case is not proven. It gives the extremes found; the true ones lie within {Range(worst.Enclosure)}.",
        _ => null,
    };

    private static IEnumerable<string> OfStatistics(ResultAnalysis result, AnalysisSettings settings, bool hasLoops)
    {
        var (statistical, simulated) = (result.Statistical, result.MonteCarlo);
        if (simulated.Undefined > 0 && (result.Sweep is null || result.Contributions.Count > 0))
        {
            string share = $"{Count(simulated.Undefined)} of {Count(simulated.Trials)}";
            yield return (hasLoops ? $"{share} units cannot be assembled" : $"the formula was undefined in {share} trials")
                + (result.Sweep is null
                    ? ". They count as rejects, and are left out of the mean, the deviation and the interval."
                    : " somewhere along the travel. They count as rejects.");
        }

        string[] uncounted = [.. result.Contributions.Where(one => HasUncountedDof(one.Source)).Select(one => one.Input)];
        if (uncounted.Length > 0 && statistical.Dof < FewDof)
        {
            yield return $"Monte Carlo takes no notice of the 'dof' of {Wording.List(uncounted.Select(Wording.Quote))}, so its "
                + "interval is too narrow. Trust the statistical one, or add 'distribution: student-t'.";
        }

        var (least, most) = result.Sweep?.Here.WorstCase ?? (result.WorstCase.Min, result.WorstCase.Max);
        if (!double.IsFinite(statistical.Mean + statistical.Sd))
        {
            if (simulated.Undefined < simulated.Trials)
            {
                yield return "linearisation fails: the formula has no finite value or slope at the inputs' means. "
                    + "Trust Monte Carlo.";
            }
        }
        else if (least != most && Misleads(statistical, simulated, settings))
        {
            string why = result.IsLinear ? "result is far from normal" : "formula is not linear enough or the result not normal";
            yield return $"linearisation misleads, as the {why}: "
                + $"the statistical interval is {Range((statistical.Min, statistical.Max))}, but Monte Carlo's is "
                + $"{Range((simulated.Min, simulated.Max))}. Trust Monte Carlo.";
        }
    }

    private static IEnumerable<string> OfExtras(ResultAnalysis result, AnalysisSettings settings)
    {
        if (result.Sweep is { MayMissPeaks: true } && result.MonteCarlo.Ppm < 1e6 && !PassesByRate(result, settings))
            yield return "the reject rate may be too low: some peaks are too narrow to follow. Sweep a shorter travel.";

        if (result.TailCaveat is { } caveat && !result.Doubts.Any(doubt => doubt.Kind == DoubtKind.TooFew))
            yield return caveat;

        if (settings.MaxPpm is null && result.Limits is not null && VerdictDoubts.IsLostInRounding(result))
            yield return "the scatter is near the rounding of the value, so the simulated reject rates are not sure.";

        if (result.Shares.Mislead)
            yield return "the shares of the variance are of first order, and mislead for this formula.";

        if (settings.Precision is { } digits && Precision.Excess(result.MonteCarlo, digits) > 1)
        {
            yield return $"the Monte Carlo interval cannot be made stable to {digits} digits. "
                + $"Its ends are good to ±{Decimals.Text(Decimals.Significant(result.MonteCarlo.DoubtOfEnds, 2))}.";
        }

        string[] without = [.. result.Contributions.Where(one => settings.Sobol && one.Sobol is null).Select(one => one.Input)];
        if (without.Length > 0)
        {
            yield return result.Shares.IsTooCostlyForSobol ? "there are no Sobol indices, as the formula is too costly."
                : result.AtMeans.IsCorrelated && result.MonteCarlo.Undefined == 0
                ? $"correlated inputs have no Sobol indices of their own: {Wording.List(without.Select(Wording.Quote))}."
                : "there are no Sobol indices, as the formula is undefined in some trials.";
        }
    }

    // Then a doubt says it.
    private static bool PassesByRate(ResultAnalysis result, AnalysisSettings settings) =>
        settings.MaxPpm is not null && result.VerdictOfFigures == Verdict.Pass;

    // The intervals differ by over a tenth of the width, and by more than the chance of a short run explains.
    private static bool Misleads(Statistical statistical, MonteCarlo simulated, AnalysisSettings settings)
    {
        double width = simulated.Max - simulated.Min, k = settings.NormalK;
        double chance = Math.Sqrt(settings.TailShare / simulated.Trials) / (Math.Exp(-k * k / 2) / Math.Sqrt(Math.Tau)) / (2 * k);
        double difference = Math.Max(Miss(statistical.Mean - simulated.Min), Miss(simulated.Max - statistical.Mean));
        return difference > Math.Max(0.1, 4 * chance) * width && difference > 1e-13 * Math.Abs(statistical.Mean);

        // Degrees of freedom widen the statistical interval on purpose, and not Monte Carlo's.
        double Miss(double reach) => Math.Max(reach - (statistical.K * statistical.Sd), (k * statistical.Sd) - reach);
    }

    private static bool HasUncountedDof(Input input) =>
        input.Definition.Scatter.Dof is not null && input.Distribution is not (Sampling.StudentT or Sampling.Measured);

    private static string Where(WorstCase worst) => ", at "
        + Wording.List(worst.UndefinedAt!.Select(size => $"{size.Key} = {Decimals.Text(Decimals.Significant(size.Value, 8))}"));

    private static string Range((double Low, double High) range)
    {
        double width = range.High - range.Low;
        return $"{End(range.Low)} .. {End(range.High)}";

        string End(double end) =>
            !double.IsFinite(end) ? (end < 0 ? "-∞" : "∞")
            : width is > 0 and < double.PositiveInfinity ? Decimals.Text(Decimals.Round(end, 3 - Decade(width)))
            : Decimals.Text(Decimals.Significant(end, 8));

        static int Decade(double value) => (int)Math.Floor(Math.Log10(value));
    }

    private static string Count(double count) => count.ToString("N0", CultureInfo.InvariantCulture);
}
