using Nonius.Diagnostics;

namespace Nonius.Inspection.Form.Checks;

/// <summary>What can be wrong with any zone of form. Each is null where it does not apply.</summary>
internal static class ZoneCautions
{
    public static Problem? FewPoints(FormQuestion question, double deviation, int places, int fewest)
    {
        string repeats = places < question.Set.Points.Length ? " A place that is measured again counts once." : "";
        return places >= fewest ? null : question.TooFew(
            deviation,
            $"{places} {(places == 1 ? "point" : "points")} can fit exactly however wrong the shape is.{repeats}",
            $"Measure at least {fewest}, and better many more.");
    }

    /// <summary>A search that ended early. It is a doubt where a narrower zone would pass.</summary>
    public static Problem? Slack(FormQuestion question, string name, FormZone? zone, bool decides)
    {
        if (zone is not { Slack: > 0 })
            return null;

        const string Remedy = "Check that the points are of this shape.";
        string message = $"The {name} is the best found, and may be {question.Length(zone.Slack)} from the best there is.";
        bool couldPass = decides && question.Passes(zone.Deviation - zone.Slack) != question.Passes(zone.Deviation);
        return couldPass ? Problem.Doubt(DoubtKind.OutOfRange, message, Remedy) : new Problem(message, hint: Remedy);
    }

    public static Problem RivalAxis(PointSet set) => Problem.Doubt(
        DoubtKind.Datum,
        $"A cylinder about another axis fits '{set.Path}' nearly as well.",
        "Measure more points in each section.");
}
