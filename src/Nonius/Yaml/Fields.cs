using Nonius.Diagnostics;
using Nonius.Quantities;

namespace Nonius.Yaml;

/// <summary>A mapping whose keys are known. Each problem is noted, and reading goes on.</summary>
internal sealed class Fields
{
    private readonly Dictionary<string, Node> nodes = [];
    private readonly IReadOnlyList<string> keys;
    private readonly ProblemList problems;

    /// <param name="node">The mapping. A scalar stands for the first key, so "a: 5" is short for "a: {value: 5}".</param>
    /// <param name="keys">Every key allowed.</param>
    /// <param name="problems">Where problems go.</param>
    /// <param name="hintFor">What to write for a key that is unknown but no slip; null for any other.</param>
    public Fields(Node node, IReadOnlyList<string> keys, ProblemList problems, Func<string, string?>? hintFor = null)
    {
        (this.keys, this.problems, Place) = (keys, problems, node.Place);
        if (node is not Mapping mapping)
        {
            nodes[keys[0]] = node;
            return;
        }

        foreach (var (key, value) in mapping.Entries)
        {
            if (!keys.Contains(key.Text))
                problems.Add([YamlMistakes.Unspaced(key) ?? Unknown(key)]);
            else if (!value.IsNull)
                nodes.TryAdd(key.Text, value);
        }

        Problem Unknown(Excerpt key) => new(
            $"Unknown key {Wording.Quote(key.Text)}.", key.Place, hintFor?.Invoke(key.Text) ?? Wording.Suggest(key.Text, keys));
    }

    public Place Place { get; }

    public Node? this[string key] => nodes.GetValueOrDefault(key);

    /// <summary>A key's text as <paramref name="parse"/> reads it; the default if it is absent or refused.</summary>
    public T? Read<T>(string key, Func<Excerpt, T> parse, string? hint = null) => this[key] is { } node
        ? problems.Try(() => parse(node.IsBlank
            ? throw new InputException($"Nothing is given for '{key}'.", node.Place, "Fill it in, or remove the key.")
            : node.AsText($"the {key}", hint)))
        : default;

    /// <summary>A key's prose, such as a title; empty if it is absent.</summary>
    public string Text(string key)
    {
        if (this[key] is not Scalar { IsQuoted: false, IsBlank: false } prose)
            return this[key] is { IsBlank: false } ? Read(key, text => text.Text.Trim()) ?? "" : "";

        foreach (var line in ScalarReader.LinesStartingIn(prose.Place))
            NoteIfKey(line, key);

        // In "Shaft #3" the number is part of the name, although YAML takes it for a comment.
        return ScalarReader.CommentAfter(prose.Place) is { Text: ['#', >= '0' and <= '9', ..] number }
            && !prose.Text.Text.EndsWith('\n')
                ? $"{prose.Text.Text} {number.Split(" # ")[0]}".Trim()
                : prose.Text.Text.Trim();
    }

    /// <summary>A key's number; null if it is absent or refused. <paramref name="range"/> says what is allowed.</summary>
    public double? Number(string key, Func<double, bool> isAllowed, string range, bool commaIsDecimal) =>
        Read<double?>(key, text => NumberReader.Parse(text, commaIsDecimal) is var number && isAllowed(number)
            ? number
            : throw text.Refuse($"This '{key}' is out of range.", $"It must be {range}."));

    public bool Flag(string key) => Read(key, text => ReadFlag(key, text));

    public static bool ReadFlag(string key, Excerpt text) => text.Text.ToLowerInvariant() switch
    {
        "true" or "yes" => true,
        "false" or "no" => false,
        _ => throw text.Refuse($"'{key}' is either true or false.", $"Write {key}: true."),
    };

    // A key indented too far under a description would vanish into its text.
    private void NoteIfKey(Excerpt line, string proseKey)
    {
        int colon = line.Text.AsSpan().IndexOfAny(':', '：');
        if (colon > 0 && line.Text[..colon] is var key && keys.Contains(key) && !nodes.ContainsKey(key))
        {
            problems.Add(
                $"Indented like this, '{key}' is part of the {proseKey} above it.",
                line.At(0, colon),
                $"Line it up with '{proseKey}', or if it is text, put the {proseKey} in quotes.");
        }
    }
}
