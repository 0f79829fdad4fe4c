using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Nonius.Tables.Workbooks;

/// <summary>
/// What a workbook's number format adds to a number: a sign, a unit, a tolerance or a scale, but not its rounding
/// (ECMA-376 part 1, 18.8.30 and 18.8.31).
/// </summary>
internal sealed partial class NumberFormat
{
    private const int LongestCode = 255;

    private readonly Section[] sections;
    private readonly Section? ofText;

    private NumberFormat(string code)
    {
        List<List<string>> parts = [[]];
        foreach (string token in Token().Matches(code[..Math.Min(code.Length, LongestCode)]).Select(found => found.Value))
        {
            if (token == ";")
                parts.Add([]);
            else
                parts[^1].Add(Currency().Match(token) is { Success: true } sign ? AsLiteral(sign.Groups[1].Value) : token);
        }

        ofText = parts[^1].Contains("@") ? new(parts[^1]) : null;
        sections = [.. parts.Take(ofText is null ? 3 : Math.Clamp(parts.Count - 1, 1, 3)).Select(tokens => new Section(tokens))];
    }

    public static NumberFormat General { get; } = new("0");

    public static NumberFormat Percent { get; } = new("0%");

    public static NumberFormat Date { get; } = new("d");

    /// <summary>By a format's code, or else by its built-in id.</summary>
    public static NumberFormat Of(int id, string? code) => code is not null ? new(code) : id switch
    {
        9 or 10 => Percent,
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) or (>= 71 and <= 81) => Date,
        _ => General,
    };

    public ShownValue Show(double number, bool from1904 = false)
    {
        if (!double.IsFinite(number))
            return new("#NUM!", CellKind.Error);
        if (Array.Exists(sections, section => section.IsDate))
        {
            return number is >= 0 and < 2e6
                ? ShownValue.Of(DateTime.FromOADate(number + (from1904 ? 1462 : 0)))
                : ShownValue.NoDate;
        }

        int index = IndexFor(number);
        return sections[index].Show(number, writesSign: index == 1);
    }

    /// <summary>A number that is stored as text gains what the format's section for text sets around it.</summary>
    public ShownValue Show(string text) =>
        new(ofText is not null && CellText.IsNumeric(text) ? ofText.Before + text + ofText.After : text, CellKind.Text);

    // People put a unit where a currency goes, as in [$µm]. Money leaves the number as it is.
    private static string AsLiteral(string sign) => Heading.UnitNamed(sign) is null ? "\"\"" : $"\"{sign}\"";

    // With no conditions of their own, the sections are for positive numbers, negative ones and zero.
    private int IndexFor(double number) =>
        sections.Length == 1 || (sections[0].Holds(number) ?? (number > 0 || (number == 0 && sections.Length == 2))) ? 0
        : sections.Length == 2 || (sections[1].Holds(number) ?? number < 0) ? 1
        : 2;

    // Quoted or escaped text, padding, a colour or condition, an exponent, a word for any number, or one character.
    [GeneratedRegex("""
        "[^"]*"?|[\\_*].|\[[^\]]*\]|e[-+]|General|Standard|.
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Token();

    // [$€-407]: a sign, and perhaps the number of a language.
    [GeneratedRegex(@"^\[\$([^-\]]+)(-[^\]]*)?\]$")]
    private static partial Regex Currency();

    [GeneratedRegex(@"^([dmyhs]|\[[hms]+\])$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DateCode();

    [GeneratedRegex(@"^\[(<=|>=|<>|<|>|=) *(-?[0-9]*\.?[0-9]+)\]$")]
    private static partial Regex Condition();

    // Marks of a diameter, a radius, a count or money, which leave the number as it is.
    [GeneratedRegex(
        @"^([Øø⌀∅ΦфRx×σ\p{Sc}]|dia|pcs?|ea|st|stk|stück|шт|грн|руб|eur|usd|)\.?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Harmless();

    /// <summary>The part of a format that serves one range of numbers.</summary>
    private sealed class Section
    {
        private readonly Match? condition;
        private readonly int powerOfTen;
        private readonly bool splitsDigits;
        private readonly string sign = "", suffix = "";
        private readonly string? unread;

        public Section(List<string> tokens)
        {
            IsDate = tokens.Exists(DateCode().IsMatch);
            condition = tokens.Select(token => Condition().Match(token)).FirstOrDefault(found => found.Success);
            if (tokens.Contains("/"))
                tokens = tokens.ConvertAll(token => token is [>= '1' and <= '9'] ? "0" : token);
            int first = tokens.FindIndex(IsDigits), last = tokens.FindLastIndex(IsDigits);
            if (first < 0)
                return;

            // Each comma that follows the digits divides by 1000. One before a k or an M only shortens the number.
            int commas = tokens.Skip(last + 1).TakeWhile(token => token is "," or ".").Count(token => token == ",");
            (Before, After) = (Literal(tokens[..first]), Literal(tokens[(last + 1)..].SkipWhile(token => token is "," or ".")));
            string before = Before.Trim(' ', '('), after = After.Trim(' ');
            after = Before.Contains('(') ? after.TrimEnd(')', ' ') : after;
            if (commas > 0 && after is "k" or "K" or "M")
                (commas, after) = (0, "");
            powerOfTen = (2 * tokens.Count(token => token == "%")) - (3 * commas);

            string between = Literal(tokens[first..last].Where(token => !IsDigits(token) && token is not ("." or "," or "/")));
            splitsDigits = between.Trim(' ', '\'', '’') != "" || (before is [.., '.' or ','] && before.Any(char.IsAsciiDigit))
                || before is [.., >= '0' and <= '9'] && Before[^1] != ' ' || After is [>= '0' and <= '9', ..];

            before = before.Replace("+/-", "±", StringComparison.Ordinal).Replace("+-", "±", StringComparison.Ordinal);
            if (before is [.., '+' or '-' or '±'])
                (sign, before) = (before[^1..], before[..^1].Trim());
            if (Heading.UnitNamed(after) is { } unit && !Harmless().IsMatch(after) && !after.Any(char.IsAsciiDigit))
                (suffix, after) = (unit.IsPercent ? "%" : $" {unit}", "");
            else if (after.Any(char.IsAsciiDigit))
                (suffix, after) = ($" {after}", "");
            else if (after == "-")
                (sign, after) = ("-", "");

            string[] left = Array.FindAll([before, after], text => !Harmless().IsMatch(text));
            unread = left.Length == 0 ? null : string.Join(' ', left);
        }

        public bool IsDate { get; }

        public string Before { get; } = "";

        public string After { get; } = "";

        /// <summary>Null where it has no condition.</summary>
        public bool? Holds(double number)
        {
            if (condition is null)
                return null;

            int order = number.CompareTo(double.Parse(condition.Groups[2].Value, CultureInfo.InvariantCulture));
            return condition.Groups[1].Value.Contains(order < 0 ? '<' : order > 0 ? '>' : '=');
        }

        // A negative number stays negative though it be shown in red or in brackets: only ± takes its sign away.
        public ShownValue Show(double number, bool writesSign)
        {
            double scale = Math.Pow(10, Math.Abs(powerOfTen)), size = Math.Abs(powerOfTen < 0 ? number / scale : number * scale);
            if (splitsDigits || !double.IsFinite(size) || (number < 0 && writesSign && sign == "+"))
                return new(ShownValue.Digits(number), CellKind.Disguised);

            string shown = number < 0 && !(writesSign && sign == "±") ? "-" : number == 0 ? "" : sign;
            return new(shown + ShownValue.Digits(size) + suffix, CellKind.Number, unread);
        }

        private static bool IsDigits(string token) => token is "0" or "#" or "?" or "@" or ['e' or 'E', '+' or '-']
            || (token.Length > 2 && char.IsLetter(token[0]));

        private static string Literal(IEnumerable<string> tokens)
        {
            var text = new StringBuilder();
            foreach (string token in tokens.Where(token => token is not (['_' or '*' or '[', _, ..] or "." or ",")))
                text.Append(token is ['\\', _] ? token[1..] : token[0] == '"' ? token.Trim('"') : token);
            return text.Replace('\u00A0', ' ').Replace('\u202F', ' ').Replace('−', '-').Replace('–', '-').ToString();
        }
    }
}
