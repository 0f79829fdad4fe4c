using System.Buffers.Binary;
using Nonius.Tables;
using Nonius.Tables.Workbooks;
using static Nonius.Tests.Tables.Samples;

namespace Nonius.Tests.Tables;

public class WorkbookTests
{
    private static readonly byte[] Small = Xlsx(("S", Rows(["a"], [1.5])));

    [Theory]
    [InlineData("<c><v>0.30000000000000004</v></c>", "0.3", "Number")]
    [InlineData("<c s='3'><v>1.25</v></c>", "1.25 mm", "Number")]
    [InlineData("<c s='2'><v>0.07</v></c>", "7%", "Number")]
    [InlineData("<c s='1'><v>45413</v></c>", "1 May 2024", "Date")]
    [InlineData("<c t='s'><v>0</v></c>", "Bore", "Text")]
    [InlineData("<c t='e'><v>#DIV/0!</v></c>", "#DIV/0!", "Error")]
    [InlineData("<c><f>1+1</f><v>2</v></c>", "2", "Number")]
    [InlineData("<c><f>1+1</f><v/></c>", "=1+1", "Uncalculated")]
    public void ReadsEachKindOfCell(string xml, string text, string kind)
    {
        var cell = Read(Xlsx(("S", $"<sheetData><row>{xml}</row></sheetData>"))).Sheets[0][1, 0];
        Assert.Equal((text, kind), (cell.Text, cell.Kind.ToString()));
        Assert.Equal(kind is "Number" or "Text", cell.Fault is null);
    }

    [Theory]
    [InlineData("0\" µm\"", 10, "10 µm")]
    [InlineData("0.00\\ \\m\\m", 1.234, "1.234 mm")]
    [InlineData("General\" mm\"", -2, "-2 mm")]
    [InlineData("0.000\\\"", 0.5, "0.5 in")]
    [InlineData("# ?/16\\\"", 1.5, "1.5 in")]
    [InlineData("0.0°", 30, "30 °")]
    [InlineData("0\"%\"", 5, "5%")]
    [InlineData("\"+\"0.00", 0.01, "+0.01")]
    [InlineData("\"-\"0.00", 0.02, "-0.02")]
    [InlineData("\"-\"0.00", -0.02, "-0.02")]
    [InlineData("\"+/-\"0.00", 0.02, "±0.02")]
    [InlineData("±0;±0", -2, "±2")]
    [InlineData("+0.0;-0.0;0", 0, "0")]
    [InlineData("+0.0;-0.0;0", -1, "-1")]
    [InlineData("0.0;[Red](0.0)", -1, "-1")]
    [InlineData("\"Ø\"0.0", 40, "40")]
    [InlineData("\"Ø\"0\" H7\"", 40, "40 H7")]
    [InlineData("0.0\" ±0.05\"", 4, "4 ±0.05")]
    [InlineData("0.000,\" mm\"", 25, "0.025 mm")]
    [InlineData("0.0,\"k\"", 2500, "2500")]
    [InlineData("[<1]0.0\" mm\";0\" µm\"", 0.5, "0.5 mm")]
    [InlineData("[<1]0.0\" mm\";0\" µm\"", 5, "5 µm")]
    [InlineData("0\" pcs\"", 3, "3")]
    [InlineData("0.00E+00", 1200, "1200")]
    [InlineData("#\\ ##0.00\\ [$€-407]", 1200, "1200")]
    [InlineData("_(* #,##0.00_);_(* \\(#,##0.00\\);_(* \"-\"??_);_(@_)", -1200, "-1200")]
    [InlineData("_-* #,##0.00_-;\\-* #,##0.00_-;_-* \"-\"??_-;_-@_-", 0, "0")]
    [InlineData("\"in\";\"out\"", -1, "-1")]
    public void ANumberHasTheSignAndUnitThatItShows(string code, double number, string text) =>
        Assert.Equal(new(text, CellKind.Number), NumberFormat.Of(164, code).Show(number));

