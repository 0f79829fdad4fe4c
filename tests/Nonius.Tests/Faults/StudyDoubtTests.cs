using System.Text.Json.Nodes;
using Nonius.Analysis;
using Nonius.Studies;

namespace Nonius.Tests.Faults;

/// <summary>Studies whose pass rests on a guess: each has its doubt, and the right value once that is settled.</summary>
public sealed class StudyDoubtTests : IDisposable
{
    private const string Floats = "unit: mm\ninputs: {hole: 6.6 +0.2, screw: 6 -0.2}\n";
    private const string Float = "pin_float(hole=hole, pin=screw).shift";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void AClassInAnInchStudy_OffersBothUnits()
    {
        string doubt = Unproven(Given("inch-class.yaml"), "unit");
        Assert.Contains("'1.000 in h9' or '1 mm h9'", doubt);

        var settled = Settled("inch-class.yaml", "1.000 h9", "1.000 in h9");
        Assert.Equal("fail", (string?)settled["verdict"]);
        AssertWorstCase(0.043, 0.05905, settled, 5e-6);
    }

    [Fact]
    public void BareLimits_WithTwoReadings()
    {
        Unproven(Given("limits-unit.yaml"), "unit");

        var settled = Settled("limits-unit.yaml", "0 .. 0.5", "0 .. 0.5 mm");
        Assert.Equal("fail", (string?)settled["verdict"]);
        AssertWorstCase(0.253, 0.767, settled, 1e-12);
    }

    [Theory]
    [InlineData("inputs: {a: 2 ±0.01 in, b: 1 h9}", "a - b, limits: 0 .. 3 in", "unit")]
    [InlineData("unit: mm\ninputs: {a: {value: 1 H7, unit: in}}", "a, limits: 0 .. 3 in", "unit")]
    [InlineData("unit: cm\ninputs: {a: 4 ISO 2768-m}", "a, limits: 0 .. 3 cm", "unit")]
    [InlineData("inputs: {a: 10 ±0.01 mm, b: 5 ±1 um}", "a - b, limits: -50 .. 50", "unit")]
    [InlineData("unit: mm\ninputs: {c: 3, a: 12 ±5 um, b: 5 ±1 um}", "a + b, limits: <= 20", "unit")]
    [InlineData("inputs: {E: 210 GPa, F: 9000 ±9 N, A: 10 mm^2}", "F / A, limits: <= 340", "unit")]
    [InlineData("inputs: {slip: 8 .. 10 ppm}", "2 * slip, limits: <= 5", "unit")]
    [InlineData("inputs: {tilt: 2 ±0.5 deg}", "tilt, limits: <= 1", "unit")]
    [InlineData("unit: mm\ninputs: {bore: 25 +0.021, shaft: 25 ±7 um}", "bore - shaft, limits: '>= 0'", "unit")]
    [InlineData("unit: mm\ninputs: {depth: 30 +0.1, ring: 32 -21 um}", "depth - ring, limits: '>= 0'", "unit")]
    [InlineData("inputs: {T: {value: 200 ±2 degF, absolute: true}}", "T, limits: <= 150", "unit")]
    [InlineData("inputs: {arm: 10 ±0.1, angle: 60 ±1}", "arm * sin(angle / 2), limits: <= 2", "unit")]
    [InlineData("unit: mm\ninputs: {d: 3.53 ±0.1, g: 2.8}", "100 * (d - g) / d, unit: '%', limits: '>= 19'", "unit")]
    [InlineData("unit: mm\ninputs: {h: 5 ±0.5, L: 100}", "atan(h / L) * 57.3, limits: '>= 2.8 deg'", "unit")]
    [InlineData("unit: mm\ninputs: {a: 5 ±0.001}", "(a - 4.99) * 1000, unit: um, limits: '>= 10'", "unit")]
    [InlineData("unit: mm\ninputs: {b: 1 +0.001 in, s: 25.39}", "b * 25.4 - s, limits: '>= 0.02 mm'", "unit")]
    [InlineData("unit: mm\ninputs: {d: 3.53 ±0.1, g: 2.8}", "(d - g) / d, limits: <= 20", "unit")]
    [InlineData("unit: mm\ninputs: {h: 5 ±0.5, L: 100}", "atan(h / L), limits: <= 3", "unit")]
    [InlineData("inputs: {a: 0 ±1%}", "a, limits: -0.001 .. 0.001", "unit")]
    [InlineData("inputs: {n: 1000 ±9 rpm, d: 0.1 m}", "pi * d * n, limits: '>= 10 m/s'", "unit")]
    [InlineData("unit: mm\ninputs: {a: 5 ±1, a-1: 3 ±1}", "a - a-1, limits: -1 .. 1", "formula")]
    [InlineData("inputs: {a: 1 ±1}", "a, limits: '> 0'", "limit")]
    [InlineData("inputs: {D: 8 ±0.1 mm}", "'spring(G=8e4 MPa, d=4 mm, D=D, n=5).rate', limits: '>= 0'", "out-of-range")]
    public void OtherGuesses(string inputs, string result, string code) =>
        Unproven(Typed($"{inputs}\nresults: {{y: {{formula: {result}}}}}"), code);

