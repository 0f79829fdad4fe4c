using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;

namespace Nonius.Tables;

/// <summary>One sheet of a workbook, or the whole of a text file.</summary>
internal sealed class Sheet(TableFile file, string name, bool isHidden, CellStore store, IReadOnlyList<CellRange> merged)
{
    private const int MostTitleRows = 1000;

    private readonly ConcurrentDictionary<int, CellRange[]> mergedByColumn = new();
    private int? width;

    public TableFile File => file;

    /// <summary>Empty for a text file.</summary>
    public string Name => name;

    public bool IsHidden => isHidden;

    /// <summary>Whether its rows are the file's columns.</summary>
    public bool IsTurned { get; private init; }

    /// <summary>What the user calls one of its rows.</summary>
    public string RowNoun => IsTurned ? "column" : "row";

    /// <summary>The rows that hold anything. Blank rows show as gaps in <see cref="TableRow.Number"/>.</summary>
    public IReadOnlyList<TableRow> Rows => field ??= new RowList(this);

    /// <summary>One more than the last column that holds anything.</summary>
    public int Width => width ??= Rows.Select(row => row.Width).DefaultIfEmpty().Max();

    public CellStore Store => store;

    /// <summary>The cell at a row's number and a column counted from 0; blank where nothing is there.</summary>
    public TableCell this[int number, int column]
    {
        get
        {
            int index = LastAtMost(store.RowCount, i => store.Row(i).Number, number);
            return index >= 0 && store.Row(index).Number == number ? Rows[index][column] : new(this, number, column);
        }
    }

    /// <summary>The same cells with rows for columns, for values that run across; null where they do not fit that way.</summary>
    public Sheet? Turned()
    {
        if (store.Turned() is not { } turned)
            return null;

        var ranges = merged.Select(range => new CellRange(range.Left + 1, range.Top - 1, range.Right + 1, range.Bottom - 1));
        return new(file, name, isHidden, turned, [.. ranges]) { IsTurned = true };
    }

    /// <summary>"B4", as the file has the cell.</summary>
    public string AddressOf(int number, int column) =>
        IsTurned ? CellRange.Address(column + 1, number - 1) : CellRange.Address(number, column);

    /// <summary>"row 4", or "column D" on a turned sheet.</summary>
    public string NameOfRow(int number) => $"{RowNoun} {LabelOfRow(number)}";

    /// <summary>"4", or "D" on a turned sheet.</summary>
    public string LabelOfRow(int number) =>
        IsTurned ? CellRange.ColumnName(number - 1) : number.ToString(CultureInfo.InvariantCulture);

    public bool HidesColumn(int column) => store.HidesColumn(column);

    /// <summary>The first row, among the first thousand, whose headings the caller accepts.</summary>
    public TableRow? FindHeadingRow(Func<IReadOnlyList<(TableCell Cell, Heading Heading)>, bool> accepts) =>
        Rows.Take(MostTitleRows).Where(row => accepts(row.Headings)).Select(row => (TableRow?)row).FirstOrDefault();

    /// <summary>The merged range that holds a cell, if any.</summary>
    public CellRange? MergedAt(int number, int column)
    {
        if (merged.Count == 0)
            return null;

        var ranges = mergedByColumn.GetOrAdd(
            column, _ => [.. merged.Where(range => range.Left <= column && column <= range.Right).OrderBy(range => range.Top)]);
        int index = LastAtMost(ranges.Length, i => ranges[i].Top, number);
        return index >= 0 && number <= ranges[index].Bottom ? ranges[index] : null;
    }

    // The last index whose key, in rising order, is at most the value; else −1.
    private static int LastAtMost(int count, Func<int, int> key, int value)
    {
        int low = 0;
        for (int high = count; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = key(middle) <= value ? (middle + 1, high) : (low, middle);
        }

        return low - 1;
    }

    private sealed class RowList(Sheet sheet) : IReadOnlyList<TableRow>
    {
        public int Count => sheet.Store.RowCount;

        public TableRow this[int index] =>
            (uint)index < Count ? new(sheet, index) : throw new ArgumentOutOfRangeException(nameof(index));

        public IEnumerator<TableRow> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
