using System.Text.Json.Nodes;
using Nonius.Inspection.Form;
using Nonius.Inspection.Form.Checks;
using Nonius.Reports.Documents;
using static Nonius.Reports.Inspection.DatumParts;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

/// <summary>Parallelism, perpendicularity, coaxiality and symmetry.</summary>
internal sealed class PositionReport(FormJob job, PositionCheck check)
{
    private readonly Feature feature = check.Feature;
    private readonly Position position = check.Found;

    private DatumZone Zone => position.MinimumZone;

    public Outcome Outcome() => FormJob.Outcome(() => job.Report(null, new Section("", [.. Blocks()])), Json, check.Verdict);

    private JsonObject Json()
    {
        var json = job.Json(Zone.Width);
        json["leastSquares"] = new JsonObject { ["deviation"] = Number(position.LeastSquares.Width) };
        json["minimumZone"] = new JsonObject { ["deviation"] = Number(Zone.Width) };
        json["zone"] = Zone.IsRound ? "cylinder" : "planes";
        json["feature"] = JsonOf(feature);
        json["datum"] = JsonOf(check.Datum);
        json["decidingRows"] = feature.IsMeasured ? List(Zone.Deciding(), i => job.Set.Row(i)) : null;
        json["decidingPoints"] = List(Zone.Deciding(), i => FormJob.Coordinates(Zone.Points[i]));
        return json;
    }

    private string Name(int i) =>
        feature.IsMeasured ? $"row {job.Set.Row(i)}" : feature.Shape == Shape.Faces ? "median point" : $"centre {i + 1}";

    private string Labelled(string label) => Figures.Labelled(label, job.Set.Unit);

    private IEnumerable<Block> Blocks()
    {
        var digits = FiguresFor(Zone.Width);
        string method = Zone.IsRound ? "as the diameter of a cylinder" : "between two planes";
        foreach (var block in job.Conclusion(check.Verdict, method))
            yield return block;
        yield return new Facts(
        [
            ("Feature", Describe(job.Set, feature)),
            ("Datum", Describe(job.Question.Datum!, check.Datum)),
            (Labelled("Minimum zone"), digits.Cell(Zone.Width)),
            (Labelled("Least squares"), digits.Cell(position.LeastSquares.Width)),
        ]);
        yield return new Table(
            [new("Point"), new("At"), Column.OfFigures(Labelled("From the middle"))],
            [
                .. Zone.Deciding()
                    .Select(i => (Cell[])[Name(i), Text(Zone.Points[i], new Figures(3)), digits.Cell(Zone.Offsets[i])]),
            ])
        { Caption = "Points that decide" };
        yield return Zone.IsRound ? EndView() : feature.IsPlanar ? Face() : SideView();
    }

    private Spot[] Spots(Func<int, (double X, double Y)> at) =>
        [.. Zone.Deciding().Select(i => new Spot(at(i).X, at(i).Y, Name(i)))];

    private LinePlot EndView()
    {
        Point3[] seen = Array.ConvertAll(Zone.Points, Zone.Axis.Local);
        List<Curve> curves =
        [
            new(
                "Feature",
                [
                    .. seen.OrderBy(p => p.Z).Chunk(1 + (seen.Length / 1000)).Select(part => (part[0].X, part[0].Y)),
                ]) { HasDots = true },
            Ring("Zone", Zone.Width, Tone.Quiet),
        ];
        if (job.Tolerance is { } limit && limit < 10 * Zone.Width)
            curves.Add(Ring("Tolerance", limit, Tone.Bad));
        return new("The feature in its zone, seen from the end", Labelled("across"), Labelled("up"), curves)
        {
            Caption = "Seen along the zone",
            IsToScale = true,
            Spots = Spots(i => (seen[i].X, seen[i].Y)),
        };

        static Curve Ring(string label, double diameter, Tone tone) =>
            new(
                label,
                [
                    .. Enumerable.Range(0, 91)
                        .Select(i => (diameter / 2 * double.CosPi(i / 45.0), diameter / 2 * double.SinPi(i / 45.0))),
                ], tone);
    }

    private MapPlot Face()
    {
        var (u, v) = feature.Axis.Direction.Across();
        Point3[] samples = [.. Zone.Points.Select((point, i) => new Point3(point.Dot(u), point.Dot(v), Zone.Offsets[i]))];
        return Map(
            "The feature in its zone",
            Labelled("along"),
            Labelled("across"),
            Labelled("from the middle of the zone"),
            samples) with
        {
            Spots = Spots(i => (samples[i].X, samples[i].Y)),
        };
    }

    private LinePlot SideView()
    {
        double half = (job.Tolerance ?? Zone.Width) / 2;
        string edge = job.Tolerance is null ? "Zone" : "Tolerance";
        var curve = new Curve("", Thinning.Keep(Enumerable.Range(0, Zone.Points.Length).Select(At))) { HasDots = true };
        return new(
            "The feature in its zone, seen from the side", Labelled("along"), Labelled("from the middle of the zone"), [curve])
        {
            Caption = "Seen from the side",
            Levels = [new(half, edge), new(-half, edge)],
            Spots = Spots(At),
        };

        (double X, double Y) At(int i) => (Zone.Points[i].Dot(feature.Axis.Direction), Zone.Offsets[i]);
    }
}
