using Nonius.Diagnostics;

namespace Nonius.Inspection.Form.Checks;

/// <summary>The straightness or flatness of a file's points, judged.</summary>
internal sealed record DeviationCheck(FormDeviation Found, bool IsPlane, FormVerdict Verdict)
{
    public static DeviationCheck Straightness(FormQuestion question)
    {
        var set = question.Set;
        if (set.Layout == PointLayout.ReadingsByAngle)
            throw new InputException("Readings by angle do not fix a line.", hint: "Head the columns position and reading.");

        // Bare positions may be in any unit, or count stations, so they tell no angle to measure square to.
        bool isUnscaled = set is { Layout: PointLayout.ReadingsByPosition, HasBarePlaces: true }
            && Array.Exists(set.Points, point => point.X != set.Points[0].X);
        var found = isUnscaled
            ? FormDeviation.OfReadings(set.Points, question.Cancellation)
            : FormDeviation.Straightness(set.Points, question.Cancellation);
        return Of(question, found, isPlane: false);
    }

    public static DeviationCheck Flatness(FormQuestion question) =>
        question.Set is { Layout: PointLayout.ReadingsByAngle } or { Source.Columns.Count: < 3 }
        ? throw new InputException("Flatness needs three coordinates of each point.", hint: "Head the columns x, y and z.")
        : Of(question, FormDeviation.Flatness(question.Set.Points, question.Cancellation), isPlane: true);

    private static DeviationCheck Of(FormQuestion question, FormDeviation found, bool isPlane)
    {
        // Where the points are as thick as they are wide, the zone may turn to any side, and come out too narrow.
        var zone = found.MinimumZone;
        double size = isPlane ? found.Axes.Spread.Y : found.Axes.Spread.X;
        bool isShapeless = !found.IsAlongReadings && zone.Deviation > 0.5 * size;
        var shapeless = !isShapeless ? null : Problem.Doubt(
            DoubtKind.Layout,
            isPlane ? "The points are far from a plane, or nearly in a line." : "The points are far from a line.",
            "Check the columns and their units.");
        int fewest = isPlane ? 4 : 3;
        int places = Places.Count(question.Set.Points.Select(Place), size, fewest);
        return new(found, isPlane, question.Judge(
            zone.Deviation,
            ZoneCautions.FewPoints(question, zone.Deviation, places, fewest),
            shapeless ?? (isPlane ? Trace(question, found) : null),
            isShapeless || found.IsAlongReadings ? null : Slope(question, zone, isPlane),
            ZoneCautions.Slack(question, "minimum zone", zone, decides: true)));

        Point3 Place(Point3 point) => question.Set.Layout == PointLayout.ReadingsByPosition ? new(point.X, 0)
            : new(found.Axes.Local(point).X, isPlane ? found.Axes.Local(point).Y : 0);
    }

    private static Problem? Slope(FormQuestion question, FormZone zone, bool isPlane) => isPlane
        ? BarePlaces.OfPlane(question, zone.Deviation, zone.Direction)
        : BarePlaces.OfLine(question, zone.Deviation, zone.Direction);

    // One trace lies in an upright plane, and so is perfectly flat whatever its heights are.
    private static Problem? Trace(FormQuestion question, FormDeviation found) =>
        found.Axes.Spread.Y > 1e-3 * found.Axes.Spread.X ? null : question.TooFew(
            found.MinimumZone.Deviation,
            "The points lie along one line, which shows no flatness.",
            "Measure across the face too, or use straightness.");
}
