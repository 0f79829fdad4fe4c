namespace Nonius.Inspection.Control;

/// <summary>The steps in which a gauge reads.</summary>
internal static class Resolution
{
    /// <summary>The least difference between two values that differ by more than rounding; 0 where none do.</summary>
    public static double StepOf(double[] values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        double rounding = 1e-13 * Math.Max(-sorted[0], sorted[^1]);
        return sorted.Zip(sorted.Skip(1), (value, next) => next - value).Where(gap => gap > rounding).DefaultIfEmpty().Min();
    }

    /// <summary>In rising order, with equal readings spread evenly over their step, as the true sizes are.</summary>
    public static double[] Unrounded(double[] values)
    {
        double step = StepOf(values);
        double[] sorted = [.. values];
        Array.Sort(sorted);
        for (int start = 0, end = 0; start < sorted.Length; start = end)
        {
            while (end < sorted.Length && sorted[end] - sorted[start] <= step / 2)
                end++;
            for (int i = start; i < end; i++)
                sorted[i] += step * (((i - start + 0.5) / (end - start)) - 0.5);
        }

        return sorted;
    }
}
