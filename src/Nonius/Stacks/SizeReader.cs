using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Studies.Definitions;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>A row's size as on the drawing, never negative. <paramref name="Note"/> is its class, if it has one.</summary>
internal sealed record RowSize(Size Size, bool IsNegative, string? Note = null)
{
    /// <summary>As a study spells it, without the unit unless it has a class and is not in mm.</summary>
    public string Text =>
        Note is not null ? $"{(Note[0] == 'm' ? "Ø" : "")}{Nominal} {Note} {(Size.Unit.Symbol == "mm" ? "" : Size.Unit)}".Trim()
        : Upper == 0 && Lower == 0 ? Nominal
        : Upper == -Lower ? $"{Nominal} ±{Decimals.Text(Upper)}"
        : $"{Nominal} {Signed(Upper)}/{Signed(Lower)}";

    public double Upper => Decimals.Sum(Size.Max, -Size.Nominal);

    public double Lower => Decimals.Sum(Size.Min, -Size.Nominal);

    private string Nominal => Decimals.Text(Size.Nominal);

    private static string Signed(double value) => (value > 0 ? "+" : "") + Decimals.Text(value);
}

/// <summary>Reads a row's size from whichever of the size, tolerance, deviation and limit columns it fills.</summary>
internal sealed class SizeReader(StackLayout layout, StackUnits units, bool? lowerIsSigned, StackWarnings warnings)
{
    private const string LowerFlags =
        "Add --lower signed if 0.02 there means +0.02, or --lower magnitude if it means -0.02.";

    private readonly bool commaIsDecimal = layout.Sheet.File.CommaIsDecimal;
    private readonly BlankCells blanks = new(layout, warnings);
    private readonly LoneSigns signs = new(layout, warnings);
    private bool pairIsLimits, extremesAreDeviations, isSigned = true;

    /// <summary>Settles, from all the links together, what the paired columns hold.</summary>
    public void Survey(IReadOnlyList<TableRow> rows)
    {
        signs.Survey(rows);
        pairIsLimits = HoldLimits(rows, Role.Upper, Role.Lower) == true;
        extremesAreDeviations = HoldLimits(rows, Role.Max, Role.Min) == false;
        if (layout.Has(Role.Upper) && !pairIsLimits)
            isSigned = lowerIsSigned ?? IsSigned(rows, Role.Upper, Role.Lower);
        else if (extremesAreDeviations)
            isSigned = lowerIsSigned ?? IsSigned(rows, Role.Max, Role.Min);
    }

    public RowSize Read(TableRow row)
    {
        var (cell, value, unit) = Nominal(row);
        bool isNegative = value is not RangeValue && value?.Nominal.Number < 0;
        double nominal = Math.Abs(value?.Nominal.Number ?? 0);
        if (Fitted(row, value, unit) is { } fitted)
            return fitted with { IsNegative = isNegative };
        if (value is not (null or ExactValue))
        {
            var whole = Drawn(isNegative ? value.MovedTo(nominal) : value, unit, isNegative);
            return Checked(row, whole, Role.Tolerance, Role.Upper, Role.Max);
        }

        var source = Array.Find([Role.Upper, Role.Tolerance, Role.Max], role => Fills(row, role));

        // Empty pairs are often filled with zeros.
        if (source == Role.Upper && Fills(row, Role.Tolerance) && Pair(row, Role.Upper, Role.Lower, nominal, unit) is (0, 0))
            source = Role.Tolerance;
        if (cell is null && Fills(row, Role.Max) && !extremesAreDeviations)
            source = Role.Max;
        if (source == Role.None && !Fills(row, Role.Sigma))
            blanks.OfTolerance(row);
        else if (source != Role.None && !IsOfLimits(source))
            blanks.OfDeviations(row, source, Partner(source));

        var size = From(row, source, cell is null ? null : value!.Nominal.Number, unit);
        if (cell is null && !IsOfLimits(source))
        {
            // A float or a form error has no size and is symmetric. With unequal deviations, the size was forgotten.
            if (size.Upper != -size.Lower && layout[Role.Size] is { } column)
                throw row[column.Index].Excerpt.Refuse("This link has no size.", "Fill it in; write 0 if it has none.");
            blanks.OfSize(row);
        }

        // Such as 40 +25/0, which is meant in µm.
        double widest = Math.Max(Math.Abs(size.Upper), Math.Abs(size.Lower));
        if (widest >= 1 && nominal > 0 && widest > nominal / 10 && !NamesUnit(row, source))
        {
            warnings.Doubt(
                new Guess(
                    DoubtKind.Unit,
                    "The tolerance is over a tenth of the size, so it may be meant in a smaller unit.",
                    "Name its unit in its cell or its heading, as in 'Tol (µm)' or 'Tol (mm)'."),
                row);
        }

        return Checked(row, size, [.. ((Role[])[Role.Tolerance, Role.Max]).Where(role => role != source)]);
    }

