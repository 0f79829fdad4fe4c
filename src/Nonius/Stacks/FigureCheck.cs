using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>What a sheet's figure turns out to be, from the least telling to the most.</summary>
internal enum Agreement
{
    /// <summary>None of our figures that its words allow.</summary>
    None,

    /// <summary>A tolerance, a limit or a part of the sum, which says little of the links' directions.</summary>
    Partial,

    /// <summary>The nominal, the middle, or an end of the range.</summary>
    Whole,
}

/// <summary>Holds a number that a sheet states against those of our figures that its words allow.</summary>
internal sealed class FigureCheck(StackLayout layout, StackUnits units, StackTotals totals, Limits? limits)
{
    private const Sense Low = Sense.Min | Sense.Lower | Sense.Minus, High = Sense.Max | Sense.Upper | Sense.Plus;
    private const Sense Spread = StackColumn.Tolerances | Sense.Band | Sense.Sigma;

    // A short number such as 0.3 may be rounded to the links' own digits, or by this share of the worst case's half-width.
    private const double ShortRounding = 0.1;

    private readonly bool commaIsDecimal = layout.Sheet.File.CommaIsDecimal;

    public static bool NamesAMethod(string words) => Labels.NamesWorstCase(words) || Labels.NamesStatistics(words);

    /// <summary>Its value; null if it is none, or is in a unit that the result cannot have.</summary>
    public DrawnValue? Read(StatedFigure figure)
    {
        var text = IsPairOfDeviations(figure)
            ? Excerpt.Of($"0 {figure.Text.Text}")
            : Cells.AfterPlusMinus(figure.Text) ?? figure.Text;
        var value = figure.Cell.TryReadPlain(out double number)
            ? new ExactValue(new(number, null, text.Place))
            : new ProblemList().Try(() => ValueParser.Parse(text, commaIsDecimal));
        var unit = value?.Unit ?? OwnUnit(figure);
        bool isLengthOfUnnamed = units.Result.IsOne && unit is { NamesALength: true };
        bool fits = unit is null || isLengthOfUnnamed || (!unit.IsShare && unit.ConvertsTo(units.Result));
        return fits && value is not StandardValue ? value : null;
    }

    /// <summary>What it spans, in the result's unit; null where it has no value.</summary>
    public (double Min, double Max)? Span(StatedFigure figure)
    {
        if (Read(figure) is not { } value)
            return null;

        var unit = value.Unit ?? OwnUnit(figure) ?? units.Default;
        double factor = unit.ConvertsTo(units.Result) ? unit.FactorTo(units.Result) : 1;
        return new ProblemList().Try(() => value.ToSize(unit)) is { } size ? (factor * size.Min, factor * size.Max) : null;
    }

    /// <summary>By its words and its column. One that stands alone after its label may be under any column.</summary>
    public Agreement Of(StatedFigure figure, bool isAlone)
    {
        var senses = SensesOf(figure);
        var inColumn = Of(figure, senses | OfColumn(figure.Column));
        bool isFree = isAlone || (NamesAMethod(figure.Label) && figure.Heading == "");
        return isFree && figure.Label != "" ? (Agreement)Math.Max((int)inColumn, (int)Of(figure, senses)) : inColumn;
    }

    /// <summary>Whether the figures hold both ends of the range, and nothing else but its centre and its tolerance.</summary>
    public bool AreRange(List<StatedFigure> figures) =>
        figures.Exists(figure => Of(figure, Sense.Min) == Agreement.Whole)
        && figures.Exists(figure => Of(figure, Sense.Max) == Agreement.Whole)
        && figures.TrueForAll(figure => Array.Exists(
            [Sense.Min, Sense.Max, Sense.Nominal, Sense.Tolerance], senses => Of(figure, senses) != Agreement.None));

    /// <summary>As a result with no words at all, which may be any of ours.</summary>
    public Agreement OfAny(StatedFigure figure) =>
        ((Sense[])[Sense.Min, Sense.Max, Sense.Nominal, Sense.Plus | Sense.Size, Sense.Minus | Sense.Size])
        .Max(senses => Of(figure, senses));

