using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Files;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Studies;
using Nonius.Studies.Reading;
using Nonius.Yaml;

namespace Nonius.Editing;

/// <summary>Writes a study's file again with other sizes. Only the values change: comments, order and layout stay.</summary>
internal sealed partial class StudyWriter
{
    private readonly Study study;
    private readonly SourceText source;
    private readonly List<(int Start, int Length, string Text)> edits = [];

    private StudyWriter(Study study) => (this.study, source) = (study, study.Definition.Results[0].Name.Place.Text);

    /// <summary>The new text, which is read back and checked. Values given on the command line are written too.</summary>
    /// <param name="study">As read from a study file.</param>
    /// <param name="sizes">By input id, with the class, such as H7, of a size that has one.</param>
    /// <param name="target">The file to be written, from whose folder the files that the study names must be found.</param>
    /// <param name="doubts">To list under <c>doubts</c>, unless the new text raises them itself.</param>
    /// <param name="settings">To write under <c>settings</c>, by key.</param>
    public static string Rewrite(
        Study study,
        IReadOnlyDictionary<int, (Size Size, string? Class)> sizes,
        string? target = null,
        IEnumerable<Problem>? doubts = null,
        IEnumerable<(string Key, string Value)>? settings = null)
    {
        var writer = new StudyWriter(study);
        var wanted = study.Resized(sizes.ToDictionary(one => one.Key, one => one.Value.Size));
        string from = FolderOf(writer.source.Name), to = FolderOf(target ?? writer.source.Name);
        var root = (Mapping)new YamlReader(writer.source, new ProblemList()).Read();
        var inputs = wanted.Inputs.ToDictionary(input => input.Name);
        foreach (var (name, node) in (root.Under("inputs") as Mapping)?.Entries ?? [])
        {
            if (inputs.TryGetValue(name.Text, out var input))
                writer.Write(name, node, input, sizes.TryGetValue(input.Id, out var size), size.Class);
            writer.Relocate(node.Under("data"), from, to);
        }

        var imports = root.Under("import");
        foreach (var file in (imports as Sequence)?.Items ?? [imports!])
            writer.Relocate(file, from, to);
        return writer.Finish(wanted, to, doubts ?? [], [.. settings ?? []]);
    }

    private static string FolderOf(string file) => Path.GetDirectoryName(Paths.Full(file))!;

    [GeneratedRegex(@"\G[""']?\s*:\s*(\*[^\s,\]}]+)")]
    private static partial Regex Alias();

    [GeneratedRegex(@"\A(&\S+\s+)?([""']?)")]
    private static partial Regex AnchorAndQuote();

    private void Write(Excerpt name, Node node, Input input, bool isResized, string? toleranceClass)
    {
        var written = study.Definition.Inputs[input.Id];
        var (key, value) = node is Mapping keys ? keys.Entries.FirstOrDefault(entry => entry.Key.Text == "value") : (name, node);

        // An alias is spelt out, since what it stands for may change.
        var alias = key is null ? Match.Empty : Alias().Match(source.Text, key.Place.Start + key.Place.Length);
        if (!isResized && written.Text.Place.Text == source && !alias.Success)
            return;

        // A temperature goes back into its own degrees, which its 'range' and 'cost' are in.
        var degree = study.Inputs[input.Id].Degree;
        var size = degree is null ? input.Size : Temperatures.FromCelsius(input.Size, degree, written.Text);
        var unit = size.Unit;
        bool namesUnit = !unit.IsOne && (written.IsAbsolute || written.Value.Nominal.Unit is not null
            || (toleranceClass is null && unit.Symbol != (written.Unit ?? study.Definition.Unit).Symbol));
        string suffix = namesUnit ? $" {unit.Symbol}" : "", nominal = Decimals.Text(size.Nominal);
        toleranceClass ??= isResized ? null : (written.Value as StandardValue)?.Note;
        string text = (toleranceClass is null ? size.ToString() : $"{nominal} {toleranceClass}") + suffix;
        if (alias.Success)
            edits.Add((alias.Groups[1].Index, alias.Groups[1].Length, text));
        else if (value is not null)
            Replace(value, text);
        else if (node is Mapping { Entries: [var (first, _), ..] })
        {
            bool isOnOneLine = source.Text.AsSpan(node.Place.Start, first.Place.Start - node.Place.Start).Contains('{');
            string separator = isOnOneLine ? ", " : "\n" + new string(' ', first.Place.Column - 1);
            edits.Add((first.Place.Start, 0, $"value: {text}{separator}"));
        }

        if (isResized && node.Under("sd") is { } sd && input.Definition.Scatter.Sd is { } scaled)
            Replace(sd, Decimals.Brief(scaled.Number / (degree?.Scale ?? 1), 12) + suffix);
    }

