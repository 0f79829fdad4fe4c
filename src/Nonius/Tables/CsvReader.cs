using System.Text.RegularExpressions;
using Nonius.Diagnostics;

namespace Nonius.Tables;

/// <summary>Reads text whose cells are separated by commas, semicolons, tabs, bars or spaces (RFC 4180, and looser).</summary>
internal sealed partial class CsvReader(TableFile file, ArraySegment<char> source, char separator, bool isTrial = false)
{
    private readonly char[] text = source.Array!;
    private readonly int end = source.Offset + source.Count;
    private int position = source.Offset;
    private int headingWidth;
    private bool followsGap;

    private SpacedColumns? Spaced { get; init; }

    /// <summary>Adds the text to the file as its sheet. Gives a doubt where spaces may part either columns or digits.</summary>
    public static Problem? Read(TableFile file, ArraySegment<char> text)
    {
        var start = text.AsSpan(0, Math.Min(text.Count, 200)).TrimStart().ToString();
        if (Markup().IsMatch(start))
            throw file.Refuse("it is HTML or XML, not a table.", "Open it in a spreadsheet program, and save it as .xlsx.");

        var declared = Declaration().Match(text.AsSpan(0, Math.Min(text.Count, 200)).ToString());
        string sample = Separators.Sample(text);
        var spaced = declared.Success ? null : SpacedColumns.In(sample);
        char separator = declared.Success ? declared.Groups[1].Value[0]
            : spaced is { AreThousands: false } ? ' '
            : Separators.Detect(file, sample);
        var reader = new CsvReader(file, text[declared.Length..], separator) { Spaced = separator == ' ' ? spaced : null };
        var store = reader.Read();

        // A spreadsheet writes semicolons, or leaves a comma unquoted, only where the comma marks decimals.
        if (separator is ';' or ' ' or Separators.None)
            store.PreferComma();
        file.Add("", isHidden: false, store, []);
        return spaced is not { AreThousands: true, IsSure: false } ? null : Problem.Doubt(
            DoubtKind.Layout,
            $"The spaces in '{file.Path}' were taken to group the digits of one number, but they may part columns.",
            "Part the columns with commas, or write the numbers without spaces.");
    }

    /// <summary>Splits the text, unescaping quoted cells in place.</summary>
    public CellStore Read()
    {
        int lines = source.AsSpan().Count('\n') + 1;
        var store = new CellStore(text, lines, Math.Min(lines + source.AsSpan().Count(separator), (source.Count / 2) + 1));
        for (int number = 1; position < end; number++)
        {
            file.CheckRows(number);
            int start = position, width = 0;
            bool isComment = text[position] == '#', hasQuotes = false;
            if (number <= Spaced?.TitleLines)
            {
                ReadTitle(store, number);
                continue;
            }

            do
            {
                if (width == TableFile.MostColumns)
                    throw file.Refuse($"row {number} is over the limit of 16,384 columns.", "Put the values in rows.");
                if (ReadQuoted(store, number, width, isComment))
                    hasQuotes = true;
                else
                    ReadPlain(store, width);
                width++;
            }
            while (position++ < end && text[position - 1] != '\n');

            var line = text.AsSpan(start, position - 1 - start);
            store.EndRow(number, isSplit: separator == ',' && IsSplit(store, width, hasQuotes ? [] : line));
        }

        return store;
    }

    // Over columns that spaces part, a heading or a title may itself hold spaces.
    private void ReadTitle(CellStore store, int number)
    {
        int length = text.AsSpan(position..end).IndexOf('\n');
        foreach (var (column, (start, size)) in Spaced!.Headings(new string(text, position, length)).Index())
            store.Add(column, position + start, size);
        store.EndRow(number);
        position += length + 1;
    }

    private void ReadPlain(CellStore store, int column)
    {
        // Where spaces separate, a run of them is one separator, and the # of a comment belongs to its first word.
        int from = position;
        while (separator == ' ' && from < end && (text[from] == ' ' || (text[from] == '#' && column == 0)))
            from++;

        int stop = text.AsSpan(from..end).IndexOfAny(separator, '\n') is >= 0 and var found ? from + found : end;
        store.Add(column, position, stop - position);
        position = stop;
    }

