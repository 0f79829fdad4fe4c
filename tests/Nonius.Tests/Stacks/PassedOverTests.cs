using Nonius.Stacks;
using static Nonius.Tests.Tables.Samples;

namespace Nonius.Tests.Stacks;

/// <summary>What a sheet says beside its plain figures is read, or doubted until it is settled.</summary>
public class PassedOverTests
{
    // 0.5 ±0.2.
    private const string Stack = "Part,Nominal (mm),Tol,Dir¶Housing,50,0.1,+¶Bearing,20,0.05,-¶Spacer,29.5,0.05,-";

    [Theory]
    [InlineData("Contribution", 45, -44.6, "Total", "sheet-result")]
    [InlineData("Signed", 45, -44.6, "Total", "sheet-result")]
    [InlineData("Radius", 45, -44.6, "Sum", "sheet-result")]
    [InlineData("Worst case", 0.03, 0.02, "Total", "sheet-result")]
    [InlineData("Effective", 45, -44.6, "", "unread-column")]
    public void FormulasThatHalveTheLinksAreADoubt_UntilTheLinksAreHalved(
        string heading, double bore, double rotor, string total, string code)
    {
        Assert.StartsWith(code, Read(1).Doubts());
        Read(0.5).IsSure();

        StackReading Read(double factor)
        {
            string rows = Rows(
                ["Part", "Nominal", "Tol", "Factor", heading],
                ["Bore", 90, 0.06, factor, bore],
                ["Rotor", 89.2, 0.04, -factor, rotor],
                total == "" ? ["LSL", 0.1] : [total, "", "", "", Math.Round(bore + rotor, 9)]);
            foreach (string value in ((double[])[bore, rotor]).Select(worked => FormattableString.Invariant($"<v>{worked}<")))
                rows = rows.Replace(value, "<f>G1/2</f>" + value, StringComparison.Ordinal);
            return Typed.Read(Xlsx(("S", rows)));
        }
    }

    [Fact]
    public void SizesThatAddUpToAHundredAreNoShares() => Assert.StartsWith(
        "unread-column", Typed.Read("Part,Nominal,Tol,Dir,Effective¶a,50,0.1,+,50¶b,49,0.1,-,-49¶c,0.3,0.1,-,-0.6").Doubts());

    [Fact]
    public void ATotalThatEqualsALimitIsStillCompared()
    {
        string rows = Rows(
            ["Part", "Nominal", "Tol", "Dir", "Signed"],
            ["a", 9, 0.1, 1, 4.5],
            ["b", 7.4, 0.1, -1, -3.7],
            ["Sum", "", "", "", 0.8]);
        rows = rows.Replace("<v>4.5", "<f>B2/2</f><v>4.5", StringComparison.Ordinal)
            .Replace("<v>-3.7", "<f>-B3/2</f><v>-3.7", StringComparison.Ordinal);
        Assert.StartsWith("sheet-result", Typed.With(Xlsx(("S", rows)), "--limits >=0.8").Doubts());
    }

    // ISO 286: 40 H8 is +39/0 µm, and 40 f7 is -25/-50 µm.
    [Fact]
    public void AClassStandsForABlankTolerance()
    {
        const string Fits = "Part,Nominal (mm),Tol,Dir,Fit¶Bore,40,,+,H8¶Pin,40,,-,f7¶Film,0.01,0.002,-,";
        Typed.Read(Fits).Spans(0.013, 0.081);
        Typed.Read(Fits).IsSure();
        Assert.StartsWith("unread-column", Typed.Read(Fits + "h6").Doubts());
    }

    [Theory]
    [InlineData("Part,Nominal,Tol ±,Dir¶a,50,+0.10,+¶b,20,+0.05,-", "")]
    [InlineData("Part,Nominal,Tol ±,Dir¶a,50,+0.10,+¶b,20,+0.05,-", "--columns tolerance=C")]
    [InlineData("Part,Nominal,Tol (+/-),Dir¶a,50,0.1,+¶b,20,-0.05,-", "")]
    [InlineData("Part,Nominal (mm),± Tol¶a,50,0.1¶b,-20,-0.05 mm", "")]
    public void ASignUnderPlusMinusIsNoSide(string rows, string flags)
    {
        var stack = Typed.With(rows, flags);
        stack.Spans(29.85, 30.15);
        stack.IsSure();
    }

    [Fact]
    public void NumberOffIsAQuantity() => Typed.Read("Part,Nominal,Tol,Dir,No. off¶a,50,0.1,+,1¶b,20,0.05,-,2").Spans(9.8, 10.2);

    [Theory]
    [InlineData("No.", "1", "1", "2", "qty")]
    [InlineData("Number", "", "2", "", "qty")]
    [InlineData("No. off", "1", "2", "AR", "ignore")]
    [InlineData("Vendor tol", "0.1", "0.3", "0.05", "tolerance")]
    [InlineData("New tol", "", "0.2", "", "ignore")]
    [InlineData("Revised nominal", "", "20.05", "", "ignore")]
    public void AColumnThatMayMatterIsADoubt(string heading, string first, string second, string third, string role)
    {
        string rows = $"Part,Nominal,Tol,Dir,{heading}¶a,50,0.1,+,{first}¶b,20,0.05,-,{second}¶c,9.5,0.05,-,{third}";
        Assert.StartsWith("unread-column", Typed.Read(rows).Doubts());
        Assert.Contains($"--columns {role}=E", Typed.Read(rows).Doubts());
        Typed.With(rows, role == "tolerance" ? "--columns tolerance=E,ignore=C" : $"--columns {role}=E").IsSure();
    }

