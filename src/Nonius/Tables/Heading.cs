using System.Text;
using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Quantities;

namespace Nonius.Tables;

/// <summary>A column's heading as words and a unit, so that <c>nominal_mm</c> and <c>Nominal (mm)</c> are the same.</summary>
internal sealed partial class Heading
{
    private const int Longest = 200;

    private readonly string written;

    private Heading(string written, List<string[]> phrases, Unit? unit)
    {
        this.written = written;
        Words = [.. phrases.SelectMany(words => words)];
        Phrases = [.. phrases.Select(Join)];
        Unit = unit;
    }

    /// <summary>
    /// In lower case, without the unit and punctuation, and with ß as ss and ё as е. Signs are words: <c>+tol</c> is "plus",
    /// "tol"; <c>Tol -</c> is "tol", "minus"; <c>+/-</c> is "±". A cell that holds only a unit has none.
    /// </summary>
    public IReadOnlyList<string> Words { get; }

    /// <summary>The words joined by spaces.</summary>
    public string Key => Join(Words);

    /// <summary>The parts between slashes, brackets and line breaks: "nennmass" and "nominal" for Nennmaß / Nominal.</summary>
    public IReadOnlyList<string> Phrases { get; }

    /// <summary>Null where the heading names none.</summary>
    public Unit? Unit { get; }

    public static Heading Parse(string text)
    {
        Unit? unit = null;
        string written = text;
        text = Composed(text[..Math.Min(text.Length, Longest)]).Replace('（', '(').Replace('）', ')');
        text = text.Trim().TrimStart('#').TrimEnd(':', '*').Trim();
        text = PlusMinus().Replace(text, "±");
        bool isOfTime = Time().IsMatch(text);
        text = Bracketed().Replace(text, found => Take(found.Groups[2].Value, found.Value[0] == '[', isSetOff: true)
            ? " " + found.Groups[1].Value + " "
            : found.Value);
        text = AfterComma().Replace(text, found => Take(found.Groups[1].Value, false, isSetOff: true) ? "" : found.Value);
        text = WordBoundary().Replace(text, found => EndsInUnit(text, found.Index) ? "" : " ");
        text = Suffix().Replace(text, found =>
            !IsSymbol(found) && Take(found.Groups[1].Value, false, found.Value[0] == '_') ? "" : found.Value);

        text = Minus().Replace(text.ToLowerInvariant(), " minus ").Replace("+", " plus ").Replace("ß", "ss").Replace('ё', 'е');
        var phrases = text.Split(['/', '\\', '|', '\n', '(', ')', '[', ']'])
            .Select(phrase => Word().Matches(phrase).Select(word => word.Value).ToArray());
        return new Heading(written, [.. phrases.Where(words => words.Length > 0)], unit);

        // A second, different unit stays among the words, so that it is not lost unseen.
        bool Take(string spelling, bool isSure, bool isSetOff)
        {
            spelling = spelling.Trim().TrimEnd('.');
            bool isWord = spelling.Equals("min", StringComparison.OrdinalIgnoreCase)
                ? !isOfTime
                : !isSure && spelling is [var letter] && char.IsLetter(letter) && !(isSetOff && "mNsgKVΩΩмНсг".Contains(letter));
            if (isWord || FindUnit(spelling) is not { } found)
                return false;

            unit ??= found;
            return found.Dimension == unit.Dimension && found.Scale == unit.Scale;
        }
    }

    /// <summary>The unit of a cell that holds nothing else, perhaps in brackets; otherwise null.</summary>
    public static Unit? UnitNamed(string text) =>
        text.Length is > 0 and < 30 && Parse($"[{text.Trim('(', ')', '[', ']', '#', ' ')}]") is { Words: [] } heading
            ? heading.Unit
            : null;

