using System.Runtime.CompilerServices;

namespace Nonius.Diagnostics;

/// <summary>A value as read, with the place where it was written, so that a parser can point at any part of it.</summary>
internal sealed record Excerpt(string Text, Place Place)
{
    private const int LongText = 1000;

    // Kept outside the record, so that they take no part in its equality and its copies.
    private static readonly ConditionalWeakTable<Excerpt, int[]> Offsets = [];

    /// <summary>The name that was typed, such as a material's, where the text is a table's figure for it.</summary>
    public string? StandsFor { get; init; }

    /// <summary>A value that stands alone, such as an argument or a cell.</summary>
    public static Excerpt Of(string text, string source = "value") =>
        new(text, new Place(new SourceText(source, text, isFile: false), 0, text.Length));

    public Place At(int start, int length)
    {
        int first = Locate(start);
        int end = length > 0 ? Locate(start + length - 1) + 1 : first;
        return new Place(Place.Text, Place.Start + first, end - first);
    }

    public Excerpt Slice(int start, int length) => new(Text.Substring(start, length), At(start, length));

    public Excerpt Slice(int start) => Slice(start, Text.Length - start);

    public InputException Refuse(string message, string? hint = null) => new(message, Place, hint);

    /// <summary>Refuses a name that is none of those known: the words before it, the name in quotes, and a suggestion.</summary>
    public InputException RefuseUnknown(string words, IReadOnlyCollection<string> known) =>
        Refuse($"{words} {Wording.Quote(Text)}.", Wording.Suggest(Text, known));

    private int Locate(int index) =>
        Place.Length == Text.Length ? index
        : (Text.Length > LongText ? Offsets.GetValue(this, text => text.FindOffsets()) : FindOffsets())[
            Math.Clamp(index, 0, Text.Length)];

    // What was written may also hold quotes, escapes and folded lines, so the two texts are walked side by side.
    private int[] FindOffsets()
    {
        var written = Place.Text.Text.AsSpan(Place.Start, Place.Length);
        int[] offsets = new int[Text.Length + 1];
        bool hasHeader = written is ['>' or '|', ..] && !written.StartsWith(Text.AsSpan(0, Math.Min(2, Text.Length)));
        int next = hasHeader ? written.IndexOf('\n') + 1 : 0;
        for (int i = 0; i < Text.Length; i++)
        {
            offsets[i] = next;
            if (char.IsWhiteSpace(Text[i]) || (char.IsLowSurrogate(Text[i]) && !written[next..].StartsWith(Text[i])))
                continue;

            while (next < written.Length && written[next] != Text[i])
            {
                if (written[next..] is ['\\', 'x' or 'u' or 'U', ..])
                    break;
                next += written[next..] is ['\\', 'n' or 't' or 'r', ..] ? 2 : 1;
            }

            offsets[i] = next;
            int length = written[next..] switch { ['\\', 'x', ..] => 4, ['\\', 'u', ..] => 6, ['\\', 'U', ..] => 10, _ => 1 };
            next = Math.Min(written.Length, next + (Text[i] == '\\' ? 1 : length));
        }

        offsets[^1] = next;
        return offsets;
    }
}