    [Theory]
    [InlineData("LSL,0.2¶Never above,0.6¶¶" + Stack)]
    [InlineData("LLS,0.4¶Target,0.5¶USL,0.8¶¶" + Stack)]
    [InlineData("LSL,0.2,ULS,0.6¶¶" + Stack)]
    [InlineData(Stack + "¶LSL,0.2¶Status,NOK")]
    [InlineData("Verdict,FAIL¶¶" + Stack + "¶Spec,0.2 .. 0.8")]
    public void ASignOfAnotherLimitIsADoubt_UntilTheLimitsAreGiven(string rows)
    {
        Assert.StartsWith("limit", Typed.Read(rows).Doubts());
        Typed.With(rows, "--limits 0.2..0.6").IsSure();
    }

    [Theory]
    [InlineData("LSL,0.2¶Temperature,20¶Rev,1¶¶" + Stack)]
    [InlineData(Stack + "¶LSL,0.4¶Status,NOK")]
    [InlineData(Stack + "¶LSL,0.2¶Status,OK")]
    [InlineData("No.,Part,Nominal,Tol,Dir¶1,a,50,0.1,+¶1,b,20,0.1,-¶2,c,5,0.1,-")]
    public void WhatHidesNothingIsNoDoubt(string rows) => Typed.Read(rows).IsSure();

    [Fact]
    public void ALimitOnAnotherSheetIsADoubt_UnlessTheStackHasItToo()
    {
        foreach (string needs in (string[])[Rows(["Upper spec limit", 0.6]), Rows(["LSL", "USL"], [0.2, 0.6])])
        {
            Assert.StartsWith("limit", Read(needs, ["LSL", 0.2]).Doubts());
            Read(needs, ["Spec", "0.2 .. 0.6"]).IsSure();
        }

        static StackReading Read(string needs, object[] spec) => Typed.Read(
            Xlsx(("Stack", Rows(["Part", "Nominal", "Tol"], ["a", 50, 0.1], ["b", -49.5, 0.1], spec)), ("Needs", needs)));
    }

    [Theory]
    [InlineData("LTL,0.2¶UTL,0.6¶¶" + Stack)]
    [InlineData("LSL,Target,USL¶0.2,0.5,0.6¶¶" + Stack)]
    [InlineData(Stack + "¶¶,USL,LSL¶Gap,0.6,0.2")]
    [InlineData(Stack + "¶¶,Min,Nominal,Max¶Worst case,0.3,0.5,0.7¶Requirement,0.2,0.5,0.6")]
    [InlineData(Stack + "¶Soll-Schließmaß,0.4,0.2")]
    public void LimitsAreReadWhereverTheirLabelsStand(string rows)
    {
        var stack = Typed.Read(rows);
        Assert.Equal(new(0.2, 0.6), stack.Study.Results[0].Limits);
        stack.IsSure();
    }

    [Theory]
    [InlineData("one at each end")]
    [InlineData("both sides")]
    [InlineData("0.1 per side")]
    [InlineData("pair")]
    [InlineData("TYP 2 PL")]
    public void ARemarkThatDoublesAPartIsADoubt(string remark)
    {
        string rows = $"Part,Nominal,Tol,Dir,Remarks,Qty¶a,50,0.1,+¶b,0.1,0.01,-,{remark}";
        Assert.StartsWith("layout", Typed.Read(rows).Doubts());
        Typed.Read(rows + ",2").IsSure();
    }

    [Theory]
    [InlineData("+0.2 after paint")]
    [InlineData("tol changed to ±0.2 per ECN 441")]
    [InlineData("minus only")]
    public void ARemarkThatAmendsTheFiguresIsADoubt(string remark)
    {
        string rows = $"Part,Nominal,Tol,Dir,Remarks¶a,50,0.1,+¶b,0.1,0.01,-,{remark}";
        Assert.StartsWith("layout", Typed.Read(rows).Doubts());
        Typed.With(rows, "--columns ignore=E").IsSure();
    }

    [Theory]
    [InlineData("Part,Nominal (mm),Tol,Dir¶a,50,0.1,+¶Shim .020″,0.02@,0.001@,-", "", " in")]
    [InlineData("Part,Nominal (mm),Tol,Dir¶a,50,0.1,+¶1/4 inch plate,0.25@,0.01@,-", "", " in")]
    [InlineData("Part,Nominal (in),Tol,Dir¶a,2,0.01,+¶Foil 0.5 mm,0.5@,0.01@,-", "", " mm")]
    [InlineData("Part,Nominal (mm),Tol,Dir¶a,50,0.1,+¶Shim (inch),0.02@,0.001@,-", "--unit mm", " mm")]
    [InlineData("Part,Nominal (mm),Tol (mm),Dir,Note¶a,50,0.1,+¶Shim,0.02@,0.001@,-,inches", "", " in")]
    [InlineData("Part,Nominal (mm),Tol,Dir,Note¶a,50,0.1,+¶Shim,20@,0.5@,-,tolerance in µm", "", " um")]
    public void ARowThatNamesAnotherUnitIsADoubt_UntilItsFiguresHaveOne(string rows, string flags, string unit)
    {
        Assert.StartsWith("unit", Typed.With(rows.Replace("@", "", StringComparison.Ordinal), flags).Doubts());
        Typed.With(rows.Replace("@", unit, StringComparison.Ordinal), flags).IsSure();
    }
}
