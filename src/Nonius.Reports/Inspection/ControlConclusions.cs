using Nonius.Inspection.Control;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Reports.Documents;

namespace Nonius.Reports.Inspection;

/// <summary>The first lines of a control chart's report.</summary>
internal static class ControlConclusions
{
    /// <summary>Those that fail come first.</summary>
    public static IEnumerable<Banner> Of(ProcessCheck check)
    {
        List<Banner> banners = [Stability(check)];
        if (check is { Capability: { } capability, Required: { } required })
            banners.AddRange(Capability(capability), Parts(check, required.Limits));
        return banners.OrderByDescending(banner => banner.Tone == Tone.Bad);
    }

    private static Banner Stability(ProcessCheck check)
    {
        int marked = check.Chart.Signals.DistinctBy(signal => signal.Index).Count();
        string points = $"{Figures.Count(check.Chart.Sizes.Length)} points";
        string signals = marked == 0 ? $"no signal at {points}" : $"signals at {Figures.Count(marked)} of {points}";
        if (check.Change is { } change)
            return Banner.Of(false, check.Data.Name, $"out of control: {signals}; {Describe(change, check.Data)}");
        return Banner.Of(true, check.Data.Name, $"in control: {signals}{(marked == 0 ? "" : ", which chance can explain")}");
    }

    private static string Describe(ProcessChange change, Subgroups data)
    {
        string where = change.First == change.Last
            ? $"at {data.Label(change.First)}"
            : $"from {data.Label(change.First)} to {data.Label(change.Last)}";
        return change.Kind switch
        {
            ChangeKind.Higher => $"the level is higher {where}",
            ChangeKind.Lower => $"the level is lower {where}",
            ChangeKind.Wider => $"the spread is wider {where}",
            ChangeKind.Wandering => "the level wanders more than the short-term spread explains",
            _ => "neighbouring values differ more than distant ones, as if from several sources",
        };
    }

    private static Banner Capability(CapabilityCheck check)
    {
        string cpk = $"Cpk {new Figures(3).Telling(check.Within.Actual, check.LeastCpk).Fixed(check.Within.Actual)}";
        string ppk = $"Ppk {new Figures(3).Fixed(check.Overall.Actual)}", least = Figures.Significant(check.LeastCpk);
        string reason = check switch
        {
            { IsStable: false } => $"not capable, since it is not stable: {ppk}; {cpk} holds only for the short term",
            { IsCapable: false } => $"not capable: {cpk}, against {least}; {ppk}",
            { IsCapable: true } => $"capable: {cpk}, against {least}; {ppk}",
            _ => $"{cpk}; {ppk}",
        };

        // A doubt holds back the verdict even where no Cpk is asked for, and then this line must say so.
        return Banner.Of(check.IsCapable ?? (check.Doubts.Count > 0 ? true : null), CapabilityCheck.Subject, reason);
    }

    private static Banner Parts(ProcessCheck check, Limits limits) => Banner.Of(
        check.Outside == 0,
        "parts",
        $"{Figures.Count(check.Outside ?? 0)} of {Figures.Count(check.Data.Values.Length)} outside "
            + Figures.WithUnit(Figures.Limits(limits), check.Data.Unit ?? Unit.One));
}
