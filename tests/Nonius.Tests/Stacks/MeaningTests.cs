using Nonius.Diagnostics;
using static Nonius.Tests.Tables.Samples;

namespace Nonius.Tests.Stacks;

/// <summary>What a sheet says outside its cells of numbers: in notes, in formats, and by where a number stands.</summary>
public class MeaningTests
{
    // 40 H7/g6, whose clearance is 9 to 50 µm.
    private const string Fit = "Part,Nominal,Upper,Lower,Dir¶A,40,25,0,+¶B,40,-9,-25,-";

    private static readonly object[] Headings = ["Part", "Nominal", "Tol", "Dir"];

    [Theory]
    [InlineData("\"Sizes in mm, tolerances in µm\"¶" + Fit, "mm")]
    [InlineData("Sizes in mm, tolerances in um¶" + Fit, "mm")]
    [InlineData("Tolerances in µm¶" + Fit, "mm")]
    [InlineData("Maße in mm / Abmaße in µm¶" + Fit, "mm")]
    [InlineData("Размеры в мм; отклонения в мкм¶" + Fit, "mm")]
    [InlineData("Розміри в міліметрах, відхилення в мікрометрах¶" + Fit, "mm")]
    [InlineData("Units: inch; tolerances in thou¶" + Fit, "in")]
    [InlineData("ALL DIMENSIONS IN INCHES. TOLERANCES IN THOUSANDTHS OF AN INCH¶" + Fit, "in")]
    [InlineData("Tolerance stack, tolerances (µm)¶Units:,mm¶" + Fit, "mm")]
    [InlineData("Part,Nominal,Upper in microns of size,Lower,Dir¶A,40,25,0,+¶B,40,-9,-25,-", "mm")]
    [InlineData("Tolerance unit: µm¶Size unit: mm¶" + Fit, "mm")]
    [InlineData(Fit + "¶¶Note: sizes are in mm and deviations in microns", "mm")]
    [InlineData("Part,Nominal,Upper,Lower,Dir¶¶,mm,µm,µm,¶A,40,25,0,+¶B,40,-9,-25,-", "mm")]
    [InlineData("Part,Nominal,Unit,Upper,Lower,Unit,Dir¶A,40,mm,25,0,µm,+¶B,40,mm,-9,-25,µm,-", "mm")]
    [InlineData("Part,Nominal (mm),Upper,Lower,Tol unit,Dir¶A,40,25,0,µm,+¶B,40,-0.009,-0.025,mm,-", "mm")]
    [InlineData("Part,Nominal,,Upper,Lower,,Dir¶A,40,in,25,0,thou,+¶B,40,in,-9,-25,thou,-", "in")]
    [InlineData("Sizes in mm, tolerances in µm¶Part,Min,Max,Dir¶A,40,40.025,+¶B,39.975,39.991,-", "mm")]
    [InlineData("Sizes in mm, tolerances in µm¶Part,Nominal,Upper,Lower,Dir¶A,40,40.025,40,+¶B,40,39.991,39.975,-", "mm")]
    [InlineData("Sizes in mm, tolerances in µm¶Part,Nominal,Upper,Lower,Dir¶A,40,+51,+26,+¶B,40,+17,+1,-", "mm")]
    [InlineData("Sizes in mm, tolerances in µm¶Part,Nominal,Tol,Dir¶A,40,H7,+¶B,40,-9/-25,-", "mm")]
    [InlineData("Sizes and tolerances in inches¶Part,Nominal,Tol,Dir¶A,40,+0.025,+¶B,40,-0.009/-0.025,-", "in")]
    public void SizesAndTolerancesHaveTheirOwnUnits(string rows, string unit)
    {
        var stack = Typed.Read(rows);
        stack.Spans(0.009, 0.05);
        Assert.Equal(unit, stack.Study.Definition.Unit.Symbol);
        Assert.DoesNotMatch("is not used|over a tenth", stack.Warnings());
    }

    [Theory]
    [InlineData(Fit, "over a tenth of the size")]
    [InlineData("Tolerances in 0.001 mm¶" + Fit, "may scale the numbers")]
    [InlineData("Dimensions in mm [inch]¶Part,Nominal,Tol¶A,40,0.1", "names inches, which is not used")]
    [InlineData("Part,Nominal (mm),Tol,Note¶A,40,0.1,¶B,-1,0.01,inches", "Row 3")]
    [InlineData("Part,Nominal,Tol,Dir¶A,20,0.1,+¶,,0,¶B,10,0.1,-", "second deviation")]
    [InlineData("Part,Nominal,,Tol,Dir¶A,20,+,0.1,+¶B,10,-,0.1,-", "Column C is not read")]
    [InlineData("Part,Nominal,Tol,Dir,Status¶A,20,0.1,+,¶B,10,0.1,-,obsolete", "Row 3 ('B'): it is marked 'obsolete'")]
    [InlineData("Part,Nominal,Tol,Dir¶A,20,0.1,+¶Washer x2,1,0.1,-", "the name holds a count")]
    [InlineData("Tolerances are total width¶Part,Nominal,Tol¶A,20,0.1", "--columns total-tolerance=C")]
    public void WhatIsNotPlainIsWarnedOf(string rows, string warning) => Assert.Contains(warning, Typed.Read(rows).Warnings());

