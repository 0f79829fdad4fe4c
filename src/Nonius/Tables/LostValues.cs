using System.Globalization;
using System.Text.RegularExpressions;

namespace Nonius.Tables;

/// <summary>Tells which of the rows that were left out may yet hold a measured part.</summary>
/// <param name="table">The table.</param>
/// <param name="columns">Those that are read.</param>
/// <param name="kept">The places of the rows that are read.</param>
internal sealed partial class LostValues(ColumnTable table, int[] columns, List<int> kept)
{
    private const int Sample = 1000;

    private readonly Dictionary<int, ValueBand?> bands = [];

    /// <summary>Whether a row has a value that could be a part's, and would be the largest or the smallest.</summary>
    public bool WouldWiden(TableRow row) => Array.Exists(
        columns, column => NumberIn(row[column]) is { } value && BandOf(column) is { } band
            && band.IsNear(value) && !band.Holds(value));

    /// <summary>What to say of a row that is blank in the columns that are read.</summary>
    public RowNote OfBlank(TableRow row)
    {
        if (row.IsLabelled(row.Width, RowLabels.Statistic()) || row.IsLabelled(row.Width, RowLabels.Limit())
            || row.IsLabelled(row.Width, RowLabels.Extreme()))
            return RowNote.NoValue;

        // A remark alone at the start of a row is a legend or a title.
        var cells = row.Cells.Where(cell => !table.Ignores(cell.Column)).ToList();
        if (row.Width <= columns.Min() && row.Cells.Count == 1)
            return RowNote.NoValue;
        if (cells.Exists(cell => RowLabels.Rejected().IsMatch(cell.Text)))
            return RowNote.RejectedBlank;
        return cells.Exists(IsStray) ? RowNote.StrayValue : RowNote.NoValue;
    }

    // A remark such as "measured 10.08" has a number too.
    private static double? NumberIn(TableCell cell) => cell.TryReadPlain(out double plain) ? plain
        : Decimal().Match(cell.Text) is { Success: true } found
            ? double.Parse(found.Value.Replace(',', '.'), CultureInfo.InvariantCulture)
            : null;

    [GeneratedRegex(@"(?<![\w.,:])-?[0-9]{1,9}[.,][0-9]{1,15}(?![.,]?[0-9])")]
    private static partial Regex Decimal();

    // A number that does not belong in its own column; a whole one left of the data numbers the part.
    private bool IsStray(TableCell cell)
    {
        if (table.IsChosen(cell.Column) || NumberIn(cell) is not { } value || BandOf(cell.Column)?.IsNear(value) == true)
            return false;
        if (cell.Column < columns.Min() && double.IsInteger(value))
            return false;

        bool isJustBeside = cell.IsNumeric && columns.Contains(cell.Column - 1) && table.HeadingRow?[cell.Column].IsBlank == true;
        return isJustBeside || Array.Exists(columns, column => BandOf(column)?.IsNear(value) == true);
    }

    private ValueBand? BandOf(int column)
    {
        if (bands.TryGetValue(column, out var band))
            return band;

        int step = columns.Contains(column) ? 1 : 1 + (kept.Count / Sample);
        var rows = kept.Where((_, i) => i % step == 0).Select(index => table.Sheet.Rows[index]);
        return bands[column] = ValueBand.Of(rows.Select(row => NumberIn(row[column])));
    }
}
