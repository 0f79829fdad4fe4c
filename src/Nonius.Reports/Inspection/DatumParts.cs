using System.Text.Json;
using System.Text.Json.Nodes;
using Nonius.Inspection.Form;
using Nonius.Inspection.Form.Checks;
using Nonius.Reports.Documents;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

/// <summary>What the reports of cylindricity, runout and position share.</summary>
internal static class DatumParts
{
    public static string Describe(PointSet set, Feature feature) =>
        $"{Path.GetFileName(set.Path)}, taken for " + feature.Shape switch
        {
            Shape.Plane => "a plane",
            Shape.Line => "a line",
            Shape.Cylinder => "a cylinder: its axis",
            Shape.Circle => "a circle: its centre",
            _ => $"two faces: their median {(feature.IsPlanar ? "plane" : "line")}",
        };

    public static string Describe(PointSet set, Datum datum) => Describe(set, datum.Feature) + datum.Fit switch
    {
        DatumFit.MinimumZone when datum.Feature.Shape == Shape.Plane => ", laid on its high points",
        DatumFit.MinimumZone => ", by the minimum zone",
        DatumFit.Circumscribed => ", circumscribed",
        DatumFit.Inscribed => ", inscribed",
        _ => ", by least squares",
    };

    public static JsonObject JsonOf(Datum datum)
    {
        var json = JsonOf(datum.Feature);
        json["fit"] = JsonNamingPolicy.KebabCaseLower.ConvertName(datum.Fit.ToString());
        return json;
    }

    public static JsonObject JsonOf(Feature feature) => new()
    {
        ["shape"] = Word<Shape>(feature.Shape),
        ["point"] = FormJob.Coordinates(feature.Axis.Origin),
        [feature.IsPlanar ? "normal" : "direction"] = FormJob.Coordinates(feature.Axis.Direction),
    };

    public static string Text(Point3 point, Figures figures) =>
        $"({figures.Short(point.X)}, {figures.Short(point.Y)}, {figures.Short(point.Z)})";

    /// <summary>Figures for a deviation, which show no rounding noise where it is zero.</summary>
    public static Figures FiguresFor(double deviation) => Figures.For(Math.Max(deviation, 1e-6));

    /// <summary>A map of scattered values; each cell shows the point nearest to it.</summary>
    public static MapPlot Map(string summary, string across, string up, string quantity, Point3[] samples)
    {
        const int Columns = 48, Rows = 24;
        var (x0, x1, y0, y1) = (samples.Min(p => p.X), samples.Max(p => p.X), samples.Min(p => p.Y), samples.Max(p => p.Y));
        var (width, height) = ((x1 - x0) / Columns, (y1 - y0) / Rows);

        // Of the points that share a cell, the one furthest out stands for them.
        Point3[] kept =
        [
            .. samples.GroupBy(p => ((int)((p.X - x0) / width), (int)((p.Y - y0) / height)))
                .Select(cell => cell.MaxBy(p => Math.Abs(p.Z))),
        ];
        double[][] values =
        [
            .. Enumerable.Range(0, Rows)
                .Select(row => Enumerable.Range(0, Columns).Select(column => Nearest(column, row)).ToArray()),
        ];
        return new MapPlot(summary, (across, x0, x1), (up, y0, y1), quantity, values) { Caption = summary };

        double Nearest(int column, int row) =>
            kept.MinBy(p => double.Hypot(((p.X - x0) / width) - column - 0.5, (((p.Y - y0) / height) - row - 0.5) * 2)).Z;
    }
}
