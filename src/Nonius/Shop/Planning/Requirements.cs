using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Studies;
using Nonius.Synthesis;
using Nonius.Synthesis.Assembling;
using Nonius.Yaml;

namespace Nonius.Shop.Planning;

/// <summary>The limits that an operation must reach, and for fitting or adjusting, how.</summary>
internal sealed record Requirement(string Result, Limits Limits, Unit Unit, string Study = "", AssemblyPlans? Plans = null);

/// <summary>Reads operations' limits, typed or from the studies that they point at.</summary>
internal sealed class Requirements(string folder, ProblemList problems, CancellationToken cancellation)
{
    public static readonly string[] CompensationKeys = ["compensator", "shimTolerance", "removal"];

    private readonly Dictionary<string, Study> studies = [];

    public List<Problem> Warnings { get; } = [];

    public IReadOnlyList<string> Files => [.. studies.SelectMany(study => study.Value.Definition.Files.Append(study.Key))];

    public Requirement? Read(Fields fields, WorkGroup group)
    {
        bool compensates = group is WorkGroup.Fitting or WorkGroup.Adjusting;
        string[] misplaced = compensates && fields["study"] is not null ? [] : CompensationKeys;
        foreach (string key in misplaced.Where(key => fields[key] is not null))
            problems.Add($"'{key}' needs a 'study', and the group fitting or adjusting.", fields[key]!.Place);

        var name = Text("result");
        if (Text("study") is not { } file)
        {
            if (fields.Read("limits", text => DrawnLimits.Parse(text)) is { } typed)
                return new(name?.Text ?? "", typed.In(typed.Value.Unit ?? Unit.One), typed.Value.Unit ?? Unit.One);
            return name is null || fields["limits"] is not null
                ? null
                : throw name.Refuse("This result has no limits.", "Give 'study' or 'limits'.");
        }

        if (fields["limits"] is { } limits)
            throw new InputException("The limits come from the study.", limits.Place, "Remove 'limits' or 'study'.");

        var study = Load(file);
        var result = ResultOf(study, name, file);
        var choices = new Choices(
            new Excerpt(result.Name, file.Place), Text("compensator"), Text("shimTolerance"), Text("removal"));
        var plans = compensates ? new AssemblyPlans(study, choices, study.Settings, cancellation) : null;
        Warnings.AddRange(plans?.Notes ?? study.Warnings);
        return new(result.Name, result.Limits!, result.Unit, file.Text, plans);

        Excerpt? Text(string key) => fields.Read(key, text => text);
    }

    private static Result ResultOf(Study study, Excerpt? name, Excerpt file)
    {
        var limited = study.Results.Where(result => result.Limits is not null).ToList();
        var names = limited.ConvertAll(result => result.Name);
        if (limited.Count == 0)
            throw file.Refuse("No result of this study has limits.", "Give the result 'limits' there.");
        if (name is null)
        {
            return limited is [var only] ? only
                : throw file.Refuse(
                    "This study has several results with limits.", $"Give 'result': {Wording.List(names, "or")}.");
        }

        return limited.Find(result => result.Name == name.Text)
            ?? throw name.Refuse(
                $"The study has no result {Wording.Quote(name.Text)} with limits.", Wording.Suggest(name.Text, names));
    }

    private Study Load(Excerpt file)
    {
        string path = Path.Combine(folder, file.Text.Replace('\\', '/'));
        try
        {
            return studies.TryGetValue(path, out var study) ? study : studies[path] = Study.Load(path);
        }
        catch (InputException refusal)
        {
            throw new InputException(
                [.. refusal.Problems.Select(problem => problem with { Place = problem.Place ?? file.Place })]);
        }
    }
}
