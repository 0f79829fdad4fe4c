using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Inspection;
using Nonius.Inspection.Logs;
using Nonius.Reports.Documents;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

internal sealed class CaliperReport(string path, HoleSurvey survey)
{
    private const int RowsAtAGlance = 10, MostRows = 2000;
    private const double CubicMetresInABarrel = 0.158987294928;

    private readonly CaliperLog log = survey.Log;
    private readonly HoleProfile hole = survey.Log.Hole;
    private readonly BitGauge? bit = survey.Bit;
    private readonly double? casing = survey.Casing;
    private readonly double perDepth = CaliperLog.Metre.FactorTo(survey.Log.DepthUnit);
    private readonly double perSize = CaliperLog.Metre.FactorTo(survey.Log.Unit);

    public Outcome Outcome() => new(Report, Json, survey.Warnings) { Passes = survey.Passes };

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

    private JsonObject Json() => new()
    {
        ["curves"] = List(log.Curves, name => name),
        ["holeVolume"] = Number(hole.Volume),
        ["annulusVolume"] = Number(survey.AnnulusVolume),
        ["gaugeVolume"] = Number(survey.GaugeVolume),
        ["top"] = Number(hole.Depths[0]),
        ["bottom"] = Number(hole.Depths[^1]),
        ["length"] = Number(hole.Length),
        ["skipped"] = Number(hole.Skipped),
        ["meanDiameter"] = Number(survey.MeanDiameter),
        ["casing"] = Number(casing),
        ["bitSize"] = Number(bit?.Size),
        ["washouts"] = Zones(survey.Washouts),
        ["tightSpots"] = Zones(survey.TightSpots),
    };

    private Report Report()
    {
        List<(string, Cell)> facts =
        [
            ("Logged", $"{Depth(hole.Depths[0])} to {Depth(hole.Depths[^1])}"), ("Skipped", Depth(hole.Skipped)),
            ("Mean diameter", Size(survey.MeanDiameter)), ("Hole volume", Volume(hole.Volume)),
        ];
        if (bit is not null)
            facts.Add(($"At the bit size, {Size(bit.Size)}", Volume(survey.GaugeVolume!.Value)));
        if (casing is { } size)
            facts.Add(($"Cement round {Size(size)}", Volume(survey.AnnulusVolume!.Value)));

        string shape = log.Curves.Count switch { 1 => "circles", 2 => "ellipses", _ => "quarter ellipses" };
        string room = casing is not { } outside ? ""
            : $", {(survey.Blocked.Count == 0 ? "nowhere" : "in places")} narrower than the casing of {Size(outside)}";
        if (survey.Passes == true && hole.Skipped > 0)
            room += $"; {Depth(hole.Skipped)} have no reading";
        string volume = $"{Figures.Significant(hole.Volume, 5)} m³ over {Depth(hole.Length)}";
        var banner = Banner.Of(survey.Passes, "hole", volume + room);
        Section[] zones = bit is null
            ? [new("", [new Paragraph("Give --bit-size for washouts and tight spots.", Tone.Quiet)])]
            :
            [
                ZoneSection($"Washouts, over {Size(bit.Washout)}", "Widest", survey.Washouts!),
                ZoneSection($"Tight spots, under {Size(bit.Tight)}", "Narrowest", survey.TightSpots!),
            ];
        return new Report(
            "Caliper log",
            $"{Path.GetFileName(path)}: sections as {shape}, from {Wording.List(log.Curves)}",
            [
                new Section("", [banner, .. Warning.All(survey.Warnings), new Facts(facts), Plot()]),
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
