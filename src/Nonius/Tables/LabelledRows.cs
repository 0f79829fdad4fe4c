using System.Text.RegularExpressions;

namespace Nonius.Tables;

/// <summary>Tells the label of a statistic or a limit from a name that is spelt like one, such as SD or Max.</summary>
/// <param name="table">The table, whose ignored columns label nothing.</param>
/// <param name="last">The last column that is read.</param>
internal sealed class LabelledRows(ColumnTable table, int last)
{
    private readonly IReadOnlyList<TableRow> all = table.Sheet.Rows;
    private readonly Dictionary<int, bool> nameColumns = [];

    public bool Has(TableRow row, Regex label) => Find(row, label) is { } cell && !IsName(row, cell);

    public bool HasAny(TableRow row) => AnyLabel(row) is { } cell && !IsName(row, cell);

    /// <summary>Whether a row that was left out for its label has some sign of being a part's.</summary>
    public bool MayBePart(TableRow row)
    {
        if (AnyLabel(row) is not { } cell)
            return false;
        if (CountsOn(row, cell))
            return true;

        // Statistics come in blocks, and Max with Min.
        bool isExtreme = RowLabels.Extreme().IsMatch(cell.Text);
        bool isInBlock = Neighbours(row).Any(other => isExtreme ? Has(other, RowLabels.Extreme()) : HasAny(other));
        return HoldsNames(cell.Column) && (Repeats(row, cell) || (RowLabels.Name().IsMatch(cell.Text) && !isInBlock));
    }

    private TableCell? AnyLabel(TableRow row) => Find(row, RowLabels.Statistic()) ?? Find(row, RowLabels.Limit())
        ?? Find(row, RowLabels.Extreme()) ?? Find(row, RowLabels.Count());

    private TableCell? Find(TableRow row, Regex label) => row.FindLabel(last, label, table);

    private bool IsName(TableRow row, TableCell cell) =>
        RowLabels.Name().IsMatch(cell.Text) && (Repeats(row, cell) || (CountsOn(row, cell) && HoldsNames(cell.Column)));

    private bool Repeats(TableRow row, TableCell cell) => Neighbours(row).Any(other => other[cell.Column].Text == cell.Text);

    private bool CountsOn(TableRow row, TableCell label) =>
        row.Cells.Any(cell => cell.Column < label.Column && IsRunningNumber(row, cell));

    // One more than any number above it, and one less than any below. A subgroup's statistic repeats its subgroup's number.
    private bool IsRunningNumber(TableRow row, TableCell cell)
    {
        var numbered = Neighbours(row).Where(other => other[cell.Column].IsNumeric).ToList();
        return cell.TryReadPlain(out double number) && numbered.Count > 0 && numbered.TrueForAll(
            other => other[cell.Column].TryReadPlain(out double beside) && beside - number == other.Index - row.Index);
    }

    private IEnumerable<TableRow> Neighbours(TableRow row) => ((int[])[row.Index - 1, row.Index + 1])
        .Where(index => index >= table.FirstRow && index < all.Count).Select(index => all[index]);

    // Names come again and again, where each part has an id of its own.
    private bool HoldsNames(int column)
    {
        if (nameColumns.TryGetValue(column, out bool holds))
            return holds;

        var texts = all.Skip(table.FirstRow).Take(ColumnTable.MostTitleRows).Select(row => row[column].Text).ToList();
        var words = texts.FindAll(text => text is [var first, ..] && char.IsLetter(first));
        return nameColumns[column] = 2 * words.Count > texts.Count && words.Distinct().Count() < words.Count;
    }
}
