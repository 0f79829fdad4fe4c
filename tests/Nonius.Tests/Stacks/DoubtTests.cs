using static Nonius.Tests.Tables.Samples;

namespace Nonius.Tests.Stacks;

/// <summary>Each guess that could change a stack's answer is a doubt, and the way that it names settles it.</summary>
public class DoubtTests
{
    private const string Plain = "Part,Nominal,Tol,Dir¶a,50,0.1,+¶b,20,0.1,-";

    [Theory]
    [InlineData("unread-column", "Part,Nominal,Tol,Dir,Coating¶a,50,0.1,+,0.02¶b,20,0.1,-,0.02", "--columns ignore=E")]
    [InlineData("unread-column", "Part,Nominal,Tol,Dir,Measured¶a,50,0.1,+,50.04¶b,20,0.1,-,19.93", "--columns ignore=E")]
    [InlineData("unread-column", "Part,Nominal,Tol,Dir,Effective¶a,50,0.1,+,25¶b,20,0.1,-,-10", "--columns ignore=E")]
    [InlineData("unread-column", "Part,Nominal,Tol,Dir,Shrinkage %¶a,50,0.1,+,0.5¶b,20,0.1,-,2", "--columns ignore=E")]
    [InlineData("unread-column", "Part,Nominal,Tol,Dir,,¶a,50,0.1,+¶b,20,0.1,-¶c,1,0.1,-,,0.3", "--columns ignore=F")]
    [InlineData("unread-column", "Part,Nominal,Tol,Dir,Mean shift¶a,50,0.1,+,+1.5¶b,20,0.1,-,+1.5", "--columns ignore=E")]
    [InlineData("unread-column", "Loop,Part,Nominal,Tol,Dir¶X,a,50,0.1,+¶X,b,20,0.1,-¶Y,c,5,0.1,+", "--columns ignore=A")]
    [InlineData("unread-column", "Part,Nominal,Tol,Min,Max¶a,50,0.1,49.8,50.2", "--columns ignore=D,E")]
    [InlineData("unread-column", "Part,Nominal,Tol,Dir,Position¶a,50,0.1,+,0.2¶b,20,0.05,-,0.1", "--columns ignore=E")]
    [InlineData("unread-column", "Part,Nominal,Tol,Dir,Geo tol¶a,50,0.1,+,0.1¶b,20,0.05,-,0.05", "--columns ignore=E")]
    [InlineData("unread-column", "Part,Nominal,Tol,Dir,Plating¶a,50,0.1,+,12 um¶b,20,0.05,-,none", "--columns ignore=E")]
    [InlineData("layout", "Part,Nominal,Tol,Dir,Mean shift¶a,50,0.1,+,0.02¶b,20,0.1,-,0.02", "--columns shift=E")]
    [InlineData("layout", "Part,Nominal,,Tol¶a,50,+,0.1¶b,20,-,0.1", "--columns direction=C")]
    [InlineData("layout", "Part,Nominal,Tol,Dir¶a,50,0.1,1¶b,20,0.1,-0.5", "--columns sensitivity=D")]
    [InlineData("layout", "Part,Nominal,Tol,Dir,Weight¶a,50,0.1,+,120¶b,20,0.1,-,35", "--columns ignore=E")]
    [InlineData("layout", "Part,Nominal,Tol,,Dir¶a,50,0.1,0.2,+¶b,20,0.1,0.2,-", "--columns ignore=D")]
    [InlineData("layout", "Tolerances are total¶" + Plain, "--columns total-tolerance=C")]
    [InlineData("layout", "Part,Nominal,ES,EI,Dir¶a,50,0.2,0.1,+¶b,20,0.1,0.05,-", "--lower magnitude")]
    [InlineData("layout", Plain + "¶Spec,0,0.5", "--limits 0..0.5")]
    [InlineData("layout", Plain + "¶Spec,-0.1,0.5", "--limits 0..0.5")]
    [InlineData("unread-row", Plain + "¶LSL,29¶USL,ca. 31", "--limits 29..31")]
    [InlineData("unit", "Part,Nominal (Linien),Tol¶a,2,0.01", "--columns nominal=B")]
    [InlineData("unit", "Part,Nominal,Tol,Dir¶a,2 in,0.01,+¶b,20,0.1,-", "--unit mm")]
    [InlineData("unit", "Part,Nominal,Tol,Dir¶a,2,0.01 in,+¶b,20,0.1,-", "--unit mm")]
    [InlineData("unit", "Part,Nominal,Tol,Unit,Dir¶a,2,0.01,in,+¶b,50,0.1,mm,-¶USL,0.7", "--limits <=0.7mm")]
    public void AFlagSettlesIt(string code, string rows, string flags)
    {
        Assert.StartsWith(code, Typed.Read(rows).Doubts());
        Typed.With(rows, flags).IsSure();
    }

