using System.Text.Json.Nodes;
using Nonius.Inspection.Form;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Reports.Documents;
using Nonius.Tables;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

/// <summary>What <c>nonius form</c> was asked, and what the reports of all its kinds share.</summary>
internal sealed record FormJob(
    string Kind, string Path, Unit? GivenUnit, TableOptions Table, Amount? GivenTolerance, string? DatumPath,
    TableOptions DatumTable)
{
    public PointSet Set => field ??= PointSet.Read(Path, GivenUnit, Table);

    /// <summary>In the unit of <see cref="Set"/>; null without <c>--datum</c>.</summary>
    public PointSet? Datum => field ??= DatumPath is null ? null : PointSet.Read(DatumPath, Set.Unit, DatumTable);

    /// <summary>In the unit of <see cref="Set"/>.</summary>
    public double? Tolerance => GivenTolerance?.In(Set.Unit);

    public static JsonArray Coordinates(Point3 point) => [Number(point.X), Number(point.Y), Number(point.Z)];

    /// <summary>Null without a tolerance. A value on the limit passes, whatever rounding did to it.</summary>
    public bool? Passes(double deviation) => Tolerance is { } tolerance ? !(deviation > tolerance * (1 + 1e-9)) : null;

    /// <summary>The verdict on a deviation; <paramref name="method"/> is like "by the minimum zone".</summary>
    public Banner Banner(double deviation, string method)
    {
        bool? passes = Passes(deviation);
        var figures = Figures.For(deviation).Telling(deviation, passes == false ? Tolerance : null);
        string judged = Tolerance is not { } tolerance ? ""
            : $", {(passes == true ? "within" : "over")} the tolerance of {Length(Figures.Significant(tolerance, 10))}";
        return Documents.Banner.Of(passes, Kind, $"{Length(figures.Short(deviation))} {method}{judged}");

        string Length(string figure) => Figures.WithUnit(figure, Set.Unit);
    }

    /// <summary>A report whose subtitle says what was read, and then any <paramref name="detail"/>.</summary>
    public Report Report(string? detail, params Section[] sections)
    {
        // --unit changes the meaning of bare numbers, where one might expect it only to convert them.
        string assumed = Set.Source.Columns[^1].Unit is null ? $", taken to be in {Figures.Symbol(Set.Unit)}" : "";
        return new(
            char.ToUpperInvariant(Kind[0]) + Kind[1..],
            $"{System.IO.Path.GetFileName(Path)}: {Figures.Count(Set.Points.Length, "point")}{assumed}"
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
