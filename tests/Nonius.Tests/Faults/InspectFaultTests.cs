using System.Text.Json.Nodes;

namespace Nonius.Tests.Faults;

/// <summary>What <c>inspect</c> once passed over in a table, and what it guesses.</summary>
public sealed class InspectFaultTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // L·√((2 K·(α − 11.6e-6))² + (0.5 K·α)²), with α of 22.9e-6 for the aluminium and 20.5e-6 for the brass.
    [Fact]
    public void EachRowHasItsMaterial()
    {
        var answer = Inspect(Fault.Input("material-column.csv"));
        Assert.Equal(["al-2024", "al-2024", "brass-c360"], Sizes(answer).Select(size => (string?)size["material"]));
        Assert.Equal([1.013, 9.121, 0.411], Sizes(answer).Select(size => Math.Round(1000 * (double)size["thermalError"]!, 3)));
        Assert.Empty(answer.DoubtCodes());
    }

    [Fact]
    public void AMaterialMayBeAFamilyOrAnExpansion()
    {
        var answer = Inspect(Table("Teil;Maß;Werkstoff¶a;40 H7;Brass¶b;30 h7;Al 7075-T6¶c;20 h7;17e-6"));
        Assert.Equal([20.5, 23.4, 17], Expansions(answer));
        Assert.Empty(answer.DoubtCodes());
    }

    [Theory]
    [InlineData("unobtainium", "is not known")]
    [InlineData("", "No material is named for b")]
    public void AnUnknownMaterialIsADoubt_UntilOneIsGiven(string material, string message)
    {
        string file = Table($"name,size,material¶a,40 H7,invar¶b,30 h7,{material}");
        Assert.Contains(message, Inspect(file).OnlyDoubt("layout"));

        var settled = Inspect(file, "--material", "copper");
        Assert.Equal([1.5, 17], Expansions(settled));
        Assert.Equal("pass", (string?)settled["verdict"]);
    }

    [Theory]
    [InlineData("classes-P9-n8.csv", 0.043, 0.054)]
    [InlineData("task-table.csv", 0.043, 0.19)]
    public void AClassIsASize(string name, params double[] tolerances) =>
        Assert.Equal(tolerances, Sizes(Inspect(Fault.Input(name))).Select(size => (double)size["tolerance"]!));

    [Fact]
    public void ClassesThatLookLikeOtherWordsAreSizes() => Assert.Equal(
        [0.013, 0.039],
        Sizes(Inspect(Table("name,size¶a,25 p6¶b,40 N8"))).Select(size => (double)size["tolerance"]!));

    [Fact]
    public void ATaskTableSaysWhatItDoesNotKnow()
    {
        string file = Fault.Input("task-table.csv");
        Assert.Equal(["unread-column", "layout", "layout"], Inspect(file).DoubtCodes());
        Assert.Empty(Inspect(file, "--columns", "ignore=D", "--material", "12e-6").DoubtCodes());
    }

    [Fact]
    public void DoubtsAboutTheSumDoNotConcernTheSizes() => Assert.Empty(Inspect(Fault.Input("signs.xlsx")).DoubtCodes());

    [Theory]
    [InlineData("unit", "40 H7|--sd|6", "40 H7|--sd|6 um")]
    [InlineData("out-of-range", "100 h7|--material|pom", "100 h7|--material|pom|--room-offset|0.2|--room-swing|0.1")]
    public void AGuessIsADoubt_UntilItIsSettled(string code, string doubtful, string settled)
    {
        Inspect(doubtful.Split('|')).OnlyDoubt(code);
        Assert.Equal("pass", (string?)Inspect(settled.Split('|'))["verdict"]);
    }

    [Fact]
    public void ABoreThatNoInsideInstrumentServesIsNotPassedAsAShaft()
    {
        string list = scratch.Write("own.csv", "name,measures,up_to_mm,limit_error_um\nGauge,outside,50,2");
        string file = Table("name,size (mm)¶bore,40 ±0.02");
        Inspect(file, "--instruments", list).OnlyDoubt("datum");
        Assert.Equal("fail", (string?)Inspect(file, "--instruments", list, "--feature", "bore=inside")["verdict"]);
        Assert.Equal("pass", (string?)Inspect(file, "--instruments", list, "--feature", "bore=outside")["verdict"]);
    }

    private static JsonNode Inspect(params string[] words) => Ran.Nonius(["inspect", .. words, "--json"]).Json;

    private static IEnumerable<JsonNode> Sizes(JsonNode answer) => answer["sizes"]!.AsArray().OfType<JsonNode>();

    private static IEnumerable<double> Expansions(JsonNode answer) =>
        Sizes(answer).Select(size => Math.Round(1e6 * (double)size["partExpansion"]!, 6));

    private string Table(string rows) => scratch.Write("sizes.csv", rows.Replace('¶', '\n'));
}
