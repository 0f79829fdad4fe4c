namespace Nonius.Diagnostics;

/// <summary>The pieces that messages are made of.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;
    private const int LongestList = 12;

    /// <summary>The user's text in quotes, clipped so that a huge value does not flood the message.</summary>
    public static string Quote(string text) => $"'{Clip(text)}'";

    /// <summary>A description to follow a name, in brackets; nothing if it is empty.</summary>
    public static string Aside(string text) => text.Length == 0 ? "" : $" ({Clip(text, 100)})";

    /// <summary>The start of a long text, never ending in half a character.</summary>
    public static string Clip(string text, int length = LongestQuote) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "…";

    /// <summary>"1 input", "2 inputs".</summary>
    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"a, b and c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        List<string> all = [.. items];
        if (all.Count > LongestList)
            all = [.. all.Take(LongestList - 1), $"{all.Count - LongestList + 1} more"];
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>"Did you mean 'x'?", or null where the word is no slip for a known one.</summary>
    public static string? DidYouMean(string typed, IEnumerable<string> known) =>
        Spelling.SlipsFor(typed, known) is [_, ..] meant ? $"Did you mean {List(meant.Select(Quote), "or")}?" : null;

    /// <summary>The nearest known word, or else all of them.</summary>
    public static string Suggest(string typed, IReadOnlyCollection<string> known) =>
        DidYouMean(typed, known) ?? $"Use {List(known, "or")}.";
}
