using System.Text.RegularExpressions;
using System.Xml;
using static Nonius.Tables.Workbooks.XmlWalk;

namespace Nonius.Tables.Workbooks;

/// <summary>Reads the cells of an .ods workbook, or of its flat form .fods (OpenDocument 1.3 part 3, chapter 9).</summary>
internal sealed partial class OdsReader(TableFile file)
{
    public const string ContentPart = "content.xml", TableSpace = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";

    private const string OfficeSpace = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";

    // A few bytes can repeat a value over a whole sheet. Short runs of equal values are usual, and are not counted.
    private const int MostRepeatedCells = 5_000_000, ShortRun = 4;

    private readonly OdsStyles styles = new();
    private long repeatedCells;

    public static void Read(TableFile file, WorkbookPackage package)
    {
        const string Manifest = "META-INF/manifest.xml";
        var reader = new OdsReader(file);
        foreach (string part in Array.FindAll([Manifest, "styles.xml", ContentPart], package.Has))
        {
            using var xml = package.OpenXml(part);
            reader.ReadPart(xml);
        }
    }

    /// <summary>Whether a file is an .fods: XML whose root names the type.</summary>
    public static bool IsFlat(ReadOnlySpan<byte> content) => content.TrimStart("\uFEFF"u8).StartsWith("<"u8)
        && content[..Math.Min(content.Length, 16_384)].IndexOf("application/vnd.oasis.opendocument.spreadsheet"u8) >= 0;

    public static void ReadFlat(TableFile file, byte[] content) => ZippedWorkbook.RefusingDamage(file, () =>
    {
        using var xml = Open(new MemoryStream(content));
        new OdsReader(file).ReadPart(xml);
        if (file.Sheets.Count == 0)
            throw file.Damaged();
    });

    private static int Count(XmlReader xml, string attribute) =>
        (Whole(xml[attribute, TableSpace]) ?? 1) is > 0 and var count ? count : throw new InvalidDataException();

    private static string? DefaultStyle(XmlReader xml) => xml["default-cell-style-name", TableSpace];

    private static bool IsHidden(XmlReader xml) => xml["visibility", TableSpace] is "collapse" or "filter";

    // of:=SUM([.B2:.B5];[$Parts.C1]) as Excel spells it, SUM(B2:B5,Parts!C1).
    private static string InExcelSpelling(string formula) => Reference()
        .Replace(formula[(formula.IndexOf('=', StringComparison.Ordinal) + 1)..], found =>
            (found.Groups["sheet"].Length > 0 ? found.Groups["sheet"].Value + "!" : "")
            + string.Join(':', found.Groups["cell"].Captures))
        .Replace(';', ',');

    [GeneratedRegex(@"\[\$?(?<sheet>'[^']*'|[^.\[\]']*)\.(?<cell>[$\w]+)(:[^.\[\]]*\.(?<cell>[$\w]+))?\]")]
    private static partial Regex Reference();

    private void ReadPart(XmlReader xml)
    {
        int spreadsheetDepth = int.MinValue;
        while (Next(xml))
        {
            if (xml.LocalName == "encryption-data")
                throw file.Locked();
            if (xml.LocalName == "spreadsheet")
                spreadsheetDepth = xml.Depth;
            else if (xml.LocalName == "table" && xml.Depth == spreadsheetDepth + 1)
                ReadSheet(xml);
            else
                styles.Read(xml);
        }
    }

    private void ReadSheet(XmlReader xml)
    {
        string name = xml["name", TableSpace] ?? $"Sheet{file.Sheets.Count + 1}";
        var (isHidden, margins) = styles.OfSheet(xml["style-name", TableSpace]);
        var sheet = new OpenSheet();
        for (int depth = xml.Depth; Next(xml, depth);)
        {
            if (xml.LocalName == "table-column")
                sheet.AddColumns(Count(xml, "number-columns-repeated"), DefaultStyle(xml), IsHidden(xml));
            else if (xml.LocalName == "table-row")
                ReadRow(xml, sheet);
            else if (xml.LocalName == "p")
                sheet.Store.AddTextBox(OdsText.Paragraph(xml, styles));
        }

        margins.ForEach(sheet.Store.AddPageText);
        file.Add(name, isHidden, sheet.Store, sheet.Merged);
    }

