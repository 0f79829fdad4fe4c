using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>A label that names the limits, or one of them, with the numbers after it.</summary>
/// <param name="Row">Where it stands.</param>
/// <param name="Named">The cell after which the numbers come.</param>
/// <param name="Label">What the label says.</param>
/// <param name="IsHeaded">Whether the row stands under the stack's headings.</param>
/// <param name="IsBeside">Whether its row holds something else before it.</param>
internal sealed record Spec(TableRow Row, TableCell Named, Sense Label, bool IsHeaded, bool IsBeside = false)
{
    /// <summary>Its number, where that stands under the label and not after it.</summary>
    public TableCell? Below { get; init; }
}

/// <summary>Reads the limits of the result from a sheet's <c>spec</c> rows.</summary>
internal sealed class SpecReader(
    StackLayout layout, SizeReader sizes, StackUnits units, StackTotals totals, StackWarnings warnings)
{
    private const string GiveThem = "Give the limits with --limits.";

    // A limit within this share of the worst case's half-width of one of our figures is that figure, rounded.
    private const double SameWithin = 0.005;

    private readonly bool commaIsDecimal = layout.Sheet.File.CommaIsDecimal;

    // Whether a limit was taken to be in the unit of the sizes.
    private bool tookDefaultUnit;

    /// <summary>In the result's unit; null where the rows do not settle them.</summary>
    public DrawnLimits? Read(IReadOnlyList<Spec> specs, IReadOnlyList<Link> links)
    {
        double? min = null, max = null;
        List<Spec> unread = [];
        foreach (var spec in specs.OrderBy(spec => spec.IsBeside))
        {
            var limits = new ProblemList().Try(() => Read(spec));
            if (limits is null || limits.Min > limits.Max)
            {
                unread.Add(spec);
                continue;
            }

            bool disagree = (min ?? limits.Min) != (limits.Min ?? min) || (max ?? limits.Max) != (limits.Max ?? max)
                || (min ?? limits.Min) > (max ?? limits.Max);
            if (disagree && !spec.IsBeside)
                throw spec.Row.Cells[0].Excerpt.Refuse("These limits disagree with those above.", "Choose with --limits.");
            if (disagree)
                Doubt(spec, DoubtKind.UnreadRow, "The limits beside it disagree with the others, and are not used.");
            else
                (min, max) = (min ?? limits.Min, max ?? limits.Max);
            if (!spec.Label.Has(Sense.Spec) && IsOwnResult(limits))
                Doubt(spec, DoubtKind.SheetResult, "It is read as a limit, but equals our own figure, so it may be a result.");
        }

        foreach (var spec in unread.Where(spec => !Labels.NamesATarget(spec.Named.Text)))
            Doubt(spec, DoubtKind.UnreadRow, "These limits cannot be read, and are not used.");
        if (Spell(min, max) is not { } spelt)
            return null;

        if (tookDefaultUnit && units.IsMixed(links))
            Doubt(specs[0], DoubtKind.Unit, UnitDoubts.OfBareLimits(units.Default));
        return DrawnLimits.Parse(Excerpt.Of(spelt, specs[0].Row.Cells[0].Excerpt.Place.Source));
    }

    public static string? Spell(double? min, double? max) => (min, max) switch
    {
        ({ } low, { } high) => $"{Decimals.Text(low)} .. {Decimals.Text(high)}",
        ({ } low, _) => $">= {Decimals.Text(low)}",
        (_, { } high) => $"<= {Decimals.Text(high)}",
        _ => null,
    };

    private void Doubt(Spec spec, DoubtKind kind, string message) =>
        warnings.Doubt(new Guess(kind, message, GiveThem, Concern.Result), spec.Row);

    private bool IsOwnResult(Limits limits)
    {
        return Array.Exists(
            [totals.Half, totals.Rss], half => Is(limits.Min, totals.Middle - half) && Is(limits.Max, totals.Middle + half));

        bool Is(double? limit, double ours) => limit is not { } value || Math.Abs(value - ours) <= SameWithin * totals.Half;
    }

    // The cells after the label that may hold limits. One limit has only those up to the next label.
    private List<TableCell> CellsOf(Spec spec)
    {
        if (spec.Below is { } below)
            return [below];

        var (row, named) = (spec.Row, spec.Named);
        var cells = row.Cells
            .Where(cell => cell.Column > named.Column && (cell.Column < layout.Margin || named.Column >= layout.Margin))
            .Where(cell => !spec.IsHeaded || layout.Figures.All(column => row[column.Index].IsBlank)
                || !layout.Roles.Any(role => role.Key >= Role.Direction && role.Value.Index == cell.Column))
            .SkipWhile(cell => !MayBeLimits(cell));
        bool isOneSided = spec.Label.Has(Sense.Min | Sense.Lower) != spec.Label.Has(Sense.Max | Sense.Upper);
        return [.. isOneSided || spec.IsBeside ? cells.TakeWhile(MayBeLimits) : cells.Where(MayBeLimits)];

        // A remark such as "see drawing 12" is none.
        bool MayBeLimits(TableCell cell) => cell.Text.Any(char.IsAsciiDigit)
            && (cell.IsNumeric || cell.Kind != CellKind.Text || Vocabulary.Words(cell.Text).Length < 2
                || new ProblemList().Try(() => DrawnLimits.Parse(cell.Excerpt, commaIsDecimal)) is not null);
    }

    // The two cells of a row that stand under "Min" and "Max", in a block of results with its own headings.
    private (TableCell Min, TableCell Max)? UnderMinAndMax(Spec spec)
    {
        var above = layout.Sheet.Rows.Take(spec.Row.Index).Reverse()
            .TakeWhile((row, i) => row.Number == spec.Row.Number - 1 - i && (row.Index < layout.Top || row.Index >= layout.Body));
        var headings = above.Where(StackFinder.CouldBeHeadings).Take(1).SelectMany(row => row.Cells)
            .Where(cell => cell.Column > spec.Named.Column && spec.Row[cell.Column].IsNumeric)
            .ToLookup(cell => StackColumn.Of(cell.Column, cell, cell.Text).Claim.Role, cell => spec.Row[cell.Column]);
        if (headings[Role.Min].ToList() is not [var min] || headings[Role.Max].ToList() is not [var max])
            return null;

        // Numbers that do not hold their nominal between them are deviations.
        bool holdNominal = headings[Role.Size].All(nominal => Bare(min) <= Bare(nominal) && Bare(nominal) <= Bare(max));
        return holdNominal ? (min, max) : null;

        double Bare(TableCell cell) => Cells.ReadAmount(cell, commaIsDecimal).Number;
    }

    private Limits? Read(Spec spec)
    {
        var (row, named, label, isHeaded, _) = spec;
        var cells = CellsOf(spec);
        List<Excerpt> texts = [.. cells.Select(cell => cell.Value)];
        Unit?[] namedUnits =
        [
            Heading.Parse(named.Text).Unit,
            cells is [.., var last] ? Cells.UnitAfter(row, last) : null,
            isHeaded ? units.InRow(row) : null,
        ];
        var ownUnit = Array.Find(namedUnits, each => each is { NamesALength: true } && each.ConvertsTo(units.Result));
        var unit = ownUnit ?? units.Default;
        tookDefaultUnit |= ownUnit is null && !texts.Exists(text => text.Text.Any(char.IsLetter));

        // "spec: 0.1 .. 0.5", all in one cell.
        if (named.Text.IndexOf(':', StringComparison.Ordinal) is > 0 and var colon && named.Text[colon..].Any(char.IsAsciiDigit))
            texts.Insert(0, named.Excerpt.Slice(colon + 1));

        bool isLow = label.Has(Sense.Min | Sense.Lower), isHigh = label.Has(Sense.Max | Sense.Upper);
        if (isLow != isHigh && texts.Count == 1)
            return isLow ? new(Number(texts[0]), null) : new(null, Number(texts[0]));
        if (texts.Count > 2 && UnderMinAndMax(spec) is var (least, most))
            return new(Number(least.Value), Number(most.Value));
        if (texts is [var only])
        {
            var drawn = DrawnLimits.Parse(only, commaIsDecimal);
            if (drawn is not { Value: ExactValue, HasMin: true, HasMax: true })
                return drawn.Value.Unit is null ? Converted(drawn.In(unit), unit) : drawn.In(units.Result);
            return !isHeaded || cells.Count == 0 ? null
                : cells[0].Column == layout[Role.Min]?.Index ? new(Number(only), null)
                : cells[0].Column == layout[Role.Max]?.Index ? new(null, Number(only))
                : null;
        }

        bool isRange = isHeaded && layout.Cell(row, Role.Min) is not null && layout.Cell(row, Role.Max) is not null;
        bool isWhole = isHeaded && layout.Cell(row, Role.Size) is not null && (layout.Cell(row, Role.Tolerance) is not null
            || (layout.Cell(row, Role.Upper) is not null && layout.Cell(row, Role.Lower) is not null));
        if (texts is [var first, var second] && (isRange || cells.TrueForAll(Cells.IsNumber)))
        {
            var (a, b) = (Number(first), Number(second));
            if (!isWhole || (a != 0 && b > a && (a > 0 || b >= -a)))
            {
                // From 0.1 to 0.5 lies within 0.1 ±0.5, so a pass holds either way. From -0.1 to 0.5 does not.
                const string AsRange = "Its two numbers are read as the limits of the result.";
                if (!isRange && isWhole && a < 0 && b > -a)
                    Doubt(spec, DoubtKind.Layout, AsRange);
                else if (!isRange && layout.Figures.Any(column => column.Index == cells[^1].Column))
                    warnings.Warn(row, $"{AsRange} --limits gives others.");
                return new(Math.Min(a, b), Math.Max(a, b));
            }
        }

        if (!isWhole && !isRange)
            return null;

        var read = sizes.Read(row);
        if (Math.Max(read.Upper, -read.Lower) > read.Size.Nominal && cells is [_, var tolerance] && Cells.IsNumber(tolerance))
            Doubt(spec, DoubtKind.Layout, "Its two numbers are read as a nominal with its tolerance, and not as two limits.");
        double nominal = read.IsNegative ? -read.Size.Nominal : read.Size.Nominal;
        return Converted(
            read.IsNegative && isRange ? new(-read.Size.Max, -read.Size.Min)
                : new(Decimals.Sum(nominal, read.Lower), Decimals.Sum(nominal, read.Upper)),
            read.Size.Unit);

        double Number(Excerpt text)
        {
            var amount = ValueParser.ParseAmount(text, commaIsDecimal);
            return (amount with { Unit = amount.Unit ?? unit }).In(units.Result);
        }
    }

    private Limits Converted(Limits limits, Unit unit)
    {
        double factor = unit.FactorTo(units.Result, null);
        return new(
            limits.Min is { } min ? Decimals.Tidy(min * factor) : null,
            limits.Max is { } max ? Decimals.Tidy(max * factor) : null);
    }
}
