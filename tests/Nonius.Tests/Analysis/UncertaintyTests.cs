using CsCheck;
using Nonius.Analysis;
using Nonius.Studies;
using static Nonius.Tests.Analysis.Analyses;

namespace Nonius.Tests.Analysis;

public class UncertaintyTests
{
    private const string Unit = "{value: 0, sd: 1}";

    // JCGM 100, H.1: 50.000838 mm, u = 32 nm, ν = 16.7, t₉₉(16) = 2.92. JCGM 101, 9.5, with its second-order terms: 34 nm.
    [Fact]
    public void GaugeBlock_MatchesTheGum()
    {
        var analysis = Run(Study.Load(Scratch.Example("gauge-block.yaml")), new() { Coverage = 0.99, Trials = 200_000 });
        var statistical = analysis["length"].Statistical;
        Assert.Equal(50_000_838, statistical.Mean, 1e-6);
        Assert.Equal(32, statistical.Sd, 0.5);
        Assert.Equal(16.7, statistical.Dof!.Value, 0.1);
        Assert.Equal(2.920782, statistical.K, 1e-6);
        Assert.Equal(34, analysis["length"].MonteCarlo.Sd, 0.5);
    }

    // JCGM 100, H.2, tables H.2 and H.3.
    [Fact]
    public void Impedance_MatchesTheGum()
    {
        var analysis = Run(
            Study.Parse("""
                inputs:
                  V: {value: 4.9990, sd: 0.003209}
                  I: {value: 0.0196610, sd: 0.000009471}
                  phi: {value: 1.04446, sd: 0.0007521}
                correlations: [[V, I, -0.3553], [V, phi, 0.8576], [I, phi, -0.6451]]
                results: {R: V / I * cos(phi), X: V / I * sin(phi), Z: V / I}
                """),
            new() { Trials = 200_000 });
        foreach (var (result, sd) in analysis.Results.Zip([0.071, 0.295, 0.236]))
        {
            Assert.Equal(sd, result.Statistical.Sd, 0.001);
            Assert.Equal(sd, result.MonteCarlo.Sd, 0.002);
            Assert.Equal(1, result.Contributions.Sum(one => one.Variance), 1e-9);
        }

        Assert.Equal(3, analysis.Correlations.Count);
        foreach (var (pair, coefficient) in analysis.Correlations.Zip([-0.588, -0.485, 0.993]))
        {
            Assert.Equal(coefficient, pair.Statistical, 0.001);
            Assert.Equal(coefficient, pair.MonteCarlo, 0.006);
        }
    }

    [Theory]
    [InlineData("x + x")]
    [InlineData("2 * x")]
    public void InputUsedTwice_KeepsItsDof(string formula)
    {
        var analysis = Run(Of(formula, "x: {value: 0, sd: 1, dof: 5}"), new() { Coverage = 0.95, Trials = 100_000 });
        var statistical = analysis["f"].Statistical;
        Assert.Equal((2, 5), (statistical.Sd, statistical.Dof));
        Assert.Equal(2.570582, statistical.K, 1e-6);
        Assert.Contains("Monte Carlo takes no notice of the 'dof' of 'x'", Assert.Single(analysis.Warnings));
    }

    [Fact]
    public void NegativeCovariance_GivesANegativeShare()
    {
        // Rows: a gives 9 − 0.8·3 = 6.6 and b gives 1 − 0.8·3 = −1.4.
        var result = Correlated("3 * a - b", 0.8);
        Assert.Equal(Math.Sqrt(5.2), result.Statistical.Sd, 1e-12);
        Assert.Equal(6.6 / 5.2, result.Contributions[0].Variance, 1e-12);
        Assert.Equal(-1.4 / 5.2, result.Contributions[1].Variance, 1e-12);
    }

    [Fact]
    public void FullCorrelation_Cancels()
    {
        var result = Correlated("a - b", 1);
        Assert.Equal(0, result.Statistical.Sd);
        Assert.All(result.Contributions, one => Assert.Equal(0, one.Variance));
    }

    [Fact]
    public void Variance_IsTheSameByBothMethods() => Property.Holds(
        Gen.Select(Gen.Int[-9, 9], Gen.Int[1, 5], Gen.Int[-5, 5]),
        draw =>
        {
            var result = Correlated($"{draw.Item2} * a + ({draw.Item3}) * b", draw.Item1 / 10.0);
            Assert.Equal(1, result.MonteCarlo.Sd / result.Statistical.Sd, 0.02);
        },
        count: 15);

