using System.Text.RegularExpressions;
using Nonius.Diagnostics;

namespace Nonius.Yaml;

/// <summary>Undoes what word processors and web pages do to text, so that it reads as it looks.</summary>
internal static partial class YamlText
{
    /// <summary>Without invisible characters or Markdown fences, and with plain spaces and line ends.</summary>
    public static SourceText Plain(SourceText source)
    {
        string plain = OddLineEnd().Replace(OddSpace().Replace(Invisible().Replace(source.Text, ""), " "), "\n");
        plain = Fence().Replace(plain, "");
        return plain == source.Text ? source : new SourceText(source.Name, plain, source.IsFile);
    }

    public static bool OpensCurlyQuote(char c) => c is '“' or '”' or '„' or '«' or '‘' or '’' or '‚';

    /// <summary>What stands between curly quotes; any other text as it is.</summary>
    public static Excerpt Unquoted(Excerpt plain)
    {
        string text = plain.Text;
        if (text.Length < 2 || !OpensCurlyQuote(text[0]))
            return plain;

        string closers = text[0] is '‘' or '’' or '‚' ? "’‘'" : "”“»\"";
        return text.AsSpan(1).IndexOfAny(closers) == text.Length - 2 ? plain.Slice(1, text.Length - 2) : plain;
    }

    /// <summary>The line that holds an offset, without its indentation and its end.</summary>
    public static Excerpt LineAt(SourceText source, int offset)
    {
        var text = source.Text.AsSpan();
        int start = source.LineAt(Math.Clamp(offset, 0, text.Length)).Start;
        var line = text[start..].IndexOf('\n') is >= 0 and var length ? text.Slice(start, length) : text[start..];
        var words = line.TrimStart(' ');
        return new Excerpt(
            words.TrimEnd().ToString(), new Place(source, start + line.Length - words.Length, words.TrimEnd().Length));
    }

    /// <summary>The nearest line above that is neither blank nor a comment.</summary>
    public static Excerpt? LineAbove(Excerpt line)
    {
        const int MostSkipped = 100;
        var source = line.Place.Text;
        for (int tries = 0; tries < MostSkipped && line.Place.Line > 1; tries++)
        {
            line = LineAt(source, source.LineAt(line.Place.Start).Start - 1);
            if (line.Text is [not '#', ..])
                return line;
        }

        return null;
    }

    [GeneratedRegex(@"^```\w* *(?=\r?$)", RegexOptions.Multiline)]
    private static partial Regex Fence();

    // The joiners belong inside the words of some scripts and of emoji, so they go only beside ASCII.
    [GeneratedRegex(@"[\uFEFF\u200B-\u200F\u2060\u202A-\u202C](?:(?<![\u200C\u200D])|(?<![^\x00-\x7F].)|(?![^\x00-\x7F]))")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"[\u00A0\u2000-\u200A\u202F\u205F\u3000]")]
    private static partial Regex OddSpace();

    [GeneratedRegex(@"[\r\u0085\u2028\u2029](?<!\r(?=\n))")]
    private static partial Regex OddLineEnd();
}
