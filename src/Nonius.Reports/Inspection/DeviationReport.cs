using System.Text.Json.Nodes;
using Nonius.Inspection.Form;
using Nonius.Inspection.Form.Checks;
using Nonius.Reports.Documents;

namespace Nonius.Reports.Inspection;

/// <summary>Straightness or flatness.</summary>
internal sealed class DeviationReport(FormJob job, DeviationCheck check)
{
    private readonly FormDeviation found = check.Found;
    private readonly bool isPlane = check.IsPlane;

    private PointSet Set => job.Set;

    private FormZone Zone => found.MinimumZone;

    private string Height => Figures.Labelled(found.IsAxis ? "distance from the axis" : "deviation", Set.Unit);

    private string Method => isPlane ? "between two planes" : found switch
    {
        { IsAxis: true } => "in space, as the diameter of a cylinder",
        { IsAlongReadings: true } => "between two lines, measured along the readings",
        _ => "between two lines",
    };

    public Outcome Outcome() => FormJob.Outcome(Report, Json, check.Verdict);

    private JsonObject Json()
    {
        var json = job.Json(Zone.Deviation);
        foreach (var (key, zone) in ((string, FormZone)[])[("minimumZone", Zone), ("leastSquares", found.LeastSquares)])
        {
            var fields = json[key] = ZoneFigures.Json(zone, Set);
            fields["point"] = FormJob.Coordinates(zone.Point);
            fields[isPlane ? "normal" : "direction"] = FormJob.Coordinates(zone.Direction);
        }

        return json;
    }

    private Report Report()
    {
        var figures = Figures.For(Zone.Deviation);
        string name = isPlane ? "Flatness" : "Straightness";
        var table = new Table(
            [new("Reference"), Column.OfFigures(Figures.Labelled(name, Set.Unit)), new(isPlane ? "Normal" : "Direction")],
            [Row("Minimum zone", Zone), Row("Least squares", found.LeastSquares)]);
        return job.Report(
            Method,
            [
                new("", job.Conclusion(check.Verdict, "by the minimum zone")),
                new("References", [table, isPlane ? Map() : Profile(), ZoneFigures.Deciding(Zone, Set)]),
            ]);

        Cell[] Row(string label, FormZone zone) =>
            [label, figures.Cell(zone.Deviation), DatumParts.Text(zone.Direction, new Figures(7))];
    }

    private LinePlot Profile()
    {
        double[] along = Array.ConvertAll(Set.Points, point => point.Dot(found.Axes.Longest));
        int[] shown = Thinning.Keep([.. Enumerable.Range(0, along.Length).OrderBy(i => along[i])], Zone.Heights);
        return new(
            "The profile in its minimum zone", Figures.Labelled("position", Set.Unit), Height,
            [new("", [.. shown.Select(i => (along[i], Zone.Heights[i]))]) { HasDots = shown.Length <= 60 }])
        {
            Caption = "Profile",
            Levels = [new(Zone.High, "minimum zone", Tone.Quiet), new(found.IsAxis ? 0 : Zone.Low, "", Tone.Quiet)],
            Spots = [.. Zone.DecidingPoints.Select(i => new Spot(along[i], Zone.Heights[i], $"row {Set.Row(i)}"))],
        };
    }

    // Each cell shows its extreme point. An empty one borrows from the nearest, unless that is so far that it is a hole.
    private MapPlot Map()
    {
        const int cells = 48;
        var (u, v) = found.Axes.Shortest.Across();
        double[] x = Array.ConvertAll(Set.Points, u.Dot), y = Array.ConvertAll(Set.Points, v.Dot);
        double left = x.Min(), width = x.Max() - left, bottom = y.Min(), depth = y.Max() - bottom;
        Dictionary<int, int> extreme = [];
        for (int i = 0; i < x.Length; i++)
        {
            int cell = (Cell((y[i] - bottom) / depth) * cells) + Cell((x[i] - left) / width);
            if (!extreme.TryGetValue(cell, out int other) || Math.Abs(Zone.Heights[i]) > Math.Abs(Zone.Heights[other]))
                extreme[cell] = i;
        }

        double reach = 1.5 * Math.Sqrt(width * depth / extreme.Count);
        return new(
            "Heights above the middle of the minimum zone", (Name(u, "across"), left, left + width),
            (Name(v, "up"), bottom, bottom + depth), Height,
            [.. Enumerable.Range(0, cells).Select(row => Enumerable.Range(0, cells).Select(column => At(row, column)).ToArray())])
        {
            Caption = "Flatness map",
            Spots = [.. Zone.DecidingPoints.Select(i => new Spot(x[i], y[i], Zone.Heights[i] > 0 ? "high" : "low"))],
        };

        static int Cell(double share) => Math.Min((int)(cells * share), cells - 1);

        string Name(Point3 axis, string other) =>
            Figures.Labelled(axis.X > 0.99 ? "x" : axis.Y > 0.99 ? "y" : axis.Z > 0.99 ? "z" : other, Set.Unit);

        double At(int row, int column)
        {
            if (extreme.TryGetValue((row * cells) + column, out int own))
                return Zone.Heights[own];

            int nearest = extreme.Values.MinBy(Distance);
            return Distance(nearest) <= reach ? Zone.Heights[nearest] : double.NaN;

            double Distance(int i) =>
                new Point3(x[i] - left - ((column + 0.5) * width / cells), y[i] - bottom - ((row + 0.5) * depth / cells)).Length;
        }
    }
}
