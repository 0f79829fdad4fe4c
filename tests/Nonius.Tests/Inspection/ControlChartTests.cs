using CsCheck;
using Nonius.Diagnostics;
using Nonius.Inspection;
using Nonius.Inspection.Control;
using Nonius.Notation;

namespace Nonius.Tests.Inspection;

public class ControlChartTests
{
    [Fact]
    public void PistonRings()
    {
        string? folder = Environment.GetEnvironmentVariable("NONIUS_REFERENCE_DATA");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "NONIUS_REFERENCE_DATA is not set.");
        var json = Ran.Nonius(
            "spc", Path.Combine(
                folder, "spc", "pistonrings.csv"), "--column", "diameter", "--subgroup", "sample", "--baseline", "25",
            "--limits", "73.95 .. 74.05", "--json").Json;
        Assert.Equal(74.001176, (double)json["mean"]!, 1e-6);
        Assert.Equal(0.009785, (double)json["sdWithin"]!, 1e-6);
        Assert.Equal(73.98805, (double)json["chart"]!["lower"]!, 1e-5);
        Assert.Equal(1.7033, (double)json["cp"]!, 1e-4);
        Assert.Equal(1.6632, (double)json["cpk"]!, 1e-4);
        Assert.Equal(1.6162, (double)json["ppk"]!, 1e-4);
        Assert.Equal(("fail", "higher"), ((string?)json["verdict"], (string?)json["change"]!["kind"]));
        Assert.Equal(
            [37, 38, 39], json["signals"]!.AsArray().Where(at => (int)at!["rule"]! == 1).Select(at => (int)at!["subgroup"]!));
    }

    [Fact]
    public void OneLimitGivesNoCp()
    {
        var (chart, limits) = (ControlChart.Of([10, 10.1, 10.2, 10.3, 10.4, 10.5]), new Limits(null, 11));
        Assert.Null(chart.Capability(limits).Potential);
        Assert.Equal(2.82, chart.Capability(limits).Actual, 0.005);
        Assert.Equal(1.336, chart.Performance(limits).Actual, 0.0005);
        Assert.Equal(1349.898, chart.Capability(new(null, 10.25 + (3 * chart.SdWithin))).Ppm, 0.001);
    }

    // d₂ is 2/√π for two values and 3/√π for three; c₄ is 0.975350 for eleven.
    [Fact]
    public void SubgroupsOfAnySize()
    {
        var unequal = ControlChart.Of([0, 2, 0, 1, 3, 6], [2, 3, 1]);
        Assert.Equal(Math.Sqrt(Math.PI), unequal.SdWithin, 1e-6);
        Assert.Equal(2 + (3 * Math.Sqrt(Math.PI / 3)), unequal.MeanPoints[1].Upper, 1e-5);
        Assert.Equal(
            Math.Sqrt(11) / 0.975350,
            ControlChart.Of([.. Enumerable.Range(0, 22).Select(i => (double)i)], [11, 11]).SdWithin,
            1e-5);
    }

    [Theory]
    [InlineData(1, new[] { 0, 3, -3.1 })]
    [InlineData(2, new[] { .5, .5, .5, .5, .5, .5, .5, .5, .5 })]
    [InlineData(3, new[] { -.5, -.3, -.1, .1, .3, .5 })]
    [InlineData(4, new[] { .5, -.5, .5, -.5, .5, -.5, .5, -.5, .5, -.5, .5, -.5, .5, -.5 })]
    [InlineData(5, new[] { -2.5, 2.5, 0, 2.5 })]
    [InlineData(6, new[] { 1.5, 1.5, 0, 1.5, 1.5 })]
    [InlineData(7, new[] { 0.0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0 })]
    [InlineData(8, new[] { 1.5, 1.5, -1.5, -1.5, 1.5, 1.5, -1.5, -1.5 })]
    public void EachRuleFiresAtItsLastPointAlone(int rule, double[] z) => Assert.Equal(
        new ChartSignal(z.Length - 1, rule, false),
        Assert.Single(NelsonRules.Find([.. z.Select(value => new ChartPoint(value, 0, -3, 3))], new ChartPoint[z.Length])));

    [Fact]
    public void SignalsDoNotDependOnUnitOrSide() => Property.Holds(Gen.Int[0, 1000].Array[20, 60], counts => Assert.Equal(
        ControlChart.Of([.. counts.Select(count => (double)count)]).Signals,
        ControlChart.Of([.. counts.Select(count => 50 - (count * 0.0254))]).Signals));

    [Fact]
    public void AConstantColumnIsNamed() =>
        Assert.Contains(
            "constant", Assert.Throws<InputException>(() => ControlChart.Of([0.1, 0.1, 0.1])).Message, StringComparison.Ordinal);

    [Fact]
    public void SkewIsNoticed()
    {
        double[] normal = [.. Enumerable.Range(1, 99).Select(i => Nonius.Sampling.StandardNormal.Quantile(i / 100.0))];
        Assert.True(Normality.P(normal) > 0.9);
        Assert.True(Normality.P(Array.ConvertAll(normal, Math.Exp)) < 0.001);
    }
}
