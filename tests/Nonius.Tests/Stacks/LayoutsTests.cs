using Nonius.Diagnostics;

namespace Nonius.Tests.Stacks;

public class LayoutsTests
{
    // Each is 50 +0.2/-0.1 less 20 ±0.05, so 29.85 .. 30.25.
    [Theory]
    [InlineData("NAME,NOMINAL_MM,PLUS_MM,MINUS_MM,DIR¶a,50,0.2,0.1,1¶b,20,0.05,-0.05,-1")]
    [InlineData("Component,Size,+tol,-tol,Direction¶a,50,0.2,0.1,Positive¶b,20,0.05,0.05,Negative")]
    [InlineData("Tolerance stack¶Drawn,2024¶¶,,Part,Value,Tol +,Tol -,+/-¶,,a,50,0.2,0.1,+¶,,b,20,0.05,0.05,-")]
    [InlineData("Dimension,Nominal,Upper,Lower,Sense¶a,50,0.2,-0.1,increasing¶b,20,0.05,-0.05,decreasing")]
    [InlineData("#,Description,Dimension,Upper Tol,Lower Tol,Sign¶1,a,50,0.2,0.1,+¶2,b,20,0.05,0.05,−")]
    [InlineData("Dim,Dimension,Tolerance,Type¶1,50,+0.2/-0.1,add¶2,20,0.05,subtract")]
    [InlineData("name,nominal,tolerance¶a,50,+0.2 -0.1¶b,-20,±0.05")]
    [InlineData("name,nominal,+/-,dir¶a,50.05,0.15,1¶b,20,+/-0.05,-1")]
    [InlineData("name,size,dir¶a,50 +0.2/-0.1,+¶b,20 ±0.05,-")]
    [InlineData("name,min,max,dir¶a,49.9,50.2,+¶b,19.95,20.05,-")]
    [InlineData("name,min,max¶a,49.9,50.2¶b,-20.05,-19.95")]
    [InlineData("name,lower,upper,dir¶a,49.9,50.2,+¶b,19.95,20.05,-")]
    [InlineData("name,nominal,upper,lower,dir¶a,50,50.2,49.9,+¶b,20,20.05,19.95,-")]
    [InlineData("name,nominal,LSL,USL,dir¶a,50,49.9,50.2,+¶b,20,19.95,20.05,-")]
    [InlineData("name,nominal,min,max,dir¶a,50,-0.1,0.2,+¶b,20,-0.05,0.05,-")]
    [InlineData("name,nominal,tol_min,tol_max,dir¶a,50,-0.1,0.2,+¶b,20,-0.05,0.05,-")]
    [InlineData("name,nominal,plus,minus,sensitivity¶a,50,0.2,0.1,1¶b,40,0.1,0.1,-0.5")]
    [InlineData("name,nominal,plus,minus,dir,sensitivity¶a,50,0.2,0.1,+,¶b,40,0.1,0.1,-,0.5")]
    [InlineData("name,nominal,plus,minus,dir¶a,50,0.2,0.1,+¶b,-20,0.05,0.05,-")]
    [InlineData("name,nominal,plus,minus,dir,qty¶a,50,0.2,0.1,+,1¶b,10,0.025,0.025,-,2")]
    [InlineData("name,nominal,tol,dir¶a,50,+0.15/-0.05,+¶float,0,0.05,+¶b,20,0.05,-")]
    [InlineData("name,nominal,tol,dir,include¶a,50,+0.2/-0.1,+,yes¶c,5,1,+,no¶b,20,0.05,-,yes")]
    [InlineData("Item,Description,+ Dim,- Dim,Tol¶1,a,50.05,,0.15¶2,b,,20,0.05")]
    [InlineData("Name,Nominal (mm),ES (µm),EI (µm),Dir¶a,50,200,-100,1¶b,20,50,-50,-1")]
    [InlineData("name,nominal,plus,minus,unit,dir¶a,50,0.2,0.1,mm,1¶b,2,0.005,0.005,cm,-1")]
    [InlineData("name,nominal_mm,tol,dir¶a,50.05,150 um,1¶b,20,0.25%,-1")]
    [InlineData("Name,Nominal,\"Tolerance, µm\",,Dir¶,mm,upper,lower,¶a,50,200,-100,1¶b,20,50,-50,-1")]
    [InlineData("Name,Nominal,Plus,Minus,Dir¶,[mm],[µm],[µm],¶a,50,200,100,1¶b,20,50,50,-1")]
    [InlineData("Name,Nominal,Tol,Dir,Share¶-,-,-,-,%¶a,50.05,0.15,1,90¶b,20,0.05,-1,10")]
    [InlineData("Name,Nominal,Tolerance,,Dir¶,,+,-,¶a,50,0.2,0.1,1¶b,20,0.05,0.05,-1")]
    [InlineData("Name,Nominal,Tolerance,,Dir¶a,50,0.2,-0.1,1¶b,20,0.05,-0.05,-1")]
    [InlineData("# A stack¶# name, nominal, plus, minus, dir¶a,50,0.2,0.1,1¶b,20,0.05,0.05,-1")]
    [InlineData("# columns: name nominal plus minus dir¶a,50,0.2,0.1,1¶b,20,0.05,0.05,-1")]
    [InlineData("Pos.;Benennung;Nennmaß;oberes Abmaß;unteres Abmaß;Richtung¶1;a;50;0,2;-0,1;+¶2;b;20;0,05;-0,05;-¶;Summe;30")]
    [InlineData("Ланка;Номінал, мм;Верхнє відхилення;Нижнє відхилення;Тип¶А1;50;0,2;-0,1;збільшувальна¶А2;20;0,05;-0,05;зменш.")]
    [InlineData("№;Звено;Номинальный размер;ES;EI;Передаточное отношение¶1;А1;50;0,2;-0,1;1¶2;А2;20;0,05;-0,05;-1¶;Итого;30")]
    [InlineData("Назва / Name;Розмір / Size;Допуск / Tolerance;Напрям / Direction¶a;50;+0,2/-0,1;+¶b;20;±0,05;-")]
    [InlineData("Name,Dir,Nominal,+Tol,-Tol,Total Tol,Min,Max,Signed nominal,Tol²,% Contribution¶"
        + "a,1,50,0.2,0.1,0.3,49.9,50.2,50,0.0225,90¶b,-1,20,0.05,0.05,0.1,19.95,20.05,-20,0.0025,10")]
    [InlineData("Nominal,Min,Max¶30,29.85,30.25¶¶name,nominal,tol,dir¶a,50.05,0.15,+¶b,20,0.05,-")]
    [InlineData("name,nominal,tol¶a,50.05,0.15¶b,-20,0.05¶,30.05,0.2")]
    [InlineData("name,nominal,tol¶Total length,50.05,0.15¶Gap pad,-20,0.05¶Gap,30.05,0.2¶RSS,,0.158¶Samples,1000,")]
    [InlineData("name,nominal,tol,dir¶a,50.05,0.15,+¶¶b,20,0.05,-¶Dim 3,0,0,+¶,,,+¶Worst case min,29.85¶Safety factor,1.5")]
    [InlineData("name,nominal,tol,dir¶a,50.05,0.15,1¶b,20,0.05,-1¶Air space,30.05,0.2,")]
    [InlineData("name,nominal,tol¶a,50.05,0.15¶b,-20,0.05¶¶Overall height,30.05,0.2")]
    [InlineData("Ланка;Розмір;Допуск;ξ¶a;50,05;±0,15;+1¶b;20;±0,05;−1¶Замикальна ланка;30;±0,3;")]
    [InlineData("Dimension,Value,Tolerance (±),Direction (+1/-1)¶left wall,50.05,0.15,1¶right wall,20,0.05,-1")]
    [InlineData("name,nominal,tol¶a,50.05,0.1¶float,0,0.05¶Case,-20,0.05")]
    [InlineData("type,name,nominal,tol,dir¶dim,a,50.05,0.15,1¶dim,b,20,0.05,-1¶spec,gap,30,0.5,")]
    [InlineData("name,nominal,upper,lower,dir,min,max¶a,50,0.2,0.1,1,49.9,50.2¶b,20.05,0,0.1,-1,19.95,20.05")]
    public void Reads(string rows) => Typed.Read(rows).Spans(29.85, 30.25);

