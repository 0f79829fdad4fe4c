using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Tapes;
using Nonius.Tapes.Loops;

namespace Nonius.Studies.Compiling;

/// <summary><paramref name="Id"/> is the placeholder that stands for it in the equations.</summary>
internal sealed record Unknown(Excerpt Name, int Id, Term Guess, Unit Unit);

internal sealed record Equation(Excerpt Text, Term Residual, Unit Unit);

/// <summary>As many equations as unknowns, and the travel along which their solution is followed.</summary>
internal sealed class Loop(IReadOnlyList<Unknown> unknowns, IReadOnlyList<Equation> equations, Sweep? travel)
{
    private const int Steps = 512, MostSteps = 8192;

    /// <summary>Each unknown as a term of the other variables.</summary>
    public Term[] Solve(Expansion expansion)
    {
        Dictionary<int, Term> roots = [];
        foreach (var (group, lines) in EquationOrder.Of(unknowns, equations))
        {
            var residuals = new Tape([.. lines.Select(line => line.Residual)]).With(roots.GetValueOrDefault);
            var closure = new Closure(residuals, [.. group.Select(unknown => unknown.Id)]);
            foreach (var (unknown, root) in group.Zip(Solve(closure, group, lines, expansion)))
                roots[unknown.Id] = root;
        }

        return [.. unknowns.Select(unknown => roots[unknown.Id])];
    }

    private static Func<double, double[]> Along(Sweep? sweep, Term[] terms, Expansion expansion)
    {
        var tape = new Tape(terms);
        return position => tape.At([.. tape.Variables.Select(id => id == sweep?.Id ? position : expansion.NominalOf(id))]);
    }

    // The positions at which the study needs the loop: all its travel, or those that a call gives it.
    private static Interval Visited(Sweep sweep, Expansion expansion)
    {
        if (sweep.Held is null)
            return new Interval(sweep.From, sweep.To);

        var (outer, held) = (expansion.Sweep, Along(expansion.Sweep, [sweep.Held], expansion));
        var visited = Enumerable.Range(0, outer is null ? 1 : Steps + 1)
            .Select(k => held(outer is null ? 0 : double.Lerp(outer.From, outer.To, (double)k / Steps))[0])
            .Where(double.IsFinite)
            .DefaultIfEmpty(sweep.From)
            .ToList();
        return new Interval(visited.Min(), visited.Max());
    }

    // Evenly spaced from the sweep's start, and reaching every position visited.
    private static (double[] Positions, int Start) Grid(Sweep sweep, Interval visited)
    {
        double low = Math.Min(Math.Min(sweep.From, sweep.To), visited.Low);
        double high = Math.Max(Math.Max(sweep.From, sweep.To), visited.High);
        double step = Math.Max(Math.Abs(sweep.To - sweep.From) / Steps, (high - low) / MostSteps);
        if (sweep.Unit.IsAngle)
            step = Math.Max(Math.Min(step, Math.Tau / Steps / sweep.Unit.Scale), (high - low) / MostSteps);
        if (!double.IsNormal(step))
            return ([sweep.From], 0);

        int before = (int)Math.Ceiling((sweep.From - low) / step), after = (int)Math.Ceiling(((high - sweep.From) / step) - 1e-6);
        var positions = Enumerable.Range(-before, before + after + 1).Select(k => Math.Clamp(sweep.From + (k * step), low, high));
        return ([.. positions], before);
    }

    private static string Text(double value, Unit unit) => unit.Text(value, 5);

