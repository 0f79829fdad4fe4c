using System.Text.Json.Nodes;
using Nonius.Inspection.Form;
using static Nonius.Tests.Inspection.Shapes;

namespace Nonius.Tests.Faults;

public sealed class FormFaultTests : IDisposable
{
    private const string Arc = "angle,reading\n0,0\n30,0.002\n60,0.001\n90,0.003\n120,0";
    private const string Nominals = "x,y,z,dev\n0,0,5,0\n9,0,5,0.1\n0,9,5,0\n9,9,5,0";
    private const string Edge = "\n0,0\n50,0.002\n100,0.02\n150,0.001\n200,0";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // The totals are 0.86, 1.76, 2.64 and 3.53, against 0.875 a sector.
    [Fact]
    public void ReadingsThatDoNotRise_AreEachSectorsOwn()
    {
        string[] run = ["form", "linearity", Fault.Input("sector-resistances.csv"), "--ideal", "0 .. 3.5"];
        Assert.Contains("0.857 %", Ran.Nonius(run).Out);
        var json = Ran.Nonius([.. run, "--json"]).Json;
        var errors = json["sectors"]!.AsArray().Select(each => Math.Round((double)each!["error"]!, 9));
        Assert.Equal([-0.015, 0.025, 0.005, 0.015], errors);
        Assert.Equal(0.03, (double)json["total"]!, 1e-12);
        Assert.Empty(json.DoubtCodes());
    }

    [Theory]
    [InlineData("r (ohm)\n98\n99\n101\n104", "--ideal|100 .. 500", 3)]
    [InlineData("angle (deg),r (ohm)\n90,101\n180,97\n270,102\n360,100", "--tolerance|5", 2)]
    public void SectorsThatNoHeadingNames_AreADoubt(string table, string flags, double deviation)
    {
        var json = Form("linearity", table, flags);
        Assert.Equal(deviation, (double)json["deviation"]!, 1e-12);
        json.OnlyDoubt("layout");
        Assert.Empty(Form("linearity", table, $"{flags}|--readings|sector").DoubtCodes());
        Assert.Equal("cumulative", (string?)Form("linearity", table, $"{flags}|--readings|cumulative")["readings"]);
    }

    [Theory]
    [InlineData("roundness", "x,y\n10,0\n0,10\n-10,0\n0,-10", "too-few")]
    [InlineData("straightness", "x,y\n0,0\n10,1\n10,1", "too-few")]
    [InlineData("flatness", "x,y,z\n0,0,0\n10,0,1\n0,10,0", "too-few")]
    [InlineData("flatness", "x,y,z\n0,5,0\n50,5,0.05\n100,5,0\n150,5,0.02", "too-few")]
    [InlineData("runout", "angle,reading\n0,0\n120,0\n240,0.001", "too-few")]
    [InlineData("linearity", "travel,reading\n0,0\n0,0\n10,5\n10,5", "too-few")]
    [InlineData("roundness", "angle,reading,z\n0,0,0\n72,0,0\n144,0,0\n216,0,9\n288,0.001,9", "layout")]
    [InlineData("roundness", "angle,reading\n0,0\n90,0.002\n180,0.001\n270,0.002\n360,0", "too-few")]
    [InlineData("roundness", "x,y\n10,0\n0,10\n-10,0\n0,-10\n10.001,0.002", "too-few")]
    [InlineData("runout", "angle,reading\n0,0\n120,0\n240,0.001\n360,0", "too-few")]
    [InlineData("straightness", "position,reading\n0,0\n90,0.005\n90,0.006\n0,0.001", "too-few")]
    [InlineData("flatness", "x,y,z\n0,0,0\n10,0,0\n0,10,0\n0,0,0.001", "too-few")]
    [InlineData("flatness", "1,0,0\n2,10,0.5\n3,20,1\n4,35,1.75", "layout")]
    public void PointsThatCannotShowTheError_AreNoPass(string kind, string table, string code)
    {
        var json = Form(kind, table, "--tolerance|0.01");
        Assert.Equal("unproven", (string?)json["verdict"]);
        Assert.Contains(code, json.DoubtCodes());
    }

    [Theory]
    [InlineData("roundness", Arc, "0.01", "too-few", "--partial", "pass")]
    [InlineData("runout", Arc, "0.01", "too-few", "--partial", "pass")]
    [InlineData("straightness", "position,reading" + Edge, "0.001 in", "unit", "--unit|in", "fail")]
    [InlineData("straightness", "position (m),reading" + Edge, "10 um", "unit", "--unit|mm", "fail")]
    [InlineData("flatness", Nominals, "0.01", "unread-column", "--columns|z=D", "fail")]
    [InlineData("flatness", Nominals, "0.01", "unread-column", "--columns|ignore=4", "pass")]
    [InlineData("linearity", "ohm,turn\n0,0\n104,1\n200,2\n300,3", "1", "layout", "--columns|travel=2,reading=1", "fail")]
    public void AGuess_IsADoubt_ThatAFlagSettles(
        string kind, string table, string tolerance, string code, string flag, string verdict)
    {
        Form(kind, table, $"--tolerance|{tolerance}").OnlyDoubt(code);
        var settled = Form(kind, table, $"--tolerance|{tolerance}|{flag}");
        Assert.Equal(verdict, (string?)settled["verdict"]);
        Assert.Empty(settled.DoubtCodes());
    }