    [Theory]
    [InlineData("name,nominal,tolerance,dir¶bore,40,H7,+¶shaft,40,g6,-")]
    [InlineData("name,dimension,dir¶bore,Ø40 H7,+¶shaft,40 g6,-")]
    [InlineData("name,nominal,fit,upper,lower,dir¶bore,40,H7,,,+¶shaft,40,g6,-0.009,-0.025,-")]
    public void Classes(string rows) => Typed.Read(rows).Spans(0.009, 0.05);

    [Fact]
    public void LowerIsSettledByTheFileOrByTheFlag()
    {
        const string PressFit = "name,nominal,upper,lower¶pin,20,0.035,0.02";
        string refusal = Assert.Throws<InputException>(() => Typed.Read(PressFit)).Message;
        Assert.Contains("D2", refusal);
        Assert.Contains("--lower signed", refusal);
        Typed.Read(PressFit, "signed").Spans(20.02, 20.035);
        Typed.Read(PressFit, "magnitude").Spans(19.98, 20.035);
        Typed.Read(PressFit + "¶b,10,0,-0.1").Spans(29.92, 30.035);
        Typed.Read(PressFit + "¶b,10,0.1,0.1").Spans(29.88, 30.135);
        Assert.Throws<InputException>(() => Typed.Read(PressFit + "¶b,10,0.1,0.1¶c,10,0,-0.1"));
    }

