using System.Text.Json.Nodes;
using Nonius.Inspection;
using Nonius.Inspection.Form;
using Nonius.Inspection.Form.Checks;
using Nonius.Quantities;
using Nonius.Reports.Documents;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

/// <summary>What <c>nonius form</c> was asked, and what the reports of all its kinds share.</summary>
internal sealed record FormJob(string Kind, FormQuestion Question)
{
    public PointSet Set => Question.Set;

    /// <summary>In the unit of <see cref="Set"/>.</summary>
    public double? Tolerance => Question.Tolerance;

    public static JsonArray Coordinates(Point3 point) => [Number(point.X), Number(point.Y), Number(point.Z)];

    public static Outcome Outcome(Func<Report> report, Func<JsonObject> json, FormVerdict verdict) =>
        new(report, json, verdict.Warnings) { Passes = verdict.Passes };

    /// <summary>The verdict and its warnings; <paramref name="method"/> is like "by the minimum zone".</summary>
    public Block[] Conclusion(FormVerdict verdict, string method)
    {
        var (deviation, passes, warnings) = verdict;
        var figures = Figures.For(deviation).Telling(deviation, passes == false ? Tolerance : null);
        string judged = Tolerance is not { } tolerance ? ""
            : $", {(passes == true ? "within" : "over")} the tolerance of {Length(Figures.Significant(tolerance, 10))}";
        if (Tolerance is { } bare && Question.GivenTolerance is { Unit: null } && Set.Unit.IsImperialLength())
        {
            string metric = Figures.Significant(bare * Set.Unit.FactorTo(Unit.Millimetre), 6);
            judged += $" (taken in the points' unit: that is {metric} mm)";
        }

        return [Banner.Of(passes, Kind, $"{Length(figures.Short(deviation))} {method}{judged}"), .. Warning.All(warnings)];

        string Length(string figure) => Figures.WithUnit(figure, Set.Unit);
    }

    /// <summary>A report whose subtitle says what was read, and then any <paramref name="detail"/>.</summary>
    public Report Report(string? detail, params Section[] sections)
    {
        // --unit changes the meaning of bare numbers, where one might expect it only to convert them.
        string assumed = Set.Source.Columns[^1].Unit is null ? $", taken to be in {Figures.Symbol(Set.Unit)}" : "";
        return new(
            char.ToUpperInvariant(Kind[0]) + Kind[1..],
            $"{Path.GetFileName(Set.Path)}: {Figures.Count(Set.Points.Length, "point")}{assumed}"
                + (detail is null ? "" : $"; {detail}"),
            sections);
    }

    /// <summary>The fields that every kind's JSON starts with.</summary>
    public JsonObject Json(double deviation) => new()
    {
        ["kind"] = Kind,
        ["unit"] = Set.Unit.Symbol,
        ["points"] = Set.Points.Length,
        ["deviation"] = Number(deviation),
        ["tolerance"] = Number(Tolerance),
    };
}
