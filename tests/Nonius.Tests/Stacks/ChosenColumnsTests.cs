using Nonius.Diagnostics;
using Nonius.Stacks;

namespace Nonius.Tests.Stacks;

public class ChosenColumnsTests
{
    private const string Links = "a,50.05,0.15,+¶b,20,0.05,-";

    // Each is 50 +0.2/-0.1 less 20 ±0.05, so 29.85 .. 30.25.
    [Theory]
    [InlineData(Links, "name=A,nominal=B,tolerance=C,direction=D")]
    [InlineData("Pump¶¶" + Links, "size=2,tol=3,dir=4")]
    [InlineData("Pièce,Cote,Écart,Sens¶" + Links, "nominal=Cote,tolerance=Écart,direction=Sens")]
    [InlineData("Project,Pump,By,AB¶Date,2024¶¶Pièce,Cote,Écart,Sens¶" + Links, "name=A,nominal=B,tolerance=C,direction=D")]
    [InlineData("Part,Nominal,Écart,Dir¶" + Links, "tolerance=C")]
    [InlineData("Part,Cote,Écart,Dir¶,mm,µm,¶a,50.05,150,+¶b,20,50,-", "nominal=Cote,tolerance=C")]
    [InlineData("Part,Tolerance,Nominal,Dir¶" + Links, "nominal=B,tolerance=C")]
    [InlineData("Part,Nominal,Tol,Dir,New,Old¶a,49,0.15,+,50.05,3¶b,19,0.05,-,20,7", "nominal=New,ignore=B,ignore=Old")]
    [InlineData("a,50,0.2,0.1,1¶b,20,0.05,0.05,-1", "nominal=B,plus=C,minus=D,direction=E")]
    [InlineData("a,50,0.2,-0.1,1¶b,20,0.05,-0.05,-1", "nominal=B,upper=C,lower=D,sensitivity=E")]
    [InlineData("a;49,9;50,2;1¶b;19,95;20,05;-1", "min=B,max=C,sign=D")]
    [InlineData("a,49.9,50.2,+¶b,19.95,20.05,-", "min=B,max=C,sign=D")]
    [InlineData("a,50.05,0.3,+¶b,20,0.1,-", "nominal=B,total-tolerance=C,direction=D")]
    [InlineData("a,50.05,,0.15¶b,,20,0.05", "nominal=B,subtract=C,tolerance=D")]
    [InlineData("a,50 +0.2/-0.1,+¶b,20 ±0.05,-", "nominal=B,direction=C")]
    [InlineData("a,50.05,0.15,+,mm,1,x¶b,1,0.0025,-,cm,2,x", "nominal=B,tol=C,dir=D,unit=E,qty=F,include=G")]
    [InlineData("Part,Nominal,Upper,Lower,Dir,Rev B¶a,50.05,1,-1,+,0.15¶b,20,1,-1,-,0.05", "tolerance=F,ignore=C,D")]
    public void TheUsersWordIsTaken(string rows, string columns)
    {
        var stack = Typed.With(rows, $"--columns {columns}");
        stack.Spans(29.85, 30.25);
        stack.IsSure();
    }

    [Fact]
    public void ScatterMayBeNamedToo()
    {
        const string Columns = "--columns nominal=A,tol=B,distribution=C,cpk=D,sd=E,shift=F,dir=G";
        var gap = Typed.With("5,0.3,normal,2,,0.1,+¶3,0.3,uniform,,,,-¶1,0.3,,,0.04,,-", Columns).Study.Gap().Statistical;
        Assert.Equal(Math.Sqrt((0.05 * 0.05) + (0.09 / 3) + (0.04 * 0.04)), gap.Sd, 1e-12);
        Assert.Equal(1.1, gap.Mean, 1e-12);
    }

    [Theory]
    [InlineData(Links)]
    [InlineData("Pièce,Cote,Écart,Sens¶" + Links)]
    [InlineData("Part,Nominal,Écart,Dir¶" + Links)]
    [InlineData("Part,Cote,Tol,Dir¶" + Links)]
    [InlineData("Part,Nominal,Upper,Dir¶" + Links)]
    [InlineData("Part,Nominal,Tol,Dir¶a,50,see note,+¶b,20,0.1,-")]
    public void ARefusalOfALayoutShowsTheFlag(string rows) =>
        Assert.Contains("--columns", Assert.Throws<InputException>(() => Typed.Read(rows)).Problems[^1].Hint);

    [Theory]
    [InlineData("nominl=B", "Did you mean 'nominal'?")]
    [InlineData("nominal=Nomnal", "Did you mean 'Nominal'?")]
    [InlineData("nominal=Q", "has no column 'Q'")]
    [InlineData("nominal=B,tolerance=B", "two roles")]
    [InlineData("nominal=B,size=C", "has this role already")]
    [InlineData("max=C", "has no partner")]
    public void AWrongChoiceIsNamed(string columns, string message) => Assert.Contains(
        message,
        Assert.Throws<InputException>(() => Typed.With("Part,Nominal,Tol,Dir¶" + Links, $"--columns {columns}")).Message);

    [Fact]
    public void TheCommandAndTheLibraryTakeThem()
    {
        const string Columns = "name=A,nominal=B,tolerance=C,direction=D";
        using var scratch = new Scratch();
        string file = scratch.Write("s.csv", Links.Replace('¶', '\n'));
        var answer = Ran.Nonius("analyze", file, "--columns", Columns, "--json", "--trials", "100").Json;
        Assert.Equal(30.25, (double)answer["results"]!["gap"]!["worstCase"]!["max"]!);
        Assert.Equal(30.25, StackTable.LoadColumns(file, Columns).Gap().WorstCase.Max);
    }
}
