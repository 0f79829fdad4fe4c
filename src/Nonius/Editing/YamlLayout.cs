using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Stacks;
using Nonius.Yaml;

namespace Nonius.Editing;

/// <summary>Where the parts of a YAML text start and end, and how new ones are spelt.</summary>
internal static partial class YamlLayout
{
    public static bool IsInBrackets(Node node) => node switch
    {
        Mapping mapping => mapping.Entries is not [var (first, _), ..] || first.Place != mapping.Place,
        Sequence => node.Place.Text.Text[node.Place.Start] == '[',
        _ => false,
    };

    /// <summary>What is written after a key's colon. For an alias that is the alias, not what it stands for.</summary>
    public static (int Start, int End) SpanOf(Excerpt key, Node value)
    {
        var colon = Colon().Match(key.Place.Text.Text, key.Place.Start + key.Place.Length);
        int after = colon.Success ? colon.Index + colon.Length : key.Place.Start + key.Place.Length;
        if (colon.Groups[1] is { Success: true } alias)
            return (alias.Index, after);

        // A blank value has its key's place, though it may be spelt out.
        if (value.IsBlank && SpeltBlank().Match(key.Place.Text.Text, after) is { Success: true } blank)
            return (blank.Groups[1].Index, after + blank.Length);
        return value.Place.Start < after ? (after, after) : (value.Place.Start, EndOf(value));
    }

    /// <summary>
    /// The whole lines of an entry, with its comments: those directly above it, and those set in under it. A comment above it
    /// that is set in further belongs to the entry before.
    /// </summary>
    public static (int Start, int End) LinesOf(Excerpt key, Node value)
    {
        string text = key.Place.Text.Text;
        int indent = key.Place.Column - 1;
        int start = key.Place.Start - indent, end = NextLine(SpanOf(key, value).End);
        while (start > 0 && CommentIndent(LineBefore(start)) <= indent)
            start = LineBefore(start);
        while (CommentIndent(end) > indent)
            end = NextLine(end);
        return (start, end);

        int LineBefore(int line) => text.AsSpan(0, line - 1).LastIndexOf('\n') + 1;

        int NextLine(int at) => text.IndexOf('\n', at) is >= 0 and var found ? found + 1 : text.Length;

        // Null where the line is no comment.
        int? CommentIndent(int line)
        {
            int spaces = text.AsSpan(line).IndexOfAnyExcept(' ');
            return spaces >= 0 && text[line + spaces] == '#' ? spaces : null;
        }
    }

    public static int EndOf(Node node)
    {
        string text = node.Place.Text.Text;
        int end = node.Place.Start + text.AsSpan(node.Place.Start, node.Place.Length).TrimEnd().Length;
        var ends = (node as Mapping)?.Entries.Select(entry => SpanOf(entry.Key, entry.Value).End)
            ?? (node as Sequence)?.Items.Select(EndOf) ?? [];
        end = ends.Append(end).Max();
        return IsInBrackets(node) ? end + Closer().Match(text, end).Length : end;
    }

    /// <summary>Keys and values as lines, each after a line break.</summary>
    public static string Lines(JsonObject entries, int indent) => string.Concat(entries.Select(entry =>
        $"\n{new string(' ', indent)}{Spell(entry.Key, false)}:" + entry.Value switch
        {
            JsonObject inner => Lines(inner, indent + 2),
            JsonArray list => string.Concat(list.Select(item => $"\n{new string(' ', indent + 2)}- {Spell(item!, false)}")),
            _ => $" {Spell(entry.Value!, false)}",
        }));

    public static string OnOneLine(JsonObject entries) =>
        string.Join(", ", entries.Select(entry => $"{Spell(entry.Key, true)}: {Spell(entry.Value!, true)}"));

    public static string Spell(JsonNode value, bool isInBrackets)
    {
        if (value is JsonObject entries)
            return $"{{{OnOneLine(entries)}}}";
        if (value is JsonArray list)
            return $"[{string.Join(", ", list.Select(item => Spell(item!, isInBrackets: true)))}]";

        string text = (string)value!;
        bool isPlain = Plain().IsMatch(text) && !(isInBrackets && text.AsSpan().ContainsAny(",[]"))
            && !text.Equals("null", StringComparison.OrdinalIgnoreCase);
        return isPlain ? text : StackWriter.Quoted(text);
    }

    [GeneratedRegex(@"\G[ \t]*:(?:[ \t]*(\*[^\s,\]}]+))?")]
    private static partial Regex Colon();

    [GeneratedRegex(@"\G[ \t]*(""""|''|~|null\b|Null\b|NULL\b)")]
    private static partial Regex SpeltBlank();

    [GeneratedRegex(@"\G(?>[\s,]|#.*)*[\]}]")]
    private static partial Regex Closer();

    [GeneratedRegex(@"\A-?[\p{L}\d_][\p{L}\d_ .,±+*/^=%°()\[\]-]*(?<! )\z")]
    private static partial Regex Plain();
}
