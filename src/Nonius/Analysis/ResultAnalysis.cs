using Nonius.Analysis.Sweeps;
using Nonius.Notation;
using Nonius.Numerics;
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
        var sobol = new SobolEstimator(
            study, isFitted && travel is null ? new Tape([simulated], tape.Variables) : tape, settings, cancellation);
        IsTooCostlyForSobol = !sobol.IsAffordable;
        Contributions = Contribution.Of(
            AtMeans, settings.Sobol && sobol.IsAffordable ? sobol.Estimate(AtMeans, IsLinear, monteCarlo) : null, travel);
        if (Limits is null)
            return;

        Term[] ends = travel?.Extremes ?? [simulated, simulated];
        (Tail, TailDoubt) = Tail.Estimate(study, ends[0], ends[1], Limits, monteCarlo, settings, cancellation, simulated);
        if (isFitted && Tail is { Ppm: < 1e7 * Costly.Surrogate.ShareBeyond })
            (Tail, TailDoubt) = (null, null);
        (Cp, Cpk) = IsLinear ? Capability(Statistical.Mean, Statistical.Sd) : Capability(monteCarlo.Mean, monteCarlo.Sd);
        VerdictOfFigures = settings.MaxPpm is { } allowed ? JudgeRate(allowed) : WorstCase.Judge(Limits);
        bool isInDoubt = study.Warnings.Any(warning => warning.CastsDoubtOn(Name));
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
    public double? Cp { get; }

    /// <summary>The distance from the mean to the nearer limit, over 3σ; null without limits or scatter.</summary>
    public double? Cpk { get; }

    /// <summary>The toleranced inputs that the result uses, largest share of the variance first.</summary>
    public IReadOnlyList<Contribution> Contributions { get; }

    internal Result Result { get; }

    /// <summary>What the figures say, whatever guess they rest on.</summary>
    internal Verdict? VerdictOfFigures { get; }

    internal bool IsLinear { get; }

    internal Linearisation AtMeans { get; }

    internal bool IsTooCostlyForSobol { get; }

    internal string? TailDoubt { get; }

    /// <summary>The best figure for the reject rate; null where there are only a few simulated rejects to go by.</summary>
    internal double? BestPpm => MonteCarlo.Rejects >= EnoughRejects ? MonteCarlo.Ppm : Tail?.Ppm;

    private Verdict JudgeRate(double allowed) =>
        (BestPpm ?? MonteCarlo.PpmHigh) <= allowed ? Analysis.Verdict.Pass
        : (BestPpm ?? MonteCarlo.PpmLow) > allowed ? Analysis.Verdict.Fail
        : Analysis.Verdict.Unproven;

    private (double?, double?) Capability(double mean, double sd) => sd > 0 && double.IsFinite(mean + sd)
        ? (Limits is { Min: { } min, Max: { } max } ? Decimals.Tidy(Decimals.Sum(max, -min) / (6 * sd)) : null,
            Decimals.Tidy(Math.Min(Decimals.Sum(mean, -Limits!.Low), Decimals.Sum(Limits.High, -mean)) / (3 * sd)))
        : (null, null);
}
