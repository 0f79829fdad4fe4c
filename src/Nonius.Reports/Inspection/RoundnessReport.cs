using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Inspection.Form;
using Nonius.Reports.Documents;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

internal sealed class RoundnessReport
{
    private readonly FormJob job;
    private readonly PointSet set;
    private readonly double? cutoff;
    private readonly Roundness measured, found;

    public RoundnessReport(FormJob job, double? cutoff)
    {
        (this.job, set, this.cutoff) = (job, job.Set, cutoff);
        if (set.Layout == PointLayout.ReadingsByPosition)
            throw new InputException("Readings along a travel do not fix a circle.", hint: "Head the columns angle and reading.");

        measured = Roundness.Of(HasSize ? set.Points : OnLargeCircle(set.Points));
        found = cutoff is { } waves ? measured.Filtered(waves) : measured;
    }

    private bool HasSize => set.Layout != PointLayout.ReadingsByAngle;

    private double Deviation => found.MinimumZone.Deviation;

    private (string Key, string Name, FormZone? Zone)[] Circles =>
    [
        ("minimumZone", "minimum zone", found.MinimumZone), ("leastSquares", "least squares", found.LeastSquares),
        ("circumscribed", "circumscribed circle", found.Circumscribed), ("inscribed", "inscribed circle", found.Inscribed),
    ];

    // An origin outside the section is no axis of rotation.
    private double? Eccentricity =>
        found.InPlane(found.LeastSquares.Point).Length is var offset && offset < found.LeastSquares.Radius ? offset : null;

    private double? Ovality => found.Harmonics is [var second, ..] ? 2 * second : null;

    private int? Lobes =>
        found.Harmonics.Count > 0 && found.Harmonics.Max() > (1e-3 * Deviation) + (1e-13 * found.LeastSquares.Radius)
        ? found.Harmonics.Index().MaxBy(each => each.Item).Index + 2
        : null;

    public Outcome Outcome() => new(Report, Json, [.. Warnings()]) { Passes = job.Passes(Deviation) };

    // Readings have no radius. On one this large, both its curvature and its rounding cost about 1e-8 of their range.
    private static Point3[] OnLargeCircle(Point3[] readings)
    {
        double low = readings.Min(each => each.Y), range = readings.Max(each => each.Y) - low;
        double radius = range > 0 ? 3e7 * range : 1e-3;
        return Array.ConvertAll(readings, each => (radius + (each.Y - low)) * new Point3(Math.Cos(each.X), Math.Sin(each.X)));
    }

    private IEnumerable<Problem> Warnings()
    {
        foreach (var warning in ZoneFigures.Warnings(set, 3, [.. Circles.Select(each => (each.Name, each.Zone))]))
            yield return warning;
        double span = Math.Tau - found.Profile.WidestGap;
        if (found.Circumscribed is null)
            yield return new($"The points span a short arc, {Figures.Significant(double.RadiansToDegrees(span), 3)}°, so there is no "
                + "circumscribed or inscribed circle, and the centre and radius are much less sure than the points.");
        else if (found.Inscribed is null)
            yield return new("The points do not hold in an inscribed circle: it would slip out between them.");
        if (found.OutOfPlane > 0.01 * found.LeastSquares.Radius)
            yield return new($"The points lie {Length(found.OutOfPlane)} out of one plane, and were projected on it. "
                + "Give one section.");
        if (!HasSize && set.Points.Any(point => point.Z != set.Points[0].Z))
            yield return new("The readings are from several heights, and were taken as one section.");
        if (Deviation > 0.2 * found.MinimumZone.Radius)
            yield return new("The points are far from a circle. If they are an indicator's, head the columns angle and reading.");
        if (7 * cutoff * span > Math.Tau * set.Points.Length)
            yield return new("There are fewer than 7 points to a wave at the cutoff, so the filter passes more than it should.");
    }

    private string Length(double value) => Figures.WithUnit(Figures.For(Deviation).Short(value), set.Unit);

