using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Sampling;

namespace Nonius.Analysis;

/// <summary>A result's indices of capability. Each is null where the limits or the scatter that it needs are missing.</summary>
/// <param name="Cp">The limits' width over 6σ.</param>
/// <param name="NormalCpk">The distance from the mean to the nearer limit, over 3σ.</param>
/// <param name="EquivalentCpk">
/// The Cpk of a normal process with as many rejects at its worse limit; null where that is near to the other.
/// </param>
internal sealed record Capability(double? Cp, double? NormalCpk, double? EquivalentCpk)
{
    // The two indices differ where they are this far apart, as a share of the greater or of 1.
    private const double Apart = 0.05;

    private const int EnoughRejects = 100;

    public static Capability None { get; } = new(null, null, null);

    /// <summary>Never higher than the rejects bear out.</summary>
    public double? Cpk => EquivalentCpk < NormalCpk ? EquivalentCpk : NormalCpk;

    /// <param name="mean">The result's.</param>
    /// <param name="sd">The result's.</param>
    /// <param name="limits">The result's.</param>
    /// <param name="worseRate">The share of units beyond the worse limit, where the result may not be normal.</param>
    public static Capability Of(double mean, double sd, Limits limits, double? worseRate)
    {
        if (!(sd > 0 && double.IsFinite(mean + sd)))
            return None;

        double? cp = limits is { Min: { } min, Max: { } max } ? Decimals.Tidy(Decimals.Sum(max, -min) / (6 * sd)) : null;
        double cpk = Decimals.Tidy(Math.Min(Decimals.Sum(mean, -limits.Low), Decimals.Sum(limits.High, -mean)) / (3 * sd));
        if (worseRate is not (> 0 and < 1))
            return new(cp, cpk, null);

        double equivalent = -StandardNormal.Quantile(worseRate.Value) / 3;
        bool differs = Math.Abs(equivalent - cpk) > Apart * Math.Max(1, Math.Max(equivalent, cpk));
        return new(cp, cpk, differs ? equivalent : null);
    }

    /// <summary>The share of units beyond the worse limit; null where too little is known of it.</summary>
    /// <param name="simulated">Tells how rejects divide between the limits, where it has met enough.</param>
    /// <param name="tail">The rate at both limits together. Rare rejects are all put at one, which errs on the low side.</param>
    public static double? WorseRate(MonteCarlo simulated, Tail? tail)
    {
        if (tail is null || simulated.Undefined > 0)
            return null;

        var tally = simulated.Tally;
        double share = tally.Rejects >= EnoughRejects ? (double)Math.Max(tally.Below, tally.Above) / tally.Rejects : 1;
        return share * tail.Ppm / 1e6;
    }
}
