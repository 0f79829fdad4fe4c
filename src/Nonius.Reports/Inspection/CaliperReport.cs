using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Inspection;
using Nonius.Inspection.Logs;
using Nonius.Reports.Documents;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

/// <summary>A bit's size, and the diameters beyond which its hole is tight or washed out, in metres.</summary>
internal sealed record BitGauge(double Size, double Tight, double Washout);

internal sealed class CaliperReport(string path, CaliperLog log, double? casing, BitGauge? bit)
{
    private const int RowsAtAGlance = 10, MostRows = 2000;
    private const double CubicMetresInABarrel = 0.158987294928;

    private readonly HoleProfile hole = log.Hole;
    private readonly IReadOnlyList<HoleZone>? washouts = bit is null ? null : log.Hole.WiderThan(bit.Washout);
    private readonly IReadOnlyList<HoleZone>? tightSpots = bit is null ? null : log.Hole.NarrowerThan(bit.Tight);
    private readonly IReadOnlyList<HoleZone> blocked = log.Hole.NarrowerThan(casing ?? 0);
    private readonly double? annulus = casing is { } size ? log.Hole.AnnulusVolume(size) : null;
    private readonly double perDepth = CaliperLog.Metre.FactorTo(log.DepthUnit), perSize = CaliperLog.Metre.FactorTo(log.Unit);

    // That of a round hole of the same volume.
    private double MeanDiameter => Math.Sqrt(4 / Math.PI * hole.Volume / hole.Length);

    private double? GaugeVolume => Math.PI / 4 * bit?.Size * bit?.Size * hole.Length;

    private bool? Passes => casing is null ? null : blocked.Count == 0;

    public Outcome Outcome() => new(Report, Json, [.. Warnings()]) { Passes = Passes };

    private static JsonArray? Zones(IReadOnlyList<HoleZone>? zones) => zones is null ? null : List(zones, zone => new JsonObject
    {
        ["top"] = Number(zone.Top),
        ["bottom"] = Number(zone.Bottom),
        ["diameter"] = Number(zone.Diameter),
    });

    private static Cell Volume(double volume) =>
        new($"{Figures.Significant(volume, 5)} m³ ({Figures.Significant(volume / CubicMetresInABarrel)} bbl)", volume);

    private string Depth(double metres) => Figures.WithUnit(new Figures(3).Short(metres * perDepth), log.DepthUnit);

    private string Size(double metres) => Figures.WithUnit(Figures.Significant(metres * perSize), log.Unit);

    private IEnumerable<Problem> Warnings()
    {
        foreach (var warning in log.Warnings)
            yield return warning;
        if (hole.Skipped > 0)
            yield return new($"{Depth(hole.Skipped)} of the log was skipped for nulls, and adds nothing to the volumes.");
        if (MeanDiameter is < 0.02 or > 2 || MeanDiameter / bit?.Size is < 0.6 or > 1.8)
            yield return new($"A mean diameter of {Size(MeanDiameter)} is unlikely. "
                + "Check the units, and that only four curves are radii.");
        if (blocked.Count > 0)
        {
            yield return new($"The hole is narrower than the casing, first at {Depth(blocked[0].Top)}, and down to "
                + $"{Size(blocked.Min(zone => zone.Diameter))}. A section smaller than the casing's adds no cement.");
        }
    }

    private JsonObject Json() => new()
    {
        ["curves"] = List(log.Curves, name => name),
        ["holeVolume"] = Number(hole.Volume),
        ["annulusVolume"] = Number(annulus),
        ["gaugeVolume"] = Number(GaugeVolume),
        ["top"] = Number(hole.Depths[0]),
        ["bottom"] = Number(hole.Depths[^1]),
        ["length"] = Number(hole.Length),
        ["skipped"] = Number(hole.Skipped),
        ["meanDiameter"] = Number(MeanDiameter),
        ["casing"] = Number(casing),
        ["bitSize"] = Number(bit?.Size),
        ["washouts"] = Zones(washouts),
        ["tightSpots"] = Zones(tightSpots),
    };

