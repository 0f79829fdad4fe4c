using Nonius.Diagnostics;

namespace Nonius.Inspection.Form.Checks;

/// <summary>The straightness or flatness of a file's points, judged.</summary>
internal sealed record DeviationCheck(FormDeviation Found, bool IsPlane, FormVerdict Verdict)
{
    public static DeviationCheck Straightness(FormQuestion question) => question.Set.Layout == PointLayout.ReadingsByAngle
        ? throw new InputException("Readings by angle do not fix a line.", hint: "Head the columns position and reading.")
        : Of(question, FormDeviation.Straightness(question.Set.Points, question.Cancellation), isPlane: false);

    public static DeviationCheck Flatness(FormQuestion question) =>
        question.Set is { Layout: PointLayout.ReadingsByAngle } or { Source.Columns.Count: < 3 }
        ? throw new InputException("Flatness needs three coordinates of each point.", hint: "Head the columns x, y and z.")
        : Of(question, FormDeviation.Flatness(question.Set.Points, question.Cancellation), isPlane: true);

    private static DeviationCheck Of(FormQuestion question, FormDeviation found, bool isPlane)
    {
        // Where the points are as thick as they are wide, the zone may turn to any side, and come out too narrow.
        var zone = found.MinimumZone;
        bool isShapeless = zone.Deviation > 0.5 * (isPlane ? found.Axes.Spread.Y : found.Axes.Spread.X);
        var shapeless = !isShapeless ? null : Problem.Doubt(
            DoubtKind.Layout,
            isPlane ? "The points are far from a plane, or nearly in a line." : "The points are far from a line.",
            "Check the columns and their units.");
        return new(found, isPlane, question.Judge(
            zone.Deviation,
            ZoneCautions.FewPoints(question, zone.Deviation, isPlane ? 4 : 3),
            shapeless ?? (isPlane ? Trace(question, found) : null),
            ZoneCautions.Slack(question, "minimum zone", zone, decides: true)));
    }

    // One trace lies in an upright plane, and so is perfectly flat whatever its heights are.
    private static Problem? Trace(FormQuestion question, FormDeviation found) =>
        found.Axes.Spread.Y > 1e-3 * found.Axes.Spread.X ? null : question.TooFew(
            found.MinimumZone.Deviation,
            "The points lie along one line, which shows no flatness.",
            "Measure across the face too, or use straightness.");
}
