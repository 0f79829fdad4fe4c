using Nonius.Analysis.Tails;
using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Sampling;
using Nonius.Studies;
using Nonius.Tapes;

namespace Nonius.Analysis;

/// <summary>The reject rate, also where it is too small for plain simulation to see.</summary>
public sealed class Tail
{
    private const int PlentyOfRejects = 10_000, EnoughRejects = 100;
    private const double RoughError = 0.025, WorstError = 0.05;
    private const ulong Stream = ulong.MaxValue - 1000;

    private Tail(double rate, double relativeError, string method) =>
        (Ppm, RelativeError, Method) = (1e6 * rate, relativeError, method);

    /// <summary>Rejects per million.</summary>
    public double Ppm { get; }

    /// <summary>One standard error, as a share of <see cref="Ppm"/>.</summary>
    public double RelativeError { get; }

    /// <summary>The rate at two standard errors above the estimate.</summary>
    internal double PpmHigh => Ppm * (1 + (2 * RelativeError));

    internal string Method { get; }

    /// <summary>
    /// The share of units whose <paramref name="lowest"/> is under the limits, whose <paramref name="highest"/> is over them, or
    /// in which either is undefined. The doubt says why there is no figure, or what the figure cannot see. Where they are
    /// the extremes of a <paramref name="curve"/> along a sweep, proofs are made on that.
    /// </summary>
    internal static (Tail? Tail, string? Doubt) Estimate(
        Study study, Term lowest, Term highest, Limits limits, MonteCarlo plain, AnalysisSettings settings,
        CancellationToken cancellation, Term? curve = null)
    {
        var tape = new Tape([lowest, highest]);
        if (plain.Rejects >= PlentyOfRejects || (plain.Rejects > 0 && tape.Variables.Count == 0))
            return (Counted(plain), null);

        if (tape.IsCostly)
            return plain.Rejects >= EnoughRejects ? (Counted(plain), null) : (null, NoFigure("the formula is too costly"));

        // As in the simulation, a unit that lands on a limit passes in spite of rounding.
        var eased = new Limits(limits.Min - (1e-14 * Math.Abs(limits.Low)), limits.Max + (1e-14 * Math.Abs(limits.High)));
        var bounds = new Bounds(study, curve is null ? tape : new Tape([curve, curve]), eased, cancellation);
        var (tail, doubt) = tape.Variables.Count == 0 || (plain.Rejects == 0 && bounds.RuleOutRejects())
            ? (new Tail(0, 0, "no reject is possible"), null)
            : Sample(new Probe(study, tape, eased, cancellation), bounds, plain, settings);
        return (tail, doubt ?? BeyondTheData(study, tape, limits, plain, tail));
    }

    private static (Tail?, string?) Sample(Probe probe, Bounds bounds, MonteCarlo plain, AnalysisSettings settings)
    {
        var random = new RandomStream(settings.Seed, Stream);
        var scout = new Scout(probe, random);
        if (scout.Rejects.Count == 0 && plain.Rejects == 0)
        {
            return bounds.MakeRejectsNegligible()
                ? (new Tail(0, 0, "no reject is within reach"), null)
                : (null, settings.MaxPpm is null ? null : NoFigure("no reject was found, but none could be ruled out"));
        }

        var found = scout.Rejects.Count == 0 ? null : ImportanceSampling.Run(probe, scout, random);
        string? fault =
            found is null || !Agrees(found, plain) ? "simulation met rejects that the search for rare ones could not account for"
            : !found.CoversAll || !(found.Error <= WorstError) ? "the rejects lie in too many or too intricate regions to weigh"
            : null;
        if (plain.Rejects >= EnoughRejects && (fault is not null || Counted(plain).RelativeError < found!.Error))
            return (Counted(plain), null);

        bool isNegligible = found is { IsNegligible: true } && scout.RejectsAreRemote && plain.Rejects == 0;
        if (fault is not null)
            return (null, isNegligible ? null : NoFigure(fault));

        return (
            new Tail(Math.Min(found!.Rate, 1), found.Error, "importance sampling"),
            found.Error <= RoughError || found.IsNegligible ? null
            : FormattableString.Invariant($"The rate of rare rejects is rough: it may be out by {200 * found.Error:F0} %."));
    }

    private static string NoFigure(string reason) => $"There is no figure for rare rejects: {reason}.";

    private static Tail Counted(MonteCarlo plain)
    {
        double rate = (double)plain.Rejects / plain.Trials;
        return new(rate, Math.Sqrt((1 - rate) / plain.Rejects), "plain simulation");
    }

    // The root of a count has a standard deviation of ½, or less.
    private static bool Agrees(ImportanceSampling found, MonteCarlo plain)
    {
        double expected = found.Rate * plain.Trials;
        double gap = Math.Abs(Math.Sqrt(plain.Rejects) - Math.Sqrt(expected));
        return (plain.Rejects == 0 || expected >= 1e-4) && gap <= 2.5 * Math.Sqrt(1 + (expected * found.Error * found.Error));
    }

    // It matters where rejects are rare, yet a limit is near enough for a part unlike those measured to reach it.
    private static string? BeyondTheData(Study study, Tape tape, Limits limits, MonteCarlo plain, Tail? tail) =>
        tail is { Ppm: < 1000 }
        && !limits.Hold(plain.Mean - (7 * plain.Sd), plain.Mean + (7 * plain.Sd))
        && tape.Variables.Select(id => study.Inputs[id]).FirstOrDefault(input => input.IsMeasured) is { } measured
            ? $"The reject rate may be too low: {Wording.Quote(measured.Name)} is never drawn beyond its measured values."
            : null;
}