    private JsonObject Json()
    {
        var json = job.Json(Deviation);
        foreach (var (key, _, zone) in Circles)
            json[key] = zone is null ? null : Json(zone);
        json["normal"] = FormJob.Coordinates(found.LeastSquares.Direction);
        json["filter"] = Number(cutoff);
        json["eccentricity"] = Number(Eccentricity);
        json["ovality"] = Number(Ovality);
        json["lobes"] = Lobes;
        json["harmonics"] = List(
            found.Harmonics.Index(), each => new JsonObject { ["order"] = each.Index + 2, ["amplitude"] = Number(each.Item) });
        return json;
    }

    private JsonObject Json(FormZone zone)
    {
        var (json, centre) = (ZoneFigures.Json(zone, set), found.InPlane(zone.Point));
        json["center"] = new JsonArray(Number(centre.X), Number(centre.Y));
        json["radius"] = HasSize ? Number(zone.Radius) : null;
        json["point"] = FormJob.Coordinates(zone.Point);
        return json;
    }

    private Report Report() => job.Report(
        cutoff is { } waves
            ? $"Gaussian filter at {Figures.Significant(waves)} undulations a turn, {Length(measured.MinimumZone.Deviation)} "
                + "without it"
            : "unfiltered",
        [
            new("", [job.Banner(Deviation, "by the minimum zone"), .. Warning.All(Warnings())]),
            new("Reference circles", [References(), Chart(), ZoneFigures.Deciding(found.MinimumZone, set)]),
            new("Harmonics", found.Harmonics.Count == 0 ? [] : [Shape(), Spectrum()]),
        ]);

    private Table References()
    {
        var figures = Figures.For(Deviation);
        string[] headings = ["Roundness", "Centre x", "Centre y", "Radius"];
        return new(
            [new("Reference"), .. headings.Select(heading => Column.OfFigures(Figures.Labelled(heading, set.Unit)))],
            [.. Circles.Where(each => each.Zone is not null).Select(each => Row(each.Name, each.Zone!))]);

        Cell[] Row(string name, FormZone zone) =>
        [
            char.ToUpperInvariant(name[0]) + name[1..],
            figures.Cell(zone.Deviation),
            figures.Cell(found.InPlane(zone.Point).X),
            figures.Cell(found.InPlane(zone.Point).Y),
            figures.Cell(HasSize ? zone.Radius!.Value : double.NaN),
        ];
    }

    private Facts Shape() => new(
    [
        ("Eccentricity", Eccentricity is { } offset ? new Cell($"{Length(offset)} from the origin", offset) : Figures.Missing),
        ("Ovality", new Cell(Length(Ovality!.Value), Ovality)),
        ("Lobes", Lobes is { } lobes
            ? new Cell(
                $"{lobes}, of amplitude {Length(found.Harmonics[lobes - 2])}; the strongest of 2 to {found.Harmonics.Count + 1}",
                lobes)
            : Figures.Missing),
    ]);

    private LinePlot Spectrum() => new(
        "The amplitude of each harmonic", "undulations a turn", Figures.Labelled("amplitude", set.Unit),
        [
            new(
                "",
                [.. found.Harmonics.SelectMany((size, i) => ((double, double)[])[(i + 2, 0), (i + 2, size), (double.NaN, 0)])]),
        ]);

    private PolarPlot Chart()
    {
        var (zone, profile) = (found.MinimumZone, found.Profile);
        double[] angles = new double[set.Points.Length];
        for (int k = 0; k < angles.Length; k++)
            angles[profile.Order[k]] = profile.Angles[k];
        return new(
            $"The profile, magnified, in its minimum zone of {Length(Deviation)}",
            [.. Thinning.Keep(profile.Order, zone.Heights).Select(At)],
            zone.Low,
            zone.High,
            [.. zone.DecidingPoints.Select(At)])
        { Caption = "Polar chart" };

        (double, double) At(int i) => (angles[i], zone.Heights[i]);
    }
}
