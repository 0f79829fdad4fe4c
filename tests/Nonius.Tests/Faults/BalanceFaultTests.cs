using System.Numerics;
using System.Text.Json.Nodes;
using Nonius.Shop.Balancing;
using static System.FormattableString;

namespace Nonius.Tests.Faults;

public sealed class BalanceFaultTests : IDisposable
{
    // Each sensor answers 1 for each gram in its own plane. The grade permits 1000 g·mm, so 5 g in each plane.
    private const string Rotor = """
        initial: [20 @ 0, 20 @ 0]
        trials:
          - {plane: A, weight: 10 g @ 0, readings: [30 @ 0, 20 @ 0]}
          - {plane: B, weight: 10 g @ 0, readings: [20 @ 0, 30 @ 0]}
        planes: {A: {radius: 100, position: 0}, B: {radius: 100, position: 200}}
        rotor: {mass: 100 kg, speed: 100 rad/s, grade: 1, centre: 100}
        final: [4 @ 0, 1 @ 0]
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void TheTrim_HasItsOwnHoles()
    {
        var json = Ran.Nonius("balance", Fault.Input("rotor.yaml"), "--json").Json;
        var split = json["corrections"]![0]!["trim"]!["split"]!.AsArray();
        Assert.Equal([(8, 2.17), (1, 0.54)], split.Select(part => ((int)part!["hole"]!, Math.Round((double)part["mass"]!, 2))));
        Assert.Empty(json.DoubtCodes());
        Assert.Matches(
            @"Trim: now add .*\nIn fixed holes +2\.1[67]\d* g in hole 8 ", Ran.Nonius("balance", Fault.Input("rotor.yaml")).Out);
    }

    // 4 g of steel is a flat-bottomed Ø10 hole 6.488 mm deep.
    [Fact]
    public void TheTrim_HasItsOwnRemoval()
    {
        string file = Write(("position: 0}", "position: 0, drill: {diameter: 10, point: flat}}"));
        Assert.Equal(6.488, (double)Run(file)["corrections"]![0]!["trim"]!["drill"]!["depth"]!, 1e-3);
        string report = Ran.Nonius("balance", file).Out;
        Assert.Matches("Or remove +4 g at 0.0°", report);
        Assert.Contains("6.488 mm deep", report);
    }

    [Theory]
    [InlineData(1, 1, 1, false, false)]
    [InlineData(3, 3, 3, true, false)]
    [InlineData(2, 4, 5, false, true)]
    [InlineData(3, 5, 6, true, true)]
    public void Slopes_EqualFiniteDifferences(int planes, int sensors, int trials, bool leftOn, bool opposite)
    {
        var job = BalanceReader.Read(Random(planes, sensors, trials)) with { TrialsLeftOn = leftOn, IsOpposite = opposite };
        var slopes = new Slopes(job, Influence.Of(job), job.Initial).Effects().SelectMany(effect => effect.ToArray());
        var differences = FiniteDifferences.Effects(job).SelectMany(effect => effect.ToArray());
        Assert.Equal(Sizes(differences), Sizes(slopes), (a, b) => Math.Abs(a - b) < 1e-6 * (1 + Math.Abs(a)));

        static IEnumerable<double> Sizes(IEnumerable<Complex> effects) =>
            effects.SelectMany(effect => (double[])[effect.Real, effect.Imaginary]).Order();
    }

    [Fact]
    public void FortyPlanes_HaveTheirTolerances_AndCanBeStopped()
    {
        string file = Random(40, 40, 40);
        Assert.All(Run(file)["corrections"]!.AsArray(), one => Assert.True((double)one!["tolerance"]!["mass"]! > 0));
        Assert.Throws<OperationCanceledException>(() => Balance.Of(BalanceReader.Read(file), new CancellationToken(true)));
        Assert.Contains("limit of 40,000 trial readings", Ran.Nonius("balance", Random(1, 201, 200)).Error);
    }

    [Theory]
    [InlineData("final: [4 @ 0", "final: [4 ±0.5 @ 0", "pass", null)]
    [InlineData("final: [4 @ 0", "final: [4 ±1.5 @ 0", "unproven", "uncertainty")]
    [InlineData("[30 @ 0, 20", "[30 ±4 @ 0, 20", "unproven", "uncertainty")]
    [InlineData("10 g @ 0, readings: [30", "1 g @ 0, readings: [21", "unproven", "out-of-range")]
    [InlineData(", centre: 100", "", "unproven", "unstated")]
    [InlineData("centre: 100", "centre: 180", "fail", null)]
    public void WhatCouldChangeTheGrade_IsADoubt(string before, string after, string verdict, string? code)
    {
        var json = Run(Write((before, after)));
        Assert.Equal(verdict, (string?)json["verdict"]);
        Assert.Equal(code is null ? [] : [code], json.DoubtCodes());
    }

    [Fact]
    public void PlanesThatCannotBeToldApart_HideAnUnbalanceFromQuietReadings()
    {
        var json = Run(Write(("[20 @ 0, 30 @ 0]", "[30 @ 0, 20.1 @ 0]"), ("final: [4 @ 0, 1 @ 0]", "final: [0.1 @ 0, 0 @ 0]")));
        Assert.Equal("unproven", (string?)json["verdict"]);
        Assert.Contains("cannot be told apart", json.OnlyDoubt("out-of-range"));
    }

    [Fact]
    public void VibrationThatNoPlaneExplains_IsADoubt()
    {
        const string OnePlane = """
            initial: [20 @ 0, 20 @ 0]
            trials: [{plane: A, weight: 10 g @ 0, readings: [30 @ 0, 30 @ 0]}]
            planes: {A: {radius: 100}}
            rotor: {mass: 100 kg, speed: 100 rad/s, grade: 1}

