using Nonius.Numerics;

namespace Nonius.Inspection.Form;

/// <summary>Straightness or flatness, measured square to the reference.</summary>
public sealed class FormDeviation
{
    private FormDeviation(PrincipalAxes axes, FormZone leastSquares, FormZone minimumZone)
    {
        (Axes, LeastSquares) = (axes, leastSquares);
        MinimumZone = minimumZone.Deviation <= leastSquares.Deviation ? minimumZone : leastSquares;
    }

    /// <summary>About the reference with the least sum of squared distances.</summary>
    public FormZone LeastSquares { get; }

    /// <summary>The narrowest zone that holds the points (ISO 1101).</summary>
    public FormZone MinimumZone { get; }

    internal PrincipalAxes Axes { get; }

    /// <summary>Whether the zones are cylinders.</summary>
    internal bool IsAxis { get; private init; }

    /// <summary>Whether the zones are measured along y, and not square to the reference.</summary>
    internal bool IsAlongReadings { get; private init; }

    /// <summary>Between two planes.</summary>
    /// <param name="points">At least three, not in a line.</param>
    public static FormDeviation Flatness(IReadOnlyList<Point3> points) => Flatness(points, CancellationToken.None);

    /// <summary>Between two lines for points in a plane, and otherwise within a cylinder.</summary>
    /// <param name="points">At least two.</param>
    public static FormDeviation Straightness(IReadOnlyList<Point3> points) => Straightness(points, CancellationToken.None);

    internal static FormDeviation Flatness(IReadOnlyList<Point3> points, CancellationToken cancellation)
    {
        var axes = PrincipalAxes.OfPlane([.. points], "a plane");
        Point3[] local = [.. points.Select(axes.Local)];

        // The narrowest slab lies on a face of the hull or on two of its edges.
        var (normal, slack) = Narrowest(
            local, new(0, 0, 1), some => Exchange.Crossings(Exchange.Pairs(some, (a, b) => a - b)), cancellation);
        return new(
            axes,
            new(axes.Centre, axes.Shortest, Array.ConvertAll(local, point => point.Z)),
            Centred(axes, local, normal, normal, slack));
    }

    internal static FormDeviation Straightness(IReadOnlyList<Point3> points, CancellationToken cancellation)
    {
        var axes = PrincipalAxes.Of([.. points], 2, "a line");
        Point3[] local = [.. points.Select(axes.Local)];
        if (axes.Spread.Z > axes.Noise + (1e-4 * axes.Spread.Y))
            return new(axes, About(new(default, new(1, 0))), About(ThinnestCylinder(local, cancellation))) { IsAxis = true };

        var (normal, slack) = Narrowest(
            local, new(0, 1), some => Exchange.Pairs(some, (a, b) => new(a.Y - b.Y, b.X - a.X))
                .Where(across => across.Length > 0).Select(across => across.Normalized),
            cancellation);
        normal = normal.Y < 0 ? -normal : normal;
        return new(
            axes,
            new(axes.Centre, axes.Longest, Array.ConvertAll(local, point => point.Y)),
            Centred(axes, local, normal, new(normal.Y, -normal.X), slack));

        FormZone About(Line line) => new(
            axes.Centre + axes.Direction(line.Point),
            axes.Direction(line.Direction),
            Array.ConvertAll(local, line.Distance),
            isDiameter: true);
    }