    /// <summary>The signed nominal, where the row has one that can be read.</summary>
    public double? TryNominal(TableRow row) => new ProblemList().Try(() => Nominal(row).Value?.Nominal.Number);

    private static RowSize Drawn(DrawnValue value, Unit unit, bool isNegative)
    {
        if (value is not StandardValue standard)
            return new(value.ToSize(unit), isNegative);

        var size = (standard with { Nominal = value.Nominal with { Unit = unit.IsOne ? null : unit } }).ToSize(unit);
        return new(size with { Unit = unit }, isNegative, standard.Note);
    }

    private static Excerpt Unsigned(TableCell cell) => Excerpt.Of(cell.Value.Text[1..].TrimStart(), cell.Excerpt.Place.Source);

    private static Role Partner(Role role) => role switch { Role.Upper => Role.Lower, Role.Max => Role.Min, _ => role };

    private bool Fills(TableRow row, Role role) => (layout.Cell(row, role) ?? layout.Cell(row, Partner(role))) is not null;

    private bool NamesUnit(TableRow row, Role role) => units.OfTolerance(row, role, IsOfLimits(role)) is not null
        || layout.Cell(row, role) is { } cell && cell.Text.Any(c => char.IsLetter(c) || c is '%' or '°');

    private bool IsOfLimits(Role role) => role == Role.Upper ? pairIsLimits : role == Role.Max && !extremesAreDeviations;

    private (TableCell? Cell, DrawnValue? Value, Unit Unit) Nominal(TableRow row)
    {
        var (added, subtracted) = (layout.Cell(row, Role.Size), layout.Cell(row, Role.SubtractedSize));
        if (added is { } one && subtracted is { } other && !Cells.IsZero(one) && !Cells.IsZero(other))
            throw other.Excerpt.Refuse("This row has both a size to add and one to subtract.", "Give each its own row.");

        bool isSubtracted = subtracted is { } given && (added is null || !Cells.IsZero(given));
        var unit = units.Of(row, layout.Has(Role.Size) ? Role.Size : Role.Max);
        if ((isSubtracted ? subtracted : added) is not { } cell)
            return (null, null, unit);

        var value = cell.Kind == CellKind.Number && Cells.IsNumber(cell)
            ? new ExactValue(Cells.ReadAmount(cell, commaIsDecimal))
            : InputDefinition.ParseValue(cell.Value, unit, commaIsDecimal);
        return (cell, isSubtracted ? value.MovedTo(-Math.Abs(value.Nominal.Number)) : value, value.Nominal.Unit ?? unit);
    }

    // By the class in a column "Fit", where the row has no other tolerance.
    private RowSize? Fitted(TableRow row, DrawnValue? value, Unit unit)
    {
        if (layout.Cell(row, Role.Fit) is not { } fit)
            return null;

        bool isBare = value is ExactValue && !Array.Exists([Role.Tolerance, Role.Upper, Role.Max], role => Fills(row, role));
        if (isBare && new ProblemList().Try(() => Classed(Math.Abs(value!.Nominal.Number), fit.Value, unit)) is { } size)
            return size;

        warnings.Doubt(
            new Guess(
                DoubtKind.UnreadColumn,
                $"Its class in column {layout[Role.Fit]!.Label} is not used.",
                "Give the row either a tolerance or a class that its size has."),
            row);
        return null;
    }

