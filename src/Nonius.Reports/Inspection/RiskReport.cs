using System.Text.Json.Nodes;
using Nonius.Inspection;
using Nonius.Inspection.Risks;
using Nonius.Reports.Documents;
using static Nonius.Reports.Inspection.RiskParts;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

internal sealed class RiskReport(RiskAnswer answer)
{
    private readonly Acceptance acceptance = answer.Acceptance;
    private readonly DecisionRisk risk = answer.Acceptance.Risk;
    private readonly WorstRisk worst = answer.Acceptance.Worst();
    private readonly double excess = answer.Acceptance.Excess(), worstExcess = answer.Acceptance.WorstExcess();

    public Outcome Outcome() => new(Report, Json, answer.Warnings) { Passes = answer.IsAccepted };

    private JsonObject Json()
    {
        var worstCase = WorstJson(worst);
        worstCase["excess"] = Number(worstExcess);
        return new()
        {
            ["unit"] = answer.Unit.Symbol,
            ["falseAccept"] = Number(risk.FalseAccept),
            ["falseReject"] = Number(risk.FalseReject),
            ["trueAccept"] = Number(risk.TrueAccept),
            ["trueReject"] = Number(risk.TrueReject),
            ["limits"] = Range(acceptance.Limits.Min, acceptance.Limits.Max),
            ["accept"] = Range(acceptance.Accept.Min, acceptance.Accept.Max),
            ["guardBand"] = Number(acceptance.GuardBand),
            ["excess"] = Number(excess),
            ["process"] = ProcessJson(acceptance.Process),
            ["worstCase"] = worstCase,
            ["reading"] = answer.Reading is not { } reading ? null : new JsonObject
            {
                ["value"] = Number(reading),
                ["verdict"] = answer.IsAccepted == true ? "pass" : "fail",
                ["outside"] = Number(acceptance.OutsideAt(reading)),
                ["outsideByGauge"] = Number(acceptance.OutsideByGaugeAt(reading)),
            },
        };
    }

    private Report Report()
    {
        string accepted = Figures.WithUnit(AcceptText(acceptance), answer.Unit);
        List<Banner> banners =
        [
            Banner.Of(
                null,
                "risk",
                $"accepting {accepted}, {Share(risk.FalseAccept)} of all parts are wrongly accepted and "
                    + $"{Share(risk.FalseReject)} wrongly rejected"),
        ];
        if (answer.Reading is { } read)
        {
            string decision = answer.IsAccepted == true ? "accepted" : "rejected";
            banners.Add(Banner.Of(answer.IsAccepted, RiskCautions.OfReading, $"{Size(read, 12)} is {decision}"));
        }

        var decisions = new Table(
            [new("Parts"), Column.OfFigures("Accepted"), Column.OfFigures("Rejected")],
            [
                ["inside the limits", ShareCell(risk.TrueAccept), ShareCell(risk.FalseReject) with { Tone = Tone.Warning }],
                ["outside the limits", ShareCell(risk.FalseAccept) with { Tone = Tone.Bad }, ShareCell(risk.TrueReject)],
            ]);
        var atWorst = new Facts(
        [
            ("False accept", $"{Share(worst.FalseAccept)}, at σ {Size(worst.FalseAcceptSd, 3)}"),
            ("False reject", $"{Share(worst.FalseReject)}, at σ {Size(worst.FalseRejectSd, 3)}"),
            ("Excess c", Size(worstExcess, 3)),
        ]);
        return new Report(
            "Risk of wrong decisions",
            "Each part is accepted or rejected on one reading",
            [
                new Section("", [.. banners, .. Warning.All(answer.Warnings), decisions, Given()]),
                new Section("One reading", answer.Reading is { } reading ? [OneReading(reading)] : []),
                new Section("At the worst spread of the process", [atWorst]),
                new Section("Guard band", [Plot(acceptance, answer.Unit) with { IsDetail = true }]),
            ]);
    }

    private Facts Given()
    {
        var error = acceptance.Error;
        string target = answer.Target is { } share ? $" for at most {Share(share)} false accepts" : "";
        return new Facts(
        [
            ("Limits", Figures.WithUnit(Figures.Limits(acceptance.Limits), answer.Unit)),
            ("Process", ProcessText(acceptance.Process, answer.Unit)),
            (
                "Gauge",
                $"{(error.IsUniform ? "uniform" : "normal")}, σ "
                    + $"{Size(error.Sd)}{(error.Bias == 0 ? "" : $", bias {Size(error.Bias)}")}"),
            ("Guard band", acceptance.GuardBand switch
            {
                null => "as the acceptance limits give it",
                0 => answer.Target is null ? "none" : $"none is needed{target}",
                { } band => Size(band, 5) + target,
            }),
            ("Excess c", $"{Size(excess, 3)}: at most {Share(Acceptance.ExcessShare)} of all parts are accepted further outside"),
        ]);
    }

    private Facts OneReading(double reading) => new(
    [
        (
            "Chance that it is outside",
            acceptance.OutsideAt(reading) is { } chance ? ShareCell(chance) : "this process gives no such reading"),
        ("The same, by the gauge alone", ShareCell(acceptance.OutsideByGaugeAt(reading))),
    ]);

    private string Size(double value, int digits = 4) => Figures.WithUnit(Figures.Significant(value, digits), answer.Unit);
}