    // False, without moving, where the cell is not wholly in quotes: 2" pipe, "A" side.
    private bool ReadQuoted(CellStore store, int number, int column, bool isComment)
    {
        int open = SkipPadding(position);
        open += text.AsSpan(open..end) is ['=', '"', ..] ? 1 : 0;
        if (open == end || text[open] != '"')
            return false;

        int close = open + 1;
        bool endsWithLine = isComment && IsProse(store);
        while (close < end && !(endsWithLine && text[close] == '\n') && (text[close] != '"' || IsDoubled(close)))
            close += text[close] == '"' ? 2 : 1;

        bool isClosed = close < end && text[close] == '"';
        int next = isClosed ? SkipPadding(close + 1) : close;
        if (!isClosed || (next < end && text[next] != separator && text[next] != '\n'))
        {
            bool isHarmless = isTrial || isComment || (isClosed && !text.AsSpan(open..close).Contains('\n'));
            return isHarmless ? false : throw file.Refuse(
                $"the quote that opens cell {CellRange.ColumnName(column)}{number} is not closed.",
                "Close it, and double any quote inside the cell.");
        }

        int length = 0;
        for (int i = open + 1; i < close; i += text[i] == '"' ? 2 : 1)
            text[open + length++] = text[i];
        store.Add(column, open, length);
        position = next;
        return true;
    }

    // A stray quote in a remark must not swallow the rows below. But "#10 washer" or a heading "#" starts a row like any other.
    private static bool IsProse(CellStore store)
    {
        foreach (var cell in store.OpenRow)
        {
            if (CellText.IsNumeric(store.Text(cell)))
                return false;
        }

        return store.OpenRow is [var first, ..] && store.Text(first) is ['#', ' ' or '#', ..];
    }

    // Sample, 1, 2, 3 are headings.
    private static bool IsNumbering(CellStore store, ReadOnlySpan<StoredCell> cells) =>
        cells is [var label, var one, var two, var three, ..] && store.Text(one) is "1" && store.Text(two) is "2"
        && store.Text(three) is "3" && !CellText.IsNumeric(store.Text(label));

    private bool IsDoubled(int quote) => quote + 1 < end && text[quote + 1] == '"';

    private int SkipPadding(int at)
    {
        while (at < end && text[at] is ' ' or '\t' && text[at] != separator)
            at++;
        return at;
    }

    // Whether the row is wider than the headings above it, and two of its cells could be the halves of one number.
    private bool IsSplit(CellStore store, int width, ReadOnlySpan<char> unquotedLine)
    {
        var cells = store.OpenRow;
        bool hasNumber = false;
        for (int i = cells.Length - 1; i >= 0 && !hasNumber; i--)
            hasNumber = CellText.IsNumeric(store.Text(cells[i]));

        hasNumber = hasNumber && !IsNumbering(store, cells);
        if (!hasNumber && !cells.IsEmpty)
            headingWidth = followsGap && cells.Length > 1 ? width : Math.Max(headingWidth, width);
        followsGap = cells.IsEmpty;
        if (!hasNumber || headingWidth == 0 || width <= headingWidth)
            return false;

        bool onlyEndsInCommas = cells[^1].Column < headingWidth && store.Marks == DecimalMarks.Point;
        for (int i = 1; i < cells.Length && !onlyEndsInCommas; i++)
        {
            bool touch = unquotedLine.IsEmpty || cells[i].Start == cells[i - 1].Start + cells[i - 1].Length + 1;
            if (touch && WholePart().IsMatch(store.Text(cells[i - 1])) && Decimals().IsMatch(store.Text(cells[i])))
                return true;
        }

        return false;
    }

    [GeneratedRegex("^\"?sep=([^\n\"])\"?[,;\t ]*(\n|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^<(\?xml|!doctype|html|table)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Markup();

    [GeneratedRegex(@"(^|[-−+±/ Ø⌀])[0-9]+$", RegexOptions.RightToLeft)]
    private static partial Regex WholePart();

    [GeneratedRegex(@"^[0-9]+($|[^.0-9])")]
    private static partial Regex Decimals();
}
