using Nonius.Diagnostics;
using Nonius.Files;
using Nonius.Tables.Workbooks;

namespace Nonius.Tables;

/// <summary>A CSV or TSV file or a workbook, as sheets of cells.</summary>
internal sealed class TableFile
{
    public const int MostRows = 5_000_000, MostColumns = 16_384, MostBytes = 500_000_000;

    private static readonly string[] Extensions = [".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".fods"];

    private readonly List<Sheet> sheets = [];
    private int rowCount;

    private TableFile(string path) => Path = path;

    public string Path { get; }

    /// <summary>In the workbook's order, hidden ones too. A text file has one, with no name.</summary>
    public IReadOnlyList<Sheet> Sheets => sheets;

    /// <summary>Whether the file's numbers show that 1,234 is a decimal: pass it to the number and value parsers.</summary>
    public bool CommaIsDecimal => Marks == DecimalMarks.Comma;

    /// <summary>A warning for the user where a code page had to be assumed.</summary>
    public Problem? Assumption { get; private set; }

    /// <summary>A doubt where a text's numbers could be split in two ways.</summary>
    public Problem? Doubt { get; private set; }

    /// <summary>The <see cref="Assumption"/> and the <see cref="Doubt"/>, as far as there are any.</summary>
    public IEnumerable<Problem> Warnings => new[] { Assumption, Doubt }.OfType<Problem>();

    /// <summary>The decimal marks that the file's text cells show beyond doubt.</summary>
    public DecimalMarks Marks { get; private set; }

    private static ReadOnlySpan<byte> ZipSignature => [0x50, 0x4B, 3, 4];

    private static ReadOnlySpan<byte> XlsSignature => [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>Whether the extension or a workbook's signature says that this is a table.</summary>
    public static bool IsTable(string path) =>
        Extensions.Contains(System.IO.Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
        || (UserFile.Peek(path, 4) is var start && (start.SequenceEqual(ZipSignature) || start.SequenceEqual(XlsSignature)));

    /// <summary>Reads a file by its content, whatever its extension.</summary>
    public static TableFile Read(string path) => WithinMemory(path, () => Read(path, UserFile.ReadBytes(path, MostBytes)));

    /// <summary>Reads content that is already in memory, under the name that messages give it.</summary>
    public static TableFile Read(string name, byte[] content) => WithinMemory(name, () =>
    {
        var file = new TableFile(name);
        if (content.StartsWith(ZipSignature))
        {
            ZippedWorkbook.Read(file, content);
        }
        else if (content.StartsWith(XlsSignature))
        {
            XlsReader.Read(file, content);
        }
        else if (OdsReader.IsFlat(content))
        {
            OdsReader.ReadFlat(file, content);
        }
        else
        {
            file.CheckRows(Math.Max(content.AsSpan().Count((byte)'\n'), content.AsSpan().Count((byte)'\r')));
            (var text, file.Assumption) = TextDecoder.Decode(name, content);
            file.Doubt = CsvReader.Read(file, text);
        }

        return file;
    });

    /// <summary>The sheet of that name, in any case.</summary>
    public Sheet FindSheet(Excerpt name) =>
        sheets.Find(sheet => sheet.Name.Trim().Equals(name.Text.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw name.Refuse(
            $"'{Path}' has no sheet {Wording.Quote(name.Text)}.",
            sheets is [{ Name: "" }]
                ? "Only workbooks have sheets."
                : Wording.Suggest(name.Text, [.. sheets.Select(s => s.Name)]));

    /// <summary>For the readers: takes a finished sheet.</summary>
    public void Add(string name, bool isHidden, CellStore cells, IReadOnlyList<CellRange> merged)
    {
        if (!cells.PutInOrder())
            throw Damaged();

        CheckRows(rowCount += cells.RowCount);
        Marks |= cells.Marks;
        sheets.Add(new Sheet(this, name, isHidden, cells, merged));
    }

    public void CheckRows(long count)
    {
        if (count > MostRows)
            throw Refuse("it is over the limit of 5,000,000 rows.", "Split it, or keep only the rows that you need.");
    }

    public InputException Refuse(string reason, string hint) => new($"Cannot read '{Path}': {reason}", hint: hint);

    public InputException Locked() => Refuse("the workbook is protected by a password.", "Save a copy with no password.");

    public InputException Damaged() =>
        Refuse("the workbook is damaged or incomplete.", "Open it in a spreadsheet program, and save it again as .xlsx.");

    private static TableFile WithinMemory(string path, Func<TableFile> read)
    {
        try
        {
            return read();
        }
        catch (OutOfMemoryException)
        {
            throw new InputException($"Cannot read '{path}': it does not fit in memory.", hint: "Keep only what you need of it.");
        }
    }
}
