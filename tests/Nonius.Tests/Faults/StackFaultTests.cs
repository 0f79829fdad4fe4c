using System.Text.Json.Nodes;
using Nonius.Tests.Stacks;

namespace Nonius.Tests.Faults;

/// <summary>Stacks in spreadsheets that were once misread, or passed on a guess.</summary>
public sealed class StackFaultTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("b1-running-number.xlsx", 0.41, 0.91)]
    [InlineData("e1-sign-in-own-cell.xlsx", 0.12, 0.48)]
    [InlineData("f1-two-scripts-joined.xlsx", 0.41, 0.91)]
    [InlineData("i1-comment-heading-with-remark.csv", 0.25, 0.55)]
    [InlineData("plus-and-minus-columns.csv", 0.65, 2.35)]
    [InlineData("shift.csv", -0.1, 0.5)]
    [InlineData("classes-P9-n8.csv", 17.939 - 90.077, 17.982 - 90.023)]
    public void ALayoutIsReadWithNoDoubt(string name, double min, double max)
    {
        var answer = Analyse(Fault.Input(name));
        var worst = answer["results"]!["gap"]!["worstCase"]!;
        Assert.Equal(min, (double)worst["min"]!, 1e-9);
        Assert.Equal(max, (double)worst["max"]!, 1e-9);
        Assert.Empty(answer.DoubtCodes());
    }

    // Each is 50 +0.2/-0.1 less 20 ±0.05, in another layout of the same kinds.
    [Theory]
    [InlineData("Dir no.,Part,Size,Tol,Sense¶1,a,50.05,0.15,+¶2,b,20,0.05,-")]
    [InlineData("Vector,Part,Size,Tol,Vector sign¶10,a,50.05,0.15,+¶20,b,20,0.05,-")]
    [InlineData("Part,Nominal,Tolerance,,Dir¶a,50.05,+/-,0.15,+¶b,20,+/-,0.05,-")]
    [InlineData("Part,Nominal,±,Tolerance,Dir¶a,50.05,±,0.15,+¶b,20,±,0.05,-")]
    [InlineData("Part,Nominal,Tolerance,,Dir¶a,49.9,+,0.3,+¶b,20,±,0.05,-")]
    [InlineData("零件Part,尺寸Size,公差Tol,方向Dir¶a,50.05,0.15,正Positive¶b,20,0.05,负Negative")]
    [InlineData("НазваName,НоміналNominal,допускtolerance,напрямdirection¶a,50.05,0.15,+¶b,20,0.05,-")]
    [InlineData("# name; nominal; tol (mm); dir -- plus opens, minus closes¶a;50.05;0.15;+¶b;20;0.05;-")]
    [InlineData("# name nominal tol dir [sign: +1 or -1, see drawing]¶a,50.05,0.15,1¶b,20,0.05,-1")]
    [InlineData("Item,+ Dim,- Dim,Tol,Source of dim and tol¶a,50.05,,0.15,50 +0.2/-0.1¶b,,20,0.05,20 ±0.05")]
    public void SoIsAnotherOfItsKind(string rows)
    {
        var stack = Typed.Read(rows);
        stack.Spans(29.85, 30.25);
        stack.IsSure();
    }

    [Theory]
    [InlineData("airgap.xlsx", "B4", "is 0.3,")]
    [InlineData("signs.xlsx", "B5", "is 0.1,")]
    [InlineData("clutch.xlsx", "B8", "is 4.81054,")]
    public void AResultThatDisagreesIsADoubt(string name, string cell, string stated)
    {
        var answer = Analyse(Fault.Input(name), "--limits", ">= 0");
        Assert.Equal(("unproven", "sheet-result"), ((string?)answer["verdict"], answer.DoubtCodes()[0]));
        Assert.Contains(cell, (string)answer["doubts"]![0]!["message"]!);
        Assert.Contains(stated, (string)answer["doubts"]![0]!["message"]!);
    }

    [Fact]
    public void TheAirGapIsSettledByItsSensitivities()
    {
        var stack = Typed.Read("Part,Nominal,Tol,Dir,Sensitivity¶Bore,80.6,0.05,+,0.5¶Rotor,80,0.05,-,0.5¶Result,0.3¶LSL,0.3");
        stack.Spans(0.25, 0.35);
        stack.IsSure();
    }

    // The mean is 0.275 and σ is √3·0.1/6, so the upper limit lies 2.598σ away.
    [Fact]
    public void AMeanShiftMovesEachPart_AlsoInTheStudyWritten()
    {
        string study = scratch["shift.yaml"];
        var ofTable = Analyse(Fault.Input("shift.csv"), "--limits", "0.05 .. 0.35", "--out", study);
        foreach (var answer in (JsonNode[])[ofTable, Analyse(study)])
            Assert.Equal(4687.4, (double)answer["results"]!["gap"]!["statistical"]!["ppm"]!, 0.1);
    }

    [Fact]
    public void AShiftIsInTheUnitOfItsHeading() => Assert.Equal(
        30 + 0.02 - 0.01,
        Typed.Read("Part,Nominal (mm),Tol,Dir,Mean shift (µm)¶a,50,0.1,+,+20¶b,20,0.1,-,+10").Study.Gap().Statistical.Mean,
        1e-12);

    [Theory]
    [InlineData("analyze")]
    [InlineData("allocate", "--method", "equal-tolerance")]
    public void AStudyWrittenFromADoubtfulTableKeepsTheDoubt(params string[] command)
    {
        string study = scratch["airgap.yaml"];
        Ran.Nonius([.. command, Fault.Input("airgap.xlsx"), "--out", study, "--trials", "100"]);
        var answer = Analyse(study);
        Assert.Equal("unproven", (string?)answer["verdict"]);
        Assert.Contains("The sheet's own 'Result' is 0.3", answer.OnlyDoubt("recorded"));

        File.WriteAllLines(study, File.ReadAllLines(study).Where(line => !line.StartsWith("  - ", StringComparison.Ordinal)));
        Assert.Equal("pass", (string?)Analyse(study)["verdict"]);
    }

    private static JsonNode Analyse(params string[] words) => Ran.Nonius(["analyze", .. words, "--json", "--trials", "100"]).Json;
}
