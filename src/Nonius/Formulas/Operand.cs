using Nonius.Quantities;
using Nonius.Tapes;

namespace Nonius.Formulas;

/// <summary>A compiled part of a formula: a term, whose values are in <paramref name="Unit"/>.</summary>
internal sealed record Operand(Term Term, Unit Unit)
{
    /// <summary>Made only of numbers typed without a unit.</summary>
    public bool IsBare { get; init; }

    /// <summary>An input's own value, not one worked out.</summary>
    public bool IsInput { get; init; }

    /// <summary>Of a product, its bare numbers multiplied together.</summary>
    public double Coefficient { get; init; } = 1;

    /// <summary>How many times π is a factor.</summary>
    public int PiPower { get; init; }

    /// <summary>A comparison's result, 0 or 1.</summary>
    public bool IsTruth { get; init; }

    /// <summary>A temperature typed in kelvin and now in °C, which in a product is likely not what was meant.</summary>
    public bool WasKelvin { get; init; }

    /// <summary>The term in another unit of the same dimension.</summary>
    public Term In(Unit unit) => Term * Unit.FactorTo(unit);
}
