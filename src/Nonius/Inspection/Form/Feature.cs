using Nonius.Diagnostics;

namespace Nonius.Inspection.Form;

/// <summary>What the points of a file were measured on.</summary>
internal enum Shape
{
    Plane,

    /// <summary>An edge, a trace on a surface, or the centres of sections.</summary>
    Line,

    Cylinder,
    Circle,

    /// <summary>Two opposite faces, as of a slot or a key.</summary>
    Faces,
}

/// <summary>
/// A toleranced or datum feature. Its points are those that must lie in the zone: the measured ones, the centres of a cylinder's
/// sections, or the points midway between two faces. Its axis is a fitted line, or a fitted plane's normal.
/// </summary>
internal sealed record Feature(Shape Shape, Point3[] Points, Axis Axis, bool IsPlanar)
{
    /// <summary>How thin a set is, against its next size, to count as a line, a plane or a circle.</summary>
    private const double Thin = 0.03;

    public bool IsMeasured => Shape is Shape.Plane or Shape.Line;

    /// <summary>Whether another axis would fit nearly as well.</summary>
    public bool IsDoubtful { get; private init; }

    /// <summary>The shape that the points show. A flat ring is a circle only where an axis is wanted.</summary>
    public static Feature Recognise(
        Point3[] points, bool wantsAxis, bool wantsMiddle, Point3? across, CancellationToken cancellation)
    {
        var axes = PrincipalAxes.Of(points, 2, "a feature");
        var (longest, middle, shortest) = axes.Spread;
        var cylinder = points.Length >= Cylinder.FewestPoints && shortest > Thin * middle && shortest > 1e-3 * longest
            ? Cylinder.TryFit(points, axes, cancellation)
            : null;
        bool isRound = cylinder is not null && cylinder.Rms < 0.05 * shortest && cylinder.Axis.Arc(points) > 90;

        // Faces probed in two rows also lie on a cylinder; only four rows evenly round it are taken for one.
        if (wantsMiddle && (!isRound || cylinder!.HasRival || cylinder.Axis.Arc(points) < 265)
            && OppositeFaces.Middle(points, across, cancellation) is { } between)
            return Median(between);
        if (isRound)
            return Of(cylinder!, points);
        if (middle <= Thin * longest && (wantsAxis || middle <= 0.005 * longest || shortest > 0.1 * middle))
            return OfLine(points);
        if (shortest > 5 * Thin * middle)
            throw new InputException("The points lie on no plane, line or cylinder.", hint: "Keep one feature to a file.");

        return wantsAxis && Cylinder.Parallel(new Axis(axes.Centre, axes.Shortest), points) is var circle
            && circle.Rms < Thin * middle
            ? new(Shape.Circle, [circle.Axis.Origin], circle.Axis, false)
            : OfPlane(points);
    }

    public static Feature As(Shape shape, Point3[] points, Point3? across, CancellationToken cancellation) => shape switch
    {
        Shape.Line => OfLine(points),
        Shape.Plane => OfPlane(points),
        Shape.Circle => OfCircle(points),
        Shape.Cylinder => Of(Cylinder.Fit(points, cancellation), points),
        _ => Median(OppositeFaces.Middle(points, across, cancellation) ?? throw new InputException(
            "The points do not lie on two opposite faces.", hint: "Measure three or more points on each face.")),
    };

    private static Feature OfLine(Point3[] points)
    {
        var line = Line.Fit(points);
        return new(Shape.Line, points, new Axis(line.Point, line.Direction), false);
    }

    private static Feature OfPlane(Point3[] points)
    {
        var plane = Plane.Fit(points);
        return new(Shape.Plane, points, new Axis(plane.Point, plane.Normal), true);
    }

    private static Feature OfCircle(Point3[] points)
    {
        var plane = Plane.Fit(points, "a circle");
        var axis = Cylinder.Parallel(new Axis(plane.Point, plane.Normal), points).Axis;
        return new(Shape.Circle, [axis.Origin], axis, false);
    }

    private static Feature Median(Point3[] points)
    {
        var spread = PrincipalAxes.Of(points, 2, "a median line").Spread;
        return (spread.Y < 0.005 * spread.X ? OfLine(points) : OfPlane(points)) with { Shape = Shape.Faces };
    }

    private static Feature Of(Cylinder cylinder, Point3[] points)
    {
        var (circles, areRings) = Sections.Of(cylinder, points);
        var axis = cylinder.Axis;
        List<Point3> centres = [.. circles.Select(circle => circle.Centre)];

        // Slices have their centres short of the ends, where a tilt counts most.
        double low = points.Min(axis.Height), high = points.Max(axis.Height), near = 0.1 * cylinder.Radius;
        if (!areRings || circles.Length < 2 || circles[0].Height > low + near || circles[^1].Height < high - near)
            centres = [axis.World(new(0, 0, low)), .. centres, axis.World(new(0, 0, high))];
        return new(Shape.Cylinder, [.. centres], axis, false) { IsDoubtful = cylinder.HasRival };
    }
}
