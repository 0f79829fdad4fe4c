using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Nonius.Diagnostics;

namespace Nonius.Files;

/// <summary>Turns a file's bytes into text: by its byte-order mark, else as UTF-16 or UTF-8, else by a code page.</summary>
internal static class TextDecoder
{
    private const int SampleBytes = 4096;
    private const string SaveAsUtf8 = "Save it as UTF-8 text.";

    // Control characters that no text holds. Tabs, line and page breaks, escape and DOS's end-of-file mark may occur.
    private static readonly SearchValues<char> Binary =
        SearchValues.Create([.. Enumerable.Range(0, 26).Where(code => code is < 9 or > 13).Select(code => (char)code)]);

    private static readonly SearchValues<char> Controls =
        SearchValues.Create([.. Enumerable.Range(0, 128).Select(code => (char)code).Where(char.IsControl).Except("\t\n\r")]);

    /// <summary>The text, with lines ending in LF, and a warning where a code page was assumed.</summary>
    /// <param name="path">For messages.</param>
    /// <param name="bytes">The file.</param>
    /// <param name="controlsAreSpaces">For a file known to be text, whose writer may pad its fields with control codes.</param>
    public static (ArraySegment<char> Text, Problem? Assumption) Decode(
        string path, ReadOnlySpan<byte> bytes, bool controlsAreSpaces = false)
    {
        Encoding? marked = Marked(bytes), unicode = marked ?? UnmarkedUtf16(bytes[..Math.Min(bytes.Length, SampleBytes)]);
        bytes = bytes[(marked?.Preamble.Length ?? 0)..];
        if (unicode is null && !controlsAreSpaces && bytes.Contains((byte)0))
            throw NotText(path);

        var encoding = unicode ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePage(bytes));
        char[] text = Characters(path, bytes, encoding);
        if (controlsAreSpaces)
            text.AsSpan().ReplaceAny(Controls, ' ');
        else if (text.AsSpan().ContainsAny(Binary))
            throw NotText(path);

        var assumption = encoding.IsSingleByte
            ? new Problem(
                $"'{path}' is not UTF-8, so it was read as Windows-{encoding.CodePage}.",
                hint: "If names or signs look wrong, save it as UTF-8.")
            : null;
        return (new(text, 0, NormaliseLineEnds(text.AsSpan().TrimEnd('\u001A'))), assumption);
    }

    private static Encoding? Marked(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => new UTF8Encoding(true, true),
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(false, true, true),
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(true, true, true),
        [0xFF, 0xFE, ..] => new UnicodeEncoding(false, true, true),
        [0xFE, 0xFF, ..] => new UnicodeEncoding(true, true, true),
        _ => null,
    };

    // Digits, spaces and line ends have a zero high byte in any language, and a zero low byte is rare.
    private static UnicodeEncoding? UnmarkedUtf16(ReadOnlySpan<byte> sample)
    {
        Span<int> zeros = [0, 0];
        for (int i = 0; i < sample.Length; i++)
            zeros[i % 2] += sample[i] == 0 ? 1 : 0;

        int most = Math.Max(zeros[0], zeros[1]), least = Math.Min(zeros[0], zeros[1]);
        return most > sample.Length / 10 && most > 10 * least ? new(bigEndian: zeros[0] > zeros[1], false, true) : null;
    }

    // Both pages have ± µ ° at the same codes and letters from 0xC0 up. A Cyrillic word is a run of such letters, while
    // an umlaut or Ø stands beside Latin letters or alone.
    private static Encoding CodePage(ReadOnlySpan<byte> bytes)
    {
        int cyrillic = 0, western = 0;
        for (int start; cyrillic + western < SampleBytes && (start = bytes.IndexOfAnyInRange((byte)0xC0, (byte)0xFF)) >= 0;)
        {
            int end = start;
            while (end < bytes.Length && bytes[end] is >= 0xC0 or 0xB2 or 0xB3 or 0xAA or 0xBA or 0xAF or 0xBF or 0xB8)
                end++;

            int length = end - start;
            bool touchesLatin = (start > 0 && char.IsAsciiLetter((char)bytes[start - 1]))
                || (end < bytes.Length && char.IsAsciiLetter((char)bytes[end]));
            if (length > (touchesLatin ? 3 : 1))
                cyrillic += 2 * length;
            else
                western++;
            bytes = bytes[end..];
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(cyrillic > western ? 1251 : 1252)!;
    }

    private static char[] Characters(string path, ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        try
        {
            char[] text = GC.AllocateUninitializedArray<char>(encoding.GetCharCount(bytes));
            encoding.GetChars(bytes, text);
            return text;
        }
        catch (DecoderFallbackException)
        {
            throw new InputException(
                $"Cannot read '{path}': it starts as {encoding.WebName.ToUpperInvariant()} text, but is damaged or cut short.",
                hint: SaveAsUtf8);
        }
    }

    // In place; gives the new length. CR CR LF, which some programs write on Windows, is one line end.
    private static int NormaliseLineEnds(Span<char> text)
    {
        int length = 0;
        for (var rest = text; ;)
        {
            int end = rest.IndexOf('\r');
            var line = end < 0 ? rest : rest[..end];
            line.CopyTo(text[length..]);
            length += line.Length;
            if (end < 0)
                return length;

            rest = rest[(end + (rest[end..] switch { [_, '\n', ..] => 2, [_, '\r', '\n', ..] => 3, _ => 1 }))..];
            text[length++] = '\n';
        }
    }

    private static InputException NotText(string path) =>
        new($"Cannot read '{path}': it is a binary file, not text.", hint: $"Check that it is the right file. {SaveAsUtf8}");
}
