using System.Text.RegularExpressions;

namespace Nonius.Tables;

/// <summary>Columns that only spaces part, as measuring machines and textbooks write them.</summary>
/// <param name="TitleLines">How many lines stand above the data.</param>
/// <param name="Count">How many columns there are.</param>
internal sealed partial record SpacedColumns(int TitleLines, int Count)
{
    // Such as "Lot 7" over two columns.
    private const int MostTitlesLikeData = 1;

    /// <summary>Whether the spaces are taken instead to group digits, as in 1 234.5.</summary>
    public bool AreThousands { get; private init; }

    /// <summary>Whether the text rules out the other reading of such spaces.</summary>
    public bool IsSure { get; private init; } = true;

    /// <summary>Null where the first lines of a text are no such columns.</summary>
    public static SpacedColumns? In(string sample)
    {
        string[] lines = sample.Split('\n', StringSplitOptions.TrimEntries);
        var filled = lines.Index().Where(line => line.Item is [not '#', ..]).ToList();
        if (filled.Count == 0)
            return null;

        // Bare numbers may be ragged. Among words, the numbers must keep their places, or a name may be two words.
        int[] places = NumberPlaces(filled[^1].Item);
        int first = filled.FindIndex(line => IsNumbers(line.Item));
        bool areNumbers = first >= 0 && filled[first..].TrueForAll(line => IsNumbers(line.Item));
        if (!areNumbers)
            first = filled.FindLastIndex(line => !IsRecord(line.Item, places)) + 1;

        // A lone number above them is a value of a single column, unless it is the first line and counts the rows.
        if (first == filled.Count || filled[..first].Skip(1).Any(line => IsNumber(line.Item)))
            return null;

        var data = filled[first..].ConvertAll(line => line.Item);
        if (data.TrueForAll(IsOneSize))
            return null;

        // A remark at the end of a row may have any number of words, or none.
        string? heading = lines[..filled[first].Index].LastOrDefault(line => line != "" && !line.All(char.IsAsciiDigit));
        bool endsInRemarks = !areNumbers && Word().Count(heading ?? "") == places[^1] + 2;
        var found = new SpacedColumns(filled[first].Index, endsInRemarks ? places[^1] + 2 : Fields(data[0]).Length);
        if (data.TrueForAll(GroupedNumber().IsMatch))
            return found.AsGroupsOrColumns(data, heading);
        if (heading is null)
            return found;

        // What stands above a broken line is data too, and must not pass for titles.
        bool cutsData = filled[..first].Count(line => IsRecord(line.Item, places)) > MostTitlesLikeData;
        return !cutsData && (found.IsHeadedBy(heading) || (areNumbers && MayBeTitled(data, heading))) ? found : null;
    }

    /// <summary>Where the headings lie in a line above the data. A line that does not match the columns is one title.</summary>
    public IReadOnlyList<(int Start, int Length)> Headings(string line)
    {
        var fitting = Array.Find([Word().Matches(line), Phrase().Matches(line)], found => found.Count == Count);
        return fitting is null ? [(0, line.Length)] : [.. fitting.Select(found => (found.Index, found.Length))];
    }

    private static string[] Fields(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static bool IsNumber(string field) => Number().IsMatch(field);

    private static bool IsDecimal(string field) => IsNumber(field) && field.AsSpan().ContainsAny('.', ',');

    // 1, 2, 3 has commas for separators, and 1,5 2,5 for decimals.
    private static bool IsNumbers(string line) => Fields(line) is { Length: > 1 } fields && Array.TrueForAll(fields, IsNumber);

    private static int[] NumberPlaces(string line) =>
        [.. Fields(line).Index().Where(field => IsNumber(field.Item)).Select(field => field.Index)];

    // Numbers in those places, and plain words. In "Part 1,10" a comma parts the cells.
    private static bool IsRecord(string line, int[] places)
    {
        string[] fields = Fields(line);
        bool mayBeCsv = places is [> 0 and var only] && only == fields.Length - 1
            && fields[only].Contains(',', StringComparison.Ordinal);
        return fields.Length > 1 && places.Length > 0 && !mayBeCsv && NumberPlaces(line).SequenceEqual(places)
            && Array.TrueForAll(fields, field => IsNumber(field) || PlainWord().IsMatch(field));
    }

    // 20.004 mm, or 20 H7.
    private static bool IsOneSize(string line) => Fields(line) is [var size, var after] && IsNumber(size)
        && (Heading.UnitNamed(after) is not null || ToleranceClass().IsMatch(after));

    // Under one heading, 10 -0.1 and 10 +0.2 -0.1 are each one size.
    private static bool MayBeTitled(List<string> data, string title) =>
        !title.AsSpan().ContainsAny("\t;|") && !data.Exists(line => line.Contains(',', StringComparison.Ordinal))
        && data.Exists(line => Fields(line)[1] is [not ('+' or '-'), ..] and not "0");

    // A word, with any # before it and any unit in brackets after it.
    [GeneratedRegex(@"(# *)?[^ #]\S*( +[(\[][^()\[\]]*[)\]])?")]
    private static partial Regex Word();

    // Words that single spaces join.
    [GeneratedRegex(@"(# *)?[^ #]\S*( \S+)*")]
    private static partial Regex Phrase();

    [GeneratedRegex(@"^[-+]?([0-9]+([.,][0-9]+|\.)?|\.[0-9]+)([eE][-+]?[0-9]+)?$")]
    private static partial Regex Number();

    // A gauge flags a part as +NG.
    [GeneratedRegex(@"^([^\t,;|""±+]+|\+\p{L}+|\p{L}+\+)$")]
    private static partial Regex PlainWord();

    [GeneratedRegex("^[A-Za-z]{1,2}[0-9]{1,2}$")]
    private static partial Regex ToleranceClass();

    [GeneratedRegex(@"^[-+]?[0-9]{1,3}( [0-9]{3})*([.,][0-9]+)?$")]
    private static partial Regex GroupedNumber();

    // Spring force, but not "front rear", nor "Front Rear".
    [GeneratedRegex(@"^\p{Lu}\p{Ll}+( \p{Ll}+)+$")]
    private static partial Regex Sentence();

    private bool IsHeadedBy(string line) =>
        Headings(line).Count == Count && !line.AsSpan().ContainsAny("\t;|,") && !Array.Exists(Fields(line), IsDecimal);

    // 231 247 240 is three columns or one number. No column of whole numbers is written 047.
    private SpacedColumns AsGroupsOrColumns(List<string> data, string? heading)
    {
        var rows = data.ConvertAll(Fields);
        bool mayBeColumns = rows.TrueForAll(fields => fields.Length == Count && !fields[1..].Any(field => field[0] == '0'));
        if (!mayBeColumns || (heading is not null && !IsHeadedBy(heading)))
            return this with { AreThousands = true };

        var unsure = this with { AreThousands = true, IsSure = false };
        if (heading is null)
            return Count > 2 && rows.TrueForAll(fields => fields[0].Length == 3) ? this : unsure;
        if (Count == 2 && Heading.Parse(heading) is { Unit: not null, Words.Count: 1 })
            return this with { AreThousands = true };
        return Count == 2 && Sentence().IsMatch(heading) ? unsure : this;
    }
}
