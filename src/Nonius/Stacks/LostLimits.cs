using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>Doubts the signs that a workbook has a limit which was not read: a stack must not pass on the other alone.</summary>
internal sealed partial class LostLimits(
    StackLayout layout, RowSorter rows, StackTotals totals, Limits? limits, FigureCheck check, StackWarnings warnings)
{
    // A target may stand between the two limits.
    private const int NearRows = 2;

    // A number this many half-widths beyond the worst case is too far off to be meant as its limit.
    private const double FarBeyond = 10;

    private const int MostCells = 200;

    /// <param name="otherSheets">The visible sheets that hold no stack.</param>
    public void Check(IReadOnlyList<Sheet> otherSheets)
    {
        var around = StatedFigures.Around(layout, rows.Links.ToHashSet());
        var named = around.Where(figure => IsUnderLimit(figure) && !rows.Specs.Exists(spec => spec.Row == figure.Row))
            .Concat(otherSheets.SelectMany(StatedFigures.On).Where(figure => NamesALimit(figure.Label) || IsUnderLimit(figure)));
        if (named.FirstOrDefault(IsUnused) is { } unused)
            Doubt(unused.Cell, "This is labelled as a limit, and may be one of this stack, but is not used.");
        else if (around.Find(MayBeOtherLimit) is { } near)
            Doubt(near.Cell, $"{Wording.Quote(near.Label)} stands by the only limit and may be the other, but is not used.");
        else if (KeepsLimits() && FailingStatus(otherSheets) is { IsBlank: false } status)
            Doubt(status, $"The sheet's own verdict is {Wording.Quote(status.Text)}, so it may have a limit that was not read.");
    }

    private static bool NamesALimit(string text) => Vocabulary.OfLabel(text) is var label
        && Labels.IsSpec(label) && label.Has(Sense.Spec) && !Labels.NamesATarget(text);

    // In a list of parts, the limits are those of the parts.
    private static bool IsUnderLimit(StatedFigure figure) =>
        NamesALimit(figure.Heading) && (figure.Label == "" || Labels.IsResult(Vocabulary.OfLabel(figure.Label)));

    private static bool IsVerdict(TableRow row, TableCell cell) => cell.Formula is not null
        || row.Cells.Any(other => other.Column < cell.Column && NamesAVerdict(other.Text))
        || (row.Index > 0 && NamesAVerdict(row.Sheet.Rows[row.Index - 1][cell.Column].Text));

    private static bool NamesAVerdict(string text) => Labels.IsResult(Vocabulary.OfLabel(text))
        || Vocabulary.Mentions(text, "status verdict check judg* conclusion bewertung статус виснов* вывод*");

    [GeneratedRegex(
        @"^\W*(n\.?ok|not ok(ay)?|ng|no[ -]?go|fail(s|ed)?|reject(ed)?|out of (spec|tol)\w*|n\.? ?i\.? ?o|nicht ok|брак)\W*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Failing();

    private bool KeepsLimits() => limits is not null && !(totals.Min < limits.Min) && !(totals.Max > limits.Max);

    // A sheet may repeat the limits that were read, also as their middle and their tolerance.
    private bool IsUnused(StatedFigure figure)
    {
        double?[] known = [limits?.Min, limits?.Max, (limits?.Min + limits?.Max) / 2, (limits?.Max - limits?.Min) / 2];
        return check.Span(figure) is var (min, max) && !(IsKnown(min) && IsKnown(max));

        bool IsKnown(double number) =>
            known.OfType<double>().Any(ours => ShownNumber.In(figure.Cell, number).Shows(ours, mostIfShort: 0));
    }

    private bool MayBeOtherLimit(StatedFigure figure)
    {
        string words = figure.Label;
        var label = Vocabulary.OfLabel(words);
        bool isUnderstood = !label.Has(Sense.Unknown) || label.Has(Sense.Capability | Sense.Sigma | Sense.Quantity)
            || Labels.NamesNoSize(words) || Labels.NamesASquareOrShare(words) || Labels.NamesAnotherFigure(words);
        bool isNear = rows.Specs.Exists(spec => Math.Abs(spec.Row.Number - figure.Row.Number) <= NearRows);
        if (isUnderstood || !isNear || rows.Unsure.Exists(each => each.Row == figure.Row)
            || check.Span(figure) is not var (min, max) || (Labels.IsResult(label) && check.OfAny(figure) == Agreement.Whole))
        {
            return false;
        }

        double reach = FarBeyond * totals.Half;
        return limits switch
        {
            { Min: { } low, Max: null } => low < max && max < totals.Max + reach,
            { Min: null, Max: { } high } => totals.Min - reach < min && min < high,
            _ => false,
        };
    }

    // A verdict in a link's own row is on that part.
    private TableCell FailingStatus(IReadOnlyList<Sheet> otherSheets)
    {
        var links = rows.Links.ToHashSet();
        var verdicts =
            from sheet in otherSheets.Prepend(layout.Sheet)
            from row in sheet.Rows.Take(StackFinder.MostRows)
            from cell in row.Cells.Take(MostCells)
            where cell.Kind == CellKind.Text && (cell.Column >= layout.Margin || !links.Contains(row))
            where Failing().IsMatch(cell.Text) && IsVerdict(row, cell)
            select cell;
        return verdicts.FirstOrDefault();
    }

    private void Doubt(TableCell cell, string message) => warnings.Doubt(
        new Guess(
            DoubtKind.Limit,
            message,
            "Give all the limits with --limits, or in rows 'LSL' and 'USL' under the links.",
            Concern.Result),
        cell);
}
