using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Inspection;
using Nonius.Inspection.Control;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Reports.Documents;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

internal sealed class ControlReport(string path, Subgroups data, ControlChart chart, Limits? limits, double? leastCpk)
{
    private const int EnoughSubgroups = 20, RowsAtAGlance = 15, MostRows = 2000;

    private readonly Unit unit = data.Unit ?? Unit.One;
    private readonly Figures figures = Figures.For(chart.SdWithin);
    private readonly double? normality = Normality.P(chart.BaselineValues);
    private readonly ProcessCapability? within = limits is null ? null : chart.Capability(limits);
    private readonly ProcessCapability? overall = limits is null ? null : chart.Performance(limits);

    // Limits differ with a subgroup's size; those quoted are for the commonest.
    private readonly int usual = Array.IndexOf(
        chart.Sizes, chart.Sizes.CountBy(size => size).MaxBy(each => (each.Value, each.Key)).Key);

    private (string Key, string Means, string Spreads) Names => chart.Kind switch
    {
        SpreadKind.MovingRange => ("individuals", "Individuals", "Moving ranges"),
        SpreadKind.Range => ("xbar-r", "Means", "Ranges"),
        _ => ("xbar-s", "Means", "Standard deviations"),
    };

    private bool IsIncapable => within?.Actual < leastCpk;

    private int? Outside => limits is null ? null : data.Values.Count(value => !limits.Hold(value, value));

    public Outcome Outcome() => new(Report, Json, [.. Warnings()]) { Passes = chart.Signals.Count == 0 && !IsIncapable };

    private static JsonObject Lines(ChartPoint point) =>
        new() { ["center"] = Number(point.Center), ["lower"] = Number(point.Lower), ["upper"] = Number(point.Upper) };

    private static Cell Index(double? value) => new Figures(3).Cell(value ?? double.NaN);

    private IEnumerable<Problem> Warnings()
    {
        foreach (var warning in data.Warnings)
            yield return warning;
        if (chart.Baseline < EnoughSubgroups)
            yield return new($"The limits and indices rest on only {chart.Baseline} points of the chart; 20 to 25 are usual.");
        if (chart.Sizes.Min() < chart.Sizes.Max())
        {
            yield return new($"Subgroups have {chart.Sizes.Min()} to {chart.Sizes.Max()} values, "
                + "and each is judged by the limits for "
                + $"its size. Those quoted are for {chart.Sizes[usual]}.");
        }

        if (normality is < 0.05 and var p)
        {
            yield return new("The values do not look normal "
                + $"(Anderson-Darling p {(p < 0.001 ? "< 0.001" : $"= {Figures.Significant(p, 2)}")}), "
                + "so indices and expected ppm may mislead. Drift and a coarse resolution also cause this.");
        }

        if (limits is not null && chart.Signals.Count > 0)
            yield return new("The charts show signals, so the indices may not hold for the parts to come.");
        if (Outside == data.Values.Length)
            yield return new("Every value is outside the limits. Check the column and the units.");
    }

    private JsonObject Json() => new()
    {
        ["kind"] = Names.Key,
        ["unit"] = unit.Symbol,
        ["count"] = data.Values.Length,
        ["subgroups"] = chart.Sizes.Length,
        ["baseline"] = chart.Baseline,
        ["mean"] = Number(chart.Mean),
        ["sdWithin"] = Number(chart.SdWithin),
        ["sdOverall"] = Number(chart.SdOverall),
        ["limits"] = limits is null ? null : Range(limits.Min, limits.Max),
        ["cp"] = Number(within?.Potential),
        ["cpk"] = Number(within?.Actual),
        ["pp"] = Number(overall?.Potential),
        ["ppk"] = Number(overall?.Actual),
        ["ppmWithin"] = Number(within?.Ppm),
        ["ppmOverall"] = Number(overall?.Ppm),
        ["outside"] = Outside,
        ["normalityP"] = Number(normality),
        ["chart"] = Lines(chart.MeanPoints[usual]),
        ["spreadChart"] = Lines(chart.SpreadPoints[usual]),
        ["signals"] = List(chart.Signals, signal => new JsonObject
        {
            ["subgroup"] = signal.Index + 1,
            ["label"] = data.Label(signal.Index),
            ["rule"] = signal.Rule,
            ["chart"] = signal.IsOfSpread ? "spread" : "mean",
            ["value"] = Number(PointOf(signal).Value),
            ["description"] = NelsonRules.Describe(signal.Rule),
        }),
    };

