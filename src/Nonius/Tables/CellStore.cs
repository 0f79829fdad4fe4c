using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace Nonius.Tables;

/// <summary>A cell that is not blank: where its text lies in the store.</summary>
internal readonly record struct StoredCell(int Start, int Length, ushort Column, CellKind Kind, byte Indent = 0);

/// <summary>A row that is not blank. Its cells run up to <c>End</c>, from where those of the row before stop.</summary>
internal readonly record struct StoredRow(int Number, int End, bool IsHidden, bool IsSplit);

/// <summary>The cells of one sheet in three flat arrays, so that neither a cell nor a gap costs an object.</summary>
/// <param name="text">A text file's characters, which its cells point into; empty for a workbook.</param>
/// <param name="rowCapacity">At least the number of rows, where that is known.</param>
/// <param name="cellCapacity">Likewise for cells.</param>
internal sealed partial class CellStore(char[] text, int rowCapacity = 0, int cellCapacity = 0)
{
    private const int LongText = 32;

    // Formulas matter in stacks, which are short; a long log may have millions.
    private const int MostFormulas = 200_000;

    private readonly List<StoredRow> rows = new(rowCapacity);
    private readonly List<StoredCell> cells = new(cellCapacity);

    // A workbook may use one long text in a million cells.
    private readonly Dictionary<string, StoredCell> longTexts = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(int Number, int Column), (string? Unread, bool IsStruck)> looks = [];
    private readonly Dictionary<(int Number, int Column), string> formulas = [];
    private int used = text.Length;
    private bool isOutOfOrder;

    public int RowCount => rows.Count;

    public DecimalMarks Marks { get; private set; }

    /// <summary>The first and last of each run of hidden columns, counted from 0.</summary>
    public List<(int Left, int Right)> HiddenColumns { get; } = [];

    /// <summary>Text that is in no cell: page headers and footers, text boxes, and comments on cells.</summary>
    public List<(string Text, string Where, bool IsOfCell)> Captions { get; } = [];

    /// <summary>The cells added since the last row ended.</summary>
    public ReadOnlySpan<StoredCell> OpenRow => CollectionsMarshal.AsSpan(cells)[(rows.Count == 0 ? 0 : rows[^1].End)..];

    public StoredRow Row(int index) => rows[index];

    public ReadOnlySpan<StoredCell> Cells(int row) =>
        CollectionsMarshal.AsSpan(cells)[(row == 0 ? 0 : rows[row - 1].End)..rows[row].End];

    public ReadOnlySpan<char> Text(StoredCell cell) => text.AsSpan(cell.Start, cell.Length);

    public bool HidesColumn(int column) => HiddenColumns.Exists(run => run.Left <= column && column <= run.Right);

    /// <summary>The same cells with rows for columns; null where there are too many rows, or a number may be split.</summary>
    public CellStore? Turned()
    {
        if (rows.Exists(row => row.IsSplit || row.Number > TableFile.MostColumns))
            return null;

        var turned = new CellStore(text) { Marks = Marks };
        turned.Captions.AddRange(Captions);
        turned.HiddenColumns.AddRange(rows.Where(row => row.IsHidden).Select(row => (row.Number - 1, row.Number - 1)));
        foreach (var ((number, column), look) in looks)
            turned.looks[(column + 1, number - 1)] = look;
        foreach (var ((number, column), formula) in formulas)
            turned.formulas[(column + 1, number - 1)] = formula;
        foreach (var column in Placed().GroupBy(each => each.Cell.Column).OrderBy(column => column.Key))
        {
            turned.cells.AddRange(column.Select(each => each.Cell with { Column = (ushort)(each.Row.Number - 1) }));
            turned.EndRow(column.Key + 1, HidesColumn(column.Key));
        }

        return turned;
    }

    /// <summary>What a workbook shows of a cell, at a row's number, beyond its text.</summary>
    public (string? Unread, bool IsStruck) Look(int number, int column) => looks.GetValueOrDefault((number, column));

    public string? Formula(int number, int column) => formulas.GetValueOrDefault((number, column));

