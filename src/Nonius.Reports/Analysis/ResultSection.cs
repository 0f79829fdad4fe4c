using Nonius.Analysis;
using Nonius.Reports.Documents;
using Nonius.Studies;

namespace Nonius.Reports.Analysis;

/// <summary>One result's verdict and tables.</summary>
internal sealed class ResultSection(ResultFigures shown, AnalysisSettings settings, bool hasLoops)
{
    private const int LongestFormula = 300;

    private readonly ResultAnalysis result = shown.Result;

    private bool IsExact => result.Contributions.Count == 0;

    private bool LeadsWithMiddle => !result.IsNominalAPart && double.IsFinite(result.Rss.Middle);

    public Banner Banner()
    {
        var (tone, word) = result.Verdict switch
        {
            Verdict.Pass => (Tone.Good, "PASS"),
            Verdict.Fail => (Tone.Bad, "FAIL"),
            Verdict.Unproven => (Tone.Warning, "UNPROVEN"),
            _ => (Tone.Plain, "RESULT"),
        };
        return new Banner(tone, word, result.Name, Reason());
    }

    public Section Section(Chains chains)
    {
        var definition = result.Result.Definition;
        string formula = definition.Formula.Source.Text.Trim();
        var sweep = result.Sweep is null ? null : new SweepBlocks(shown, result.Sweep);
        List<(string, Cell)> facts =
        [
            ("Formula", formula.Length <= LongestFormula ? formula : formula[..LongestFormula] + " …"),
            .. sweep?.Facts().Concat(sweep.WorstPositions()) ?? TypicalValues(),
        ];
        if (result.Limits is not null)
            facts.Add(("Limits", shown.Limits));
        if (result.Cpk is not null)
            facts.Add(("Capability", $"{Indices(result.Capability)}{(sweep is null ? "" : $" at {sweep.Here}")}"));

        if (hasLoops && !IsExact && result.MonteCarlo is { Undefined: > 0 } simulated)
        {
            string count = $"{Figures.Count(simulated.Undefined)} of {Figures.Count(simulated.Trials)} simulated units";
            facts.Add(("Cannot be assembled", new Cell(count, simulated.Undefined, Tone.Bad)));
        }

        var plots = new ResultPlots(shown);
        List<Block?> blocks = [new Facts(facts) { IsDetail = IsExact && sweep is null }, sweep?.Plot(), sweep?.Errors()];
        if (!IsExact)
        {
            blocks.AddRange(sweep?.Whereabouts(), new MethodsTable(shown).Build(), plots.Intervals(), plots.Histogram());
            blocks.AddRange(new ContributionTables(shown, settings.Sobol).Build());
            blocks.Add(plots.Chain(chains.Of(result)));
        }

        string heading = definition.Description.Length > 0 ? $"{result.Name}: {definition.Description}" : result.Name;
        return new Section(heading, [.. blocks.OfType<Block>()]);
    }

    private static string Indices(Capability capability)
    {
        string cp = capability.Cp is { } both ? $"Cp {Index(both)}, " : "";
        string normal = Index(capability.NormalCpk!.Value);
        return capability.EquivalentCpk switch
        {
            null => $"{cp}Cpk {normal}",
            { } equivalent when equivalent == capability.Cpk =>
                $"{cp}equivalent Cpk {new Figures(2).Fixed(equivalent)}, by its rejects: it is not normal ({normal} by σ)",
            { } equivalent => $"{cp}Cpk {normal}; the result is not normal, and has the rejects of Cpk {Index(equivalent)}",
        };

        static string Index(double value) => Figures.Significant(value, 3);
    }

    private (string, Cell)[] TypicalValues()
    {
        var nominal = new Cell(shown.Value(result.Nominal), double.IsNaN(result.Nominal) ? null : result.Nominal);
        if (!LeadsWithMiddle)
            return [("Nominal", nominal)];

        return
        [
            ("Middle of the zones", new Cell(shown.Value(result.Rss.Middle), result.Rss.Middle)),
            ("Nominal", nominal with { Text = $"{nominal.Text}, of basic sizes that no part has", Tone = Tone.Quiet }),
        ];
    }

    private string Reason()
    {
        var worst = result.WorstCase;
        string nominal = result.Sweep is { } sweep
            ? $"{shown.Range(sweep.Min.Value, sweep.Max.Value)} along {sweep.Variable}"
            : LeadsWithMiddle ? $"{shown.Value(result.Rss.Middle)} at the middle of the zones"
            : shown.Value(result.Nominal);
        string range = IsExact ? nominal : $"worst case {shown.Range(worst.Min, worst.Max)}";
        if (result.Limits is null)
            return IsExact ? range : $"{nominal}, {range}{(worst.Proven ? "" : " (not proven)")}";
        if (settings.MaxPpm is { } allowed)
        {
            string rate = result.BestPpm is { } ppm
                ? Figures.Ppm(ppm)
                : $"{Figures.Ppm(result.MonteCarlo.PpmLow!.Value)} to {Figures.Ppm(result.MonteCarlo.PpmHigh!.Value)}";
            return $"{rate} ppm miss {shown.Limits}; {Figures.Ppm(allowed)} are allowed";
        }

        double under = result.Limits.Low - worst.Min, over = worst.Max - result.Limits.High;
        string?[] misses = [Excess(under, "under"), Excess(over, "over")];
        return result.VerdictOfFigures switch
        {
            Verdict.Pass => $"{range} keeps the limits {shown.Limits}",
            Verdict.Unproven =>
                $"the extremes found, {shown.Range(worst.Min, worst.Max)}, keep the limits {shown.Limits}, but worse may exist",
            _ when !(under > 0 || over > 0) =>
                hasLoops ? "some units within the inputs' limits cannot be assembled"
                : result.Sweep is null ? "the formula is undefined for some sizes within their limits"
                : "the formula is undefined somewhere along the travel",
            _ => $"{range} breaks the limits {shown.Limits}: {string.Join(", ", misses.OfType<string>())}",
        };

        string? Excess(double by, string side) =>
            by > 0 ? $"{Figures.WithUnit(shown.Figures.Telling(by, 0).Short(by), shown.Unit)} {side}" : null;
    }
}
