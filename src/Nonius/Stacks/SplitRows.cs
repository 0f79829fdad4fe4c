using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>Finds a size whose two deviations or limits stand on two rows, one over the other as on a drawing.</summary>
internal sealed partial class SplitRows(StackLayout layout, RowSorter sorted, StackWarnings warnings)
{
    private const string Hint = "Write both in one cell, like +0.1/-0.2, or side by side under 'upper' and 'lower'.";

    private readonly HashSet<TableRow> links = [.. sorted.Links];
    private readonly HashSet<TableRow> specs = [.. sorted.Specs.Where(spec => !spec.IsBeside).Select(spec => spec.Row)];

    public void Check()
    {
        foreach (var row in layout.Rows.Where(row => !row.IsComment && !specs.Contains(row)))
        {
            var (above, below) = (Beside(row, -1), Beside(row, 1));
            if (above is { } twin && links.Contains(row) && Repeats(row, twin))
                throw Refuse(layout.Cell(row, Role.Tolerance)!.Value, twin, "deviation");

            var figures = layout.Figures.Select(column => row[column.Index]).Where(cell => cell.IsNumeric).ToList();
            if (figures is not [var cell] || !Cells.IsNumber(cell) || IsLabelled(row))
                continue;

            if (cell.Column != layout[Role.Size]?.Index && cell.Column != layout[Role.SubtractedSize]?.Index)
                CheckDeviation(row, cell, above, below);
            else if (above is { } other && IsOtherLimit(row, cell, other))
                throw Refuse(cell, other, "limit");
            else if (above is { } sized && IsUnderDeviation(row, cell, sized))
                throw Refuse(cell, sized, "deviation");
        }
    }

    private static InputException Refuse(TableCell cell, TableRow owner, string what) =>
        cell.Excerpt.Refuse($"This looks like a second {what} of row {owner.Number}, on a row of its own.", Hint);

    [GeneratedRegex(@"^[^-+−±]*\d( ?[-+−] ?[\d.,]+| 0)$")]
    private static partial Regex SizeAndOneDeviation();

    private void CheckDeviation(TableRow row, TableCell cell, TableRow? above, TableRow? below)
    {
        if (Array.Find([above, below], other => other is { } near && HasOneDeviationAtMost(near)) is not { } owner)
            return;
        bool isSide = row.Cells.Any(other => Vocabulary.OfLabel(other.Text) is Sense.Upper or Sense.Lower);
        if (isSide || (Cells.IsSigned(cell) && !Cells.IsZero(cell)))
            throw Refuse(cell, owner, "deviation");

        // A total or an unused row has no sign, and mostly no link under it. A 0 changes nothing beside a signed deviation.
        if (below is not null && !links.Contains(row) && !(Cells.IsZero(cell) && Tolerances(owner).Exists(Cells.IsSigned)))
        {
            const string Message = "It holds only a tolerance, which is not read. It may be a neighbour's second deviation.";
            warnings.Doubt(new Guess(DoubtKind.UnreadRow, Message, $"{Hint} If it is none, delete it."), row);
        }
    }

    // The link or the limits in the very next row, up or down.
    private TableRow? Beside(TableRow row, int step)
    {
        int index = row.Index + step;
        return index >= layout.Body && index < layout.End && layout.Sheet.Rows[index] is var other
            && other.Number == row.Number + step && (links.Contains(other) || specs.Contains(other)) ? other : null;
    }

    private bool HasOneDeviationAtMost(TableRow row) => Tolerances(row) is { Count: < 2 } own && own.TrueForAll(Cells.IsNumber);

    private List<TableCell> Tolerances(TableRow row) =>
    [
        .. ((Role[])[Role.Tolerance, Role.Upper, Role.Lower]).Select(role => layout.Cell(row, role)).OfType<TableCell>(),
    ];

    private bool IsLabelled(TableRow row) => row.Cells.Any(cell => !cell.IsNumeric && cell.Text.Any(char.IsLetter)
        && (cell.Column < layout.Figures[0].Index || cell.Column == layout[Role.Name]?.Index));

    // A name and a size that were filled down from merged cells.
    private bool Repeats(TableRow row, TableRow above) =>
        layout.Cell(row, Role.Name) is { } name && name.Text == layout.Cell(above, Role.Name)?.Text
        && Array.TrueForAll([Role.Size, Role.Direction], role => layout.Cell(row, role)?.Text == layout.Cell(above, role)?.Text)
        && layout.Cell(row, Role.Tolerance) is { } lower && layout.Cell(above, Role.Tolerance) is { } upper
        && Cells.TryReadBare(lower, out double low) && Cells.TryReadBare(upper, out double high) && low < high
        && (Cells.IsSigned(lower) || Cells.IsSigned(upper));

    // "20 +0.1" over "-0.2", in the column of sizes.
    private bool IsUnderDeviation(TableRow row, TableCell cell, TableRow above) =>
        layout.Has(Role.Name) && layout.Cell(row, Role.Direction) is null && Cells.IsSigned(cell)
        && SizeAndOneDeviation().IsMatch(above[cell.Column].Text);

    // 20.1 over 19.9, neither with a tolerance.
    private bool IsOtherLimit(TableRow row, TableCell cell, TableRow above) =>
        layout.Has(Role.Name) && layout.Cell(row, Role.Direction) is null && Tolerances(above) is [] && links.Contains(above)
        && Cells.TryReadBare(cell, out double low) && Cells.TryReadBare(above[cell.Column], out double high)
        && low != high && Math.Abs(high - low) < 0.1 * Math.Abs(high);
}