    // Each has a place for what was typed, and for what settles it.
    [Theory]
    [InlineData("layout", Plain + "¶c,5,@,+", "", "0")]
    [InlineData("layout", Plain + "¶c,@,0.1,+", "", "0")]
    [InlineData("layout", "Part,Nominal,Tol,Dir¶a,50,0.1,+¶c,5,0.1,@¶b,20,0.1,-", "", "+")]
    [InlineData("layout", "Part,Nominal,Plus,Minus¶a,50,0.1,@", "", "0")]
    [InlineData("layout", Plain + "¶c,@,0.1,+", "-5", "5")]
    [InlineData("layout", "Part,Nominal,Tol ±,Dir¶a,50,0.1,+¶b,20,@,-¶c,5,0.1,-", "-0.12", "0/-0.12")]
    [InlineData("layout", "Part,Nominal,Tol,@¶a,50,0.1,+¶b,20,0.1,+", "Colour", "Direction")]
    [InlineData("layout", "Part,Nominal,Tol¶a,50,0.1¶b,20,0.1@", "", "¶Total,70")]
    [InlineData("layout", "Part,Nominal,Tol¶a,50,0.1¶b,20,0.1¶Spec,@", ">= 0", "69.5 .. 70.5")]
    [InlineData("layout", "Part,Nominal,Tol,Dir,@¶a,50,0.1,+,¶Washer x2,1,0.1,-,2", "Page", "Qty")]
    [InlineData("layout", "Part,Nominal,Tol,@,Note¶a,50,0.1,1¶b,20,0.1,-1,use half", "Dir", "Sensitivity")]
    [InlineData("layout", "Part,Nominal,Tol,@¶Bore diameter,80,0.1,1¶Cam radius,39,0.1,-1", "Dir", "Sensitivity")]
    [InlineData("unit", "Part,Nominal (mm),Tol,Dir,@¶a,50,0.1,+,¶b,1,0.005,-,inch", "Note", "Unit")]
    [InlineData("unread-row", "Mean shift (σ),@¶" + Plain, "1.5", "0")]
    [InlineData("unread-row", "Part,Nominal,Tol¶a,50,0.1¶@¶b,-20,0.1", "Shim", "Shim,1,0")]
    [InlineData("unit", "# name,nominal,@ (tolerances in um)¶a,500,20", "tol", "tol_um")]
    [InlineData("unit", "Part,Nominal,Tol@¶a,40,25", "", " (µm)")]
    [InlineData("unit", "Part,Nominal (in),Tol¶a,@,h9", "1.000", "1.000 in")]
    [InlineData("unit", "Part,Nominal (mm),Tol (mm),Dir¶a,60,0.1,+¶b,2 in,@,-", "0.005", "0.005 in")]
    [InlineData("unread-row", Plain + "¶shim,@,+", ",", "1,0.1")]
    [InlineData("sheet-result", Plain + "¶@,30¶c,5,0.1,+", "Total", "Subtotal")]
    [InlineData("unread-row", Plain + "¶@,0.3,0.1,-", "Clearance", "Bearing clearance")]
    [InlineData("unread-row", "Part,Nominal,Tol¶a,50,0.1¶b,-20,0.1¶@,15,0.1", "Air gap", "Pad")]
    [InlineData("unread-row", "Part,Nominal,Tol¶a,50,0.1¶b,-20,0.1¶@,15,0.1", "", "Pad")]
    [InlineData("unread-row", Plain + "¶@c,5,0.1,+", "# ", "")]
    [InlineData("unread-row", Plain + "¶@¶c,9,0.1,+¶d,8,0.1,-", "Radial stack", "Cover side")]
    [InlineData("unread-row", "Part,Dir,Size¶a,Positive,50 ±0.1¶b,Negative,20 ±0.1@¶c,Positive,20 H7", "¶¶Part,Dir,Size", "")]
    [InlineData("unread-row", Plain + "@¶c,5,0.1,+", "¶¶Part,Nominal,Tol,Dir", "")]
    [InlineData("unread-row", "Part,Nominal,Tol,Dir,Include¶a,50,0.1,+,x¶b,20,0.1,-,@", "", "no")]
    [InlineData("unread-row", "Part,Nominal,Tol,Dir,Include,Note¶a,50,0.1,+¶b,20,0.1,-,@,removed in rev B", "", "no")]
    public void AnEditSettlesIt(string code, string rows, string doubtful, string settled)
    {
        Assert.StartsWith(code, Typed.Read(rows.Replace("@", doubtful, StringComparison.Ordinal)).Doubts());
        Typed.Read(rows.Replace("@", settled, StringComparison.Ordinal)).IsSure();
    }

