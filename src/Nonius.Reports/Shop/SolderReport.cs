using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Reports.Documents;
using Nonius.Shop.Soldering;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Shop;

internal sealed class SolderReport(SolderAudit audit)
{
    private readonly List<Finding> failed = [.. audit.Findings.Where(finding => finding.Standing == Standing.Fail)];
    private readonly List<Finding> judged = [.. audit.Findings.Where(finding => finding.Standing != Standing.NotChecked)];

    public Outcome Outcome() => new(Report, Json, audit.Warnings) { Passes = audit.Passes };

    private static string Spell(Standing standing) =>
        standing == Standing.NotChecked ? "not checked" : standing.ToString().ToLowerInvariant();

    private static JsonObject Json(Finding finding) => new()
    {
        ["subject"] = finding.Subject,
        ["rule"] = finding.Rule,
        ["verdict"] = Spell(finding.Standing),
        ["unit"] = finding.Unit,
        ["value"] = finding.Value is { } value ? Range(value.Min, value.Max) : null,
        ["limits"] = finding.Limits is { } limits ? Range(limits.Min, limits.Max) : null,
        ["margin"] = Number(finding.Margin),
        ["found"] = Found(finding).Text,
        ["wanted"] = Wanted(finding),
    };

    private static Cell Found(Finding finding) => finding.Value switch
    {
        null => finding.Words.Found,
        { Tolerance: 0 } value => Figures.SignificantCell(value.Min, 6),
        var value => $"{Figures.Significant(value.Min, 6)} .. {Figures.Significant(value.Max, 6)}",
    };

    private static string Wanted(Finding finding) => finding.Limits is not { } limits ? finding.Words.Wanted
        : finding.IsStrict ? Figures.Limits(limits).Replace('≤', '<').Replace('≥', '>')
        : Figures.Limits(limits);

    private static Cell[] Row(Finding finding) =>
    [
        finding.Subject,
        finding.Rule,
        Found(finding),
        Wanted(finding),
        finding.Margin is { } margin ? Figures.SignificantCell(margin) : "",
        finding.Unit,
        new(
            Spell(finding.Standing),
            Tone: finding.Standing switch { Standing.Pass => Tone.Good, Standing.Fail => Tone.Bad, _ => Tone.Warning }),
    ];

    private static Cell[] Row(SolderStep step) =>
    [
        step.Name, step.Solder is { } solder
            ? $"{solder.Name} ({Figures.Significant(solder.Liquidus)} °C)"
            : new Cell("none serves", Tone: Tone.Bad),
        step.Flux?.Name ?? "",
        step.Temperature is { } heat ? Figures.SignificantCell(heat) : "",
        string.Join(", ", step.Others.Select(other => other.Name)),
    ];

    private JsonObject Json() => new()
    {
        ["title"] = audit.Title,
        ["class"] = audit.Class,
        ["source"] = audit.Source,
        ["rules"] = List(audit.Findings, Json),
        ["replace"] = Number(audit.ShareToReplace),
        ["steps"] = List(audit.Steps, step => new JsonObject
        {
            ["name"] = step.Name,
            ["solder"] = step.Solder?.Name,
            ["flux"] = step.Flux?.Name,
            ["temperature"] = Number(step.Temperature),
            ["others"] = List(step.Others, other => other.Name),
        }),
    };

    private Report Report()
    {
        var skipped = audit.Findings.Except(judged).ToList();
        string counts = $"of {judged.Count} checked, with {skipped.Count} not checked";
        string broken = Wording.List(failed.Select(finding => $"{finding.Subject}: {finding.Rule}"));
        List<Block> summary =
        [
            failed.Count > 0 ? Banner.Of(false, "rules", $"{failed.Count} broken {counts}. {broken}")
            : judged.Count > 0 ? Banner.Of(true, "rules", $"none broken {counts}")
            : new Banner(Tone.Warning, "NO DATA", "rules", "none has both a reading and a limit"),
            .. Warning.All(audit.Warnings),
        ];
        if (audit.ShareToReplace > 0)
            summary.Add(
                new Paragraph(
                    $"Replace at least {Math.Ceiling(Math.Round(100 * audit.ShareToReplace, 9))} % of the bath with pure alloy.",
                    Tone.Bad));

        Column[] rules =
        [
            new("Subject"),
            new("Rule"),
            Column.OfFigures("Found"),
            Column.OfFigures("Limit"),
            Column.OfFigures("Margin"),
            new("Unit"),
            new(""),
        ];
        Column[] steps = [new("Step"), new("Solder"), new("Flux"), Column.OfFigures("At (°C)"), new("Others that serve")];
        var unseen = skipped.GroupBy(finding => finding.Subject, finding => finding.Rule)
            .Select(group => (group.Key, (Cell)string.Join("; ", group)));
        return new Report(
            audit.Title,
            audit.Class is null ? "Soldering audit" : $"Soldering audit, class {audit.Class}",
            [
                new Section("", summary),
                new Section("Solder and flux", audit.Steps.Count == 0 ? [] : [new Table(steps, [.. audit.Steps.Select(Row)])]),
                new Section("Rules", judged.Count == 0 ? [] : [new Table(rules, [.. judged.Select(Row)])]),
                new Section("Not checked, for want of data", skipped.Count == 0 ? [] : [new Facts([.. unseen])]),
                new Section("", [new Paragraph($"Limits: {audit.Source}.", Tone.Quiet)]),
            ]);
    }
}
