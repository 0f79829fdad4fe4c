using Nonius.Diagnostics;
using Nonius.Numerics;

namespace Nonius.Inspection.Form.Checks;

/// <summary>The roundness of a file's points or readings, judged.</summary>
internal sealed class RoundnessCheck
{
    // Three points always fit a circle, and four show no odd lobes.
    private const int FewestPoints = 5;

    private readonly FormQuestion question;

    /// <param name="question">The section.</param>
    /// <param name="cutoff">Of a Gaussian filter, in undulations a turn.</param>
    public RoundnessCheck(FormQuestion question, double? cutoff)
    {
        this.question = question;
        Cutoff = cutoff;
        if (Set.Layout == PointLayout.ReadingsByPosition)
            throw new InputException("Readings along a travel do not fix a circle.", hint: "Head the columns angle and reading.");

        Unfiltered = Roundness.Of(HasSize ? Set.Points : OnLargeCircle(Set.Points), question.Cancellation);
        Found = cutoff is { } waves ? Unfiltered.Filtered(waves, question.Cancellation) : Unfiltered;
        Verdict = question.Judge(Found.MinimumZone.Deviation, [.. Doubts(), .. Cautions()]);
    }

    public double? Cutoff { get; }

    public Roundness Unfiltered { get; }

    public Roundness Found { get; }

    public FormVerdict Verdict { get; }

    /// <summary>An indicator's readings have no radius.</summary>
    public bool HasSize => Set.Layout != PointLayout.ReadingsByAngle;

    private PointSet Set => question.Set;

    private double Span => double.RadiansToDegrees(Math.Tau - Found.Profile.WidestGap);

    // On a circle this large, both its curvature and its rounding cost about 1e-8 of the readings' range.
    private static Point3[] OnLargeCircle(Point3[] readings)
    {
        double low = readings.Min(each => each.Y), range = readings.Max(each => each.Y) - low;
        double radius = range > 0 ? 3e7 * range : 1e-3;
        return Array.ConvertAll(readings, each => (radius + (each.Y - low)) * new Point3(Math.Cos(each.X), Math.Sin(each.X)));
    }

    private IEnumerable<Problem?> Doubts()
    {
        double deviation = Found.MinimumZone.Deviation;
        int places = HasSize
            ? Places.Count(Set.Points, Set.Points.Max(point => (point - Set.Points[0]).Length) / 2, FewestPoints)
            : Places.CountAngles(Set.Points.Select(reading => double.RadiansToDegrees(reading.X)), FewestPoints);
        yield return ZoneCautions.FewPoints(question, deviation, places, FewestPoints) ?? question.ShortArc(deviation, Span);

        bool areSections = HasSize
            ? Found.OutOfPlane > 0.01 * Found.LeastSquares.Radius
            : Set.Points.Any(point => point.Z != Set.Points[0].Z);
        if (areSections)
        {
            yield return Problem.Doubt(
                DoubtKind.Layout,
                "The points are from several heights, and were taken as one section.",
                "Give each section its own file, or use cylindricity.");
        }

        if (deviation > 0.2 * Found.MinimumZone.Radius)
        {
            yield return Problem.Doubt(
                DoubtKind.Layout,
                "The points are far from a circle.",
                "Check the columns. If they are an indicator's, head them angle and reading.");
        }
    }

    private IEnumerable<Problem?> Cautions()
    {
        yield return ZoneCautions.Slack(question, "minimum zone", Found.MinimumZone, decides: true);
        yield return ZoneCautions.Slack(question, "circumscribed circle", Found.Circumscribed, decides: false);
        yield return ZoneCautions.Slack(question, "inscribed circle", Found.Inscribed, decides: false);
        if (Found.Circumscribed is null)
        {
            yield return new($"The points span a short arc, {Decimals.Brief(Span, 3)}°, so there is no circumscribed or "
                + "inscribed circle, and the centre and radius are much less sure than the points.");
        }
        else if (Found.Inscribed is null)
        {
            yield return new("The points do not hold in an inscribed circle: it would slip out between them.");
        }

        if (7 * Cutoff * Span > 360.0 * Set.Points.Length)
            yield return new("There are fewer than 7 points to a wave at the cutoff, so the filter passes more than it should.");
    }
}
