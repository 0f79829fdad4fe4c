using Nonius.Diagnostics;
using Nonius.Studies;
using Nonius.Yaml;

namespace Nonius.Editing;

/// <summary>An input or a result as typed, by key, with its problems by the key that each lies in.</summary>
internal sealed record StudyRow(string Name, Dictionary<string, string> Cells, List<(string Key, Problem Problem)> Problems);

/// <summary>A study's text as rows. A row that is wrong does not hide the others.</summary>
internal sealed class StudyRows
{
    public StudyRows(StudyEditor editor)
    {
        var noted = new ProblemList();
        try
        {
            var definition = editor.Define(noted);
            foreach (var (id, input) in definition.Inputs.Index())
            {
                if (new ProblemList().Try(() => input.Resolve(id, definition.Unit, definition.NamesALength)) is { } resolved)
                    Understood[resolved.Name] = resolved;
            }

            Study = Study.Of(definition, [], noted);
        }
        catch (InputException refusal)
        {
            Elsewhere.AddRange(editor.Yaml.Root.IsBlank ? [] : refusal.Problems);
        }

        Inputs = [.. editor.Yaml.Entries(StudyEditor.Inputs).Select(entry => Row(entry.Key, entry.Value, "value"))];
        Results = [.. editor.Yaml.Entries(StudyEditor.Results).Select(entry => Row(entry.Key, entry.Value, "formula"))];
    }

    public List<StudyRow> Inputs { get; }

    public List<StudyRow> Results { get; }

    /// <summary>The inputs that could be read, by name.</summary>
    public Dictionary<string, Input> Understood { get; } = [];

    /// <summary>The problems that lie in no row.</summary>
    public List<Problem> Elsewhere { get; } = [];

    /// <summary>Null while the text has problems.</summary>
    public Study? Study { get; }

    public bool IsSound => Study is not null;

    private static bool LiesIn(Problem problem, Excerpt key, Node value) => problem.Place is { } place
        && place.Source == key.Place.Source && place.Start >= key.Place.Start && place.Start <= YamlLayout.SpanOf(key, value).End;

    private StudyRow Row(Excerpt name, Node node, string firstKey)
    {
        var entries = (node as Mapping)?.Entries ?? [(name with { Text = firstKey }, node)];
        var cells = entries.Where(entry => entry.Value is Scalar)
            .ToDictionary(entry => entry.Key.Text, entry => ((Scalar)entry.Value).Text.Text.Trim().ReplaceLineEndings(" "));
        var own = Elsewhere.FindAll(problem => LiesIn(problem, name, node));
        Elsewhere.RemoveAll(own.Contains);
        return new(name.Text, cells, own.ConvertAll(problem =>
            (entries.FirstOrDefault(entry => LiesIn(problem, entry.Key, entry.Value)).Key?.Text ?? firstKey, problem)));
    }
}
