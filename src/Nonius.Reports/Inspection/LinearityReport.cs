using System.Text.Json.Nodes;
using Nonius.Inspection.Form;
using Nonius.Inspection.Form.Checks;
using Nonius.Quantities;
using Nonius.Reports.Documents;
using Nonius.Tables;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

internal sealed class LinearityReport(string path, LinearityCheck check)
{
    private const int MostRows = 2000, RowsAtAGlance = 24;

    private readonly NumberColumn travel = check.Travel, reading = check.Reading;
    private readonly Linearity found = check.Found;
    private readonly double? tolerance = check.Tolerance;

    private Unit Measure => check.Unit;

    private IEnumerable<int> Sectors => Enumerable.Range(1, found.Travel.Length - 1);

    public Outcome Outcome() => FormJob.Outcome(Report, Json, check.Verdict);

    private static JsonObject Json(ReadingLine line) => new()
    {
        ["deviation"] = Number(line.Deviation),
        ["maxError"] = Number(line.MaxError),
        ["slope"] = Number(line.Slope),
        ["intercept"] = Number(line.Intercept),
    };

    private JsonObject Json() => new()
    {
        ["kind"] = "linearity",
        ["unit"] = Measure.Symbol,
        ["deviation"] = Number(found.Ideal.MaxError),
        ["tolerance"] = Number(tolerance),
        ["ideal"] = Json(found.Ideal),
        ["leastSquares"] = Json(found.LeastSquares),
        ["minimumZone"] = Json(found.MinimumZone),
        ["readings"] = check.AreSectors ? "sector" : "cumulative",
        ["total"] = Number(found.TotalError),
        ["sectors"] = List(Sectors, i => new JsonObject
        {
            ["from"] = found.Travel[i - 1],
            ["to"] = found.Travel[i],
            ["error"] = Number(found.ErrorBetween(i - 1, i)),
        }),
    };

    private Report Report()
    {
        var (ideal, figures) = (found.Ideal, Figures.For(10 * found.Ideal.MaxError).Telling(found.Ideal.MaxError, tolerance));
        var along = travel.Unit ?? Unit.One;
        string name = check.HasIdeal ? "the ideal line" : "the line through the ends";
        string reason =
            $"{Figures.WithUnit(figures.Short(ideal.MaxError), Measure)} from {name} "
                + $"({Figures.Percent(ideal.MaxError / found.Span, 3)} "
            + $"of the span), at {Figures.WithUnit(Figures.Significant(found.Travel[ideal.Worst], 8), along)}"
            + (tolerance is { } most ? $"; {Figures.WithUnit(Figures.Significant(most, 6), Measure)} is allowed" : "");
        (string Name, ReadingLine Line)[] lines =
            [
                (check.HasIdeal ? "Ideal" : "Through the ends", ideal),
                ("Least squares", found.LeastSquares),
                ("Minimum zone", found.MinimumZone),
            ];
        int stride = 1 + (found.Travel.Length / MostRows);
        List<Block> blocks =
        [
            Banner.Of(check.Verdict.Passes, "linearity", reason),
            .. Warning.All(check.Verdict.Warnings),
            new Table(
                [
                    new("Line"),
                    .. ((string[])["Slope", "At 0", Figures.Labelled("Largest error", Measure), "Band"]).Select(Column.OfFigures),
                ],
                [.. lines.Select(one => Row(one.Name, one.Line))]),
            new LinePlot(
                "The readings' errors along the travel",
                Figures.Labelled("travel", along),
                Figures.Labelled("error", Measure),
                [
                    .. lines[..2].Select(
                        one => new Curve(
                            one.Name,
                            [
                                .. found.Travel.Zip(one.Line.Errors).Where((_, i) => i % stride == 0 || i == one.Line.Worst),
                            ]) { HasDots = found.Travel.Length < 100 }),
                ])
            {
                Levels = tolerance is { } limit
                    ? [new(limit, $"+{figures.Short(limit)}"), new(-limit, figures.Short(-limit))]
                    : [],
            },
            new Table(
                [.. ((string[])["From", "To", "Change", "Its error", "Error at its end"]).Select(Column.OfFigures)],
                [
                    .. Sectors.Take(MostRows).Select(Sector),
                ]) { Caption = found.Travel.Length > MostRows ? "The first sectors" : "Sectors", RowsAtAGlance = RowsAtAGlance },
            new Facts([("Error of the total change", figures.Cell(found.TotalError))]),
        ];
        string subtitle = $"{Path.GetFileName(path)}: {reading.Name} against {travel.Name}";
        return new Report("Linearity", subtitle, [new Section("", blocks)]);

        Cell[] Row(string title, ReadingLine line) =>
        [
            title, Figures.SignificantCell(line.Slope, 6), figures.Cell(line.Intercept), figures.Cell(line.MaxError),
            figures.Cell(line.Deviation),
        ];

        Cell[] Sector(int i) =>
        [
            Figures.SignificantCell(found.Travel[i - 1], 8), Figures.SignificantCell(found.Travel[i], 8),
            figures.Cell(found.Readings[i] - found.Readings[i - 1]), figures.Cell(found.ErrorBetween(i - 1, i)),
            figures.Cell(ideal.Errors[i], Math.Abs(ideal.Errors[i]) > tolerance ? Tone.Bad : Tone.Plain),
        ];
    }
}
