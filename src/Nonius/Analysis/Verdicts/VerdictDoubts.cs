using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Sampling;
using Nonius.Studies;

namespace Nonius.Analysis.Verdicts;

/// <summary>The guesses under one result's verdict that show only once it is analysed.</summary>
internal static class VerdictDoubts
{
    // Simulation lets a trial pass that misses a limit by 10⁻¹⁴ of it. From this share of the value down, that is over
    // 0.002σ, which moves a rate of parts per million by 1 %.
    private const double FinestScatter = 5e-12;

    // A double holds 16 digits, so a scatter this fine has only about a hundred steps in σ.
    private const double FinestInput = 2e-14;

    // A rate that chance could put this far above what is allowed has not been shown to keep it.
    private const double RateSlack = 1.05;

    public static List<Problem> Of(Study study, ResultAnalysis result, AnalysisSettings settings, CancellationToken cancellation)
    {
        var measured = new MeasuredParts(study, result, settings, cancellation);
        bool passes = result.VerdictOfFigures == Verdict.Pass;
        List<Problem?> doubts = [];
        if (settings.MaxPpm is { } allowed)
        {
            doubts.AddRange([.. Conditions.Doubts(result), Rounding(result)]);
            if (passes)
            {
                doubts.Add(measured.DoubtOfRate(allowed) ?? Chance(result, allowed));
                doubts.AddRange(Dof(result, allowed), NarrowPeaks(result));
            }
        }
        else if (passes)
        {
            doubts.AddRange(measured.DoubtOfWorstCase(), OnAStrictLimit(result));
        }

        if (passes && !study.Warnings.Any(warning => warning.Kind == DoubtKind.Unit && warning.CastsDoubtOn(result.Name)))
            doubts.Add(OutOfProportion(study, result));
        return [.. doubts.OfType<Problem>().Select(doubt => doubt.About(result.Name))];
    }

    /// <summary>Whether the scatter is lost in the rounding of the value, so that simulated rates are wrong.</summary>
    public static bool IsLostInRounding(ResultAnalysis result)
    {
        double sd = result.Statistical.Sd;
        return (sd > 0 && sd < FinestScatter * Math.Abs(result.Statistical.Mean))
            || result.Contributions.Any(one => one.Sd > 0 && one.Sd < FinestInput * Math.Abs(one.Mean));
    }

    /// <summary>Whether the trials leave it open that the rate is clearly more than is allowed.</summary>
    public static bool MayExceed(ResultAnalysis result, double allowed) => result.Tail?.PpmHigh > RateSlack * allowed;

    private static Problem? Rounding(ResultAnalysis result) => IsLostInRounding(result)
        ? Problem.Doubt(
            DoubtKind.Rounding,
            $"The scatter of {Wording.Quote(result.Name)} is near the rounding of its value, so its reject rate is not sure.",
            "Write the inputs and the limits as deviations from the nominal.")
        : null;

    private static Problem? Dof(ResultAnalysis result, double allowed)
    {
        var uncertain = result.Contributions.Select(one => one.Source)
            .FirstOrDefault(input => input.Definition.Scatter.Dof is not null && input.Distribution is Normal);
        return uncertain is null || !(result.Statistical.Ppm > allowed) ? null : Problem.Doubt(
            DoubtKind.TooFew,
            $"The reject rate takes the σ of {Wording.Quote(uncertain.Name)} as known. With its degrees of freedom, it is "
                + $"{Decimals.Brief(result.Statistical.Ppm.Value, 3)} ppm.",
            "To count them, add 'distribution: student-t'. If σ is known, remove 'dof'.",
            uncertain.Definition.Name.Place);
    }

    private static Problem? Chance(ResultAnalysis result, double allowed) => MayExceed(result, allowed)
        ? Problem.Doubt(
            DoubtKind.TooFew,
            $"The reject rate of {Wording.Quote(result.Name)} is too near to what is allowed for these trials to tell: it may be "
                + $"{Decimals.Brief(result.Tail!.PpmHigh, 3)} ppm.",
            "Run ten times as many, with 'trials'.")
        : null;

    private static Problem? NarrowPeaks(ResultAnalysis result) => result.Sweep is { MayMissPeaks: true }
        ? Problem.Doubt(
            DoubtKind.TooFew,
            $"The reject rate of {Wording.Quote(result.Name)} may be too low: some peaks are too narrow to follow.",
            "Sweep a shorter travel.")
        : null;

    // Bare limits on an angle are radians, and on a ratio a pure number. Far wider than the result, they are likelier degrees
    // or per cent. A study with no units at all is plain mathematics.
    private static Problem? OutOfProportion(Study study, ResultAnalysis result)
    {
        const double FarWider = 8, Whole = 100;
        var (unit, limits) = (result.Result.Unit, result.Limits!);
        if (result.Result.Definition.BareLimits is not { } typed || !unit.Dimension.IsPure)
            return null;

        double reach = Math.Max(Math.Abs(result.WorstCase.Min), Math.Abs(result.WorstCase.Max));
        double widest = Math.Max(Math.Abs(limits.Min ?? 0), Math.Abs(limits.Max ?? 0));
        bool mayBePerCent = reach < 1 && widest is > 1 and <= Whole;
        bool hasUnits = study.Inputs.Any(input => !input.Size.Unit.IsOne);
        if (!hasUnits || reach == 0 || widest < FarWider * reach || !(unit.IsAngle || mayBePerCent))
            return null;

        return Problem.Doubt(
            DoubtKind.Unit,
            $"The limits of {Wording.Quote(result.Name)} have no unit, so they count as "
                + $"{(unit.IsAngle ? "radians" : "a pure number")}, and lie far beyond the result.",
            unit.IsAngle ? "Write 'deg' or 'rad' after them." : "Write % after them, or give the result 'unit: 1'.",
            typed.Place);
    }

    private static Problem? OnAStrictLimit(ResultAnalysis result)
    {
        var (typed, limits) = (result.Result.Definition.Limits!, result.Limits!);
        bool isOnIt = result.WorstCase.Min == limits.Min || result.WorstCase.Max == limits.Max;
        return typed.IsStrict && isOnIt
            ? Problem.Doubt(
                DoubtKind.Limit,
                $"{Wording.Quote(result.Name)} reaches this limit exactly, and passes only since limits include their ends.",
                "If that will do, write >= or <=. If not, move the limit.",
                typed.Place)
            : null;
    }
}
