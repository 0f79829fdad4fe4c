using Nonius.Stacks;
using Nonius.Tests.Tables;

namespace Nonius.Tests.Stacks;

/// <summary>The sheet's own result, wherever and however it stands, is held against ours.</summary>
public class SheetResultTests
{
    // 0.345 ±0.21, so 0.135 .. 0.555. The root sum of squares is √0.0189 = 0.137477, and σ a third of that.
    private const string Headings = "Part,Nominal (mm),Tol,Dir";
    private const string Links = "¶Housing,50,0.12,+¶Bearing,15,0.06,-¶Spacer,34.655,0.03,-";
    private const string Stack = Headings + Links;

    // Each has a place for a figure, then the figure that agrees and one that does not.
    public static TheoryData<string, string, string> Results => new()
    {
        { Stack + "¶TOTAL,@", "0.345", "0.1725" },
        { Stack + "¶TOTAL,@", "0.35", "0.36" },
        { Stack + "¶Result,@", "0.345", "-0.345" },
        { Stack + "¶Gap,@,0.21", "0.345", "0.21" },
        { Stack + "¶Gap,0.345,@", "0.21", "0.105" },
        { Stack + "¶Air gap,@", "0.345 mm", "0.69 mm" },
        { Stack + "¶Gap (µm),@", "345", "172" },
        { Stack + "¶Gap,@,in", "0.0136", "0.345" },
        { Stack + "¶,@", "0.345", "0.2" },
        { Stack + "¶¶,@,0.21", "0.345", "0.2" },
        { Stack + "¶,,@", "0.21", "0.3" },
        { Stack + "¶Stroke,@", "0.345", "4.81" },
        { Stack + "¶Σ,@", "0.345", "99.655" },
        { Stack + "¶¶Min gap,0.135¶Max gap,@", "0.555", "0.455" },
        { Stack + "¶¶Worst case,@,0.555", "0.135", "0.235" },
        { Stack + "¶¶Worst case,Min,@,Max,0.555", "0.135", "0.555" },
        { Stack + "¶¶Result,@", "0.135 .. 0.555", "0.25 .. 0.35" },
        { Stack + "¶¶Result,@", "0.345 ±0.21", "0.345 ±0.11" },
        { Stack + "¶¶RSS,@", "+/- 0.137", "±0.069" },
        { Stack + "¶¶RSS min,@", "0.208", "0.135" },
        { Stack + "¶¶Std dev,@", "0.0458", "0.0600" },
        { Stack + "¶¶Gap = @ mm", "0.345", "0.1725" },
        { Stack + "¶# result: @", "0.345", "0.1725" },
        { Stack + "¶¶,,,Gap,@", "0.345", "0.1725" },
        { Stack + "¶¶,Nominal,Min,Max¶Worst case,0.345,0.135,@¶RSS,0.345,0.208,0.482", "0.555", "0.7" },
        { Stack + "¶¶Gap¶@", "0.345", "0.1725" },
        { Stack + "¶¶,,,,,@", "0.345", "0.1725" },
        { "Stroke,@¶¶" + Stack, "0.345", "0.1725" },
        { "Part,Nominal,Tol¶a,50,0.1¶b,-49.7,0.1¶End float,@,0.2", "0.3", "0.15" },
        { "Part,+ Dim,- Dim,Tol¶a,50,,0.1¶b,,49.7,0.1¶Dimension totals,50,49.7¶Nominal distance,@", "0.3", "0.15" },
        { "Part,Nominal,Tol¶a,50,+0.2/0¶b,-49.7,0.05¶Gap,0.3,@", "+0.25/-0.05", "+0.12/-0.03" },
        { "Part,Min,Max¶a,49.9,50.1¶b,-49.7,-49.6¶¶,@", "0.2", "0.1" },
        { "RSS %,Dir,Tol,Nominal,Part¶66.7,+,0.1,50,a¶33.4,-,0.07,49.7,b¶100,,0.17,@,Total", "0.3", "0.15" },
        { Stack + "¶¶@,gap", "0.345", "0.1725" },
        { "Gap,@¶¶" + Stack, "0.345", "0.1725" },
        { "Nominal,Min,Max¶0.345,@,0.555¶¶" + Stack, "0.135", "0.235" },
        { Headings + ",,Gap,@" + Links, "0.345", "0.1725" },
        { Headings + ",,,¶Housing,50,0.12,+,,Nominal gap,0.345¶Bearing,15,0.06,-,,Min,@¶Spacer,34.655,0.03,-", "0.135", "0.25" },
        { Headings + ",Gap¶Housing,50,0.12,+,@¶Bearing,15,0.06,-¶Spacer,34.655,0.03,-", "0.345", "0.1725" },
        { "Teil;Nennmaß;Toleranz;Richtung¶a;50;0,1;+¶b;49,7;0,1;-¶Schließmaß;@", "0,3", "0,15" },
        { "Part,Nominal,Tol¶a,50,0.1¶b,-49.7,0.1¶Gap,@¶LSL,0.05", "0.3", "0.15" },
        { "Part,+ Dim,- Dim,Tol¶a,50,,0.1¶b,,49.7,0.1¶Totals,50,49.7,0.2¶Gap,@", "0.3", "0.15" },
        { "Part,Min,Max,Dir¶a,49.9,50.1,+¶b,49.6,49.7,-¶Gap,@,0.5", "0.2", "0.3" },
    };