    [Theory]
    [InlineData("spec,30,0.3,0.1,", 29.9, 30.3)]
    [InlineData("Spec limits,29.9,30.3,,", 29.9, 30.3)]
    [InlineData("spec,,29.9,30.3,", 29.9, 30.3)]
    [InlineData("Requirement,29.9 .. 30.3", 29.9, 30.3)]
    [InlineData("¶LSL,29.9¶USL,30.3", 29.9, 30.3)]
    [InlineData("Gap spec,>= 29.9", 29.9, null)]
    public void SpecRowsGiveTheLimits(string rows, double? min, double? max)
    {
        var stack = Typed.Read("name,nominal,plus,minus,dir¶a,50,0.2,0.1,1¶b,20,0.05,0.05,-1¶" + rows);
        stack.Spans(29.85, 30.25);
        Assert.Equal(new(min, max), stack.Study.Gap().Limits);
    }

    [Theory]
    [InlineData("¶Hole and pin float¶Joint,Hole dia,Pin dia¶j,5.2,5", "Hole and pin float")]
    [InlineData("¶name,nominal,tol,dir¶c,5,0.1,+", "row 5")]
    [InlineData("shim,,,+", "'shim'")]
    [InlineData("#c,5,0.1,+", "Row 4")]
    public void WhatIsNotReadIsWarnedOf(string rows, string named)
    {
        var stack = Typed.Read("name,nominal,tol,dir¶a,50.05,0.15,+¶b,20,0.05,-¶" + rows);
        stack.Spans(29.85, 30.25);
        Assert.Contains(named, stack.Warnings());
        Assert.Equal(stack.Layout.Sheet.Rows.Count - 1, stack.Links.Count + stack.LeftOut.Count);
    }

    [Theory]
    [InlineData("b,TBD,0.1,-", "B3")]
    [InlineData("b,20,tight,-", "C3")]
    [InlineData("b,20,0.1,sideways", "D3")]
    [InlineData("b,,+0.1/0,-", "B3")]
    [InlineData("b,#REF!,0.1,-", "B3")]
    [InlineData("b,20,0,1,-", "decimal comma")]
    public void ABadCellIsNamed(string row, string named) => Assert.Contains(
        named, Assert.Throws<InputException>(() => Typed.Read($"name,nominal,tol,dir¶a,50,0.1,+¶{row}¶c,1,0.1,+")).Message);

    [Theory]
    [InlineData("nominal,tol,dir¶50,0.1,+¶20,0.05,-¶29.9,0.3,")]
    [InlineData("nominal,tol¶50,0.1¶-20,0.05¶¶29.9,0.3")]
    public void AnUnnamedRowThatStandsApartAndHoldsTheGapIsRefused(string rows) =>
        Assert.Contains("may be their limits", Assert.Throws<InputException>(() => Typed.Read(rows)).Message);

    [Theory]
    [InlineData("29.9,0.3", 59.45, 60.35, true)]
    [InlineData("5,0.3", 34.55, 35.45, false)]
    [InlineData("-30,0.3", -0.45, 0.45, false)]
    public void AnUnnamedLastLinkIsDoubtedOnlyIfItHoldsTheGap(string row, double min, double max, bool isDoubted)
    {
        var stack = Typed.Read($"nominal,tol¶50,0.1¶-20,0.05¶{row}");
        stack.Spans(min, max);
        Assert.Equal(isDoubted, stack.Warnings().Contains("may be the limits", StringComparison.Ordinal));
    }

    [Fact]
    public void LimitsMayBeMarkedAfterTheFiguresWhereRowsHaveNoNames()
    {
        var stack = Typed.Read("nominal,tol,dir¶50,0.1,+¶20,0.05,-¶30,0.3,spec");
        stack.Spans(29.85, 30.15);
        Assert.Equal(new(29.7, 30.3), stack.Study.Results[0].Limits);
    }

    [Fact]
    public void ScatterIsRead()
    {
        var stack = Typed.Read("name,nominal,tol,distribution,Cpk¶a,5,0.3,Normal,2¶b,0,0.3,Rectangular,¶c,1,0.3,,");
        Assert.Equal(Math.Sqrt((0.05 * 0.05) + (0.09 / 3) + (0.1 * 0.1)), stack.Study.Gap().Statistical.Sd, 1e-12);
    }

    [Fact]
    public void ARoundedStandardDeviationDoesNotReplaceTheExactOne() =>
        Assert.Equal(0.05 / 3, Typed.Read("name,nominal,tol,std dev¶a,5,0.05,0.02").Study.Gap().Statistical.Sd, 1e-12);

    [Fact]
    public void AScaledColumnIsRefused() =>
        Assert.Contains("C1", Assert.Throws<InputException>(() => Typed.Read("name,nominal,tol (0.001 in)¶a,5,2")).Message);

    [Fact]
    public void TenThousandLinksAreTheLimit()
    {
        static string Rows(int count) => "name,nominal,tol" + string.Concat(Enumerable.Repeat("¶shim,1,0.1", count));
        Assert.Equal(10_000, Typed.Read(Rows(10_000)).Study.Inputs.Count);
        Assert.Contains("10,000 inputs", Assert.Throws<InputException>(() => Typed.Read(Rows(10_001))).Message);
    }
}
