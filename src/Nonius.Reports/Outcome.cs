using System.Text.Json.Nodes;
using Nonius.Analysis;
using Nonius.Diagnostics;
using Nonius.Reports.Documents;
using Nonius.Reports.Json;

namespace Nonius.Reports;

/// <summary>What a command found, ready to be shown in either form. Each is built only if it is asked for.</summary>
/// <param name="Draft">The report, before the doubts are set beside its conclusions.</param>
/// <param name="Fields">The command's own fields of the JSON.</param>
/// <param name="Warnings">With the doubts among them.</param>
internal sealed record Outcome(Func<Report> Draft, Func<JsonObject> Fields, IReadOnlyList<Problem> Warnings)
{
    /// <summary>Whether nothing that was judged failed; null where nothing was.</summary>
    public bool? Passes { get; init; }

    /// <summary>Whether a pass could not be shown, as where a worst case is not proven.</summary>
    public bool IsUnproven { get; init; }

    /// <summary>Every command's verdict comes from here, so that none can pass with a doubt.</summary>
    public Verdict? Verdict => Passes switch
    {
        null => null,
        false => Nonius.Analysis.Verdict.Fail,
        true when IsUnproven || Warnings.Any(warning => warning.IsDoubt) => Nonius.Analysis.Verdict.Unproven,
        true => Nonius.Analysis.Verdict.Pass,
    };

    public Report Report() => DoubtfulConclusions.Mark(Draft(), Warnings.Merged().Doubts());

    public JsonObject Json()
    {
        var warnings = Warnings.Merged();
        var json = Fields();
        json["verdict"] = JsonText.Word(Verdict);
        json["doubts"] = JsonText.List(
            warnings.Doubts(), doubt => new JsonObject { ["code"] = doubt.Code, ["message"] = doubt.ToString() });
        json["warnings"] = JsonText.List(warnings, warning => warning.ToString());
        return json;
    }
}
