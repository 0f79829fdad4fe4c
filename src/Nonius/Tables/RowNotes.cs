using Nonius.Diagnostics;

namespace Nonius.Tables;

/// <summary>What was done with a row that is not plain data.</summary>
/// <param name="What">The end of a sentence that starts "Row 4 was".</param>
/// <param name="Settlement">Where that was a guess, how the user can settle it; otherwise null.</param>
internal sealed record RowNote(string What, string? Settlement = null)
{
    public static RowNote Comment { get; } = new("left out, as a comment");

    public static RowNote NoValue { get; } = new("left out, with no value");

    public static RowNote Limit { get; } = new("left out, as a nominal or a limit");

    public static RowNote Statistic { get; } = new("left out, as a total or statistic");

    public static RowNote Title { get; } = new("left out, above the headings");

    public static RowNote UnderGap { get; } = new("read, though under a blank row");

    public static RowNote Hidden { get; } = new("read, though hidden", "Unhide what belongs to the data, and delete the rest.");

    public static RowNote Struck { get; } =
        new("read, though struck through", "Delete what is withdrawn, and take the line off the rest.");

    public static RowNote DataAbove { get; } = new(
        "left out, above the headings, though much like the data",
        "Move measurements under the headings, and start any other such row with #.");

    public static RowNote LikeSummary { get; } = new(
        "read, though it holds the sum or the mean of the rows above",
        "If it is that, label it 'Total' or 'Mean', or delete it. If not, number the rows in a column to the left.");

    public static RowNote OddLabel { get; } = new(
        "read, though not numbered like the others",
        "Start the label with # where it is no measurement, or else number it like the others.");

    public DoubtKind Kind { get; init; } = DoubtKind.UnreadRow;

    public static RowNote Unread(string words) => new(
        $"read without the {Wording.Quote(words)} that the number's format shows", "Format the cell as a plain number.")
    { Kind = DoubtKind.Layout };
}

/// <summary>A sheet's rows by what was done with them: one warning or doubt for each kind, however many there are.</summary>
internal sealed class RowNotes(Sheet sheet)
{
    private const int MostNamed = 10;

    private readonly OrderedDictionary<RowNote, List<int>> rows = [];

    public IEnumerable<Problem> Warnings => rows.Select(each => Warning(each.Key, each.Value));

    public void Add(RowNote note, TableRow row)
    {
        if (!rows.TryGetValue(note, out var numbers))
            rows[note] = numbers = [];
        if (numbers is not [.., var last] || last != row.Number)
            numbers.Add(row.Number);
    }

    /// <summary>Notes what a workbook shows of a row that is read: that it is hidden, or struck through in those columns.</summary>
    public void AddLooks(TableRow row, ReadOnlySpan<int> columns)
    {
        if (row.IsHidden)
            Add(RowNote.Hidden, row);
        if (row.First.IsStruck)
            Add(RowNote.Struck, row);
        AddCellLooks(row, columns);
    }

    /// <summary>Likewise, but of those cells alone.</summary>
    public void AddCellLooks(TableRow row, ReadOnlySpan<int> columns)
    {
        foreach (int column in columns)
        {
            if (row[column].IsStruck)
                Add(RowNote.Struck, row);
            if (row[column].Unread is { } words)
                Add(RowNote.Unread(words), row);
        }
    }

    private Problem Warning(RowNote note, List<int> numbers)
    {
        string[] more = numbers.Count > MostNamed ? [$"{numbers.Count - MostNamed} more"] : [];
        string named = Wording.List(numbers.Take(MostNamed).Select(sheet.LabelOfRow).Concat(more));
        string noun = (sheet.IsTurned ? "Column" : "Row") + (numbers.Count == 1 ? "" : "s");
        string where = $"'{sheet.File.Path}'{(sheet.Name == "" ? "" : $", sheet {Wording.Quote(sheet.Name)},")}";
        string message = $"{noun} {named} of {where} {(numbers.Count == 1 ? "was" : "were")} {note.What}.";
        return note.Settlement is null ? new(message) : Problem.Doubt(note.Kind, message, note.Settlement);
    }
}
