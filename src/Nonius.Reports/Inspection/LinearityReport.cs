using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Inspection.Form;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Reports.Documents;
using Nonius.Tables;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

internal sealed class LinearityReport
{
    private const int MostRows = 2000, RowsAtAGlance = 24;

    private readonly string source;
    private readonly NumberColumn travel, reading;
    private readonly Problem[] warnings;
    private readonly Linearity found;
    private readonly double? tolerance;
    private readonly bool hasIdeal;

    /// <param name="file">The readings.</param>
    /// <param name="options">Their sheet and columns.</param>
    /// <param name="allowed">The largest error from the ideal line, or a percentage of its span.</param>
    /// <param name="ideal">What the ends of the travel should read, as first .. last.</param>
    public LinearityReport(TableFile file, TableOptions options, Excerpt? allowed, Excerpt? ideal)
    {
        (travel, reading, var notes) = Linearity.Read(file, options);
        (source, warnings, hasIdeal) = (
            Path.GetFileName(file.Path), [.. notes], ideal is not null);
        found = new Linearity(travel.Values, reading.Values, ideal is null ? null : Ends(ideal));
        tolerance = allowed is null ? null
            : ValueParser.ParseAmount(allowed) is { Number: >= 0 } amount
                ? amount.IsRelative && !Measure.IsShare ? amount.AsDeviation(found.Span, Measure) : amount.In(Measure)
            : throw allowed.Refuse("A tolerance cannot be negative.", "Leave out the sign.");
    }

    private Unit Measure => reading.Unit ?? Unit.One;

    private bool? Passes => tolerance is null ? null : !(found.Ideal.MaxError > tolerance);

    private IEnumerable<int> Sectors => Enumerable.Range(1, found.Travel.Length - 1);

    public Outcome Outcome() => new(Report, Json, warnings) { Passes = Passes };

    private static JsonObject Json(ReadingLine line) => new()
    {
        ["deviation"] = Number(line.Deviation),
        ["maxError"] = Number(line.MaxError),
        ["slope"] = Number(line.Slope),
        ["intercept"] = Number(line.Intercept),
    };

    // The readings may fall, so the ends are in no order. A last unit serves both.
    private (double, double) Ends(Excerpt text)
    {
        int dots = text.Text.IndexOf("..", StringComparison.Ordinal);
        if (dots < 0)
            throw text.Refuse("The ideal line needs the readings at both ends of the travel.", "Write it like 0 .. 1000.");

        var (first, last) = (ValueParser.ParseAmount(text.Slice(0, dots)), ValueParser.ParseAmount(text.Slice(dots + 2)));
        return ((first with { Unit = first.Unit ?? last.Unit }).In(Measure), last.In(Measure));
    }

    private JsonObject Json() => new()
    {
        ["kind"] = "linearity",
        ["unit"] = Measure.Symbol,
        ["deviation"] = Number(found.Ideal.MaxError),
        ["tolerance"] = Number(tolerance),
        ["ideal"] = Json(found.Ideal),
        ["leastSquares"] = Json(found.LeastSquares),
        ["minimumZone"] = Json(found.MinimumZone),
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
        string name = hasIdeal ? "the ideal line" : "the line through the ends";
        string reason =
            $"{Figures.WithUnit(figures.Short(ideal.MaxError), Measure)} from {name} "
                + $"({Figures.Percent(ideal.MaxError / found.Span, 3)} "
            + $"of the span), at {Figures.WithUnit(Figures.Significant(found.Travel[ideal.Worst], 8), along)}"
            + (tolerance is { } most ? $"; {Figures.WithUnit(Figures.Significant(most, 6), Measure)} is allowed" : "");
        (string Name, ReadingLine Line)[] lines =
            [
                (hasIdeal ? "Ideal" : "Through the ends", ideal),
                ("Least squares", found.LeastSquares),
                ("Minimum zone", found.MinimumZone),
            ];
        int stride = 1 + (found.Travel.Length / MostRows);
        List<Block> blocks =
        [
            Banner.Of(Passes, "linearity", reason),
            .. Warning.All(warnings),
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
        return new Report("Linearity", $"{source}: {reading.Name} against {travel.Name}", [new Section("", blocks)]);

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
