namespace Nonius.Inspection.Form;

/// <summary>
/// The four reference cylinders of ISO 12180-1, and the lengthwise errors, each of which is taken on the radius.
/// </summary>
internal sealed class Cylindricity
{
    public Cylindricity(Point3[] points, CancellationToken cancellation = default)
    {
        Points = points;
        Fit = Cylinder.Fit(points, cancellation);
        LeastSquares = Sleeve.About(Fit.Axis, points);
        MinimumZone = new CylinderSearch(points, 1, 1, cancellation).From(Fit.Axis);
        if (Fit.Axis.Arc(points) > 180.001)
        {
            Circumscribed = new CylinderSearch(points, 0, 1, cancellation).From(Fit.Axis);
            var inside = new CylinderSearch(points, 1, 0, cancellation).From(Fit.Axis);
            Inscribed = inside.Axis.Arc(points) > 180 ? inside : null;
        }

        (Circles, AreRings) = Sections.Of(Fit, points);
    }

    public Point3[] Points { get; }

    public Cylinder Fit { get; }

    public Sleeve LeastSquares { get; }

    public Sleeve MinimumZone { get; }

    /// <summary>Null, like the inscribed cylinder, where the points do not surround the axis.</summary>
    public Sleeve? Circumscribed { get; }

    public Sleeve? Inscribed { get; }

    public CrossSection[] Circles { get; }

    public bool AreRings { get; }

    public double? Profile => Circles.Length < 2 ? null : (Circles.Max(c => c.Diameter) - Circles.Min(c => c.Diameter)) / 2;

    public double? Taper => Circles.Length < 2 ? null : Math.Abs(Circles[^1].Diameter - Circles[0].Diameter) / 2;

    public double? Barrel => Most(Swell);

    public double? Saddle => Most(circle => -Swell(circle));

    /// <summary>How far a centre lies from the line through the centres of the ends.</summary>
    public double? Bow =>
        Most(circle => new Axis(Circles[0].Centre, Circles[^1].Centre - Circles[0].Centre).Radius(circle.Centre));

    private double? Most(Func<CrossSection, double> error) => Circles.Length < 3 ? null : Math.Max(0, Circles[1..^1].Max(error));

    /// <summary>How far a section stands out of the cone between the ends.</summary>
    private double Swell(CrossSection circle)
    {
        var (first, last) = (Circles[0], Circles[^1]);
        double share = (circle.Height - first.Height) / (last.Height - first.Height);
        return (circle.Diameter - double.Lerp(first.Diameter, last.Diameter, share)) / 2;
    }
}
