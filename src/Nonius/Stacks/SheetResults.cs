using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>
/// Accounts for the numbers around a stack. The sheet's own result must agree with ours, and a row or table that was left out
/// must hold only such results, or numbers that are no sizes.
/// </summary>
internal sealed class SheetResults(
    StackLayout layout, RowSorter rows, StackTotals totals, ComputedColumns computed, FigureCheck check, StackWarnings warnings)
{
    // A number this many times all the sizes together is a date or a code.
    private const double FarBeyond = 10;

    private readonly HashSet<TableRow> unsure = [.. rows.Unsure.Select(each => each.Row)];
    private readonly HashSet<TableRow> unexplained = [];
    private readonly List<StatedFigure> disagreeing = [];

    /// <param name="otherSheets">The visible sheets that hold no stack, on which a summary may stand.</param>
    public void Check(IEnumerable<Sheet> otherSheets)
    {
        var all = StatedFigures.Around(layout, rows.Settled);
        if (all.Count >= StatedFigures.Most)
            unexplained.UnionWith(layout.Sheet.Rows.Skip(all[^1].Row.Index));
        CheckShift(all);
        var around = all.Where(MayBeASize);
        var elsewhere = otherSheets.SelectMany(StatedFigures.On)
            .Where(figure => (Vocabulary.OfLabel(figure.Label).Has(Sense.Gap) || Combines(figure)) && MayBeASize(figure));
        foreach (var group in around.Concat(elsewhere).GroupBy(figure => (figure.Row, figure.Label)))
            Check([.. group]);

        // A row of totals often adds up every column, without regard to directions.
        disagreeing.RemoveAll(figure => IsColumnTotal(figure) && !IsTotalOfFormulas(figure)
            && (warnings.IsSumConfirmed || IsOfTolerances(figure.Column!)));
        var results = disagreeing.ToLookup(IsResult);
        if (results[true].MinBy(figure => figure.Cell.Kind == CellKind.Uncalculated) is { } first)
            Doubt(first, [.. results[true].Where(other => other != first)]);

        unexplained.UnionWith(results[false].Select(figure => figure.Row));
        DoubtWhatWasLeftOut();
    }

    // A row such as "Pin, 5, 0.2" is of a part, though a column of its table be headed "Clearance".
    private static bool IsCalledAResult(StatedFigure figure) =>
        Labels.IsResult(Vocabulary.OfLabel(figure.Label == "" ? figure.Heading : figure.Label))
        || Labels.NamesAnOutcome(figure.Label) || FigureCheck.NamesAMethod(figure.Label)
        || figure.Label.Contains('Σ', StringComparison.Ordinal);

    private bool Combines(StatedFigure figure) => CellReferences.Combines(figure.Cell, figure.Row.Sheet, layout, rows.Links);

    // A formula over the sizes, or a decimal that stands with no words at all.
    private bool IsUnnamedResult(StatedFigure figure) => !IsCalledAResult(figure) && (Combines(figure)
        || (figure is { Words: "", Column: null or { Text: "" } } && !unsure.Contains(figure.Row)
            && figure.Cell.TryReadPlain(out double number) && !double.IsInteger(number)));

    private bool IsResult(StatedFigure figure) =>
        IsCalledAResult(figure) || IsUnnamedResult(figure) || IsTotalOfFormulas(figure);

    private bool IsOfTolerances(StackColumn column) => layout.RoleOf(column) is Role.Tolerance or Role.Upper or Role.Lower;

    private bool MayBeASize(StatedFigure figure)
    {
        string words = figure.Words;
        var (senses, headingSenses) = (Vocabulary.OfLabel(words), Vocabulary.OfLabel(figure.Heading));
        bool isIgnored = figure.Row.Sheet == layout.Sheet && layout.At(figure.Cell.Column) is { Chosen: Role.None }
            && figure.Cell.IsNumeric && (figure.Cell.Column >= layout.Margin || !figure.IsFirst);
        if (isIgnored || Labels.IsSpec(Vocabulary.OfLabel(figure.Label)) && senses.Has(Sense.Spec))
            return false;

        // A row with a size and a tolerance may be a link, whatever it is called.
        bool isLikeALink = unsure.Contains(figure.Row) && !IsCalledAResult(figure)
            && layout.Figures.Count(column => figure.Row[column.Index].IsNumeric) > 1;
        bool namesOther = Labels.NamesNoSize(words) || Labels.NamesASquareOrShare(words) || Labels.NamesAnotherFigure(words)
            || headingSenses.Has(Sense.Spec) || senses.Has(Sense.Capability | Sense.Quantity);
        if (namesOther && !isLikeALink)
            return false;
        if (figure.Column is { } column && !layout.Figures.Contains(column) && !IsResultUnder(column, figure))
            return false;
        if (figure.Cell.Kind == CellKind.Uncalculated)
            return true;
        if (check.Read(figure) is not { } value)
            return isLikeALink || (!IsCalledAResult(figure) && headingSenses.Has(Sense.Size | Sense.Nominal));

        double number = value.Nominal.Number;
        bool isCount = double.IsInteger(number) && senses.Has(Sense.Part | Sense.Index) && !isLikeALink
            && !senses.Has(Sense.Nominal | Sense.Size | Sense.Gap);
        bool isCode = double.IsInteger(number) && Math.Abs(number) > FarBeyond * (totals.Added + totals.Subtracted + totals.Half)
            && figure is { Column: null, Heading: "" } && value.Unit is null && senses.Has(Sense.Unknown);
        return !isCount && !isCode;
    }

    // Under a column that holds no sizes or tolerances stands its total, or else a result that merely follows its label.
    private bool IsResultUnder(StackColumn column, StatedFigure figure)
    {
        if (figure.Label == "" && column.Index < layout.Figures[0].Index)
            return false;
        if (Labels.NamesNoSize(column.Text) || Labels.NamesASquareOrShare(column.Text))
            return figure.IsFirst && figure.Label != "" && !IsColumnTotal(figure);

        return column.Has(Sense.Nominal | Sense.Size | Sense.Mean) || (figure.IsFirst && !IsColumnTotal(figure))
            || (figure.IsFirst && Vocabulary.OfLabel(figure.Label).Has(Sense.Gap))
            || check.Of(figure, isAlone: false) == Agreement.Whole || IsTotalOfFormulas(figure);
    }

    // The total of a column "Contribution" is the sheet's result, and shows any factor that its formulas hide.
    private bool IsTotalOfFormulas(StatedFigure figure) => figure.Column is { } column && layout.RoleOf(column) == Role.None
        && (Vocabulary.OfLabel(figure.Label).Has(Sense.Total | Sense.Gap) || IsColumnTotal(figure)) && computed.Departs(column);

    private bool IsColumnTotal(StatedFigure figure)
    {
        if (figure.Column is not { } column || check.Read(figure) is not ExactValue total)
            return false;

        double sum = rows.Links.Sum(row => Cells.TryReadBare(row[column.Index], out double number) ? number : 0);
        return ShownNumber.In(figure.Cell, total.Nominal.Number).Shows(sum, mostIfShort: 0);
    }

    // One shift for all the links, such as the 1.5σ of Six Sigma.
    private void CheckShift(List<StatedFigure> figures)
    {
        var shifts = figures.Where(figure => Vocabulary.OfLabel(figure.Label).Has(Sense.Shift) && !Cells.IsZero(figure.Cell));
        foreach (var shift in shifts.Where(figure => Vocabulary.OfLabel(figure.Label).Has(Sense.Mean | Sense.Sigma)).Take(1))
        {
            warnings.Doubt(
                new Guess(
                    DoubtKind.UnreadRow,
                    $"{Wording.Quote(shift.Label)} is not read, so each part's mean lies in the middle of its tolerance.",
                    "Give each link its own shift in a column 'mean shift', and delete this one.",
                    Concern.Result),
                shift.Cell);
        }
    }

    // The figures of one row that follow one label.
    private void Check(List<StatedFigure> figures)
    {
        if (!unsure.Contains(figures[0].Row) && !figures.Exists(IsResult))
        {
            unexplained.Add(figures[0].Row);
            return;
        }

        bool isRange = figures.Count > 1 && check.AreRange(figures);
        foreach (var figure in figures)
        {
            var agreement = isRange ? Agreement.Whole
                : IsTotalOfFormulas(figure) && IsColumnTotal(figure) ? check.OfTotal(figure)
                : IsUnnamedResult(figure) ? check.OfAny(figure)
                : check.Of(figure, isAlone: figures.Count == 1);
            warnings.IsSumConfirmed |= agreement == Agreement.Whole;
            if (agreement == Agreement.None)
                disagreeing.Add(figure);
        }
    }

    private void Doubt(StatedFigure figure, List<StatedFigure> others)
    {
        string named = figure.Words == "" ? "result" : Wording.Quote(figure.Words);
        string more = others.Count == 0 ? "" : $" See also {Wording.List(others.Select(other => other.Cell.Address))}.";
        var guess = figure.Cell.Kind == CellKind.Uncalculated
            ? new Guess(
                DoubtKind.SheetResult,
                $"The sheet's own {named} is a formula that has not been calculated, so it may not be the sum of the links.",
                "Open the workbook in a spreadsheet program, recalculate it and save it.")
            : new Guess(
                DoubtKind.SheetResult,
                $"The sheet's own {named} is {Brief(figure)}, but the links as read add up to {check.Ours(figure)}.{more}",
                "Give the links the 'direction' and 'sensitivity' that it uses, or write its formula in a study. If it is a "
                    + "limit, label it 'spec', 'LSL' or 'USL'; if it is out of date, correct it.");
        warnings.Doubt(guess with { Concern = Concern.Result }, figure.Cell);
    }

    private static string Brief(StatedFigure figure) => figure.Cell.TryReadPlain(out double number)
        ? Decimals.Brief(number, 6)
        : Wording.Clip(figure.Text.Text);

    private void DoubtWhatWasLeftOut()
    {
        foreach (var (row, reason) in rows.Unsure.Where(each => unexplained.Contains(each.Row)))
        {
            warnings.Doubt(
                new Guess(
                    DoubtKind.UnreadRow,
                    $"Left out ({reason}), but it is not the sum of the links either.",
                    "If it is a link, put it among the others, with a name, a direction and a tolerance. If it is the "
                        + "limits, name it 'spec'. Otherwise delete it."),
                row);
        }

        foreach (var table in rows.OtherTables.Where(table => table.Rows.Exists(unexplained.Contains)))
        {
            warnings.Doubt(
                new Guess(
                    DoubtKind.UnreadRow,
                    $"Another table ({table.Title}) starts in row {table.Start.Number}, and is not read.",
                    "If its rows belong to the stack, move them into the stack's table; if not, to another sheet or file."),
                table.Start.Cells[0]);
        }
    }
}
