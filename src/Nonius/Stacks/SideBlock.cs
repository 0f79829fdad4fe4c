using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>Finds a block of results or limits that stands to the right of a stack, on the stack's own rows.</summary>
internal static class SideBlock
{
    // A label, its value and its unit.
    private const int Widest = 3;

    /// <summary>The cells of a row of headings, without a label and number that stand apart at its end.</summary>
    public static IReadOnlyList<TableCell> Before(TableRow row)
    {
        var cells = row.Cells;
        int label = cells.TakeWhile(cell => !cell.IsNumeric).Count() - 1;
        bool isApart = label > 1 && label + 1 < cells.Count && cells[label].Column > cells[label - 1].Column + 1;
        return isApart && IsLabelled(row, cells[label]) ? [.. cells.Take(label)] : cells;
    }

    /// <summary>The block's first column; null if there is none.</summary>
    /// <param name="headings">The last row of the stack's headings, if it has any.</param>
    /// <param name="sample">The first rows that hold numbers.</param>
    /// <param name="headed">The columns that have headings, from the left.</param>
    public static int? Start(IEnumerable<TableRow> headings, List<TableRow> sample, List<StackColumn> headed)
    {
        if (headed.Find(column => column.Claim.Role is >= Role.Size and <= Role.Min) is not { } first)
            return null;

        int taken = headed.Where(column => column.Chosen is not (null or Role.None)).Append(first).Max(column => column.Index);
        var rows = sample.FindAll(row => row.Cells.Any(cell => cell.IsNumeric && cell.Column <= first.Index + 1));
        var labels = headings.Concat(rows)
            .SelectMany(row => row.Cells.Where(cell => cell.Column > taken && IsLabelled(row, cell)))
            .Select(cell => cell.Column).Where(index => (!IsHeaded(index) || !IsHeaded(index - 1)) && IsLast(index));

        // Or else each result has its label over it, and the rows under that are blank.
        var overValues = headed.Skip(1).Where(column => column.Index > taken && rows.Count > 1 && StartsResults(column))
            .Select(column => column.Index);
        return labels.Concat(overValues).Min(index => (int?)index);

        bool IsHeaded(int index) => headed.Exists(column => column.Index == index);

        bool IsLast(int index) => headed[^1].Index < index + Widest;

        bool StartsResults(StackColumn start) => (!IsHeaded(start.Index - 1) || start.Has(Sense.Gap | Sense.Total))
            && headed.Where(column => column.Index >= start.Index).All(column => Labels.IsResult(column.Senses)
                && rows[0][column.Index].IsNumeric && rows.Skip(1).All(row => row[column.Index].IsBlank));
    }

    private static bool IsLabelled(TableRow row, TableCell label) =>
        !label.IsNumeric && row[label.Column + 1] is { IsNumeric: true } or { Kind: CellKind.Uncalculated }
        && (Labels.IsResult(Vocabulary.OfLabel(label.Text)) || Labels.NamesNoSize(label.Text));
}
