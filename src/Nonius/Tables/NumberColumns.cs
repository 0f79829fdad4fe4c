using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Quantities;

namespace Nonius.Tables;

/// <summary>The numbers of one column, as written.</summary>
/// <param name="Name">Its heading, or "column 2".</param>
/// <param name="Unit">Null where the file names none.</param>
/// <param name="Values">From the top; at least one.</param>
internal sealed record NumberColumn(string Name, Unit? Unit, double[] Values);

/// <summary>Columns of numbers, row by row. A row under the headings is read, refused or named in a warning.</summary>
internal sealed partial class NumberColumns
{
    private readonly Sheet sheet;
    private readonly int[] rows;
    private readonly ColumnUnits units;

    /// <summary>Reads columns that the caller has chosen, by its own <paramref name="units"/> if it knows their kinds.</summary>
    public NumberColumns(ColumnTable table, IReadOnlyList<TableColumn> columns, ColumnUnits? units = null)
    {
        (sheet, Table, this.units) = (table.Sheet, table, units ?? new(table));
        int[] indices = [.. columns.Select(column => column.Index)];
        var notes = new Notes();
        rows = DataRows(table, indices, notes);
        if (rows.Length == 0)
            throw sheet.File.Refuse($"{Wording.Quote(columns[0].Name)} has no values.", "Check that it is the right column.");

        var problems = new ProblemList();
        Columns = [.. columns.Select(column => new NumberColumn(column.Name, this.units.Of(column), Values(column, problems)))];
        problems.ThrowIfAny();
        foreach (var (column, index) in Columns.Zip(indices))
        {
            if (UnlabelledSummary(column.Values, index) is { } row)
                notes.Add("read, though it holds the sum or the mean of the rows above. If it is that, label it so", row);
        }

        Warnings =
        [
            .. sheet.File.Assumption is { } assumption ? (Problem[])[assumption] : [],
            .. table.Doubts,
            .. notes.Warnings(sheet),
            .. columns.Where(column => sheet.HidesColumn(column.Index)).Select(column =>
                new Problem($"Column {Wording.Quote(column.Name)} of '{sheet.File.Path}' was read, though hidden.")),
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

    // Labels of sums and statistics, in English, German, Ukrainian and Russian.
    [GeneratedRegex(
        @"^((grand |sub-?)?totals?|sum|mean|average|avg|median|st(d|andard)?[. ]*dev(iation)?|std|sd|sigma|range|count|[cp]pk?"
        + "|minimum|maximum|summe|gesamt|mittelwert|standardabweichung|разом|всього|усього|сума|середнє|итого|всего|сумма"
        + @"|среднее|variance|spannweite)[.: ]*(\(.*\))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Summary();

    [GeneratedRegex(
        "^(nominal|target|[ul][sc]l|tol(erance)?|(upper|lower) (spec |control )?(limit|spec|tol(erance)?)|soll(wert|ma(ß|ss))"
        + @"|nennma(ß|ss)|toleranz|[ou](sg|gw)|ном[иі]нал|допуск)[.: ]*(\(.*\))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Limit();

    [GeneratedRegex("^(min|max|мін|мин|макс)[.: ]*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Extreme();

    private static bool AnyIn(TableRow row, int[] columns, Func<TableCell, bool> test)
    {
        foreach (int column in columns)
        {
            if (test(row[column]))
                return true;
        }

        return false;
    }

    // Only left of the data: a remark to its right may say anything.
    private static bool IsLabelled(TableRow row, int before, Regex label)
    {
        foreach (var cell in row.Sheet.Store.Cells(row.Index))
        {
            if (cell.Column <= before && row.Sheet.Store.Text(cell) is [>= 'A', ..] text && label.IsMatch(text))
                return true;
        }

        return false;
    }

    private static int[] DataRows(ColumnTable table, int[] columns, Notes notes)
    {
        var all = table.Sheet.Rows;
        foreach (var row in all.Take(table.HeadingRow?.Index ?? 0).Where(row => AnyIn(row, columns, cell => cell.IsNumeric)))
            notes.Add("left out, above the headings", row.Number);

        int last = columns.Max(), end = all.Count;
        while (end > Math.Max(table.FirstRow, all.Count - TableNotes.MostRows) && !all[end - 1].Cells.Any(cell => cell.IsNumeric))
            end--;

        // Max is also a name, so it labels a statistic only at the foot of a table that does not use it higher up.
        int foot = end;
        while (foot > table.FirstRow
            && Array.Exists([Summary(), Limit(), Extreme()], label => IsLabelled(all[foot - 1], last, label)))
        {
            foot--;
        }

        List<int> kept = new(all.Count - table.FirstRow);
        bool hasMax = false;
        for (int index = table.FirstRow; index < all.Count; index++)
        {
            var row = all[index];
            bool mayBeNote = index >= end || (kept.Count == 0 && index < table.FirstRow + TableNotes.MostRows);
            if (mayBeNote && !row.IsComment && TableNotes.StatesUnit(row))
                continue;

            string? reason = row.IsComment ? "left out, as a comment"
                : !AnyIn(row, columns, cell => !cell.IsBlank) ? "left out, with no value"
                : IsLabelled(row, last, Limit()) ? "left out, as a nominal or a limit"
                : IsLabelled(row, last, Summary()) || (index >= foot && index < end && !hasMax)
                    ? "left out, as a total or statistic"
                : null;
            if (reason is not null)
            {
                notes.Add(reason, row.Number);
                continue;
            }

            hasMax = hasMax || (foot < end && IsLabelled(row, last, Extreme()));
            if (row.IsHidden)
                notes.Add("read, though hidden", row.Number);
            foreach (int column in columns)
            {
                if (row[column].IsStruck)
                    notes.Add("read, though struck through", row.Number);
                if (row[column].Unread is { } words)
                    notes.Add($"read without the {Wording.Quote(words)} that the number's format shows", row.Number);
            }

            if (kept.Count > 0 && row.Number > all[index - 1].Number + 1)
                notes.Add("read, though under a blank row", row.Number);
            kept.Add(index);
        }

        return [.. kept];
    }

    // Among the last rows, the sum of those above, or their mean to more digits than they have.
    private int? UnlabelledSummary(double[] values, int column)
    {
        const int Fewest = 3, Last = 5;
        for (int i = Math.Max(Fewest, values.Length - Last); i < values.Length; i++)
        {
            var above = new ArraySegment<double>(values, 0, i);
            double sum = above.Sum(), slack = 1e-9 * Math.Abs(values[i]);
            bool isSum = Math.Abs(sum - values[i]) < slack && above.Min() > above.Max() / 2;
            bool isMean = Math.Abs((sum / i) - values[i]) < slack
                && Enumerable.Range(0, Math.Min(i, TableNotes.MostRows)).All(other => Digits(other) < Digits(i));
            if (isSum || isMean)
                return Row(i).Number;
        }

        return null;

        int Digits(int index) => Row(index)[column].Text.Count(char.IsAsciiDigit);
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

    /// <summary>Rows by what happened to them: one warning for each kind, however many there are.</summary>
    private sealed class Notes
    {
        private const int MostNamed = 10;

        private readonly OrderedDictionary<string, List<int>> rows = [];

        public void Add(string what, int number)
        {
            if (!rows.TryGetValue(what, out var numbers))
                rows[what] = numbers = [];
            if (numbers is not [.., var last] || last != number)
                numbers.Add(number);
        }

        public IEnumerable<Problem> Warnings(Sheet sheet) => rows.Select(note => new Problem(
            $"{Name(note.Value)} of '{sheet.File.Path}'{(sheet.Name == "" ? "" : $", sheet {Wording.Quote(sheet.Name)},")} "
            + $"{(note.Value.Count == 1 ? "was" : "were")} {note.Key}."));

        private static string Name(List<int> numbers) => (numbers.Count == 1 ? "Row " : "Rows ") + Wording.List(
            numbers.Take(MostNamed).Select(number => $"{number}")
                .Concat(numbers.Count > MostNamed ? [$"{numbers.Count - MostNamed} more"] : []));
    }
}
