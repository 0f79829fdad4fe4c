using System.Text.Json.Nodes;
using Nonius.Analysis;
using Nonius.Studies;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Analysis;

internal static class AnalysisJson
{
    public static JsonObject Of(StudyAnalysis analysis) => new()
    {
        ["title"] = analysis.Study.Title,
        ["results"] = Map(analysis.Results, result => result.Name, Of),
        ["yield"] = analysis.Yield is { } yield ? Of(yield) : null,
        ["correlations"] = List(analysis.Correlations, Of),
        ["inputs"] = Map(analysis.Study.Inputs, input => input.Name, Of),
        ["settings"] = Of(analysis.Settings),
    };

    private static JsonObject Of(ResultAnalysis result)
    {
        var json = Methods(result);
        if (result.Sweep is { } sweep)
            json["sweep"] = Of(sweep, result.WorstCase);
        return json;
    }

    private static JsonObject Of(SweepAnalysis sweep, WorstCase worst) => new()
    {
        ["variable"] = sweep.Variable,
        ["unit"] = sweep.Unit,
        ["at"] = Number(sweep.At),
        ["min"] = Of(sweep.Min),
        ["max"] = Of(sweep.Max),
        ["position"] = new JsonObject
        {
            ["nominal"] = Range(sweep.Min.Value, sweep.Max.Value),
            ["worstCase"] = Range(worst.Min, worst.Max),
            ["proven"] = worst.Proven,
            ["statistical"] = Range(sweep.Statistical.Min, sweep.Statistical.Max),
        },
        ["displacement"] = new JsonObject
        {
            ["nominal"] = Number(sweep.Displacement.Nominal),
            ["worstCase"] = Number(sweep.Displacement.WorstCase),
            ["proven"] = sweep.Displacement.Proven,
            ["statistical"] = Number(sweep.Displacement.Statistical),
        },
        ["points"] = List(sweep.Points, Of),
    };

    private static JsonObject Of(SweepExtreme extreme) =>
        new() { ["value"] = Number(extreme.Value), ["at"] = Number(extreme.At) };

    private static JsonObject Of(SweepPoint point) => new()
    {
        ["at"] = Number(point.At),
        ["nominal"] = Number(point.Nominal),
        ["worstCase"] = Range(point.WorstCase.Min, point.WorstCase.Max),
        ["statistical"] = Range(point.Statistical.Min, point.Statistical.Max),
    };

    private static JsonObject Methods(ResultAnalysis result) => new()
    {
        ["unit"] = result.Unit,
        ["nominal"] = Number(result.Nominal),
        ["middle"] = Number(result.Rss.Middle),
        ["limits"] = result.Limits is { } limits ? Range(limits.Min, limits.Max) : null,
        ["verdict"] = Word(result.Verdict),
        ["worstCase"] = Of(result.WorstCase),
        ["rss"] = new JsonObject
        {
            ["min"] = Number(result.Rss.Min),
            ["max"] = Number(result.Rss.Max),
            ["factor"] = Number(result.Rss.Factor),
        },
        ["statistical"] = Of(result.Statistical),
        ["monteCarlo"] = Of(result.MonteCarlo),
        ["tail"] = result.Tail is { } tail
            ? new JsonObject { ["ppm"] = Number(tail.Ppm), ["relativeError"] = Number(tail.RelativeError) }
            : null,
        ["cp"] = Number(result.Cp),
        ["cpk"] = Number(result.Cpk),
        ["cpkNormal"] = Number(result.Capability.NormalCpk),
        ["cpkEquivalent"] = Number(result.Capability.EquivalentCpk),
        ["globalShares"] = result.HasGlobalShares,
        ["contributions"] = List(result.Contributions, Of),
    };

    private static JsonObject Of(Yield yield) => new()
    {
        ["share"] = yield.Share,
        ["ppm"] = yield.Ppm,
        ["ppmLow"] = yield.PpmLow,
        ["ppmHigh"] = yield.PpmHigh,
    };

    private static JsonObject Of(ResultCorrelation pair) => new()
    {
        ["results"] = new JsonArray(pair.First, pair.Second),
        ["statistical"] = Number(pair.Statistical),
        ["monteCarlo"] = Number(pair.MonteCarlo),
    };

    private static JsonObject Of(WorstCase worst)
    {
        var json = Range(worst.Min, worst.Max);
        json["proven"] = worst.Proven;
        if (!worst.Proven)
            json["enclosure"] = Range(worst.Enclosure.Min, worst.Enclosure.Max);
        (json["minAt"], json["maxAt"]) = (Sizes(worst.MinAt), Sizes(worst.MaxAt));
        if (worst.UndefinedAt is not null)
            json["undefinedAt"] = Sizes(worst.UndefinedAt);
        return json;

        static JsonObject? Sizes(IReadOnlyDictionary<string, double>? sizes) =>
            sizes is null ? null : Map(sizes, size => size.Key, size => Number(size.Value));
    }

    private static JsonObject Of(Statistical statistical) => new()
    {
        ["mean"] = Number(statistical.Mean),
        ["sd"] = Number(statistical.Sd),
        ["k"] = Number(statistical.K),
        ["dof"] = Number(statistical.Dof),
        ["min"] = Number(statistical.Min),
        ["max"] = Number(statistical.Max),
        ["ppm"] = Number(statistical.Ppm),
    };

    private static JsonObject Of(MonteCarlo simulated) => new()
    {
        ["trials"] = simulated.Trials,
        ["mean"] = Number(simulated.Mean),
        ["sd"] = Number(simulated.Sd),
        ["min"] = Number(simulated.Min),
        ["max"] = Number(simulated.Max),
        ["ppm"] = Number(simulated.Ppm),
        ["ppmLow"] = Number(simulated.PpmLow),
        ["ppmHigh"] = Number(simulated.PpmHigh),
        ["undefined"] = simulated.Undefined,
    };

    private static JsonObject Of(Contribution contribution) => new()
    {
        ["input"] = contribution.Input,
        ["sensitivity"] = Number(contribution.Sensitivity),
        ["worstCase"] = Number(contribution.WorstCase),
        ["variance"] = Number(contribution.Variance),
        ["influence"] = Number(contribution.Influence),
        ["sobol"] = Number(contribution.Sobol?.First),
        ["sobolError"] = Number(contribution.Sobol?.FirstError),
        ["sobolTotal"] = Number(contribution.Sobol?.Total),
        ["sobolTotalError"] = Number(contribution.Sobol?.TotalError),
    };

    private static JsonObject Of(Input input) => new()
    {
        ["unit"] = input.Size.Unit.Symbol,
        ["nominal"] = Number(input.Size.Nominal),
        ["upper"] = Number(input.Size.Upper),
        ["lower"] = Number(input.Size.Lower),
        ["min"] = Number(input.Size.Min),
        ["max"] = Number(input.Size.Max),
        ["from"] = input.Definition.Text.StandsFor,
        ["distribution"] = input.Distribution is null ? null : input.Definition.Scatter.Shape,
        ["mean"] = Number(input.Mean),
        ["sd"] = Number(input.Sd),
    };

    private static JsonObject Of(AnalysisSettings settings) => new()
    {
        ["trials"] = settings.Trials,
        ["seed"] = settings.Seed,
        ["coverage"] = settings.Coverage,
        ["maxPpm"] = Number(settings.MaxPpm),
        ["precision"] = settings.Precision,
        ["shortest"] = settings.Shortest,
    };
}
