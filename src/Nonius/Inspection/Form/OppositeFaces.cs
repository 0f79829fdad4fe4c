namespace Nonius.Inspection.Form;

/// <summary>Parts the points of a slot or a key into its two faces, and finds the median points of ISO 14660-2.</summary>
internal static class OppositeFaces
{
    /// <summary>Null where the points are not two faces. <paramref name="across"/> is where to look first.</summary>
    public static Point3[]? Middle(Point3[] points, Point3? across, CancellationToken cancellation)
    {
        var axes = PrincipalAxes.Of(points, 2, "two faces");
        bool isDrawing = Array.TrueForAll(points, point => point.Z == 0);

        // The corners of a box part three ways; the faces meant are those that were measured one after the other.
        var tried = ((Point3[])[axes.Shortest, axes.Middle, axes.Longest]).OrderBy(Crossings).ToList();
        if (across is { Length: > 0 } given)
            tried.Insert(0, given.Normalized);
        foreach (var direction in tried)
        {
            double[] heights = Array.ConvertAll(points, point => (point - axes.Centre).Dot(direction));
            double low = heights.Min(), high = heights.Max(), width = high - low;
            Point3[] one = [.. points.Where((_, i) => heights[i] < low + (0.2 * width))];
            Point3[] other = [.. points.Where((_, i) => heights[i] > high - (0.2 * width))];
            if (width < 0.02 * axes.Spread.X || one.Length + other.Length < points.Length
                || Normal(one, direction, isDrawing) is not { } first || Normal(other, direction, isDrawing) is not { } second)
                continue;

            var frame = new Axis(axes.Centre, first + second);
            return [.. Halfway(one, other, second, frame, cancellation), .. Halfway(other, one, first, frame, cancellation)];
        }

        return null;

        int Crossings(Point3 direction) => Enumerable.Range(1, points.Length - 1)
            .Count(i => (points[i] - axes.Centre).Dot(direction) * (points[i - 1] - axes.Centre).Dot(direction) <= 0);
    }

    /// <summary>A face's normal, if the points make a face that looks the given way. In a drawing, a face is a line.</summary>
    private static Point3? Normal(Point3[] face, Point3 direction, bool isDrawing)
    {
        if (face.Distinct().Take(3).Count() < (isDrawing ? 2 : 3))
            return null;

        var axes = PrincipalAxes.Of(face, 2, "a face");
        var normal = isDrawing ? axes.Longest.Cross(Axis.Z.Direction) : axes.Shortest;
        return (isDrawing || axes.Spread.Y > 0.005 * axes.Spread.X) && normal.Dot(direction) is var cos && Math.Abs(cos) > 0.98
            ? Math.Sign(cos) * normal
            : null;
    }

    /// <summary>The far face opposite a point is taken from its nearest measured point, along its own slope.</summary>
    private static IEnumerable<Point3> Halfway(
        Point3[] near, Point3[] far, Point3 farNormal, Axis frame, CancellationToken cancellation)
    {
        var along = PrincipalAxes.Of(far, 2, "a face").Longest;
        Point3[] sorted = [.. far.OrderBy(along.Dot)];
        double[] keys = Array.ConvertAll(sorted, along.Dot);
        foreach (var point in near)
        {
            cancellation.ThrowIfCancellationRequested();
            double key = along.Dot(point - (frame.Height(point) - frame.Height(far[0])) * frame.Direction);
            double least = double.PositiveInfinity;
            int found = Array.BinarySearch(keys, key), start = found < 0 ? ~found : found;
            Point3 opposite = default;
            foreach (int way in (int[])[1, -1])
            {
                for (int i = way > 0 ? start : start - 1; i >= 0 && i < keys.Length && Math.Abs(keys[i] - key) <= least; i += way)
                {
                    if ((sorted[i] - point).Cross(frame.Direction).Length is var distance && distance < least)
                        (least, opposite) = (distance, sorted[i]);
                }
            }

            yield return point + ((opposite - point).Dot(farNormal) / frame.Direction.Dot(farNormal) / 2 * frame.Direction);
        }
    }
}
