using System.Text.Json.Nodes;
using Nonius.Tables;
using static Nonius.Tests.Tables.Samples;

namespace Nonius.Tests.Faults;

/// <summary>Tables of measurements and workbooks that a release misread or refused.</summary>
public sealed class TableFaultTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void ColumnsOfThreeDigits_DoNotJoinIntoOneNumber()
    {
        string file = Fault.Input("a1-three-digit-columns.txt");
        Assert.Equal(230.375, (double)Spc(file, "--column", "front")["mean"]!, 1e-9);
        Assert.Contains("'front', 'middle' or 'rear'", Ran.Nonius("spc", file).Error);
    }

    [Fact]
    public void ColumnsBetweenSpaces_MayHoldWords()
    {
        var json = Spc(Fault.Input("h1-spaces-with-flag.txt"), "--column", "bore", "--subgroup", "lot");
        Assert.Equal(16.00008, (double)json["mean"]!, 1e-5);
        Assert.Equal(0.011669, (double)json["sdWithin"]!, 2e-6);
    }

    [Theory]
    [InlineData("lot load\n1 231\n2 247", "lot|load / 1|231 / 2|247")]
    [InlineData("231 247 240\n230 243 237", "231|247|240 / 230|243|237")]
    [InlineData("Load (N)\n1 231\n1 247", "Load (N) / 1 231 / 1 247")]
    [InlineData("total load\n1 231\n1 047", "total load / 1 231 / 1 047")]
    [InlineData(
        "Lot 7 of May\nid bore (mm) ok\nH1 10,02 yes\nH2 10,03 no",
        "Lot 7 of May / id|bore (mm)|ok / H1|10,02|yes / H2|10,03|no")]
    [InlineData("Part no   Bore size\nA  10.02\nB  10.03", "Part no|Bore size / A|10.02 / B|10.03")]
    [InlineData("bore lot note\n1.5 1 ok\n2.5 1\n3.5 2 a scratch", "bore|lot|note / 1.5|1|ok / 2.5|1 / 3.5|2|a|scratch")]
    [InlineData("bore ok\n1.5 Y\n2.5 N", "bore|ok / 1.5|Y / 2.5|N")]
    [InlineData("part bore\nPin 1.5\nLong pin 2.5", "part bore / Pin 1.5 / Long pin 2.5")]
    [InlineData("size\n20,004 mm\n20,01 mm", "size / 20,004 mm / 20,01 mm")]
    [InlineData("P1 1.5 2.5\nP2 3.5 4.5", "P1|1.5|2.5 / P2|3.5|4.5")]
    [InlineData("Points of the top face\n1.5 2.5\n3.5 4.5", "Points of the top face / 1.5|2.5 / 3.5|4.5")]
    [InlineData("bore size\n20.004 mm\n20.01 mm", "bore size / 20.004 mm / 20.01 mm")]
    [InlineData("Part name,size\nPin 1,10\nPin 2,12", "Part name|size / Pin 1|10 / Pin 2|12")]
    [InlineData("10\n11\n12 3", "10 / 11 / 12 3")]
    public void Spaces_PartColumnsOnlyWhereTheyCan(string text, string grid)
    {
        var file = Csv(text);
        Assert.Equal(grid, Grid(file));
        Assert.Null(file.Doubt);
    }

    [Fact]
    public void AColumnsWholeName_IsNoUnit()
    {
        var rings = Spc(Fault.Input("d2-heading-dm.csv"), "--column", "dm", "--limits", "-2 .. 6 um");
        Assert.Equal(1.078, (double)rings["cpk"]!, 1e-3);
        var forces = Spc(Fault.Input("repeats-F1-F2-F3.csv"), "--column", "F1", "--column", "F2", "--column", "F3");
        Assert.Equal(37.1 / 12, (double)forces["mean"]!, 1e-9);
    }

    [Theory]
    [InlineData("Mean diameter dm", null)]
    [InlineData("Force F2", null)]
    [InlineData("point_A3", null)]
    [InlineData("m2", null)]
    [InlineData("mm", "mm")]
    [InlineData("depth (dm)", "dm")]
    [InlineData("depth_dm", "dm")]
    [InlineData("area mm2", "mm2")]
    public void ASymbol_IsAUnitOnlyWhereSomethingMarksIt(string heading, string? unit) =>
        Assert.Equal(unit, Heading.Parse(heading).Unit?.Symbol);

    [Fact]
    public void Values_MayRunAcross()
    {
        Assert.Equal(6.005375, (double)Spc(Fault.Input("j1-parts-across.xlsx"), "--column", "Bore")["mean"]!, 1e-9);

        string file = scratch.Write("a.csv", "Feature,Unit,Nominal,A,B,C\nWidth,mm,9,9.1,9.2,9.3\nBore,in,1,1.1,1.3,1.2");
        var json = Spc(file, "--column", "bore");
        Assert.Equal((1.2, "in"), (Math.Round((double)json["mean"]!, 9), (string?)json["unit"]));
        Assert.Contains("Column C of", json["warnings"]!.ToString());
        Assert.Equal(2.5, (double)Spc(scratch.Write("b.csv", "1.5,2.5,4,2"))["mean"]!);
        Assert.Equal(240, (double)Spc(scratch.Write("c.csv", "Lot 7\nPart,1,2,3\nF,230,250,240"), "--column", "F")["mean"]!);
    }

    [Fact]
    public void ACellOfValuesThatRunAcross_IsNamedAsTheFileHasIt() => Assert.Contains(
        "cell D2", Ran.Nonius("spc", scratch.Write("a.csv", "id,a,b,c,d\nbore,1.1,1.2,oops,1.3"), "--column", "bore").Error);

    [Fact]
    public void ALineOfATitleBlock_IsNotValuesThatRunAcross() => Assert.Equal(
        [20.01, 20.02],
        PartList.Read(Csv("Size,20,20.021,20.000\nid,Ist\nH1,20.01\nH2,20.02"), TableOptions.None).Sizes);

    [Fact]
    public void ACell_MayNameItsUnit()
    {
        string holes = Fault.Input("units-in-cells.csv");
        Assert.Equal(120.101 / 6, (double)Spc(holes)["mean"]!, 1e-9);

        string shafts = scratch.Write("s.csv", "id,size\nS1,19984 µm\nS2,2.0007cm");
        var pairs = Ran.Nonius("match", holes, shafts, "--clearance", "19.5 .. 20.5 um", "--json").Json["pairs"]!.AsArray();
        Assert.Equal(["H1 S1", "H2 S2"], pairs.Select(pair => $"{pair!["hole"]} {pair["shaft"]}").Order());

        // One corner of a square stands 0.002 in high, so the flatness is half of that.
        string points = scratch.Write(
            "p.csv", "x,y,z\n0 mm,0 mm,0 mm\n100 mm,0 mm,0.002\"\n0 mm,100 mm,0 mm\n10 cm,100 mm,-0 mm");
        Assert.Equal(0.0254, (double)Ran.Nonius("form", "flatness", points, "--json").Json["deviation"]!, 1e-7);
    }

    [Theory]
    [InlineData("size (mm)\n20.1\n20.2 kg", "kg")]
    [InlineData("size (mm)\n20.1\n20 m4", "only a number")]
    [InlineData("size (mm)\n20.1\n20.2 ok", "only a number")]
    public void AnythingElseAfterANumber_IsRefused(string text, string cause) =>
        Assert.Contains(cause, Refusal(() => NumberColumns.Read(Csv(text), [])));

    [Fact]
    public void ARowThatStartsWithAHash_MayHoldALineBreak()
    {
        Assert.Equal(1, (double)Gap("hash-row2.csv")["nominal"]!, 1e-9);
        Assert.Equal("#|Bore\n(mm) / 1|2.5", Grid(Csv("#,\"Bore\n(mm)\"\n1,2.5")));
        Assert.Equal("# Lot 7|\"draft / pipe 2\"|1.5", Grid(Csv("# Lot 7,\"draft\npipe 2\",1.5")));
    }

    [Theory]
    [InlineData("alternate.xlsx")]
    [InlineData("bracket-unit.xlsx")]
    [InlineData("workbook2.xlsx")]
    [InlineData("split-row.xlsx")]
    [InlineData("empty-s.xlsx")]
    [InlineData("escape-lf.xlsx")]
    public void AWorkbookOfAnyWriter_Opens(string name)
    {
        var range = Gap(name)["worstCase"]!;
        Assert.Equal(0.97, (double)range["min"]!, 1e-9);
        Assert.Equal(1.03, (double)range["max"]!, 1e-9);
    }

    [Fact]
    public void AnEscapeInAWorkbook_IsItsCharacter()
    {
        var sheet = TableFile.Read(Fault.Input("escape-lf.xlsx")).Sheets[0];
        Assert.Equal(("Housing\nleft", "Shaft_x0031_"), (sheet[2, 0].Text, sheet[3, 0].Text));
    }

    [Theory]
    [InlineData("<row r='2'><c r='B2'><v>3</v></c><c r='A2'><v>2</v></c></row><row r='1'><c><v>1</v></c></row>", "1 / 2|3")]
    [InlineData("<row r='1'><c r='A1'><v>1</v></c></row><row r='1'><c r='A1'><v>1</v></c><c><v>2</v></c></row>", "1|2")]
    [InlineData("<row r=''><c r='' t='' s=''><v>1</v></c><c><v>n/a</v></c></row>", "1|n/a")]
    [InlineData("<row><c t='str'><v>20_x0020__x00B5_m</v></c></row>", "20 µm")]
    [InlineData(
        "<row><AlternateContent><Choice><c><v>1</v></c></Choice><Fallback><c><v>2</v></c></Fallback></AlternateContent></row>",
        "2")]
    public void ALooselyWrittenSheet_IsRead(string rows, string grid) =>
        Assert.Equal(grid, Grid(TableFile.Read("t.xlsx", Xlsx(("S", $"<sheetData>{rows}</sheetData>")))));

    [Fact]
    public void ACellWithTwoValues_IsDamage() => Assert.Contains("damaged", Refusal(() => TableFile.Read(
        "t.xlsx", Xlsx(("S", "<sheetData><row><c r='A1'><v>1</v></c><c r='A1'><v>2</v></c></row></sheetData>")))));

    [Fact]
    public void AUnitInPlaceOfACurrency_IsRead() => Assert.Equal(
        "0.5 in|7", Grid(TableFile.Read("t.xlsx", Formatted([[(0.5, "0.000\\ [$in-409]"), (7, "[$CHF]\\ 0")]]))));

    [Fact]
    public void APartsList_MayBeInUkrainian()
    {
        var json = Ran.Nonius("plan", Fault.Input("parts-ukrainian.csv"), "--json").Json;
        Assert.Equal(("Редуктор", 2), ((string?)json["product"]!["name"], (int)json["product"]!["stage"]!));
        Assert.Equal([1.0, 1, 1, 1, 4, 2, 1], json["product"]!["parts"]!.AsArray().Select(part => (double)part!["quantity"]!));
        Assert.Empty(json.DoubtCodes());
    }

    private static JsonNode Spc(params string[] arguments) => Ran.Nonius(["spc", .. arguments, "--json"]).Json;

    private static JsonNode Gap(string name) =>
        Ran.Nonius("analyze", Fault.Input(name), "--json").Json["results"]!.AsObject().Single().Value!;
}
