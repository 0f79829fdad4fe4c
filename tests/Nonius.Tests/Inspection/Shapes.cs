using Nonius.Inspection.Form;

namespace Nonius.Tests.Inspection;

/// <summary>Points on made-up parts.</summary>
internal static class Shapes
{
    public static Point3 Polar(double angle, double radius, double z) =>
        new(radius * Math.Cos(angle), radius * Math.Sin(angle), z);

    public static Point3[] Rings(double[] heights, Func<double, double, double> radius, Func<double, double>? shift = null) =>
        [
            .. heights.SelectMany(
                z => Enumerable.Range(0, 12)
                    .Select(i => Polar(i * Math.PI / 6, radius(i * Math.PI / 6, z), z) + new Point3(shift?.Invoke(z) ?? 0, 0))),
        ];

    public static Point3[] Grid(Func<double, double, Point3> point) =>
        [.. Enumerable.Range(0, 25).Select(i => point(i % 5 * 10, i / 5 * 10))];

    public static Point3[] Slot(double half, double offset) =>
        [.. Grid((x, z) => new(10 + x, offset - half, z)), .. Grid((x, z) => new(10 + x, offset + half, z))];

    public static Point3[] Moved(Point3[] points, int seed)
    {
        var random = new Random(seed);
        return seed == 0 ? points : Array.ConvertAll(points, new Axis(500 * Any(), Any()).World);

        Point3 Any() => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
    }

    public static string Csv(IEnumerable<Point3> points) =>
        "x,y,z\n" + string.Join('\n', points.Select(p => FormattableString.Invariant($"{p.X:R},{p.Y:R},{p.Z:R}")));
}
