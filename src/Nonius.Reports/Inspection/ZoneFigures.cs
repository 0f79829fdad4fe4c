using System.Text.Json.Nodes;
using Nonius.Inspection.Form;
using Nonius.Reports.Documents;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

/// <summary>What the reports of roundness, straightness and flatness share.</summary>
internal static class ZoneFigures
{
    public static JsonObject Json(FormZone zone, PointSet set) => new()
    {
        ["deviation"] = Number(zone.Deviation),
        ["decidingRows"] = List(zone.DecidingPoints, i => set.Row(i)),
    };

    public static Table Deciding(FormZone zone, PointSet set)
    {
        var figures = Figures.For(zone.Deviation);
        return new(
            [
                Column.OfFigures("Row"), .. set.Source.Columns.Select(column => Column.OfFigures(column.Name)),
                Column.OfFigures(Figures.Labelled("Deviation", set.Unit)),
            ],
            [
                .. zone.DecidingPoints.Select(i => (Cell[])
                [
                    new($"{set.Row(i)}", set.Row(i)),
                    .. set.Source.Columns.Select(column => Figures.SignificantCell(column.Values[i], 12)),
                    figures.Cell(zone.Heights[i]),
                ]),
            ])
        { Caption = "Points that decide" };
    }
}