    [Fact]
    public void ACylinderMeasuredTwiceAtSixPlaces_IsNoPass()
    {
        var rows = Enumerable.Range(0, 12).Select(i => $"{i % 6 * 120},10,{i / 6 * 20}");
        var json = Form("cylindricity", $"angle,radius,z\n{string.Join('\n', rows)}", "--tolerance|0.01");
        Assert.Contains("too-few", json.DoubtCodes());
    }

    // Each is a straight rise or fall, with one reading 8 above it.
    [Theory]
    [InlineData("0,0\n10,12\n20,32\n30,36\n40,48", "--unit|um|--tolerance|6 um")]
    [InlineData("1,0\n2,4\n3,8\n4,20\n5,16", "--tolerance|7")]
    [InlineData("0.1,900\n0.2,608\n0.3,300\n0.4,0", "--tolerance|7")]
    public void ReadingsAtBarePositions_AreNotScaledByTheirTilt(string rows, string flags)
    {
        var json = Form("straightness", $"position,reading\n{rows}", flags);
        Assert.Equal(8, (double)json["deviation"]!, 1e-9);
        Assert.Equal("fail", (string?)json["verdict"]);
        Assert.Empty(json.DoubtCodes());
    }

    // A slope of 3 in 4, with one height 10 above it: 8 square to the slope.
    [Theory]
    [InlineData("flatness", "x#,y#,z", "0,0,0\n0,80,0\n40,40,40\n80,0,60\n80,80,60")]
    [InlineData("straightness", "x#,y", "0,0\n40,40\n80,60\n120,90")]
    public void TheSlopeOfBarePlaces_IsADoubt_WhereItDecides(string kind, string headings, string rows)
    {
        Headed("", "--unit|um|--tolerance|9").OnlyDoubt("unit");
        Headed("", "--unit|um").OnlyDoubt("unit");
        Headed("", "--tolerance|9").OnlyDoubt("unit");
        Assert.Equal("pass", (string?)Headed("", "--unit|um|--tolerance|11")["verdict"]);
        Assert.Equal("pass", (string?)Headed("", "--unit|mm|--tolerance|9")["verdict"]);
        Assert.Equal("pass", (string?)Headed(" (um)", "--unit|um|--tolerance|9")["verdict"]);
        Assert.Equal(10, (double)Headed(" (mm)", "--unit|um|--tolerance|9")["deviation"]!, 1e-4);

        JsonNode Headed(string unit, string flags) => Form(kind, $"{headings.Replace("#", unit)}\n{rows}", flags);
    }

    [Fact]
    public void ABareToleranceInInches_IsAlsoShownInMillimetres()
    {
        string file = scratch.Write("points.csv", "position (in),reading (in)\n0,0\n2,0.001\n4,0");
        Assert.Matches(@"0\.254\s+mm", Ran.Nonius("form", "straightness", file, "--tolerance", "0.01").Out);
        Assert.DoesNotContain("0.254", Ran.Nonius("form", "straightness", file, "--tolerance", "0.01 in").Out);
    }

    [Fact]
    public void ABareTolerance_MayBeInMicrometres()
    {
        const string Table = "position (mm),reading (um)\n0,0\n50,2\n100,20\n150,1\n200,0";
        Assert.Contains("\"10 µm\"", Form("straightness", Table, "--tolerance|10").OnlyDoubt("unit"));
        Assert.Empty(Form("straightness", Table, "--tolerance|10 µm").DoubtCodes());
        Assert.Empty(Form("straightness", Table, "--tolerance|0.01").DoubtCodes());
    }

    [Fact]
    public void AnglesWithinSixDegrees_MayBeRadians()
    {
        const string Rows = "\n0,0\n1,0.02\n2,0\n3,0.01\n4,0\n5,0.03\n6,0";
        Assert.Contains("unit", Form("roundness", "angle,reading" + Rows, "--tolerance|0.1").DoubtCodes());
        Assert.Empty(Form("roundness", "angle (rad),reading" + Rows, "--tolerance|0.1").DoubtCodes());
    }

    [Fact]
    public void WhatAMeasuringMachineWritesBesideItsPoints_IsNoDoubt() => Assert.Empty(Form(
        "flatness",
        "Pnt,x,y,z,i,j,k,Tip\n1,0,0,5,0,0.01,1,2\n2,9,0,5.001,0.01,0,1,2\n3,0,9,5,0,0,1,2\n4,9,9,5,0,0,1,2",
        "--tolerance|10 um").DoubtCodes());

    [Fact]
    public void EverySearch_CanBeStopped()
    {
        var stopped = new CancellationToken(canceled: true);
        var points = Rings([0, 20], (angle, z) => 10 + (1e-3 * Math.Sin(z + (5 * angle))));
        Assert.Throws<OperationCanceledException>(() => Roundness.Of(points[..12], stopped));
        Assert.Throws<OperationCanceledException>(() => FormDeviation.Flatness(points, stopped));
        Assert.Throws<OperationCanceledException>(() => FormDeviation.Straightness(points, stopped));
        Assert.Throws<OperationCanceledException>(() => new Cylindricity(points, stopped));
    }

    private JsonNode Form(string kind, string table, string flags) =>
        Ran.Nonius(["form", kind, scratch.Write("points.csv", table), "--json", .. flags.Split('|')]).Json;
}
