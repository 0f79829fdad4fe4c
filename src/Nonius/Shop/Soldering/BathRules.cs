using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;

namespace Nonius.Shop.Soldering;

/// <summary>The rules on a bath's make-up and temperature.</summary>
internal static class BathRules
{
    private static readonly string[] Impurities = ["Cu", "Au", "Cd", "Zn", "Al", "Sb", "Fe", "As", "Bi", "Ag", "Ni", "Pd"];
    private static readonly string[] Summed = ["Cu", "Au", "Cd", "Zn", "Al"];

    /// <summary>Gives the share of the bath to replace with pure alloy; 0 where its make-up passes.</summary>
    public static double Check(Readings file, Solder? solder, string? process, Findings findings)
    {
        var bath = file.Section("bath", "temperature", "use", "fine-pitch", "tin", "impurities");
        double share = CheckMakeUp(bath, solder, findings);

        findings.Subject = "Temperature";
        var heat = bath.Figure("temperature", "°C");
        findings.Check("Bath", heat, "bath.temperature", "°C");
        findings.Check(
            "Swing of the bath", heat is { Tolerance: > 0 } ? Readings.Between(heat.Lower, heat.Upper) : null, "bath.swing", "K");
        if (process is "dip" or "wave")
            findings.Check($"Bath, for {process} soldering", heat, $"{process}.temperature", "°C");
        else if (process is null && Array.Exists(["dip", "wave"], one => findings.Breaks(heat, $"{one}.temperature", "°C")))
            findings.Unjudged("Bath, for dip or wave soldering", "the 'process'");
        var deviation = file.Section("reflow", "deviation").Figure("deviation", "K", mayBeNegative: true);
        if (process is null or "reflow" || deviation is not null)
            findings.Check("Reflow, less its profile", deviation, "reflow.deviation", "K");
        return share;
    }

    private static double CheckMakeUp(Readings bath, Solder? solder, Findings findings)
    {
        findings.Subject = "Bath";
        string? stated = bath.Word("use", "assembly", "tinning");
        string use = stated ?? "assembly";
        var analysis = bath.Section("impurities", Impurities);
        var shares = Impurities.ToDictionary(metal => metal, metal => analysis.Figure(metal, "%"));
        var foreign = Impurities.Where(metal => solder?.MakeUp.ContainsKey(metal) != true).ToList();
        if (solder is not null && !solder.MakeUp.ContainsKey("Pb") && shares.Values.Any(share => share is not null))
            findings.Warnings.Add($"{solder.Name} is free of lead, but the limits on impurities are those of a tin-lead bath.");

        List<Finding> checks = [.. foreign.Select(metal => findings.Check(metal, shares[metal], $"{use}.{metal}", "%"))];
        if (use == "assembly")
        {
            // Where some are not measured, the sum can fail but not pass.
            var parts = Summed.Intersect(foreign).Select(metal => shares[metal]).ToList();
            var sum = Readings.Between(parts.Sum(part => part?.Min ?? 0), parts.Sum(part => part?.Max ?? 0));
            bool isSettled = !parts.Contains(null) || sum.Max > findings.Rules["assembly.sum"].In(Readings.UnitOf("%")).High;
            checks.Add(
                findings.Check(string.Join(" + ", Summed.Intersect(foreign)), isSettled ? sum : null, "assembly.sum", "%"));
        }

        bool suitsTinning = !foreign.Exists(metal => findings.Breaks(shares[metal], $"tinning.{metal}", "%"));
        if (stated is null && suitsTinning && checks.Exists(check => check.Standing == Standing.Fail))
        {
            findings.Warnings.Add(Problem.Doubt(
                DoubtKind.Unstated,
                "The bath was held to the limits for assembly, and keeps those for tinning.",
                "Give its 'use'."));
        }

        if (bath.Flag("fine-pitch") == true && use == "tinning" && foreign.Contains("Cu"))
            findings.Check("Cu, advised for fine pitch", shares["Cu"], "tinning.fine-pitch-Cu", "%", isAdvice: true);

        var tin = bath.Figure("tin", "%");
        double own = solder?.MakeUp.GetValueOrDefault("Sn") ?? 0;
        Size? excess = tin is null ? null : Readings.Between(Decimals.Sum(tin.Min, -own), Decimals.Sum(tin.Max, -own));
        if (tin is not null && solder is null)
            findings.Unjudged("Tin", "the 'solder'");
        checks.Add(findings.Check("Tin, less the alloy's", excess, solder is null ? null : "bath.tin", "%"));

        // Pure alloy dilutes each excess in proportion.
        return checks.Where(check => check.Standing == Standing.Fail)
            .Select(check => -check.Margin!.Value / Math.Max(check.Value!.Max, -check.Value.Min)).DefaultIfEmpty().Max();
    }
}