    // Independent results multiply their yields; a copy of one changes nothing.
    [Theory]
    [InlineData("b", 0.682689 * 0.682689, 0)]
    [InlineData("-a", 0.682689, -1)]
    [InlineData("sqrt(b)", 0.682689 * 0.341345, 0)]
    public void Yield_IsOfAllResultsTogether(string second, double share, double correlation)
    {
        var study = Study.Parse($$"""
            inputs: {a: {{Unit}}, b: {{Unit}}}
            results: {f: {formula: a, limits: -1 .. 1}, g: {formula: {{second}}, limits: -1 .. 1}, free: 1 / a}
            """);
        var analysis = Run(study, new() { Trials = 200_003 });
        Assert.Equal(share, analysis.Yield!.Share, 0.004);
        Assert.Equal(correlation, analysis.Correlations[0].MonteCarlo, 0.01);
        var alone = Run(study, new() { Trials = 200_003, Threads = 1 });
        Assert.Equal(analysis.Correlations, alone.Correlations);
        Assert.Equal(analysis.Yield.Share, alone.Yield!.Share);
    }

    [Theory]
    [InlineData("9.8 .. 10.4", 1.0, 2 / 3.0)]
    [InlineData("<= 10.4", null, 4 / 3.0)]
    public void Capability_IsFromTheLimits(string limits, double? cp, double cpk)
    {
        var result = Result("x", "x: 10 ±0.3", limits);
        Assert.Equal(cp, result.Cp);
        Assert.Equal(cpk, result.Cpk!.Value, 1e-12);
    }

    // Beyond 6σ lie 0.000987 ppm, which 10,000 trials cannot see.
    [Theory]
    [InlineData(0.0008, Verdict.Fail)]
    [InlineData(0.0012, Verdict.Pass)]
    public void RareRejects_AreJudgedByTheTail(double allowed, Verdict verdict) =>
        Assert.Equal(verdict, Run(Of("x", $"x: {Unit}", "<= 6"), new() { Trials = 10_000, MaxPpm = allowed })["f"].Verdict);

    // χ² with one degree of freedom has its mode at 0; with four, the shortest 95 % is 0.0847 .. 9.5303 (Tate and Klett).
    [Theory]
    [InlineData(1, 0, 3.8415)]
    [InlineData(4, 0.0847, 9.5303)]
    public void ShortestInterval_MatchesChiSquare(int dof, double min, double max)
    {
        var study = Of(Many(dof, "x#^2", " + "), Many(dof, $"x#: {Unit}", "; "));
        var simulated = Run(study, new() { Coverage = 0.95, Shortest = true })["f"].MonteCarlo;
        Assert.Equal(min, simulated.Min, 0.02);
        Assert.Equal(max, simulated.Max, 0.04);
    }

    // σ = 3.0 to two digits leaves ±0.05 for the ends, at ±9.
    [Fact]
    public void Precision_AddsTrialsUntilTheEndsHold()
    {
        int misses = 0;
        for (ulong seed = 1; seed <= 10; seed++)
        {
            var analysis = Run(Of("3 * x", $"x: {Unit}"), new() { Trials = 1000, Precision = 2, Seed = seed });
            Assert.InRange(analysis["f"].MonteCarlo.Trials, 500_000, 5_000_000);
            misses += Math.Abs(analysis["f"].MonteCarlo.Max - 9) > 0.05 ? 1 : 0;
        }

        Assert.InRange(misses, 0, 2);
    }

    [Fact]
    public void UnreachablePrecision_IsWarnedOf() => Assert.Contains(
        Run(Of("x", $"x: {Unit}"), new() { Trials = 1000, Precision = 6 }).Warnings,
        warning => warning.Contains("cannot be made stable to 6 digits", StringComparison.Ordinal));

    private static ResultAnalysis Correlated(string formula, double coefficient) => Run(
        Study.Parse(FormattableString.Invariant(
            $"inputs: {{a: {Unit}, b: {Unit}}}\ncorrelations: [[a, b, {coefficient}]]\nresults: {{f: {formula}}}")),
        new() { Trials = 50_000 })["f"];
}
