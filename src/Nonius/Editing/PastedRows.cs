using System.Text;
using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Stacks;
using Nonius.Tables;

namespace Nonius.Editing;

/// <summary>A pasted row's name in the study, and how it counts in the pasted chain; null if that is no plain sum.</summary>
internal sealed record PastedLink(string Name, double? Factor);

/// <summary>Rows copied from a spreadsheet, read as a stack and put into a study.</summary>
internal static class PastedRows
{
    private const string Source = "pasted.tsv";

    /// <summary>Adds the rows. The editor's notes hold every doubt of their reading, and each row left out.</summary>
    public static List<PastedLink> AddTo(StudyEditor editor, string rows)
    {
        string? unit = editor.Yaml.TextAt("unit") ?? UnitOfChain(editor);
        var stack = Read(rows, unit, editor.Notes);
        var pasted = new StudyEditor(Source, StackWriter.Write(stack, stack.Study, []));
        var (own, taken) = (editor.Names, editor.Names.Union(pasted.Names).ToHashSet());
        foreach (string name in stack.Study.Inputs.Select(input => input.Name))
        {
            if (!own.Contains(name) && !editor.WouldHideConstant(name))
                continue;

            string other = StudyEditor.Unused(name, taken);
            taken.Add(other);
            pasted.Rename(StudyEditor.Inputs, name, other);
            editor.Notes.Add(new($"The name {Wording.Quote(name)} is in use, so the pasted link is {Wording.Quote(other)}."));
        }

        string? theirs = pasted.Yaml.TextAt("unit");
        if (theirs is not null && unit is null && own.Count == 0)
            editor.Yaml.Set(["unit"], theirs);

        var inputs = (JsonObject)YamlEditor.Copy(pasted.Yaml.Find(StudyEditor.Inputs)!);
        if (theirs is not null && theirs != editor.Yaml.TextAt("unit"))
        {
            foreach (var (name, input) in inputs.ToList())
            {
                var keys = input!.DeepClone() as JsonObject ?? new JsonObject { ["value"] = input.DeepClone() };
                keys.TryAdd("unit", theirs);
                inputs[name] = keys;
            }
        }

        bool isWholeChain = editor.Chain is not { Factors.Count: > 0 };
        string? result = editor.Join(inputs, pasted.FormulaOf(StackReader.ResultName));
        if (pasted.Yaml.TextAt(StudyEditor.Results, StackReader.ResultName, "limits") is { } limits)
        {
            if (result is not null && isWholeChain && editor.Yaml.Find(StudyEditor.Results, result, "limits") is null)
                editor.Set(StudyEditor.Results, result, "limits", theirs is null ? limits : $"{limits} {theirs}");
            else
                editor.Notes.Add(new($"The pasted limits, {limits}, were not used.", hint: "Type them beside the result."));
        }

        editor.Notes.Insert(0, new(inputs.Count == 1 ? "1 link was read." : $"{inputs.Count} links were read."));
        var factors = pasted.Chain?.Factors;
        return [.. pasted.Yaml.Entries(StudyEditor.Inputs).Select(link => LinkNamed(link.Key.Text))];

        PastedLink LinkNamed(string name) => new(name, factors?.GetValueOrDefault(name));
    }

    private static string? UnitOfChain(StudyEditor editor) =>
        editor.Chain?.Factors.Keys.FirstOrDefault() is { } first
        && new StudyRows(editor).Understood.GetValueOrDefault(first)?.Size.Unit is { IsOne: false } unit
            ? unit.Symbol
            : null;

    private static StackReading Read(string rows, string? unit, List<Problem> notes)
    {
        if (string.IsNullOrWhiteSpace(rows))
            throw new InputException("Nothing was pasted.", hint: "Copy the rows in the spreadsheet, and paste them here.");

        var file = TableFile.Read(Source, Encoding.UTF8.GetBytes(rows));
        if (StackFinder.In(file.Sheets[0]).Count == 0)
        {
            // A spreadsheet parts its cells with tabs, so this is a lone column. Names keep it from being split at its commas.
            if (!rows.AsSpan().ContainsAny('\t', ';'))
            {
                var sizes = rows.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
                rows = string.Join('\n', sizes.Select((size, i) => $"link_{i + 1}\t{size}"));
            }

            string[] headings = PastedHeadings.For(TableFile.Read(Source, Encoding.UTF8.GetBytes(rows)).Sheets[0]);
            notes.Add(Problem.Doubt(
                DoubtKind.Layout,
                $"With no headings, the columns were read as {Wording.List(headings.Where(heading => heading != ""))}.",
                "If that is wrong, put a row of headings above them. These count as row 1."));
            char separator = rows.Contains('\t', StringComparison.Ordinal) ? '\t' : ';';
            file = TableFile.Read(Source, Encoding.UTF8.GetBytes($"{string.Join(separator, headings)}\n{rows}"));
        }

        try
        {
            var stack = StackReader.Read(file, new StackChoices(Unit: unit is null ? null : Excerpt.Of(unit, "unit")));
            var above = stack.Layout.Sheet.Rows.Take(stack.Layout.Top)
                .Where(row => stack.LeftOut.All(other => other.Number != row.Number))
                .Select(row => new LeftOutRow(
                    row.Number, string.Join(' ', row.Cells.Select(cell => cell.Text)), "above the headings"));
            notes.AddRange(stack.Study.Warnings.Merged().Select(WithoutFlags));
            foreach (var row in above.Concat(stack.LeftOut))
                notes.Add(new($"Row {row.Number} was left out ({row.Reason}): {row.Text}"));
            return stack;
        }
        catch (InputException refusal)
        {
            throw new InputException([.. refusal.Problems.Select(WithoutFlags), .. notes]);
        }
    }

    // The flag has a sentence of its own, and the others may say what to type in a cell.
    private static string WithoutColumns(string hint)
    {
        var others = hint.TrimEnd('.').Split(". ").Where(sentence => !sentence.Contains("--columns", StringComparison.Ordinal));
        const string Instead = "Head the columns name, nominal, tolerance and direction, and leave out any that does not count.";
        return string.Join(". ", others.Append(Instead));
    }

    private static Problem WithoutFlags(Problem problem) => problem with
    {
        Hint = problem.Hint switch
        {
            { } hint when hint.Contains("--lower", StringComparison.Ordinal) => "Give each lower deviation its sign.",
            { } hint when hint.Contains("--unit", StringComparison.Ordinal) => "A heading such as 'size (in)' names the unit.",
            { } hint when hint.Contains("--columns", StringComparison.Ordinal) => WithoutColumns(hint),
            var hint => hint,
        },
    };
}