    private void ReadRow(XmlReader xml, OpenSheet sheet)
    {
        int rows = Count(xml, "number-rows-repeated"), first = checked(sheet.RowCount + 1);
        sheet.RowCount = checked(sheet.RowCount + rows);
        bool isHidden = IsHidden(xml);
        var runs = ReadCells(xml, sheet, first);
        if (runs.Count == 0)
            return;

        file.CheckRows(sheet.RowCount);
        repeatedCells += runs.Select(run => (long)run.Count * rows).Where(cells => cells > ShortRun).Sum();
        if (repeatedCells > MostRepeatedCells)
            throw file.Refuse("its repeated values are over the limit of 5,000,000 cells.", "Clear those that you do not need.");

        for (int number = first; number <= sheet.RowCount; number++)
        {
            foreach (var (left, count, shown, style) in runs)
            {
                for (int column = left; column < left + count; column++)
                    style.Put(sheet.Store, number, column, shown);
            }

            sheet.Store.EndRow(number, isHidden);
        }
    }

    // The runs of equal cells that are not blank. A cell that a merged one covers is not shown, and is not read.
    private List<(int Left, int Count, ShownValue Shown, CellStyle Style)> ReadCells(XmlReader xml, OpenSheet sheet, int number)
    {
        string? rowStyle = DefaultStyle(xml);
        List<(int, int, ShownValue, CellStyle)> runs = [];
        for (int depth = xml.Depth, next = 0; Next(xml, depth);)
        {
            int column = next, count = Count(xml, "number-columns-repeated");
            next = checked(column + count);
            if (xml.LocalName != "table-cell")
            {
                SkipContent(xml);
                continue;
            }

            int height = Count(xml, "number-rows-spanned"), width = Count(xml, "number-columns-spanned");
            if (height > 1 || width > 1)
                sheet.Merged.Add(new(number, column, checked(number + height - 1), checked(column + width - 1)));

            string? own = xml["style-name", TableSpace] ?? rowStyle;
            var content = ReadCell(xml, sheet.Store, number, column);
            if (content.IsBlank)
                continue;
            if (next > TableFile.MostColumns)
                throw file.Refuse($"row {number} is over the limit of 16,384 columns.", "Put the values in rows.");

            // Equal values are one run even where their columns' formats differ.
            for (int left = column, end; left < next; left = end)
            {
                (end, string? ofColumn) = sheet.StyleRunAt(left);
                end = own is null ? Math.Min(end, next) : next;
                var style = styles.OfCell(own ?? ofColumn);
                runs.Add((left, end - left, content.Show(style.Format), style));
            }
        }

        return runs;
    }

    private OdsCell ReadCell(XmlReader xml, CellStore store, int number, int column)
    {
        string? type = xml["value-type", OfficeSpace], formula = xml["formula", TableSpace];
        string? value = xml[type is "date" or "time" or "boolean" or "string" ? $"{type}-value" : "value", OfficeSpace];
        RichText? text = null;
        for (int depth = xml.Depth; Next(xml, depth);)
        {
            if (xml.LocalName is "p" or "h")
            {
                text?.Add("\n");
                OdsText.Append(xml, styles, text ??= new());
            }
            else if (xml.LocalName == "annotation")
            {
                store.AddComment(OdsText.Paragraphs(xml, styles), CellRange.Address(number, column));
            }
            else
            {
                store.AddTextBox(OdsText.Paragraphs(xml, styles));
            }
        }

        return new(type, value, text, formula is null ? null : InExcelSpelling(formula));
    }

    /// <summary>A sheet while it is read.</summary>
    private sealed class OpenSheet
    {
        private readonly List<int> columnEnds = [];
        private readonly List<string?> columnStyles = [];

        public CellStore Store { get; } = new([]);

        public List<CellRange> Merged { get; } = [];

        /// <summary>Blank ones too.</summary>
        public int RowCount { get; set; }

        public void AddColumns(int count, string? style, bool isHidden)
        {
            int left = columnEnds.LastOrDefault(), end = checked(left + count);
            columnEnds.Add(end);
            columnStyles.Add(style);
            if (isHidden)
                Store.HiddenColumns.Add((left, end - 1));
        }

        /// <summary>The style that a column gives its cells, and the first column after those that share it.</summary>
        public (int End, string? Style) StyleRunAt(int column)
        {
            int found = columnEnds.BinarySearch(column + 1), index = found < 0 ? ~found : found;
            return index < columnEnds.Count ? (columnEnds[index], columnStyles[index]) : (int.MaxValue, null);
        }
    }
}
