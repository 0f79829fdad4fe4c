using Nonius.Diagnostics;

namespace Nonius.Tables;

/// <summary>What the user says that a table's columns hold: <c>name=B,nominal=D,ignore=J</c>.</summary>
internal sealed class ColumnChoices
{
    public const string Ignore = "ignore";

    private const string Example = "Write pairs such as name=B,nominal=4,ignore=Notes.";

    private ColumnChoices(IReadOnlyList<ColumnChoice> all) => All = all;

    public static ColumnChoices None { get; } = new([]);

    /// <summary>In the order typed. A role with several columns, as in <c>ignore=J,K</c>, stands once for each.</summary>
    public IReadOnlyList<ColumnChoice> All { get; }

    public bool IsEmpty => All.Count == 0;

    /// <summary>Reads pairs between commas. A heading that holds a comma goes in quotes.</summary>
    public static ColumnChoices Parse(Excerpt? text)
    {
        if (text is null)
            return None;

        List<ColumnChoice> all = [];
        Excerpt? role = null;
        foreach (var piece in Pieces(text))
        {
            int equals = IsQuoted(piece.Text) ? -1 : piece.Text.IndexOf('=');
            role = equals < 0 ? role : Trim(piece.Slice(0, equals));
            var column = Trim(piece.Slice(equals + 1));
            if (role is null or { Text: "" })
                throw piece.Refuse("Expected what the column holds, then '=' and the column.", Example);
            if (column.Text == "")
                throw piece.Refuse("Expected a column: its letter, its number or its heading.", Example);

            bool isHeading = IsQuoted(column.Text);
            all.Add(new(role, isHeading ? column.Slice(1, column.Text.Length - 2) : column, isHeading));
        }

        return new(all);
    }

    /// <summary>Refuses a role that the reader does not know, or that is given two columns and may have only one.</summary>
    /// <param name="roles">In lower case. <see cref="Ignore"/> is always known, and may always repeat.</param>
    /// <param name="repeatable">Those of them that may have several columns.</param>
    public void Check(IReadOnlyCollection<string> roles, params IReadOnlyCollection<string> repeatable)
    {
        foreach (var alike in All.Where(choice => choice.Role != Ignore).GroupBy(choice => choice.Role))
        {
            if (!roles.Contains(alike.Key))
                throw alike.First().RoleText.RefuseUnknown("A column of this table cannot hold", [.. roles, Ignore]);
            if (alike.Skip(1).FirstOrDefault() is { } second && !repeatable.Contains(alike.Key))
            {
                throw second.Column.Refuse(
                    $"{Wording.Quote(alike.Key)} is given two columns.", "Keep one. Put a heading that holds a comma in quotes.");
            }
        }
    }

    /// <summary>Each choice with its column's index from 0. Refuses a column that is missing, or chosen for two roles.</summary>
    public List<(ColumnChoice Choice, int Index)> Resolve(Sheet sheet, TableRow? headings)
    {
        List<(ColumnChoice Choice, int Index)> found = [];
        foreach (var choice in All)
        {
            int index = choice.Resolve(sheet, headings);
            var earlier = found.Find(each => each.Index == index).Choice;
            if (earlier is null)
            {
                found.Add((choice, index));
            }
            else if (earlier.Role != choice.Role)
            {
                throw choice.Column.Refuse(
                    $"Column {CellRange.ColumnName(index)} is chosen for both {Wording.Quote(earlier.Role)} and "
                    + $"{Wording.Quote(choice.Role)}.",
                    "Give each its own column.");
            }
        }

        return found;
    }

    private static IEnumerable<Excerpt> Pieces(Excerpt text)
    {
        int start = 0;
        for (int at = 0; at < text.Text.Length; at++)
        {
            // Elsewhere than at the start of a column, a quote is an apostrophe or an inch.
            if (text.Text[at] is '"' or '\'' && text.Text.AsSpan(start, at - start).TrimEnd() is [] or [.., '='])
            {
                int close = text.Text.IndexOf(text.Text[at], at + 1);
                at = close > 0 ? close : throw text.Slice(at).Refuse("This quote is not closed.", Example);
            }
            else if (text.Text[at] == ',')
            {
                yield return Trim(text.Slice(start, at - start));
                start = at + 1;
            }
        }

        yield return Trim(text.Slice(start));
    }

    private static bool IsQuoted(string text) => text is ['"', .., '"'] or ['\'', .., '\''];

    private static Excerpt Trim(Excerpt text) =>
        text.Slice(text.Text.Length - text.Text.TrimStart().Length, text.Text.Trim().Length);
}
