using System.Globalization;
using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Files;

namespace Nonius.Tables;

/// <summary>A line of a LAS header: <c>NAME.UNIT value : description</c>.</summary>
internal sealed record LasLine(string Name, string Unit, string Value, string Description)
{
    public double? Number => LasFile.TryRead(Value, out double number) && double.IsFinite(number) ? number : null;
}

/// <summary>A well log in the Log ASCII Standard, version 1.2 or 2.0 (Canadian Well Logging Society).</summary>
internal sealed partial class LasFile
{
    private const string Blanks = " \t\f\v\u00A0";

    private readonly SourceText source;
    private readonly List<LasLine> curves = [], items = [];
    private readonly int dataStart;

    public LasFile(string name, byte[] content)
    {
        (var characters, Assumption) = TextDecoder.Decode(name, content, controlsAreSpaces: HasSections(content));
        source = new SourceText(name, new string(characters));
        char section = ' ';
        while (section != 'A')
        {
            if (dataStart >= source.Text.Length)
                throw Refuse("it has no ~A section, which holds the data.", "Check that it is a whole LAS file.");

            int start = dataStart;
            var line = NextLine(ref dataStart).Trim();
            if (line is ['~', var letter, ..])
                section = char.ToUpperInvariant(letter);
            else if (section is 'V' or 'W' or 'C' or 'P' && line is [not '#', ..])
                Add(section, HeaderLine().Match(line.ToString()), new Place(source, start, line.Length));
        }

        if (curves.Count == 0)
            throw Refuse("it lists no curves.", "A LAS file names its columns in a ~C section, above the data.");
    }

    /// <summary>The first is the depth.</summary>
    public IReadOnlyList<LasLine> Curves => curves;

    /// <summary>A warning for the user where a code page had to be assumed.</summary>
    public Problem? Assumption { get; }

    /// <summary>By its extension, or because its first line that is no comment opens a section.</summary>
    public static bool Is(string name, byte[] content) => name.EndsWith(".las", StringComparison.OrdinalIgnoreCase)
        || Opening().IsMatch(Start(content));

