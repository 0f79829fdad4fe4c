using System.Text.Json.Nodes;
using Nonius.Inspection.Planning;
using static Nonius.Reports.Inspection.RiskParts;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Inspection;

internal static class InspectionJson
{
    public static JsonObject Of(InspectionPlan plan) => new()
    {
        ["unit"] = "mm",
        ["maxFalseAccept"] = Number(plan.Target),
        ["room"] = new JsonObject
        {
            ["offset"] = Number(plan.Room.Offset),
            ["swing"] = Number(plan.Room.Swing),
            ["partExpansion"] = Number(plan.Room.Part),
            ["gaugeExpansion"] = Number(plan.Room.Gauge),
            ["regime"] = Number(plan.Room.Regime),
        },
        ["sizes"] = List(plan.Sizes, Of),
    };

    private static JsonObject Of(SizePlan plan)
    {
        var (size, risk, final) = (plan.Drawn.Size, plan.Acceptance.Risk, plan.Guarded ?? plan.Acceptance);
        return new()
        {
            ["name"] = plan.Drawn.Name,
            ["feature"] = Word<Feature>(plan.Feature),
            ["nominal"] = Number(size.Nominal),
            ["limits"] = Range(size.Min, size.Max),
            ["tolerance"] = Number(size.Tolerance),
            ["grade"] = plan.Permissible.Grade,
            ["permissibleError"] = Number(plan.Permissible.Limit),
            ["instruments"] = List(plan.Instruments, instrument => Of(plan, instrument)),
            ["bareInstruments"] = List(plan.BareInstruments, instrument => Of(plan, instrument)),
            ["material"] = plan.Drawn.Material?.Name,
            ["partExpansion"] = Number(plan.Room.Part),
            ["thermalError"] = Number(plan.ThermalError),
            ["largestRoomOffset"] = Number(plan.LargestOffset ?? 0),
            ["process"] = ProcessJson(plan.Drawn.Process),
            ["gaugeSd"] = Number(plan.Acceptance.Error.Sd),
            ["falseAccept"] = Number(risk.FalseAccept),
            ["falseReject"] = Number(risk.FalseReject),
            ["worstCase"] = WorstJson(plan.Worst),
            ["accept"] = Range(final.Accept.Min, final.Accept.Max),
            ["guarded"] = plan.Guarded is null ? null : new JsonObject
            {
                ["guardBand"] = Number(final.GuardBand),
                ["falseAccept"] = Number(final.Risk.FalseAccept),
                ["falseReject"] = Number(final.Risk.FalseReject),
            },
        };
    }

    private static JsonObject Of(SizePlan plan, Instrument instrument) => new()
    {
        ["id"] = instrument.Id,
        ["name"] = instrument.Name,
        ["error"] = Number(instrument.Error),
        ["errorBasis"] = instrument.IsWhole ? "measurement" : "instrument",
        ["finerThanNeeded"] = plan.IsFinerThanNeeded(instrument),
        ["source"] = instrument.Source,
        ["status"] = instrument.Status,
        ["note"] = instrument.Note,
    };
}
