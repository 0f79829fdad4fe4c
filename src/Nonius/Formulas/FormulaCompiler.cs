using Nonius.Diagnostics;
using Nonius.Quantities;
using Nonius.Tapes;
using Nonius.Tapes.Functions;

namespace Nonius.Formulas;

/// <summary>
/// Checks a formula's units and turns it into a term. Values stay in the units that they were typed in, and are
/// converted only where two meet, so a stack in mm has no conversions and no rounding from them.
/// </summary>
internal sealed class FormulaCompiler(Formula formula, FormulaScope scope)
{
    private const double MillimetresInAnInch = 25.4;

    public static bool IsConstant(string name) => name is "pi" or "π";

    public static InputException UnknownName(Formula formula, Name name, IEnumerable<string> known) => new(
        $"Unknown name {Wording.Quote(name.Text)}.",
        formula.PlaceOf(name),
        Wording.DidYouMean(name.Text, known.Append("pi"))
            ?? (BuiltInFunctions.Names.Contains(name.Text) ? $"A function needs brackets: {name.Text}(x)."
            : name.Text.Length > 1 && UnitTable.Find(name.Text) is not null
                ? $"Define it under 'inputs', or for the unit write 1 {name.Text}."
            : "Define it under 'inputs' or 'results'."));

    public Formula Formula => formula;

    public Operand Compile() => Compile(formula.Root);

    public Operand Compile(Expression expression) => expression switch
    {
        Literal literal => new(literal.Value, literal.Unit ?? Unit.One) { IsBare = literal.Unit is null },
        Name name => Find(name),
        Word word => throw UnknownName(formula, new Name(word.Start, word.End, word.Text), scope.Names.Keys),
        Negation negation => Negate(Compile(negation.Operand)),
        Sum sum => Add(sum),
        Product product => Multiply(product),
        Raised raised => Raise(raised),
        Comparison comparison => Compare(comparison),
        ModelCall call when scope.Expand is { } expand => expand(this, call),
        ModelCall call => throw Refuse(call, "No model can be called here.", "Give it a name under 'results', and use that."),
        Call call => BuiltInFunctions.Compile(this, call),
        _ => throw new ArgumentOutOfRangeException(nameof(expression)),
    };

    /// <summary>Compiles parts that must be of one kind, and gives them in one unit.</summary>
    /// <returns>The terms, and an operand to put what is made of them in.</returns>
    public (Term[] Terms, Operand Kind) Alike(IReadOnlyList<Expression> parts)
    {
        Operand[] operands = [.. parts.Select(Compile)];
        int lead = Math.Max(0, Array.FindIndex(operands, operand => !operand.IsBare));
        if (operands[lead].Unit.Dimension.IsPure)
            lead = Math.Max(lead, Array.FindIndex(operands, operand => operand.Unit.IsAngle));

        var unit = operands[lead].Unit;
        var terms = new Term[operands.Length];
        for (int i = 0; i < operands.Length; i++)
        {
            var operand = operands[i] is { IsBare: true, Term.Value: 0 } zero
                ? zero with { Unit = unit }
                : Beside(unit, operands[i], parts[i]);
            terms[i] = operand.Unit.ConvertsTo(unit) ? operand.In(unit) : throw Mismatch(parts[lead], unit, parts[i], operand);
        }

        // A bare sum with π in it is still in radians, whatever the study's unit.
        bool areBare = Array.TrueForAll(operands, operand => operand.IsBare);
        int piPower = areBare ? Array.Find(operands, operand => operand.PiPower != 0)?.PiPower ?? 0 : 0;
        return (terms, new Operand(terms[lead], unit) { IsBare = areBare, PiPower = piPower });
    }

    /// <summary>Compiles a part that must be of the kind of a unit, and gives it in that unit.</summary>
    public Term In(Unit unit, Expression part, string subject)
    {
        var operand = Compile(part);
        if (operand is { IsBare: true, Term.Value: 0 })
            return 0;

        operand = Beside(unit, operand, part);
        return operand.Unit.ConvertsTo(unit) ? operand.In(unit) : throw Refuse(
            part,
            $"Unit mismatch: {subject} is {unit.Description}, but {Quote(part)} is {operand.Unit.Description}.",
            operand.Unit.Obstacle(unit)
                ?? (operand.IsBare ? $"Write its unit after it, as in 5 {unit.Symbol}." : HintFor(operand.Unit)));
    }