    private ChartPoint PointOf(ChartSignal signal) => (signal.IsOfSpread ? chart.SpreadPoints : chart.MeanPoints)[signal.Index];

    private Report Report()
    {
        int marked = chart.Signals.DistinctBy(signal => signal.Index).Count();
        string points = $"{Figures.Count(chart.Sizes.Length)} points";
        List<Block> banners =
        [
            marked == 0 ? Banner.Of(true, data.Name, $"in control: no signal at {points}")
                : Banner.Of(false, data.Name, $"out of control: signals at {Figures.Count(marked)} of {points}"),
        ];
        if (within is not null && leastCpk is { } least)
        {
            string reason =
                $"Cpk {new Figures(3).Telling(within.Actual, least).Fixed(within.Actual)}, against {Figures.Significant(least)}";
            banners.Add(Banner.Of(!IsIncapable, data.Name, $"{(IsIncapable ? "not capable" : "capable")}: {reason}"));
        }

        return new Report(
            "Process control",
            $"{Path.GetFileName(path)}: {Figures.Count(data.Values.Length)} values; limits and indices from "
                + (
                    chart.Baseline < chart.Sizes.Length
                        ? $"the first {Figures.Count(chart.Baseline)} of {points}"
                        : $"all {points}"),
            [
                new Section("", [.. banners, .. Warning.All(Warnings())]),
                new Section("Control charts", [ChartLimits(), Chart(false, Names.Means), Chart(true, Names.Spreads)]),
                new Section("Signals", marked == 0 ? [] : [Signals()]),
                new Section(
                    "Capability",
                    [.. Capability(), ControlPlots.Histogram(chart, limits, Figures.Labelled("value", unit), figures)]),
            ]);
    }

    private LinePlot Chart(bool ofSpread, string name) =>
        ControlPlots.Chart(chart, ofSpread, name, Figures.Labelled(name.ToLowerInvariant()[..^1], unit), figures);

    private Table ChartLimits()
    {
        return new(
            [
                new(Figures.Labelled("Chart", unit)),
                Column.OfFigures("Lower"),
                Column.OfFigures("Centre"),
                Column.OfFigures("Upper"),
            ],
            [Row(Names.Means, chart.MeanPoints[usual]), Row(Names.Spreads, chart.SpreadPoints[usual])]);

        Cell[] Row(string name, ChartPoint at) => [name, figures.Cell(at.Lower), figures.Cell(at.Center), figures.Cell(at.Upper)];
    }

    private Table Signals() => new(
        [new("At"), new("Chart"), Column.OfFigures(Figures.Labelled("Value", unit)), new("Nelson rule")],
        [
            .. chart.Signals.Take(MostRows).Select(signal => (Cell[])
            [
                data.Label(signal.Index), signal.IsOfSpread ? Names.Spreads : Names.Means, figures.Cell(PointOf(signal).Value),
                $"{signal.Rule}: {NelsonRules.Describe(signal.Rule)}",
            ]),
        ])
    {
        RowsAtAGlance = RowsAtAGlance,
        Caption = chart.Signals.Count > MostRows ? $"The first {Figures.Count(MostRows)}; the JSON has all" : "",
    };

    private Block[] Capability()
    {
        return
        [
            new Table(
                [
                    new("Spread"),
                    Column.OfFigures(Figures.Labelled("σ", unit)),
                    Column.OfFigures("Cp, Pp"),
                    Column.OfFigures("Cpk, Ppk"),
                    Column.OfFigures("Expected ppm"),
                ],
                [Row("Within (Cp)", chart.SdWithin, within), Row("Overall (Pp)", chart.SdOverall, overall)]),
            new Paragraph(limits is null ? "Give --limits for the indices."
                : $"Outside {Figures.WithUnit(Figures.Limits(limits), unit)}: {Outside} of {Figures.Count(data.Values.Length)} "
                    + "values."),
        ];

        Cell[] Row(string name, double sd, ProcessCapability? found) =>
            [
                name,
                figures.Cell(sd),
                Index(found?.Potential),
                Index(found?.Actual),
                new(Figures.Ppm(found?.Ppm ?? double.NaN), found?.Ppm),
            ];
    }
}
