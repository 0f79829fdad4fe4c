using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Editing;
using Nonius.Files;
using Nonius.Reports;
using Nonius.Reports.Documents;
using Nonius.Reports.Html;
using Nonius.Reports.Json;
using Nonius.Reports.Synthesis;
using Nonius.Reports.Workbook;
using Nonius.Studies;

namespace Nonius.Web;

/// <summary>One call from the page. Its <paramref name="body"/> is the JSON sent, or the query of a GET.</summary>
internal sealed class Request(JsonObject body, Sandbox files, CancellationToken cancellation)
{
    private const long MostTrials = 10_000_000;

    private readonly List<Problem> warnings = [];

    public JsonObject Body => body;

    public Sandbox Files => files;

    /// <summary>Set when the page gives up on the call, or its time runs out.</summary>
    public CancellationToken Cancellation => cancellation;

    public int Status { get; set; } = 200;

    /// <summary>A file to send in place of JSON.</summary>
    public (byte[] Content, string Type)? Download { get; private set; }

    public static string TextOf(JsonNode? node, string what) => node is JsonValue value && value.TryGetValue(out string? text)
        ? text
        : throw new InputException($"The request needs '{what}' as text.");

    public string Text(string key) => TextOf(body[key], key);

    public string[] Texts(string key) => [.. (body[key] as JsonArray ?? []).Select(item => TextOf(item, key))];

    public string? Optional(string key) => body[key] is null ? null : Text(key);

    public bool Flag(string key) => body[key]?.GetValueKind() == JsonValueKind.True;

    public int Whole(string key) => body[key] is JsonValue value && value.TryGetValue(out int whole)
        ? whole
        : throw new InputException($"The request needs '{key}' as a whole number.");

    public double Number(string key) => body[key] is JsonValue value && value.TryGetValue(out double number)
        && double.IsFinite(number)
        ? number
        : throw new InputException($"The request needs '{key}' as a number.");

    public T Choice<T>(string key)
        where T : struct, Enum =>
        Enum.GetValues<T>().ToDictionary(member => AllocationJson.Spelling(member)).TryGetValue(Text(key), out var chosen)
            ? chosen
            : throw new InputException($"Unknown {key} {Wording.Quote(Text(key))}.");

    /// <summary>The study whose name and text were sent. The files that it names are sought beside that name.</summary>
    public Study Study()
    {
        files.Hold(Text("name"), Encoding.UTF8.GetBytes(Text("text")));
        return Studies.Study.Load(Text("name"));
    }

    /// <summary>An editor of a text, which stands for the study whose name was sent.</summary>
    public StudyEditor Editor(string text, string? chain = null) =>
        new(Text("name"), text, Path.GetDirectoryName(Text("name")) ?? "") { ChosenChain = chain };

    /// <summary>A new text for the study, with the line ends of the one that was sent.</summary>
    public string WithOwnLineEnds(string text)
    {
        string end = Text("text").Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        return text.Replace("\r", "", StringComparison.Ordinal).Replace("\n", end, StringComparison.Ordinal);
    }

    /// <summary>Adds a warning of the workbench's own, which heads the report.</summary>
    public void Warn(string message) => warnings.Add(message);

    /// <summary>The study's own, cut down to what a live report can wait for.</summary>
    public AnalysisSettings Settings(Study study)
    {
        var settings = study.Settings;
        if (settings is { Trials: <= MostTrials, Precision: null })
            return settings;

        Warn("The workbench runs at most 10,000,000 trials, and to no set precision. For more, use 'nonius analyze'.");
        return settings with { Trials = Math.Min(settings.Trials, MostTrials), Precision = null };
    }

    /// <summary>The report and the JSON of an outcome; or its report as a file, where a format is asked for.</summary>
    public JsonObject Answer(Outcome outcome)
    {
        var report = outcome.Report();
        if (warnings.Count > 0)
            report = report with { Sections = [new("", [.. Warning.All(warnings)]), .. report.Sections] };
        if (body["format"] is not null)
        {
            Download = Text("format") == "xlsx"
                ? (WorkbookRenderer.Render(report), "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
                : (Encoding.UTF8.GetBytes(HtmlRenderer.Render(report)), "text/html; charset=utf-8");
            return [];
        }

        var json = (outcome with { Warnings = [.. warnings, .. outcome.Warnings] }).Json();
        return new JsonObject
        {
            ["html"] = HtmlRenderer.Body(report),
            ["json"] = json,
            ["read"] = JsonText.Map(files.FilesRead, file => file.Key, file => file.Value),
        };
    }
}
