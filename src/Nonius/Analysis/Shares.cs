using Nonius.Numerics;
using Nonius.Studies;
using Nonius.Tapes;

namespace Nonius.Analysis;

/// <summary>What is known of a result's inputs beyond their slopes, by input id. A null leaves a share to the slopes.</summary>
internal sealed record Shares
{
    public IReadOnlyDictionary<int, SobolIndices>? Sobol { get; private init; }

    public IReadOnlyDictionary<int, double>? WorstCase { get; private init; }

    public IReadOnlyDictionary<int, double>? Variance { get; private init; }

    public bool IsTooCostlyForSobol { get; private init; }

    /// <summary>Whether the slopes mislead, and no global shares of the variance can be had.</summary>
    public bool Mislead { get; private init; }

    /// <param name="study">Its inputs.</param>
    /// <param name="result">Analysed up to its contributions.</param>
    /// <param name="tape">The result.</param>
    /// <param name="sampled">What stands for it in simulation.</param>
    /// <param name="settings">Whether Sobol indices are asked for.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Shares Of(
        Study study, ResultAnalysis result, Tape tape, Tape sampled, AnalysisSettings settings, CancellationToken cancellation)
    {
        var (atMeans, simulated) = (result.AtMeans, result.MonteCarlo);
        var worst = result.Sweep is null && !tape.IsCostly ? result.WorstCase : null;
        bool needsGlobal = !result.IsLinear && GlobalShares.AreNeeded(atMeans, simulated, worst, tape);
        if (!settings.Sobol && !needsGlobal)
            return new();

        var effort = settings.Sobol ? settings : settings with { Trials = Math.Min(settings.Trials, GlobalShares.Trials) };
        var estimator = new SobolEstimator(study, sampled, effort, cancellation);
        bool isWorthIt = settings.Sobol ? estimator.IsAffordable : estimator.IsQuick;
        var sobol = isWorthIt ? estimator.Estimate(atMeans, result.IsLinear, simulated) : [];
        var shares = new Shares { Sobol = sobol, IsTooCostlyForSobol = !estimator.IsAffordable };
        if (!needsGlobal)
            return shares;

        bool hasAll = sobol.Count == atMeans.Terms.Count;
        var importance = atMeans.Terms.ToDictionary(
            term => term.Input.Id, term => hasAll ? sobol[term.Input.Id].Total : Math.Abs(term.Slope) * term.Input.Sd);
        return shares with
        {
            WorstCase = worst is null ? null : Tidy(GlobalShares.OfWorstCase(atMeans, worst, tape, importance)),
            Variance = hasAll ? GlobalShares.OfVariance(sobol) : null,
            Mislead = !hasAll,
        };
    }

    private static Dictionary<int, double>? Tidy(Dictionary<int, double>? shares) =>
        shares?.ToDictionary(share => share.Key, share => Decimals.Round(share.Value, 10));
}
