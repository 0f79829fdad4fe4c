using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;

namespace Nonius.Inspection.Form.Checks;

/// <summary>
/// Places that name no unit are read in that of the heights. If they are really in a larger one, the setup's slight tilt looks
/// steep, and a zone that is measured square to it comes out too narrow by the cosine of that slope.
/// </summary>
internal static class BarePlaces
{
    // In mm. Places that lie within this, when read in µm or thou, were hardly meant so.
    private const double LeastUsualExtent = 10;

    // A bare tolerance of form that is this large is seldom in mm.
    private const double LeastToleranceInMicrometres = 1;

    // Where there is no verdict to change, a slope counts once it takes 1 % off the answer.
    private const double LeastHarmlessCosine = 0.99;

    /// <summary>For a zone between two planes with this normal.</summary>
    public static Problem? OfPlane(FormQuestion question, double deviation, Point3 normal) =>
        Doubt(question, deviation, Math.Abs(normal.Z));

    /// <summary>For a zone along this direction.</summary>
    public static Problem? OfLine(FormQuestion question, double deviation, Point3 direction) =>
        Doubt(question, deviation, Place(question.Set, direction).Length);

    private static Problem? Doubt(FormQuestion question, double deviation, double cosine)
    {
        var set = question.Set;
        bool matters = question.Passes(deviation) is { } passes
            ? passes && question.Passes(deviation / cosine) == false
            : deviation > 0 && cosine < LeastHarmlessCosine;
        if (!matters || !set.HasBarePlaces || !(IsTiny(set) || LooksLikeReadings(question)))
            return null;

        double slope = double.RadiansToDegrees(Math.Acos(cosine));
        return Problem.Doubt(
            DoubtKind.Unit,
            $"The places in '{set.Path}' name no unit and were read in {set.Unit}, like the heights. "
                + $"The surface then slopes by {Decimals.Brief(slope, 2)}°, which makes the deviation smaller.",
            "Name each column's unit in its heading, as in 'x (mm)'.");
    }

    private static bool IsTiny(PointSet set)
    {
        double scale = set.Unit.FactorTo(Unit.Millimetre);
        double extent = set.Points.Max(point => Place(set, point - set.Points[0]).Length);
        return scale < 1 && extent * scale < LeastUsualExtent;
    }

    // Whole numbers were set out, not measured, as the coordinates of a face that really slopes would be.
    private static bool LooksLikeReadings(FormQuestion question) => question.Set.IsUnitAssumed
        && question.GivenTolerance is { Unit: null, Number: >= LeastToleranceInMicrometres }
        && question.Set.Points.Select(point => Place(question.Set, point))
            .All(place => double.IsInteger(place.X) && double.IsInteger(place.Y));

    // The last column holds the heights.
    private static Point3 Place(PointSet set, Point3 point) => new(point.X, set.Source.Columns.Count < 3 ? 0 : point.Y);
}