    [Theory]
    [InlineData("unit: mm\ninputs: {a: 40 H7, b: 1 ±0.001 in}", "a - b, limits: 14 .. 15")]
    [InlineData("unit: um\ninputs: {a: 40 H7, b: 40 g6}", "a - b, limits: 0 .. 60 um")]
    [InlineData("unit: in\ninputs: {a: 2 ±0.01, b: 25 mm h9}", "a - b, limits: 0 .. 3")]
    [InlineData("unit: mm\ninputs: {a: 10 ±0.01, b: 5 ±1 um}", "a - b, limits: 9 .. 11")]
    [InlineData("unit: mm\ninputs: {a: 10 ±0.01}", "a - 10, unit: um, limits: -20 .. 20")]
    [InlineData("unit: mm\ninputs: {a: 2 ±0.01 in, b: 5}", "a - b, limits: '>= 0'")]
    [InlineData("unit: mm\ninputs: {F: 9000 ±9 N, b: 5, h: 8}", "F / (b * h), limits: <= 340")]
    [InlineData("unit: mm\ninputs: {a: 5 ±1, a-1: 3 ±1}", "'a - [a-1] + (a - 1)', limits: 0 .. 20")]
    [InlineData("inputs: {a: 2 ±1}", "a, limits: '> 0'")]
    [InlineData("unit: mm\ninputs: {h: 5 ±0.5, L: 100}", "atan(h / L), limits: <= 0.06")]
    [InlineData("unit: mm\ninputs: {h: 5 ±0.5, L: 100}", "h / L, limits: <= 1")]
    [InlineData("unit: mm\ninputs: {h: 5 ±0.5, L: 100}", "100 * h / L, limits: <= 6")]
    [InlineData("unit: mm\ninputs: {bore: 25 +0.021, shaft: 25 mm -7/-20 um}", "bore - shaft, limits: '>= 0'")]
    [InlineData("inputs: {T: {value: 200 ±2 degF, absolute: true}}", "T, limits: <= 150 degC")]
    [InlineData("inputs: {arm: 10 ±0.1, angle: 60 ±1}", "arm * sin(angle * pi / 180), limits: <= 9")]
    [InlineData("inputs: {T: -40 .. 120 degC}", "T, limits: -50 .. 130")]
    public void WhatHasOneReading_HasNoDoubt(string inputs, string result) =>
        Passes(Typed($"{inputs}\nresults: {{y: {{formula: {result}}}}}"));

    [Theory]
    [InlineData("a=63.4", true)]
    [InlineData("a=63.4 mm", false)]
    [InlineData("a=2.4", false)]
    public void AnOverride_ThatLooksLikeTheStudysUnit(string change, bool isDoubted)
    {
        var answer = Typed("unit: mm\ninputs: {a: 2.5 ±0.01 in}\nresults: {y: {formula: a, limits: '>= 50 mm'}}", change);
        Assert.Equal(isDoubted ? ["unit"] : [], answer.DoubtCodes());
    }

    [Fact]
    public void HiddenLimits_AreNotPassedOver() => Unproven(
        Typed("inputs: {a: 5 ±1}\nresults: {h: {formula: a, limits: 0 .. 1, hidden: true}, y: {formula: h, limits: 0 .. 9}}"),
        "limit");

    [Fact]
    public void TwoLikeCalls_MayBeTwoParts()
    {
        Assert.Contains("pin_float(hole=hole2, pin=screw2)", Unproven(Given("floating.yaml"), "shared-variation"));

        var settled = Settled(
            "floating.yaml",
            "- pin_float(hole=hole, pin=screw)", "- pin_float(hole=hole2, pin=screw2)",
            "step: ", "hole2: 6.6 +0.2, screw2: 6 -0.2, step: ");
        AssertWorstCase(-1.1, 1.1, settled, 1e-12);
    }

