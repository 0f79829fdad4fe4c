using System.Text.Json.Nodes;
using CsCheck;
using Nonius.Inspection.Form;
using static Nonius.Tests.Inspection.Shapes;

namespace Nonius.Tests.Faults;

public sealed class DatumFaultTests : IDisposable
{
    private static readonly Point3[] Shaft = Rings([-30, -10], (_, _) => 10), Base = Grid((x, y) => new(x, y, 0));

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("0.01", "fail")]
    [InlineData("0.013", "pass")]
    public void APlaneDatum_LiesOnItsHighPoints(string tolerance, string verdict)
    {
        string[] run = ["form", "parallelism", Fault.Input("top2.csv"), "--datum", Fault.Input("datumA.csv"), "--json"];
        var json = Ran.Nonius([.. run, "--tolerance", tolerance]).Json;
        AssertIs(0.012, verdict, json);
        Assert.Empty(json.DoubtCodes());
        Assert.Equal(0.0088, (double)Ran.Nonius([.. run, "--datum-fit", "least-squares"]).Json["deviation"]!, 1e-8);
    }

    // A dent beside one end of the base tilts its least-squares plane, but not a surface plate.
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void AWall_IsSquareToTheHighPointsOfItsBase(int seed)
    {
        var dented = Moved(Grid((x, y) => new(x, y, x == 10 ? 0.02 : 0)), seed);
        var wall = Moved(Grid((y, z) => new(z * 3e-4, y, 5 + z)), seed);
        AssertIs(0.012, "pass", Form("perpendicularity", wall, dented, "--tolerance", "0.013"));
    }

    [Fact]
    public void ALineDatum_LiesOnItsHighPointsToo()
    {
        Point3[] edge = [new(0, 0), new(25, 0.008), new(50, 0.004), new(75, 0), new(100, 0)];
        AssertIs(0.012, "pass", Form("parallelism", [new(0, 20), new(100, 19.988)], edge, "--tolerance", "0.013"));
    }

    // The narrowest slab about a few points lies on three of them, or on two lines through two each.
    [Fact]
    public void ThePlaneDatum_IsThatOfBruteForce() => Property.Holds(Gen.Int[1, 100_000], seed =>
    {
        var random = new Random(seed);
        Point3[] datum = [.. Enumerable.Range(0, 9).Select(_ => new Point3(Any(90), Any(60), Any(0.02)))];
        Point3[] edges = [.. datum.SelectMany((a, i) => datum.Take(i).Select(b => a - b))];
        var normal = edges.SelectMany(a => edges.Select(a.Cross)).Where(across => across.Length > 0)
            .Select(across => across.Normalized).MinBy(across => datum.Max(across.Dot) - datum.Min(across.Dot));
        var top = Grid((x, y) => new(x, y, 20));
        Assert.Equal(top.Max(normal.Dot) - top.Min(normal.Dot), (double)Form("parallelism", top, datum)["deviation"]!, 1e-9);

        double Any(double most) => most * random.NextDouble();
    }, count: 15);

    // On either slope of a ridge 0.01 high, the part tilts by 0.01/20 over its 40.
    [Fact]
    public void ADatumThatRocks_IsADoubt()
    {
        Point3[] top = Grid((x, y) => new(x, y, 20)), ridge = Grid((x, y) => new(x, y, Math.Abs(x - 20) / 2000));
        var json = Form("parallelism", top, ridge, "--tolerance", "0.01");
        AssertIs(0, "unproven", json);
        Assert.Contains("0.02 mm", json.OnlyDoubt("datum"));
        AssertIs(0, "pass", Form("parallelism", top, ridge, "--tolerance", "0.01", "--datum-fit", "minimum-zone"));
        AssertIs(0, "pass", Form("parallelism", top, [.. ridge.Select(p => p with { Z = -p.Z })], "--tolerance", "0.01"));
    }

    // A ridge of h along a shaft moves its circumscribed axis by h/2, its least-squares axis by h/6, and its inscribed one not.
    [Theory]
    [InlineData("coaxiality", 2)]
    [InlineData("runout", 2)]
    [InlineData("coaxiality", 1)]
    public void TheSideOfADatumAxis_IsADoubt_WhereItDecides(string kind, int sections)
    {
        var ridged = Rings([.. ((double[])[-30, -10]).Take(sections)], (angle, _) => angle == 0 ? 10.012 : 10);
        var journal = Rings([0, 20], (_, _) => 8);
        var json = Form(kind, journal, ridged, "--tolerance", "0.008");
        AssertIs(0.004, "unproven", json);
        Assert.Contains("--datum-fit circumscribed", json.OnlyDoubt("datum"));
        Assert.Equal("fail", Verdict(Form(kind, journal, ridged, "--tolerance", "0.008", "--datum-fit", "circumscribed")));
        AssertIs(0, "pass", Form(kind, journal, ridged, "--tolerance", "0.008", "--datum-fit", "inscribed"));
        AssertIs(0.004, "pass", Form(kind, journal, ridged, "--tolerance", "0.2"));
    }

    // A pip of 0.02 in the middle of one face moves the median plane of a key's envelope by 0.01, and that of a slot's not.
    [Fact]
    public void TheSideOfTwoFaces_IsADoubtToo()
    {
        Point3[] faces = [.. Slot(30, 0).Select(p => p is { X: 30, Y: > 0, Z: 20 } ? p with { Y = 30.02 } : p)];
        Form("symmetry", Slot(4, 0), faces, "--tolerance", "0.01").OnlyDoubt("datum");
        AssertIs(0, "pass", Form("symmetry", Slot(4, 0), faces, "--tolerance", "0.01", "--datum-fit", "inscribed"));
        Assert.InRange((double)Form("symmetry", Slot(4, 0), faces, "--datum-fit", "circumscribed")["deviation"]!, 0.01999, 1);
    }

    [Fact]
    public void RunoutFarFromTheOrigin_AsksForADatum()
    {
        var json = Ran.Nonius("form", "runout", Fault.Input("ring.csv"), "--tolerance", "0.01", "--json").Json;
        AssertIs(0.05, "fail", json);
        Assert.Contains("--datum", json.OnlyDoubt("datum"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void AShaftThatLiesAnyWay_HasNoRunoutWithoutItsDatum(int seed)
    {
        var eccentric = Moved(Rings([0, 20], (_, _) => 8, _ => 0.02), seed);
        var json = Form("runout", eccentric, null, "--tolerance", "0.01");
        AssertIs(0, "unproven", json);
        json.OnlyDoubt("datum");
        json = Form("runout", eccentric, Moved(Shaft, seed), "--tolerance", "0.01");
        AssertIs(0.04, "fail", json);
        Assert.Empty(json.DoubtCodes());
    }

    [Fact]
    public void AnEccentricSection_IsNoFace() =>
        AssertIs(2, "fail", Form("runout", Rings([5], (_, _) => 10, _ => 1), Shaft, "--tolerance", "0.01"));

    [Fact]
    public void OneRing_MayBeOnAFace()
    {
        Point3[] ring = [.. Rings([0], (_, _) => 20, _ => 0.002).Select(p => p with { Z = p.X * 1e-3 })];
        Assert.Contains("--direction", Form("runout", ring, Shaft, "--tolerance", "0.01").OnlyDoubt("datum"));
        AssertIs(0.04, "fail", Form("runout", ring, Shaft, "--tolerance", "0.01", "--direction", "axial"));
        AssertIs(0.004, "pass", Form("runout", ring, Shaft, "--tolerance", "0.01", "--direction", "radial"));
    }

    [Fact]
    public void WhatOnlyLooksLikeAFace_IsADoubt()
    {
        Point3[] steps = [.. Rings([0], (_, _) => 10, _ => 0.05), .. Rings([2], (_, _) => 25, _ => 0.05)];
        Form("runout", steps, Shaft, "--tolerance", "0.01").OnlyDoubt("datum");
        AssertIs(0.1, "fail", Form("runout", steps, Shaft, "--tolerance", "0.01", "--direction", "radial"));

        var deviations = Rings([0], (angle, _) => 0.05 + (0.03 * Math.Cos(2 * angle)));
        Assert.Contains("datum", Form("runout", deviations, null, "--tolerance", "0.01").DoubtCodes());
    }

    [Fact]
    public void AGuessedShape_IsADoubt_UntilItIsNamed()
    {
        var section = Rings([20], (angle, _) => 10 + (0.004 * Math.Cos(3 * angle)));
        Form("parallelism", section, Base, "--tolerance", "0.01").OnlyDoubt("datum");
        AssertIs(0, "pass", Form("parallelism", section, Base, "--tolerance", "0.01", "--shape", "plane"));

        Point3[] strip = Grid((x, y) => new(10 * x, y / 40, 0)), top = Grid((x, y) => new(x, y, 20 + (y * 1e-3)));
        Form("parallelism", top, strip, "--tolerance", "0.01").OnlyDoubt("datum");
        AssertIs(0.04, "fail", Form("parallelism", top, strip, "--tolerance", "0.01", "--datum-shape", "plane"));
    }

    [Theory]
    [InlineData("parallelism")]
    [InlineData("coaxiality")]
    [InlineData("runout")]
    public void AFeature_IsNotItsOwnDatum(string kind)
    {
        var feature = kind == "parallelism" ? Grid((x, y) => new(x, y, 20 + (x * 1e-3))) : Rings([0, 20], (_, _) => 8, _ => 0.02);
        var json = Form(kind, feature, [.. Enumerable.Reverse(feature)], "--tolerance", "0.01");
        Assert.Contains("same points", json.OnlyDoubt("datum"));
        AssertIs(0.04, "fail", Form(kind, feature, kind == "parallelism" ? Base : Shaft, "--tolerance", "0.01"));
    }

    [Fact]
    public void OneJournal_IsJudgedAgainstTheAxisOfBoth() =>
        AssertIs(0, "pass", Form("runout", Shaft, [.. Shaft, .. Rings([50, 70], (_, _) => 10)], "--tolerance", "0.01"));

    [Fact]
    public void OneTrace_DoesNotPassAFace()
    {
        Point3[] trace = [new(20, 0, 25), new(20, 15, 25.003), new(20, 30, 25.001), new(20, 40, 25.002)];
        Form("parallelism", trace, Base, "--tolerance", "0.01").OnlyDoubt("too-few");
        Form("perpendicularity", trace, Shaft, "--tolerance", "0.01").OnlyDoubt("too-few");
        Assert.Contains("too-few", Form("parallelism", trace, Base, "--tolerance", "0.01", "--shape", "plane").DoubtCodes());
        AssertIs(0.003, "pass", Form("parallelism", trace, Base, "--tolerance", "0.01", "--shape", "line"));
        Assert.Empty(Form("parallelism", trace, Base, "--tolerance", "0.002").DoubtCodes());
    }

    // Both faces rise by 1 µm a mm, and the upper one by 8 µm more.
    [Fact]
    public void BarePlacesUnderMicrometres_PutParallelismInDoubt()
    {
        Point3[] top = Grid((x, y) => new(x, y, 50 + (1.2 * x))), bottom = Grid((x, y) => new(x, y, x));
        Form("parallelism", top, bottom, "--unit", "um", "--tolerance", "7").OnlyDoubt("unit");
    }

    private static string? Verdict(JsonNode json) => (string?)json["verdict"];

    private static void AssertIs(double deviation, string verdict, JsonNode json)
    {
        Assert.Equal(deviation, (double)json["deviation"]!, 2e-5);
        Assert.Equal(verdict, Verdict(json));
    }

    private JsonNode Form(string kind, Point3[] feature, Point3[]? datum, params string[] flags)
    {
        string[] against = datum is null ? [] : ["--datum", scratch.Write("datum.csv", Csv(datum))];
        return Ran.Nonius(["form", kind, scratch.Write("feature.csv", Csv(feature)), "--json", .. against, .. flags]).Json;
    }
}
