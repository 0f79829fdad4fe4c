using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Standards;

namespace Nonius.Notation;

/// <summary>A value as typed on a drawing, before the study has given it a unit.</summary>
internal abstract record DrawnValue(Amount Nominal)
{
    /// <summary>The unit that the text names, or null.</summary>
    public virtual Unit? Unit => Nominal.Unit;

    /// <summary>The size in the value's own unit, or in <paramref name="otherwise"/> where it has none.</summary>
    public Size ToSize(Unit otherwise) => In(Unit ?? otherwise);

    /// <summary>The limits as two numbers with no unit.</summary>
    public DrawnValue ToRange(Unit otherwise)
    {
        var size = ToSize(otherwise);
        return new RangeValue(new(size.Min, null, Nominal.Place), new(size.Max, null, Nominal.Place), Nominal.Place);
    }

    /// <summary>The same tolerance on another nominal: a percentage or a class follows it.</summary>
    public virtual DrawnValue MovedTo(double nominal) => this with { Nominal = Nominal with { Number = nominal } };

    protected abstract Size In(Unit unit);
}

internal sealed record ExactValue(Amount Nominal) : DrawnValue(Nominal)
{
    protected override Size In(Unit unit) => new(Nominal.Number, Nominal.Number, Nominal.Number, unit);
}

/// <summary>A nominal with two deviations, in either order.</summary>
internal sealed record DeviatedValue(Amount Nominal, Amount First, Amount Second) : DrawnValue(Nominal)
{
    /// <summary>Whether the nominal named no unit, and has that of its deviations, as in 12 ±5 um.</summary>
    public bool TakesLastUnit { get; init; }

    protected override Size In(Unit unit) => Size.FromDeviations(
        Nominal.Number, First.AsDeviation(Nominal.Number, unit), Second.AsDeviation(Nominal.Number, unit), unit);
}

internal sealed record RangeValue(Amount Low, Amount High, Place Place) : DrawnValue(Low)
{
    public override DrawnValue MovedTo(double nominal)
    {
        var half = new Amount(ToSize(Unit ?? Unit.One).Tolerance / 2, null, Place);
        return new DeviatedValue(Low with { Number = nominal }, half, half with { Number = -half.Number });
    }

    protected override Size In(Unit unit)
    {
        double low = Low.Number, high = High.In(unit);
        return low <= high
            ? new(Decimals.Sum(low / 2, high / 2), low, high, unit)
            : throw new InputException(
                $"The limits are reversed: {Decimals.Text(low)} is above {Decimals.Text(high)}.",
                Place,
                $"Put the lower limit first: {Decimals.Text(high)} .. {Decimals.Text(low)}.");
    }
}

/// <summary>A size whose deviations, in mm, a standard gives: <paramref name="Note"/> is "H7" or "ISO 2768-m".</summary>
internal sealed record StandardValue(Amount Nominal, string Note, Func<decimal, Deviations> DeviationsAt) : DrawnValue(Nominal)
{
    public override Unit Unit => Nominal.Unit ?? Unit.Millimetre;

    protected override Size In(Unit unit)
    {
        double size = Nominal.In(Unit.Millimetre);
        var (upper, lower) = DeviationsAt((decimal)Math.Clamp(size, -1e20, 1e20));
        var inMillimetres = Size.FromDeviations(size, (double)upper, (double)lower, Unit.Millimetre);
        return inMillimetres.Converted(unit, Unit.Millimetre.FactorTo(unit));
    }
}
