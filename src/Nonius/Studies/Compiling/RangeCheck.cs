using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Studies.Definitions;
using Nonius.Tapes;

namespace Nonius.Studies.Compiling;

/// <summary>Holds a value to what its model demands: as drawn, along the sweep, and at the tolerances' worst corners.</summary>
internal sealed record RangeCheck(string Subject, Place? Place, Term Term, Unit Unit, Demands Demands)
{
    private const int SweepSteps = 32, CostlySweepSteps = 4;

    public void Run(Expansion expansion) => expansion.Problems.Try(() =>
    {
        var (nominals, corners) = Values(expansion);
        if (Demands.IsWhole && nominals.Concat(corners).Where(value => !double.IsInteger(value)).ToList() is [var part, ..])
        {
            throw new InputException(
                $"{Subject} is {Text(part)}, but must be a whole number.", Place, "Give it with no tolerance.");
        }

        if (Outside(Demands.Possible, nominals) is { } impossible)
        {
            throw new InputException(
                $"{Subject} is {Text(impossible)}, but must be {Text(Demands.Possible!)}.",
                Place,
                "Check the values and their units.");
        }

        string? breach =
            Outside(Demands.Possible, corners) is { } reached
                ? $"reaches {Text(reached)} within the tolerances, but must be {Text(Demands.Possible!)}"
            : Outside(Demands.Valid, nominals) is { } invalid
                ? $"is {Text(invalid)}, outside the range in which the formulas are valid: {Text(Demands.Valid!)}"
            : Outside(Demands.Valid, corners) is { } strayed
                ? $"reaches {Text(strayed)} within the tolerances, outside the range in which the formulas are valid: "
                    + Text(Demands.Valid!)
            : null;
        if (breach is not null)
        {
            expansion.Warnings.Add(Problem.Doubt(
                DoubtKind.OutOfRange,
                $"{Subject} {breach}.",
                "Bring it within that range, or check the result in another way.",
                Place is { Text.IsFile: true } ? Place : null));
        }
    });

    private (List<double> Nominals, List<double> Corners) Values(Expansion expansion)
    {
        var tape = new Tape([Term]);
        List<double> nominals = [], corners = [];
        var sweep = expansion.Sweep is { } swept && tape.Variables.Contains(swept.Id) ? swept : null;
        int steps = sweep is null ? 0 : tape.IsCostly ? CostlySweepSteps : SweepSteps;
        for (int step = 0; step <= steps; step++)
        {
            double position = sweep is null ? 0 : double.Lerp(sweep.From, sweep.To, (double)step / steps);
            double[] point = [.. tape.Variables.Select(id => id == sweep?.Id ? position : expansion.NominalOf(id))];
            nominals.Add(tape.Exactly(point)[0]);
            double[] slopes = tape.Variables.Any(id => id >= 0) ? tape.Gradient.At(point) : [];
            foreach (int sign in slopes.Length == 0 ? [] : (int[])[-1, 1])
            {
                corners.Add(tape.Exactly([.. tape.Variables.Select((id, i) =>
                    id < 0 ? point[i]
                    : sign * slopes[i + 1] > 0 ? expansion.Inputs[id].Size.Max
                    : expansion.Inputs[id].Size.Min)])[0]);
            }
        }

        // An undefined value has a warning of its own.
        return (nominals.FindAll(value => !double.IsNaN(value)), corners.FindAll(value => !double.IsNaN(value)));
    }

    // The value furthest outside, if any is.
    private double? Outside(DrawnLimits? range, List<double> values)
    {
        if (range?.In(Unit) is not { } limits || values.Count == 0)
            return null;

        double worst = values.MaxBy(Excess);
        return Excess(worst) > 1e-12 * Math.Abs(worst) || double.IsPositiveInfinity(Excess(worst))
            || (range.IsStrict && Excess(worst) >= 0)
            ? worst
            : null;

        double Excess(double value) =>
            Math.Max(limits.Min - value ?? double.NegativeInfinity, value - limits.Max ?? double.NegativeInfinity);
    }

    private string Text(double value) => $"{Number(value)} {Unit.Symbol}".TrimEnd();

    private string Text(DrawnLimits range) => range.In(Unit) switch
    {
        ({ } min, { } max) => $"from {Number(min)} to {Text(max)}",
        ({ } min, _) => $"{(range.IsStrict ? "above" : "at least")} {Text(min)}",
        var limits => $"{(range.IsStrict ? "below" : "at most")} {Text(limits.High)}",
    };

    private static string Number(double value) =>
        double.IsFinite(value) ? Decimals.Brief(value, 6) : "unbounded";
}
