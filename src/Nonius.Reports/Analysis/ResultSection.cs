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
            .. sweep?.Facts().Concat(sweep.WorstPositions())
                ?? [("Nominal", new Cell(shown.Value(result.Nominal), double.IsNaN(result.Nominal) ? null : result.Nominal))],
        ];
        if (result.Limits is not null)
            facts.Add(("Limits", shown.Limits));
        if (result.Cpk is { } cpk)
        {
            string cp = result.Cp is { } both ? $"Cp {Figures.Significant(both, 3)}, " : "";
            facts.Add(("Capability", $"{cp}Cpk {Figures.Significant(cpk, 3)}{(sweep is null ? "" : $" at {sweep.Here}")}"));
        }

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
            blocks.AddRange(new ContributionTables(shown).Build());
            blocks.Add(plots.Chain(chains.Of(result)));
        }

        string heading = definition.Description.Length > 0 ? $"{result.Name}: {definition.Description}" : result.Name;
        return new Section(heading, [.. blocks.OfType<Block>()]);
    }

    private string Reason()
    {
        var worst = result.WorstCase;
        string nominal = result.Sweep is { } sweep
            ? $"{shown.Range(sweep.Min.Value, sweep.Max.Value)} along {sweep.Variable}"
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
