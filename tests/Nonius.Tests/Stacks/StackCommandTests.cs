using System.Text.Json.Nodes;
using Nonius.Stacks;
using Nonius.Tests.Tables;

namespace Nonius.Tests.Stacks;

public sealed class StackCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("hinge_gap", -0.25, 0.95, 0.3937)]
    [InlineData("housing_stack", 0.22, 0.88, 0.154596)]
    [InlineData("bearing", -0.05, 0.85, 0.239792)]
    [InlineData("gap_chain", 0.81, 1.19, 0.118743)]
    public void ReferenceFiles(string name, double min, double max, double threeSigma)
    {
        string? folder = Environment.GetEnvironmentVariable("NONIUS_REFERENCE_DATA");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "NONIUS_REFERENCE_DATA is not set.");
        var study = StackTable.Load(Path.Combine(folder, "stacks", name + ".csv"), limits: ">= -1");
        var gap = study.Gap();
        Assert.Empty(study.Warnings);
        Assert.Equal((min, max), (gap.WorstCase.Min, gap.WorstCase.Max));
        Assert.Equal(threeSigma, 3 * gap.Statistical.Sd, 1e-6);
    }

    [Theory]
    [InlineData("analyze", "--trials", "100")]
    [InlineData("inspect")]
    public void TheExamplePassesWithNoDoubt(params string[] command) =>
        Assert.Equal(
            0, Ran.Nonius([.. command, Path.Combine(Scratch.Repository, "examples", "gearbox.csv"), "--strict"]).ExitCode);

    [Fact]
    public void SeveralSheetsNeedTheFlag()
    {
        static string Stack(double size) => Samples.Rows(["name", "nominal", "tol"], ["a", size, 0.1], ["b", -2, 0.1]);
        var cover = ("Cover", Samples.Rows(["Gearbox"]));
        string one = scratch.Write("1.xlsx", Samples.Xlsx(cover, ("Axial", Stack(5))));
        Assert.Equal("Axial", (string?)Analyse(one)["table"]!["sheet"]);

        string two = scratch.Write("2.xlsx", Samples.Xlsx(cover, ("Axial", Stack(5)), ("Radial", Stack(9))));
        Assert.Contains("--sheet", Ran.Nonius("analyze", two).Error);
        Assert.Equal(7, (double)Analyse(two, "--sheet", "radial")["results"]!["gap"]!["nominal"]!);
    }

    [Fact]
    public void FlagsAndOverridesApply()
    {
        string file = scratch.Write("s.csv", "name,nominal,tol\nouter ring,2,0.01\nb,-1,0.01\nspec,0 .. 9");
        var gap = Analyse(file, "outer ring=3", "--unit", "in", "--limits", "<= 50.8 mm")["results"]!["gap"]!;
        Assert.Equal(("in", "fail"), ((string?)gap["unit"], (string?)gap["verdict"]));
        Assert.Equal((2.02, 2.0), ((double)gap["worstCase"]!["max"]!, (double)gap["limits"]!["max"]!));
    }

    [Fact]
    public void TheStudyWrittenGivesTheSameFiguresAndReplacesNothing()
    {
        string file = scratch.Write("s.csv", """
            name,nominal,tol,sensitivity,unit,dist,cpk
            =cmd(),40,H7,+,mm,,1.33
            a: [b] #1,0.5,0.002,-0.5,in,uniform,
            gap,3,+0.1/-0.05,-,mm,,
            pi,3,0.1,-,mm,,
            pi,3,0.1,-,mm,,
            tilt,2,0.5,0.3,deg,,
            spec,>= 1
            """);
        string study = scratch["s.yaml"];
        var first = Analyse(file, "pi=4", "--out", study);
        Assert.True(JsonNode.DeepEquals(first["results"], Analyse(study)["results"]));
        Assert.Equal(
            ["=cmd()", "a: [b] #1", "gap (row 4)", "pi", "pi (row 6)", "tilt"],
            first["inputs"]!.AsObject().Select(one => one.Key));
        Assert.Contains("--force", Ran.Nonius("analyze", file, "--out", study).Error);
        Assert.Equal(2, Ran.Nonius("analyze", file, "--out", file, "--force").ExitCode);
    }

    private static JsonNode Analyse(params string[] words) => Ran.Nonius(["analyze", .. words, "--json", "--trials", "100"]).Json;
}
