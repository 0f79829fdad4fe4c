using Nonius.Diagnostics;
using Nonius.Numerics;

namespace Nonius.Inspection.Form;

/// <summary>The geometric least-squares cylinder, with the root mean square of its residuals.</summary>
internal sealed record Cylinder(Axis Axis, double Radius, double Rms)
{
    public const int FewestPoints = 6;
    private const int Directions = 300, Starts = 24, SampleSize = 150;

    /// <summary>Whether a cylinder about quite another axis fits nearly as well, as it does the corners of a box.</summary>
    public bool HasRival { get; init; }

    public static Cylinder Fit(Point3[] points, CancellationToken cancellation)
    {
        var axes = PrincipalAxes.Of(points, FewestPoints, "a cylinder");
        if (axes.Spread.Z <= 1e-4 * axes.Spread.Y || axes.Spread.Y <= 1e-9 * axes.Spread.X)
        {
            throw new InputException(
                $"The points lie in one {(axes.Spread.Y <= 1e-6 * axes.Spread.X ? "line" : "plane")}, so they fix no cylinder.",
                hint: "Measure round the part at two or more heights. For one section, use roundness.");
        }

        return TryFit(points, axes, cancellation)
            ?? throw new InputException("No cylinder fits the points: they are too nearly flat.");
    }

    /// <summary>Every direction is screened on a sample, by the circle seen along it; the best are refined.</summary>
    public static Cylinder? TryFit(Point3[] points, PrincipalAxes axes, CancellationToken cancellation)
    {
        var random = new Random(1);
        Point3[] sample = points.Length <= SampleSize ? points : random.GetItems(points, SampleSize);
        Cylinder[] fits =
        [
            .. Enumerable.Range(0, Directions).Select(i => Seen(OnHemisphere(i))).OrderBy(start => start.Rms).Take(Starts)
                .Concat(((Point3[])[axes.Longest, axes.Middle, axes.Shortest, Axis.Z.Direction]).Select(Seen))
                .Where(start => double.IsFinite(start.Rms)).Select(start => start.Refined(sample, 60, cancellation))
                .Where(fit => fit.Radius < 1e4 * axes.Spread.X).OrderBy(fit => fit.Rms),
        ];
        if (fits.Length == 0)
            return null;

        // Among fits that are equal but for rounding, the most upright is the one meant.
        double noise = 1e-9 * axes.Spread.X;
        var best = fits.Where(fit => fit.Rms <= fits[0].Rms + noise).MaxBy(fit => Math.Abs(fit.Axis.Direction.Z))!;
        bool hasRival = fits.Any(
            fit => fit.Rms <= (2 * best.Rms) + noise && fit.Axis.Direction.Cross(best.Axis.Direction).Length > 0.2);
        best = best.Refined(points, 200, cancellation);
        return best with { Axis = best.Axis.From(axes.Centre), HasRival = hasRival };

        Cylinder Seen(Point3 direction) => Along(new Axis(axes.Centre, direction), sample, (_, start) => start);
    }

    /// <summary>The least-squares circle of the points as seen along an axis. Its Rms is infinite where there is none.</summary>
    public static Cylinder Parallel(Axis axis, Point3[] points) => Along(axis, points, CircleFits.LeastSquares);

    private static Point3 OnHemisphere(int i)
    {
        double z = (i + 0.5) / Directions, across = Math.Sqrt(1 - (z * z)), turn = i * Math.PI * (3 - Math.Sqrt(5));
        return new Point3(across * Math.Cos(turn), across * Math.Sin(turn), z);
    }

    private static Cylinder Along(Axis axis, Point3[] points, Func<Point3[], Point3, Point3> improve)
    {
        axis = new Axis(Point3.Mean(points), axis.Direction);
        var seen = axis.Seen(points);
        return CircleFits.Algebraic(seen) is (var start, IsFirm: true) && improve(seen, start) is var (x, y, _)
            ? About(axis.Moved(x, y, 0, 0), points)
            : new Cylinder(axis, 0, double.PositiveInfinity);
    }

    private static Cylinder About(Axis axis, Point3[] points)
    {
        double[] radii = Array.ConvertAll(points, axis.Radius);
        double radius = radii.Average();
        return new Cylinder(axis, radius, Math.Sqrt(radii.Average(r => (r - radius) * (r - radius))));
    }

    /// <summary>Gauss-Newton with halved steps, in the radius, two shifts and two tilts.</summary>
    private Cylinder Refined(Point3[] points, int steps, CancellationToken cancellation)
    {
        var fit = About(Axis, points);
        for (int step = 0; step < steps && double.IsFinite(fit.Rms); step++)
        {
            double[] move = fit.Step(points);
            Cylinder? next = null;
            for (double part = 1; part > 1e-4 && next is null; part /= 2)
            {
                cancellation.ThrowIfCancellationRequested();

                // Near the minimum the sum is flat to rounding, while the step still gains digits.
                var tried = About(fit.Axis.Moved(part * move[1], part * move[2], part * move[3], part * move[4]), points);
                next = tried.Rms <= fit.Rms + (1e-14 * fit.Radius) ? tried : null;
            }

            fit = next ?? fit;
            if (next is null || double.Hypot(move[1], move[2]) / fit.Radius + double.Hypot(move[3], move[4]) < 1e-12)
                break;
        }

        return fit;
    }

    private double[] Step(Point3[] points)
    {
        double[] move = new double[5];
        double[][] normal = [.. move.Select((_, i) => new double[i + 1])];
        foreach (var point in points)
        {
            var (x, y, z) = Axis.Local(point);
            double r = Math.Max(Math.Sqrt((x * x) + (y * y)), double.Epsilon);
            ReadOnlySpan<double> row = [1, x / r, y / r, z * x / r, z * y / r];
            for (int i = 0; i < row.Length; i++)
            {
                move[i] += row[i] * (r - Radius);
                for (int j = 0; j <= i; j++)
                    normal[i][j] += row[i] * row[j];
            }
        }

        Cholesky.SolveInPlace(normal, move);
        return move;
    }
}