    [Theory]
    [InlineData("0\"°\"00\"'\"", 1230)]
    [InlineData("\"0.0\"0", 25)]
    [InlineData("0\"0\"", 25)]
    [InlineData("+0;+0", -2)]
    public void ANumberThatShowsAsAnotherIsRefused(string code, double number) => Assert.Contains(
        "S!A1: This cell holds", Refusal(() => Read(Formatted([[(number, code)]])).Sheets[0][1, 0].ReadNumber()));

    [Fact]
    public void NoFormatWithoutAScaleChangesTheDigits()
    {
        string[] pieces =
            ["0", "#", ".", ";", "\"", "\\", "_", "*", "[", "]", "[<5]", "(", ")", "+", "-", "±", " ", "/", "@", "\"mm\"", "7"];
        var random = new Random(1);
        for (int i = 0; i < 3000; i++)
        {
            string code = string.Concat(random.GetItems(pieces, random.Next(8)));
            var shown = NumberFormat.Of(164, code).Show(i % 2 == 0 ? 12.25 : -12.25);
            Assert.True(shown.Kind == CellKind.Date || shown.Text.TrimStart('+', '-', '±').Split(' ')[0] == "12.25", code);
        }
    }

    [Fact]
    public void ReadsNumbersStoredAsText() => Assert.Equal(
        [0.5, 1.234, 2.125],
        Read(Xlsx(("S", Rows([" 0,5", "1,234", 2.125])))).Sheets[0].Rows[0].Cells.Select(cell => cell.ReadNumber()));

    [Fact]
    public void KeepsMergedHiddenAndFarOffCells()
    {
        const string Xml = "<sheetData><row r='2' hidden='1'><c r='B2'><v>7</v></c></row><row r='1048576'>"
            + "<c r='XFD1048576'><v>8</v></c></row></sheetData><mergeCells><mergeCell ref='B2:C3'/></mergeCells>";
        var file = Read(Xlsx(("S", Xml), ("Hidden", Rows([1]))));
        var sheet = file.Sheets[0];
        Assert.Equal([false, true], file.Sheets.Select(each => each.IsHidden));
        Assert.Equal([true, false], sheet.Rows.Select(row => row.IsHidden));
        Assert.Equal(("", "7", ""), (sheet[3, 2].Text, sheet[3, 2].Merged.Text, sheet[4, 2].Merged.Text));
        Assert.Equal("t.xlsx, S!XFD1048576", sheet.Rows[1].Cells[0].Excerpt.Place.ToString());
    }

    [Fact]
    public void ReadsAnOldWorkbook()
    {
        var file = Read(Xls);
        Assert.Equal("Втулки / id|Bore (mm) / p0|10.02 / p1|10.03 / p2|0.3", Grid(file));
        Assert.Equal("Втулки", file.Sheets[0][1, 1].Merged.Text);
        Assert.Equal([4], file.Sheets[0].Rows.Where(row => row.IsHidden).Select(row => row.Number));
        Assert.True(file.Sheets[1].IsHidden);
        Assert.Equal([CellKind.Date, CellKind.Error, CellKind.Uncalculated], file.Sheets[1].Rows[0].Cells.Select(c => c.Kind));
    }

    [Fact]
    public void RefusesDamagedWorkbooks()
    {
        byte[][] damaged = [Small[..^30], Xls[..700], Xlsx(("S", "<sheetData><row>")), WithSize(10)];
        Assert.All(damaged, content => Assert.Contains("damaged", Refusal(() => Read(content))));
        Assert.Contains("no sheet of a workbook", Refusal(() => Read(Zip([("content.xml", "<a/>")]))));
    }

    [Fact]
    public void RefusesAWorkbookOverTheLimit() => Assert.Contains("500 MB", Refusal(() => Read(WithSize(500_000_001))));

    private static TableFile Read(byte[] content) => TableFile.Read("t.xlsx", content);

    // Restates the first part's unzipped size in the zip's directory.
    private static byte[] WithSize(int size)
    {
        byte[] content = [.. Small];
        BinaryPrimitives.WriteInt32LittleEndian(content.AsSpan(content.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24), size);
        return content;
    }
}
