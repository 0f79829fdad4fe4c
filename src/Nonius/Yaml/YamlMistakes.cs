using System.Text.RegularExpressions;
using Nonius.Diagnostics;

namespace Nonius.Yaml;

/// <summary>Puts the YAML parser's complaints in the terms of what was typed.</summary>
internal static partial class YamlMistakes
{
    private const int LongestLineExamined = 10_000;

    public static InputException Explain(SourceText source, int start, int end, string complaint)
    {
        // The parser may blame a tab on the start of the file.
        if (complaint.Contains(" tab ", StringComparison.Ordinal) && IndentingTab().Match(source.Text) is { Success: true } tab)
            start = end = tab.Index + tab.Length - 1;

        bool isUnclosed = complaint.Contains("quoted", StringComparison.Ordinal);
        var (first, last) = (YamlText.LineAt(source, start), YamlText.LineAt(source, end));

        // The parser often stumbles only on the line after the slip.
        var known = new[] { last, first, YamlText.LineAbove(last), YamlText.LineAbove(first) }
            .Select(line => line is { Text.Length: < LongestLineExamined } ? Recognise(line) : null)
            .FirstOrDefault(problem => problem is not null) ?? (isUnclosed ? null : Indentation.SlipAround(last));
        return new InputException([known ?? new Problem(
            $"This is not valid YAML. {Wording.Clip(complaint, 200)}".TrimEnd(),
            new Place(source, Math.Min(isUnclosed ? start : Math.Max(start, end), source.Text.AsSpan().TrimEnd().Length - 1), 1),
            "Check that keys of one level line up, that each has ': ' after it, and that brackets and quotes are closed.")]);
    }

    /// <summary>The problem of text that starts like "key:value", which YAML takes for one word.</summary>
    public static Problem? Unspaced(Excerpt text) => UnspacedKey().Match(text.Text) is { Success: true } key
        ? key.Value[^1] == ':'
            ? new("YAML needs a space after this colon.", text.At(key.Length - 1, 1), $"Write {Wording.Quote(key.Value + " ")}.")
            : new("This is a full-width colon, which YAML takes for a letter.", text.At(key.Length - 1, 1), "Type ': ' instead.")
        : null;

    public static Problem CutByComment(Place hash) =>
        new("YAML takes ' #' for the start of a comment, which cuts this short.", hash, "Put the text in straight quotes.");

    public static Problem NeedsQuotes(Excerpt value) =>
        new($"YAML gives a leading '{value.Text[0]}' a meaning of its own.", value.Place, InQuotes(value.Text));

    private static string InQuotes(string value) =>
        value is [var first, ..] && YamlText.OpensCurlyQuote(first) ? "Curly quotes do not count; use straight ones."
        : value.Length > 60 || value.Contains('"', StringComparison.Ordinal) ? "Put it in quotes."
        : $"Put it in quotes: \"{value}\".";

    private static Problem? Recognise(Excerpt line)
    {
        string text = line.Text;
        if (text is ['\t', ..])
            return new("YAML does not allow a tab in the indentation.", line.At(0, 1), "Indent with spaces.");
        if (Unspaced(line) is { } unspaced)
            return unspaced;

        int hash = text.IndexOf(" #", StringComparison.Ordinal);
        if (text is ['#' or '"' or '\'', ..] || Colon().Match(text) is not { Success: true } colon)
            return null;
        if (hash >= 0 && hash < colon.Index)
            return CutByComment(line.At(hash + 1, 1));

        int from = colon.Index + colon.Length;
        var value = line.Slice(from, text[from..(hash < 0 ? text.Length : Math.Max(from, hash))].TrimEnd().Length);
        return value.Text switch
        {
            ">-" or ">+" or "|-" or "|+" => null,
            ['>' or '|', _, ..] or ['-', ' ', ..] or ['%' or '@' or '`' or ',', ..] or ['*', ' ', ..] => NeedsQuotes(value),
            ['[', ..] when NameThenOperator().IsMatch(value.Text) => NeedsQuotes(value),
            ['"', .., '”' or '“'] or ['\'', .., '’'] =>
                new("A curly quote does not close a straight one.", value.At(value.Text.Length - 1, 1), "Use straight quotes."),
            ['{', ..] when SignInBraces().Match(value.Text) is { Success: true } sign => new(
                $"YAML gives a leading '{sign.Value}' a meaning of its own.",
                value.At(sign.Index, 1),
                "Put that value in quotes, as in \">= 0\"."),
            ['{', ..] when hash > 0 && !value.Text.Contains('}', StringComparison.Ordinal) && text[^1] == '}' =>
                CutByComment(line.At(hash + 1, 1)),
            [not ('{' or '[' or '"' or '\'' or '&'), ..] when Colon().IsMatch(value.Text) =>
                new("YAML takes this second ': ' for another key.", value.Place, InQuotes(value.Text)),
            _ => null,
        };
    }

    [GeneratedRegex(@"^[\p{L}_][\w -]{0,100}(?::(?=[^\s/\\])|[：﹕∶])")]
    private static partial Regex UnspacedKey();

    [GeneratedRegex(@"^ *\t(?=[ \t]*[^\s#])", RegexOptions.Multiline)]
    private static partial Regex IndentingTab();

    [GeneratedRegex(@":(?:[ \t]+|$)")]
    private static partial Regex Colon();

    [GeneratedRegex(@"^\[[^\[\]]*\]\s*[^\s,\]}]")]
    private static partial Regex NameThenOperator();

    [GeneratedRegex(@"(?<=:\s+)(?:>|-(?= ))")]
    private static partial Regex SignInBraces();
}
