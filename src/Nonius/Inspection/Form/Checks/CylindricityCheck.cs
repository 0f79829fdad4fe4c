using Nonius.Diagnostics;

namespace Nonius.Inspection.Form.Checks;

/// <summary>The cylindricity of a file's points, judged.</summary>
internal sealed record CylindricityCheck(Cylindricity Found, FormVerdict Verdict)
{
    // Two sections of three points show a taper, and no other error.
    private const int FewestPoints = 8;

    public static CylindricityCheck Of(FormQuestion question)
    {
        var found = new Cylindricity(question.Set.InSpace(), question.Cancellation);
        return new(found, question.Judge(found.MinimumZone.Width, Cautions(question, found)));
    }

    private static IEnumerable<Problem?> Cautions(FormQuestion question, Cylindricity found)
    {
        double deviation = found.MinimumZone.Width;
        int places = Places.Count(found.Points, found.Fit.Radius, FewestPoints);
        yield return ZoneCautions.FewPoints(question, deviation, places, FewestPoints)
            ?? question.ShortArc(deviation, found.Fit.Axis.Arc(found.Points));
        if (found.Fit.HasRival)
            yield return ZoneCautions.RivalAxis(question.Set);
        if (deviation > 0.2 * found.Fit.Radius)
        {
            yield return Problem.Doubt(
                DoubtKind.Layout,
                "The points are far from any cylinder, and the zone may not be the narrowest.",
                "Check the file.");
        }

        if (found.Inscribed is null)
        {
            yield return new("The points do not surround the axis, so there is no "
                + $"{(found.Circumscribed is null ? "circumscribed or " : "")}inscribed cylinder.");
        }

        if (found is { AreRings: false, Circles.Length: > 1 })
            yield return new("The points are not in sections. The lengthwise errors come from slices, which understate them.");
        if (found is { AreRings: true, Circles.Length: 2 })
            yield return new("Two sections show no barrel, saddle or bow.");
    }
}
