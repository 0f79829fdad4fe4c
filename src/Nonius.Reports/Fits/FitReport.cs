using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Reports.Documents;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Fits;

internal static class FitReport
{
    public static Outcome OutcomeOf(Fit fit)
    {
        Problem[] warnings =
        [
            .. Parts(fit).Where(part => part.Zone.Min <= 0).Select(part => new Problem(
                $"The least size of the {part.Name.ToLowerInvariant()} is not above zero: {part.Zone.Class} is too "
                    + "coarse for this size.")),
        ];
        return new Outcome(() => Of(fit, warnings), () => Json(fit), warnings);
    }

    public static JsonObject Json(Fit fit)
    {
        var json = new JsonObject { ["size"] = (double)fit.Size };
        foreach (var (name, zone) in Parts(fit))
        {
            json[name.ToLowerInvariant()] = new JsonObject
            {
                ["class"] = zone.Class,
                ["upper"] = Number((double)zone.Upper),
                ["lower"] = Number((double)zone.Lower),
                ["min"] = Number((double)zone.Min),
                ["max"] = Number((double)zone.Max),
                ["tolerance"] = Number((double)(zone.Upper - zone.Lower)),
            };
        }

        if (fit.Kind is not null)
            (json["clearance"], json["kind"]) = (Range((double?)fit.MinClearance, (double?)fit.MaxClearance), Word(fit.Kind));
        return json;
    }

    private static Report Of(Fit fit, Problem[] warnings)
    {
        var figures = new Figures(
            Math.Max(3, Parts(fit).SelectMany(part => (decimal[])[part.Zone.Min, part.Zone.Max, part.Zone.Upper]).Max(Places)));
        Column[] columns =
        [
            new("Part"), new("Class"), .. ((string[])["Upper", "Lower", "Min", "Max", "Tolerance"])
                .Select(heading => new Column(heading, IsFigures: true)),
        ];
        var table = new Table(
            columns, [.. Parts(fit).Select(part => Row(part.Name, part.Zone, figures))])
        { Caption = "Limits (mm)" };
        var diagram = new ZoneDiagram(
            $"The tolerance zones of {fit}", $"Ø{Text(fit.Size)}", BandOf(fit.Hole), BandOf(fit.Shaft), Gaps(fit))
        {
            Caption = "Tolerance zones",
        };
        return new Report(
            $"Ø{fit}",
            "Limits and fits to ISO 286-1:2010",
            [new Section("", [Banner(fit), .. Warning.All(warnings), table, diagram])]);
    }

    private static Banner Banner(Fit fit)
    {
        if (fit is not { MinClearance: { } least, MaxClearance: { } most })
        {
            var (name, zone) = Parts(fit).Single();
            return new Banner(
                Tone.Plain,
                name.ToUpperInvariant(),
                fit.ToString(),
                $"{Signed(zone.Upper)}/{Signed(zone.Lower)}, from {Text(zone.Min)} to {Text(zone.Max)} mm");
        }

        return new Banner(Tone.Plain, fit.Kind.ToString()!.ToUpperInvariant(), fit.ToString(), fit.Kind switch
        {
            FitKind.Clearance => $"clearance {Text(least)} .. {Text(most)} mm",
            FitKind.Interference => $"interference {Text(-most)} .. {Text(-least)} mm",
            _ => $"from an interference of {Text(-least)} mm to a clearance of {Text(most)} mm",
        });
    }

    private static Cell[] Row(string name, ToleranceZone zone, Figures figures)
    {
        return
        [
            name,
            zone.Class,
            Deviation(zone.Upper),
            Deviation(zone.Lower),
            Size(zone.Min),
            Size(zone.Max),
            Size(zone.Upper - zone.Lower),
        ];

        Cell Size(decimal value) => figures.Cell((double)value);

        Cell Deviation(decimal value) =>
            new(value == 0 ? "0" : (value > 0 ? "+" : "") + figures.Fixed((double)value), (double)value);
    }

    private static Band? BandOf(ToleranceZone? zone) => zone is null
        ? null
        : new Band(
            zone.Class,
            new((double)(1000 * zone.Lower), Signed(1000 * zone.Lower)),
            new((double)(1000 * zone.Upper), Signed(1000 * zone.Upper)));

    private static Gap[] Gaps(Fit fit)
    {
        return fit is { Hole: { } hole, Shaft: { } shaft }
            ? [Between(hole.Lower, shaft.Upper), Between(hole.Upper, shaft.Lower)]
            : [];

        static Gap Between(decimal hole, decimal shaft) =>
            new(
                $"{(hole >= shaft ? "clearance" : "interference")} {Text(1000 * Math.Abs(hole - shaft))} µm",
                (double)(1000 * hole),
                (double)(1000 * shaft));
    }

    private static IEnumerable<(string Name, ToleranceZone Zone)> Parts(Fit fit)
    {
        if (fit.Hole is not null)
            yield return ("Hole", fit.Hole);
        if (fit.Shaft is not null)
            yield return ("Shaft", fit.Shaft);
    }

    private static int Places(decimal value) =>
        Enumerable.Range(0, 12).FirstOrDefault(places => decimal.Round(value, places) == value, 12);

    private static string Text(decimal value) => Decimals.Text((double)value);

    private static string Signed(decimal value) => (value > 0 ? "+" : "") + Text(value);
}