    private RowSize Classed(double nominal, Excerpt name, Unit unit)
    {
        var whole = Excerpt.Of($"Ø{Decimals.Text(nominal)} {name.Text}", name.Place.Source);
        return Drawn(ValueParser.Parse(whole, commaIsDecimal), unit, false);
    }

    private RowSize From(TableRow row, Role source, double? signed, Unit unit)
    {
        double nominal = Math.Abs(signed ?? 0);
        if (source == Role.None)
            return new(new(nominal, nominal, nominal, unit), signed < 0);
        if (source == Role.Tolerance)
            return Toleranced(row, nominal, unit) with { IsNegative = signed < 0 };

        var (high, low) = Pair(row, source, Partner(source), nominal, unit);
        var place = (layout.Cell(row, Partner(source)) ?? layout.Cell(row, source))!.Value.Excerpt;
        if (IsOfLimits(source))
        {
            if (layout.Cell(row, source) is null || layout.Cell(row, Partner(source)) is null)
                throw place.Refuse("This row has only one of its two limits.", "Fill in the other.");

            bool isNegated = signed is null ? high < 0 && low < 0 : signed < 0 && Math.Min(low, high) < 0;
            (low, high) = isNegated ? (-Math.Max(low, high), -Math.Min(low, high)) : (low, high);
            if (low > high)
                throw place.Refuse("The lower limit is above the upper one.", "Swap them, or correct the one that is wrong.");
            if (nominal != 0 && Math.Max(low - nominal, nominal - high) > nominal / 2)
                throw place.Refuse("These limits are far from their nominal.", "Other rows hold limits here, not deviations.");
            return new(new(signed is null ? Decimals.Sum(low / 2, high / 2) : nominal, low, high, unit), isNegated || signed < 0);
        }

        if (low > nominal / 2 && low < high && low <= nominal && nominal <= high)
            throw place.Refuse("These look like limits, but other rows hold deviations here.", "Write them as deviations.");
        low = isSigned ? low : -Math.Abs(low);
        return low <= high
            ? new(Size.FromDeviations(nominal, high, low, unit), signed < 0)
            : throw place.Refuse(
                "The lower deviation is above the upper one.", low > 0 ? LowerFlags : "Swap them, or correct their signs.");
    }

    private (double High, double Low) Pair(TableRow row, Role high, Role low, double nominal, Unit unit, bool? areLimits = null)
    {
        return (Of(high), Of(low));

        double Of(Role role) => layout.Cell(row, role) is { } cell
            ? InUnit(Cells.ReadAmount(cell, commaIsDecimal), row, role, unit, areLimits ?? IsOfLimits(high))
                .AsDeviation(nominal, unit)
            : 0;
    }

    private Amount InUnit(Amount amount, TableRow row, Role role, Unit unit, bool isLimit = false) =>
        amount with { Unit = amount.Unit ?? units.OfTolerance(row, role, isLimit) ?? (unit.IsOne || unit.IsShare ? null : unit) };