    private static InputException Refusal(Attempt attempt, Unknown[] group, Equation[] lines, string where)
    {
        string names = Wording.List(group.Select(unknown => Wording.Quote(unknown.Name.Text)));
        string point = Wording.List(group.Zip(attempt.Point, (one, x) => $"{one.Name.Text} = {Text(x, one.Unit)}").Take(6));
        int worst = Enumerable.Range(0, lines.Length)
            .MaxBy(i => double.IsFinite(attempt.Residuals[i]) ? Math.Abs(attempt.Residuals[i]) : double.PositiveInfinity);
        return attempt.Finding switch
        {
            Finding.Undefined => lines[worst].Text.Refuse(
                $"This equation is undefined at the starting guess, {point}, and around it{where}.",
                "Give a guess at which each root, logarithm and quotient can be worked out."),
            Finding.Dependent => lines[^1].Text.Refuse(
                lines.Length == 1 ? $"This equation does not fix {names}: it does not change with it."
                    : $"The equations do not fix {names}: one of them repeats or contradicts the others.",
                "Each equation must say something new. A loop in a plane gives one along x and one along y."),
            Finding.Open => lines[worst].Text.Refuse(
                $"The loop does not converge{where}: at best, with {point}, the sides of this equation differ by "
                    + $"{Text(Math.Abs(attempt.Residuals[worst]), lines[worst].Unit)}.",
                "Check that the nominal sizes can be assembled, or give starting guesses nearer the solution."),
            _ => lines[^1].Text.Refuse(
                $"The equations are singular at their solution, {point}, so they do not fix {names}.",
                "The mechanism is at a toggle position, where the least error locks it. Move the nominal sizes away from it."),
        };
    }

    private Term[] Solve(Closure closure, Unknown[] group, Equation[] lines, Expansion expansion)
    {
        var sweep = travel is not null && new Tape(closure.Arguments).Variables.Contains(travel.Id) ? travel : null;
        var visited = sweep is null ? default : Visited(sweep, expansion);
        var (positions, start) = sweep is null ? ([travel?.From ?? 0], 0) : Grid(sweep, visited);
        var argumentsAt = Along(sweep, closure.Arguments, expansion);
        var guessAt = Along(travel, [.. group.Select(unknown => unknown.Guess)], expansion);
        double[] radians = [.. group.Select(unknown => unknown.Unit.IsAngle ? 1 / unknown.Unit.Scale : 0)];
        var track = new Track(closure, radians, positions, start, argumentsAt, guessAt);
        if (track.Root is not { } root)
            throw Refusal(track.Failure!, group, lines, sweep is null ? "" : $" anywhere along {Wording.Quote(sweep.Name)}");
        if (sweep is null)
            return root.Call([.. closure.Arguments, 0]);

        // Where the arguments are undefined, the fault lies with something solved earlier.
        var gaps = track.Gaps().Where(gap => gap.Low <= visited.High && gap.High >= visited.Low).ToList();
        string stretches = Wording.List(
            gaps.Take(4).Select(gap => $"from {Text(gap.Low, sweep.Unit)} to {Text(gap.High, sweep.Unit)}"));
        const string Hint = "Check the sizes, or keep to the travel that the mechanism has.";
        if (visited.Width == 0
            && root.Call([.. argumentsAt(visited.Low).Select(value => (Term)value), visited.Low])[0].Value is double.NaN)
        {
            throw lines[0].Text.Refuse(
                $"The loop does not converge at {sweep.Name} = {Text(visited.Low, sweep.Unit)}: it cannot be assembled "
                    + $"{(gaps.Count > 0 ? stretches : "there")}.",
                Hint);
        }

        if (visited.Width > 0 && gaps.Exists(gap => !argumentsAt(gap.Middle).Any(double.IsNaN)))
        {
            expansion.Warnings.Add(new(
                $"The nominal mechanism cannot be assembled for {Wording.Quote(sweep.Name)} {stretches}. Results there are "
                    + "undefined.",
                lines[0].Text.Place,
                Hint));
        }

        double[] toggles = [.. track.Toggles().Where(new Interval(sweep.From, sweep.From).Hull(visited).Contains).Take(4)];
        if (toggles.Length > 0)
        {
            expansion.Warnings.Add(Problem.Doubt(
                DoubtKind.Formula,
                $"The mechanism passes a toggle position near {sweep.Name} = "
                    + $"{Wording.List(toggles.Select(at => Text(at, sweep.Unit)))}.",
                "It can go on from there in more than one way. Check the curve, or end the sweep before that position.",
                lines[0].Text.Place));
        }

        return root.Call([.. closure.Arguments, Term.Variable(sweep.Id)]);
    }
}
