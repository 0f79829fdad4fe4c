using System.Text.Json.Nodes;

namespace Nonius.Tests.Faults;

/// <summary>Logs that a release misread, refused, or passed on a guess.</summary>
public sealed class CaliperFaultTests : IDisposable
{
    // A hole of 200 mm has this many m³ in each metre.
    private const double Section = Math.PI / 100;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Depths_MayCountStepsOfAUnit()
    {
        var json = Caliper(Fault.Input("g1-tenth-inch-depths.las"));
        Assert.Equal(0.049263, (double)json["holeVolume"]!, 1e-6);
        Assert.Empty(json["warnings"]!.AsArray());
        Assert.Equal(2 * Section, Volume(Las("", "DEPT.0.5MM :\nCALI.MM :", "0 200\n4000 200")), 1e-9);

        string table = scratch.Write("t.csv", "DEPTH (0.1 IN),CALIPER (M)\n0,0.2\n1000,0.2");
        Assert.Equal(2.54 * Section, Volume(table), 1e-9);
        Assert.Empty(Caliper(table).DoubtCodes());

        string odd = Las("", "DEPT.TENTHS :\nCALI.MM :", "0 200\n1000 200");
        Assert.Contains("\"0.1 in\"", Ran.Nonius("caliper", odd).Error);
        Assert.Equal(2.54 * Section, (double)Caliper(odd, "--depth-unit", "0.1 in")["holeVolume"]!, 1e-9);
    }

    [Fact]
    public void AReadingWithNoDepth_IsADoubt()
    {
        const string Log = "depth (m),caliper (mm)\n0,200\n,100\n2,200";
        Assert.Contains("Row 3", Caliper(scratch.Write("a.csv", Log), "--casing", "7 in").OnlyDoubt("unread-row"));
        string filled = scratch.Write("b.csv", Log.Replace("\n,", "\n1,", StringComparison.Ordinal));
        Assert.Equal("fail", (string?)Caliper(filled, "--casing", "7 in")["verdict"]);
    }

    [Fact]
    public void AHeaderInAnotherUnit_MustAgreeWithTheDepths()
    {
        Assert.Equal(3.048 * Section, Volume(Las("STRT.FT 0 :\nSTOP.FT 10 :", data: "0 200\n1.524 200\n3.048 200")), 1e-9);
        string clashing = Las("STRT.FT 100 :\nSTOP.FT 102 :", data: "100 200\n102 200");
        Assert.Contains("STRT is in ft", Ran.Nonius("caliper", clashing).Error);
    }

    [Fact]
    public void TheNull_MayBeAWord()
    {
        Assert.Equal(0.077164, Volume(Fault.Input("k1-null-is-text.las")), 1e-6);
        Assert.Equal(Section, Volume(Las("NULL. (null) :", data: "0 200\n1 200\n2 (NULL)")), 1e-9);
        Assert.Contains("not a number", Ran.Nonius("caliper", Las("NULL. -999.25 :", data: "0 200\n1 ****")).Error);
    }

    [Fact]
    public void ASecondLog_IsNamed()
    {
        string error = Ran.Nonius("caliper", Fault.Input("k3-two-logs-in-one.las")).Error;
        Assert.Contains("A second log starts here", error);
        Assert.Contains(".las:17:1", error);
        Assert.Contains("second log", Ran.Nonius("caliper", Las("", data: "0 200\n1 200\n~Other\nRun 2\n~A\n2 200")).Error);
        Assert.Equal(Section, Volume(Las("", data: "0 200\n1 200\n~Other\nLogged in rain")), 1e-9);
    }

    [Fact]
    public void TheBitSize_MayHaveItsUnitAfterIt() =>
        Assert.Equal(0.159, (double)Caliper(Fault.Input("l1-bit-size-with-unit.las"))["bitSize"]!, 1e-12);

    [Theory]
    [InlineData("BS. 8 1/2\" : bit", 0.2159)]
    [InlineData("BS.IN 8 1/2 : bit", 0.2159)]
    [InlineData("BS.MM 215,9 mm: bit", 0.2159)]
    [InlineData("BS.MM 216 : Bit size: main hole", 0.216)]
    [InlineData("BS. 216 : bit", null)]
    public void TheBitSize_IsReadOrWarnedOf(string line, double? metres)
    {
        var json = Caliper(Las(line));
        Assert.Equal(metres ?? 0, (double?)json["bitSize"] ?? 0, 1e-12);
        Assert.Equal(metres is null, json["warnings"]!.ToString().Contains("bit size", StringComparison.Ordinal));
    }

    // π/4 × (0.22² + 0.26²) m³, by trapezoids.
    [Theory]
    [InlineData("last-colon.las")]
    [InlineData("control-char.las")]
    public void AnUntidyHeader_IsRead(string name) =>
        Assert.Equal(Math.PI / 4 * (0.0484 + 0.0676), Volume(Fault.Input(name)), 1e-9);

    [Theory]
    [InlineData("DEPT.M :\nHD.MM run of bit 2: 3 May : Caliper", "0 200\n1 200")]
    [InlineData("DEPT.M :\nHD.MM 45 280 01 00 : Caliper: arm X", "0 200\n1 200")]
    [InlineData("DEPT.M\u0001:\nCALI.MM\0 :", "0\u0002200\n1 200\n\u001A\0\0")]
    public void ColonsAndControlCodes_DoNoHarm(string curves, string data) =>
        Assert.Equal(Section, Volume(Las("", curves, data)), 1e-9);

