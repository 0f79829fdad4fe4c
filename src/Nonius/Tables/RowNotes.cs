using Nonius.Diagnostics;

namespace Nonius.Tables;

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

    /// <summary>Notes of a row that is read whether it is hidden, or struck through in those columns.</summary>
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
