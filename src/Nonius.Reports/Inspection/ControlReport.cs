using System.Text.Json.Nodes;
using Nonius.Inspection;
using Nonius.Inspection.Control;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Reports.Documents;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

internal sealed class ControlReport(string path, ProcessCheck check)
{
    private const int RowsAtAGlance = 15, MostRows = 2000;

    private readonly Subgroups data = check.Data;
    private readonly ControlChart chart = check.Chart;
    private readonly Limits? limits = check.Required?.Limits;
    private readonly Unit unit = check.Data.Unit ?? Unit.One;
    private readonly Figures figures = Figures.For(check.Chart.SdWithin);
    private readonly ProcessCapability? within = check.Capability?.Within, overall = check.Capability?.Overall;
    private readonly int usual = check.UsualSubgroup;

    private (string Key, string Means, string Spreads) Names => chart.Kind switch
    {
        SpreadKind.MovingRange => ("individuals", "Individuals", "Moving ranges"),
        SpreadKind.Range => ("xbar-r", "Means", "Ranges"),
        _ => ("xbar-s", "Means", "Standard deviations"),
    };

    public Outcome Outcome() => new(Report, Json, check.Warnings) { Passes = check.Passes };

    private static JsonObject Lines(ChartPoint point) =>
        new() { ["center"] = Number(point.Center), ["lower"] = Number(point.Lower), ["upper"] = Number(point.Upper) };

    private static Cell Index(double? value) => new Figures(3).Cell(value ?? double.NaN);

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
        ["outside"] = check.Outside,
        ["normalityP"] = Number(check.NormalityP),
        ["naturalBound"] = check.Capability?.HasNaturalBound,
        ["capable"] = check.Capability?.IsCapable,
        ["stable"] = check.Change is null,
        ["change"] = check.Change is not { } change ? null : new JsonObject
        {
            ["kind"] = Word<ChangeKind>(change.Kind),
            ["from"] = change.First + 1,
            ["to"] = change.Last + 1,
        },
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
        string points = $"{Figures.Count(chart.Sizes.Length)} points";
        return new Report(
            "Process control",
            $"{Path.GetFileName(path)}: {Figures.Count(data.Values.Length)} values; limits and indices from "
                + (
                    chart.Baseline < chart.Sizes.Length
                        ? $"the first {Figures.Count(chart.Baseline)} of {points}"
                        : $"all {points}"),
            [
                new Section("", [.. ControlConclusions.Of(check), .. Warning.All(check.Warnings)]),
                new Section("Control charts", [ChartLimits(), Chart(false, Names.Means), Chart(true, Names.Spreads)]),
                new Section("Signals", chart.Signals.Count == 0 ? [] : [Signals()]),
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
            .. limits is null ? (Block[])[new Paragraph("Give --limits for the indices.")] : [],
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
