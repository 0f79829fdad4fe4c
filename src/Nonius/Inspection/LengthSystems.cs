using Nonius.Quantities;

namespace Nonius.Inspection;

internal static class LengthSystems
{
    /// <summary>Whether it is a length that is no power of ten of a millimetre, such as the inch or the thou.</summary>
    public static bool IsImperialLength(this Unit unit) =>
        unit.ConvertsTo(Unit.Millimetre) && !double.IsInteger(Math.Round(Math.Log10(unit.FactorTo(Unit.Millimetre)), 6));
}