    /// <summary>Compiles a part for use in other formulas: an angle or a share comes as a plain number.</summary>
    public Operand AsGiven(Expression part)
    {
        var operand = Compile(part);
        var unit = !operand.Unit.Dimension.IsPure ? operand.Unit : operand.Unit.IsAngle ? Unit.Radian : Unit.One;
        return new Operand(operand.In(unit), unit);
    }

    /// <summary>Compiles a part that must be a pure number; an angle comes in radians.</summary>
    public Term Pure(Expression part, string need) => Pure(part, Compile(part), need);

    public Term Pure(Expression part, Operand operand, string need, string? hint = null) => operand.Unit.Dimension.IsPure
        ? operand.In(Unit.One)
        : throw Refuse(
            part, $"Unit mismatch: {need}, but {Quote(part)} is {operand.Unit.Description}.", hint ?? HintFor(operand.Unit));

    public InputException Refuse(Expression part, string message, string? hint) => new(message, formula.PlaceOf(part), hint);

    /// <summary>Notes a part that compiles, but likely in other units than its writer meant.</summary>
    public void Doubt(Expression part, string message, string settlement)
    {
        if (scope.Warnings.Count(warning => warning.IsDoubt) < ProblemList.Most)
            scope.Warnings.Add(Problem.Doubt(DoubtKind.Unit, message, settlement, formula.PlaceOf(part)));
    }

    public void DoubtRadians(Expression part, string hint) =>
        Doubt(part, $"{Quote(part)} has no unit, so it counts as radians.", hint);

    /// <summary>Whether an angle is over a whole turn, and made of numbers that were typed with no unit and no π.</summary>
    public bool MayBeDegrees(Expression part, Operand angle)
    {
        if (angle is not { Unit.IsOne: true, PiPower: 0 } || formula.Source.Place.Text.IsBuiltIn)
            return false;

        bool isTyped = formula.Names.Where(name => name.Start >= part.Start && name.End <= part.End)
            .All(name => scope.Names.GetValueOrDefault(name.Text) is { IsInput: true, Unit.IsOne: true });
        return isTyped && Math.Abs(scope.NominalOf(angle.Term)) > Math.Tau;
    }

    public string Quote(Expression part) => Wording.Quote(formula.TextOf(part));

    private static Operand Negate(Operand operand) => operand with { Term = -operand.Term, IsTruth = false };

    // A number with no unit that meets a quantity is in the study's unit, if that is of the same kind.
    private Operand Beside(Unit unit, Operand operand, Expression part)
    {
        if (operand.IsBare && BareTakesStudyUnit(unit) && !(unit.IsAngle && operand.PiPower != 0))
            return operand with { Unit = scope.StudyUnit };
        if (operand is { IsBare: true, PiPower: 0 } && unit.IsAngle && unit.Scale != 1)
            DoubtRadians(part, $"Write {unit.Symbol} or rad after it.");
        return operand;
    }

    private bool BareTakesStudyUnit(Unit unit) => !scope.StudyUnit.IsOne && scope.StudyUnit.Dimension == unit.Dimension
        && (!unit.Dimension.IsPure || (unit.IsAngle && scope.StudyUnit.IsAngle));

    private Operand Find(Name name) =>
        scope.Names.TryGetValue(name.Text, out var operand) ? operand
        : IsConstant(name.Text) ? new(Math.PI, Unit.One) { IsBare = true, PiPower = 1 }
        : throw UnknownName(formula, name, scope.Names.Keys);

    private Operand Add(Sum sum)
    {
        var (terms, kind) = Alike([.. sum.Terms.Select(term => term.Term)]);
        var total = terms[0];
        for (int i = 1; i < terms.Length; i++)
            total = sum.Terms[i].IsSubtracted ? total - terms[i] : total + terms[i];
        return kind with { Term = total };
    }

