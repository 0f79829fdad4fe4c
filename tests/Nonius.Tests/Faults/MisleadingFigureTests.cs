using System.Text.Json.Nodes;

namespace Nonius.Tests.Faults;

/// <summary>Figures of a study that were right by their formula, and misled.</summary>
public sealed class MisleadingFigureTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Cpk_OfAPosition_IsTheEquivalentOne()
    {
        var position = ResultOf(Fault.Input("position.yaml"));
        Assert.Equal(1.00, (double)position["cpk"]!, 0.015);
        Assert.Equal(1.37, (double)position["cpkNormal"]!, 0.01);
        Assert.InRange(Share(position, "dx", "variance"), 0.97, 1);
        Assert.Equal(0.2 / Math.Sqrt(0.0416), Share(position, "dx", "worstCase"), 1e-9);
    }

    // x² of a standard normal x passes 9 in 2,700 ppm, which is 2.782σ to one side.
    [Fact]
    public void Cpk_OfASquare_IsTheEquivalentOne() =>
        Assert.Equal(2.782 / 3, (double)Typed("inputs: {x: 0 ±3}\nresults: {y: {formula: x^2, limits: <= 9}}")["cpk"]!, 0.01);

    [Fact]
    public void Cpk_OfANearlyNormalResult_Stays()
    {
        var product = Typed("inputs: {a: 10 ±0.03, b: 10 ±0.04}\nresults: {y: {formula: a * b, limits: 100 ±0.5}}");
        Assert.Null(product["cpkEquivalent"]);
        Assert.Equal(1, (double)product["cpk"]!, 0.01);
        Assert.False((bool)product["globalShares"]!);
    }

    [Fact]
    public void AHole_IsBlamedForItsFloat()
    {
        var gap = ResultOf(Fault.Input("clearance-hole.yaml"));
        Assert.Equal(0.5, Share(gap, "hole", "worstCase"), 1e-9);
        Assert.Equal(1 / 6.0, Share(gap, "edge", "worstCase"), 1e-9);
    }

    // With r Rayleigh of scale s: r·cos θ has the variance s², of which θ alone causes π/4, and r and θ together the rest.
    [Theory]
    [InlineData("zone-0.yaml")]
    [InlineData("zone-90.yaml")]
    public void AZone_HasTheSameShares_HoweverItIsWritten(string name)
    {
        double zone = 0.01 / (-2 * Math.Log(0.0027)), edge = Math.Pow(0.05 / 3, 2);
        var gap = ResultOf(Fault.Input(name));
        Assert.Equal(edge / (edge + zone), Share(gap, "edge", "variance"), 0.01);
        Assert.Equal((1 - (Math.PI / 4)) / 2 * zone / (edge + zone), Share(gap, "r", "variance"), 0.01);
        Assert.Equal(2 / 3.0, Share(gap, "r", "worstCase"), 1e-9);
    }

    [Fact]
    public void ACosineError_IsBlamedOnItsAngle()
    {
        var length = Typed("unit: mm\ninputs: {L: 100 ±0.01, tilt: 0 ±2 deg}\nresults: {y: L * cos(tilt)}");
        double sag = 99.99 * (1 - double.CosPi(2 / 180.0));
        Assert.Equal(sag / (sag + 0.02), Share(length, "tilt", "worstCase"), 1e-3);
    }

    [Fact]
    public void VeryManyInputs_GetNoSobolIndicesUnasked()
    {
        var links = Enumerable.Range(1, 1000);
        string study = scratch.Write(
            "s.yaml",
            $"inputs:\n{string.Concat(links.Select(i => $"  x{i}: 0 ±0.1\n"))}"
                + $"results:\n  y: {string.Join(" + ", links.Select(i => $"x{i}^2"))}");
        var answer = Ran.Nonius("analyze", study, "--json", "--trials", "1e4").Json;

        Assert.Null(answer["results"]!["y"]!["contributions"]![0]!["sobol"]);
        Assert.Equal(0.001, Share(answer["results"]!["y"]!, "x1", "worstCase"), 1e-9);
        Assert.Contains("the variance are of first order", answer["warnings"]!.ToJsonString());
    }

    [Theory]
    [InlineData("equal-tolerance")]
    [InlineData("equal-influence")]
    [InlineData("proportional")]
    public void ChainsThatShareNoSize_AreAllocatedApart(string method)
    {
        var inputs = Ran.Nonius("allocate", Fault.Input("two-chains.yaml"), "--method", method, "--json").Json["inputs"]!;
        Assert.Equal((0.75, 0.01), ((double)inputs["box"]!["upper"]!, (double)inputs["bore"]!["upper"]!));
    }

    // IT14 at 200 mm is 1.15, and IT15 1.85; at 25 mm IT5 is 0.009, and IT6 0.013.
    [Fact]
    public void EachChain_HasItsOwnGrade()
    {
        var inputs = Ran.Nonius("allocate", Fault.Input("two-chains.yaml"), "--method", "equal-grade", "--json").Json["inputs"]!;
        Assert.Equal((1.15, 0.009), ((double)inputs["box"]!["tolerance"]!, (double)inputs["bore"]!["tolerance"]!));
    }

    [Fact]
    public void AFixedPart_JoinsNoChains()
    {
        string study = scratch.Write("s.yaml", """
            inputs: {a: 10 ±1, b: 10 ±1, shared: {value: 5 ±0.01, fixed: true}}
            results:
              tight: {formula: a - shared, limits: 5 ±0.03}
              loose: {formula: b - shared, limits: 5 ±0.51}
            """);
        var inputs = Ran.Nonius("allocate", study, "--method", "equal-tolerance", "--json").Json["inputs"]!;
        Assert.Equal((0.02, 0.5), ((double)inputs["a"]!["upper"]!, (double)inputs["b"]!["upper"]!));
    }

    [Theory]
    [InlineData("budget-trap.yaml", "not the uncertainty of their mean")]
    [InlineData("budget-trap.yaml", "value: 10.002, sd: 0.000707, dof: 4")]
    [InlineData("dof.yaml", "Monte Carlo takes no notice of the 'dof' of 'x'")]
    public void ABudget_SaysWhatItLeavesOut(string name, string words) => Assert.Contains(
        Ran.Nonius("analyze", Fault.Input(name), "--json").Json["warnings"]!.AsArray().GetValues<string>(),
        warning => warning.Contains(words, StringComparison.Ordinal));

    [Fact]
    public void ScatterOfParts_IsNotHeadedUncertainty() =>
        Assert.DoesNotContain("Uncertainty budget", Ran.Nonius("analyze", Fault.Input("budget-trap.yaml")).Out);

    // 40 H7 and 40 s6 have their middles at +12.5 and +51 µm, and the smoothing its own at 5.
    [Fact]
    public void BasicSizesOutsideTheirZones_DoNotLead()
    {
        string report = Ran.Nonius("analyze", Scratch.Example("press-fit.yaml"), "--trials", "1e4").Out;
        Assert.Contains("interference  33.5 um at the middle of the zones", report);
        Assert.DoesNotContain("-9.84", report.Split("━━")[0]);

        string slide = scratch.Write("s.yaml", "inputs: {hole: 40 H7, shaft: 40 g6}\nresults: {play: hole - shaft}");
        Assert.Contains("play  0.0295 at the middle of the zones", Ran.Nonius("analyze", slide).Out);
    }

    [Theory]
    [InlineData("G=steel-c45", "d=1")]
    [InlineData("G=steel-c45", "d=1 ±0.01")]
    [InlineData("material=steel-c45", "d=1")]
    public void AMaterial_IsNamed(string material, string wire) =>
        Assert.Contains("(steel-c45)", Ran.Nonius("calc", "spring", material, wire, "D=10", "n=5").Out);

    [Fact]
    public void Null_IsAbsent()
    {
        Assert.Equal("null.yaml", (string?)Ran.Nonius("analyze", Fault.Input("null.yaml"), "--json").Json["title"]);
        Assert.Null(Typed("inputs: {a: {value: 1 ±1, cp: ~}}\nresults: {y: {formula: a, limits: NULL}}")["limits"]);

        string quoted = scratch.Write("s.yaml", "title: 'null'\nresults: {y: 1}");
        Assert.Equal("null", (string?)Ran.Nonius("analyze", quoted, "--json").Json["title"]);
    }

    [Fact]
    public void ResultsThatBuildOnEachOther_HaveALimit()
    {
        var links = Enumerable.Range(1, 2000);
        string study = scratch.Write(
            "s.yaml",
            $"inputs:\n{string.Concat(links.Select(i => $"  x{i}: 1 ±0.1\n"))}"
                + $"results:\n  r0: 0\n{string.Concat(links.Select(i => $"  r{i}: r{i - 1} + x{i}\n"))}");
        Assert.Contains("limit of 1,000,000 contributions", Ran.Nonius("analyze", study).Error);
    }

    private static JsonNode ResultOf(string path) =>
        Ran.Nonius("analyze", path, "--json").Json["results"]!.AsObject().Single().Value!;

    private static double Share(JsonNode result, string input, string kind) =>
        (double)result["contributions"]!.AsArray().Single(one => (string?)one!["input"] == input)![kind]!;

    private JsonNode Typed(string yaml) => ResultOf(scratch.Write("s.yaml", yaml));
}