    [Fact]
    public void LikeCalls_AreInDoubtOnlyWhereTheyMeet()
    {
        string apart = $"{Floats}results:\n  left: {Float}\n  right:\n    formula: {Float}\n    limits: -1 .. 1\n";
        Passes(Typed(apart));

        var met = Typed($"{apart}  step: {{formula: left - right, limits: -0.5 .. 0.5}}");
        Unproven(met, "shared-variation");
        Assert.Equal("pass", (string?)met["results"]!["right"]!["verdict"]);
        Assert.Equal("unproven", (string?)met["results"]!["step"]!["verdict"]);
    }

    [Fact]
    public void LikeCalls_AreSeenThroughAModelOfOnesOwn()
    {
        scratch.Write("joint.yaml", $"inputs: {{hole: {{unit: mm}}, screw: {{unit: mm}}}}\nresults:\n  play: {Float}");
        const string Joint = "joint(hole=hole, screw=screw).play";
        Unproven(
            Typed($"{Floats}import: joint.yaml\nresults:\n  y:\n    formula: {Joint} - {Joint}\n    limits: -0.5 .. 0.5"),
            "shared-variation");
    }

    [Fact]
    public void FewParts_CannotShowARareRate()
    {
        string doubt = Unproven(Given("feedback.yaml"), "too-few");
        Assert.Contains("125 measured parts cannot show 10 ppm", doubt);
        Assert.Contains("1,598 ppm", doubt);
    }

    // The sample is 10 ±0.02, with σ = 0.0142.
    [Theory]
    [InlineData("data: parts.csv", "10 ±0.06", "max-ppm: 100", "too-few")]
    [InlineData("data: parts.csv", "10 ±0.2", "max-ppm: 100", null)]
    [InlineData("data: parts.csv", "10 ±0.025", "max-ppm: 150000", null)]
    [InlineData("data: parts.csv", "10 ±0.025", "seed: 1", "too-few")]
    [InlineData("data: parts.csv", "10 ±0.06", "seed: 1", null)]
    [InlineData("data: parts.csv, value: 10 ±0.025", "10 ±0.025", "seed: 1", null)]
    [InlineData("data: parts.csv, value: 10 ±0.015", "10 ±0.015", "seed: 1", "distribution")]
    [InlineData("data: parts.csv, value: 10 ±0.015", "10 ±0.025", "seed: 1", null)]
    [InlineData("value: 10, sd: 0.01, dof: 4", "10 ±0.05", "max-ppm: 100", "too-few")]
    public void MeasuredParts_AreInDoubtWhereOthersCouldFail(string input, string limits, string setting, string? code)
    {
        scratch.Write("parts.csv", "size\n" + string.Concat(Enumerable.Repeat("9.98\n9.99\n10\n10.01\n10.02\n", 8)));
        var answer = Typed(
            $"unit: mm\ninputs: {{a: {{{input}}}}}\nresults: {{y: {{formula: a, limits: {limits}}}}}\nsettings: {{{setting}}}");
        if (code is null)
            Passes(answer);
        else
            Unproven(answer, code);
    }

    [Fact]
    public void ARangeOfTemperature_IsNoScatter()
    {
        Assert.Contains("'sweep'", Given("hot.yaml").OnlyDoubt("condition"));

        // At 120 °C the housing has grown 0.05 mm more than the ring, and many units are loose.
        var swept = Settled(
            "hot.yaml",
            "  T: {value: -40 .. 120 degC, absolute: true}\n", "",
            "results:", "sweep: {T: -40 .. 120 degC}\nresults:");
        Assert.InRange((double)swept["results"]!["fit"]!["monteCarlo"]!["ppm"]!, 100_000, 1_000_000);
    }

