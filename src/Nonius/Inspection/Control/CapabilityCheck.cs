using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;

namespace Nonius.Inspection.Control;

/// <summary>Whether a process is capable, and what that verdict rests on.</summary>
internal sealed class CapabilityCheck
{
    /// <summary>What its doubts are about.</summary>
    public const string Subject = "capability";

    // Below 1 the process's own ±3σ crosses a limit, so no customer takes it; few ask for more than 1.67.
    private const double LeastOfAnyCpk = 1, HighestUsualCpk = 1.67;

    // The usual demands on Cpk are meant for a study of 100 parts or more, and allow for its sampling error.
    private const int FullStudy = 100;

    // One-sided 95 %.
    private const double Confidence = 1.645;

    // With a coarser step, most subgroups read alike and their ranges no longer measure σ.
    private const double CoarseStepInSds = 1.5;

    private readonly Subgroups data;
    private readonly ControlChart chart;
    private readonly ProcessRequirement required;

    public CapabilityCheck(Subgroups data, ControlChart chart, ProcessRequirement required, bool isStable)
    {
        this.data = data;
        this.chart = chart;
        this.required = required;
        IsStable = isStable;
        HasNaturalBound = MayBeBounded && (Magnitudes.AreNamedBy(data.Name) || Magnitudes.LookLike(data.Values));
        Within = chart.Capability(Binding);
        Overall = chart.Performance(Binding);

        // An unstable process is not capable, whatever these would say.
        Problem?[] doubts = isStable ? [BoundDoubt(), ShapeDoubt(), CountDoubt(), StepDoubt(), BaselineDoubt()] : [];
        Doubts = [.. doubts.OfType<Problem>().Select(doubt => doubt.About(Subject))];
    }

    public ProcessCapability Within { get; }

    public ProcessCapability Overall { get; }

    public bool IsStable { get; }

    /// <summary>Whether the lower limit is a zero that no value can cross, which the indices then leave out.</summary>
    public bool HasNaturalBound { get; }

    public double LeastCpk => required.LeastCpk ?? LeastOfAnyCpk;

    /// <summary>Null where no Cpk is asked for, and the process might meet one.</summary>
    public bool? IsCapable
    {
        get
        {
            if (!IsStable || !MeetsCpk)
                return false;
            return required.LeastCpk is null ? null : true;
        }
    }

    public bool MeetsCpk => Within.Actual >= LeastCpk;

    public IReadOnlyList<Problem> Doubts { get; }

    private bool MayBeBounded => !data.IsNormal && required.Limits is { Min: 0, Max: not null } && data.Values.Min() >= 0;

    private Limits UpperAlone => required.Limits with { Min = null };

    private Limits Binding => HasNaturalBound ? UpperAlone : required.Limits;

    private static string Index(double value) => Decimals.Brief(value, 3);

    private Problem? BoundDoubt()
    {
        if (!MayBeBounded || Magnitudes.AreNamedBy(data.Name))
            return null;

        double asLimit = chart.Capability(required.Limits).Actual, asBound = chart.Capability(UpperAlone).Actual;
        return asLimit >= LeastCpk || asBound < LeastCpk ? null : Problem.Doubt(
            DoubtKind.Distribution,
            $"Cpk is {Index(asLimit)} if values can fall below 0, and {Index(asBound)} if they cannot, as with a runout.",
            $"If they cannot, write --limits \"<= {Decimals.Text(required.Limits.High)}\"; "
                + "if they can, add --distribution normal.");
    }

    private Problem? ShapeDoubt()
    {
        if (data.IsNormal || chart.BaselineValues.Length < Normality.FewestValues)
            return null;

        double[] sizes = Resolution.Unrounded(chart.BaselineValues);
        bool isOfMagnitudes = (HasNaturalBound || required.Limits.Min is null) && Magnitudes.LookLike(chart.BaselineValues);
        if (!isOfMagnitudes && !Normality.IsRefuted(sizes))
            return null;

        var (low, high) = Tails.Index(sizes, Binding);
        double demanded = required.LeastCpk ?? Math.Min(Within.Actual, HighestUsualCpk);
        bool couldDiffer = MeetsCpk ? low < demanded : high >= LeastCpk;
        return !couldDiffer ? null : Problem.Doubt(
            DoubtKind.Distribution,
            $"The values are not normal, as Cpk assumes: their own tails suggest about {Index(low)} to {Index(high)}.",
            "Go by the lower figure, or add --distribution normal if the process is known to be so.");
    }

    // Bissell's interval (Applied Statistics 39, 1990).
    private Problem? CountDoubt()
    {
        int count = chart.BaselineValues.Length;
        if (count >= FullStudy || IsCapable is null)
            return null;

        double cpk = Within.Actual, freedom = Spreads.Freedom(chart.Kind, count, chart.Baseline);
        double margin = Confidence * Math.Sqrt((1.0 / (9 * count)) + (cpk * cpk / (2 * freedom)));
        return Math.Abs(cpk - LeastCpk) >= margin ? null : Problem.Doubt(
            DoubtKind.TooFew,
            $"{count} values cannot tell whether Cpk reaches {Decimals.Text(LeastCpk)}: it may be {Index(cpk - margin)} to "
                + $"{Index(cpk + margin)}.",
            $"Take the indices from {FullStudy} parts or more.");
    }

    private Problem? StepDoubt()
    {
        double step = Resolution.StepOf(chart.BaselineValues);
        if (IsCapable != true || step < CoarseStepInSds * chart.SdWithin)
            return null;

        // The mean may lie half a step nearer to the limit, and σ may be half a step.
        double distance = 3 * chart.SdWithin * Within.Actual;
        double least = (distance - (step / 2)) / (3 * Math.Max(chart.SdOverall, step / 2));
        return least >= LeastCpk ? null : Problem.Doubt(
            DoubtKind.Rounding,
            $"The values are read in steps of {Decimals.Brief(step, 3)}, too coarse to show their spread: "
                + $"Cpk may be {Index(least)}.",
            "Measure with a finer resolution.");
    }

    private Problem? BaselineDoubt()
    {
        if (!MeetsCpk || chart.Baseline == chart.Sizes.Length)
            return null;

        double ofAll = ControlChart.Of(data.Values, data.Sizes).Capability(Binding).Actual;
        return ofAll >= LeastCpk ? null : Problem.Doubt(
            DoubtKind.UnreadRow,
            $"The indices leave out the parts after the baseline. With them, Cpk is {Index(ofAll)}.",
            "Leave out --baseline.");
    }
}
