using Nonius.Diagnostics;
using Nonius.Quantities;

namespace Nonius.Tables;

/// <summary>The numbers of one column, as written.</summary>
/// <param name="Name">Its heading, or "column 2".</param>
/// <param name="Unit">Null where the file names none.</param>
/// <param name="Values">From the top; at least one.</param>
internal sealed record NumberColumn(string Name, Unit? Unit, double[] Values);

/// <summary>Columns of numbers, row by row. A row under the headings is read, refused or named in a warning.</summary>
internal sealed class NumberColumns
{
    private readonly Sheet sheet;
    private readonly int[] rows, indices;
    private readonly ColumnUnits units;

    /// <summary>Reads columns that the caller has chosen, by its own <paramref name="units"/> if it knows their kinds.</summary>
    public NumberColumns(ColumnTable table, IReadOnlyList<TableColumn> columns, ColumnUnits? units = null)
    {
        Table = table;
        sheet = table.Sheet;
        this.units = units ?? new(table);
        indices = [.. columns.Select(column => column.Index)];
        var notes = new RowNotes(sheet);
        var data = new DataRows(table, indices, notes);
        rows = data.Pick();
        if (rows.Length == 0)
            throw table.Refuse($"{Wording.Quote(columns[0].Name)} has no values.", "Check that it is the right column.");

        var problems = new ProblemList();
        Columns = [.. columns.Select(column => new NumberColumn(column.Name, this.units.Of(column), Values(column, problems)))];
        problems.ThrowIfAny();
        foreach (var row in UnlabelledSummaries().Select(Row).Where(row => !data.IsNumbered(row)))
            notes.Add(RowNote.LikeSummary, row);

        Problem[] unread = columns is [var only] && UnheadedColumns.Doubt(table, only) is { } doubt ? [doubt] : [];
        Warnings =
        [
            .. sheet.File.Warnings,
            .. table.Doubts,
            .. notes.Warnings,
            .. unread,
            .. columns.Where(column => sheet.HidesColumn(column.Index)).Select(column =>
                new Problem($"The values of {Wording.Quote(column.Name)} in '{sheet.File.Path}' were read, though hidden.")),
            .. Enumerable.Range(0, columns.Count).Select(MarkDoubt).OfType<Problem>(),
            .. this.units.Doubts(columns),
        ];
    }

    public ColumnTable Table { get; }

    /// <summary>In the order asked for, and of one length.</summary>
    public IReadOnlyList<NumberColumn> Columns { get; }

    /// <summary>Show these to the user.</summary>
    public IReadOnlyList<Problem> Warnings { get; }

    /// <summary>Reads the named columns of a file; with no names, its only column of numbers.</summary>
    public static NumberColumns Read(TableFile file, IReadOnlyList<Excerpt> names, Excerpt? sheet = null)
    {
        var table = ColumnTable.Find(file, [.. names.Select(name => name.Text)], TableOptions.None with { Sheet = sheet });
        return new(table, table.Columns(names));
    }

    /// <summary>The row that gave the values at an index: for its other cells, such as an id, and for messages.</summary>
    public TableRow Row(int index) => new(sheet, rows[index]);

    // Among the last rows, one whose every value is the sum of those above; or their mean, with more decimals than they have.
    private IEnumerable<int> UnlabelledSummaries()
    {
        const int Fewest = 3, Last = 5;
        var all = Enumerable.Range(0, Columns.Count).ToList();
        for (int i = Math.Max(Fewest, rows.Length - Last); i < rows.Length; i++)
        {
            bool areMeans = all.TrueForAll(column => IsMean(column, i)) && all.Exists(column => IsFiner(column, i));
            if (areMeans || all.TrueForAll(column => IsSum(column, i)))
                yield return i;
        }
    }

    private bool IsSum(int column, int index)
    {
        var above = new ArraySegment<double>(Columns[column].Values, 0, index);
        double value = Columns[column].Values[index];
        return Math.Abs(above.Sum() - value) < 1e-9 * Math.Abs(value) && above.Min() > above.Max() / 2;
    }

    // A text file has the mean rounded as the spreadsheet showed it.
    private bool IsMean(int column, int index)
    {
        double value = Columns[column].Values[index], mean = new ArraySegment<double>(Columns[column].Values, 0, index).Average();
        double rounding = IsFiner(column, index) ? 0.5 * Math.Pow(10, -DecimalsOf(column, index)) : 0;
        return Math.Abs(mean - value) < rounding + (1e-9 * Math.Abs(value));
    }

    private bool IsFiner(int column, int index) => Enumerable.Range(0, Math.Min(index, TableNotes.MostRows))
        .All(other => DecimalsOf(column, other) < DecimalsOf(column, index));

    private int DecimalsOf(int column, int index) => CellText.DecimalsIn(Row(index)[indices[column]].Text);

    // 998 beside 1.002 or 1,002: the values lie close together only if the mark separates thousands.
    private Problem? MarkDoubt(int column)
    {
        const double Close = 3;
        var cells = Enumerable.Range(0, Math.Min(rows.Length, TableNotes.MostRows))
            .Select(index => (Cell: Row(index)[indices[column]], Size: Math.Abs(Columns[column].Values[index]))).ToList();
        var marked = cells.FindAll(each => each.Cell.Text.AsSpan().ContainsAny('.', ','));
        if (marked.Count == 0 || marked.Count == cells.Count || !marked.TrueForAll(each => MayBeThousands(each.Cell)))
            return null;

        double[] sizes = [.. marked.Select(each => 1000 * each.Size), .. cells.Except(marked).Select(each => each.Size)];
        var first = marked[0].Cell.Excerpt;
        return sizes.Max() > Close * sizes.Min() ? null : Problem.Doubt(
            DoubtKind.Layout,
            $"{Wording.Quote(first.Text)} was read as a decimal, but beside the others its mark seems to separate thousands.",
            "Write the numbers without thousands separators, or give each of them decimals.",
            first.Place);

        static bool MayBeThousands(TableCell cell) =>
            cell.Kind == CellKind.Text && (CellText.HasDoubtfulPoint(cell.Text) || CellText.HasDoubtfulComma(cell.Text));
    }

    private double[] Values(TableColumn column, ProblemList problems)
    {
        double[] values = new double[rows.Length];
        bool isByRow = units.IsByRow(column);
        for (int i = 0; i < values.Length; i++)
        {
            if (isByRow || !Row(i)[column.Index].TryReadPlain(out values[i]))
                values[i] = ReadFully(Row(i));
        }

        return values;

        double ReadFully(TableRow row) => problems.Try(() => row[column.Index] is { IsBlank: true } cell
            ? throw cell.Value.Refuse("This cell is blank, but its row has other values.", "Fill it in, or delete the row.")
            : units.Read(row, column));
    }
}
