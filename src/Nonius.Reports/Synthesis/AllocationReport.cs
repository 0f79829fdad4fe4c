using Nonius.Analysis;
using Nonius.Diagnostics;
using Nonius.Reports.Analysis;
using Nonius.Reports.Documents;
using Nonius.Studies;
using Nonius.Synthesis;
using Nonius.Synthesis.Allocating;

namespace Nonius.Reports.Synthesis;

/// <summary>The inputs before and after, and then each result against its limits.</summary>
internal sealed class AllocationReport(Allocation allocation)
{
    private readonly Design design = allocation.Design;

    public Outcome Outcome() => new(Report, () => AllocationJson.Of(allocation), allocation.Notes)
    {
        // On the statistical basis the worst case is meant to fail, so only the reject rate counts.
        Passes = !design.Demands.Any(allocation.Fails),
        IsUnproven = allocation.Analysis.Results.Any(IsUnproven),
    };

    private static Cell CostCell(Input input, double tolerance) =>
        input.Cost is { } cost ? Figures.SignificantCell(cost.Of(tolerance)) : "";

    private string Extent(Demand demand) =>
        design.Statistics is null ? "worst case" : demand.Sampled is null ? "statistical interval" : "simulated interval";

    private bool IsUnproven(ResultAnalysis result) =>
        result.VerdictOfFigures == Verdict.Unproven && design.Statistics is not { MaxPpm: null };

    private Report Report()
    {
        var rows = design.Rows(allocation.Exact).ToLookup(row => row.Witness.Demand);
        return new(
            design.Study.Title,
            AnalysisReport.Subtitle("Tolerance allocation", design.Study),
            [
                new Section("", [.. design.Demands.Select(Banner), .. Warning.All(allocation.Notes)]),
                new Section("Tolerances", [Inputs(), Summary()]),
                .. design.Demands.Select((demand, i) => Section(demand, design.Before[i], rows[demand])),
            ]);
    }

    private Banner Banner(Demand demand)
    {
        var (shown, (min, max)) = (new ResultFigures(allocation.Analysis[demand.Result.Name]), allocation.Extent(demand));
        var (tone, word, rest) = shown.Result.Verdict switch
        {
            Verdict.Fail when allocation.Analysis.Settings.MaxPpm is not null =>
                (Tone.Bad, "FAIL", ", but rejects exceed max-ppm"),
            _ when allocation.Fails(demand) => (Tone.Bad, "FAIL", Rejects()),
            _ when IsUnproven(shown.Result) => (Tone.Warning, "UNPROVEN", ", as far as was found"),
            _ => (Tone.Good, "PASS", allocation.Overrun(demand) is null ? "" : Rejects()),
        };
        return new(
            tone, word, demand.Result.Name, $"{Extent(demand)} {shown.Range(min, max)} keeps the limits {shown.Limits}{rest}");

        string Rejects() =>
            $", but simulation rejects {Figures.Ppm(shown.Result.BestPpm ?? shown.Result.MonteCarlo.Ppm!.Value)} ppm";
    }

    private Table Inputs()
    {
        var inputs = design.Study.Inputs.Where(input => input.Distribution is not null).ToList();
        bool hasCosts = inputs.Exists(input => input.Definition.Process.Cost is not null);
        Column[] costs = hasCosts ? [Column.OfFigures("Cost before"), Column.OfFigures("Cost after")] : [];
        return new(
            [new("Input"), new("Before"), new("After"), new("Unit"), Column.OfFigures("Tolerance"), .. costs, new("Note")],
            [.. inputs.Select(Row)]);

        Cell[] Row(Input input)
        {
            var chosen = allocation.Inputs.GetValueOrDefault(input.Name);
            var size = chosen?.Size ?? input.Size;
            return
            [
                input.Name, AnalysisReport.AsDrawn(input), size.ToString(), Figures.Symbol(size.Unit),
                Figures.SignificantCell(size.Tolerance, 10),
                .. hasCosts ? (Cell[])[CostCell(input, input.Size.Tolerance), CostCell(input, size.Tolerance)] : [],
                new(chosen is null ? Design.WhyFixed(design.Study, input)! : Note(chosen), Tone: Tone.Quiet),
            ];
        }
    }

