using System.Text.Json.Nodes;
using Nonius.Inspection.Form;
using Nonius.Inspection.Form.Checks;
using Nonius.Reports.Documents;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

internal sealed class RoundnessReport(FormJob job, RoundnessCheck check)
{
    private readonly PointSet set = job.Set;
    private readonly Roundness found = check.Found;

    private double Deviation => check.Verdict.Deviation;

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

    public Outcome Outcome() => FormJob.Outcome(Report, Json, check.Verdict);

    private string Length(double value) => Figures.WithUnit(Figures.For(Deviation).Short(value), set.Unit);

    private JsonObject Json()
    {
        var json = job.Json(Deviation);
        foreach (var (key, _, zone) in Circles)
            json[key] = zone is null ? null : Json(zone);
        json["normal"] = FormJob.Coordinates(found.LeastSquares.Direction);
        json["filter"] = Number(check.Cutoff);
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
        json["radius"] = check.HasSize ? Number(zone.Radius) : null;
        json["point"] = FormJob.Coordinates(zone.Point);
        return json;
    }

    private Report Report() => job.Report(
        check.Cutoff is { } waves
            ? $"Gaussian filter at {Figures.Significant(waves)} undulations a turn, "
                + $"{Length(check.Unfiltered.MinimumZone.Deviation)} without it"
            : "unfiltered",
        [
            new("", job.Conclusion(check.Verdict, "by the minimum zone")),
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
            figures.Cell(check.HasSize ? zone.Radius!.Value : double.NaN),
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
