using System.Text.RegularExpressions;
using Nonius.Diagnostics;

namespace Nonius.Yaml;

/// <summary>Finds the line that lacks its colon or its indentation. The parser often stumbles only on the next.</summary>
internal static partial class Indentation
{
    /// <summary>The slip in the line at which the parser stopped, or in the one above; null if none is plain.</summary>
    public static Problem? SlipAround(Excerpt line)
    {
        if (YamlText.LineAbove(line) is not { } above || IsInsideBrackets(above))
            return null;

        if (LacksColon(above))
            return MissingColon(above);
        if (LacksColon(line))
            return MissingColon(line);
        if (KeyOf(line) is not { } key || above.Place.Column == line.Place.Column)
            return null;

        if (IsOutOfLine(above, line))
        {
            return new(
                "This key is not indented like the others of its level.",
                KeyOf(above),
                $"Line it up with the key on line {line.Place.Line}.");
        }

        if (line.Place.Column < above.Place.Column)
            return new("This key lines up with none above it.", key, "Indent it exactly as the other keys of its level.");

        return OpensBlock(above) ? null : new(
            $"This key is indented under line {above.Place.Line}, which already has a value.",
            key,
            "Line it up with the key above. If it belongs to that key, move the value to a line of its own, "
                + "after 'value:' or 'formula:'.");
    }

    private static Place? KeyOf(Excerpt line) => Key().Match(line.Text) is { Success: true } key ? line.At(0, key.Length) : null;

    private static bool OpensBlock(Excerpt line) => line.Text.Split(" #")[0].TrimEnd().EndsWith(':');

    private static bool IsInsideBrackets(Excerpt line) => line.Text[^1] is ',' or '{' or '['
        || line.Text.Count('{') != line.Text.Count('}') || line.Text.Count('[') != line.Text.Count(']');

    // A line with no colon is sound where it goes on with the text of a key above it.
    private static bool LacksColon(Excerpt line)
    {
        if (!Word().IsMatch(line.Text) || line.Text.Split(" #")[0].Contains(':', StringComparison.Ordinal))
            return false;

        var above = YamlText.LineAbove(line);
        return above is null || OpensBlock(above) || (KeyOf(above) is not null && above.Place.Column >= line.Place.Column)
            || line.Place.Column == 1;
    }

    private static Problem MissingColon(Excerpt line)
    {
        var name = Word().Match(line.Text);
        string mended = $"{name.Value}: {line.Text[name.Length..].TrimStart(' ', '=')}".TrimEnd();
        return new("This line has no colon after its name.", line.At(0, name.Length), $"Write {Wording.Quote(mended)}.");
    }

    // The suspect has a value, so nothing can stand under it. It is the odd one out if its neighbours agree with each other.
    private static bool IsOutOfLine(Excerpt suspect, Excerpt next)
    {
        if (KeyOf(suspect) is null || OpensBlock(suspect) || YamlText.LineAbove(suspect) is not { } previous)
            return false;
        if (!OpensBlock(previous))
            return previous.Place.Column == next.Place.Column;

        bool isUnderNothing = suspect.Place.Column <= previous.Place.Column;
        bool isOneSpaceOut = Math.Abs(suspect.Place.Column - next.Place.Column) == 1 && IsLevelWithNext(next);
        return next.Place.Column > previous.Place.Column && (isUnderNothing || isOneSpaceOut);
    }

    private static bool IsLevelWithNext(Excerpt line)
    {
        var source = line.Place.Text;
        int end = source.Text.IndexOf('\n', line.Place.Start);
        return end >= 0 && YamlText.LineAt(source, end + 1) is { Text.Length: > 0 } below
            && below.Place.Column == line.Place.Column;
    }

    [GeneratedRegex(@"^[\p{L}_][\w -]{0,100}(?=:(?:\s|$))")]
    private static partial Regex Key();

    [GeneratedRegex(@"^[\p{L}_][\w-]{0,100}")]
    private static partial Regex Word();
}
