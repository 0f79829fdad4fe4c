using System.Text.Json.Nodes;

namespace Nonius.Tests.Faults;

/// <summary>What allocation and assembly must not take for a part's size, nor lose on the way to a file.</summary>
public sealed class DesignDoubtTests : IDisposable
{
    // Heat alone moves the play by 11.5e-6 × 200 × 140 = 0.322 mm, which is more than its limits allow.
    private const string EndPlay = """
        unit: mm
        results:
          play:
            formula: housing - shaft - shim + 11.5e-6 / 1 degC * housing * (T - 20 degC)
            limits: 0.05 .. 0.25
        inputs:
          housing: 200 ±0.15
          shaft: 198 ±0.15
          shim: 1.85 ±0.01

        """;

    private const string Fit = """
        unit: mm
        results:
          clearance: {formula: bore - shaft + 11e-6 / 1 degC * 25 mm * (T - 20 degC), limits: 0 .. 0.06}
        inputs:
          bore: 25 H7
          shaft: 25 g6

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void NoShim_TakesUpTheHeatOfService()
    {
        Assert.Contains("'T' to stay", Run("assemble", $"{EndPlay}  T: -40 .. 100 degC").OnlyDoubt("condition"));
        Assert.Equal("fail", (string?)Run("assemble", $"{EndPlay}sweep: {{T: -40 .. 100 degC}}")["verdict"]);
    }

    [Theory]
    [InlineData("", "", "unproven")]
    [InlineData(", u=u", ", u: {value: 0 ±1, unit: 1}", "pass")]
    [InlineData(", u=u", "}\nsweep: {u: -1 .. 1 m/m", "fail")]
    public void NoShim_TakesUpAFloat_UnlessItStays(string argument, string more, string verdict)
    {
        string study = $"unit: mm\ninputs: {{frame: 52 ±0.3, shim: 1 ±0.02, hole: 6.6 +0.2, screw: 6 -0.15{more}}}\n"
            + $"results:\n  gap:\n    formula: frame - shim + pin_float(hole=hole, pin=screw{argument}).shift\n"
            + "    limits: 50.8 .. 51.2";
        Assert.Equal(verdict, (string?)Run("assemble", study)["verdict"]);
    }

    [Fact]
    public void PartialInterchange_DoesNotLeaveHeatToChance() =>
        Assert.Contains("normal scatter", Run("assemble", $"{Fit}  T: -40 .. 120 degC").OnlyDoubt("condition"));

    [Fact]
    public void Allocation_DoesNotNarrowTheWeather()
    {
        string[] flags = ["--method", "proportional", "--out", scratch["out.yaml"], "--force"];
        Assert.Contains("was narrowed", Run("allocate", $"{Fit}  T: -40 .. 120 degC", flags).OnlyDoubt("condition"));
        Assert.Contains("was narrowed", Written().OnlyDoubt("recorded"));

        var settled = Run("allocate", $"{Fit}  T: {{value: 0 .. 100 degC, fixed: true}}", flags);
        Assert.Equal(("pass", "pass"), ((string?)settled["verdict"], (string?)Written()["verdict"]));
    }

    [Fact]
    public void AnAllocatedStudy_KeepsAGuessedUnitInDoubt()
    {
        Ran.Nonius("allocate", Fault.Input("inch-class.yaml"), "--method", "proportional", "--out", scratch["out.yaml"]);
        Assert.Contains("1.000 h9", Written().OnlyDoubt("recorded"));
    }

    [Fact]
    public void AnAllocatedStudy_IsJudgedAsItWasAllocated()
    {
        Run(
            "allocate",
            "inputs: {a: 10 ±0.1, b: 9 ±0.1}\nresults: {gap: {formula: a - b, limits: 1 ±0.1}}\nsettings: ~",
            ["--method", "proportional", "--basis", "statistical", "--max-ppm", "100", "--out", scratch["out.yaml"]]);
        Assert.Equal(("pass", 100), ((string?)Written()["verdict"], (double?)Written()["settings"]!["maxPpm"]));
    }

    private JsonNode Written() => Ran.Nonius("analyze", scratch["out.yaml"], "--json").Json;

    private JsonNode Run(string command, string study, params string[] flags) =>
        Ran.Nonius([command, scratch.Write("study.yaml", study), "--json", .. flags]).Json;
}