    [Theory]
    [InlineData("0 .. 500 N", true)]
    [InlineData("40 ±80 degF", true)]
    [InlineData("0 .. 360 deg", true)]
    [InlineData("20 ±2 degC", false)]
    [InlineData("480 .. 520 N", false)]
    [InlineData("{value: -40 .. 120 degC, distribution: uniform}", false)]
    public void OtherConditions(string value, bool isDoubted)
    {
        var answer = Typed(
            $"inputs: {{a: {value}}}\nresults: {{y: {{formula: a / 1 {UnitOf(value)}, limits: <= 999}}}}", "--max-ppm", "10");
        Assert.Equal(isDoubted ? ["condition"] : [], answer.DoubtCodes());

        static string UnitOf(string value) => value.Split(',')[0].Split(' ')[^1];
    }

    [Fact]
    public void AScatterNearTheRounding()
    {
        Unproven(Given("offset-tail.yaml", "--max-ppm", "0.2"), "rounding");

        var settled = Settled("offset-tail.yaml", "10000000.000005", "0.000005", "10000000", "0");
        Assert.Equal(0.287, (double)settled["results"]!["y"]!["tail"]!["ppm"]!, 0.01);
        Unproven(
            Typed("inputs: {f: {value: 1e+9, sd: 1e-6}}\nresults: {y: {formula: f - 1e9, limits: <= 1}}", "--max-ppm", "1"),
            "rounding");
    }

    // The true rate is 2,700 ppm. Some seeds count fewer than 2,500 in so few trials.
    [Fact]
    public void ARateThatIsLowByChance_NeverPasses()
    {
        var study = Study.Parse("inputs: {a: 0 ±3}\nresults: {y: {formula: a, limits: 0 ±3}}");
        List<ResultAnalysis> results =
        [
            .. Enumerable.Range(1, 40)
                .Select(seed => StudyAnalysis.Of(study, new() { Trials = 50_000, Seed = (ulong)seed, MaxPpm = 2500 })["y"]),
        ];
        Assert.Contains(results, result => result.MonteCarlo.Ppm < 2500);
        Assert.DoesNotContain(results, result => result.Verdict == Verdict.Pass);
    }

    [Theory]
    [InlineData("allocate", "--method", "proportional")]
    [InlineData("assemble")]
    public void OtherCommands_KeepTheDoubt(params string[] command)
    {
        var ran = Ran.Nonius([command[0], Fault.Input("inch-class.yaml"), .. command[1..], "--strict"]);
        Assert.Equal(1, ran.ExitCode);
        Assert.Contains("[UNPROVEN]", ran.Out);
        Assert.DoesNotContain("[PASS]", ran.Out);
    }

    [Theory]
    [InlineData("±0.01", false)]
    [InlineData("±0.5", true)]
    public void AnAdjustment_DoesNotPassOverTolerances(string tolerance, bool misses)
    {
        string study = scratch.Write(
            "s.yaml", $"inputs: {{a: 5 {tolerance}, screw: 4}}\nresults: {{error: {{formula: a - screw, limits: ±0.1}}}}");
        string report = Ran.Nonius("adjust", study, "--vary", "screw").Out;
        Assert.Equal(misses, report.Contains("-0.5 .. 0.5", StringComparison.Ordinal));
    }

    private static JsonNode Given(string name, params string[] flags) => Run(Fault.Input(name), flags);

    private static JsonNode Run(string path, params string[] flags) =>
        Ran.Nonius(["analyze", path, "--json", "--trials", "2e4", .. flags]).Json;

    private static string Unproven(JsonNode answer, string code)
    {
        Assert.Equal("unproven", (string?)answer["verdict"]);
        return answer.OnlyDoubt(code);
    }

    private static void Passes(JsonNode answer)
    {
        Assert.Empty(answer.DoubtCodes());
        Assert.Equal("pass", (string?)answer["verdict"]);
    }

    private static void AssertWorstCase(double min, double max, JsonNode answer, double margin)
    {
        var worst = answer["results"]!.AsObject().Single().Value!["worstCase"]!;
        Assert.Equal(min, (double)worst["min"]!, margin);
        Assert.Equal(max, (double)worst["max"]!, margin);
    }

    private JsonNode Typed(string yaml, params string[] flags) => Run(scratch.Write("study.yaml", yaml), flags);

    /// <summary>The answer once each piece of text is replaced by the next; it must have no doubt left.</summary>
    private JsonNode Settled(string name, params string[] changes)
    {
        string text = File.ReadAllText(Fault.Input(name));
        foreach (string[] change in changes.Chunk(2))
            text = text.Replace(change[0], change[1], StringComparison.Ordinal);

        var answer = Typed(text);
        Assert.Empty(answer.DoubtCodes());
        return answer;
    }
}
