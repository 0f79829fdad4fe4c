using System.Globalization;
using System.Text.Json.Nodes;
using CsCheck;
using static Nonius.Tests.Tables.Samples;

namespace Nonius.Tests.Tables;

/// <summary><c>--columns</c>, in each command that reads measurements or a parts list.</summary>
public sealed class ChosenColumnsTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Nr;Los;Ist\n1;7;1,5\n2;7;2,5\n3;8;2\n4;8;4", "value=C,subgroup=Los", 2)]
    [InlineData("1,7,1.5\n2,7,2.5\n3,8,2\n4,8,4", "subgroup=2,value=3", 2)]
    [InlineData("n,a,b\n1,1.5,2.5\n2,2,4", "value=a,b", 2)]
    [InlineData("n,value\n1,1.5\n2,2.5\n3,2\n4,4", "ignore=A", 4)]
    [InlineData("Part,Ist,2024\n1,1.5,9\n2,2.5,9\n3,2,9\n4,4,9", "value=B", 4)]
    [InlineData("Part,Ø2 H7\n1,1.5\n2,2.5\n3,2\n4,4", "value=B", 4)]
    [InlineData("n,v,in what\n1,1.5,mm\n2,0.25,cm\n3,2,mm\n4,4,mm", "value=v,unit=C", 4)]
    public void Spc(string text, string choices, int subgroups)
    {
        var json = Run("spc", Table(text), "--columns", choices);
        Assert.Equal((2.5, subgroups), ((double)json["mean"]!, (int)json["subgroups"]!));
    }

    // One corner of a square stands 0.02 high, so the flatness is half of that, wherever the columns stand.
    [Fact]
    public void Form_ReadsAnyOrderOfColumnsUnderAnyHeadings()
    {
        string[][] headings = [[], ["x", "y", "z", "r", "angle"], ["Nr", "Lage", "Quer", "Hoch", "Temp"]];
        string[][] points =
        [
            ["0", "0", "0", "1", "20"], ["100", "0", "0.02", "2", "21"],
            ["0", "100", "0", "3", "20"], ["100", "100", "0", "4", "22"],
        ];
        Property.Holds(Gen.Select(Gen.Shuffle(Enumerable.Range(0, 5).ToArray()), Gen.Int[0, 2], Gen.Bool), saved =>
        {
            var (order, heading, byLetter) = saved;
            using var folder = new Scratch();
            var rows = points.Select(point => order.Select(column => point[column])).Prepend(headings[heading]);
            string file = folder.Write("p.csv", string.Join('\n', rows.Select(row => string.Join(',', row))));
            string Column(int of) => byLetter
                ? $"{(char)('A' + Array.IndexOf(order, of))}"
                : (Array.IndexOf(order, of) + 1).ToString(CultureInfo.InvariantCulture);

            var json = Run("form", "flatness", file, "--columns", $"x={Column(0)},y={Column(1)},z={Column(2)}");
            Assert.Equal(0.01, (double)json["deviation"]!, 1e-8);
        }, count: 40);
    }

    [Fact]
    public void Form_ChoosesTheDatumsColumnsAlike_OrApart()
    {
        string top = Table("n,a,b,c\n1,0,0,5\n2,100,0,5.03\n3,0,100,5\n4,100,100,5.03");
        string alike = Table("n,a,b,c\n1,0,0,0\n2,100,0,0\n3,0,100,0\n4,100,100,0", "alike.csv");
        string apart = Table("c,a,b\n0,0,0\n0,100,0\n0,0,100\n0,100,100", "apart.csv");
        string[] command = ["form", "parallelism", top, "--columns", "x=B,y=C,z=D", "--datum"];
        Assert.Equal(0.03, (double)Run([.. command, alike])["deviation"]!, 1e-9);
        Assert.Equal(0.03, (double)Run([.. command, apart, "--datum-columns", "x=a,y=b,z=c"])["deviation"]!, 1e-9);
    }

    [Fact]
    public void Form_TakesAnglesOverHeadingsOfCoordinates()
    {
        string file = Table("x,y,w,d\n1,5,0,10\n2,7,90,10.02\n3,9,180,10\n4,4,270,10.02");
        Assert.Equal(0.02, (double)Run("form", "roundness", file, "--columns", "angle=w,radius=4")["deviation"]!, 1e-7);
    }

    [Fact]
    public void Linearity_TakesEitherColumnForTheReading()
    {
        var json = Run("form", "linearity", Table("U,s\n0,0\n2.2,1\n4,2"), "--columns", "reading=A");
        Assert.Equal(0.2, (double)json["deviation"]!, 1e-9);
    }

    [Fact]
    public void Match_ReadsBothListsFromOneSheet()
    {
        string file = Table("Nr,Bohrung,Welle\n1,20.03,20.01\n2,20.04,20.00");
        var json = Run(
            "match", file, file, "--clearance", "0.029 .. 0.031", "--columns", "id=A,size=B", "--shaft-columns", "id=A,size=C");
        Assert.Equal(["1 2", "2 1"], json["pairs"]!.AsArray().Select(pair => $"{pair!["hole"]} {pair["shaft"]}").Order());
        Assert.Equal("pass", (string?)json["verdict"]);
    }

    [Fact]
    public void Match_ReadsBothListsFromOneWorkbook()
    {
        string file = scratch.Write("m.xlsx", Xlsx(("H", Rows(["size"], [20.03])), ("S", Rows(["size"], [20]))));
        string[] command = ["match", file, file, "--clearance", "0.02 .. 0.04", "--sheet", "H"];
        Assert.Contains("with --shaft-sheet", Ran.Nonius(command).Error);
        Assert.Equal("pass", (string?)Run([.. command, "--shaft-sheet", "S"])["verdict"]);
    }

    [Theory]
    [InlineData("GR,Loch (mm),Z (m)\n50,200,0\n60,200,2", "depth=C,caliper=Loch")]
    [InlineData("50,200,0\n60,200,2", "depth=3,diameter=2")]
    [InlineData("depth,caliper,cal2\n0,200,1\n2,200,1", "ignore=C")]
    public void Caliper(string text, string choices)
    {
        var json = Run("caliper", Table(text), "--columns", choices, "--unit", "mm", "--depth-unit", "m");
        Assert.Equal(0.02 * Math.PI, (double)json["holeVolume"]!, 1e-12);
    }

    [Theory]
    [InlineData("Lista,2024\nNivel,Pieza,Cantidad\n0,Top,\n1,Wheel,4\n2,Bolt,5", "level=Nivel,name=Pieza,quantity=C")]
    [InlineData("Nivel,Pieza,Cantidad\n0,Top,\n1,Wheel,4\n2,Bolt,5", "level=A,name=B,quantity=C")]
    [InlineData("0,Top,1\n1,Wheel,4\n2,Bolt,5", "level=1,name=2,quantity=3")]
    [InlineData("level,name,qty,each\n0,Top,9,1\n1,Wheel,9,4\n2,Bolt,9,5\n,Total,27,10", "quantity=each")]
    public void Plan(string text, string choices)
    {
        var wheel = Run("plan", Table(text), "--columns", choices)["product"]!["parts"]!.AsArray().Single()!;
        Assert.Equal((4, 5), ((double)wheel["quantity"]!, (double)wheel["parts"]![0]!["quantity"]!));
    }

    [Fact]
    public void Instruments()
    {
        string list = Table("Gerät,Art,bis,Fehler (µm)\nPassameter,outside,50,1");
        string[] command = ["inspect", "18 h7", "--instruments", list];
        Assert.Contains("--instrument-columns name=A", Ran.Nonius(command).Error);
        Assert.Contains("Passameter", Run([.. command, "--instrument-columns", "name=A,measures=B,max=C,error=D"]).ToString());
    }

    [Theory]
    [InlineData("spc @", "--columns value=C")]
    [InlineData("spc @ --column bore", "--columns value=C")]
    [InlineData("form flatness @", "--columns x=B")]
    [InlineData("form linearity @", "--columns travel=A")]
    [InlineData("match @ @ --clearance 1..2", "--columns id=A")]
    [InlineData("caliper @", "--columns depth=A")]
    [InlineData("plan @", "--columns level=A")]
    [InlineData("form flatness @ --columns x=A,y=B,z=C,reading=D", "does not go with")]
    [InlineData("spc @ --columns size=A", "Use value, subgroup, unit or ignore.")]
    [InlineData("spc @ --columns value=A --column q", "Keep one of the two.")]
    public void ARefusal_ShowsTheWayOn(string command, string hint)
    {
        string file = Table("p,q,t,u\n1,2,3,4\n5,6,7,9");
        Assert.Contains(hint, Ran.Nonius([.. command.Split(' ').Select(word => word == "@" ? file : word)]).Error);
    }

    private static JsonNode Run(params string[] arguments) => Ran.Nonius([.. arguments, "--json"]).Json;

    private string Table(string text, string name = "t.csv") => scratch.Write(name, text);
}