    /// <summary>As the total of its column, which is never a limit, though it may equal one.</summary>
    public Agreement OfTotal(StatedFigure figure)
    {
        var unlimited = new FigureCheck(layout, units, totals, limits: null);
        var inColumn = unlimited.Of(figure, isAlone: false);
        return inColumn == Agreement.None && NamesAMethod(figure.Column?.Text ?? "") ? unlimited.OfAny(figure) : inColumn;
    }

    /// <summary>Our figure that its words most likely stand for.</summary>
    public string Ours(StatedFigure figure)
    {
        var senses = SensesOf(figure) | OfColumn(figure.Column);
        bool isStatistical = Labels.NamesStatistics(figure.Words) || senses.Has(Sense.Sigma);
        var (min, max, half) = isStatistical
            ? (totals.Mean - (3 * totals.Sd), totals.Mean + (3 * totals.Sd), 3 * totals.Sd)
            : (totals.Min, totals.Max, totals.Half);
        if (senses.Has(Spread))
            return $"±{Text(half)}";
        if (NamesAMethod(figure.Column?.Text ?? ""))
            return $"{Text((min + max) / 2)} ±{Text(half)}";

        bool isRange = senses.Has(Low | High) || NamesAMethod(figure.Words) || Read(figure) is not ExactValue;
        return isRange ? $"{Text(totals.Nominal)}, from {Text(min)} to {Text(max)}" : Text(totals.Nominal);

        string Text(double value) => units.Result.Text(value, 6);
    }

    // +0.2/-0.1, with no size before it.
    private static bool IsPairOfDeviations(StatedFigure figure) => Cells.IsSigned(figure.Cell)
        && figure.Text.Text.Split('/') is [[_, _, ..] first, _] && !first.AsSpan(1).ContainsAny("+-−");

    private static Sense SensesOf(StatedFigure figure)
    {
        bool followsSign = figure.Cell.Column > 0 && Cells.IsPlusMinus(figure.Row[figure.Cell.Column - 1]);
        return Vocabulary.OfLabel(figure.Words) | Vocabulary.Of(Heading.Parse(figure.Label).Words)
            | Vocabulary.Of(Heading.Parse(figure.Heading).Words)
            | (followsSign || Cells.AfterPlusMinus(figure.Text) is not null ? Sense.PlusMinus : Sense.None);
    }

    private static Unit? OwnUnit(StatedFigure figure) => Cells.UnitAfter(figure.Row, figure.Cell)
        ?? Heading.Parse(figure.Label).Unit ?? Heading.Parse(figure.Heading).Unit;

    private Sense OfColumn(StackColumn? column) => column is null ? Sense.None : layout.RoleOf(column) switch
    {
        Role.Size => layout.Has(Role.SubtractedSize) ? Sense.Plus | Sense.Size | Sense.Nominal : Sense.Nominal,
        Role.SubtractedSize => Sense.Minus | Sense.Size | Sense.Nominal,
        Role.Tolerance => Sense.Tolerance,
        Role.Upper => Sense.Upper,
        Role.Lower => Sense.Lower,
        Role.Max => Sense.Max,
        Role.Min => Sense.Min,
        _ => column.Senses & (Low | High | Spread | Sense.Nominal | Sense.Mean),
    };

    private Agreement Of(StatedFigure figure, Sense senses)
    {
        if (Read(figure) is not { } value)
            return Agreement.None;

        return UnitsOf(figure, value, senses).Max(unit =>
        {
            double factor = unit.ConvertsTo(units.Result) ? unit.FactorTo(units.Result) : 1;
            var size = new ProblemList().Try(() => value.ToSize(unit));
            if (size is null)
                return Agreement.None;
            if (value is ExactValue)
                return Of(Shown(size.Nominal), senses, figure.Words);

            // The ends of 0.3 ±0.12 bear the rounding of both its numbers.
            var (min, max) = (Shown(size.Min), Shown(size.Max));
            double rounding = (value is RangeValue ? 1 : 2) * min.Rounding;
            var (low, high) = IsPairOfDeviations(figure) ? (Sense.Lower, Sense.Upper) : (Sense.Min, Sense.Max);
            return (Agreement)Math.Min(
                (int)Of(min with { Rounding = rounding }, (senses & Sense.Sigma) | low, figure.Words),
                (int)Of(max with { Rounding = rounding }, (senses & Sense.Sigma) | high, figure.Words));

            ShownNumber Shown(double number) => ShownNumber.In(figure.Cell, number).Times(factor);
        });
    }

