using System.Globalization;
using Nonius.Diagnostics;

namespace Nonius.Tables;

/// <summary>One pair of <see cref="ColumnChoices"/>.</summary>
/// <param name="RoleText">What the column holds, as typed.</param>
/// <param name="Column">A letter, a number from 1, or a heading.</param>
/// <param name="IsHeading">Whether it was in quotes, and so is neither a letter nor a number.</param>
internal sealed record ColumnChoice(Excerpt RoleText, Excerpt Column, bool IsHeading)
{
    /// <summary>In lower case.</summary>
    public string Role => RoleText.Text.ToLowerInvariant();

    /// <summary>Whether a cell of the row answers to it as a heading: a sign that the row holds the headings.</summary>
    public bool IsHeadingIn(TableRow row) => CellsHeaded(row).Count > 0;

    /// <summary>Its <see cref="Position"/>, if that lies on the sheet.</summary>
    public int? PositionIn(Sheet sheet) => Position < sheet.Width ? Position : null;

    /// <summary>The column's index from 0.</summary>
    /// <exception cref="InputException">The sheet has no such column, or two.</exception>
    public int Resolve(Sheet sheet, TableRow? headings)
    {
        var headed = headings is { } row ? CellsHeaded(row) : [];
        bool isInLowerCase = Column.Text.Any(char.IsLower);
        if (PositionIn(sheet) is { } position && !(isInLowerCase && headed.Count > 0))
        {
            var rivals = headed.FindAll(cell => cell.Text == Column.Text);
            return rivals.Count == 0 || rivals.Exists(cell => cell.Column == position)
                ? position
                : throw Column.Refuse(
                    $"{Wording.Quote(Column.Text)} could be column {CellRange.ColumnName(position)}, or the heading of column "
                    + $"{CellRange.ColumnName(rivals[0].Column)}.",
                    $"Write {OtherSpelling(position)} for the one, or {OtherSpelling(rivals[0].Column)} for the other.");
        }

        return headed switch
        {
            [var only] => only.Column,
            [] when Position is not null && Role == ColumnChoices.Ignore && Column.Text.Length == 1 => Position.Value,
            [] => throw Column.Refuse($"'{sheet.File.Path}' has no column {Wording.Quote(Column.Text)}.", Hint(sheet, headings)),
            _ => throw Column.Refuse(
                $"{headed.Count} columns of '{sheet.File.Path}' answer to {Wording.Quote(Column.Text)}.",
                $"Name one by its letter: {Wording.List(headed.Select(cell => CellRange.ColumnName(cell.Column)), "or")}."),
        };
    }

    /// <summary>The index from 0 that it has as a letter or a number; null if it is neither.</summary>
    public int? Position
    {
        get
        {
            if (IsHeading)
                return null;
            if (int.TryParse(Column.Text, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
                return number > 0 ? number - 1 : null;

            bool isLetters = Column.Text.Length is > 0 and <= 3 && Column.Text.All(char.IsAsciiLetter);
            return isLetters ? CellRange.Parse(Column.Text.ToUpperInvariant() + "1").Left : null;
        }
    }

    private List<TableCell> CellsHeaded(TableRow row) =>
        Heading.Answering(Column.Text, row.Cells, cell => Heading.Parse(cell.Text));

    private string OtherSpelling(int index) =>
        char.IsAsciiDigit(Column.Text[0]) ? CellRange.ColumnName(index) : (index + 1).ToString(CultureInfo.InvariantCulture);

    private string Hint(Sheet sheet, TableRow? headings)
    {
        var cells = headings?.Cells ?? [];
        string known = cells.Count == 0
            ? $"Its columns are A to {CellRange.ColumnName(Math.Max(sheet.Width - 1, 0))}."
            : $"It has {Wording.List(cells.Select(cell => $"{CellRange.ColumnName(cell.Column)} {Wording.Quote(cell.Text)}"))}.";
        return Wording.DidYouMean(Column.Text, cells.Select(cell => cell.Text)) ?? known;
    }
}