    private Operand Multiply(Product product)
    {
        var result = new Operand(1, Unit.One) { IsBare = true };
        var (coefficient, cyclePower) = (1.0, 0);
        foreach (var (divides, part) in product.Factors)
        {
            var factor = CompileFactor(part);
            if (factor is { IsBare: true, Term.Value: { } number })
                coefficient *= divides ? 1 / number : number;
            if (factor.Unit.MayCountCycles)
                cyclePower += divides ? -1 : 1;
            result = new Operand(
                divides ? result.Term / factor.Term : result.Term * factor.Term,
                Bounded(part, divides ? result.Unit / factor.Unit : result.Unit * factor.Unit))
            {
                IsBare = result.IsBare && factor.IsBare,
                PiPower = result.PiPower + (divides ? -factor.PiPower : factor.PiPower),
            };
        }

        if (result.PiPower == 0 && Circles.MixesTurnsWithCycles(result.Unit, cyclePower))
        {
            Doubt(
                product,
                $"{Quote(product)} sets turning against a frequency, so each turn counts as 2π.",
                "If a cycle is one turn, multiply the frequency by '1 rev'.");
        }

        if (product.Factors.Any(one => one.Factor is Literal { Value: MillimetresInAnInch, Unit: null })
            && result.Unit.Dimension == Dimension.OfLength)
        {
            Doubt(
                product,
                $"{Quote(product)} converts between inches and millimetres, but the units do that already.",
                "Leave out the 25.4. If it is a factor of its own, make it an input with 'unit: 1'.");
        }

        if (result.PiPower == 0 || result.IsBare)
            return result with { Coefficient = coefficient };

        if (Circles.DoubleConversion(result, coefficient) is var (fault, hint))
            Doubt(product, $"{Quote(product)} {fault}", hint);
        return Circles.WithTurnsCounted(result);
    }

    private Operand Raise(Raised raised)
    {
        var operand = CompileFactor(raised.Base);
        var exponent = Compile(raised.Exponent);
        var power = Pure(raised.Exponent, exponent, "an exponent must be a pure number");

        // An angle keeps its unit, so that sqrt(a^2 + b^2) is an angle again.
        bool keepsUnit = !operand.Unit.Dimension.IsPure || operand.Unit.AnglePower != 0;
        if (keepsUnit && power.Value is { } fixedPower && Math.Abs(fixedPower - Dimension.Snap(fixedPower)) < 1e-9)
            return new Operand(operand.Term.Pow(power), Bounded(raised, operand.Unit.Pow(fixedPower)));

        return operand.Unit.Dimension.IsPure
            ? new Operand(operand.In(Unit.One).Pow(power), Unit.One) { IsBare = operand.IsBare && exponent.IsBare }
            : throw Refuse(
                raised.Exponent,
                $"Unit mismatch: {Quote(raised.Base)} is {operand.Unit.Description}, "
                    + "so its exponent must be exact and a simple fraction.",
                $"Divide it by its unit first, as in (x / 1 {operand.Unit.Symbol})^n.");
    }

    private Operand CompileFactor(Expression part)
    {
        var factor = Compile(part);
        if (factor.WasKelvin)
        {
            Doubt(
                part,
                $"{Quote(part)} is marked absolute, so it enters this product in °C.",
                "If the formula needs kelvin, remove 'absolute: true'. If it needs °C, give the value in °C.");
        }

        return factor;
    }

    private Operand Compare(Comparison comparison)
    {
        var (sides, _) = Alike([comparison.Left, comparison.Right]);
        Term atMost = Term.Of<AtMost>(sides[0], sides[1]), atLeast = Term.Of<AtMost>(sides[1], sides[0]);
        var truth = comparison.Relation switch
        {
            Relation.AtMost => atMost,
            Relation.AtLeast => atLeast,
            Relation.Less => 1 - atLeast,
            Relation.Greater => 1 - atMost,
            Relation.Equal => atMost * atLeast,
            _ => 1 - (atMost * atLeast),
        };
        return new Operand(truth, Unit.One) { IsTruth = true };
    }

    private Unit Bounded(Expression part, Unit unit) =>
        unit.Factors.All(factor => Math.Abs(factor.Power) <= UnitParser.HighestPower) && unit.Scale is > 1e-290 and < 1e290
            ? unit
            : throw Refuse(
                part, "This raises a unit to too high a power.", "Check which inputs should be pure numbers ('unit: 1').");

    private InputException Mismatch(Expression lead, Unit unit, Expression part, Operand operand) => Refuse(
        part,
        $"Unit mismatch: {Quote(part)} is {operand.Unit.Description}, but {Quote(lead)} is {unit.Description}.",
        operand.Unit.Obstacle(unit)
            ?? (operand.IsBare ? $"Write its unit after it, as in 5 {unit.Symbol}."
            : operand.Unit.IsOne || unit.IsOne ? "Give the pure number a unit, or give the study a 'unit'."
            : HintFor(operand.Unit)));

    private string HintFor(Unit unit) =>
        !scope.StudyUnit.IsOne && unit.Factors.Any(f => f.Unit == scope.StudyUnit.Factors[0].Unit)
            ? $"An input with no unit takes the study's ({scope.StudyUnit}); give a count or ratio 'unit: 1'."
            : "Check the formula and the inputs' units.";
}
