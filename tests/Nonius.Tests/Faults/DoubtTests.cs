using Nonius.Analysis;
using Nonius.Diagnostics;
using Nonius.Studies;

namespace Nonius.Tests.Faults;

/// <summary>What a doubt does, in every form of an answer.</summary>
public class DoubtTests
{
    private static readonly string Doubtful = Fault.Input("limits-unit.yaml");

    public static TheoryData<string> CleanStudies =>
    [
        .. Directory.GetFiles(Scratch.Example(""), "*.yaml", SearchOption.AllDirectories)
            .Where(path => File.ReadLines(path).Contains("results:"))
            .Append(Fault.Input("gearbox-40.yaml"))
            .Select(path => Path.GetRelativePath(Scratch.Repository, path)),
    ];

    public static TheoryData<string> Models => [.. Model.All.Select(model => model.Name)];

    [Theory]
    [InlineData("spacer=43.94", "--check", 0)]
    [InlineData("spacer=43.94", "--strict", 1)]
    [InlineData("spacer=0", "--check", 1)]
    [InlineData("spacer=0", "--strict", 1)]
    public void Strict_AlsoStopsAtUnproven(string change, string flag, int exitCode) =>
        Assert.Equal(exitCode, Ran.Nonius("analyze", Doubtful, change, flag).ExitCode);

    [Fact]
    public void Strict_LetsAPassThrough() =>
        Assert.Equal(0, Ran.Nonius("analyze", Scratch.Example("reducer.yaml"), "--strict").ExitCode);

    [Fact]
    public void InJson_ItStandsAmongTheWarnings()
    {
        var answer = Ran.Nonius("analyze", Doubtful, "--json").Json;
        Assert.Contains(answer.OnlyDoubt("unit"), answer["warnings"]!.AsArray().GetValues<string>());
        Assert.Equal("unproven", (string?)answer["results"]!["gap"]!["verdict"]);
    }

    [Fact]
    public void InAPage_ItStandsInTheVerdictsBanner_AndOnlyThere()
    {
        using var scratch = new Scratch();
        Ran.Nonius("analyze", Doubtful, "--report", scratch["r.html"]);
        string page = File.ReadAllText(scratch["r.html"]);

        Assert.Matches(@"(?s)UNPROVEN((?!</p>).)*In doubt: ((?!</p>).)*have no unit((?!</p>).)*after them", page);
        Assert.Equal(2, page.Split("have no unit").Length);
    }

    [Fact]
    public void InTheLibrary_ItHoldsBackThePass()
    {
        var analysis = StudyAnalysis.Of(Study.Load(Doubtful), new() { Trials = 1000 });
        Assert.Equal("unit", Assert.Single(analysis.Doubts).Code);
        Assert.Equal(Verdict.Unproven, analysis["gap"].Verdict);
    }

    [Theory]
    [MemberData(nameof(CleanStudies))]
    public void ACleanStudy_HasNone(string path) => Assert.Empty(
        Ran.Nonius("analyze", Path.Combine(Scratch.Repository, path), "--json", "--trials", "1e4").Json.DoubtCodes());

    [Theory]
    [MemberData(nameof(Models))]
    public void AModelsExample_HasNone(string model) =>
        Assert.Empty(Ran.Nonius("calc", model, "--example", "--json", "--trials", "100").Json.DoubtCodes());

    [Fact]
    public void EachKind_IsInTheManual()
    {
        string manual = File.ReadAllText(Path.Combine(Scratch.Repository, "docs", "doubts.md"));
        Assert.All(Enum.GetValues<DoubtKind>(), kind => Assert.Contains($"| `{Problem.Doubt(kind, "", "").Code}` |", manual));
    }
}
