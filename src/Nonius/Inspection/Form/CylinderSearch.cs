using Nonius.Numerics;

namespace Nonius.Inspection.Form;

/// <summary>
/// Moves an axis to minimise outer·(largest radius) − inner·(least radius), by linear programs within a trust region. The
/// problem is not convex, so a small set, where that can matter, is also tried from starts all round the first.
/// </summary>
internal sealed class CylinderSearch(Point3[] points, double inner, double outer, CancellationToken cancellation)
{
    private const int SmallSet = 500;

    public Sleeve From(Axis start)
    {
        var best = Sleeve.About(start, points);
        double length = points.Max(point => Math.Abs(start.Height(point))), reach = best.Width;
        double slope = 1 / length;
        best = Descend(best, slope);
        for (int i = 0; i < 16 && inner > 0 && points.Length <= SmallSet; i++)
        {
            double Side(int bit) => (i >> bit & 1) == 0 ? -reach : reach;
            var found = Descend(Sleeve.About(start.Moved(Side(0), Side(1), Side(2) * slope, Side(3) * slope), points), slope);

            // An inscribed cylinder could grow without end once it had left the points.
            if (Cost(found) < Cost(best) && (outer > 0 || found.Axis.Arc(points) > 180))
                best = found;
        }

        return best;
    }

    private double Cost(Sleeve sleeve) => (outer * sleeve.Outer) - (inner * sleeve.Inner);

    private Sleeve Descend(Sleeve sleeve, double slope)
    {
        double floor = 1e-14 * sleeve.Outer, trust = 4 * sleeve.Width;
        for (int step = 0; step < 300 && trust > floor && sleeve.Width > floor; step++)
        {
            double unit = sleeve.Width, box = trust / unit;
            var program = new LinearProgram(
                [0, 0, 0, 0, -inner, outer],
                [-box, -box, -box, -box, -4 * box - 1, -4 * box - 1],
                [box, box, box, box, 4 * box + 2, 4 * box + 2]);
            foreach (var point in points)
            {
                var (x, y, z) = sleeve.Axis.Local(point);
                double r = Math.Sqrt((x * x) + (y * y)), level = (r - sleeve.Inner) / unit;
                (x, y, z) = r > 0 ? (x / r, y / r, z * slope) : (1, 0, z * slope);
                if (inner > 0)
                    program.Add([x, y, x * z, y * z, 1, 0], level);
                if (outer > 0)
                    program.Add([-x, -y, -x * z, -y * z, 0, -1], -level);
            }

            if (program.Solve(cancellation) is not { } move)
            {
                trust /= 3;
                continue;
            }

            double promised = unit * ((outer * (1 - move[5])) + (inner * move[4]));
            if (promised <= floor)
                break;

            var next = Sleeve.About(
                sleeve.Axis.Moved(move[0] * unit, move[1] * unit, move[2] * unit * slope, move[3] * unit * slope), points);
            double gained = Cost(sleeve) - Cost(next);
            trust = gained > 0.75 * promised
                ? Math.Min(2 * trust, Math.Max(unit, sleeve.Outer / 10))
                : gained < 0.25 * promised ? trust / 4
                : trust;
            if (gained > 0)
                sleeve = next;
        }

        return sleeve;
    }
}