    private RowSize Toleranced(TableRow row, double nominal, Unit unit)
    {
        var (cell, column) = (layout.Cell(row, Role.Tolerance)!.Value, layout[Role.Tolerance]!);
        var text = signs.IsDropped(row, cell) ? Unsigned(cell) : WholeTolerance(row, cell);
        if (Cells.IsClass(cell) || (Cells.IsClassLetter(cell) && layout.Has(Role.Grade)))
            return Classed(nominal, text, unit);

        // A unit in the cell is the tolerance's own, so a stand-in nominal carries the deviations.
        bool isBare = text.Text[0] == '.' || (char.IsAsciiDigit(text.Text[0]) && !IsPairOrRange(text.Text));
        string deviations = text.Text.Replace("...", "/").Replace("..", "/").Replace('…', '/').Replace('\n', ' ');
        var carried = Excerpt.Of($"1e+30 ({(isBare ? "±" : "")}{deviations.Trim('(', ')')})", text.Place.Source);
        if (new ProblemList().Try(() => ValueParser.Parse(carried, commaIsDecimal)) is not DeviatedValue value)
        {
            if (isBare && cell.IsNumeric)
                _ = ValueParser.Parse(text, commaIsDecimal);
            throw text.Refuse($"{Wording.Quote(text.Text)} is not a tolerance.", "Write it like 0.1, ±0.1, +0.1/-0.05 or H7.");
        }

        double share = isBare && column.IsWidth ? 0.5 : 1;
        if (share < 1)
            warnings.Warn(row, $"Column {column.Label} is read as the whole width, half of it on each side.");
        return new(Size.FromDeviations(nominal, Of(value.First), Of(value.Second), unit), false);

        double Of(Amount deviation) => share * InUnit(deviation, row, Role.Tolerance, unit).AsDeviation(nominal, unit);

        static bool IsPairOrRange(string text) =>
            text.Replace("e-", "", StringComparison.OrdinalIgnoreCase).Replace("e+", "", StringComparison.OrdinalIgnoreCase)
                .AsSpan().ContainsAny("/+-−–");
    }

    // With its sign or its grade, where that has a cell of its own.
    private Excerpt WholeTolerance(TableRow row, TableCell cell)
    {
        string source = cell.Excerpt.Place.Source;
        if (Cells.IsClassLetter(cell) && layout.Cell(row, Role.Grade) is { } grade)
            return Excerpt.Of(cell.Text + grade.Text.TrimStart('I', 'T', ' '), source);

        return Cells.IsNumber(cell) && !Cells.IsSigned(cell) && layout.Cell(row, Role.ToleranceSign) is { } sign
            ? Excerpt.Of(sign.Text + cell.Value.Text, source)
            : cell.Value;
    }

    // A row may give its tolerance twice. The second is mostly computed, and rounded, from the first.
    private RowSize Checked(TableRow row, RowSize read, params Role[] others)
    {
        var (size, nominal) = (read.Size, read.IsNegative ? -read.Size.Nominal : read.Size.Nominal);
        foreach (var role in others.Where(role => Fills(row, role)))
        {
            // Computed limits may carry the link's direction.
            if (Agrees(role, nominal) || (role != Role.Tolerance && Agrees(role, -nominal)))
                continue;

            var columns = ((Role[])[role, Partner(role)]).Select(each => layout[each]).OfType<StackColumn>().Distinct().ToList();
            string letters = string.Join(',', columns.Select(column => CellRange.ColumnName(column.Index)));
            warnings.Doubt(
                new Guess(
                    DoubtKind.UnreadColumn,
                    $"Column {columns[0].Label} disagrees with the size as read, and is not used.",
                    $"Correct the one that is wrong, or add --columns ignore={letters}."),
                row);
        }

        return read;

        bool Agrees(Role role, double signed)
        {
            if (new ProblemList().Try(() => Quiet().From(row, role, signed, size.Unit)) is not { Size: var second } other)
                return false;

            return role == Role.Tolerance && other.Upper == -other.Lower
                ? Near(second.Tolerance, size.Tolerance) || Near(second.Tolerance / 2, size.Tolerance)
                : Near(second.Min, size.Min) && Near(second.Max, size.Max);
        }

        bool Near(double a, double b) => Math.Abs(a - b) <= (0.05 * size.Tolerance) + 1e-12;
    }

    private SizeReader Quiet() => new(layout, units, lowerIsSigned, new StackWarnings())
    {
        pairIsLimits = pairIsLimits,
        extremesAreDeviations = extremesAreDeviations,
        isSigned = isSigned,
    };

