using System.Buffers;
using System.Text.RegularExpressions;

namespace Nonius.Tables;

[Flags]
internal enum DecimalMarks
{
    None = 0,
    Point = 1,
    Comma = 2,
}

/// <summary>What the text of a cell shows about it.</summary>
internal static partial class CellText
{
    private const int LongestValue = 100;

    private static readonly SearchValues<char> Signs = SearchValues.Create("+-−–±/.,Øø⌀∅ \u00A0");

    /// <summary>Trimmed, and without what keeps a spreadsheet from converting it: <c>'+0.1</c>, <c>="0.1"</c>.</summary>
    public static ReadOnlySpan<char> Unguarded(ReadOnlySpan<char> text) => Trim(text) switch
    {
        ['=', '"', .. var inner, '"'] when !inner.Contains('"') => Trim(inner),
        ['\'', '+' or '-' or '−' or '±' or '=' or '@' or '.' or (>= '0' and <= '9'), ..] and [_, .. var rest] => rest,
        var plain => plain,
    };

    /// <summary>Whether it could be a number or a toleranced size, rather than a name or a remark.</summary>
    public static bool IsNumeric(ReadOnlySpan<char> text)
    {
        int first = text.Length > LongestValue ? -1 : text.IndexOfAnyExcept(Signs);
        if (first < 0 || !char.IsAsciiDigit(text[first]))
            return false;

        int letters = 0;
        foreach (char c in text)
        {
            letters = char.IsLetter(c) ? letters + 1 : 0;
            if (letters > 4 || c is ';' or '\t' or '|')
                return letters > 4 && SpeltLength().IsMatch(text);
        }

        return true;
    }

    /// <summary>The decimal marks in a numeric cell that cannot be thousands separators.</summary>
    public static DecimalMarks MarksIn(ReadOnlySpan<char> text) => Survey(text).Sure;

    /// <summary>Whether a numeric cell holds a number such as 1.234, whose point could separate thousands.</summary>
    public static bool HasDoubtfulPoint(ReadOnlySpan<char> text) => Survey(text).Doubtful.HasFlag(DecimalMarks.Point);

    /// <summary>Likewise for 1,234.</summary>
    public static bool HasDoubtfulComma(ReadOnlySpan<char> text) => Survey(text).Doubtful.HasFlag(DecimalMarks.Comma);

    /// <summary>How many digits follow the decimal mark.</summary>
    public static int DecimalsIn(string text) =>
        text.SkipWhile(c => c is not ('.' or ',')).Skip(1).TakeWhile(char.IsAsciiDigit).Count();

    /// <summary>Tells the errors and dates that a spreadsheet wrote out as text from other text.</summary>
    public static CellKind KindOf(ReadOnlySpan<char> text) =>
        text.Length > 30 ? CellKind.Text
        : text[0] is '#' or 'E' && Error().IsMatch(text) ? CellKind.Error
        : text.ContainsAnyExcept(NumberCharacters) || text.Count('-') == 2 || text.Count('.') == 2
            ? Date().IsMatch(text) ? CellKind.Date : CellKind.Text
        : CellKind.Text;

    /// <summary><c># a remark</c>, but not <c>#REF!</c>, nor <c>#10 screw</c>, nor the heading <c>#</c>.</summary>
    public static bool StartsComment(ReadOnlySpan<char> text) =>
        text is ['#', not (>= '0' and <= '9'), ..] && !Error().IsMatch(text);

    private static SearchValues<char> NumberCharacters { get; } = SearchValues.Create("0123456789+-.,");

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) => text.Trim().Trim("\uFEFF\u200B\u200E\u200F").Trim();

    private static (DecimalMarks Sure, DecimalMarks Doubtful) Survey(ReadOnlySpan<char> text)
    {
        var (sure, doubtful) = (DecimalMarks.None, DecimalMarks.None);
        if (!text.ContainsAny('.', ',') || !IsNumeric(text))
            return (sure, doubtful);

        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            int mark = -1, points = 0, commas = 0;
            for (end = start; end < text.Length; end++)
            {
                bool isMark = text[end] is '.' or ',' && end + 1 < text.Length && char.IsAsciiDigit(text[end + 1])
                    && (end == 0 || text[end - 1] != '.');
                if (isMark)
                    (mark, points, commas) = text[end] == '.' ? (end, points + 1, commas) : (end, points, commas + 1);
                else if (!char.IsAsciiDigit(text[end]))
                    break;
            }

            if (mark < 0 || (text[mark] == '.' ? points : commas) > 1)
                continue;

            var which = text[mark] == '.' ? DecimalMarks.Point : DecimalMarks.Comma;
            bool hasExponent = text[end..] is ['e' or 'E', '+' or '-', ..];
            if (end - mark == 4 && mark - start is > 0 and <= 3 && text[start] != '0' && !hasExponent)
                doubtful |= which;
            else
                sure |= which;
        }

        return (sure, doubtful);
    }

    [GeneratedRegex(@"^(#(\p{Lu}[\p{Lu}/_]*0?[!?]|N/A|NV|Н/Д|#{2,})|Err:\d{3})$")]
    private static partial Regex Error();

    [GeneratedRegex("^[-+−]?[0-9.,]+ ?(inches|microns?|millimet(re|er)s?)$")]
    private static partial Regex SpeltLength();

    // 2024-05-01, 1/5/24, 01.05.2024, 1-May, 01. Mai, May-24. A size such as 10-1-2 or 10 -0.1 is none of them.
    [GeneratedRegex(
        @"^((\d{4}-\d\d-\d\d|\d\d?/\d\d?/(\d\d){1,2}|\d\d?\.\d\d?\.(\d\d){1,2})([ T]\d\d?:.*)?"
        + @"|\d\d?[-. ]+" + Month + @"([-. ]+\d{2,4})?|" + Month + @"[-. ]+\d\d)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Date();

    private const string Month = "(jan|feb|mar|mär|mrz|apr|ma[yi]|ju[nl]|aug|sep|o[ck]t|nov|de[cz]"
        + "|янв|фев|мар|апр|май|ию[нл]|авг|сен|окт|ноя|дек|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру)";
}
