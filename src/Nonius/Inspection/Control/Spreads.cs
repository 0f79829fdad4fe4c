using MathNet.Numerics;

namespace Nonius.Inspection.Control;

internal enum SpreadKind
{
    MovingRange,
    Range,
    Sd,
}

/// <summary>The spread within subgroups, and what a normal process leads one to expect of it.</summary>
internal static class Spreads
{
    public const int LargestForRange = 10;

    // d₂ and d₃: the mean and standard deviation of the range of 2 to 10 standard normal values.
    private static readonly (double Mean, double Sd)[] Ranges =
    [
        (1.128379, 0.852502), (1.692569, 0.888368), (2.058751, 0.879808), (2.325929, 0.864082), (2.534413, 0.848040),
        (2.704357, 0.833205), (2.847201, 0.819831), (2.970026, 0.807834), (3.077505, 0.797051),
    ];

    /// <summary>The mean and standard deviation of a subgroup's spread, in σ; NaN where it has none.</summary>
    public static (double Mean, double Sd) Factors(SpreadKind kind, int size)
    {
        if (kind == SpreadKind.MovingRange)
            return Ranges[0];
        if (size == 1)
            return (double.NaN, double.NaN);
        if (kind == SpreadKind.Range)
            return Ranges[size - 2];

        double c4 = Math.Sqrt(2.0 / (size - 1))
            * Math.Exp(SpecialFunctions.GammaLn(size / 2.0) - SpecialFunctions.GammaLn((size - 1) / 2.0));
        return (c4, Math.Sqrt(1 - (c4 * c4)));
    }

    /// <summary>
    /// The degrees of freedom of σ within. Ranges lose a tenth of them, and moving ranges, which overlap, more.
    /// </summary>
    public static double Freedom(SpreadKind kind, int values, int subgroups) => kind switch
    {
        SpreadKind.MovingRange => 0.62 * (values - 1),
        SpreadKind.Range => 0.9 * (values - subgroups),
        _ => values - subgroups,
    };

    public static (double[] Means, double[] Spreads) OfSubgroups(double[] values, int[] sizes, SpreadKind kind)
    {
        double[] means = new double[sizes.Length], spreads = new double[sizes.Length];
        for (int i = 0, start = 0; i < sizes.Length; start += sizes[i++])
        {
            var group = new ArraySegment<double>(values, start, sizes[i]);
            (means[i], double sd) = MeanAndSd(group);
            spreads[i] = kind switch
            {
                SpreadKind.MovingRange when i > 0 => Math.Abs(values[i] - values[i - 1]),
                SpreadKind.Range when sizes[i] > 1 => group.Max() - group.Min(),
                _ => sd,
            };
        }

        return (means, spreads);
    }

    // Sums are taken from the first value, so that large sizes keep their digits and equal ones give exactly 0.
    public static (double Mean, double Sd) MeanAndSd(ReadOnlySpan<double> values)
    {
        double sum = 0, squares = 0;
        foreach (double value in values)
            sum += value - values[0];
        double shift = sum / values.Length;
        foreach (double value in values)
            squares += (value - values[0] - shift) * (value - values[0] - shift);
        return (values[0] + shift, Math.Sqrt(squares / (values.Length - 1)));
    }
}