    [Theory]
    [InlineData("No.", "1", "2")]
    [InlineData("Op", "10", "20")]
    [InlineData("Part no.", "300-14", "300-22")]
    [InlineData("Drawing", "4711", "12")]
    [InlineData("SAP", "1004711", "1000815")]
    [InlineData("Unit cost", "1.20", "0.35")]
    [InlineData("Each", "$1.20", "$0.35")]
    [InlineData("Mass (g)", "12.5", "3.1")]
    [InlineData("Signed", "50", "-20")]
    [InlineData("Nominal (in)", "1.9685", "0.7874")]
    [InlineData("T2", "0.0144", "0.0025")]
    [InlineData("Tol²", "0.0144", "0.0025")]
    [InlineData("Contribution", "85%", "15%")]
    [InlineData("Impact", "70.6", "29.4")]
    [InlineData("Running total", "50", "30")]
    [InlineData("Total tolerance", "0.24", "0.1")]
    [InlineData("Wear", "0", "0")]
    [InlineData("Remark", "from drawing 12", "0.05 flat")]
    public void AColumnThatSaysNothingNewIsNoDoubt(string heading, string first, string second)
    {
        var stack = Typed.Read($"Part,Nominal (mm),Tol,Dir,{heading}¶a,50,0.12,+,{first}¶b,20,0.05,-,{second}");
        stack.Spans(29.83, 30.17);
        stack.IsSure();
    }

    [Fact]
    public void BareLimitsNeedOneUnit()
    {
        const string Mixed = "Part,Size,Dir¶a,2 ±0.01 in,+¶b,50 ±0.1 mm,-";
        Assert.Contains("taken to be in inches", Typed.With(Mixed, "--limits 0..0.7").Doubts());
        Typed.With(Mixed, "--limits 0..0.7mm").IsSure();
        Typed.With(Mixed, "--limits 0..0.7 --unit mm").IsSure();
    }

    [Fact]
    public void LimitsInTheSheetTakeTheUnitOfTheirRow() => Assert.Equal(
        0.05,
        Typed.Read("Part,Nominal,Tol,Unit,Dir¶a,2,0.01,in,+¶b,50,0.1,mm,-¶USL,1.27,,mm").Study.Results[0].Limits!.Max!.Value,
        1e-12);

    [Fact]
    public void AStruckRowOrAHiddenColumnIsADoubt_UntilTheUserSays()
    {
        static byte[] Book(string answer) => Formatted(
            [["Part", "Nominal", "Tol", "Dir", "Include"], ["a", 20, 0.1, 1], ["b", (10, "struck"), 0.1, -1, answer]],
            "<cols><col min='4' max='4' hidden='1'/></cols>");
        Assert.Matches("^layout.*hidden.*\nunread-row.*struck", Typed.Read(Book("")).Doubts());
        Typed.With(Book("no"), "--columns direction=D").IsSure();
    }

    [Fact]
    public void AnotherSheetThatMayBeAStackIsADoubt_UntilOneIsChosen()
    {
        byte[] book = Xlsx(
            ("Axial", Rows(["name", "nominal", "tol"], ["a", 5, 0.1], ["b", -2, 0.1])),
            ("Radial", Rows(["nominal", "tol"], [9, 0.1], [-2, 0.1])));
        Assert.StartsWith("unread-row", Typed.Read(book).Doubts());
        Typed.With(book, "--sheet Axial").IsSure();
    }
}
