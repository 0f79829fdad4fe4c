namespace Nonius.Inspection.Form;

/// <summary>
/// Finds the best of all reference shapes. The best for a few of the points is found by trying every shape that they fix, and
/// no shape can do better on all of them. The points furthest outside it join the few, until a shape reaches that bound.
/// </summary>
internal static class Exchange
{
    /// <summary>How many points may join the few. Those of a zone cost their fourth power.</summary>
    public const int MostForZone = 72, MostForCircle = 160;

    /// <summary>The best shape found, and a cost that none can beat.</summary>
    /// <param name="points">All of them.</param>
    /// <param name="few">The indices to start with.</param>
    /// <param name="start">A shape to beat.</param>
    /// <param name="candidates">Every shape that could be the best for some points.</param>
    /// <param name="cost">Of a shape and its lowest and highest height; it never falls as they move apart.</param>
    /// <param name="most">The most points among the few.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static (Point3 Shape, double Slack) Minimise<T>(
        Point3[] points, IEnumerable<int> few, Point3 start, Func<Point3[], IEnumerable<Point3>> candidates,
        Func<Point3, double, double, double> cost, int most, CancellationToken cancellation)
        where T : IReference
    {
        List<int> chosen = [.. few.Distinct()];
        double noise = 2e-15 * points.Max(point => point.Length);
        double least = double.PositiveInfinity, bound = double.NegativeInfinity;
        for (Point3 shape = start, best = start; ;)
        {
            cancellation.ThrowIfCancellationRequested();
            var (low, high) = Extremes<T>(shape, points);
            if (cost(shape, T.Height(shape, points[low]), T.Height(shape, points[high])) is var reached && reached < least)
                (best, least) = (shape, reached);

            int before = chosen.Count;
            chosen.AddRange([.. ((int[])[low, high]).Except(chosen)]);
            if (least - bound <= noise || (chosen.Count == before && double.IsFinite(bound)) || chosen.Count > most)
                return (best, least - bound > 100 * noise ? least - bound : 0);

            // The newest points come first, as the likeliest to rule a shape out.
            Point3[] some = [.. Enumerable.Reverse(chosen).Select(i => points[i])];
            (shape, bound) = (best, Cost<T>(best, some, cost, double.PositiveInfinity));
            foreach (var candidate in candidates(some))
            {
                if (Cost<T>(candidate, some, cost, bound) is var found && found < bound)
                    (shape, bound) = (candidate, found);
            }
        }
    }

    /// <summary>The indices of the lowest and the highest point.</summary>
    public static (int Low, int High) Extremes<T>(Point3 shape, Point3[] points)
        where T : IReference
    {
        var (low, high, min, max) = (0, 0, double.PositiveInfinity, double.NegativeInfinity);
        for (int i = 0; i < points.Length; i++)
        {
            double height = T.Height(shape, points[i]);
            if (height < min)
                (low, min) = (i, height);
            if (height > max)
                (high, max) = (i, height);
        }

        return (low, high);
    }

    /// <summary>Points at the ends of eight directions in the plane of x and y.</summary>
    public static IEnumerable<int> Outermost(Point3[] points) => ((Point3[])[new(1, 0), new(0, 1), new(1, 1), new(1, -1)])
        .Select(direction => Extremes<Flat>(direction, points)).SelectMany(ends => (int[])[ends.Low, ends.High]);

    /// <summary>Something for each two of the points.</summary>
    public static Point3[] Pairs(Point3[] points, Func<Point3, Point3, Point3> join) =>
        [.. points.SelectMany((a, i) => points.Take(i).Select(b => join(a, b)))];

    /// <summary>The unit vector square to each two of the rows.</summary>
    public static IEnumerable<Point3> Crossings(Point3[] rows)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                if (rows[i].Cross(rows[j]) is { Length: > 0 } crossing)
                    yield return (1 / (crossing.Z < 0 ? -crossing.Length : crossing.Length)) * crossing;
            }
        }
    }

    private static double Cost<T>(Point3 shape, Point3[] points, Func<Point3, double, double, double> cost, double enough)
        where T : IReference
    {
        double low = double.PositiveInfinity, high = double.NegativeInfinity, found = 0;
        foreach (var point in points)
        {
            double height = T.Height(shape, point);
            if (height >= low && height <= high)
                continue;

            (low, high) = (Math.Min(low, height), Math.Max(high, height));
            if (!((found = cost(shape, low, high)) < enough))
                break;
        }

        return found;
    }
}
