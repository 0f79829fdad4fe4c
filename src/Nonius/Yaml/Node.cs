using Nonius.Diagnostics;

namespace Nonius.Yaml;

/// <summary>A part of a YAML file. Scalars stay as typed, so 010 and no are never taken for something else.</summary>
internal abstract record Node(Place Place)
{
    /// <summary>Whether nothing at all was written, as after a bare "key:".</summary>
    public bool IsBlank => this is Scalar { Text.Text: "", Slip: null };

    /// <summary>YAML's word for nothing, which programs write for a key that has no value.</summary>
    public bool IsNull => this is Scalar { IsQuoted: false, Text.Text: "null" or "Null" or "NULL" or "~" };

    public Excerpt AsText(string what, string? hint = null) => this is Scalar scalar
        ? Slipped() is { } slip ? throw slip : scalar.Text
        : throw new InputException(
            $"Expected {what} here, not {(this is Sequence ? "a list" : "keys and values")}.",
            Place,
            hint ?? "Put quotes round text that starts with '-', '[' or '{', or that holds ': '.");

    public IReadOnlyList<Node> AsList(string example) => IsBlank ? []
        : (this as Sequence)?.UnambiguousItems()
            ?? throw new InputException("Expected a list here.", Place, $"Write it like {example}.");

    public IReadOnlyList<(Excerpt Key, Node Value)> AsEntries(string example) => IsBlank ? []
        : (this as Mapping)?.Entries ?? throw Slipped() ?? new InputException(
            "Expected keys and values here.", Place, $"Write one a line, with a space after the colon, like '{example}'.");

    /// <summary>The value of a key; null if this has no such key, or no keys.</summary>
    public Node? Under(string key) => (this as Mapping)?.Entries.FirstOrDefault(entry => entry.Key.Text == key).Value;

    /// <summary>The refusal of a scalar that YAML read in another way than it was meant; otherwise null.</summary>
    public InputException? Slipped() => this is Scalar { Slip: { } slip } ? new InputException([slip]) : null;
}

internal sealed record Scalar(Excerpt Text) : Node(Text.Place)
{
    public bool IsQuoted { get; init; }

    /// <summary>Why this cannot be a value or a formula as meant. Prose may hold anything.</summary>
    public Problem? Slip { get; init; }
}

internal sealed record Sequence(Place Place, IReadOnlyList<Node> Items) : Node(Place)
{
    /// <summary>The items, unless a comma between two may mark decimals, as in [1,5].</summary>
    public IReadOnlyList<Node> UnambiguousItems()
    {
        foreach (var (left, right) in Items.Zip(Items.Skip(1)))
        {
            int comma = left.Place.Start + left.Place.Length;
            if (right.Place.Start == comma + 1 && left is Scalar { IsQuoted: false } before
                && right is Scalar { IsQuoted: false } after
                && before.Text.Text is [.., >= '0' and <= '9'] && after.Text.Text is [>= '0' and <= '9', ..]
                && !(before.Text.Text + after.Text.Text).Contains('.', StringComparison.Ordinal))
            {
                throw new InputException(
                    "This comma is ambiguous: it may mark decimals or part two items.",
                    new Place(Place.Text, comma, 1),
                    "In a list write decimals with a point, and put a space after a comma between items.");
            }
        }

        return Items;
    }
}

internal sealed record Mapping(Place Place, IReadOnlyList<(Excerpt Key, Node Value)> Entries) : Node(Place);
