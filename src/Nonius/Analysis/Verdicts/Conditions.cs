using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Studies;

namespace Nonius.Analysis.Verdicts;

/// <summary>
/// Finds a condition of use, such as −40 .. 120 °C, that was left to scatter as sizes do. Each unit must work over all of it,
/// whereas a normal curve has one unit in 740 meet its upper end.
/// </summary>
internal static class Conditions
{
    // Narrower than these, a temperature may be a measuring room's and an angle a part's.
    private const double WideKelvins = 10, WideRadians = Math.PI / 2;

    // A load or a speed whose range is this share of its greater end is no tolerance.
    private const double WideShare = 0.5;

    /// <summary>The doubts of a verdict that rests on a result's statistics.</summary>
    public static IEnumerable<Problem> Doubts(ResultAnalysis result) =>
        result.Contributions.Select(one => one.Source).Where(IsCondition).Select(input => AsScatter(input).About(result.Name));

    public static bool IsCondition(Input input)
    {
        if (input.Definition.Scatter.IsStated)
            return false;

        var size = input.Size;
        double width = size.Tolerance * size.Unit.Scale;
        if (size.Unit.Dimension == Dimension.OfTemperature)
            return width >= WideKelvins;
        if (size.Unit.IsAngle)
            return width >= WideRadians;
        if (size.Unit.Dimension.IsPure || size.Unit.Dimension == Dimension.OfLength)
            return false;
        return input.Definition.Value is RangeValue
            && size.Tolerance >= WideShare * Math.Max(Math.Abs(size.Min), Math.Abs(size.Max));
    }

    public static Problem AsScatter(Input input) => Problem.Doubt(
        DoubtKind.Condition,
        $"{Wording.Quote(input.Name)} is taken as normal scatter, so that hardly any unit meets the ends of its range.",
        "If every unit must work over all of it, move it from 'inputs' to 'sweep', or run each case with its own value. "
            + "If it does scatter, give its 'distribution'.",
        input.Definition.Text.Place);
}
