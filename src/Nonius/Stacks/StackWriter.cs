using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Studies;

namespace Nonius.Stacks;

/// <summary>Writes a stack as a study file that analyses to the same figures.</summary>
internal static partial class StackWriter
{
    /// <param name="stack">The table as read.</param>
    /// <param name="study">Its study, perhaps with other values.</param>
    /// <param name="settings">The settings that were given, as typed.</param>
    public static string Write(StackReading stack, Study study, IReadOnlyList<(string Key, string Value)> settings)
    {
        var (definition, result) = (study.Definition, study.Definition.Results[0]);
        var warnings = stack.Study.Definition.Warnings.ToLookup(warning => warning.IsDoubt);
        List<string> lines =
        [
            .. warnings[false].Select(warning => $"# Check: {Quoted(warning.Message)[1..^1]}"),
            .. stack.LeftOut.Select(row => $"# Row {row.Number} was left out ({row.Reason}): {Scalar(row.Text)}"),
            $"title: {Scalar(study.Title)}",
            .. Doubts([.. warnings[true]]),
            .. definition.Unit.IsOne ? [] : (string[])[$"unit: {Scalar(definition.Unit.Symbol)}"],
            "inputs:",
            .. study.Inputs.SelectMany(input => Lines(input, definition.Unit)),
            "results:",
            $"  {result.Name.Text}:",
            $"    formula: {Scalar(result.Formula.Source.Text)}",
        ];
        if (result.Unit is { } unit && study.Inputs.Any(input => input.Size.Unit.Symbol != unit.Symbol))
            lines.Add($"    unit: {Scalar(unit.Symbol)}");
        if (study.Results[0].Limits is { } limits)
            lines.Add($"    limits: {Scalar(SpecReader.Spell(limits.Min, limits.Max)!)}");
        if (settings.Count > 0)
            lines.AddRange(["settings:", .. settings.Select(setting => $"  {setting.Key}: {Scalar(setting.Value)}")]);
        return string.Join('\n', lines) + "\n";
    }

    // The study rests on the same guesses as the table did, so it keeps them until its owner strikes them out.
    private static string[] Doubts(List<Problem> doubts) => doubts.Count == 0 ? [] :
    [
        "# The table was in doubt. This study cannot pass until each doubt is settled here, and its line is deleted.",
        "doubts:",
        .. doubts.Select(doubt => $"  - {Quoted(doubt.Place is { } place ? $"{place}: {doubt.Message}" : doubt.Message)}"),
    ];

    private static IEnumerable<string> Lines(Input input, Unit studyUnit)
    {
        var (definition, scatter, unit) = (input.Definition, input.Definition.Scatter, input.Size.Unit);
        string value = Scalar(new RowSize(input.Size, false, (definition.Value as Notation.StandardValue)?.Note).Text);
        (string Key, string? Value)[] more =
        [
            ("unit", unit.Symbol == studyUnit.Symbol ? null : unit.IsOne ? "1" : unit.Symbol),
            ("distribution", scatter.Shape == "normal" ? null : scatter.Shape),
            ("cp", scatter.Cp is { } cp ? Decimals.Text(cp) : null),
            ("sd", scatter.Sd is { } sd ? Decimals.Text(sd.Number) : null),
            ("asymmetry", scatter.Asymmetry == 0 ? null : Decimals.Text(scatter.Asymmetry)),
            ("description", definition.Description is "" ? null : definition.Description),
        ];
        var given = more.Where(entry => entry.Value is not null)
            .Select(entry => $"    {entry.Key}: {Scalar(entry.Value!)}").ToList();
        return given.Count == 0
            ? [$"  {Scalar(input.Name)}: {value}"]
            : [$"  {Scalar(input.Name)}:", $"    value: {value}", .. given];
    }

    private static string Scalar(string text) =>
        Plain().IsMatch(text) && text is not ("null" or "Null" or "NULL") ? text : Quoted(text);

    public static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var rune in text.EnumerateRunes())
        {
            bool isUnprintable = Rune.IsControl(rune) || rune.Value is 0x2028 or 0x2029 or 0xFEFF or 0xFFFD or 0xFFFE or 0xFFFF;
            quoted.Append(isUnprintable ? "\\u" + rune.Value.ToString("X4", CultureInfo.InvariantCulture)
                : rune.Value is '"' or '\\' ? $"\\{rune}"
                : rune.ToString());
        }

        return quoted.Append('"').ToString();
    }

    [GeneratedRegex(@"\A[\p{L}\d_][\p{L}\d_ .±+*/()\[\]-]*(?<! )\z")]
    private static partial Regex Plain();
}
