using System.Text.Json.Nodes;
using Nonius.Inspection.Form;
using Nonius.Inspection.Form.Checks;
using Nonius.Reports.Documents;
using static Nonius.Reports.Inspection.DatumParts;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

internal sealed class CylindricityReport(FormJob job, CylindricityCheck check)
{
    private readonly Cylindricity form = check.Found;

    private Figures Digits => FiguresFor(form.MinimumZone.Width);

    private (string Key, string Name, Sleeve? Sleeve, double? Radius)[] Cylinders =>
    [
        ("minimumZone", "Minimum zone", form.MinimumZone, (form.MinimumZone.Inner + form.MinimumZone.Outer) / 2),
        ("leastSquares", "Least squares", form.LeastSquares, form.Fit.Radius),
        ("circumscribed", "Circumscribed", form.Circumscribed, form.Circumscribed?.Outer),
        ("inscribed", "Inscribed", form.Inscribed, form.Inscribed?.Inner),
    ];

    private (string Name, double? Value)[] Lengthwise =>
        [("Taper", form.Taper), ("Barrel", form.Barrel), ("Saddle", form.Saddle), ("Bow", form.Bow), ("Profile", form.Profile)];

    public Outcome Outcome() => FormJob.Outcome(() => job.Report(null, new Section("", [.. Blocks()])), Json, check.Verdict);

    private JsonObject Json()
    {
        var json = job.Json(form.MinimumZone.Width);
        foreach (var (key, _, sleeve, radius) in Cylinders)
        {
            json[key] = sleeve is null ? null : new JsonObject
            {
                ["deviation"] = Number(sleeve.Width),
                ["radius"] = Number(radius),
                ["diameter"] = Number(2 * radius),
                ["point"] = FormJob.Coordinates(sleeve.Axis.Origin),
                ["direction"] = FormJob.Coordinates(sleeve.Axis.Direction),
            };
        }

        json["decidingRows"] = List(form.MinimumZone.Highest.Union(form.MinimumZone.Lowest), i => job.Set.Row(i));
        foreach (var (name, value) in Lengthwise)
            json[name.ToLowerInvariant()] = Number(value);
        json["sections"] = List(form.Circles, circle => new JsonObject
        {
            ["height"] = Number(Height(circle.Centre)),
            ["center"] = FormJob.Coordinates(circle.Centre),
            ["diameter"] = Number(circle.Diameter),
        });
        return json;
    }

    /// <summary>Measured from the foot of the origin, so that it is z for an upright part.</summary>
    private double Height(Point3 point) => point.Dot(form.Fit.Axis.Direction);

    private string Labelled(string label) => Figures.Labelled(label, job.Set.Unit);

    private IEnumerable<Block> Blocks()
    {
        var (zone, points, digits) = (form.MinimumZone, form.Points, Digits);
        foreach (var block in job.Conclusion(check.Verdict, "by the minimum zone"))
            yield return block;
        yield return new Table(
            [
                new("Cylinder"),
                Column.OfFigures(Labelled("Deviation")),
                Column.OfFigures(Labelled("Diameter")),
                new("Through", IsDetail: true),
                new("Direction", IsDetail: true),
            ],
            [
                .. Cylinders.Where(each => each.Sleeve is not null).Select(each => (Cell[])
                [
                    each.Name, digits.Cell(each.Sleeve!.Width), digits.Cell(2 * each.Radius!.Value),
                    Text(each.Sleeve.Axis.Origin, digits), Text(each.Sleeve.Axis.Direction, new Figures(7)),
                ]),
            ]);
        yield return new Facts(
            [("Outermost rows", Rows(zone.Highest)), ("Innermost rows", Rows(zone.Lowest))])
        { Caption = "Points that decide" };

        double middle = (zone.Inner + zone.Outer) / 2;
        Point3[] unrolled = Array.ConvertAll(
            points, point => new Point3(form.Fit.Axis.Angle(point), Height(point), zone.Axis.Radius(point) - middle));
        yield return Map(
            "The surface unrolled", "angle (deg)", Labelled("height"), Labelled("from the middle of the zone"), unrolled) with
        {
            Spots =
            [
                .. zone.Highest.Union(zone.Lowest).Select(i => new Spot(unrolled[i].X, unrolled[i].Y, $"row {job.Set.Row(i)}")),
            ],
        };
        if (form.Circles.Length < 2)
            yield break;

        yield return new Facts(
            [.. Lengthwise.Where(each => each.Value is not null).Select(each => (each.Name, digits.Cell(each.Value!.Value)))])
        {
            Caption = Labelled($"Lengthwise, on the radius, from {form.Circles.Length} sections"),
        };
        yield return new LinePlot(
            "The radius and the centre of each section",
            Labelled("height"),
            Labelled("from the least-squares cylinder"),
            [
                Along("Radius", circle => (circle.Diameter / 2) - form.Fit.Radius),
                Along("Centre", circle => form.Fit.Axis.Radius(circle.Centre)),
            ])
        { Caption = "Sections" };

        string Rows(int[] indices) => string.Join(", ", indices.Select(job.Set.Row));

        Curve Along(string label, Func<CrossSection, double> value) =>
            new(label, [.. form.Circles.Select(circle => (Height(circle.Centre), value(circle)))]) { HasDots = true };
    }
}
