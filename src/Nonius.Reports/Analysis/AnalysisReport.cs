using Nonius.Analysis;
using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Reports.Documents;
using Nonius.Studies;
using Nonius.Studies.Definitions;

namespace Nonius.Reports.Analysis;

/// <summary>The verdicts first, then each result, the inputs as understood, and the assumptions.</summary>
internal static class AnalysisReport
{
    private const int InputsAtAGlance = 30;

    public static Outcome OutcomeOf(StudyAnalysis analysis) =>
        new(() => Of(analysis), () => AnalysisJson.Of(analysis), analysis.Notes)
        {
            Passes = analysis.Results.All(result => result.Verdict is null)
                ? null
                : analysis.Results.All(result => result.Verdict != Verdict.Fail),
            IsUnproven = analysis.Results.Any(result => result.Verdict == Verdict.Unproven),
        };

    public static Report Of(StudyAnalysis analysis)
    {
        var (study, chains) = (analysis.Study, new Chains(analysis.Study));
        List<ResultSection> results =
        [
            .. analysis.Results.Select(result => new ResultSection(new(result), analysis.Settings, study.HasLoops)),
        ];
        List<Block> summary =
        [
            .. results.Select(result => result.Banner()), .. Warning.All(analysis.Notes),
        ];
        if (study.Definition.Description.Length > 0)
            summary.Add(new Paragraph(study.Definition.Description) { IsDetail = true });

        return new Report(
            study.Title,
            Subtitle("Tolerance analysis", study),
            [
                new Section("", summary),
                PictureSection.Of(study),
                .. results.Select(result => result.Section(chains)),
                JointSection.Of(analysis),
                new Section("Inputs", study.Inputs.Count == 0 ? [] : [Inputs(study), .. Correlations(study)]),
                AssumptionsSection.Of(analysis),
            ]);
    }

    /// <summary>What was done, and to which file unless the title is its name.</summary>
    public static string Subtitle(string work, Study study) =>
        Path.GetFileName(study.Definition.Source) is var name && name != study.Title ? $"{work} of {name}" : work;

    private static Table Inputs(Study study)
    {
        bool isDescribed = study.Inputs.Any(input => input.Definition.Description.Length > 0);
        Column[] columns =
        [
            new("Input"), new("Size"), new("Unit"), new("Min", IsFigures: true), new("Max", IsFigures: true), new("Distribution"),
            new("Mean", IsFigures: true, IsDetail: true), new("σ", IsFigures: true), new("Description", IsDetail: true),
        ];
        int shown = columns.Length - (isDescribed ? 0 : 1);
        return new Table(
            columns[..shown], [.. study.Inputs.Select(input => Row(input)[..shown])])
        { RowsAtAGlance = InputsAtAGlance };

        Cell[] Row(Input input)
        {
            var (size, figures) = (input.Size, Figures.For(input.Size.Tolerance / 100, input.Size.Min, input.Size.Max));
            return
            [
                input.Name,
                ChoiceOf(input, study) ?? AsDrawn(input) + Wording.Aside(input.Definition.Text.StandsFor ?? ""),
                Figures.Symbol(size.Unit),
                new(figures.Short(size.Min), size.Min),
                new(figures.Short(size.Max), size.Max),
                input.Distribution is null ? new Cell("exact", Tone: Tone.Quiet) : Describe(input.Definition.Scatter),
                new(figures.Short(input.Mean), input.Mean),
                input.Distribution is null ? "" : Figures.SignificantCell(input.Sd, 3),
                input.Definition.Description,
            ];
        }
    }

    /// <summary>The name that an input's number stands for; null where it is just a number.</summary>
    public static Cell? ChoiceOf(Input input, Study study) =>
        (study.Definition.Namings.GetValueOrDefault(input.Name) as NamedOptions)?.Options
            .Where(option => option.Number == input.Size.Nominal).Select(option => new Cell(option.Name)).FirstOrDefault();

    private static Table[] Correlations(Study study) => study.Correlations.Count == 0 ? [] :
    [
        new(
            [new("Input"), new("with"), Column.OfFigures("Correlation")],
            [
                .. study.Correlations.Select(pair => (Cell[])
                    [study.Inputs[pair.First].Name, study.Inputs[pair.Second].Name, Figures.SignificantCell(pair.Coefficient)]),
            ]) { RowsAtAGlance = InputsAtAGlance },
    ];

    /// <summary>40 +0.16/0, or 40 H7 (+0.025/0).</summary>
    public static string AsDrawn(Input input) => input.Definition.Value is Notation.StandardValue standard
        ? $"{Decimals.Text(input.Size.Nominal)} {standard.Note} ({input.Size.ToString().Split(' ')[^1]})"
        : input is { IsMeasured: true, Definition.Value: Notation.ExactValue }
            ? $"{Decimals.Text(input.Size.Min)} .. {Decimals.Text(input.Size.Max)}"
            : input.Size.ToString();

    private static string Describe(Scatter scatter) => scatter.Shape
        + (scatter.Cp is { } cp ? $", Cp {Figures.Significant(cp, 3)}" : "")
        + (scatter.Asymmetry != 0 ? $", α {Figures.Significant(scatter.Asymmetry, 3)}" : "")
        + (scatter.Dof is { } dof ? $", ν {Figures.Significant(dof)}" : "");
}
