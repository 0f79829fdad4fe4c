using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Inspection.Form;
using Nonius.Reports.Documents;
using static Nonius.Reports.Inspection.DatumParts;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

internal sealed class RunoutReport
{
    private readonly FormJob job;
    private readonly Feature? datum;
    private readonly Runout runout;
    private readonly bool isTotal;
    private readonly int[] deciding;
    private readonly List<Problem> warnings;

    public RunoutReport(FormJob job, double? angle, bool wantsTotal, Shape? datumShape)
    {
        (this.job, warnings) = (job, [.. job.Set.Warnings, .. job.Datum?.Warnings ?? []]);
        if (job.Datum is { } set)
        {
            datum = Read(
                set,
                "--datum-shape",
                points => datumShape is { } shape ? Feature.As(shape, points) : Feature.Recognise(points, wantsAxis: true));
            if (datum.IsPlanar)
                throw new InputException(
                    $"Runout needs a datum axis, but '{set.Path}' is a plane.",
                    hint: "Measure a cylinder, a circle or two centres.");
            if (datum.IsDoubtful)
                warnings.Add(Rival(set));
        }
        else if (datumShape is not null)
        {
            throw new InputException("--datum-shape describes a datum, and there is none.", hint: "Add --datum FILE.");
        }

        if (job.Set.Layout == PointLayout.ReadingsByPosition)
            throw new InputException(
                "Runout needs readings round the part, not along it.", hint: "Head the columns angle and reading.");

        runout = job.Set.Layout == PointLayout.ReadingsByAngle && datum is null
            ? new Runout(job.Set.Points, angle)
            : new Runout(InSpace(job.Set), datum?.Axis ?? Axis.Z, angle);
        isTotal = wantsTotal || runout.Rings is null;
        if (isTotal != wantsTotal)
            warnings.Add(
                "The points are not in rings about the axis, so this is the total runout, which is never below the circular.");
        if (Axis.Span(runout.Turns) < 180)
            warnings.Add("The points cover less than half a turn about the datum axis; a whole turn may show more.");

        int[] among = isTotal ? [.. Enumerable.Range(0, runout.Readings.Length)] : runout.Rings!.MaxBy(runout.Of)!;
        deciding = [among.MaxBy(i => runout.Readings[i]), among.MinBy(i => runout.Readings[i])];
    }

    private double Deviation => runout.Of(deciding);

    private string Direction => runout.Angle switch { 0 => "axial", 90 => "radial", _ => "inclined" };

    public Outcome Outcome() =>
        new(() => job.Report(null, new Section("", [.. Blocks()])), Json, warnings) { Passes = job.Passes(Deviation) };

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
        yield return job.Banner(Deviation, $"{(isTotal ? "total" : "circular")}, {way}");
        foreach (var warning in warnings)
            yield return Warning.Of(warning);
        yield return new Facts(
        [
            ("Datum", datum is null ? "the z axis of the readings" : Describe(job.Datum!, datum)),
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
