using System.Globalization;

namespace Nonius.Tables;

/// <summary>A block of cells, ends included. Rows count from 1 and columns from 0.</summary>
internal readonly record struct CellRange(int Top, int Left, int Bottom, int Right)
{
    /// <summary>A, B, ..., Z, AA, ...</summary>
    public static string ColumnName(int column) =>
        (column < 26 ? "" : ColumnName((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <summary>"B4".</summary>
    public static string Address(int row, int column) => ColumnName(column) + row.ToString(CultureInfo.InvariantCulture);

    /// <summary>Reads <c>B4</c> or <c>B4:C6</c>.</summary>
    /// <exception cref="FormatException">It is neither.</exception>
    public static CellRange Parse(ReadOnlySpan<char> text)
    {
        int colon = text.IndexOf(':');
        var (top, left) = ParseCell(colon < 0 ? text : text[..colon]);
        var (bottom, right) = colon < 0 ? (top, left) : ParseCell(text[(colon + 1)..]);
        return new(top, left, bottom, right);
    }

    private static (int Row, int Column) ParseCell(ReadOnlySpan<char> text)
    {
        int letters = text.IndexOfAnyExceptInRange('A', 'Z'), column = 0;
        if (letters is < 1 or > 3)
            throw new FormatException();

        foreach (char letter in text[..letters])
            column = (26 * column) + letter - 'A' + 1;
        return (int.Parse(text[letters..], NumberStyles.None, CultureInfo.InvariantCulture), column - 1);
    }
}
