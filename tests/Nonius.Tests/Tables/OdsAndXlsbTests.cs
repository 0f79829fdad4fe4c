using System.Globalization;
using System.Text;
using ExcelDataReader;
using Nonius.Tables;
using static Nonius.Tests.Tables.Samples;

namespace Nonius.Tests.Tables;

public class OdsAndXlsbTests
{
    private const string Seven = "<table:table-cell office:value-type='float' office:value='7'";

    [Theory]
    [InlineData("ods")]
    [InlineData("xlsb")]
    public void AWorkbook_GivesWhatItsUserSees(string format)
    {
        var file = TableFile.Read("t", format == "ods" ? Ods : XlsbSample.Content);
        var sheet = file.Sheets[0];
        Assert.Equal(
            "Втулки / id|Bore (mm)|Tol / p1|10.02|20 µm|7 / p2|10.02|20 µm / p3|10.03|15 µm / p4|10.04|10 µm", Grid(file));
        Assert.Equal([("Parts", false), ("Kinds", true)], file.Sheets.Select(each => (each.Name, each.IsHidden)));
        Assert.Equal("Втулки", sheet[1, 2].Merged.Text);
        Assert.Equal([4], sheet.Rows.Where(row => row.IsHidden).Select(row => row.Number));
        Assert.Equal([3], Enumerable.Range(0, 9).Where(sheet.HidesColumn));
        Assert.Equal(["B5"], sheet.Rows.SelectMany(row => row.Cells).Where(cell => cell.IsStruck).Select(cell => cell.Address));
        Assert.Equal((0, 6), (sheet[5, 0].Indent, sheet[6, 0].Indent));
        Assert.Equal((null, format == "ods" ? "B3+0.02" : ""), (sheet[5, 1].Formula, sheet[6, 1].Formula));
        Assert.Contains(("Measured in inches", "the comment on A3", true), sheet.Store.Captions);
        Assert.Contains(("All sizes in mm", "a page's margin", false), sheet.Store.Captions);
    }

    // The formats as they were typed for Excel, before LibreOffice turned them into styles.
    [Theory]
    [InlineData(1, "0%", "7%", "Number")]
    [InlineData(2, "d-mmm", "1 May 2024", "Date")]
    [InlineData(3, "=1/0", "#DIV/0!", "Error")]
    [InlineData(5, "+0.0;-0.0;0", "-0.5", "Number")]
    [InlineData(6, "\"±\"0.00", "±0.02", "Number")]
    [InlineData(7, "0.000,\" mm\"", "0.025 mm", "Number")]
    [InlineData(8, "0\"°\"00\"'\"", "1230", "Disguised")]
    [InlineData(9, "\"Ø\"0\" H7\"", "40 H7", "Number")]
    [InlineData(10, "[<1]0.0\" mm\";0\" µm\"", "5 µm", "Number")]
    [InlineData(11, "[<1]0.0\" mm\";0\" µm\"", "0.5 mm", "Number")]
    [InlineData(12, "# ?/16\\\"", "1.5 in", "Number")]
    [InlineData(13, "0 [$µm]", "20 µm", "Number")]
    [InlineData(14, "0.00E+00", "1200", "Number")]
    [InlineData(15, "text", "two  words\nlines", "Text")]
    [InlineData(16, "0\"%\"", "5%", "Number")]
    [InlineData(18, "=\"\"", "", "Blank")]
    [InlineData(19, "accounting", "-1200", "Number")]
    [InlineData(20, "raised and lowered", "20 0-0.1", "Text")]
    public void AnOdsCell_ReadsAsInExcel(int row, string typed, string text, string kind)
    {
        var cell = TableFile.Read("t.ods", Ods).Sheets[1][row, 0];
        Assert.Equal((typed, text, kind), (typed, cell.Text, cell.Kind.ToString()));
    }

    [Theory]
    [InlineData($"{Seven} table:number-columns-repeated='2'/>", "7|7 / 7|7")]
    [InlineData($"<table:covered-table-cell office:value='1'/>{Seven}/>", "|7 / |7")]
    [InlineData("<table:table-cell office:value-type='percentage' office:value='0.5'/>", "50% / 50%")]
    [InlineData("<table:table-cell table:formula='of:=SUM([.A1:.A3];[$T.$B$2])'/>", "=SUM(A1:A3,T!$B$2) / =SUM(A1:A3,T!$B$2)")]
    [InlineData("<table:table-cell table:formula='=A9' office:value-type='float' office:value='0'/>", "=A9 / =A9")]
    public void AFlatOds_RepeatsItsRowsAndCells(string cells, string grid) =>
        Assert.Equal(grid, Grid(TableFile.Read("t.fods", Encoding.UTF8.GetBytes(Fods(cells, rows: 2)))));

