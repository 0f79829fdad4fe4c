using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Tables;
using Nonius.Tests.Faults;
using static Nonius.Tests.Tables.Samples;

namespace Nonius.Tests.Tables;

/// <summary>Sheets as inspectors keep them: no part is lost in silence, and no limit or statistic is taken for one.</summary>
public sealed class InspectionSheetTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("no,who,z\n1,AB,5.1\n2,AB,5.2\n3,SD,5.4")]
    [InlineData("who,z\nAB,5.1\nSD,5.2\nSD,5.4")]
    [InlineData("day,who,z\n2024-05-01,Eva,5.1\n2024-05-02,Max,5.2\n2024-05-02,Max,5.4\n,Mean,5.23")]
    [InlineData("shift,z\nN,5.1\nD,5.2\nN,5.4")]
    [InlineData("status,z\nOK,5.1\nOK,5.2\nOut of tol,5.4")]
    [InlineData("no,z\n+Tol,0.5\nTol -,-0.5\nUTL,5.5\nMin limit,4.5\nObere Toleranz,0.5\nUTG,4.5\n1,5.1\n2,5.2\n3,5.4")]
    [InlineData("no,z\n1,5.1\n2,5.2\n3,5.4\nMax,5.4\nn,3\nStandardabw.,0.15\nOut of tol,0\nTIR,0.3")]
    [InlineData("who,z\nAB,5.1\nAB,5.2\nAB,5.4\nSD,0.15\nMax,5.4")]
    [InlineData("lot,kind,z\n1,part,5.1\n1,part,5.2\n1,SD,0.07\n2,part,5.4")]
    [InlineData("what,Nominal,+Tol,-Tol,1,2,3\nz,5,0.5,-0.5,5.1,5.2,5.4")]
    [InlineData("no,z,w\n1,5.1,5.3\n2,5.2,5.2\n3,5.4,5.1\n4,,5.2\n5,,\nNOK means rejected")]
    [InlineData("no z judge\n1 5.1 OK\n2 5.2 OK\n3 5.4 +NG")]
    public void ThePartsAreRead_AndNothingElse(string text)
    {
        var read = Read(text);
        Assert.Equal([5.1, 5.2, 5.4], read.Columns[0].Values);
        Assert.All(read.Warnings, warning => Assert.Null(warning.Code));
    }

    [Theory]
    [InlineData("no,z\n1,5.1\n2,,5.4\n3,5.2", "2,,5.4", "2,5.4")]
    [InlineData("no,z,note\n1,5.1\n2,,was 5.4\n3,5.2", "2,,", "# 2,,")]
    [InlineData("no,z,w\n1,5.1,20.1\n2,,5.4\n3,5.2,20.2", "2,,5.4", "2,5.4,")]
    [InlineData("no,z,ok\n1,5.1,i.O.\n2,,n.i.O.\n3,5.2,i.O.", "2,,", "# 2,,")]
    [InlineData("who,z\nAB,5.1\nAB,5.2\nMax,5.4", "Max", "Max K")]
    [InlineData("no,gauge,z\n1,Mahr,5.1\n2,Mahr,5.2\n3,Sigma,5.4", "3,Sigma", "# 3,Sigma")]
    public void ARowThatMayHideAPart_IsADoubt(string text, string wrong, string right)
    {
        Assert.Equal(["unread-row"], Read(text).Warnings.Select(warning => warning.Code));
        Assert.All(Read(text.Replace(wrong, right, StringComparison.Ordinal)).Warnings, warning => Assert.Null(warning.Code));
    }

    [Fact]
    public void AnIgnoredColumn_LabelsNoRow()
    {
        var json = Run("spc", Table("gauge,z\nMahr,5.1\nSigma,5.5\nMahr,5.3"), "--columns", "value=B,ignore=A");
        Assert.Equal(5.3, (double)json["mean"]!, 1e-9);
    }

    [Fact]
    public void AHeadingOverSeveralColumns_NamesThemAll()
    {
        string merged = scratch.Write("m.xlsx", Xlsx(("S", Rows(["lot", "z"], [1, 5.1, 5.2, 5.3], [2, 5.2, 5.4, 5.6])
            + "<mergeCells><mergeCell ref='B1:D1'/></mergeCells>")));
        string numbered = Table("lot,z,,\n,1,2,3\n1,5.1,5.2,5.3\n2,5.2,5.4,5.6");
        Assert.Equal(5.3, (double)Run("spc", merged, "--column", "z")["mean"]!, 1e-9);
        Assert.Equal(5.3, (double)Run("spc", numbered, "--column", "z")["mean"]!, 1e-9);
        Assert.Equal(5.3, (double)Run("spc", numbered, "--columns", "value=B,C,D")["mean"]!, 1e-9);
    }

    [Theory]
    [InlineData("lot,z,,\n1,5.1,5.2,5.3\n2,5.2,5.4,5.6", "unread-column", "value=B,C,D")]
    [InlineData("a,b,z\n5.1,5.5,5.3\n5.0,5.4,5.2\n5.6,5.2,5.4", "layout", "value=1,2")]
    [InlineData("a,b,z\n5.1,5.5,5.3\n5.0,5.4,5.2\n5.6,5.2,5.4", "layout", "value=3")]
    public void AColumnThatMayNotBeAllTheParts_IsADoubt(string text, string code, string choice)
    {
        Assert.Contains("--columns", Run("spc", Table(text), "--column", "z").OnlyDoubt(code));
        Assert.Empty(Run("spc", Table(text), "--columns", choice).DoubtCodes());
    }

    [Fact]
    public void AColumnHeadedAsMeans_IsADoubt() =>
        Assert.Contains("value=1", Run("spc", Table("Xbar,R\n5.1,0.2\n5.3,0.1"), "--column", "Xbar").OnlyDoubt("layout"));

    [Fact]
    public void Match_DoubtsDeviationsThatAreNotInTheSizes()
    {
        const string Nominal = "id,size,dev\nA,8,0.01\nB,8,0.02", Shafts = "size\n7.99\n7.98";
        Assert.Contains("size=2", Match(Nominal, Shafts, "0 .. 0.05").OnlyDoubt("unread-column"));
        Assert.Empty(Match("id,size,dev (um)\nA,8.01,10\nB,8.02,20", Shafts, "0 .. 0.05").DoubtCodes());
        Assert.Empty(Match(Nominal, "id,size\nC,7.99", "0 .. 0.05", "--columns", "size=2").DoubtCodes());
    }

    [Fact]
    public void Match_DoubtsTablesInTheWrongOrder()
    {
        const string Pins = "Pin no,size\nA,8.01", Bores = "Bore no,size\nB,7.99";
        Assert.Contains("holes first", Match(Pins, Bores, "0 .. 0.05").OnlyDoubt("layout"));
        Assert.Empty(Match(Bores, Pins, "0 .. 0.05").DoubtCodes());
    }

    [Theory]
    [InlineData("0 .. 12", "unproven")]
    [InlineData("0 .. 12 um", "fail")]
    [InlineData("0 .. 12 mm", "pass")]
    public void Match_DoubtsABareClearanceOutOfProportion(string clearance, string verdict) =>
        Assert.Equal(verdict, (string?)Match("size\n200.03", "size\n199.99", clearance)["verdict"]);

    private static NumberColumns Read(string text) => NumberColumns.Read(Csv(text), [Excerpt.Of("z")]);

    private static JsonNode Run(params string[] arguments) => Ran.Nonius([.. arguments, "--json"]).Json;

    private JsonNode Match(string holes, string shafts, string clearance, params string[] flags) =>
        Run(["match", Table(holes), Table(shafts, "s.csv"), "--clearance", clearance, .. flags]);

    private string Table(string text, string name = "t.csv") => scratch.Write(name, text);
}
