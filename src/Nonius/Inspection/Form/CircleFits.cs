namespace Nonius.Inspection.Form;

/// <summary>
/// The centres of reference circles, as shapes of <see cref="Round"/>, for points in x and y about their centroid.
/// </summary>
internal static class CircleFits
{
    /// <summary>Gauss–Newton on the distances, from a start.</summary>
    public static Point3 LeastSquares(Point3[] points, Point3 start) => Descend(points, start, CancellationToken.None).Centre;

    /// <summary>From two starts: the second counts only where it ends clearly lower.</summary>
    public static Point3 LeastSquares(Point3[] points, Point3 start, Point3 other, CancellationToken cancellation)
    {
        var (first, second) = (Descend(points, start, cancellation), Descend(points, other, cancellation));
        return second.Squares < first.Squares * (1 - 1e-6) ? second.Centre : first.Centre;
    }

    /// <summary>The narrowest ring has its centre on two bisectors of pairs of points, or on one at infinity.</summary>
    public static (Point3 Shape, double Slack) MinimumZone(Point3[] points, Point3 start, CancellationToken cancellation) =>
        Exchange.Minimise<Round>(
            points, Exchange.Outermost(points), start,
            some => Exchange.Crossings([.. Exchange.Pairs(some, Bisector), new(0, 0, 1)]),
            (_, low, high) => high - low, Exchange.MostForZone, cancellation);

    public static (Point3 Shape, double Slack) Circumscribed(Point3[] points, Point3 start, CancellationToken cancellation) =>
        Exchange.Minimise<Round>(
            points, Exchange.Outermost(points), start,
            some => Circumcentres(some).Concat(Exchange.Pairs(some, (a, b) => ((a + b) / 2) with { Z = 1 })),
            (centre, _, high) => Reach(centre) + high, Exchange.MostForCircle, cancellation);

    /// <summary>
    /// The largest empty circle with its centre in <paramref name="reach"/> of the start, which the few surround.
    /// </summary>
    public static (Point3 Shape, double Slack) Inscribed(
        Point3[] points, Point3 start, double reach, IEnumerable<int> few, CancellationToken cancellation) =>
        Exchange.Minimise<Round>(
            points, few, start, some => Circumcentres(some).Where(centre => (centre - start).Length <= reach),
            (centre, low, _) => -Reach(centre) - low, Exchange.MostForCircle, cancellation);

    /// <summary>From the origin to a centre whose Z is 1.</summary>
    public static double Reach(Point3 centre) => (centre with { Z = 0 }).Length;

    /// <summary>Kåsa's fit, which is linear: good only as a start. It is not firm for points all but in a line.</summary>
    public static (Point3 Centre, bool IsFirm) Algebraic(Point3[] points)
    {
        Point3 x = default, y = default;
        foreach (var point in points)
        {
            var row = point with { Z = -point.Dot(point) / 2 };
            (x, y) = (x + (point.X * row), y + (point.Y * row));
        }

        var crossing = x.Cross(y);
        return (crossing / crossing.Z, crossing.Z > 1e-14 * (x.X + y.Y) * (x.X + y.Y));
    }

    private static Point3 Bisector(Point3 a, Point3 b) => (a - b) with { Z = -(a - b).Dot(a + b) / 2 };

    private static IEnumerable<Point3> Circumcentres(Point3[] points) =>
        from i in Enumerable.Range(0, points.Length)
        from centre in Exchange.Crossings([.. points.Take(i).Select(other => Bisector(points[i], other))])
        where centre.Z > 0
        select centre / centre.Z;

    private static (Point3 Centre, double Squares) Descend(Point3[] points, Point3 centre, CancellationToken cancellation)
    {
        var (squares, step) = Survey(points, centre);
        double size = Reach(centre) + points[0].Length;
        for (int tries = 0; tries < 300 && step.Length > 1e-14 * size; tries++)
        {
            cancellation.ThrowIfCancellationRequested();

            // Near the end the sum is level to within rounding, while the steps still gain digits.
            var next = Survey(points, centre + step);
            if (next.Squares < squares || (next.Squares < squares * (1 + 1e-7) && next.Step.Length < 0.9 * step.Length))
                (centre, (squares, step)) = (centre + step, next);
            else
                step /= 4;
        }

        return (centre, squares);
    }

    // The radius is the mean distance, so only the centre is sought. Sums start from the first point, to keep their digits.
    private static (double Squares, Point3 Step) Survey(Point3[] points, Point3 centre)
    {
        Point3 first = Row(points[0]), sum = default, x = default, y = default;
        double squares = 0;
        foreach (var point in points)
        {
            var row = Row(point) - first;
            (sum, x, y, squares) = (sum + row, x + (row.X * row), y + (row.Y * row), squares + (row.Z * row.Z));
        }

        var mean = sum / points.Length;
        var step = (x - (sum.X * mean)).Cross(y - (sum.Y * mean));
        return (squares - (sum.Z * mean.Z), step.Z > 0 ? (step / step.Z) with { Z = 0 } : default);

        Point3 Row(Point3 point)
        {
            var inward = (centre - point) with { Z = 0 };
            return (inward / Math.Max(inward.Length, 1e-100)) with { Z = Round.Height(centre, point) };
        }
    }
}