    [Fact]
    public void AnOdsColumn_GivesItsFormatToEachCellOfARun()
    {
        const string Columns = "<table:table-column/><table:table-column table:default-cell-style-name='small'/>";
        string xml = Fods($"{Seven} table:number-columns-repeated='3'/>", rows: 1, Columns);
        Assert.Equal("7|7 µm|7", Grid(TableFile.Read("t.fods", Encoding.UTF8.GetBytes(xml))));
    }

    [Theory]
    [InlineData(16_384, 1_000_000, "5,000,000 cells")]
    [InlineData(1, 2_000_000_000, "5,000,000 rows")]
    [InlineData(2_000_000_000, 1, "16,384 columns")]
    [InlineData(-1, 1, "damaged")]
    public void RepeatsOverALimit_AreRefusedBeforeTheyTakeMemory(int columns, int rows, string limit)
    {
        byte[] content = Zip([("content.xml", Fods($"{Seven} table:number-columns-repeated='{columns}'/>", rows))]);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains(limit, Refusal(() => TableFile.Read("t.ods", content)));
        Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < 10_000_000);
    }

    [Fact]
    public void AnOdsWithAPassword_IsRefused() => Assert.Contains("password", Refusal(() => TableFile.Read(
        "t.ods", Zip([("META-INF/manifest.xml", "<manifest><encryption-data/></manifest>"), ("content.xml", "?")]))));

    [Fact]
    public void AnXlsbCell_ReadsAsInExcel() => Assert.Equal(
        ["7%", "1 May 2024", "#DIV/0!", "TRUE", "-5", "1.5", "20 0-0.1"],
        TableFile.Read("t.xlsb", XlsbSample.Content).Sheets[1].Rows[0].Cells.Select(cell => cell.Text));

    // Another reader finds the same in the sample, so the sample is no mere mirror of the reader under test.
    [Fact]
    public void TheXlsbSample_IsAWorkbookToExcelDataReader()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(XlsbSample.Content));
        List<(object? Bore, string? Format, bool IsHidden)> rows = [];
        while (reader.Read())
            rows.Add((reader.GetValue(1), reader.GetNumberFormatString(2, CultureInfo.InvariantCulture), reader.RowHeight == 0));

        Assert.Equal([null, "Bore (mm)", 10.02, 10.02, 10.03, 10.04], rows.Select(row => row.Bore));
        Assert.Equal([("0\" µm\"", false), ("0\" µm\"", true)], rows[2..4].Select(row => (row.Format, row.IsHidden)));
        Assert.Equal(2, Assert.Single(reader.MergeCells).ToColumn);
    }

    [Fact]
    public void AnXlsbSheet_MayLeaveOutColumns_ButNotItsEnd()
    {
        byte[] cells = XlsbSample.Join(XlsbSample.Row(1_000_000), XlsbSample.Record(5, 1, 0, 1.5), XlsbSample.Record(16, 0, 2.5));
        Assert.Equal("|1.5|2.5", Grid(WithSheet([.. cells, .. XlsbSample.Record(130)])));
        Assert.Contains("damaged", Refusal(() => WithSheet(cells)));
        Assert.Contains("damaged", Refusal(() => WithSheet(cells[..^3])));

        static TableFile WithSheet(byte[] sheet) => TableFile.Read("t.xlsb", ZipBytes(
            XlsbSample.Parts().Select(part => part.Name == "xl/worksheets/sheet1.bin" ? (part.Name, sheet) : part)));
    }

    [Theory]
    [InlineData("parts.ods")]
    [InlineData("parts.xlsb")]
    public void ACommand_OpensEither(string name)
    {
        using var scratch = new Scratch();
        string file = scratch.Write(name, name == "parts.ods" ? Ods : XlsbSample.Content);
        var json = Ran.Nonius("spc", file, "--column", "bore", "--json").Json;
        Assert.Equal(10.0275, (double)json["mean"]!, 1e-12);
        Assert.Contains("though hidden", json["doubts"]!.ToString());
    }
}
