using Nonius.Diagnostics;
using Nonius.Formulas;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Studies.Definitions;

namespace Nonius.Studies.Compiling;

/// <summary>Doubts about numbers that name no unit, where the rule gives them one and their writer may mean another.</summary>
internal static class GuessedUnits
{
    private static readonly Unit Micrometre = Unit.Named("um");

    /// <summary>A class such as h9 is in mm, although the numbers round it are not.</summary>
    /// <param name="value">An input's value, or a result's limits.</param>
    /// <param name="own">The unit that its own <c>unit</c> key gives.</param>
    /// <param name="ofStudy">What <see cref="LengthUnitOf"/> gives.</param>
    public static Problem? OfClass(DrawnValue value, Unit? own, Unit? ofStudy)
    {
        if (value is not StandardValue { Nominal.Unit: null } standard || (own ?? ofStudy) is not { } around)
            return null;

        // Nobody draws a fit of 40 µm, so beside micrometres 40 H7 has one reading.
        bool isFine = around.Scale <= Micrometre.Scale;
        if (!around.ConvertsTo(Unit.Millimetre) || around.Scale == Unit.Millimetre.Scale || isFine)
            return null;

        var typed = standard.Nominal.Place;
        string number = Decimals.Text(standard.Nominal.Number);
        string written = typed.Text.Text.Substring(typed.Start, typed.Length).Trim();
        string asTyped = written.StartsWith(number, StringComparison.Ordinal) ? written : number; // 1.000 keeps its zeros.
        return Problem.Doubt(
            DoubtKind.Unit,
            $"'{asTyped} {standard.Note}' names no unit, so like any standard size it is in mm, not in {Spoken(around)}.",
            $"Write '{asTyped} {around} {standard.Note}' or '{number} mm {standard.Note}'.",
            typed);
    }

    /// <summary>
    /// Tables of fits give sizes in mm and their deviations in µm, but 25 -13 um is 25 µm. A film of 12 ±5 um is meant so, and
    /// is told from a fit by its even tolerance and by having no mating part of its size.
    /// </summary>
    /// <param name="value">An input's.</param>
    /// <param name="studyUnit">The study's own.</param>
    /// <param name="drawnSizes">The nominals of the inputs that are in the study's unit.</param>
    public static Problem? OfNominal(DrawnValue value, Unit studyUnit, IReadOnlySet<double> drawnSizes)
    {
        const double FarFiner = 100;
        if (value is not DeviatedValue { TakesLastUnit: true, Nominal: { Unit: { } unit, Number: > 0 } nominal } drawn)
            return null;
        if (!studyUnit.ConvertsTo(Unit.Millimetre) || !unit.ConvertsTo(studyUnit) || studyUnit.FactorTo(unit) < FarFiner)
            return null;
        if (drawn.First.Number == -drawn.Second.Number && !drawnSizes.Contains(nominal.Number))
            return null;

        string number = Decimals.Text(nominal.Number);
        return Problem.Doubt(
            DoubtKind.Unit,
            $"This size is {number} {unit}, as the last unit serves every number that has none.",
            $"Write its own unit after it: '{number} {studyUnit}' or '{number} {unit}'.",
            nominal.Place);
    }

    /// <summary>A formula that has "* 100" or "* 57.3", as in a spreadsheet, and is converted to % or deg again.</summary>
    /// <param name="result">As compiled.</param>
    /// <param name="value">Its formula, before that conversion.</param>
    public static Problem? OfConversion(Result result, Operand value)
    {
        const double Near = 0.006; // 57 stands for 180/π too.
        double factor = value.Unit.FactorTo(result.Unit);
        if (value.IsBare || factor == 1 || Math.Abs((Math.Abs(value.Coefficient) / factor) - 1) > Near)
            return null;

        return Problem.Doubt(
            DoubtKind.Unit,
            $"The formula of {Wording.Quote(result.Name)} converts to {result.Unit} by hand, and its unit then does that again.",
            "Leave out the factor. If it is one of its own, make it an input with 'unit: 1'.",
            result.Definition.Formula.Source.Place);
    }