    [Theory]
    [InlineData("Tolerance stack (mm)¶Part,Nominal,Tol,Dir¶1/2 inch washer,20,0.1,+¶Glue,0.1,0.05,-")]
    [InlineData("Part,Nominal (mm),Tol,Dir¶A,20,0.1,+¶B,10,0.1,-¶,,0,¶,,0,¶¶Worst case (µm),200")]
    [InlineData("Part,Nominal (mm),Tol (µm),Dir¶A,20,100,+¶A,20,100,+")]
    [InlineData("Input shaft, in¶Drawn by,CM¶Part,Nominal,Tol,Dir¶Screw M6 x 8,8,0.1,+¶B,1,0.1,-")]
    public void AnOrdinaryStackHasNoWarning(string rows) => Assert.Equal("", Typed.Read(rows).Warnings());

    [Theory]
    [InlineData("A,20,+0.1,+¶,,-0.2,¶B,10,+0.05,-¶,,-0.1,", "C3")]
    [InlineData("A,20,0,+¶,,-0.2,+¶B,10,0.05,-", "C3")]
    [InlineData(",,+0.1,¶A,20,-0.2,+¶B,10,0.05,-", "C2")]
    [InlineData("A,20,+0.1,+¶A,20,-0.2,+", "C3")]
    [InlineData("A,20,0.1,+¶Spec,20,+0.3,¶,,-0.1,", "C4")]
    [InlineData("A,20.1,,+¶,19.9,,¶B,10,0.05,-", "B3")]
    [InlineData("A,20 +0.1,,+¶,-0.2,,¶B,10,0.05,-", "B3")]
    public void ASizeOnTwoRowsIsRefused(string rows, string cell) => Assert.Contains(
        $"cell {cell}: This looks like a second",
        Assert.Throws<InputException>(() => Typed.Read("Part,Nominal,Tolerance,Dir¶" + rows)).Message);

    // 200 less 100, each with the tolerance that the format shows.
    [Theory]
    [InlineData(10, "0\" µm\"", 99.98, 100.02)]
    [InlineData(10, "0.000,", 99.98, 100.02)]
    [InlineData(0.01, "\"±\"0.00", 99.98, 100.02)]
    [InlineData(0.01, "\"+\"0.00", 99.99, 100.01)]
    [InlineData(0.01, "\"-\"0.00", 99.99, 100.01)]
    [InlineData(1, "0\"%\"", 97, 103)]
    public void AToleranceIsReadAsItShows(double number, string code, double min, double max) => Typed.Read(
        Formatted([Headings, ["a", (200, "\"Ø\"0\" mm\""), (number, code), 1], ["b", 100, (number, code), -1]])).Spans(min, max);

    [Fact]
    public void AFormatMayHoldTheWholeTolerance() =>
        Typed.Read(Formatted([["Part", "Size"], ["a", (40, "\"Ø\"0\" H7\"")], ["b", (-40, "0\" ±0.1\"")]])).Spans(-0.1, 0.125);

    [Fact]
    public void RaisedAndLoweredDeviationsStandApartFromTheSize()
    {
        const string Size = "<r><t>20</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>0</t></r>"
            + "<r><rPr><vertAlign val='subscript'/></rPr><t>-0.1</t></r>";
        Typed.Read(Formatted([["Part", "Size"], ["a", Size]])).Spans(19.9, 20);
    }

    [Fact]
    public void WhatIsStruckHiddenOrUnreadIsWarnedOf()
    {
        const string Partly = "<r><rPr><strike/></rPr><t>c</t></r><r><t>d</t></r>";
        string warnings = Typed.Read(Formatted(
            [Headings, ["a", (20, "0\" REF\""), 0.1, 1], ["b", (10, "struck"), 0.1, -1], [Partly, 5, 0.1, -1]],
            "<cols><col min='3' max='3' hidden='1'/></cols>")).Warnings();
        Assert.Contains("Rows 3 ('b') and 4 ('cd'): it is struck through", warnings);
        Assert.Contains("shows 'REF'", warnings);
        Assert.Contains("Column C ('Tol') is hidden", warnings);
    }

    // Made with xlwt: 200 ±10 µm less 100 -0.02 and a struck 50 +0.01, with hidden directions and the unit in the footer.
    [Fact]
    public void AnOldWorkbookSaysTheSame()
    {
        string path = Path.Combine(Scratch.Repository, "tests", "Nonius.Tests", "Stacks", "formats.xls");
        var stack = Typed.Read(File.ReadAllBytes(path));
        stack.Spans(49.98, 50.03);
        Assert.Contains("Row 4 ('c'): it is struck through", stack.Warnings());
        Assert.Contains("Column D ('Dir') is hidden", stack.Warnings());
        Assert.DoesNotContain("taken to be", stack.Warnings());
    }
}
