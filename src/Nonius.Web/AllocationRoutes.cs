using System.Text.Json.Nodes;
using Nonius.Analysis;
using Nonius.Editing;
using Nonius.Numerics;
using Nonius.Reports.Synthesis;
using Nonius.Studies;
using Nonius.Synthesis;

namespace Nonius.Web;

/// <summary>Proposes tolerances, with a text for the study that is then judged as the proposal was.</summary>
internal static class AllocationRoutes
{
    // So that the share outside ±3σ is the usual 2700 ppm.
    private const int RateDigits = 3;

    public static void Map(Routes routes) => routes.Post("/api/table/allocate", Allocate);

    private static JsonObject Allocate(Request request)
    {
        var study = request.Study();
        var settings = request.Settings(study);
        var allocation = AllocateWith(settings);

        // Without a reject rate a study is judged by its worst case, which statistical tolerances are meant to exceed.
        string? maxPpm = null;
        if (allocation.Options.Basis == AllocationBasis.Statistical && settings.MaxPpm is null)
        {
            double rate = Decimals.Significant(1e6 * (1 - settings.Coverage), RateDigits);
            var byRate = settings with { MaxPpm = rate };
            var judged = StudyAnalysis.Of(allocation.Allocated, byRate, null, request.Cancellation);
            if (judged.Results.Any(result => result.VerdictOfFigures is Verdict.Fail or Verdict.Unproven))
                allocation = AllocateWith(byRate);

            maxPpm = Decimals.Text(rate);
            request.Warn($"Apply also sets 'max-ppm: {maxPpm}', so that the study is judged by its rejects, not its worst case.");
        }

        var editor = request.Editor(StudyWriter.Rewrite(study, allocation.Changes, doubts: allocation.BuriedDoubts));
        if (maxPpm is not null)
            editor.Yaml.Set(["settings", "max-ppm"], maxPpm);

        var answer = request.Answer(new AllocationReport(allocation).Outcome());
        answer["text"] = request.WithOwnLineEnds(editor.Yaml.Text);
        return answer;

        Allocation AllocateWith(AnalysisSettings chosen)
        {
            var options = new AllocationOptions
            {
                Method = request.Choice<AllocationMethod>("method"),
                Basis = request.Choice<AllocationBasis>("basis"),
                Compensator = request.Optional("compensator"),
                Standard = request.Flag("standard"),
                Settings = chosen,
            };
            return Allocation.Of(study, options, cancellation: request.Cancellation);
        }
    }
}
