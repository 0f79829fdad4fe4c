using Nonius.Analysis.Sweeps;
using Nonius.Analysis.Verdicts;
using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Sampling;
using Nonius.Studies;
using Nonius.Tapes;

namespace Nonius.Analysis;

/// <summary>One result by every method. All figures are in <see cref="Unit"/>.</summary>
public sealed class ResultAnalysis
{
    private const int EnoughRejects = 100;

    internal ResultAnalysis(
        Study study, Result result, Term simulated, Travel? travel, MonteCarlo monteCarlo, AnalysisSettings settings,
        CancellationToken cancellation)
    {
        var tape = new Tape([travel?.Held ?? result.Term]);
        AtMeans = Linearisation.At(study, tape, input => input.Mean);
        double nominal = tape.Exactly([.. tape.Variables.Select(id => study.Inputs[id].Size.Nominal)])[0];
        (Result, MonteCarlo, Nominal) = (result, monteCarlo, double.IsFinite(nominal) ? nominal : double.NaN);
        IsLinear = tape.Gradient.Outputs.Skip(1).All(slot => tape.Gradient.Terms[slot].Value is not null);
        bool isFitted = simulated != result.Term && new Tape([result.Term]).IsCostly;
        WorstCase = travel is null ? new WorstCase(study, tape, cancellation, guide: isFitted ? simulated : null)
            : isFitted ? travel.WorstCase.WithoutProof()
            : travel.WorstCase;
        Sweep = travel is null ? null : new SweepAnalysis(study, travel, cancellation);
        Rss = new Rss(Linearisation.At(study, tape, input => input.Size.Middle), settings);
        Statistical = new Statistical(AtMeans, Limits, settings);
        IsNominalAPart = AtMeans.Terms.All(term => IsWithinLimits(term.Input.Size));
        var sampled = isFitted && travel is null ? new Tape([simulated], tape.Variables) : tape;
        Shares = Shares.Of(study, this, tape, sampled, settings, cancellation);
        Contributions = Contribution.Of(AtMeans, Shares, travel);
        if (Limits is null)
            return;

        Term[] ends = travel?.Extremes ?? [simulated, simulated];
        (Tail, TailCaveat) = Tail.Estimate(study, ends[0], ends[1], Limits, monteCarlo, settings, cancellation, simulated);
        if (isFitted && Tail is { Ppm: < 1e7 * Costly.Surrogate.ShareBeyond })
            (Tail, TailCaveat) = (null, null);
        Capability = FindCapability(Limits);
        VerdictOfFigures = settings.MaxPpm is { } allowed ? JudgeRate(allowed) : WorstCase.Judge(Limits);
        Doubts = VerdictDoubts.Of(study, this, settings, cancellation);
        bool isInDoubt = Doubts.Count > 0 || study.Warnings.Any(warning => warning.CastsDoubtOn(Name));
        Verdict = isInDoubt && VerdictOfFigures == Analysis.Verdict.Pass ? Analysis.Verdict.Unproven : VerdictOfFigures;
    }

    /// <summary>The result's name.</summary>
    public string Name => Result.Name;

    /// <summary>The unit; empty for a pure number, and for an angle in radians that names none.</summary>
    public string Unit => Result.Unit.Symbol;

    /// <summary>The formula at the nominal sizes; NaN if it is undefined there.</summary>
    public double Nominal { get; }

    /// <summary>Null where the study gives none.</summary>
    public Limits? Limits => Result.Limits;

    /// <summary>
    /// On the worst case, or with <see cref="AnalysisSettings.MaxPpm"/> on the reject rate; never a pass while one of
    /// <see cref="StudyAnalysis.Doubts"/> is about this result. Null without limits.
    /// </summary>
    public Verdict? Verdict { get; }

    /// <summary>The true range over the inputs' limits.</summary>
    public WorstCase WorstCase { get; }

    /// <summary>The result along the study's sweep; null unless it depends on the position.</summary>
    public SweepAnalysis? Sweep { get; }

    /// <summary>The root sum of squares.</summary>
    public Rss Rss { get; }

    /// <summary>The first-order statistical method.</summary>
    public Statistical Statistical { get; }

    /// <summary>The simulation.</summary>
    public MonteCarlo MonteCarlo { get; }

    /// <summary>The reject rate by a method for rare events; null without limits, or where it has no sound figure.</summary>
    public Tail? Tail { get; }

    /// <summary>The limits' width over 6σ; null unless there are both. σ is exact for a linear result, else simulated.</summary>
    public double? Cp => Capability.Cp;

    /// <summary>
    /// The distance from the mean to the nearer limit, over 3σ; null without limits or scatter. Where the result is not normal
    /// and has more rejects than that promises, it is the Cpk of a normal process with as many.
    /// </summary>
    public double? Cpk => Capability.Cpk;

    /// <summary>The toleranced inputs that the result uses, largest share of the variance first.</summary>
    public IReadOnlyList<Contribution> Contributions { get; }

    /// <summary>Whether the contributions' shares are of the true range and variance, as slopes mislead.</summary>
    public bool HasGlobalShares => Shares.WorstCase is not null || Shares.Variance is not null;

    internal Result Result { get; }

    internal Capability Capability { get; } = Capability.None;

    /// <summary>The doubts that the analysis raises about this verdict; the study has its own.</summary>
    internal IReadOnlyList<Problem> Doubts { get; } = [];

    /// <summary>False where a basic size lies outside its own zone, as that of 40 s6 does.</summary>
    internal bool IsNominalAPart { get; }

    /// <summary>What the figures say, whatever guess they rest on.</summary>
    internal Verdict? VerdictOfFigures { get; }

    internal bool IsLinear { get; }

    internal bool IsNormal => IsLinear && Sweep is null && AtMeans.Terms.All(term => term.Input.Distribution is Normal);

    internal Linearisation AtMeans { get; }

    internal Shares Shares { get; }

    internal string? TailCaveat { get; }

    /// <summary>The best figure for the reject rate; null where there are only a few simulated rejects to go by.</summary>
    internal double? BestPpm => MonteCarlo.Rejects >= EnoughRejects ? MonteCarlo.Ppm : Tail?.Ppm;

    private Verdict JudgeRate(double allowed) =>
        (BestPpm ?? MonteCarlo.PpmHigh) <= allowed ? Analysis.Verdict.Pass
        : (BestPpm ?? MonteCarlo.PpmLow) > allowed ? Analysis.Verdict.Fail
        : Analysis.Verdict.Unproven;

    private static bool IsWithinLimits(Size size) => size.Min <= size.Nominal && size.Nominal <= size.Max;

    // Along a sweep, rejects are counted over the whole travel, and the indices are those of one position.
    private Capability FindCapability(Limits limits)
    {
        double? worseRate = IsNormal || Sweep is not null ? null : Capability.WorseRate(MonteCarlo, Tail);
        return IsLinear
            ? Capability.Of(Statistical.Mean, Statistical.Sd, limits, worseRate)
            : Capability.Of(MonteCarlo.Mean, MonteCarlo.Sd, limits, worseRate);
    }
}
