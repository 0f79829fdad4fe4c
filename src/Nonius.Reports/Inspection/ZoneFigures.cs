using System.Text.Json.Nodes;
using Nonius.Diagnostics;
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

    public static IEnumerable<Problem> Warnings(PointSet set, int fixing, params (string Name, FormZone? Zone)[] zones) =>
    [
        .. set.Warnings,
        .. set.Points.Length > fixing ? [] : (Problem[])[new($"{fixing} points always fit exactly, so they show no error of form.")],
        .. zones.Where(each => each.Zone?.Slack > 0).Select(each =>
            $"The {each.Name} is the best found, and may be "
                + $"{Figures.WithUnit(Figures.Significant(each.Zone!.Slack, 2), set.Unit)} "
            + "from the best there is. Check that the points are of this shape.").AsWarnings(),
    ];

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
