using System.Text.Json.Nodes;
using Nonius.Analysis;
using Nonius.Diagnostics;
using Nonius.Reports.Analysis;
using Nonius.Reports.Documents;
using Nonius.Studies;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Reports.Calculator;

/// <summary>A run of a model: an analysis or, where nothing varies, a handbook's table of results.</summary>
internal static class CalculationReport
{
    private const int Digits = 6;

    public static bool IsExact(Study study) => study.Inputs.All(input => input.Distribution is null);

    public static Outcome OutcomeOf(Model model, StudyAnalysis analysis)
    {
        var plain = AnalysisReport.OutcomeOf(analysis);
        return plain with { Draft = Document, Fields = Json };

        Report Document()
        {
            IEnumerable<Section> sections = !IsExact(analysis.Study) ? plain.Draft().Sections
                : analysis.Study.Sweep is null ? [Handbook(analysis), PictureSection.Of(analysis.Study), Inputs(analysis.Study)]
                : [.. plain.Draft().Sections.TakeWhile(section => section.Heading != "Inputs"), Inputs(analysis.Study)];
            Block[] notes = [.. LeftOut(analysis.Study), new Paragraph($"Source: {model.Source}", Tone.Quiet)];
            return new Report(model.Title, $"Calculation by the model '{model.Name}'", [.. sections, new Section("", notes)]);
        }

        JsonObject Json()
        {
            var json = plain.Fields();
            json["model"] = model.Name;
            json["leftOut"] = Map(analysis.Study.LeftOut, one => one.Result, one => List(one.Needs, name => name));
            return json;
        }
    }

    /// <summary>Adds what the example expects. Once its values are changed, that is only for comparison.</summary>
    public static Outcome WithExample(Outcome run, IReadOnlyList<Expectation> expected, bool isChanged)
    {
        bool isMissed = !isChanged && expected.Any(one => !one.IsMet);
        return run with { Draft = Document, Fields = Json, Passes = isMissed ? false : run.Passes };

        Report Document()
        {
            var table = new Table(
                [new("Figure"), Column.OfFigures("Expected"), Column.OfFigures("Found"), new("")],
                [.. expected.Select(one => (Cell[])[one.Key, one.Expected, one.Found, Agreement(one)])]);
            var caution = new Paragraph("The figures expected are for the example's own values.");
            Block[] blocks = isChanged ? [caution, table] : [table];
            var report = run.Draft();
            return report with { Sections = [.. report.Sections, new Section("Worked example", blocks)] };
        }

        Cell Agreement(Expectation one) =>
            one.IsMet ? new("agrees", Tone: Tone.Good) : new("differs", Tone: isChanged ? Tone.Quiet : Tone.Bad);

        JsonObject Json()
        {
            var json = run.Fields();
            json["example"] = Map(expected, one => one.Key, one => new JsonObject
            {
                ["expected"] = one.Expected,
                ["found"] = Number(one.Found.Number)
                    ?? (one.Key.EndsWith(".verdict", StringComparison.Ordinal) ? one.Found.Text : null),
                ["agrees"] = one.IsMet,
            });
            return json;
        }
    }

    private static Section Handbook(StudyAnalysis analysis)
    {
        var verdicts = analysis.Results.Where(result => result.Verdict is not null)
            .Select(result => new ResultSection(new ResultFigures(result), analysis.Settings, analysis.Study.HasLoops).Banner());
        var results = new Table(
            [new("Result"), Column.OfFigures("Value"), new("Unit"), new("Meaning"), new("Formula", IsDetail: true)],
            [.. analysis.Results.Select(Row)]);
        return new Section("", [.. verdicts, .. Warning.All(analysis.Notes), results]);
    }

    private static Section Inputs(Study study) => new(
        "Inputs",
        [
            new Table(
                [new("Input"), Column.OfFigures("Value"), new("Unit"), new("Meaning")],
                [.. study.Inputs.Select(input => Row(input, study))]),
        ]);

    private static Cell[] Row(ResultAnalysis result)
    {
        var (shown, definition) = (new ResultFigures(result), result.Result.Definition);
        string degrees = shown.AddsDegrees ? $" ({Figures.Significant(ResultFigures.InDegrees(result.Nominal), Digits)}°)" : "";
        return
        [
            result.Name,
            Figures.SignificantCell(result.Nominal, Digits) with { Tone = shown.ToneOf(result.Nominal) },
            Figures.Symbol(shown.Unit) + degrees,
            definition.Description,
            definition.Formula.Source.Text.Trim(),
        ];
    }

    private static Cell[] Row(Input input, Study study) =>
    [
        input.Name,
        AnalysisReport.ChoiceOf(input, study) ?? Figures.SignificantCell(input.Size.Min, 12),
        Figures.Symbol(input.Size.Unit),
        (input.Definition.Description + Wording.Aside(input.Definition.Text.StandsFor ?? "")).TrimStart(),
    ];

    private static IEnumerable<Paragraph> LeftOut(Study study)
    {
        string[] sentences =
        [
            .. study.LeftOut.GroupBy(one => Wording.List(one.Needs.Select(Wording.Quote)), one => Wording.Quote(one.Result))
                .Select(group => $"Give {group.Key} for {Wording.List(group)}."),
        ];
        return sentences.Length == 0
            ? []
            : [new Paragraph($"Some results are left out. {string.Join(' ', sentences)}", Tone.Quiet)];
    }
}
