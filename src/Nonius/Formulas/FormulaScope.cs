using Nonius.Diagnostics;
using Nonius.Quantities;
using Nonius.Tapes;

namespace Nonius.Formulas;

/// <summary>What a formula can see, and where its warnings go.</summary>
/// <param name="Names">The inputs, and the results compiled so far.</param>
/// <param name="StudyUnit">The unit that a bare number takes when it is added to a quantity of that kind.</param>
/// <param name="Warnings">Added to while compiling.</param>
internal sealed record FormulaScope(IReadOnlyDictionary<string, Operand> Names, Unit StudyUnit, List<Problem> Warnings)
{
    /// <summary>Expands a call of a model; null where there are no models.</summary>
    public Func<FormulaCompiler, ModelCall, Operand>? Expand { get; init; }

    /// <summary>A term's value at the nominal sizes; NaN where that is not known.</summary>
    public Func<Term, double> NominalOf { get; init; } = term => term.Value ?? double.NaN;
}
