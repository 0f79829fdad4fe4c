namespace Nonius.Tables;

/// <summary>Picks the rows of a table that hold measurements in some columns, and notes what it did with the others.</summary>
internal sealed class DataRows(ColumnTable table, int[] columns, RowNotes notes)
{
    // Limits stand in the first few rows, and statistics in the last few.
    private const int EndRows = 10;

    private readonly IReadOnlyList<TableRow> all = table.Sheet.Rows;
    private readonly LabelledRows labelled = new(table, columns.Max());

    /// <summary>Their places in <see cref="Sheet.Rows"/>.</summary>
    public int[] Pick()
    {
        int end = all.Count;
        while (end > Math.Max(table.FirstRow, all.Count - TableNotes.MostRows) && !all[end - 1].Cells.Any(cell => cell.IsNumeric))
            end--;

        // Max is also a name, so it labels a statistic only at the foot of a table that does not use it higher up.
        int foot = end;
        while (foot > table.FirstRow && labelled.HasAny(all[foot - 1]))
            foot--;

        NoteRowsAbove();
        List<int> kept = new(all.Count - table.FirstRow);
        List<(TableRow Row, RowNote Reason)> leftOut = [];
        bool hasMax = false;
        for (int index = table.FirstRow; index < all.Count; index++)
        {
            var row = all[index];
            bool mayBeNote = index >= end || (kept.Count == 0 && index < table.FirstRow + TableNotes.MostRows);
            if (mayBeNote && !row.IsComment && TableNotes.StatesUnit(row))
                continue;
            if (WhyLeftOut(row, isInFoot: index >= foot && index < end && !hasMax, kept) is { } reason)
            {
                leftOut.Add((row, reason));
                continue;
            }

            hasMax = hasMax || (foot < end && labelled.Has(row, RowLabels.Extreme()));
            notes.AddLooks(row, columns);
            if (kept.Count > 0 && IsUnderGap(index))
                notes.Add(RowNote.UnderGap, row);
            kept.Add(index);
        }

        NoteLeftOut(leftOut, kept);
        NoteOddLabels(kept);
        if (table.HeadingRow is null && kept is [var first, var second, ..] && NumbersColumns(all[first], all[second]))
            notes.Add(RowNote.LikeHeadings, all[first]);
        return [.. kept];
    }

    /// <summary>Whether the first cell of a row, left of the data, has a digit: a part's number, a time or the like.</summary>
    public bool IsNumbered(TableRow row) => row.First.Column < columns.Min() && row.First.Text.Any(char.IsAsciiDigit);

    private static bool NumbersColumns(TableRow row, TableRow below) => row.Cells.Count > 2
        && row.Cells.Index().All(each => ColumnTable.ColumnNumber(each.Item.Text) == each.Index + 1)
        && below.Cells.All(cell => cell.Text.AsSpan().ContainsAny('.', ','));

    private RowNote? WhyLeftOut(TableRow row, bool isInFoot, List<int> kept)
    {
        if (row.IsComment)
            return RowNote.Comment;
        if (!AnyIn(row, cell => !cell.IsBlank))
            return RowNote.NoValue;
        if (labelled.Has(row, RowLabels.Limit()))
            return RowNote.Limit;
        if (isInFoot && labelled.Has(row, RowLabels.Count()))
            return CountsParts(row, kept) ? RowNote.Statistic : null;
        return isInFoot || labelled.Has(row, RowLabels.Statistic()) ? RowNote.Statistic : null;
    }

    // N may be the night shift, and "Out of tol" a part's status; but then the part above has a word in that place too.
    private bool CountsParts(TableRow row, List<int> kept)
    {
        if (kept.Count == 0 || !RowLabels.Count().IsMatch(row.First.Text))
            return false;

        string above = all[kept[^1]][row.First.Column].Text;
        bool isUnderWord = above != "" && !above.Any(char.IsAsciiDigit);
        return AnyIn(row, cell => cell.TryReadPlain(out double count) && double.IsInteger(count)
            && (count == kept.Count || !isUnderWord));
    }

    private void NoteLeftOut(List<(TableRow Row, RowNote Reason)> leftOut, List<int> kept)
    {
        var lost = new LostValues(table, columns, kept);
        foreach (var (row, reason) in leftOut)
        {
            if (reason == RowNote.NoValue)
                notes.Add(lost.OfBlank(row), row);
            else if (reason != RowNote.Comment && labelled.MayBePart(row) && lost.WouldWiden(row))
                notes.Add(RowNote.LikePart, row);
            else
                notes.Add(reason, row);
        }
    }

    // A title block has a word before each number. A row with none is likelier the end of another table.
    private void NoteRowsAbove()
    {
        foreach (var row in all.Take(table.HeadingRow?.Index ?? 0).Where(row => AnyIn(row, cell => cell.IsNumeric)))
        {
            bool isLikeData = !row.IsComment && !labelled.HasAny(row) && !AnyIn(row, cell => !cell.TryReadPlain(out _))
                && (row.First.IsNumeric || IsNumbered(row));
            notes.Add(isLikeData ? RowNote.DataAbove : RowNote.Title, row);
        }
    }

    // No list knows every name of a statistic or a limit. But such a row has a word where the parts have a number or nothing.
    private void NoteOddLabels(List<int> kept)
    {
        var ends = kept.Take(EndRows).Union(kept.TakeLast(EndRows)).Select(index => all[index]).ToList();
        var worded = ends.FindAll(IsWorded);

        // A row of a report, under Upper, Lower and Actual, also looks like values that run across. Parts may be A, B and C.
        if (table.Sheet.IsTurned)
            worded.FindAll(row => row.First.Text.Length > 1).ForEach(row => notes.Add(RowNote.OddLabel, row));
        if (table.Sheet.IsTurned || worded.Count == 0 || 2 * worded.Count >= ends.Count)
            return;

        int labels = worded[0].First.Column;
        var head = ends.TakeWhile(IsWorded).ToList();
        var foot = ends.AsEnumerable().Reverse().TakeWhile(IsWorded).Reverse().ToList();
        var parts = ends.Except(head).Except(foot).ToList();
        if (parts.TrueForAll(IsNumbered))
            head.Concat(foot).ToList().ForEach(row => notes.Add(RowNote.OddLabel, row));
        else if (head.Count == 0 && parts.TrueForAll(row => row[labels].IsBlank))
            foot.ForEach(row => notes.Add(RowNote.OddLabel, row));

        bool IsWorded(TableRow row) => row.First.Column < columns.Min() && !IsNumbered(row);
    }

    private bool IsUnderGap(int index) => all[index].Number > all[index - 1].Number + 1;

    private bool AnyIn(TableRow row, Func<TableCell, bool> test)
    {
        foreach (int column in columns)
        {
            if (test(row[column]))
                return true;
        }

        return false;
    }
}
