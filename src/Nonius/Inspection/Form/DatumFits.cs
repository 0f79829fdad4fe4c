using Nonius.Numerics;

namespace Nonius.Inspection.Form;

/// <summary>How an ideal shape is associated with the points of a datum feature (ISO 5459).</summary>
internal enum DatumFit
{
    /// <summary>
    /// A plane on the high points, with the least largest distance to the surface. It is parallel to the minimum zone, on
    /// whichever side the material lies.
    /// </summary>
    MinimumZone,

    LeastSquares,

    /// <summary>On the high points of a shaft or a key.</summary>
    Circumscribed,

    /// <summary>On those of a hole or a slot.</summary>
    Inscribed,
}

/// <summary>Moves a datum feature's least-squares axis or plane to where another fit has it.</summary>
internal sealed class DatumFits(Feature datum, Point3[] points, CancellationToken cancellation)
{
    // In a frame scaled to the points, no plane that touches them is steeper.
    private const double Steepest = 50;

    // How far from the middle a part may be pressed on a surface plate, as a share of the way to its edge.
    private const double OffCentre = 0.1;

    /// <summary>Null where the shape has no such fit, or the points do not surround it.</summary>
    public Feature? By(DatumFit fit)
    {
        var axis = (fit, datum.Shape) switch
        {
            (DatumFit.LeastSquares, _) => datum.Axis,
            (_, Shape.Cylinder) => OfCylinder(fit),
            (_, Shape.Circle) => OfCircle(fit),
            (DatumFit.MinimumZone, _) => OfMinimumZone(),
            (_, Shape.Faces) => OfFaces(fit),
            _ => null,
        };
        return axis is null ? null : datum with { Axis = axis };
    }

    /// <summary>
    /// The ways in which a face or an edge can rest on a surface plate, under a load near its middle. They differ where it rocks.
    /// </summary>
    /// <param name="feature">The material is taken to lie towards it; on either side, where it reaches across the datum.</param>
    public IEnumerable<Feature> Resting(Point3[] feature)
    {
        var axes = PrincipalAxes.Of(points, 2, "a datum");
        bool isEdge = datum.Shape == Shape.Line && axes.Spread.Z <= axes.Noise;
        if (datum.Shape != Shape.Plane && !isEdge)
            return [];

        var normal = isEdge ? axes.Middle : axes.Shortest;
        Point3[] outwards = [.. ((Point3[])[normal, -normal]).Where(way => feature.Any(at => (at - axes.Centre).Dot(way) < 0))];
        Point3[] loads = [new(OffCentre, 0), new(-OffCentre, 0), new(0, OffCentre), new(0, -OffCentre)];
        return
            from outward in outwards
            from load in loads
            let plate = Touching(new Frame(axes.Centre, axes.Longest, outward), points, [], load)
            where plate is not null
            select datum with { Axis = AsDatum(plate) };
    }

    private Axis OfMinimumZone()
    {
        var form = datum.IsPlanar
            ? FormDeviation.Flatness(datum.Points, cancellation)
            : FormDeviation.Straightness(datum.Points, cancellation);
        return new Axis(form.MinimumZone.Point, form.MinimumZone.Direction.Upright);
    }

    private Axis? OfCylinder(DatumFit fit)
    {
        double inner = fit == DatumFit.Circumscribed ? 0 : 1, outer = fit == DatumFit.Inscribed ? 0 : 1;
        if (!IsHeld(datum.Axis))
            return null;

        var axis = new CylinderSearch(points, inner, outer, cancellation).From(datum.Axis).Axis;
        return IsHeld(axis) ? axis.From(datum.Axis.Origin) : null;

        bool IsHeld(Axis about) => fit == DatumFit.MinimumZone || about.Arc(points) > 180.001;
    }

    private Axis? OfCircle(DatumFit fit)
    {
        var circles = Roundness.Of(points, cancellation);
        var zone = fit switch
        {
            DatumFit.Circumscribed => circles.Circumscribed,
            DatumFit.Inscribed => circles.Inscribed,
            _ => circles.MinimumZone,
        };
        return zone is null ? null : new Axis(zone.Point, datum.Axis.Direction);
    }

    // Each face is first moved onto the median plane, so that the width costs no digits.
    private Axis? OfFaces(DatumFit fit)
    {
        var median = datum.Axis;
        var frame = datum.IsPlanar
            ? new Frame(median.Origin, median.U, median.Direction)
            : new Frame(median.Origin, median.Direction, median.Direction.Cross(Axis.Z.Direction));
        Point3[] upper = Array.FindAll(points, point => frame.Local(point).Z > 0);
        Point3[] lower = Array.FindAll(points, point => frame.Local(point).Z <= 0);
        var half = (upper.Average(point => frame.Local(point).Z) - lower.Average(point => frame.Local(point).Z)) / 2 * frame.Up;
        upper = Array.ConvertAll(upper, point => point - half);
        lower = Array.ConvertAll(lower, point => point + half);
        var (under, over) = fit == DatumFit.Circumscribed ? (upper, lower) : (lower, upper);
        var plane = Touching(frame, under, over, default);
        return plane is null ? null : AsDatum(plane);
    }

    /// <summary>A plane as the datum holds it: by its normal, or by the direction of its trace.</summary>
    private Axis AsDatum(Axis plane)
    {
        var trace = datum.Axis.Direction - (datum.Axis.Direction.Dot(plane.Direction) * plane.Direction);
        return new(plane.Origin, (datum.IsPlanar ? plane.Direction : trace).Upright);
    }

    /// <summary>
    /// Midway between the closest two parallel planes that lie over some points and under others. With no others, it is the plane
    /// over the first that is lowest at the load.
    /// </summary>
    private Axis? Touching(Frame frame, Point3[] under, Point3[] over, Point3 load)
    {
        Point3[] local = [.. under.Concat(over).Select(frame.Local)];
        double length = local.Max(point => Math.Abs(point.X)), width = local.Max(point => Math.Abs(point.Y));
        double height = local.Max(point => Math.Abs(point.Z));
        if (height == 0)
            return new Axis(frame.Origin, frame.Up);

        // The unknowns are the two slopes, then the heights of the upper and the lower plane.
        bool hasWidth = width > 1e-9 * length;
        double across = hasWidth ? Steepest : 0, floor = over.Length > 0 ? Steepest : 0;
        width = hasWidth ? width : length;
        var program = new LinearProgram(
            [load.X, load.Y, 1, -1], [-Steepest, -across, -Steepest, -floor], [Steepest, across, Steepest, floor]);
        foreach (var (index, point) in local.Index())
        {
            double x = point.X / length, y = point.Y / width, z = point.Z / height;
            if (index < under.Length)
                program.Add([-x, -y, -1, 0], -z);
            else
                program.Add([x, y, 0, 1], z);
        }

        if (program.Solve(cancellation) is not [var slopeX, var slopeY, var top, var bottom])
            return null;

        double level = height * (over.Length > 0 ? (top + bottom) / 2 : top);
        var tilt = (slopeX * height / length * frame.Along) + (slopeY * height / width * frame.Across);
        return new Axis(frame.Origin + (level * frame.Up), frame.Up - tilt);
    }

    private sealed record Frame(Point3 Origin, Point3 Along, Point3 Up)
    {
        public Point3 Across { get; } = Up.Cross(Along);

        public Point3 Local(Point3 point) =>
            new((point - Origin).Dot(Along), (point - Origin).Dot(Across), (point - Origin).Dot(Up));
    }
}