    private void Relocate(Node? node, string from, string to)
    {
        if (node is not Scalar { IsBlank: false, Text.Text: var name } || from == to || Path.IsPathRooted(name))
            return;

        string moved = Path.Join(Path.GetRelativePath(to, from), name).Replace('\\', '/');
        edits.Add((node.Place.Start, node.Place.Length, $"'{moved.Replace("'", "''", StringComparison.Ordinal)}'"));
    }

    private void Replace(Node node, string text)
    {
        var kept = AnchorAndQuote().Match(source.Text.Substring(node.Place.Start, node.Place.Length));
        edits.Add((node.Place.Start, node.Place.Length, kept.Value + text + kept.Groups[2].Value));
    }

    private string Finish(Study wanted, string folder, IEnumerable<Problem> doubts, List<(string Key, string Value)> settings)
    {
        var text = new StringBuilder(source.Text);
        foreach (var (start, length, replacement) in edits.DistinctBy(edit => edit.Start).OrderByDescending(edit => edit.Start))
            text.Remove(start, length).Insert(start, replacement);

        var reread = new ProblemList().Try(() =>
            Study.Of(StudyReader.ReadWhole(new SourceText(source.Name, text.ToString()), new StudyFiles(folder)), []));
        if (reread is null || !Agree(reread, wanted))
        {
            throw new InputException(
                $"The new sizes cannot be written into the text of '{source.Name}' so that it reads back the same.",
                hint: "Spell out any aliases, and put a sweep's range in the file; or copy the sizes from the report by hand.");
        }

        List<string> buried = [.. doubts.Select(doubt => doubt.Message).Except(reread.Warnings.Select(one => one.Message))];
        string whole = buried.Count + settings.Count == 0 ? text.ToString() : Amended(text.ToString(), buried, settings);
        bool hadCrLf = Paths.Exists(source.Name) && UserFile.Peek(source.Name, 4096).Contains((byte)'\r');
        return hadCrLf ? whole.Replace("\n", "\r\n", StringComparison.Ordinal) : whole;
    }

    private string Amended(string text, List<string> doubts, List<(string Key, string Value)> settings)
    {
        var editor = new YamlEditor(source.Name, text);
        foreach (var (key, value) in settings)
        {
            if (editor.Find("settings") is { IsNull: true })
                editor.Remove(["settings"]);
            editor.Set(["settings", key], value);
        }

        if (doubts.Count > 0)
        {
            var listed = (editor.Find("doubts") as Sequence)?.Items.Select(YamlEditor.Copy) ?? [];
            JsonArray all = [.. listed, .. doubts.Select(doubt => (JsonNode)doubt)];
            editor.Remove(["doubts"]);
            editor.Set(["doubts"], all);
        }

        return editor.Text;
    }

    private static bool Agree(Study a, Study b) =>
        (a.Sweep?.From, a.Sweep?.To, a.Inputs.Count) == (b.Sweep?.From, b.Sweep?.To, b.Inputs.Count)
        && a.Inputs.Zip(b.Inputs).All(pair => pair.First.Size.Unit.Symbol == pair.Second.Size.Unit.Symbol
            && Figures(pair.First).Zip(Figures(pair.Second))
                .All(both => Math.Abs(both.First - both.Second) <= 1e-11 * Math.Abs(both.First)));

    private static double[] Figures(Input input) => [input.Size.Nominal, input.Size.Min, input.Size.Max, input.Mean, input.Sd];
}