    /// <summary>A temperature marked absolute is converted to °C, and bare limits are not.</summary>
    /// <param name="result">As compiled.</param>
    /// <param name="inputs">The study's.</param>
    public static Problem? OfTemperatureLimits(Result result, IEnumerable<Input> inputs)
    {
        if (result.Definition.BareLimits is not { } typed)
            return null;
        if (!result.Unit.ConvertsTo(Temperatures.Celsius))
            return null;

        var other = inputs.Select(input => input.Degree).FirstOrDefault(unit => unit?.ConvertsTo(Temperatures.Celsius) == false);
        return other is null ? null : Problem.Doubt(
            DoubtKind.Unit,
            $"The limits of {Wording.Quote(result.Name)} have no unit, so they count as °C, not as {other}.",
            "Give them in °C, and write 'degC' after them.",
            typed.Place);
    }

    /// <summary>Limits with no unit are in the result's, which was itself chosen from the inputs'.</summary>
    /// <param name="result">As compiled.</param>
    /// <param name="computed">The unit that the formula's arithmetic gave.</param>
    /// <param name="used">The units of the names in its formula.</param>
    /// <param name="all">The units of the study's inputs.</param>
    /// <param name="studyUnit">The study's own.</param>
    public static Problem? OfLimits(Result result, Unit computed, List<Unit> used, List<Unit> all, Unit studyUnit)
    {
        if (result.Definition.BareLimits is not { } typed)
            return null;
        if (result.Limits is { Min: null or 0, Max: null or 0 })
            return null;

        var other = Readings(computed, used, all, studyUnit)
            .FirstOrDefault(unit => unit.ConvertsTo(result.Unit) && unit.FactorTo(result.Unit) != 1);
        if (other is null)
            return null;

        string name = Wording.Quote(result.Name);
        if (result.Unit.Symbol == "" && !result.Unit.IsAngle)
        {
            return Problem.Doubt(
                DoubtKind.Unit,
                $"The limits of {name} have no unit, so they count as a pure number, not as {other}.",
                $"Write {other} after them, or give the result 'unit: 1'.",
                typed.Place);
        }

        var (taken, symbol) = result.Unit.IsAngle ? ("radians", "rad") : (Spoken(result.Unit), result.Unit.Symbol);
        return Problem.Doubt(
            DoubtKind.Unit,
            $"The limits of {name} have no unit, so they count as {taken}, not as {Spoken(other)}.",
            $"Write '{other}' or '{symbol}' after them.",
            typed.Place);
    }

    private static string Spoken(Unit unit) => unit.Symbol == "in" ? "inches" : unit.Symbol;

    // The units in which someone who looks at the study's unit, or at the formula, may have written the limits.
    private static IEnumerable<Unit> Readings(Unit computed, List<Unit> used, List<Unit> all, Unit studyUnit)
    {
        if (computed.IsAngle)
            return all.Prepend(studyUnit).Where(unit => unit.IsAngle);
        if (computed.Dimension.IsPure)
            return computed.IsShare ? [computed] : [];

        // A few micrometres among the study's own millimetres suggest no other unit.
        if (used.Exists(unit => unit.Dimension == studyUnit.Dimension && unit.Scale == studyUnit.Scale))
            used = used.FindAll(unit => unit.Dimension != studyUnit.Dimension || unit.Scale == studyUnit.Scale);
        var byTheStudy = UnitChoice.For(computed, [studyUnit, .. all]);
        return used.Select(first => UnitChoice.For(computed, [first, .. used])).Prepend(byTheStudy);
    }

    /// <summary>The study's own unit of length, or else the one in which its sizes are drawn, unless some are in mm.</summary>
    public static Unit? LengthUnitOf(StudyDefinition study)
    {
        if (study.Unit.ConvertsTo(Unit.Millimetre))
            return study.Unit;

        var named = study.Inputs.Select(input => input.Value.Nominal.Unit ?? input.Unit).OfType<Unit>()
            .Where(unit => unit.ConvertsTo(Unit.Millimetre)).ToList();
        return named.Exists(unit => unit.Scale == Unit.Millimetre.Scale) ? null : named.MaxBy(unit => unit.Scale);
    }
}
