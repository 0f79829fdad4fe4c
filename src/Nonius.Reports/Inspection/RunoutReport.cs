using System.Text.Json.Nodes;
using Nonius.Inspection.Form;
using Nonius.Inspection.Form.Checks;
using Nonius.Reports.Documents;
using static Nonius.Reports.Inspection.DatumParts;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

internal sealed class RunoutReport(FormJob job, RunoutCheck check)
{
    private readonly Datum? datum = check.Datum;
    private readonly Runout runout = check.Found;
    private readonly bool isTotal = check.IsTotal;
    private readonly int[] deciding = check.Deciding;

    private double Deviation => check.Verdict.Deviation;

    private string Direction => runout.Angle switch { 0 => "axial", 90 => "radial", _ => "inclined" };

    private string StandIn => check.IsAboutOwnAxis ? "none: the points' own axis" : "the z axis of the readings";

    public Outcome Outcome() => FormJob.Outcome(() => job.Report(null, new Section("", [.. Blocks()])), Json, check.Verdict);

    private double Level(int[] ring) => ring.Average(i => runout.Levels[i]);

    private JsonObject Json()
    {
        var json = job.Json(Deviation);
        (json["direction"], json["angle"]) = (Direction, Number(runout.Angle));
        (json["circular"], json["total"]) = (Number(runout.Circular), Number(runout.Total));

        // The datum fixes the zone, so both methods give one value.
        foreach (string method in (string[])["leastSquares", "minimumZone"])
            json[method] = new JsonObject { ["deviation"] = Number(Deviation) };
        (json["datum"], json["decidingRows"]) = (datum is null ? null : JsonOf(datum), List(deciding, i => job.Set.Row(i)));
        json["sections"] = List(
            runout.Rings ?? [], ring => new JsonObject { ["at"] = Number(Level(ring)), ["runout"] = Number(runout.Of(ring)) });
        return json;
    }

    private IEnumerable<Block> Blocks()
    {
        var (digits, unit, rings) = (FiguresFor(Deviation), job.Set.Unit, runout.Rings);
        string way = Direction == "inclined" ? $"at {Figures.Significant(runout.Angle)}° to the axis" : Direction;
        foreach (var block in job.Conclusion(check.Verdict, $"{(isTotal ? "total" : "circular")}, {way}"))
            yield return block;
        yield return new Facts(
        [
            ("Datum", datum is null ? StandIn : Describe(job.Question.Datum!, datum)),
            (Figures.Labelled("Circular", unit), digits.Cell(runout.Circular ?? double.NaN)),
            (Figures.Labelled("Total", unit), digits.Cell(runout.Total)),
            ("Highest", Where(deciding[0])),
            ("Lowest", Where(deciding[1])),
        ]);
        if (rings is { Length: > 1 })
        {
            yield return new Table(
                [Column.OfFigures(Figures.Labelled("Ring at", unit)), Column.OfFigures(Figures.Labelled("Runout", unit))],
                [.. rings.Select(ring => (Cell[])[new Figures(2).Cell(Level(ring)), digits.Cell(runout.Of(ring))])])
            { RowsAtAGlance = 10 };
        }

        double zero = runout.Readings[deciding[1]];
        var curves = rings?.OrderByDescending(runout.Of).Take(6).OrderBy(Level)
            .Select(ring => new Curve($"At {new Figures(2).Short(Level(ring))}", Trace(ring)) { HasDots = ring.Length <= 36 });
        yield return new LinePlot(
            "The indicator through one turn",
            "angle (deg)",
            Figures.Labelled("reading", unit),
            [.. curves ?? [new Curve("", Trace(Enumerable.Range(0, runout.Turns.Length))) { HasLine = false, HasDots = true }]])
        {
            Caption = rings is { Length: > 6 } ? "The indicator on the six worst rings" : "The indicator through one turn",
            Levels = job.Tolerance is { } limit ? [new(limit, "Tolerance")] : [],
            Spots = [.. deciding.Select(i => new Spot(runout.Turns[i], runout.Readings[i] - zero, $"row {job.Set.Row(i)}"))],
        };

        string Where(int i) => $"row {job.Set.Row(i)}, at {new Figures(1).Short(runout.Turns[i])}°";

        // For circular runout the indicator is set to zero on each ring.
        (double, double)[] Trace(IEnumerable<int> ring)
        {
            double low = isTotal ? zero : ring.Min(i => runout.Readings[i]);
            return Thinning.Keep(ring.Select(i => (runout.Turns[i], runout.Readings[i] - low)));
        }
    }
}