    private Report Report()
    {
        List<(string, Cell)> facts =
        [
            ("Logged", $"{Depth(hole.Depths[0])} to {Depth(hole.Depths[^1])}"), ("Skipped", Depth(hole.Skipped)),
            ("Mean diameter", Size(MeanDiameter)), ("Hole volume", Volume(hole.Volume)),
        ];
        if (bit is not null)
            facts.Add(($"At the bit size, {Size(bit.Size)}", Volume(GaugeVolume!.Value)));
        if (casing is { } size)
            facts.Add(($"Cement round {Size(size)}", Volume(annulus!.Value)));

        string shape = log.Curves.Count switch { 1 => "circles", 2 => "ellipses", _ => "quarter ellipses" };
        string room = casing is not { } outside ? ""
            : $", {(blocked.Count == 0 ? "nowhere" : "in places")} narrower than the casing of {Size(outside)}";
        var banner = Banner.Of(Passes, "hole", $"{Figures.Significant(hole.Volume, 5)} m³ over {Depth(hole.Length)}{room}");
        Section[] zones = bit is null
            ? [new("", [new Paragraph("Give --bit-size for washouts and tight spots.", Tone.Quiet)])]
            :
            [
                ZoneSection($"Washouts, over {Size(bit.Washout)}", "Widest", washouts!),
                ZoneSection($"Tight spots, under {Size(bit.Tight)}", "Narrowest", tightSpots!),
            ];
        return new Report(
            "Caliper log",
            $"{Path.GetFileName(path)}: sections as {shape}, from {Wording.List(log.Curves)}",
            [
                new Section("", [banner, .. Warning.All(Warnings()), new Facts(facts), Plot()]),
                .. zones,
            ]);
    }

    private Section ZoneSection(string heading, string extreme, IReadOnlyList<HoleZone> zones)
    {
        var figures = new Figures(2);
        var table = new Table(
            [
                Column.OfFigures(Figures.Labelled("Top", log.DepthUnit)),
                Column.OfFigures(Figures.Labelled("Bottom", log.DepthUnit)),
                Column.OfFigures(Figures.Labelled(extreme, log.Unit)),
            ],
            [
                .. zones.Take(MostRows).Select(zone => (Cell[])
                    [
                        figures.Cell(zone.Top * perDepth),
                        figures.Cell(zone.Bottom * perDepth),
                        Figures.For(bit!.Size * perSize).Cell(zone.Diameter * perSize),
                    ]),
            ])
        {
            RowsAtAGlance = RowsAtAGlance,
            Caption = zones.Count > MostRows ? $"The first {Figures.Count(MostRows)}; the JSON has all" : "",
        };
        return new Section(heading, [zones.Count == 0 ? new Paragraph("None.") : table]);
    }

    private LinePlot Plot()
    {
        string[] names = log.Curves is [var a, var b, var c, var d] ? [$"{a} + {c}", $"{b} + {d}"] : [.. log.Curves];
        List<Curve> curves = [.. names.Zip((double[][])[hole.First, hole.Second], (name, sizes) => new Curve(
            name, [.. Thinning.Keep(sizes.Length, i => sizes[i]).Select(i => (sizes[i] * perSize, hole.Depths[i] * perDepth))]))];
        if (bit is not null)
            curves.Add(Upright("Bit", bit.Size, Tone.Quiet));
        if (casing is { } size)
            curves.Add(Upright("Casing", size, Tone.Bad));
        return new LinePlot(
            "The diameter against depth",
            Figures.Labelled("diameter", log.Unit),
            Figures.Labelled("depth", log.DepthUnit),
            curves)
        { RunsDown = true };

        Curve Upright(string name, double at, Tone tone) =>
            new(
                $"{name} {Size(at)}",
                [(at * perSize, hole.Depths[0] * perDepth), (at * perSize, hole.Depths[^1] * perDepth)],
                tone);
    }
}
