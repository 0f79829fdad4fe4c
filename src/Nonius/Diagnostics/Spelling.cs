namespace Nonius.Diagnostics;

/// <summary>
/// Finds the word that a slip of the finger has spoilt. It would rather offer nothing than another thing: a user who takes
/// 'normal' for 'lognormal' gets a study that runs, and is wrong.
/// </summary>
internal static class Spelling
{
    private const int LongestWord = 60, MostOffered = 3;

    // One edit turns any letter into any other, and two turn bore_min into bore_max.
    private const int ShortestForOneEdit = 2, ShortestForTwoEdits = 9;

    /// <summary>The known words that are nearest to the one typed; none if it is far from all, or near to many.</summary>
    public static List<string> SlipsFor(string typed, IEnumerable<string> known)
    {
        if (typed.Length > LongestWord)
            return [];

        int allowed = typed.Length switch { < ShortestForOneEdit => 0, < ShortestForTwoEdits => 1, _ => 2 };
        List<string> nearest = [];
        foreach (string word in known)
        {
            if (Math.Abs(word.Length - typed.Length) > allowed)
                continue;

            int distance = EditDistance(typed.ToUpperInvariant(), word.ToUpperInvariant(), allowed + 1);
            if (distance > allowed || IsAnotherOfItsKind(typed, word) || nearest.Contains(word))
                continue;

            if (distance < allowed)
                nearest.Clear();
            nearest.Add(word);
            allowed = distance;
        }

        return nearest.Count <= MostOffered ? nearest : [];
    }

    // spacer3 is not spacer2, nor steel-c40 steel-c45, nor shaft_min shaft_max. Digits that are only swapped are a slip.
    private static bool IsAnotherOfItsKind(string typed, string word)
    {
        bool hasOtherDigits = !Digits(typed).SequenceEqual(Digits(word));
        bool isOtherEnd = EitherEnd(typed).Equals(EitherEnd(word), StringComparison.OrdinalIgnoreCase)
            && !typed.Equals(word, StringComparison.OrdinalIgnoreCase);
        return isOtherEnd || (hasOtherDigits && typed.Any(char.IsAsciiDigit) && word.Any(char.IsAsciiDigit));

        static IEnumerable<char> Digits(string text) => text.Where(char.IsAsciiDigit).Order();

        static string EitherEnd(string text) => text.Replace("max", "min", StringComparison.OrdinalIgnoreCase);
    }

    // Insertions, deletions, substitutions and swaps of neighbours each count one. It gives up on reaching the bound.
    private static int EditDistance(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int bound)
    {
        int shared = a.CommonPrefixLength(b);
        a = a[shared..];
        b = b[shared..];
        int[] before = new int[b.Length + 1], above = new int[b.Length + 1], row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            (before, above, row) = (above, row, before);
            int least = row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1), Math.Min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    row[j] = Math.Min(row[j], before[j - 2] + 1);
                least = Math.Min(least, row[j]);
            }

            if (least >= bound)
                return bound;
        }

        return row[b.Length];
    }
}