    [Fact]
    public void ALaserScan_IsStillRefusedAsBinary() =>
        Assert.Contains("binary", Ran.Nonius("caliper", scratch.Write("scan.las", "LASF\0\0\u0001\u0002 points")).Error);

    [Theory]
    [InlineData("", "0 200\n1 200\n2 -999.25\n3 200\n4 200", "between 1 m and 3 m", "2 m")]
    [InlineData("", "0 200\n1 200\n2 0\n3 0", "between 1 m and 3 m", "2 m")]
    [InlineData("", "4 200\n3 200\n2 200\n1 -9999", "between 1 m and 2 m", "1 m")]
    [InlineData("", "0 200\n1 200\n2 200\n50 200\n51 200", "between 2 m and 50 m", "48 m")]
    [InlineData("STRT.M 0 :\nSTOP.M 30 :", "0 200\n1 200\n2 200", "between 2 m and 30 m", "28 m")]
    public void AStretchWithNoReading_CastsDoubtOnTheCasing(string well, string data, string where, string length)
    {
        string log = Las(well, data: data);
        var json = Caliper(log, "--casing", "7 in");
        Assert.Equal("unproven", (string?)json["verdict"]);
        Assert.Contains(where, json.OnlyDoubt("unread-row"));
        Assert.Contains($"--max-gap \"{length}\"", json.OnlyDoubt("unread-row"));
        Assert.Equal("pass", (string?)Caliper(log, "--casing", "7 in", "--max-gap", length)["verdict"]);
        Assert.Equal("unproven", (string?)Caliper(log, "--casing", "7 in", "--max-gap", "0.9 m")["verdict"]);
        Assert.Empty(Caliper(log).DoubtCodes());
    }

    [Theory]
    [InlineData("pass")]
    [InlineData("unproven", "--max-gap", "0.5 m")]
    public void AShortGapInALongLog_IsStatedBesideThePass(string verdict, params string[] flags)
    {
        string[] arguments = [Scratch.Example("inspection/well.las"), "--curve", "C13", "C24", "--casing", "7 in", .. flags];
        Assert.Contains($"[{verdict.ToUpperInvariant()}]", Ran.Nonius(["caliper", .. arguments]).Out);
        Assert.Contains("2 m have no reading", Ran.Nonius(["caliper", "--max-gap", "2 m", .. arguments[..6]]).Out);
    }

    [Fact]
    public void ARadiusReadAsADiameter_IsADoubt()
    {
        string log = Las("", "DEPT.M :\nCALI.MM : Hole radius", "0 100\n1 100");
        Assert.Contains("--columns radius=2", Caliper(log).OnlyDoubt("layout"));

        var settled = Caliper(log, "--columns", "radius=2");
        Assert.Equal(Section, (double)settled["holeVolume"]!, 1e-9);
        Assert.Empty(settled.DoubtCodes());
        Assert.Empty(Caliper(log, "--columns", "diameter=CALI").DoubtCodes());
    }

    [Fact]
    public void AnUnlikelyDiameter_IsADoubtAboutItsUnit()
    {
        string log = Las("", "DEPT.M :\nCALI.IN :", "0 200\n1 200");
        Assert.Contains("--unit", Caliper(log, "--casing", "9 5/8 in").OnlyDoubt("unit"));
        Assert.Equal("fail", (string?)Caliper(log, "--casing", "9 5/8 in", "--unit", "mm")["verdict"]);
        Assert.Equal("pass", (string?)Caliper(log, "--casing", "9 5/8 in", "--unit", "in")["verdict"]);
    }

    [Fact]
    public void DataThatStartLate_LeaveAGap()
    {
        string log = Las("STRT.M 0 :\nSTOP.M 12 :", data: "10 200\n11 200\n12 200");
        Assert.Contains("between 0 m and 10 m", Caliper(log, "--casing", "7 in").OnlyDoubt("unread-row"));
        Assert.Equal("pass", (string?)Caliper(log, "--casing", "7 in", "--max-gap", "10 m")["verdict"]);
    }

    [Theory]
    [InlineData("unproven", "7 in", "--curve", "A1", "A2", "A3", "A4")]
    [InlineData("pass", "3 in", "--curve", "A1", "A2", "A3", "A4")]
    [InlineData("pass", "7 in", "--curve", "A1", "A2", "A3", "A4", "--bit-size", "200 mm")]
    [InlineData("pass", "7 in", "--columns", "radius=2,3,4,5")]
    public void FourCurves_AreInDoubtWhereAsDiametersTheyWouldFail(string verdict, string casing, params string[] flags)
    {
        string log = Las("", "DEPT.M :\nA1.MM :\nA2.MM :\nA3.MM :\nA4.MM :", "0 100 100 100 100\n1 100 100 100 100");
        Assert.Equal(verdict, (string?)Caliper([log, "--casing", casing, .. flags])["verdict"]);
    }

    private static JsonNode Caliper(params string[] arguments) => Ran.Nonius(["caliper", .. arguments, "--json"]).Json;

    private static double Volume(string path) => (double)Caliper(path)["holeVolume"]!;

    private string Las(string well, string curves = "DEPT.M :\nCALI.MM :", string data = "0 200\n1 200") =>
        scratch.Write("log.las", $"~V\nVERS. 2.0 :\n~W\n{well}\n~C\n{curves}\n~A\n{data}\n");
}
