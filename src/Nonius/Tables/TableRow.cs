namespace Nonius.Tables;

/// <summary>A row that holds something.</summary>
/// <param name="Sheet">Its sheet.</param>
/// <param name="Index">Its place in <see cref="Sheet.Rows"/>.</param>
internal readonly record struct TableRow(Sheet Sheet, int Index)
{
    /// <summary>As a spreadsheet shows it, from 1.</summary>
    public int Number => Sheet.Store.Row(Index).Number;

    /// <summary>Hidden or filtered out in a workbook.</summary>
    public bool IsHidden => Sheet.Store.Row(Index).IsHidden;

    /// <summary>Whether it starts like <c># a remark</c>. It still has cells: it may hold the headings.</summary>
    public bool IsComment => CellText.StartsComment(Sheet.Store.Text(Stored[0]));

    /// <summary>One more than the last column that is not blank.</summary>
    public int Width => Stored[^1].Column + 1;

    /// <summary>The first cell that is not blank.</summary>
    public TableCell First => Cell(Stored[0]);

    /// <summary>The cells that are not blank, from the left; at least one.</summary>
    public IReadOnlyList<TableCell> Cells
    {
        get
        {
            var cells = new TableCell[Stored.Length];
            for (int i = 0; i < cells.Length; i++)
                cells[i] = Cell(Stored[i]);
            return cells;
        }
    }

    /// <summary>Its cells of text, read as headings.</summary>
    public IReadOnlyList<(TableCell Cell, Heading Heading)> Headings =>
        [.. Cells.Where(cell => cell.Kind == CellKind.Text).Select(cell => (cell, Heading.Parse(cell.Text)))];

    private ReadOnlySpan<StoredCell> Stored => Sheet.Store.Cells(Index);

    /// <summary>The cell in a column counted from 0; blank where nothing is there.</summary>
    public TableCell this[int column]
    {
        get
        {
            var stored = Stored;
            int at = Math.Min(column, stored.Length - 1);
            while (at >= 0 && stored[at].Column > column)
                at--;
            return at >= 0 && stored[at].Column == column ? Cell(stored[at]) : new(Sheet, Number, column, isInSplitRow: IsSplit);
        }
    }

    private bool IsSplit => Sheet.Store.Row(Index).IsSplit;

    public override string ToString() => string.Join(", ", Cells);

    private TableCell Cell(StoredCell stored) => new(Sheet, Number, stored.Column, stored, IsSplit);
}
