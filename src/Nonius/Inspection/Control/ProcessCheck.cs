using Nonius.Diagnostics;
using Nonius.Numerics;

namespace Nonius.Inspection.Control;

/// <summary>The verdict on measured parts: their process is stable and, with limits, capable, and none lies outside.</summary>
internal sealed class ProcessCheck
{
    private const int UsualSubgroups = 20;
    private const double SuspectNormality = 0.05;

    // By chance, so many values stand in order once in 20,000 series.
    private const int FewestToLookSorted = 8;

    public ProcessCheck(Subgroups data, int? baseline, ProcessRequirement? required, CancellationToken cancellation)
    {
        Data = data;
        Required = required;
        Chart = ControlChart.Of(data.Values, data.Sizes, baseline);
        (Change, var tailDoubt) = FindChange(data, cancellation);
        NormalityP = Normality.P(Chart.BaselineValues);
        cancellation.ThrowIfCancellationRequested();
        if (required is not null)
        {
            Capability = new CapabilityCheck(data, Chart, required, isStable: Change is null);
            Outside = data.Values.Count(value => !required.Limits.Hold(value, value));
        }

        Problem?[] doubts = [OrderDoubt(), tailDoubt, .. Capability?.Doubts ?? []];
        Warnings = [.. data.Warnings, .. doubts.OfType<Problem>(), .. Cautions().AsWarnings()];
    }

    public Subgroups Data { get; }

    /// <summary>Null without limits, as are <see cref="Capability"/> and <see cref="Outside"/>.</summary>
    public ProcessRequirement? Required { get; }

    public ControlChart Chart { get; }

    /// <summary>Null for a stable process, whose chart may still have signals.</summary>
    public ProcessChange? Change { get; }

    public CapabilityCheck? Capability { get; }

    /// <summary>How many values lie outside the limits, in the baseline or after it.</summary>
    public int? Outside { get; }

    public double? NormalityP { get; }

    public IReadOnlyList<Problem> Warnings { get; }

    public bool Passes => Change is null && Capability?.IsCapable != false && Outside is null or 0;

    /// <summary>The first subgroup of the commonest size, whose control limits are those quoted.</summary>
    public int UsualSubgroup =>
        Array.IndexOf(Chart.Sizes, Chart.Sizes.CountBy(size => size).MaxBy(each => (each.Value, each.Key)).Key);

    // The long tail of a skewed process looks like wild parts or a wider spread. A change that ranks do not show may be
    // only that.
    private static (ProcessChange? Change, Problem? Doubt) FindChange(Subgroups data, CancellationToken cancellation)
    {
        var change = Stability.FindChange(data.Values, data.Sizes, cancellation);
        if (change is null || data.IsNormal || !Normality.IsSkewed(data.Values))
            return (change, null);
        if (Stability.FindChange(Normality.Scores(data.Values), data.Sizes, cancellation) is not null)
            return (change, null);

        return (null, Problem.Doubt(
            DoubtKind.Distribution,
            "The values are skewed. The chart's signals may be their long tail, or a change of the process.",
            "Look for a cause at the signals; add --distribution normal if the process should not be skewed.").About(data.Name));
    }

    private Problem? OrderDoubt()
    {
        var steps = Data.Values.Zip(Data.Values.Skip(1), (value, next) => next - value);
        bool isSorted = steps.All(step => step >= 0) || steps.All(step => step <= 0);
        return !isSorted || Data.Values.Length < FewestToLookSorted || Change is null ? null : Problem.Doubt(
            DoubtKind.Layout,
            "The values seem sorted by size. Then the charts and Cpk mean nothing, and only Ppk holds.",
            "Put the rows in the order of making.");
    }

    private IEnumerable<string> Cautions()
    {
        if (Chart.Baseline < UsualSubgroups)
            yield return $"The limits and indices rest on only {Chart.Baseline} points of the chart; 20 to 25 are usual.";
        if (Chart.Sizes.Min() < Chart.Sizes.Max())
        {
            yield return $"Subgroups have {Chart.Sizes.Min()} to {Chart.Sizes.Max()} values, and each is judged by the limits "
                + $"for its size. Those quoted are for {Chart.Sizes[UsualSubgroup]}.";
        }

        if (NormalityP is < SuspectNormality and var p)
        {
            string chance = p < 0.001 ? "< 0.001" : $"= {Decimals.Brief(p, 2)}";
            yield return $"The values do not look normal (Anderson-Darling p {chance}), "
                + "so indices and expected ppm may mislead. Drift and a coarse resolution also cause this.";
        }

        if (Capability is { HasNaturalBound: true })
            yield return "0 is taken as a bound that no value can cross, so the indices and ppm are for the upper limit alone.";
        if (Capability is { IsCapable: true } capable && capable.Overall.Actual < capable.LeastCpk)
            yield return "Ppk is below the least Cpk. The difference is within chance, but the process has nothing to spare.";
        if (Outside == Data.Values.Length)
            yield return "Every value is outside the limits. Check the column and the units.";
    }
}
