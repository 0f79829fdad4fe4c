using Nonius.Diagnostics;
using Nonius.Quantities;
using Nonius.Tapes;
using Nonius.Tapes.Functions;

namespace Nonius.Formulas;

/// <summary>The functions that formulas can call, and what each does with units.</summary>
internal sealed class BuiltInFunctions(FormulaCompiler compiler, Call call)
{
    public static IReadOnlyCollection<string> Names { get; } =
        "sqrt cbrt abs exp ln log10 sin cos tan asin acos atan atan2 hypot sinh cosh tanh min max floor ceil round if".Split(' ');

    private string Name => call.Function.Text;

    public static Operand Compile(FormulaCompiler compiler, Call call) => new BuiltInFunctions(compiler, call).Compile();

    private Operand Compile() => Name switch
    {
        "sqrt" => Root(Term.Of<Sqrt>, 2),
        "cbrt" => Root(Term.Of<Cbrt>, 3),
        "abs" => Root(Term.Of<Abs>, 1),
        "exp" => OfNumber(Term.Of<Exp>, Unit.One),
        "ln" => OfNumber(Term.Of<Ln>, Unit.One),
        "log10" => OfNumber(Term.Of<Log10>, Unit.One),
        "sin" => OfAngle(Term.Of<Sin>),
        "cos" => OfAngle(Term.Of<Cos>),
        "tan" => OfAngle(Term.Of<Tan>),
        "asin" => OfNumber(Term.Of<Asin>, Unit.Radian),
        "acos" => OfNumber(Term.Of<Acos>, Unit.Radian),
        "atan" => OfNumber(Term.Of<Atan>, Unit.Radian),
        "atan2" => Direction(),
        "sinh" => OfNumber(Term.Of<Sinh>, Unit.One),
        "cosh" => OfNumber(Term.Of<Cosh>, Unit.One),
        "tanh" => OfNumber(Term.Of<Tanh>, Unit.One),
        "hypot" => OfMany(Term.Of<Hypot>),
        "min" => OfMany(Term.Of<Min>),
        "max" => OfMany(Term.Of<Max>),
        "floor" => Rounding(Term.Of<Floor>),
        "ceil" => Rounding(x => -Term.Of<Floor>(-x)),
        "round" => Rounding(Term.Of<Round>),
        "if" => Choose(),
        _ => throw compiler.Refuse(call.Function, $"Unknown function {Wording.Quote(Name)}.", Name switch
        {
            "log" or "lg" => "Write ln for the natural logarithm, or log10.",
            "pow" => "Write x^y.",
            "tg" => "Did you mean 'tan'?",
            _ => Wording.DidYouMean(Name.Replace("arc", "a", StringComparison.Ordinal), Names)
                ?? "To multiply, write '*' before the bracket.",
        }),
    };

    private IReadOnlyList<Expression> Arguments(int count, string example) => call.Arguments.Count == count
        ? call.Arguments
        : throw compiler.Refuse(
            call,
            $"{Name} takes {Wording.Count(count, "argument")}, not {call.Arguments.Count}.",
            $"Write {Name}({example}); decimals take a point.");

    private Operand Root(Func<Term, Term> function, int degree)
    {
        var x = compiler.Compile(Arguments(1, "x")[0]);
        return new Operand(function(x.Term), x.Unit.Pow(1.0 / degree)) { IsBare = x.IsBare };
    }

    private Operand OfNumber(Func<Term, Term> function, Unit unit) =>
        new(function(compiler.Pure(Arguments(1, "x")[0], $"{Name} takes a pure number")), unit);

    private Operand OfAngle(Func<Term, Term> function)
    {
        var part = Arguments(1, "angle")[0];
        var angle = compiler.Compile(part);
        if (compiler.MayBeDegrees(part, angle))
            compiler.DoubtRadians(part, "Give it the unit deg, or rad.");
        if (angle.Unit is { Dimension.IsPure: true, AnglePower: 0 } && angle.Unit.Has(Counts.Cycles))
            compiler.Doubt(part, $"{compiler.Quote(part)} counts cycles, but is taken as radians.", "Multiply it by 2 * pi.");
        return new Operand(function(compiler.Pure(part, angle, $"{Name} takes an angle")), Unit.One);
    }

    private Operand Direction()
    {
        var (terms, _) = compiler.Alike(Arguments(2, "y, x"));
        return new Operand(Term.Of<Atan2>(terms[1], terms[0]), Unit.Radian);
    }

    private Operand OfMany(Func<Term, Term, Term> function)
    {
        var (terms, kind) = compiler.Alike(call.Arguments.Count < 2 ? Arguments(2, "a, b") : call.Arguments);
        return kind with { Term = terms.Aggregate(function) };
    }

    // The answer would depend on the unit, so the formula must say which.
    private Operand Rounding(Func<Term, Term> function)
    {
        var part = Arguments(1, "x")[0];
        var x = compiler.Compile(part);
        return x.Unit.Dimension.IsPure && !(x.Unit.IsAngle && x.Unit.Scale != 1)
            ? new Operand(function(x.In(Unit.One)), Unit.One) { IsBare = x.IsBare }
            : throw compiler.Refuse(
                part,
                $"Unit mismatch: {Name} takes a pure number, but {compiler.Quote(part)} is {x.Unit.Description}.",
                $"Give the step, as in {Name}(x / 0.5 {x.Unit}) * 0.5 {x.Unit}.");
    }

    private Operand Choose()
    {
        var parts = Arguments(3, "condition, then, otherwise");
        var condition = compiler.Compile(parts[0]);
        var truth = compiler.Pure(parts[0], condition, "a condition is a comparison", "Write it like if(x > 0, a, b).");
        if (!condition.IsTruth)
            truth = 1 - Term.Of<AtMost>(Term.Of<Abs>(truth), 0);

        var (branches, kind) = compiler.Alike([parts[1], parts[2]]);
        return new Operand(Choice.Of(truth, branches[0], branches[1]), kind.Unit);
    }
}
