using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Studies.Definitions;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>Reads how a link scatters: its distribution, its spread, and the shift of its mean.</summary>
internal sealed class ScatterReader(StackLayout layout, StackUnits units, StackWarnings warnings)
{
    private const double HighestSigmaLevel = 12;

    // A standard deviation this near to a third of the half tolerance was worked out from it.
    private const double Rounding = 0.02;

    private readonly bool commaIsDecimal = layout.Sheet.File.CommaIsDecimal;

    public Scatter Read(TableRow row, Size size) => WithSpread(row, size, Shape(row)) with { Asymmetry = Asymmetry(row, size) };

    private Scatter Shape(TableRow row)
    {
        if (layout.Cell(row, Role.Distribution) is not { } cell)
            return new("normal", row.Cells[0].Excerpt.Place);

        return new(
            Vocabulary.Shape(cell.Text) ?? throw cell.Excerpt.Refuse(
                $"Unknown distribution {Wording.Quote(cell.Text)}.",
                Wording.Suggest(cell.Text, [.. Scatter.Shapes.Except(["student-t"])])),
            cell.Excerpt.Place);
    }

    private Scatter WithSpread(TableRow row, Size size, Scatter scatter)
    {
        bool isNormal = scatter.Shape is "normal" or "truncated-normal";
        if (layout.Cell(row, Role.Capability) is { } capability)
        {
            double cp = capability.ReadNumber();
            if (cp <= 0)
                throw capability.Excerpt.Refuse("A capability must be above 0.", "Leave it blank for 1.");
            if (!isNormal)
                warnings.Warn(row, "A capability is for a normal distribution only, and is not used.");
            return isNormal ? scatter with { Cp = cp } : scatter;
        }

        return isNormal && layout.Cell(row, Role.Sigma) is { } sigma ? WithSigma(row, sigma, size, scatter) : scatter;
    }

    // Under "sigma" stands either the tolerance in standard deviations, or the standard deviation, often computed.
    private Scatter WithSigma(TableRow row, TableCell cell, Size size, Scatter scatter)
    {
        var (sigma, column) = (Cells.ReadAmount(cell, commaIsDecimal), layout[Role.Sigma]!);
        double half = size.Tolerance / 2;
        double sd = (sigma with { Unit = sigma.Unit ?? units.OfTolerance(row, Role.Sigma) }).AsDeviation(size.Nominal, size.Unit);
        if (sd < 0)
            throw cell.Excerpt.Refuse("A standard deviation cannot be negative.", "Leave out the sign.");

        bool mayBeLevel = half > 0 && sd is >= 1 and <= HighestSigmaLevel && (sigma.Unit ?? column.Unit) is null;
        bool isLevel = mayBeLevel && sd > half;
        bool isRounded = Enumerable.Range(1, 15).Any(digits => Decimals.Significant(half / 3, digits) == sd);
        if (sd == 0 || (isLevel ? sd == 3 : isRounded || Math.Abs((3 * sd) - half) <= Rounding * half))
            return scatter;

        if (isLevel)
        {
            warnings.Warn(row, $"Column {column.Label} is read as the number of standard deviations in half the tolerance.");
            return scatter with { Cp = sd / 3 };
        }

        string message = $"Column {column.Label} is read as the standard deviation.";
        if (mayBeLevel && sd is 3 or 4 or 5 or 6)
            warnings.Doubt(new Guess(DoubtKind.Layout, message, "If it is, head it with its unit; if not, give a 'cpk'."), row);
        else
            warnings.Warn(row, message);
        return scatter with { Sd = sigma with { Number = sd, Unit = null } };
    }

    // A shift moves the part's own mean from the middle of its tolerance, whatever the link's direction.
    private double Asymmetry(TableRow row, Size size)
    {
        if (layout.Cell(row, Role.Shift) is not { } cell || Cells.IsZero(cell))
            return 0;

        var column = layout[Role.Shift]!;
        var unit = column.Unit ?? units.OfTolerance(row, layout.Has(Role.Upper) ? Role.Upper : Role.Tolerance);
        double? shift = new ProblemList().Try(() => Cells.ReadAmount(cell, commaIsDecimal)) is { IsRelative: false } amount
            ? new ProblemList().Try<double?>(() => (amount with { Unit = amount.Unit ?? unit }).AsDeviation(0, size.Unit))
            : null;
        double half = size.Tolerance / 2;
        if (shift is { } length && Math.Abs(length) < half && unit is not { IsShare: true })
            return Decimals.Tidy(length / half);

        warnings.Doubt(
            new Guess(
                DoubtKind.UnreadColumn,
                $"Column {column.Label} holds no length within the tolerance, so the mean is left in the middle.",
                $"Give the shift in the unit of the tolerance, or add {ChosenColumns.Flag(Role.None, column)}."),
            row);
        return 0;
    }
}
