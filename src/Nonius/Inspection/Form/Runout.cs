using Nonius.Diagnostics;

namespace Nonius.Inspection.Form;

/// <summary>What an indicator would show as the part turns about the datum axis (ISO 1101).</summary>
internal sealed class Runout
{
    // Rings whose heights differ by this many times their runout are not on one face.
    private const double StepInRunouts = 10;

    /// <summary>
    /// The angle is the indicator's to the axis, in degrees: 90 is radial and 0 axial. Without it the points decide.
    /// </summary>
    public Runout(Point3[] points, Axis axis, double? angle)
    {
        RequireEnough(points);
        double[] radii = Array.ConvertAll(points, axis.Radius), heights = Array.ConvertAll(points, axis.Direction.Dot);
        if (radii.Max() <= 1e-9 * Range(heights))
        {
            throw new InputException(
                "The points lie on the datum axis, so they have no runout.", hint: "Measure round the surface.");
        }

        // A face has several radii at one height; a single ring is on a face only if its radius is all but constant.
        bool isFace = Range(radii) > 0.1 * radii.Max() ? Range(heights) < 0.2 * Range(radii)
            : Range(heights) < 0.02 * radii.Max() && Range(radii) < 0.05 * Range(heights);

        // Where one coordinate never changes it was set, not measured: the ring is a section of a wall.
        var circle = Range(heights) < 0.02 * radii.Max() ? Cylinder.Parallel(axis, points) : null;
        bool isOneRing = circle?.Rms < 0.03 * circle?.Radius;
        bool hasConstant = IsConstant(at => at.X) || IsConstant(at => at.Y) || IsConstant(at => at.Z);
        isFace &= !(isOneRing && hasConstant);
        (Turns, Angle) = (Array.ConvertAll(points, axis.Angle), angle ?? (isFace ? 0 : 90));

        // A cone may open either way along the axis; the indicator is square to it on the side where it moves least.
        var (sin, cos) = double.SinCosPi(Angle / 180);
        if (sin > 0 && Range(Mix(sin, -cos)) < Range(Mix(sin, cos)))
            cos = -cos;
        (Readings, Levels) = (Mix(sin, cos), Angle == 0 ? radii : Mix(-cos, sin));
        Rings = Sections.Rings(Levels, radii.Max());

        // What looks like a face may also be a section that is far from round, or the walls of a shaft's steps.
        bool isOddFace = isFace && (Rings is null ? hasConstant : Total > StepInRunouts * Circular);
        MayBeEitherWay = isOneRing ? !hasConstant : isOddFace;

        double[] Mix(double radial, double axial) => [.. radii.Zip(heights, (r, h) => (radial * r) + (axial * h))];

        bool IsConstant(Func<Point3, double> coordinate) => points.All(point => coordinate(point) == coordinate(points[0]));
    }

    /// <summary>From the indicator's own readings: X is the turn in radians, Y the reading and Z the station.</summary>
    public Runout(Point3[] readings, double? angle)
    {
        RequireEnough(readings);
        Turns = Array.ConvertAll(readings, each => ((Math.Round(double.RadiansToDegrees(each.X), 9) % 360) + 360) % 360);
        (Angle, Readings, Levels) = (angle ?? 90, [.. readings.Select(each => each.Y)], [.. readings.Select(each => each.Z)]);
        Rings = Sections.Rings(Levels, Range(Levels) / 100);
    }

    /// <summary>How far the part was turned at each reading, in degrees.</summary>
    public double[] Turns { get; }

    public double Angle { get; }

    /// <summary>Whether the points could lie on a wall as well as on a face.</summary>
    public bool MayBeEitherWay { get; }

    public double[] Readings { get; }

    /// <summary>Where each reading is along the surface.</summary>
    public double[] Levels { get; }

    /// <summary>Null where the points were not taken in rings; there is then no circular runout.</summary>
    public int[][]? Rings { get; }

    public double Total => Range(Readings);

    public double? Circular => Rings?.Max(Of);

    public double Of(int[] ring) => Range(Array.ConvertAll(ring, i => Readings[i]));

    private static void RequireEnough(Point3[] points)
    {
        if (points.Length < 3)
            throw new InputException($"Too few points: runout needs at least 3, not {points.Length}.", hint: "Measure more.");
    }

    private static double Range(double[] values) => values.Max() - values.Min();
}
