using System.Text.RegularExpressions;

namespace Nonius.Inspection.Control;

/// <summary>Values that cannot be negative, such as a runout: zero is their natural bound, and they are skewed.</summary>
internal static partial class Magnitudes
{
    // The mean lies 1.3 σ above zero for a folded normal distribution, and 1.9 σ for Rayleigh's.
    private const double MostMeanInSds = 2.5;

    /// <summary>Whether they crowd against zero and never cross it.</summary>
    public static bool LookLike(double[] values)
    {
        var (mean, sd) = Spreads.MeanAndSd(values);
        return values.Min() >= 0 && mean < MostMeanInSds * sd;
    }

    public static bool AreNamedBy(string heading) => Name().IsMatch(heading);

    /// <summary>Nearly normal for a magnitude, whose square is χ²: Wilson and Hilferty's cube root.</summary>
    public static double Symmetric(double value) => Math.Cbrt(value * value);

    // Errors of form and position, roughness and unbalance, in English, German, Ukrainian and Russian.
    [GeneratedRegex(
        "run-?out|flatness|roundness|circularity|straightness|cylindricity|parallelism|perpendicularity|squareness|angularity"
        + "|coaxiality|centricity|symmetry|ovality|true.?pos|roughness|unbalance|imbalance"
        + @"|(?<!\p{L})(tir|ra|rz|flat(?=\d))(?!\p{L})|rundlauf|planlauf|ebenheit|rundheit|geradheit|rauheit|unwucht"
        + "|биття|биение|площинн|плоскостн|кругл[іо]ст|шорстк|шерохов",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Name();
}
