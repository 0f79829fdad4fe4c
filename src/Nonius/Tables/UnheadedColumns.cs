using Nonius.Diagnostics;

namespace Nonius.Tables;

/// <summary>Columns with no heading of their own, which may go on with the values of the column to their left.</summary>
internal static class UnheadedColumns
{
    /// <summary>The column, and those of like numbers that its heading is merged over or that a row under it numbers.</summary>
    public static List<TableColumn> Under(ColumnTable table, TableColumn column)
    {
        int last = table.HeadingRow?[column.Index].MergedRange?.Right ?? column.Index;
        return
        [
            column,
            .. After(table, column).TakeWhile(next => next.Index <= last || table.NumberingRow?[next.Index].IsNumeric == true),
        ];
    }

    /// <summary>Null where no such column follows one that is read alone, or the user chose that by its place.</summary>
    public static Problem? Doubt(ColumnTable table, TableColumn column)
    {
        if (table.IsChosen(column.Index) || After(table, column) is not [_, ..] unread)
            return null;

        var letters = unread.ConvertAll(each => CellRange.ColumnName(each.Index));
        return Problem.Doubt(
            DoubtKind.UnreadColumn,
            $"In '{table.Sheet.File.Path}', numbers like those of {Wording.Quote(column.Name)} follow it in "
                + $"{Wording.List(letters)}, with no heading, and were not read.",
            table.Options.Example is null
                ? "Give each column a heading."
                : $"Give each column a heading, or name all that are to be read with {table.Options.Flag}.");
    }

    private static List<TableColumn> After(ColumnTable table, TableColumn column)
    {
        if (table.HeadingRow is not { } headings || headings[column.Index].IsBlank || table.Sheet.IsTurned)
            return [];

        var rows = table.Sheet.Rows.Skip(table.FirstRow).Take(ColumnTable.MostTitleRows)
            .Where(row => !row.IsComment && row[column.Index].IsNumeric).ToList();
        var band = ValueBand.Of(Numbers(column.Index).Cast<double?>());
        List<TableColumn> found = [];
        for (int index = column.Index + 1; headings[index].IsBlank && !table.IsChosen(index) && IsAlike(index); index++)
            found.Add(table.At(index));
        return found;

        bool IsAlike(int index) =>
            band is not null && Numbers(index) is var numbers && 2 * numbers.Count(band.IsNear) > numbers.Count;

        List<double> Numbers(int index) =>
            [.. rows.Select(row => row[index].TryReadPlain(out double value) ? value : double.NaN).Where(double.IsFinite)];
    }
}