    /// <summary>
    /// Those of the headings that answer to a name. The closest kind of match wins, so that "bore" is not also "bore (rough)",
    /// nor "d" also "D".
    /// </summary>
    public static List<T> Answering<T>(string name, IReadOnlyList<T> headings, Func<T, Heading> headingOf)
    {
        // A name such as C2 is all unit when it stands alone, but not before the unit of its column.
        string key = Parse(name).Key is [_, ..] words ? words : name.ToLowerInvariant();
        Func<Heading, bool>[] matches =
        [
            heading => heading.written == name,
            heading => heading.written.Equals(name, StringComparison.OrdinalIgnoreCase),
            heading => key != "" && heading.Key == key,
            heading => heading.Phrases.Contains(key),
        ];
        return matches.Select(match => headings.Where(each => match(headingOf(each))).ToList())
            .FirstOrDefault(found => found.Count > 0) ?? [];
    }

    /// <summary>Whether the whole heading, or one of its phrases, has the words of one of the names.</summary>
    public bool Is(params IEnumerable<string> names) =>
        names.Select(name => Parse(name).Key).Any(key => key == Key || Phrases.Contains(key));

    public override string ToString() => Unit is null ? Key : $"{Key} [{Unit}]";

    private static string Join(IEnumerable<string> words) => string.Join(' ', words);

    private static string Composed(string text) => Ascii.IsValid(text)
        ? text
        : string.Concat(text.Where(c => !char.IsSurrogate(c) && c < '\uFDD0')).Normalize();

    // Nothing marks these as units, and they are far likelier the symbols of a mean diameter, a force or a pressure.
    private static bool IsSymbol(Match suffix) => Symbol().IsMatch(suffix.Value);

    // The capital in "MPa" or "kN" starts no word.
    private static bool EndsInUnit(string text, int capital) =>
        Suffix().Match(text).Groups[1] is { Success: true } last && capital > last.Index && FindUnit(last.Value) is not null;

    // Headings in capitals have MM and INCH, but NM could be either of two units.
    private static Unit? FindUnit(string spelling)
    {
        if (spelling is "\"" or "”")
            return Unit.Named("in");

        string lower = spelling.Replace('Μ', 'µ').ToLowerInvariant();
        bool mayBeCapitals = lower.Length > 1 && lower != "nm";
        return Read(spelling) ?? (mayBeCapitals && Read(lower) is { } unit && (unit.NamesALength || unit.IsAngle) ? unit : null);

        static Unit? Read(string spelling)
        {
            try
            {
                var text = new Scanner(Excerpt.Of(spelling));
                return UnitParser.TryRead(text) is { } unit && text.AtEnd && !spelling.Contains(' ') ? unit : null;
            }
            catch (InputException)
            {
                return null;
            }
        }
    }

    [GeneratedRegex(@"\+ ?/? ?[-−–]|[-−–] ?/ ?\+")]
    private static partial Regex PlusMinus();

    [GeneratedRegex("time|duration|zeit|dauer|час|врем", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Time();

    // (mm), [± µm], (in mm).
    [GeneratedRegex(@"[(\[] *([-−+±]?) *(?:(?:in|IN|в) +)?((?:[^()\[\]]|\([^()]*\))+)[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@",\s*([^,\s]+)(?=$|\s+[/|]|\n)")]
    private static partial Regex AfterComma();

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll}{2})")]
    private static partial Regex WordBoundary();

    // nominal_mm, Maß in mm, d/mm, Tol%, mm.
    [GeneratedRegex(@"(?:^|\s(?:in|IN|в)\s+|[\s_/.]|(?<=\p{L})-|(?=[%°]))([^\s_/.]+\.?|[^\s_/.]+/[^\s_/.]+)$")]
    private static partial Regex Suffix();

    // F2, Force F2, force_F2, m2, dm, Diameter DM. But area_m2 and length_dm have units.
    [GeneratedRegex(@"^([\s_/.-]?[^\P{L}m]|\s?m)[0-9]$|^\s?([dD][mM]|pm|pA|pF|pC)$")]
    private static partial Regex Symbol();

    // A hyphen that joins two words is no sign.
    [GeneratedRegex(@"(?<![\p{L}\d] ?)[-−–]|[-−–](?! ?[\p{L}\d])|(?<= )[-−–](?=\p{L})")]
    private static partial Regex Minus();

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}]+|[±%⌀№]")]
    private static partial Regex Word();
}
