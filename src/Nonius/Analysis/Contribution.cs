using Nonius.Analysis.Sweeps;
using Nonius.Numerics;
using Nonius.Studies;

namespace Nonius.Analysis;

/// <summary>
/// How much of a result's spread one input causes. Shares are of first order at the means, unless
/// <see cref="ResultAnalysis.HasGlobalShares"/>.
/// </summary>
public sealed class Contribution
{
    private Contribution(Input input, double slope, double value, Travel? travel)
    {
        (Source, Swept) = (input, SweptInput.Of(input, travel?.Sweep, travel?.Position));
        Sensitivity = Swept is null ? slope : Swept.Scale > 0 ? slope / Swept.Scale : travel!.SlopeByPosition;
        Influence = value == 0 ? double.NaN : Decimals.Tidy(Sensitivity * Mean / value);
    }

    /// <summary>The input's name.</summary>
    public string Input => Source.Name;

    /// <summary>∂f/∂x, in the result's unit per the input's.</summary>
    public double Sensitivity { get; }

    /// <summary>The share of the worst case, from 0 to 1: to first order, that of Σ|s|·T.</summary>
    public double WorstCase { get; private init; }

    /// <summary>
    /// The share of the variance, as a fraction of 1. A correlated input takes its row of the covariance sum, which may be
    /// negative; the shares still add up to 1.
    /// </summary>
    public double Variance { get; private init; }

    /// <summary>s·x/f, which for a power law is the exponent; NaN where the result is 0.</summary>
    public double Influence { get; }

    /// <summary>
    /// Null unless <see cref="AnalysisSettings.Sobol"/> asks for them or the shares are global; and for a correlated input,
    /// and where trials are undefined.
    /// </summary>
    public SobolIndices? Sobol { get; private init; }

    internal Input Source { get; }

    /// <summary>The input's name in a worst case's sizes.</summary>
    internal string Key => Swept?.Key ?? Input;

    /// <summary>The input's mean; for one that is swept, at the position of these figures.</summary>
    internal double Mean => Swept?.Actual(Source.Mean) ?? Source.Mean;

    internal double Sd => Source.Sd * (Swept?.Scale ?? 1);

    private SweptInput? Swept { get; }

    /// <summary>Largest variance first, and in the study's order among equals.</summary>
    internal static List<Contribution> Of(Linearisation atMeans, Shares shares, Travel? travel)
    {
        double width = atMeans.Terms.Sum(Linearisation.Width);
        var all = atMeans.Terms.Select(term => new Contribution(term.Input, term.Slope, atMeans.Value, travel)
        {
            WorstCase = shares.WorstCase?[term.Input.Id] ?? Share(Linearisation.Width(term), width),
            Variance = shares.Variance?[term.Input.Id] ?? Share(atMeans.Row(term.Input), atMeans.Variance),
            Sobol = shares.Sobol?.GetValueOrDefault(term.Input.Id),
        });
        return [.. all.OrderByDescending(one => Decimals.Significant(one.Variance, 10)).ThenBy(one => one.Source.Id)];

        static double Share(double part, double total) => total == 0 ? 0 : Decimals.Tidy(part / total);
    }
}
