using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Security;
using System.Text;
using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Tests.Tables;

/// <summary>Small table files, made in memory.</summary>
internal static class Samples
{
    /// <summary>Made with xlwt: a sheet of parts under a merged title, and a hidden one of cells that are no numbers.</summary>
    public static byte[] Xls =>
        File.ReadAllBytes(Path.Combine(Scratch.Repository, "tests", "Nonius.Tests", "Tables", "parts.xls"));

    /// <summary>Saved by LibreOffice: parts under a merged title, and a hidden sheet with a cell of each format.</summary>
    public static byte[] Ods =>
        File.ReadAllBytes(Path.Combine(Scratch.Repository, "tests", "Nonius.Tests", "Tables", "parts.ods"));

    public static string[] UnicodeEncodings { get; } =
        ["utf-8", "utf-8 BOM", "utf-16", "utf-16 BOM", "utf-16BE", "utf-16BE BOM", "utf-32 BOM"];

    public static byte[] Encode(string text, string encoding)
    {
        string name = encoding.Split(' ')[0];
        var chosen = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        return chosen.GetBytes(name == encoding ? text : "\uFEFF" + text);
    }

    public static TableFile Csv(string text) => TableFile.Read("t.csv", Encoding.UTF8.GetBytes(text));

    /// <summary>The first sheet, with | between cells and / between rows.</summary>
    public static string Grid(TableFile file) => string.Join(
        " / ", file.Sheets[0].Rows.Select(row => string.Join('|', Enumerable.Range(0, row.Width).Select(column => row[column]))));

    public static string Refusal(Func<object> read) => Assert.Throws<InputException>(read).Message;

    /// <summary>A workbook of sheets given as XML. Style 1 is a date, 2 percent and 3 <c>0.0 "mm"</c>.</summary>
    public static byte[] Xlsx(params (string Name, string Xml)[] sheets) => Zip(Parts(sheets));

    /// <summary>A workbook whose cells may be pairs of a value and a number format, or "struck".</summary>
    public static byte[] Formatted(object[][] rows, string more = "", params (string Name, string Xml)[] parts)
    {
        List<string> codes = [];
        string cells = string.Concat(rows.Select(row => $"<row>{string.Concat(row.Select(Styled))}</row>"));
        string formats = string.Concat(codes.Select((code, i) =>
            $"<numFmt numFmtId='{164 + i}' formatCode='{SecurityElement.Escape(code == "struck" ? "0" : code)}'/>"));
        string styles = string.Concat(codes.Select((code, i) =>
            $"<xf numFmtId='{164 + i}' fontId='{(code == "struck" ? 1 : 0)}'/>"));
        string links = string.Concat(parts.Select(part => Link(part.Name, part.Name)));
        return Zip(
        [
            .. Parts(("S", $"<sheetData>{cells}</sheetData>{more}")).Where(part => part.Name != "xl/styles.xml"),
            ("xl/styles.xml", $"<styleSheet><numFmts>{formats}</numFmts><fonts><font><strike val='0'/></font>"
                + $"<font><strike/></font></fonts><cellXfs><xf/>{styles}</cellXfs></styleSheet>"),
            ("xl/_rels/S.xml.rels", $"<Relationships>{links}</Relationships>"),
            .. parts.Select(part => ($"xl/{part.Name}.xml", part.Xml)),
        ]);

        string Styled(object cell)
        {
            if (cell is not ITuple pair)
                return Cell(cell);
            codes.Add((string)pair[1]!);
            return $"<c s='{codes.Count}'{Cell(pair[0]!)[2..]}";
        }
    }

    /// <summary>A flat OpenDocument workbook of one repeated row. The style "small" shows µm.</summary>
    public static string Fods(string cells, int rows, string columns = "") =>
        "<office:document office:mimetype='application/vnd.oasis.opendocument.spreadsheet' "
        + string.Concat(((string[])["office", "table", "style", "text", "datastyle"]).Select(
            space => $"xmlns:{space}='urn:oasis:names:tc:opendocument:xmlns:{space}:1.0' "))
        + "><office:styles><datastyle:number-style style:name='N'><datastyle:number/><datastyle:text> µm</datastyle:text>"
        + "</datastyle:number-style><style:style style:name='small' style:family='table-cell' style:data-style-name='N'/>"
        + $"</office:styles><office:body><office:spreadsheet><table:table table:name='S'>{columns}"
        + $"<table:table-row table:number-rows-repeated='{rows}'>{cells}</table:table-row>"
        + "</table:table></office:spreadsheet></office:body></office:document>";

    /// <summary>A sheet's XML from rows of numbers and text.</summary>
    public static string Rows(params object[][] rows) =>
        $"<sheetData>{string.Concat(rows.Select(row => $"<row>{string.Concat(row.Select(Cell))}</row>"))}</sheetData>";

    public static List<(string Name, string Xml)> Parts(params (string Name, string Xml)[] sheets) =>
    [
        ("_rels/.rels", $"<Relationships>{Link("officeDocument", "xl/workbook")}</Relationships>"),
        ("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + string.Concat(sheets.Select(sheet =>
            $"<sheet name='{sheet.Name}' state='{(sheet.Name == "Hidden" ? "hidden" : "visible")}' r:id='{sheet.Name}'/>"))
            + "</sheets></workbook>"),
        ("xl/_rels/workbook.xml.rels", $"<Relationships>{Link("styles", "styles")}{Link("sharedStrings", "strings")}"
            + string.Concat(sheets.Select(sheet => Link("worksheet", sheet.Name))) + "</Relationships>"),
        ("xl/strings.xml", "<sst><si><r><t>Bo</t></r><r><t>re</t></r><rPh><t>x</t></rPh></si></sst>"),
        ("xl/styles.xml", "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0 \"mm\"'/></numFmts><cellXfs><xf/>"
            + "<xf numFmtId='16'/><xf numFmtId='9'/><xf numFmtId='164'/></cellXfs></styleSheet>"),
        .. sheets.Select(sheet => ($"xl/{sheet.Name}.xml", $"<worksheet>{sheet.Xml}</worksheet>")),
    ];

    public static byte[] Zip(IEnumerable<(string Name, string Xml)> parts) =>
        ZipBytes(parts.Select(part => (part.Name, Encoding.UTF8.GetBytes(part.Xml))));

    public static byte[] ZipBytes(IEnumerable<(string Name, byte[] Content)> parts)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in parts)
            {
                var entry = zip.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using var stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private static string Link(string type, string part) => $"<Relationship Id='{part}' Type='x/{type}' Target='{part}.xml'/>";

    private static string Cell(object value) =>
        value is not string text ? FormattableString.Invariant($"<c><v>{value}</v></c>")
        : $"<c t='inlineStr'><is>{(text.StartsWith('<') ? text : $"<t>{text}</t>")}</is></c>";
}
