using Nonius.Analysis.Costly;
using Nonius.Analysis.Sweeps;
using Nonius.Diagnostics;
using Nonius.Studies;

namespace Nonius.Analysis;

/// <summary>What a study's assembly will do.</summary>
public sealed class StudyAnalysis
{
    private StudyAnalysis(Study study, Simulated simulated, IReadOnlyList<ResultAnalysis> results, string? economy)
    {
        (Study, Settings, Results, Yield) = (study, simulated.Settings, results, simulated.Yield);
        Correlations = ResultCorrelation.Among(results, simulated.Products);
        Problem[] economies = economy is null ? [] : [new(economy)];
        Notes = study.Warnings.Concat(results.SelectMany(result => result.Doubts)).Concat(economies)
            .Concat(Caveats.Of(this).AsWarnings()).Merged();
    }

    /// <summary>The settings used, with the trials that were run.</summary>
    public AnalysisSettings Settings { get; }

    /// <summary>In the study's order.</summary>
    public IReadOnlyList<ResultAnalysis> Results { get; }

    /// <summary>Of all results together; null where none has limits.</summary>
    public Yield? Yield { get; }

    /// <summary>Of each pair of results that vary, in a study of up to 30 results.</summary>
    public IReadOnlyList<ResultCorrelation> Correlations { get; }

    /// <summary>What to know before trusting the figures.</summary>
    public IReadOnlyList<string> Warnings => Notes.Texts();

    /// <summary>Those of the warnings which say that a verdict rests on a guess.</summary>
    public IReadOnlyList<Problem> Doubts => Notes.Doubts();

    /// <summary>The warnings, with their places and kinds.</summary>
    internal IReadOnlyList<Problem> Notes { get; }

    internal Study Study { get; }

    /// <summary>The result of that name.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public ResultAnalysis this[string name] =>
        Results.FirstOrDefault(result => result.Name == name)
        ?? throw new KeyNotFoundException($"The study has no result '{name}'.");

    /// <summary>Analyses each result by every method.</summary>
    /// <param name="study">What to analyse.</param>
    /// <param name="settings">By default, the study's own.</param>
    /// <param name="progress">Told the share of the trials done, from any thread.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    public static StudyAnalysis Of(
        Study study,
        AnalysisSettings? settings = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(study);
        (settings, var terms, string? economy) = Effort.For(study, settings ?? study.Settings, progress, cancellation);
        Travel?[] travels =
            [.. study.Results.Select((result, i) => Travel.Of(study, result with { Term = terms[i] }, settings, cancellation))];
        var simulated = Precision.Reach(
            settings, trying => new Simulation(study, trying, progress, cancellation, travels, terms).Run());
        ResultAnalysis[] results = [.. study.Results.Select((result, i) =>
        {
            cancellation.ThrowIfCancellationRequested();
            return new ResultAnalysis(
                study, result, terms[i], travels[i], simulated.Results[i], simulated.Settings, cancellation);
        })];
        return new(study, simulated, results, economy);
    }
}