    // LAS has no thousands separators, so a comma can only be a decimal one.
    public static bool TryRead(ReadOnlySpan<char> text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
        || double.TryParse(
            text.ToString().Replace(',', '.').Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out number);

    /// <summary>A line of the version, well or parameter section.</summary>
    public LasLine? Item(string name) => items.Find(item => item.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The values of some curves, counted from 0, with NaN for the header's null.</summary>
    public double[][] Read(IReadOnlyList<int> wanted)
    {
        bool isWrapped = Item("WRAP")?.Value is ['Y' or 'y', ..];
        if (!isWrapped && source.Text.AsSpan(Math.Min(dataStart, source.Text.Length)).Trim().Count('\n') >= TableFile.MostRows)
            throw TooLong();

        var absent = Item("NULL");
        double absentNumber = absent?.Number ?? double.NaN;
        var columns = new List<double>?[curves.Count];
        foreach (int curve in wanted)
            columns[curve] = [];

        int column = 0, rows = 0;
        for (int at = dataStart; at < source.Text.Length;)
        {
            int start = at;
            var line = NextLine(ref at);
            if (line.TrimStart() is [] or ['#', ..])
                continue;
            if (line.TrimStart() is ['~', ..])
            {
                RefuseSecondLog(start);
                break;
            }

            for (var rest = line.TrimStart(Blanks); !rest.IsEmpty; column++)
            {
                int length = rest.IndexOfAny(Blanks) is >= 0 and var end ? end : rest.Length;
                if (column < columns.Length && columns[column] is { } values)
                {
                    bool isNumber = TryRead(rest[..length], out double value);
                    if (!isNumber && !rest[..length].Equals(absent?.Value, StringComparison.OrdinalIgnoreCase))
                        throw NoNumber(curves[column], new Place(source, start + line.Length - rest.Length, length));
                    values.Add(isNumber && value != absentNumber ? value : double.NaN);
                }

                rest = rest[length..].TrimStart(Blanks);
            }

            if (column > columns.Length || (column < columns.Length && !isWrapped))
            {
                throw new InputException(
                    $"This depth step has {column} values, but the file lists {columns.Length} curves.",
                    new Place(source, start, line.Length),
                    "Look for a value that is missing or has run into the next, and check the ~C section and WRAP.");
            }

            column %= columns.Length;
            if (column == 0 && ++rows > TableFile.MostRows)
                throw TooLong();
        }

        return column == 0
            ? [.. wanted.Select(curve => columns[curve]!.ToArray())]
            : throw Refuse($"its last depth step has {column} of {columns.Length} values.", "Check that the file is whole.");
    }

    private static string Start(byte[] content) =>
        string.Concat(content.Take(4096).Where(code => code is > 0 and < 128).Select(code => (char)code));

    // A laser scan is also named .las, and is binary.
    private static bool HasSections(byte[] content) => Section().IsMatch(Start(content));

    // The standard ends the value at the last colon, since a time has colons. But so have descriptions: a first colon that
    // is in no time, and follows nothing but one word or some numbers, ends the value too.
    [GeneratedRegex(
        @"^(?<name>[^.:]*)\.(?<unit>(?>[^\s:]*))((?<value>(?>\s*[^\s:]*[\s0-9]*))(?!(?<=[0-9]):[0-9]):(?<description>.*)"
        + "|(?<value>.*):(?<description>[^:]*)|(?<value>[^:]*))$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex HeaderLine();

    [GeneratedRegex(@"\A(?>\s+|#[^\r\n]*)*~[VWCvwc]")]
    private static partial Regex Opening();

    [GeneratedRegex("(^|[\r\n]) *~[VWCvwc]")]
    private static partial Regex Section();

    private static InputException NoNumber(LasLine curve, Place place) => new(
        $"This value of {Wording.Quote(curve.Name)} is not a number.",
        place,
        "Correct it, or put the file's NULL value in its place.");

    // The data should come last. Remarks after it do no harm, but a header or more data is another log.
    private void RefuseSecondLog(int from)
    {
        for (int at = from; at < source.Text.Length;)
        {
            int start = at;
            var line = NextLine(ref at);
            if (line.TrimStart() is ['~', 'V' or 'W' or 'C' or 'A' or 'v' or 'w' or 'c' or 'a', ..])
            {
                throw new InputException(
                    "A second log starts here, and a LAS file may hold only one.",
                    new Place(source, start, line.Length),
                    "Save each log as a file of its own.");
            }
        }
    }

    // Other sections hold much free text, which is not needed; a curve passed over would shift the columns.
    private void Add(char section, Match match, Place place)
    {
        if (!match.Success && section == 'C')
            throw new InputException("This curve has no point after its name.", place, "Write it like CALI.IN : Caliper.");
        if (!match.Success)
            return;

        var line = new LasLine(Part("name"), Part("unit"), Part("value"), Part("description"));
        if (section == 'V' && line.Name.Equals("VERS", StringComparison.OrdinalIgnoreCase) && line.Number >= 3)
            throw new InputException("Only LAS 1.2 and 2.0 are read.", place, "Export the log as LAS 2.0 or CSV.");
        (section == 'C' ? curves : items).Add(line);

        string Part(string name) => match.Groups[name].Value.Trim();
    }

    private ReadOnlySpan<char> NextLine(ref int at)
    {
        var rest = source.Text.AsSpan(at);
        var line = rest.IndexOf('\n') is >= 0 and var end ? rest[..end] : rest;
        at += line.Length + 1;
        return line;
    }

    private InputException TooLong() =>
        Refuse("it is over the limit of 5,000,000 rows.", "Split it, or keep only the rows that you need.");

    private InputException Refuse(string reason, string hint) => new($"Cannot read '{source.Name}': {reason}", hint: hint);
}
