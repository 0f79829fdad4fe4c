using Nonius.Analysis;
using Nonius.Reports.Documents;
using Nonius.Sampling;
using Nonius.Studies;

namespace Nonius.Reports.Analysis;

/// <summary>What each figure of an analysis means, and what it takes for granted.</summary>
internal static class AssumptionsSection
{
    public static Section Of(StudyAnalysis analysis)
    {
        var settings = analysis.Settings;
        string coverage = $"{Figures.Significant(100 * settings.Coverage, settings.Coverage > 0.9999 ? 10 : 4)} %";
        string run = $"{Figures.Count(settings.Trials)} trials, seed {settings.Seed}";
        string shortest = settings.Shortest ? "; Monte Carlo's is the shortest that does" : "";
        bool ignoresDof = analysis.Study.Inputs.Any(
            input => input.Definition.Scatter.Dof is not null && input.Distribution is not (null or StudentT));
        string dof = ignoresDof ? " Monte Carlo counts 'dof' only where the distribution is student-t." : "";
        return new Section(
            "Assumptions",
            [
                new Paragraph($"Monte Carlo: {run}. Statistical intervals cover {coverage}{shortest}.{dof}", Tone.Quiet),
                new Facts([.. Lines(analysis).Select(line => (line.Label, (Cell)line.Text))]) { IsDetail = true },
            ]);
    }

    private static IEnumerable<(string Label, string Text)> Lines(StudyAnalysis analysis)
    {
        var settings = analysis.Settings;
        yield return ("Verdict", settings.MaxPpm is { } ppm
            ? $"At most {Figures.Ppm(ppm)} ppm passes: Monte Carlo's rate if it saw 100 rejects, else the tail's."
            : "On the worst case. A result exactly on its limit passes.");
        yield return ("Worst case", "Each input anywhere within its limits, whatever the correlations. "
            + "Proven means that no value lies beyond by over a millionth of the range.");
        yield return ("RSS", "Root sum of squares of the half tolerances about the middles, times "
            + $"{(settings.ModifiedRss ? "the modified factor" : Figures.Significant(settings.RssFactor))}.");
        yield return ("Statistical", "First-order propagation of the inputs' variances at their means (JCGM 100). "
            + (analysis.Results.Any(result => result.Statistical.Dof is not null)
                ? "k is Student's, on the Welch–Satterthwaite degrees of freedom rounded down."
                : "The result is taken as normal."));
        yield return ("Monte Carlo", $"{(settings.Shortest ? "Shortest" : "Equal-tailed")} interval (JCGM 101). "
            + "The reject rate has its 95 % Wilson interval. Undefined trials are rejects.");
        if (analysis.Results.Any(result => result.Sweep is not null))
        {
            yield return ("Sweep", "A simulated unit is a reject if it leaves its limits anywhere along the travel. "
                + "Displacement is the largest difference between two positions of one unit.");
        }

        string[] tails = [.. analysis.Results.Select(result => result.Tail?.Method).OfType<string>().Distinct()];
        if (tails.Length > 0)
        {
            yield return ("Tail", $"The reject rate with one standard error ({string.Join("; ", tails)}). "
                + "It takes the inputs' distributions to hold however far out.");
        }

        yield return (
            "Inputs", (analysis.Study.Correlations.Count == 0 ? "Independent. " : "Correlated as listed, by a normal copula. ")
            + "Unless its row says otherwise, a normal input has its limits at ±3σ, so some parts lie beyond them.");
        yield return ("Program", $"Nonius {typeof(Study).Assembly.GetName().Version!.ToString(3)}");
    }
}
