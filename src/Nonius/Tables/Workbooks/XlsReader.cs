using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Nonius.Diagnostics;

namespace Nonius.Tables.Workbooks;

/// <summary>Reads the binary workbooks of Excel 97 to 2003.</summary>
internal static class XlsReader
{
    public static void Read(TableFile file, byte[] content)
    {
        // An .xlsx with a password is wrapped in the same container.
        if (HasStream(content, "EncryptedPackage"))
            throw file.Locked();

        // Spreadsheet programs add a summary. Libraries that do not also leave every formula's value empty.
        bool isCalculated = HasStream(content, "SummaryInformation");
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(content));
            for (bool more = reader.ResultsCount > 0 ? true : throw file.Damaged(); more; more = reader.NextResult())
                ReadSheet(file, reader, isCalculated, StruckFonts(content));
        }
        catch (InvalidPasswordException)
        {
            throw file.Locked();
        }
        catch (Exception failure) when (failure is not InputException)
        {
            // On a damaged file the library fails in many ways.
            throw file.Damaged();
        }
    }

    private static void ReadSheet(TableFile file, IExcelDataReader reader, bool isCalculated, HashSet<int> struckFonts)
    {
        if (reader.FieldCount > 256 || reader.RowCount > 65_536)
            throw file.Damaged();

        var store = new CellStore([]);
        Dictionary<int, NumberFormat> formats = [];
        var hidden = Enumerable.Range(0, reader.FieldCount).Where(column => reader.GetColumnWidth(column) == 0);
        store.HiddenColumns.AddRange(hidden.Select(column => (column, column)));
        for (int number = 1; reader.Read(); number++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                if (Cell(reader, column, isCalculated, Format) is not { } shown)
                    continue;

                bool isStruck = struckFonts.Count > 0 && struckFonts.Contains(reader.GetCellStyle(column).FontIndex);
                store.Add(number, column, shown with { IsStruck = isStruck });
            }

            store.EndRow(number, isHidden: reader.RowHeight == 0);
        }

        store.AddPageText(reader.HeaderFooter?.OddHeader);
        store.AddPageText(reader.HeaderFooter?.OddFooter);
        var merged = (reader.MergeCells ?? []).Select(m => new CellRange(m.FromRow + 1, m.FromColumn, m.ToRow + 1, m.ToColumn));
        file.Add(reader.Name, reader.VisibleState != "visible", store, [.. merged]);

        NumberFormat Format(int column)
        {
            int id = reader.GetNumberFormatIndex(column);
            return formats.GetValueOrDefault(id)
                ?? (formats[id] = NumberFormat.Of(id, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)));
        }
    }

    private static ShownValue? Cell(IExcelDataReader reader, int column, bool isCalculated, Func<int, NumberFormat> format) =>
        reader.GetValue(column) switch
        {
            null => reader.GetCellError(column) is { } error ? new(Spelling(error), CellKind.Error) : null,
            "" when !isCalculated => ShownValue.Uncalculated("?"),
            string text => format(column).Show(text),
            bool truth => ShownValue.Of(truth),
            DateTime date => ShownValue.Of(date),
            TimeSpan time => NumberFormat.Date.Show(time.TotalDays),
            var number => format(column).Show(Convert.ToDouble(number, CultureInfo.InvariantCulture)),
        };

    // The library gives a cell's font by its number only. The Font records stand at the start of the workbook, before the first
    // XF record; their flags follow their height, and no font has the number 4 ([MS-XLS] 2.4.122 and 2.5.129).
    private static HashSet<int> StruckFonts(ReadOnlySpan<byte> content)
    {
        const int Font = 0x31, Xf = 0xE0, StrikeOut = 8;
        HashSet<int> struck = [];
        int at = content.IndexOf((ReadOnlySpan<byte>)[0x09, 0x08, 0x10, 0, 0, 0x06, 0x05, 0]), font = 0;
        for (; at >= 0 && at + 8 <= content.Length; at += 4 + BinaryPrimitives.ReadUInt16LittleEndian(content[(at + 2)..]))
        {
            int type = BinaryPrimitives.ReadUInt16LittleEndian(content[at..]);
            if (type == Xf)
                return struck;
            if (type == Font && (content[at + 6] & StrikeOut) != 0)
                struck.Add(font < 4 ? font : font + 1);
            font += type == Font ? 1 : 0;
        }

        return [];
    }

    private static string Spelling(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };

    private static bool HasStream(byte[] content, string name) => content.AsSpan().IndexOf(Encoding.Unicode.GetBytes(name)) >= 0;
}
