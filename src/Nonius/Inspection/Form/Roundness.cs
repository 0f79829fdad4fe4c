using Nonius.Diagnostics;

namespace Nonius.Inspection.Form;

/// <summary>The roundness of a section about the four reference circles of ISO 12181.</summary>
public sealed class Roundness
{
    internal const double LeastCutoff = 2, MostCutoff = 5000;

    private readonly Point3 origin, normal, u, v;
    private readonly Point3[] local;

    private Roundness(IReadOnlyList<Point3> points, Plane plane, CancellationToken cancellation)
    {
        (origin, normal, (u, v)) = (plane.Point, plane.Normal, plane.Normal.Across());
        local = [.. points.Select(point => InPlane(point - origin))];
        OutOfPlane = points.Max(plane.Distance) - points.Min(plane.Distance);

        var start = CircleFits.Algebraic(local).Centre;
        var (ring, slack) = CircleFits.MinimumZone(local, start, cancellation);
        double furthest = 1e9 * local.Max(point => point.Length);
        var centre = CircleFits.Reach(ring) < furthest * ring.Z
            ? CircleFits.LeastSquares(local, start, ring /= ring.Z, cancellation)
            : throw new InputException(
                "The points lie as near to a line as to any circle, so they do not fix one.", hint: "Measure a longer arc.");
        LeastSquares = About(centre, heights => heights.Average(), 0);
        var narrowest = About(ring, heights => (heights.Min() + heights.Max()) / 2, slack);
        MinimumZone = narrowest.Deviation <= LeastSquares.Deviation
            ? narrowest
            : About(centre, heights => (heights.Min() + heights.Max()) / 2, slack);
        Profile = new(local, centre);
        if (Profile.WidestGap >= Math.PI * (1 - 1e-6))
            return;

        var outer = CircleFits.Circumscribed(local, centre, cancellation);
        Circumscribed = About(outer.Shape, heights => heights.Max(), outer.Slack);

        // Further out, a circle could slip through the widest gap.
        double reach = LeastSquares.Radius!.Value * Math.Cos(Profile.WidestGap / 2);
        var inner = CircleFits.Inscribed(local, centre, reach, Profile.Surrounding, cancellation);
        var inscribed = About(inner.Shape, heights => heights.Min(), inner.Slack);
        bool isHeld = inscribed.Heights.Count(height => height <= 1e-10 * inscribed.Radius) >= 3;
        Inscribed = isHeld || inner.Slack > 0 ? inscribed : null;
    }

    /// <summary>About the circle with the least sum of squared distances.</summary>
    public FormZone LeastSquares { get; }

    /// <summary>The narrowest ring that holds the points (ISO 1101).</summary>
    public FormZone MinimumZone { get; }

    /// <summary>About the smallest circle round the points; null where they span half a turn or less.</summary>
    public FormZone? Circumscribed { get; }

    /// <summary>About the largest circle within the points; null where they do not hold one in.</summary>
    public FormZone? Inscribed { get; }

    /// <summary>The amplitudes of 2, 3 and more undulations a turn: up to 50, or as many as the points resolve.</summary>
    public IReadOnlyList<double> Harmonics => field ??= Profile.Harmonics(LeastSquares.Heights);

    /// <summary>About the least-squares centre.</summary>
    internal PolarProfile Profile { get; }

    internal double OutOfPlane { get; private set; }

    /// <summary>Evaluates points, projected on their least-squares plane.</summary>
    /// <param name="points">At least three, not in a line.</param>
    public static Roundness Of(IReadOnlyList<Point3> points) => Of(points, CancellationToken.None);

    /// <summary>The same section after a Gaussian filter (ISO 16610-21).</summary>
    /// <param name="cutoff">The undulations a turn of which half the amplitude passes: 2 to 5000.</param>
    public Roundness Filtered(double cutoff) => Filtered(cutoff, CancellationToken.None);

    internal static Roundness Of(IReadOnlyList<Point3> points, CancellationToken cancellation) =>
        new(points, Plane.Fit([.. points], "a circle"), cancellation);

    internal Roundness Filtered(double cutoff, CancellationToken cancellation)
    {
        if (cutoff is not (>= LeastCutoff and <= MostCutoff))
            throw new ArgumentOutOfRangeException(nameof(cutoff));

        double[] heights = LeastSquares.Heights, smooth = Profile.Filtered(heights, cutoff);
        var centre = InPlane(LeastSquares.Point - origin);
        Point3[] moved =
        [
            .. local.Select((point, i) => point + ((smooth[i] - heights[i]) * (point - centre).Normalized))
                .Select(point => origin + (point.X * u) + (point.Y * v)),
        ];
        return new(moved, new(Point3.Mean(moved), normal), cancellation) { OutOfPlane = OutOfPlane };
    }

    /// <summary>Two coordinates in the section's plane: those that vary, where the third is constant.</summary>
    internal Point3 InPlane(Point3 point) => new(point.Dot(u), point.Dot(v));

    private FormZone About(Point3 centre, Func<double[], double> level, double slack)
    {
        double[] heights = Array.ConvertAll(local, point => Round.Height(centre, point));
        double shift = level(heights);
        return new(origin + (centre.X * u) + (centre.Y * v), normal, Array.ConvertAll(heights, height => height - shift))
        {
            Radius = CircleFits.Reach(centre) + shift,
            Slack = slack,
        };
    }
}
