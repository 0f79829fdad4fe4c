using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Tables;
using Nonius.Tests.Faults;
using static Nonius.Tests.Tables.Samples;

namespace Nonius.Tests.Tables;

/// <summary>Each guess about a table that could change an answer is a doubt, which goes once it is settled as it says.</summary>
public sealed class TableDoubtTests : IDisposable
{
    private const string Square = "x,y,z\n0,0,0\n4,0,0.002\n0,4,0\n4,4,0";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("unread-row", "z\n1.1\n1.2\n1.2\n3.5", "n,z\n1,1.1\n2,1.2\n3,1.2\n4,3.5")]
    [InlineData("unread-row", "n,z\n1,1.1\n2,1.2\n3,1.2\n,1.167", "n,z\n1,1.1\n2,1.2\n3,1.2\nMean,1.167")]
    [InlineData("unread-row", "n,z\n1,1.1\n2,1.2\n3,1.2\nSpread,0.1", "n,z\n1,1.1\n2,1.2\n3,1.2\n#Spread,0.1")]
    [InlineData("unread-row", "n,z\nDrawing,1\nP1,1.1\nP2,1.2\nP3,1.2", "n,z\nP0,1\nP1,1.1\nP2,1.2\nP3,1.2")]
    [InlineData("unread-row", "n,z\n,1.1\n,1.2\n,1.2\n\nSpread,0.1", "n,z\n,1.1\n,1.2\n,1.2\n\n# Spread,0.1")]
    [InlineData("unread-row", "P1,1.3\nP2,1.4\nn,z\nP3,1.1\nP4,1.2", "#P1,1.3\n#P2,1.4\nn,z\nP3,1.1\nP4,1.2")]
    [InlineData("unread-row", "what,Upper,Lower,Actual\nz,0.1,-0.1,10.02", "what,P1,P2,P3\nz,0.1,-0.1,10.02")]
    [InlineData("layout", "n;z\n1;998\n2;1.002\n3;1.010", "n;z\n1;998\n2;1002\n3;1010")]
    [InlineData("layout", "n;z\n1;998\n2;1,002", "n;z\n1;998,0\n2;1,002")]
    [InlineData("layout", "1 231\n1 247", "1231\n1247")]
    [InlineData("unit", "Plate 7 (inch)\nz\n1\n2", "Plate 7 (inch)\nz (in)\n1\n2")]
    [InlineData("unit", "Gauge resolution in µm\nz\n1\n2", "Gauge resolution in µm\nz (mm)\n1\n2")]
    [InlineData("unit", "z (1/100 mm)\n1\n2", "z (µm)\n10\n20")]
    [InlineData("unit", "z (æm)\n1\n2", "z (µm)\n1\n2")]
    [InlineData("unit", "z\n0.5 in\n12.7", "z (mm)\n0.5 in\n12.7")]
    public void AGuess_IsADoubtUntilItIsSettled(string code, string guessed, string settled)
    {
        Assert.Equal([code], Codes(Csv(guessed)));
        Assert.Empty(Codes(Csv(settled)));
    }

    [Theory]
    [InlineData("Lot,12\nn,z\nNominal,1.1\nUSL,1.3\n1,1.1\n2,\n# skipped,9\n3,1.2\n\n4,1.2\nMean,1.167\nMax,1.2")]
    [InlineData("who,z\nAnn,1.1\nBob,1.2\nEva,1.2\nR2D2,1.3")]
    [InlineData("day,z\nMon,1.1\n,1.2\n,1.2\n,1.3\nTue,1.1")]
    [InlineData("All dimensions in inches\nz\n1.125\n1\n1.250")]
    [InlineData("z\n0.5 inches\n13 microns")]
    [InlineData("z （in）\nØ0.5\n13 mm")]
    [InlineData("z\n20.01 mm\n20.02")]
    public void WhatIsClearlyLabelled_IsNoDoubt(string text) => Assert.Empty(Codes(Csv(text)));

    [Fact]
    public void AFirstRowThatCounts_MayBeHeadings()
    {
        const string Rows = "1,2,3\n9.9,10.1,10.0\n10.0,9.8,10.1";
        Assert.Contains("Row 1", Run("spc", Table(Rows), "--columns", "value=A,B,C").OnlyDoubt("unread-row"));
        Assert.Empty(Run("spc", Table("p,q,r\n" + Rows), "--columns", "value=A,B,C").DoubtCodes());
    }

    [Fact]
    public void Plan_DoubtsABlankQuantity_AndReadsARowOfUnits()
    {
        const string List = "level,name,qty,time\n,,,s\n0,Top,,\n1,Frame,1,\n1,Wheel,,30";
        Assert.Contains("Row 5", Run("plan", Table(List)).OnlyDoubt("unread-row"));

        var json = Run("plan", Table(List.Replace(",,30", ",1,30", StringComparison.Ordinal)));
        Assert.Empty(json.DoubtCodes());
        Assert.Equal(0.5, (double)json["totalTime"]!);
    }

    [Fact]
    public void ThePointAmidFourCorners_IsNotTheirMean() =>
        Assert.Empty(Run("form", "flatness", Table("x,y,z\n0,0,0\n5,0,0.01\n0,5,0\n5,5,0\n2.5,2.5,0.02")).DoubtCodes());

    [Fact]
    public void WhatAWorkbookHidesOrStrikesOut_IsADoubt()
    {
        const string Hidden = "<sheetData><row><c><v>1</v></c></row><row hidden='1'><c><v>2</v></c></row></sheetData>";
        Assert.Equal(["unread-row"], Codes(Book(Xlsx(("S", Hidden)))));
        Assert.Empty(Codes(Book(Xlsx(("S", Hidden.Replace(" hidden='1'", "", StringComparison.Ordinal))))));
        Assert.Equal(["unread-row"], Codes(Book(Formatted([["n", "z"], ["a", 1], ["b", (2, "struck")]]))));
        Assert.Equal(["unread-row"], Codes(Book(Formatted([["n", "z"], ["a", 1], [("b", "struck"), 2]]))));
        Assert.Equal(["layout"], Codes(Book(Formatted([["n", "z"], ["a", 1], ["b", (2, "0\" REF\"")]]))));
        Assert.Empty(Codes(Book(Formatted([["n", "z", "note"], ["a", 1], ["b", (2, "0.00"), ("old", "struck")]]))));
    }

    [Theory]
    [InlineData("Plate 7 (inch)", "in")]
    [InlineData("Gauge resolution in µm", "mm")]
    public void TheUnitFlag_SettlesANote(string title, string unit)
    {
        string[] command = ["form", "flatness", Table($"{title}\n{Square}"), "--tolerance", "1"];
        Assert.Equal("unproven", (string?)Run(command)["verdict"]);
        Assert.Equal("pass", (string?)Run([.. command, "--unit", unit])["verdict"]);
    }

    [Fact]
    public void AnotherSheetWithSomeOfTheColumns_IsADoubt()
    {
        string book = scratch.Write("b.xlsx", Xlsx(
            ("A", Rows(["x", "y"], [0, 0], [1, 1])),
            ("B", Rows(["x", "y", "z"], [0, 0, 0], [4, 0, 0.002], [0, 4, 0], [4, 4, 0]))));
        Assert.Contains("with --sheet", Run("form", "flatness", book).OnlyDoubt("unread-row"));
        Assert.Empty(Run("form", "flatness", book, "--sheet", "B").DoubtCodes());
    }

    [Theory]
    [InlineData("id,size,measured\nH1,20,20.03\nH2,20,20.04", "unread-column", "--columns size=2")]
    [InlineData("id,size,again\nH1,20.03,20.01\nH2,20.04,20.02", "unread-column", "--columns size=2")]
    [InlineData("20.03,21.5\n20.04,21.7", "unread-column", "--columns size=2")]
    [InlineData("id,size (in)\nH1,0.7886", "unit", "--unit mm")]
    public void Match_DoubtsItsGuesses(string holes, string code, string settlement)
    {
        string[] command = ["match", Table(holes), Table("id,size (mm)\nS1,20", "s.csv"), "--clearance", "0 .. 2"];
        Assert.Contains(settlement.Replace(" mm", "", StringComparison.Ordinal), Run(command).OnlyDoubt(code));
        Assert.Equal("pass", (string?)Run([.. command, .. settlement.Split(' ')])["verdict"]);
    }

    [Fact]
    public void Match_DoubtsMillimetresBesideAClearanceInInches_AndOneListTwice()
    {
        string holes = Table("n,size,nominal,°C\n1,1.001,1,20.5\n2,1.002,1,20.1"), shafts = Table("size\n1", "s.csv");
        Assert.Empty(Run("match", holes, shafts, "--clearance", "0 .. 3 um").DoubtCodes());
        Assert.Contains("--unit in", Run("match", holes, shafts, "--clearance", "0 .. 0.5 thou").OnlyDoubt("unit"));
        Assert.Equal("fail", (string?)Run("match", holes, shafts, "--clearance", "0 .. 0.5 thou", "--unit", "in")["verdict"]);
        Assert.Contains("same list", Run("match", holes, holes, "--clearance", "-1 .. 1").OnlyDoubt("layout"));
    }

    [Theory]
    [InlineData("level,name,Stk\n1,Wheel,4\n1,Frame,1", "quantity=C")]
    [InlineData("level,name,qty,Dauer (s)\n1,Wheel,4,30\n1,Frame,1,45", "time=D")]
    public void Plan_DoubtsAColumnThatMayHoldWhatItLacks(string list, string choice)
    {
        Assert.Contains(choice, Run("plan", Table(list)).OnlyDoubt("unread-column"));
        Assert.Empty(Run("plan", Table(list), "--columns", choice).DoubtCodes());
        Assert.Empty(Run("plan", Table(list), "--columns", $"ignore={choice[^1]}").DoubtCodes());
    }

    [Fact]
    public void Plan_DoubtsAStruckPart_AndASecondList()
    {
        string struck = scratch.Write("a.xlsx", Formatted([["name", "qty"], ["Wheel", 4], [("Frame", "struck"), 1]]));
        Assert.Contains("struck", Run("plan", struck).OnlyDoubt("unread-row"));

        string list = Rows(["name", "qty"], ["Wheel", 4], ["Frame", 1]);
        string two = scratch.Write("b.xlsx", Xlsx(("A", list), ("B", list)));
        Assert.Contains("--sheet", Run("plan", two).OnlyDoubt("unread-row"));
        Assert.Empty(Run("plan", two, "--sheet", "B").DoubtCodes());
    }

    private static TableFile Book(byte[] content) => TableFile.Read("t.xlsx", content);

    private static string[] Codes(TableFile file) =>
        [.. NumberColumns.Read(file, [Excerpt.Of("z")]).Warnings.Select(warning => warning.Code).OfType<string>()];

    private static JsonNode Run(params string[] arguments) => Ran.Nonius([.. arguments, "--json"]).Json;

    private string Table(string text, string name = "t.csv") => scratch.Write(name, text);
}
