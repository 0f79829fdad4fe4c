using Nonius.Diagnostics;
using Nonius.Inspection.Planning;
using Nonius.Quantities;
using Nonius.Reports.Analysis;
using Nonius.Reports.Documents;
using Nonius.Studies;
using static Nonius.Reports.Inspection.RiskParts;

namespace Nonius.Reports.Inspection;

internal sealed class InspectionReport(Study? study, InspectionPlan inspection)
{
    private const int InstrumentsAtAGlance = 6;

    private readonly IReadOnlyList<SizePlan> plans = inspection.Sizes;
    private readonly Room room = inspection.Room;

    public Outcome Outcome() =>
        new(Report, () => InspectionJson.Of(inspection), inspection.Warnings) { Passes = inspection.Unserved.Count == 0 };

    private static string Expansion(double perKelvin) => $"{Figures.Significant(1e6 * perKelvin)} µm/m per K";

    private static Cell Microns(double millimetres) => Figures.SignificantCell(1000 * millimetres);

    private static string Advice(SizePlan plan) =>
        plan.Chosen?.Name ?? (plan.BareInstruments.Count > 0 ? "none proven; see the bare instruments" : "none in the list");

    private static IEnumerable<Block> Instruments(SizePlan plan, IReadOnlyList<Instrument> instruments, string caption) =>
        instruments.Count == 0 ? [] :
        [
            new Table(
                [new("Instrument"), Column.OfFigures("Error (µm)"), new("Figure"), new("Remark"), new("Source", IsDetail: true)],
                [
                    .. instruments.Select(each => (Cell[])
                    [
                        each.Name, Microns(each.Error), new(each.Status, Tone: each.IsRecalled ? Tone.Warning : Tone.Plain),
                        plan.IsFinerThanNeeded(each) ? "finer than needed" : "", $"{each.Source}; {each.Note}".Trim(';', ' '),
                    ]),
                ])
            { Caption = caption, RowsAtAGlance = InstrumentsAtAGlance },
        ];

    private Banner Verdict() => (inspection.Unserved, plans.Count(plan => plan.Chosen is null)) switch
    {
        ([_, ..] names, _) => Banner.Of(false, Wording.List(names), "no instrument in the list is good enough"),
        (_, var bare) => Banner.Of(
            true,
            plans is [var only] ? only.Drawn.Name : Figures.Count(plans.Count, "size"),
            plans is [{ Chosen.Name: var instrument }] ? instrument
                : bare == 0 ? "each has an instrument that is good enough"
                : $"an instrument may serve, but for {Figures.Count(bare, "size")} only its bare error is known"),
    };

    private Report Report()
    {
        var summary = new Table(
            [
                new("Size"), Column.OfFigures("Tolerance (µm)"), Column.OfFigures("Permissible (µm)"), new("Instrument"),
                Column.OfFigures("False accept"), Column.OfFigures("False reject"),
            ],
            [
                .. plans.Select(plan => (Cell[])
                [
                    plan.Drawn.Name, Microns(plan.Drawn.Size.Tolerance), Microns(plan.Permissible.Limit), Advice(plan),
                    ShareCell(plan.Acceptance.Risk.FalseAccept), ShareCell(plan.Acceptance.Risk.FalseReject),
                ]),
            ]);
        string parts = plans.Any(plan => plan.Drawn.Material is not null) ? "parts that name no material" : "parts";
        string expansions = plans.All(plan => plan.Drawn.Material is not null)
            ? $"gauges expand by {Expansion(room.Gauge)}"
            : $"{parts} expand by {Figures.Significant(1e6 * room.Part)} and gauges by {Expansion(room.Gauge)}";
        var conditions = new Paragraph(
            $"The room is {Figures.Significant(room.Offset)} K off 20 °C and swings by {Figures.Significant(room.Swing)} K; "
                + $"{expansions}.",
            Tone.Quiet);
        return new Report(
            study?.Title ?? plans[0].Drawn.Name,
            study is null ? "Inspection plan" : AnalysisReport.Subtitle("Inspection plan", study),
            [
                new Section(
                    "",
                    [Verdict(), .. Warning.All(inspection.Warnings), .. plans.Count > 1 ? (Block[])[summary] : [], conditions]),
                .. plans.Select(SectionOf),
            ]);
    }

    private Section SectionOf(SizePlan plan) => new(
        plan.Drawn.Name,
        [
            FactsOf(plan),
            .. Instruments(plan, plan.Instruments, "By the error of the whole measurement"),
            .. Instruments(plan, plan.BareInstruments, "By the bare instrument's error only: a real measurement is worse")
                .Select(table => table with { IsDetail = plans.Count > 1 && plan.Chosen is not null }),
            Plot(plan.Guarded ?? plan.Acceptance, Unit.Millimetre) with { IsDetail = true },
        ]);

    private Facts FactsOf(SizePlan plan)
    {
        var (size, risk) = (plan.Drawn.Size, plan.Acceptance.Risk);
        string offset = plan.LargestOffset switch
        {
            null => "the swings alone are too large",
            double.PositiveInfinity => "an offset cancels, if part and gauge do expand alike",
            { } largest => $"keep the room within {Figures.Significant(largest, 2)} K of 20 °C",
        };
        return new Facts(
        [
            ("Size", $"{size} mm, {plan.Feature.ToString().ToLowerInvariant()}"),
            .. plan.Drawn.Material is { } material
                ? [("Material", $"{material.Name}, {Expansion(material.Expansion)}")]
                : ((string, Cell)[])[],
            ("Tolerance", $"{Microns(size.Tolerance).Text} µm{(plan.Permissible.Grade is { } grade ? $", as {grade}" : "")}"),
            ("Permissible error", $"±{Microns(plan.Permissible.Limit).Text} µm"),
            ("Instrument", Advice(plan)),
            ("Thermal error", new Cell(
                $"{Figures.Significant(1000 * plan.ThermalError, 2)} µm; {offset}",
                Tone: plan.IsRoomTooRough ? Tone.Warning : Tone.Plain)),
            ("Process", ProcessText(plan.Drawn.Process, Unit.Millimetre)),
            ("False accept", $"{Share(risk.FalseAccept)}; {Share(plan.Worst.FalseAccept)} at the worst spread"),
            ("False reject", $"{Share(risk.FalseReject)}; {Share(plan.Worst.FalseReject)} at the worst spread"),
            ("Accept", plan.Guarded is { } guarded
                ? $"{AcceptText(guarded)} mm, for {Share(inspection.Target)} false accepts and "
                    + $"{Share(guarded.Risk.FalseReject)} false rejects"
                : $"{AcceptText(plan.Acceptance)} mm, as drawn"),
        ]);
    }
}