    private string Note(AllocatedInput input) => string.Join(", ", ((string?[])
    [
        input.Class ?? (input.Grade is { } grade ? $"IT{grade}" : null),
        input.Part == design.Compensator ? "compensator" : null,
        input.Size.Tolerance == input.Part.Range.Min ? "least of range"
            : input.Size.Tolerance == input.Part.Range.Max ? "most of range"
            : input.Part.IsKept ? "as drawn"
            : null,
    ]).OfType<string>());

    private Facts Summary()
    {
        string basis = design.Statistics switch
        {
            null => "worst case",
            { MaxPpm: { } ppm } => $"statistical, at most {Figures.Ppm(ppm)} ppm outside each result's limits",
            var settings => $"statistical, {Figures.Significant(100 * settings.Coverage, 6)} % coverage",
        };
        string method = AllocationJson.Spelling(allocation.Options.Method).Replace('-', ' ');
        List<(string, Cell)> facts =
        [
            ("Method", method + (allocation.Options.Standard ? ", in ISO grades" : "")), ("Basis", basis),
        ];
        if (allocation.CostOf(input => input.Size.Tolerance) is { } cost)
        {
            var (drawn, exact) = (Figures.Significant(cost), Figures.Significant(allocation.Cost!.Value));
            string before = Figures.Significant(allocation.CostOf(input => input.Part.Today)!.Value);
            facts.Add(("Cost", new($"{drawn}, from {before}{(drawn == exact ? "" : $"; {exact} without rounding")}", cost)));
        }

        return new(facts);
    }

    private Section Section(Demand demand, (double Min, double Max) before, IEnumerable<Row> rows)
    {
        var (shown, after) = (new ResultFigures(allocation.Analysis[demand.Result.Name]), allocation.Extent(demand));
        double near = design.IsSampled ? 1e-3 : 1e-5;
        int[] tight = [.. rows.Where(row => row.Excess > -near * row.Scale).Select(row => row.Witness.Side).Distinct()];
        double spare = Math.Min(after.Min - demand.Limits.Low, demand.Limits.High - after.Max);
        var largest = shown.Result.Contributions
            .Select(one => (one.Input, Share: design.Statistics is null ? one.WorstCase : one.Variance))
            .Where(one => one.Share > 0).OrderByDescending(one => one.Share).Take(3)
            .Select(one => $"{one.Input} ({Figures.Percent(one.Share, 0)})").ToList();
        List<(string, Cell)> facts =
        [
            ("Bound by", tight switch
            {
                [] => "neither limit: other results, ranges or grades set its tolerances",
                [var side] => side > 0 ? "its upper limit" : "its lower limit",
                _ => "both limits",
            }),
            ("To spare", new(Figures.WithUnit(shown.Figures.Short(spare), shown.Unit), spare)),
        ];
        if (largest.Count > 0)
            facts.Add(("Most used by", Wording.List(largest)));
        if (design.Statistics is not null && shown.Result.BestPpm is { } ppm)
            facts.Add(("Rejects", new($"{Figures.Ppm(ppm)} ppm", ppm)));

        Band[] bands = [.. double.IsNaN(before.Min + before.Max) ? [] : (Band[])[Band("Before", before)], Band("After", after)];
        return new(
            demand.Result.Name,
            [
                new IntervalPlot(
                    $"The {Extent(demand)} of {demand.Result.Name}, before and after",
                    shown.Axis,
                    bands,
                    null,
                    shown.LowerLimit,
                    shown.UpperLimit),
                new Facts(facts),
            ]);

        Band Band(string label, (double Min, double Max) ends) => new(
            label,
            shown.Figures.Mark(ends.Min),
            shown.Figures.Mark(ends.Max),
            demand.Limits.Hold(ends.Min, ends.Max) ? Tone.Good : Tone.Bad);
    }
}