            """;
        Run(scratch.Write("rotor.yaml", OnePlane + "final: [30 @ 0, 30 @ 180]")).OnlyDoubt("out-of-range");
        Assert.Equal("pass", (string?)Run(scratch.Write("rotor.yaml", OnePlane + "final: [3 @ 0, 3 @ 180]"))["verdict"]);
    }

    [Fact]
    public void ABareRadiusBesideOunces_IsADoubt()
    {
        Run(Write(("10 g", "1 oz"), ("radius: 100", "radius: 4"))).OnlyDoubt("unit");
        Assert.Equal("fail", (string?)Run(Write(("10 g", "1 oz"), ("radius: 100", "radius: 4 in")))["verdict"]);
    }

    [Theory]
    [InlineData("radius: 100", "radius: 0.2", "unit", "radius: 0.2 m", "fail")]
    [InlineData("radius: 100", "radius: 8", "unit", "radius: 8 mm", "pass")]
    [InlineData("100 rad/s", "1.450 rpm", "layout", "1450 rpm", "fail")]
    [InlineData("100 rad/s", "12.000 rev/min", "layout", "12 rev/min", "pass")]
    public void AnImplausibleRotor_IsADoubt(string usual, string odd, string code, string settled, string verdict)
    {
        Run(Write((usual, odd))).OnlyDoubt(code);
        var json = Run(Write((usual, settled)));
        Assert.Equal(verdict, (string?)json["verdict"]);
        Assert.Empty(json.DoubtCodes());
    }

    [Theory]
    [InlineData("104.720 rad/s")]
    [InlineData("16.667 rev/s")]
    [InlineData("950.000 rpm")]
    public void AUsualSpeedWithThreeDecimals_IsNoDoubt(string speed) =>
        Assert.Equal("pass", (string?)Run(Write(("100 rad/s", speed)))["verdict"]);

    private static JsonNode Run(string file) => Ran.Nonius("balance", file, "--json").Json;

    private string Write(params (string Before, string After)[] edits) => scratch.Write(
        "rotor.yaml", edits.Aggregate(Rotor, (text, edit) => text.Replace(edit.Before, edit.After, StringComparison.Ordinal)));

    private string Random(int planes, int sensors, int trials)
    {
        var random = new Random(planes);
        var runs = Enumerable.Range(0, trials)
            .Select(i => $"  - {{plane: P{i % planes}, weight: {Phasor()}, readings: {Readings()}}}");
        return scratch.Write("random.yaml", $"initial: {Readings()}\ntrials:\n{string.Join('\n', runs)}");

        string Phasor() => Invariant($"{random.Next(50, 150)} ±2 @ {random.Next(360)} ±1");

        string Readings() => $"[{string.Join(", ", Enumerable.Range(0, sensors).Select(_ => Phasor()))}]";
    }
}