    /// <summary>Straightness measured along y, so that the scale of x does not count. The points have two x or more.</summary>
    internal static FormDeviation OfReadings(Point3[] points, CancellationToken cancellation)
    {
        // Drawn out to this many times the readings' range, the profile is so level that square to it is along y.
        const double Length = 1e5;
        double travel = points.Max(point => point.X) - points.Min(point => point.X);
        double range = points.Max(point => point.Y) - points.Min(point => point.Y);
        double stretch = range > 0 ? Length * range / travel : 1;
        var level = Straightness(Array.ConvertAll(points, point => point with { X = stretch * point.X }), cancellation);
        var axes = level.Axes with { Centre = Point3.Mean(points), Longest = new(1, 0), Middle = new(0, 1) };
        var spread = axes.Spread with { X = axes.Spread.X / stretch };
        return new(axes with { Spread = spread }, Restored(level.LeastSquares), Restored(level.MinimumZone))
        {
            IsAlongReadings = true,
        };

        FormZone Restored(FormZone zone)
        {
            var origin = zone.Point with { X = zone.Point.X / stretch };
            double slope = stretch * zone.Direction.Y / zone.Direction.X;
            double[] heights = Array.ConvertAll(points, point => point.Y - origin.Y - (slope * (point.X - origin.X)));
            return new(origin, new Point3(1, slope).Normalized, heights) { Slack = zone.Slack };
        }
    }

    private static (Point3, double) Narrowest(
        Point3[] local, Point3 start, Func<Point3[], IEnumerable<Point3>> normals, CancellationToken cancellation) =>
        Exchange.Minimise<Flat>(
            local, Exchange.Outermost(local), start, normals, (_, low, high) => high - low, Exchange.MostForZone, cancellation);

    private static FormZone Centred(PrincipalAxes axes, Point3[] local, Point3 normal, Point3 direction, double slack)
    {
        var (low, high) = Exchange.Extremes<Flat>(normal, local);
        double middle = normal.Dot(local[low] + local[high]) / 2;
        double[] heights = Array.ConvertAll(local, point => normal.Dot(point) - middle);
        return new(axes.Centre + axes.Direction(middle * normal), axes.Direction(direction), heights) { Slack = slack };
    }

    // For small tilts the radius is convex in the axis's shift and tilt, so cutting planes find its minimum. The axis then
    // becomes the frame of the next round.
    private static Line ThinnestCylinder(Point3[] points, CancellationToken cancellation)
    {
        Line best = new(default, new(1, 0));
        double radius = points.Max(best.Distance), reach = points.Max(point => Math.Abs(point.X));
        List<Point3> few = [.. Exchange.Outermost(points).Select(i => points[i])];
        var line = best;
        for (int round = 0; round < 100; round++)
        {
            line = Improved(line, few, radius, reach, cancellation);
            cancellation.ThrowIfCancellationRequested();
            var furthest = points.MaxBy(line.Distance);
            double gain = radius - line.Distance(furthest);
            if (gain > 0)
                (best, radius) = (line, radius - gain);
            if (!few.Contains(furthest))
                few.Add(furthest);
            else if (gain <= 1e-10 * radius)
                break;
        }

        return best;
    }

    private static Line Improved(Line line, List<Point3> points, double radius, double reach, CancellationToken cancellation)
    {
        var (u, v) = line.Direction.Across();
        var scaled = points.ConvertAll(point =>
            new Point3(line.Offset(point).Dot(u) / radius, line.Offset(point).Dot(v) / radius, line.Along(point) / reach));
        var program = new LinearProgram([0, 0, 0, 0, 1], [-20, -20, -20, -20, 0], [20, 20, 20, 20, 100]);
        double[] x = new double[5];
        for (int cut = 0; cut < 400; cut++)
        {
            var worst = scaled.MaxBy(point => Offset(point).Length);
            if (Offset(worst).Length <= x[4] + 1e-11)
                break;

            var outward = Offset(worst).Normalized;
            program.Add([-outward.X, -outward.Y, -outward.X * worst.Z, -outward.Y * worst.Z, -1], -outward.Dot(worst));
            if (program.Solve(cancellation) is not { } next)
                break;
            x = next;
        }

        return new(
            line.Point + (radius * ((x[0] * u) + (x[1] * v))),
            (line.Direction + (radius / reach * ((x[2] * u) + (x[3] * v)))).Normalized);

        Point3 Offset(Point3 point) => new(point.X - x[0] - (x[2] * point.Z), point.Y - x[1] - (x[3] * point.Z));
    }
}
