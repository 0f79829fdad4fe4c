using Nonius.Sampling;

namespace Nonius.Inspection.Control;

/// <summary>The Anderson-Darling test, with the p of D'Agostino and Stephens, Goodness-of-Fit Techniques, table 4.9.</summary>
internal static class Normality
{
    public const int FewestValues = 8;

    /// <summary>
    /// The chance that a normal process gives a sample that looks this little like one; null for too few values.
    /// </summary>
    public static double? P(double[] values)
    {
        if (values.Length < FewestValues)
            return null;

        var (mean, sd) = Spreads.MeanAndSd(values);
        double[] z = Array.ConvertAll(values, value => Math.Clamp((value - mean) / sd, -37, 37));
        Array.Sort(z);
        double n = z.Length, sum = 0;
        for (int i = 0; i < z.Length; i++)
            sum += ((2.0 * i) + 1) * (Math.Log(StandardNormal.Cdf(z[i])) + Math.Log(StandardNormal.Cdf(-z[^(i + 1)])));

        double a = (-n - (sum / n)) * (1 + (0.75 / n) + (2.25 / (n * n)));
        return a switch
        {
            < 0.2 => 1 - Math.Exp(-13.436 + (101.14 * a) - (223.73 * a * a)),
            < 0.34 => 1 - Math.Exp(-8.318 + (42.796 * a) - (59.938 * a * a)),
            < 0.6 => Math.Exp(0.9177 - (4.279 * a) - (1.38 * a * a)),
            < 13 => Math.Exp(1.2937 - (5.709 * a) + (0.0186 * a * a)),
            _ => 0,
        };
    }

    /// <summary>Whether this test or that of the skewness refutes a normal process. Each errs once in a hundred.</summary>
    public static bool IsRefuted(double[] values)
    {
        const double Chance = 0.01, Critical = 2.58;
        var (mean, sd) = Spreads.MeanAndSd(values);
        double n = values.Length, skewness = values.Average(value => Math.Pow((value - mean) / sd, 3));
        return P(values) < Chance || Math.Abs(skewness) > Critical * Math.Sqrt(6 * (n - 2) / ((n + 1) * (n + 3)));
    }

    /// <summary>
    /// Whether the bulk of the values is skewed, by Kelly's measure on the deciles, which wild values do not move.
    /// </summary>
    public static bool IsSkewed(double[] values)
    {
        // For a normal process the measure has a standard error of 0.85/√n; this is its two-sided 1 % point.
        const double Critical = 2.58 * 0.85;
        double[] sorted = Resolution.Unrounded(values);
        double low = sorted[sorted.Length / 10], high = sorted[^(1 + (sorted.Length / 10))], median = sorted[sorted.Length / 2];
        return Math.Abs(high + low - (2 * median)) > (high - low) * Critical / Math.Sqrt(sorted.Length);
    }

    /// <summary>What normal values of the same ranks would be (van der Waerden). Equal values share their middle rank.</summary>
    public static double[] Scores(double[] values)
    {
        Dictionary<double, double> scores = [];
        int below = 0;
        foreach (var (value, count) in values.CountBy(value => value).OrderBy(level => level.Key))
        {
            scores[value] = StandardNormal.Quantile((below + ((count + 1) / 2.0)) / (values.Length + 1));
            below += count;
        }

        return Array.ConvertAll(values, value => scores[value]);
    }
}
