using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>A number that a sheet holds outside its links and limits, with the words that say what it is.</summary>
/// <param name="Row">The row that it stands in.</param>
/// <param name="Cell">Its cell.</param>
/// <param name="Text">The number: the whole cell, or what follows a label in it.</param>
/// <param name="Label">The words before it on its row.</param>
internal sealed record StatedFigure(TableRow Row, TableCell Cell, Excerpt Text, string Label)
{
    /// <summary>The words over it, in a block that has its own headings.</summary>
    public string Heading { get; init; } = "";

    /// <summary>The stack's column that it stands under, where no other heading comes between.</summary>
    public StackColumn? Column { get; init; }

    /// <summary>Whether it is the number next to its label.</summary>
    public bool IsFirst { get; init; } = true;

    public string Words => $"{Label} {Heading}".Trim();
}

/// <summary>Finds the numbers above, beside and below a stack, each with its label and its heading.</summary>
internal sealed partial class StatedFigures(Sheet sheet, StackLayout? layout, IReadOnlySet<TableRow> read)
{
    /// <summary>The search ends with the row that reaches this: so many numbers are a table of data.</summary>
    public const int Most = 2000;

    private const int MostCells = 200, LongestLabel = 60;

    // The words that last stood over each column.
    private readonly Dictionary<int, string> headings = [];
    private bool isUnderStack;

    /// <summary>Those of the stack's sheet. Of the rows that were read, only what stands beside the stack.</summary>
    public static List<StatedFigure> Around(StackLayout layout, IReadOnlySet<TableRow> read) =>
        new StatedFigures(layout.Sheet, layout, read).Find();

    public static List<StatedFigure> On(Sheet other) => new StatedFigures(other, null, new HashSet<TableRow>()).Find();

    private static bool IsNumber(TableCell cell) => cell.IsNumeric || cell.Kind == CellKind.Uncalculated;

    // "3σ" and "6 sigma" start with a digit, but are words.
    private static bool IsLabel(TableCell cell) => cell.Kind == CellKind.Text && cell.Text.Any(char.IsLetter)
        && (!cell.IsNumeric || Vocabulary.OfLabel(cell.Text).Has(Sense.Sigma | Sense.Total))
        && Heading.UnitNamed(cell.Text) is not { NamesALength: true } && cell.Text is not ("to" or "bis" or "до");

    // "Gap = 0.3 mm", "Result: 0.25 .. 0.35" or "Gap 0.3". With no sign between, a whole number is part of a name.
    [GeneratedRegex(@"^(?<label>[^=:<>]*\p{L}[^=:<>]*)[=:≈] *(?<number>[-−+±]? ?[.,]?\d.*)$"
        + @"|^(?<label>[\p{L} #()]+) (?<number>[-−+±]?\d*[.,]\d.*)$", RegexOptions.ExplicitCapture)]
    private static partial Regex LabelAndNumber();

    private List<StatedFigure> Find()
    {
        List<StatedFigure> found = [];
        int margin = layout?.Margin ?? int.MaxValue;
        foreach (var row in sheet.Rows.Take(StackFinder.MostRows).TakeWhile(_ => found.Count < Most))
        {
            bool isHeading = row.Index >= layout?.Top && row.Index < layout.Body;
            if (row.Index == layout?.Body)
                StartColumns(margin, underStack: true);

            var parts = row.Cells.Take(MostCells).ToLookup(cell => cell.Column < margin);
            if (!isHeading && !read.Contains(row))
                found.AddRange(In(row, [.. parts[true]], margin));
            found.AddRange(In(row, [.. parts[false]], margin));
        }

        return found;
    }

    private void StartColumns(int margin, bool underStack)
    {
        isUnderStack = underStack;
        foreach (int column in headings.Keys.Where(column => column < margin).ToList())
            headings.Remove(column);
    }

    private IEnumerable<StatedFigure> In(TableRow row, List<TableCell> cells, int margin)
    {
        var labels = cells.FindAll(IsLabel);
        var numbers = cells.FindAll(cell => IsNumber(cell) && !IsLabel(cell));
        foreach (var label in labels.Where(label => label.Text.Length < 2 * LongestLabel))
        {
            if (LabelAndNumber().Match(label.Text) is { Success: true, Groups: var groups })
                yield return new(row, label, label.Excerpt.Slice(groups["number"].Index), groups["label"].Value.Trim());
        }

        if (numbers.Count == 0)
        {
            if (labels.Count > 1 && labels[0].Column < margin)
                StartColumns(margin, underStack: false);
            foreach (var label in labels.Where(label => label.Text.Length <= LongestLabel))
                headings[label.Column] = label.Text;
        }

        foreach (var number in numbers)
        {
            var before = labels.FindAll(label => label.Column < number.Column);
            int start = before.Count == 0 ? -1 : before[^1].Column;
            string heading = headings.GetValueOrDefault(number.Column, "");
            string words = LabelOf(before, labels);
            bool isLabelledAfter = before.Count == 0 && words != "";
            yield return new(row, number, number.Excerpt, words)
            {
                Heading = heading,
                Column = isUnderStack && heading == "" && number.Column < margin ? layout!.At(number.Column) : null,
                IsFirst = isLabelledAfter
                    ? row[number.Column + 1].Text == words
                    : !numbers.Exists(other => start < other.Column && other.Column < number.Column),
            };
        }
    }

    // The nearest words, after those that lead the row, as in "Worst case, min, 0.1, max, 0.5".
    private static string LabelOf(List<TableCell> before, List<TableCell> all)
    {
        if (before.Count == 0)
            return all.Select(label => label.Text).FirstOrDefault(NamesAResult) ?? "";

        var (first, nearest) = (before[0].Text, before[^1].Text);
        if (!NamesAResult(first) && Vocabulary.Direction(nearest) is not null)
            return Wording.Clip(first, LongestLabel);

        const Sense OfOneFigure = StackColumn.Sides | StackColumn.Tolerances | Sense.Nominal | Sense.Mean;
        bool leads = before.Count > 1 && NamesAResult(first) && !Vocabulary.OfLabel(first).Has(OfOneFigure);
        return Wording.Clip(leads ? $"{first} {nearest}" : nearest, LongestLabel);

        static bool NamesAResult(string text) => Vocabulary.OfLabel(text).Has(Sense.Total | Sense.Gap);
    }
}