    // The largest nominal tells limits from deviations best. Null where no row has both.
    private bool? HoldLimits(IReadOnlyList<TableRow> rows, Role high, Role low)
    {
        var sized = rows.Where(row => layout.Cell(row, high) is not null && layout.Cell(row, low) is not null)
            .Select(row => (Row: row, Nominal: Math.Abs(TryNominal(row) ?? 0))).Where(one => one.Nominal > 0).ToList();
        if (sized.Count == 0 || layout[high]!.Has(Sense.Plus | Sense.Deviation))
            return null;

        var (widest, nominal) = sized.MaxBy(one => one.Nominal);
        var (a, b) = Pair(widest, high, low, nominal, Nominal(widest).Unit, areLimits: true);

        // Deviations in µm, such as +42/+26, may well be near a nominal in mm.
        double reach = nominal / (units.IsNoted(high) ? 10 : 2);
        bool areNear = Math.Max(Math.Abs(Math.Abs(a) - nominal), Math.Abs(Math.Abs(b) - nominal)) < reach && a * b > 0;
        return areNear || (high == Role.Max && b >= 0 && b <= nominal && nominal <= a);
    }

    // A computed lower limit shows how the sheet's author reads the lower deviation.
    private bool MinLiesAt(TableRow row, double deviation) =>
        layout.Cell(row, Role.Min) is { } cell && Cells.TryReadBare(cell, out double min) && TryNominal(row) is { } nominal
        && Math.Abs(min - nominal - deviation) < Math.Abs(deviation) / 10;

    private bool IsSigned(IReadOnlyList<TableRow> rows, Role high, Role low)
    {
        if (layout[low] is not { } column)
            return true;

        // The first cell that can only be signed, that can only be a magnitude, and that can be either.
        TableCell? signed = null, magnitude = null, either = null, withPlus = null;
        foreach (var row in rows)
        {
            if (layout.Cell(row, low) is not { } cell)
                continue;

            var (upper, lower) = new ProblemList().Try(() => Pair(row, high, low, 1, Nominal(row).Unit));
            if (lower < 0 || (lower > 0 && MinLiesAt(row, lower)))
                signed ??= cell;
            else if (lower > 0 && (lower >= upper || MinLiesAt(row, -lower)))
                magnitude ??= cell;
            else if (lower > 0 && cell.Text[0] == '+')
                withPlus ??= cell;
            else if (lower > 0)
                either ??= cell;
        }

        if (column.Has(Sense.Minus))
            return withPlus is { } odd ? throw Ambiguous(odd, "it has a plus sign, under a heading that says minus") : false;
        if (magnitude is { } unsigned)
        {
            if ((signed ?? withPlus) is { } other && (either ?? withPlus) is { } between)
                throw Ambiguous(between, $"{other.Address} has a sign, but {unsigned.Address} is a magnitude");
            if ((either ?? (signed is null ? null : magnitude)) is { } unsure)
                warnings.Warn(unsure, $"This is read as below the nominal, since {unsigned.Address} can only be a magnitude.");
            return false;
        }

        if (either is not { } open || (signed ?? withPlus) is not null)
            return true;
        if (!column.Has(Sense.Deviation))
            throw Ambiguous(open, "it may lie above the nominal, or be the magnitude of a deviation below it");

        // One press fit is usual. A stack of sizes that all lie above their nominals is not.
        if (rows.Count > 1 && rows.All(row => layout.Cell(row, low) is { } cell && !Cells.IsZero(cell)))
        {
            const string Message = "No lower deviation has a sign, so all are read as above the nominal.";
            warnings.Doubt(new Guess(DoubtKind.Layout, Message, LowerFlags), open);
        }

        return true;

        static InputException Ambiguous(TableCell cell, string why) =>
            cell.Excerpt.Refuse($"{Wording.Quote(cell.Text)} is ambiguous: {why}.", LowerFlags);
    }
}