    /// <summary>Adds a workbook's cell to the open row. <paramref name="indent"/> is its format's, in spaces.</summary>
    public void Add(int number, int column, ShownValue shown, int indent = 0)
    {
        isOutOfOrder |= OpenRow is [.., var last] && last.Column >= column;
        var (count, value) = (cells.Count, shown.Text);
        AddText(column, value, shown.Kind);
        if (cells.Count > count)
        {
            if (shown.IsStruck || shown.Unread is not null)
                looks[(number, column)] = (shown.Unread, shown.IsStruck);
            if (shown.Formula is { } formula && formulas.Count < MostFormulas)
                formulas[(number, column)] = formula;
            int spaces = value.AsSpan(0, Math.Min(value.Length, byte.MaxValue)).IndexOfAnyExcept(' ', '\u00A0');
            cells[^1] = cells[^1] with { Indent = byte.CreateSaturating(indent + spaces) };
        }
    }

    /// <summary>Adds a stretch of the text as a cell, to the right of the last.</summary>
    public StoredCell Add(int column, int start, int length, CellKind kind = CellKind.Text)
    {
        ReadOnlySpan<char> whole = text.AsSpan(start, length), value = CellText.Unguarded(whole);
        if (!whole.Overlaps(value, out int offset))
            return default;

        Marks |= kind == CellKind.Text ? CellText.MarksIn(value) : DecimalMarks.None;
        cells.Add(new(start + offset, value.Length, (ushort)column, kind));
        return cells[^1];
    }

    /// <summary>Adds a page's header or footer, without its codes for places and fonts.</summary>
    public void AddPageText(string? coded) =>
        Captions.Add((PageCode().Replace(coded ?? "", " ").Trim(), "a page's margin", false));

    public void AddTextBox(string words) => Captions.Add((words, "a text box", false));

    public void AddComment(string words, string address) => Captions.Add((words, $"the comment on {address}", true));

    /// <summary>Sorts rows and cells that came out of order, and joins the pieces of a row.</summary>
    /// <returns>False where one cell was given two values.</returns>
    public bool PutInOrder()
    {
        if (!isOutOfOrder)
            return true;

        var placed = Placed().OrderBy(each => (each.Row.Number, each.Cell.Column)).GroupBy(each => each.Row.Number).ToList();
        rows.Clear();
        cells.Clear();
        foreach (var row in placed)
        {
            foreach (var (_, cell) in row)
            {
                if (OpenRow is not [.., var last] || last.Column != cell.Column)
                    cells.Add(cell);
                else if (!Text(last).SequenceEqual(Text(cell)))
                    return false;
            }

            EndRow(row.Key, row.Any(each => each.Row.IsHidden));
        }

        return true;
    }

    /// <summary>Takes 1,234 for a decimal, where the file has such a number and shows no mark beyond doubt.</summary>
    public void PreferComma()
    {
        if (Marks == DecimalMarks.None && cells.Exists(cell => CellText.HasDoubtfulComma(Text(cell))))
            Marks = DecimalMarks.Comma;
    }

    public void EndRow(int number, bool isHidden = false, bool isSplit = false)
    {
        if (OpenRow.IsEmpty)
            return;

        isOutOfOrder |= rows is [.., var last] && last.Number >= number;
        rows.Add(new(number, cells.Count, isHidden, isSplit));
    }

    [GeneratedRegex("&(\"[^\"&]*\"|K[0-9A-F]{6}|[0-9]+|[A-Z])")]
    private static partial Regex PageCode();

    private IEnumerable<(StoredRow Row, StoredCell Cell)> Placed() =>
        rows.SelectMany((row, index) => Cells(index).ToArray().Select(cell => (row, cell)));

    private void AddText(int column, string value, CellKind kind)
    {
        bool isLong = value.Length >= LongText && kind == CellKind.Text;
        if (isLong && longTexts.TryGetValue(value, out var same))
        {
            if (same.Length > 0)
                cells.Add(same with { Column = (ushort)column });
            return;
        }

        if (value.Length > text.Length - used)
            Array.Resize(ref text, (int)Math.Min(2L * (used + value.Length), Array.MaxLength));
        value.CopyTo(text.AsSpan(used));
        var cell = Add(column, used, value.Length, kind);
        used += value.Length;
        if (isLong)
            longTexts[value] = cell;
    }
}
