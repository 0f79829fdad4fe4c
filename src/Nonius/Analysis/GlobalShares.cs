using Nonius.Tapes;

namespace Nonius.Analysis;

/// <summary>
/// Shares of the worst case and of the variance that hold for any formula. Slopes at the means say nothing of an input that
/// acts through another, as a hole does through its pin's float, or of one that lies at a turning point.
/// </summary>
internal static class GlobalShares
{
    /// <summary>Enough for shares good to about half a per cent.</summary>
    public const long Trials = 200_000;

    // First-order figures that are this far from the true ones mislead.
    private const double WidthSlack = 0.2, SdSlack = 0.15, ShareSlack = 0.1;

    // A share under the first of these reads as none; one over the second is worth knowing.
    private const double Unseen = 0.001, Felt = 0.02;

    /// <summary>Whether the shares by slopes mislead.</summary>
    /// <param name="atMeans">The slopes.</param>
    /// <param name="simulated">The true scatter.</param>
    /// <param name="worst">The true range; null along a sweep, where it is over all positions.</param>
    /// <param name="tape">The result.</param>
    public static bool AreNeeded(Linearisation atMeans, MonteCarlo simulated, WorstCase? worst, Tape tape)
    {
        if (!(simulated.Sd > 0) || simulated.Undefined > 0)
            return false;

        bool hasVariance = atMeans.Terms.All(term => term.Input.Distribution is not Sampling.StudentT);
        double chance = 3 / Math.Sqrt(simulated.Trials);
        if (hasVariance && !(Math.Abs((Math.Sqrt(atMeans.Variance) / simulated.Sd) - 1) <= SdSlack + chance))
            return true;

        // An uncertainty budget has no limits but ±3·sd, so its worst case says nothing of its slopes.
        if (atMeans.Terms.Any(term => term.Input.Definition is { Value: Notation.ExactValue, Scatter.Sd: not null }))
            return false;

        var widths = atMeans.Terms.ToDictionary(term => term.Input.Id, Linearisation.Width);
        double linear = widths.Values.Sum();
        if (worst is null || OfWorstCase(atMeans, worst, tape, widths) is not { } shares)
            return false;

        return Math.Abs((linear / (worst.Max - worst.Min)) - 1) > WidthSlack || shares.Any(Differs);

        bool Differs(KeyValuePair<int, double> share)
        {
            double firstOrder = widths[share.Key] / linear;
            return Math.Abs(share.Value - firstOrder) > ShareSlack || (firstOrder < Unseen && share.Value > Felt);
        }
    }

    /// <summary>
    /// By input id: what each adds to the range. Both extremes are walked back to the nominal sizes, one input at a time and
    /// the least important first, as in a stack-up by hand. For a linear result this is |s|·T. Null if there is no range.
    /// </summary>
    public static Dictionary<int, double>? OfWorstCase(
        Linearisation atMeans, WorstCase worst, Tape tape, IReadOnlyDictionary<int, double> importance)
    {
        double whole = worst.Max - worst.Min;
        if (worst is not { MinAt: not null, MaxAt: not null, Corners: [var lowest, var highest, ..] } || !(whole > 0))
            return null;

        double[] low = [.. lowest], high = [.. highest];
        double width = whole;
        Dictionary<int, double> parts = [];
        foreach (var (slot, (input, _)) in atMeans.Terms.Index().OrderBy(one => importance[one.Item.Input.Id]))
        {
            low[slot] = high[slot] = Math.Clamp(input.Size.Nominal, input.Size.Min, input.Size.Max);
            double left = Math.Clamp(tape.At(high)[0] - tape.At(low)[0], 0, width);
            parts[input.Id] = (width - left) / whole;
            width = left;
        }

        return parts.Values.All(double.IsFinite) ? parts : null;
    }

    /// <summary>
    /// By input id: its own share of the variance, and its part of the interactions. Where they are between pairs, this is the
    /// Shapley effect: half of each.
    /// </summary>
    public static Dictionary<int, double> OfVariance(IReadOnlyDictionary<int, SobolIndices> indices)
    {
        double alone = indices.Values.Sum(Alone), joint = indices.Values.Sum(Joint);
        double interactions = joint > 0 ? Math.Max(0, 1 - alone) : 0;
        double total = alone + interactions;
        return indices.ToDictionary(one => one.Key, one => total > 0 ? (Alone(one.Value) + PartOf(one.Value)) / total : 0);

        static double Alone(SobolIndices one) => Math.Clamp(one.First, 0, one.Total);

        static double Joint(SobolIndices one) => one.Total - Alone(one);

        double PartOf(SobolIndices one) => joint > 0 ? interactions * Joint(one) / joint : 0;
    }
}
