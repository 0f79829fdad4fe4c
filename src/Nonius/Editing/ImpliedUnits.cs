using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Studies.Compiling;
using Nonius.Studies.Definitions;

namespace Nonius.Editing;

/// <summary>
/// The units in which a study's bare numbers are read before an edit. Bare limits take the unit of the first input of their
/// kind, and an input's <c>sd</c> takes that of its value, so an edit elsewhere could change what they mean.
/// </summary>
internal sealed class ImpliedUnits(StudyEditor editor)
{
    private static readonly string[]
        InputKeys = ["sd", "range", "cost", "data", "possible", "valid"],
        ResultKeys = ["limits", "possible", "valid"];

    private readonly Dictionary<Holder, Reading> before = Read(editor);

    /// <summary>After the edit, writes out each unit that it would have changed.</summary>
    public void Keep()
    {
        if (before.Count == 0)
            return;

        foreach (var (holder, now) in Read(editor))
        {
            if (!before.TryGetValue(holder, out var was) || !was.IsChangedIn(now))
                continue;

            editor.Set(holder.Section, holder.Row, "unit", was.Unit.Symbol);
            editor.Notes.Add(new(
                $"{Wording.Quote(holder.Row)} now has 'unit: {was.Unit.Symbol}', so that its numbers keep their meaning."));
        }
    }

    private static Dictionary<Holder, Reading> Read(StudyEditor editor)
    {
        List<Holder> holders = [.. Holders(editor, StudyEditor.Inputs), .. Holders(editor, StudyEditor.Results)];
        if (holders.Count == 0 || new ProblemList().Try(() => editor.Define(new ProblemList())) is not { } study)
            return [];

        // An error in one row must not hide the units of the others.
        var expansion = new Expansion(new ProblemList(), varies: null);
        var results = new ProblemList().Try(new Instance(study, expansion, call: null).Compile) ?? [];
        var units = new Dictionary<string, Unit>();
        foreach (var input in expansion.Inputs)
            units[input.Name] = input.Degree ?? input.Size.Unit;

        // A chain with no links is 0, which has no unit of its own.
        foreach (var result in results.Where(result => result.Term.Value != 0 || !result.Unit.IsOne))
            units[result.Name] = result.Unit;

        var presumed = new Reading(PresumedUnit(study), IsPresumed: true);
        if (!study.NamesALength && !presumed.Unit.IsOne)
            units = units.Where(row => !row.Value.IsOne).ToDictionary();
        return holders.ToDictionary(
            holder => holder,
            holder => units.TryGetValue(holder.Row, out var unit) ? new(unit, IsPresumed: false) : presumed);
    }

    // Sizes such as 40 H7 are in millimetres, even in a study that names no unit.
    private static Unit PresumedUnit(StudyDefinition study)
    {
        bool hasOnlyClasses = study.Inputs.Count > 0 && study.Inputs.All(input => input.Value is StandardValue);
        return study.Unit.IsOne && hasOnlyClasses ? Unit.Millimetre : study.Unit;
    }

    private static IEnumerable<Holder> Holders(StudyEditor editor, string section)
    {
        string[] keys = section == StudyEditor.Inputs ? InputKeys : ResultKeys;
        foreach (var (name, row) in editor.Yaml.Entries(section))
        {
            string? limits = editor.Yaml.TextAt(section, name.Text, "limits");
            if (row.Under("unit") is null && !NamesAUnit(limits) && keys.Any(key => row.Under(key) is not null))
                yield return new(section, name.Text, limits);
        }
    }

    private static bool NamesAUnit(string? limits) => limits is not null
        && new ProblemList().Try(() => DrawnLimits.Parse(Excerpt.Of(limits), commaIsDecimal: true))?.Value.Unit is not null;

    /// <summary>A row whose numbers depend on its unit. Newly typed limits make it another: they were not stored.</summary>
    private sealed record Holder(string Section, string Row, string? Limits);

    /// <summary>While a row is empty or has an error, its unit is presumed to be the study's.</summary>
    private sealed record Reading(Unit Unit, bool IsPresumed)
    {
        // Where the edit breaks the row, its unit must be written now: the next edit cannot know it.
        public bool IsChangedIn(Reading now) =>
            Unit.Symbol is not "" && Unit.Symbol != now.Unit.Symbol && (now.IsPresumed || Unit.ConvertsTo(now.Unit));
    }
}