    // With no unit of its own, it is in that of the sizes or, if it is a tolerance, perhaps in that of the tolerances.
    private IEnumerable<Unit> UnitsOf(StatedFigure figure, DrawnValue value, Sense senses)
    {
        if ((value.Unit ?? OwnUnit(figure) ?? units.InRow(figure.Row)) is { } own)
            return [own];

        bool mayBeTolerance = senses.Has(Spread | Low | High) || NamesAMethod(figure.Words);
        Unit?[] all = [units.Default, units.Result, figure.Column?.Unit, mayBeTolerance ? units.OfTolerances : null];
        return all.OfType<Unit>().Where(unit => !unit.IsShare);
    }

    private Agreement Of(ShownNumber shown, Sense senses, string words)
    {
        bool namesStatistics = Labels.NamesStatistics(words) || senses.Has(Sense.Sigma);
        bool mayBeWorst = !namesStatistics || Labels.NamesWorstCase(words);
        double[] halves = Labels.NamesWorstCase(words) && !namesStatistics
            ? []
            : totals.StatisticalHalves(namesStatistics, senses.Has(Sense.Sigma));

        // Words such as "worst case" name no one figure, and so allow them all.
        bool isOpen = !senses.Has(Low | High | Spread | Sense.Nominal | Sense.Mean) && NamesAMethod(words);
        bool isCentre = senses.Has(Sense.Nominal | Sense.Mean) || !senses.Has(Low | High | Spread);
        bool isEither = isOpen || senses.Has(Sense.Band | Sense.Sigma);
        List<double> whole = [.. isCentre ? totals.Centres : []], partial = [];
        if (isEither || senses.Has(Low))
            AddSide(-1, totals.Min, limits?.Min, totals.Subtracted);
        if (isEither || senses.Has(High))
            AddSide(1, totals.Max, limits?.Max, totals.Added);
        if (isOpen || senses.Has(Spread | Sense.Upper | Sense.Lower | Sense.Plus | Sense.Minus))
            partial.AddRange([.. mayBeWorst ? totals.WorstSpreads : [], .. halves, .. halves.Select(half => 2 * half)]);
        if (senses.Has(Sense.Sigma))
            partial.AddRange(StackTotals.SigmaLevels);
        if (Vocabulary.Words(words).Any(word => Vocabulary.Direction(word) is not null))
            partial.AddRange([totals.Added, totals.Subtracted]);

        // The closing link of a chain may carry what is required of it.
        if (limits is { Min: { } low, Max: { } high } && !NamesAMethod(words) && senses.Has(Spread | Low | High))
            partial.AddRange([(high - low) / 2, high - totals.Nominal, low - totals.Nominal]);

        double most = Math.Max(totals.Resolution / 2, ShortRounding * totals.Half);
        return whole.Exists(ours => shown.Shows(ours, most)) ? Agreement.Whole
            : partial.Exists(ours => shown.Shows(ours, most) || shown.Shows(-ours, most)) ? Agreement.Partial
            : Agreement.None;

        void AddSide(int side, double worst, double? limit, double subtotal)
        {
            var statistical = totals.Centres.SelectMany(centre => halves.Select(half => centre + (side * half))).ToList();
            whole.AddRange([.. mayBeWorst ? [worst] : (double[])[], .. statistical]);
            if (limit is { } end)
                partial.Add(end);
            if (senses.Has(Spread | Sense.Upper | Sense.Lower | Sense.Plus | Sense.Minus))
                partial.AddRange(statistical.Select(value => value - totals.Nominal));
            if (senses.Has(Sense.Plus | Sense.Minus) && !senses.Has(Spread))
                partial.Add(subtotal);
        }
    }
}