    [Theory]
    [MemberData(nameof(Results))]
    public void AResultIsADoubtOnlyWhereItDisagrees(string rows, string agreeing, string disagreeing)
    {
        Typed.Read(rows.Replace("@", agreeing, StringComparison.Ordinal)).IsSure();
        var doubted = Typed.Read(rows.Replace("@", disagreeing, StringComparison.Ordinal));
        Assert.Matches("^(sheet-result|unread-row)", doubted.Doubts());
    }

    [Theory]
    [InlineData("¶¶Cpk,1.33¶Yield,99.73%¶PPM,2700¶Margin,0.035¶Samples,10000¶Safety factor,1.5")]
    [InlineData("¶¶Monte Carlo min,0.19¶Adjusted RSS,0.19¶Sum of squares,0.0189¶Sigma,3¶Total cost,12.50")]
    [InlineData("¶¶Rev,Date,Change¶1,2024-03-01,first issue¶2,2024-05-02,spacer")]
    [InlineData("¶¶Notes:¶1. All parts at 20 °C¶2. See drawing 4711¶Checked by,AB")]
    public void OtherNumbersAreNoResults(string rows) => Typed.Read(Stack + rows).IsSure();

    [Fact]
    public void ARequirementThatIsGivenAsTheLimitsIsNoDoubt()
    {
        const string Rows = Stack + "¶¶Min gap,0.1¶Max gap,0.6";
        Assert.StartsWith("sheet-result", Typed.Read(Rows).Doubts());
        Typed.With(Rows, "--limits 0.1..0.6").IsSure();
    }

    [Fact]
    public void LimitsThatAreTheSheetsOwnResultProveNothing()
    {
        const string Rows = Stack + "¶¶Lower limit,0.135¶Upper limit,0.555";
        Assert.Contains("may be a result", Typed.Read(Rows).Doubts());
        Typed.With(Rows, "--limits 0.1..0.6").IsSure();
    }

    [Fact]
    public void LimitsMayStandBesideTheLinks()
    {
        var stack = Typed.Read(Headings + ",,,¶Housing,50,0.12,+,,LSL,0.1¶Bearing,15,0.06,-,,USL,0.5¶Spacer,34.655,0.03,-");
        Assert.Equal(new(0.1, 0.5), stack.Study.Results[0].Limits);
        stack.IsSure();
    }

    [Theory]
    [InlineData("<row r='4'><c r='A4' t='inlineStr'><is><t>Stroke</t></is></c><c r='B4'>@</c><c r='C4'><v>0.2</v></c></row>")]
    [InlineData("<row r='9'><c r='H9'>@</c></row>")]
    public void AFormulaOverTheSizesIsAResult_WhateverItIsCalled(string row)
    {
        Read("<f>B2+B3</f><v>0.6</v>").IsSure();
        Assert.StartsWith("sheet-result", Read("<f>($B$2+B3)/2</f><v>0.3</v>").Doubts());
        Assert.Contains("not been calculated", Read("<f>SUM(B2:B3)/2</f>").Doubts());

        StackReading Read(string cell)
        {
            string links = Samples.Rows(["Part", "Nominal", "Tol"], ["Bore", 80.6, 0.1], ["Rotor", -80, 0.1]);
            string result = row.Replace("@", cell, StringComparison.Ordinal);
            return Typed.Read(Samples.Xlsx(("S", links.Insert(links.Length - "</sheetData>".Length, result))));
        }
    }

    [Theory]
    [InlineData(0.6, "")]
    [InlineData(0.3, "sheet-result")]
    public void AResultMayStandOnAnotherSheet(double gap, string code)
    {
        var links = Samples.Rows(["Part", "Nominal", "Tol"], ["Bore", 80.6, 0.1], ["Rotor", -80, 0.1]);
        var stack = Typed.Read(Samples.Xlsx(("Summary", Samples.Rows(["Total", 17], ["Air gap", gap])), ("Stack", links)));
        Assert.Equal(code, stack.Doubts().Split(':')[0]);
    }
}
