using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Inspection.Control;

/// <summary>Subgroups of so many rows each. A part with no value keeps its place, so that later subgroups do not shift.</summary>
internal static class CountedSubgroups
{
    private enum Slot
    {
        Value,

        /// <summary>The row of a part whose value is blank.</summary>
        Missing,

        /// <summary>A row with nothing in it: a missing value, or only a gap.</summary>
        Empty,
    }

    /// <summary>How many values each subgroup has, and a doubt where empty rows leave that open.</summary>
    public static (int[] Sizes, Problem? Doubt) Of(NumberColumns numbers, TableColumn column, int size)
    {
        if (size == 1)
            return ([.. numbers.Columns[0].Values.Select(_ => 1)], null);

        List<Slot> all = [.. Slots(numbers, column)], filled = all.FindAll(slot => slot != Slot.Empty);
        int empty = all.Count - filled.Count;
        bool areBetweenSubgroups = AreBetweenSubgroups(all, size);
        bool isWholeWith = all.Count % size == 0, isWholeWithout = filled.Count % size == 0;
        if (empty == 0 || (empty > 1 && areBetweenSubgroups))
            return (Sizes(filled, size), null);
        if (isWholeWith != isWholeWithout)
            return (Sizes(isWholeWith ? all : filled, size), null);

        return (Sizes(areBetweenSubgroups ? filled : all, size), Problem.Doubt(
            DoubtKind.Layout,
            "An empty row may be a missing value or only a gap, and the subgroups after it depend on which.",
            "Delete it if it is a gap; otherwise label the subgroups in a column, and name that with --subgroup."));
    }

    private static int[] Sizes(List<Slot> slots, int size) =>
        [.. slots.Chunk(size).Select(group => group.Count(slot => slot == Slot.Value)).Where(count => count > 0)];

    private static bool AreBetweenSubgroups(List<Slot> slots, int size)
    {
        int parts = 0;
        foreach (var slot in slots)
        {
            if (slot != Slot.Empty)
                parts++;
            else if (parts % size != 0)
                return false;
        }

        return true;
    }

    private static IEnumerable<Slot> Slots(NumberColumns numbers, TableColumn column)
    {
        var rows = numbers.Table.Sheet.Rows;
        int count = numbers.Columns[0].Values.Length, next = 0;
        for (int index = numbers.Table.FirstRow; index < rows.Count; index++)
        {
            var (row, part) = (rows[index], numbers.Row(Math.Min(next, count - 1)));
            int emptyAbove = index > 0 && next < count ? row.Number - rows[index - 1].Number - 1 : 0;
            for (int i = 0; i < emptyAbove; i++)
                yield return Slot.Empty;
            if (index == part.Index)
            {
                next++;
                yield return Slot.Value;
            }
            else if (row[column.Index].IsBlank && !row.IsComment && IsLike(row, part, column))
            {
                yield return Slot.Missing;
            }
        }
    }

    // A part's row starts as its neighbour's does, with a number, a date or a name; a remark or a row of limits does not.
    private static bool IsLike(TableRow row, TableRow part, TableColumn column)
    {
        var first = row.Cells[0];
        var other = part[first.Column];
        bool isAlike = first.IsNumeric == other.IsNumeric
            && first.Text.Any(char.IsAsciiDigit) == other.Text.Any(char.IsAsciiDigit);
        return other.IsBlank ? first.Column > column.Index : isAlike;
    }
}
