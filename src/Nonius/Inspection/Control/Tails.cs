using Nonius.Notation;

namespace Nonius.Inspection.Control;

/// <summary>
/// Cpk by percentiles (ISO 22514-2), with no distribution fitted: each tail goes on from the outer fifth of the values as an
/// exponential one would. It is too rough to report as an index, but tells whether the shape could change a verdict.
/// </summary>
internal static class Tails
{
    private const double OuterShare = 0.2, BeyondThreeSigma = 0.00135;

    /// <summary>The index with the tails one standard error longer than they seem, and one shorter.</summary>
    public static (double Low, double High) Index(double[] sorted, Limits limits)
    {
        int outer = Math.Max(1, (int)(OuterShare * sorted.Length));
        double median = (sorted[sorted.Length / 2] + sorted[(sorted.Length - 1) / 2]) / 2;
        double bottom = sorted[outer], top = sorted[^(outer + 1)];
        double below = bottom - sorted[..outer].Average(), above = sorted[^outer..].Average() - top;
        double decays = Math.Log((double)outer / sorted.Length / BeyondThreeSigma), error = 1 / Math.Sqrt(outer);
        return (With(decays * (1 + error)), With(decays * (1 - error)));

        double With(double reach) => Math.Min(
            (median - limits.Low) / (median - bottom + (reach * below)),
            (limits.High - median) / (top - median + (reach * above)));
    }
}
