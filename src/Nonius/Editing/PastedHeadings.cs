using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Stacks;
using Nonius.Tables;

namespace Nonius.Editing;

/// <summary>
/// Guesses what the columns of rows pasted without headings hold. It takes only layouts that can be told by their content: a
/// size, then one tolerance or two deviations, with names, directions, units and distributions around them.
/// </summary>
internal static class PastedHeadings
{
    private const string Name = "name", Description = "description", Direction = "direction", Unit = "unit";

    private static readonly (string Heading, Func<TableCell, bool> Suits)[] KindsOfWord =
    [
        (Direction, cell => Vocabulary.Direction(cell.Text) is not null),
        ("distribution", cell => !cell.Text.Contains(' ', StringComparison.Ordinal) && Vocabulary.Shape(cell.Text) is not null),
        (Unit, cell => new ProblemList().Try(() => Cells.ReadUnit(cell.Excerpt)) is { IsOne: false }),
    ];

    public static string[] For(Sheet sheet)
    {
        var rows = sheet.Rows.Where(row => row.Cells.Any(cell => cell.IsNumeric)).ToList();
        var columns = rows.SelectMany(row => row.Cells).Where(cell => !cell.IsBlank).ToLookup(cell => cell.Column);
        string[] headings = [.. Enumerable.Repeat("", columns.Select(column => column.Key + 1).DefaultIfEmpty().Max())];
        List<int> figures = [];
        foreach (var column in columns.OrderBy(column => column.Key))
        {
            TableCell[] cells = [.. column];
            bool followsWholeSize = figures is [var sizes] && columns[sizes].Any(HasOwnTolerance);
            if (2 * cells.Count(cell => cell.IsNumeric) < cells.Length)
                headings[column.Key] = OfWords(cells, hasName: headings.Contains(Name), isBeforeFigures: figures.Count == 0);
            else if (AreSigns(cells) && (followsWholeSize || cells.DistinctBy(Cells.Sign).Count() == 2))
                headings[column.Key] = Direction;
            else if (followsWholeSize)
                throw Unclear();
            else
                figures.Add(column.Key);
        }

        if (figures.Count is 0 or > 3 || (figures.Count > 1 && IsSecondAsLarge(rows, figures[0], figures[1])))
            throw Unclear();

        // A column of 1 or of -1 throughout may be the directions, or deviations.
        if (figures.Count > 1 && AreSigns([.. columns[figures[^1]]]))
            throw Unclear();

        // Words such as "plus" before other words may be the directions, or names before descriptions.
        if (headings.Contains(Description) && AreSigns([.. columns[Array.IndexOf(headings, Name)]]))
            throw Unclear();

        string[] meanings = figures.Count == 3 ? ["size", "upper", "lower"] : ["size", "tolerance"];
        foreach (var (column, meaning) in figures.Zip(meanings))
            headings[column] = meaning;
        if (KindsOfWord.Any(kind => headings.Count(kind.Heading) > 1))
            throw Unclear();
        return headings;
    }

    private static string OfWords(TableCell[] cells, bool hasName, bool isBeforeFigures)
    {
        // Parts may be called "left" or "m", so only signs can stand before the names.
        if (isBeforeFigures && !hasName)
        {
            if (!cells.Any(IsBareSign))
                return Name;
            return cells.All(IsBareSign) ? Direction : throw Unclear();
        }

        // Such as "N", which may be negative, normal or newtons; or directions of which one is mistyped.
        var likely = Array.FindAll(KindsOfWord, kind => 2 * cells.Count(kind.Suits) >= cells.Length);
        var certain = Array.FindAll(likely, kind => cells.All(kind.Suits));
        if (certain is [var only])
            return only.Heading;
        if (likely.Length > 0)
            throw Unclear();
        return hasName ? Description : Name;
    }

    // A second figure as large as the first is a limit, or the first is a row's number.
    private static bool IsSecondAsLarge(List<TableRow> rows, int first, int second) => rows.TrueForAll(row =>
        row[first].TryReadPlain(out double size) && row[second].TryReadPlain(out double next)
        && 2 * Math.Abs(next) >= Math.Abs(size));

    // As 12 h11 and 5 ±0.1 have, but not 12 mm.
    private static bool HasOwnTolerance(TableCell cell) =>
        new ProblemList().Try(() => ValueParser.Parse(cell.Excerpt, commaIsDecimal: true)) is not (null or ExactValue);

    private static bool IsBareSign(TableCell cell) =>
        !cell.Text.Any(char.IsLetter) && Vocabulary.Direction(cell.Text) is not null;

    private static bool AreSigns(TableCell[] cells) => cells.All(cell => Cells.Sign(cell) is not null);

    private static InputException Unclear() => new(
        "Without headings, it is not clear what these columns hold.",
        hint: "Paste them with a row of headings, such as name, nominal, tolerance and direction.");
}
