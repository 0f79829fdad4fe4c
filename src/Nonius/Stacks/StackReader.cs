using System.Text;
using Nonius.Diagnostics;
using Nonius.Formulas;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Studies;
using Nonius.Studies.Compiling;
using Nonius.Studies.Definitions;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>What settles a table, as typed.</summary>
internal sealed record StackChoices(
    Excerpt? Sheet = null, Excerpt? Limits = null, Excerpt? Unit = null, Excerpt? Lower = null, Excerpt? Columns = null);

/// <summary>A stack as read: its study, and how the sheet was understood.</summary>
internal sealed record StackReading(
    Study Study, StackLayout Layout, IReadOnlyList<Link> Links, IReadOnlyList<LeftOutRow> LeftOut)
{
    /// <summary>Those of the study's warnings that are about the links, and not about their sum or its limits.</summary>
    public required IReadOnlyList<Problem> LinkWarnings { get; init; }
}

/// <summary>Turns a table into a study whose one result is the sum of its links.</summary>
internal static class StackReader
{
    public const string ResultName = "gap";

    public static StackReading Read(TableFile file, StackChoices choices)
    {
        var warnings = new StackWarnings();
        if (file.Assumption is { } assumption)
            warnings.Add(assumption);

        var found = StackSheet.Find(file, choices.Sheet, new ChosenColumns(choices.Columns), warnings);
        var layout = found.Stack;
        var typedLimits = choices.Limits is { } typed ? DrawnLimits.Parse(typed, file.CommaIsDecimal) : null;
        var units = StackUnits.Of(found, choices.Unit is { } unit ? UnitParser.Parse(unit) : null, typedLimits);
        var sizes = new SizeReader(layout, units, IsSigned(choices.Lower), warnings);
        var rows = new RowSorter(layout, sizes, warnings);
        var links = ShowingColumns(layout, () =>
        {
            rows.Sort(found.Tables);
            new SplitRows(layout, rows, warnings).Check();
            return new LinkReader(layout, sizes, units, warnings).Read(rows.Links);
        });

        var totals = new StackTotals(links, units.Result);
        var limits = typedLimits ?? new SpecReader(layout, sizes, units, totals, warnings).Read(rows.Specs, links);
        var inResultUnit = new ProblemList().Try(() => limits?.In(units.Result));
        new UnitDoubts(layout, units, warnings).Check(links, typedLimits);
        var computed = new ComputedColumns(links, totals);
        new ColumnDoubts(layout, links, computed, warnings).Check();
        Asides.Check(layout, rows.Links, warnings);
        LastLink.Check(layout, rows, links, warnings);
        CheckDirections(layout, links, totals, inResultUnit, warnings);
        var figures = new FigureCheck(layout, units, totals, inResultUnit);
        new SheetResults(layout, rows, totals, computed, figures, warnings).Check(found.Summaries);
        if (typedLimits is null)
            new LostLimits(layout, rows, totals, inResultUnit, figures, warnings).Check(found.Summaries);

        var study = Compile(file.Path, links, units.Result, limits, warnings.All);
        return new(study, layout, links, rows.LeftOut) { LinkWarnings = warnings.OfLinks };
    }

    public static InputException TooMany(TableRow row) =>
        row.Cells[0].Excerpt.Refuse("This stack is over the limit of 10,000 inputs.", "Split it, or merge links that repeat.");

    private static bool? IsSigned(Excerpt? lower) => lower?.Text.ToLowerInvariant() switch
    {
        null => null,
        "signed" => true,
        "magnitude" => false,
        _ => throw lower.Refuse($"{Wording.Quote(lower.Text)} is no way to read a lower deviation.", "Use signed or magnitude."),
    };

    // A cell that cannot be read may lie in a column that was taken for something else.
    private static List<Link> ShowingColumns(StackLayout layout, Func<List<Link>> read)
    {
        try
        {
            return read();
        }
        catch (InputException refusal)
        {
            var last = refusal.Problems[^1];
            string hint = $"{last.Hint} If a column is misread, correct this: {ChosenColumns.Flag(layout)}.".Trim();
            throw new InputException([.. refusal.Problems.SkipLast(1), last with { Hint = hint }]);
        }
    }

    private static void CheckDirections(
        StackLayout layout, List<Link> links, StackTotals totals, Limits? limits, StackWarnings warnings)
    {
        var sized = links.DistinctBy(link => link.Row).Where(link => link.Slope * link.Size.Middle != 0).ToList();
        bool isDirected = layout.Has(Role.SubtractedSize) || links.Exists(link => link.Factor < 0
            || layout.Cell(link.Source, Role.Direction) is not null
            || (layout.Cell(link.Source, Role.Sensitivity) is { } cell && Cells.Sign(cell) is not null));
        if (sized.Count < 2 || isDirected)
            return;

        // Limits that hold the sum, and would not if any one link were turned round, show that the sum is meant.
        const string Message = "No directions are given, so every link is added.";
        double leastTurn = 2 * sized.Min(link => link.Slope * link.Size.Middle);
        double sum = totals.Middle;
        if (limits is { Min: { } min, Max: { } max } && min <= sum && sum <= max && sum - leastTurn < min)
        {
            warnings.Add(new Problem(Message));
            return;
        }

        warnings.Doubt(new Guess(DoubtKind.Layout, Message, "Add a column 'direction', with + or - for each link.", Concern.Sum));
    }

    private static Study Compile(string path, List<Link> links, Unit unit, DrawnLimits? limits, List<Problem> warnings)
    {
        var names = links.Select(link => link.Input.Name.Text).Append(ResultName).ToHashSet();
        var formula = FormulaParser.Parse(Excerpt.Of(Formula(links, unit), path), names.Contains);
        var result = new ResultDefinition(Excerpt.Of(ResultName), formula, unit.IsOne ? null : unit, limits, "");
        var definition = new StudyDefinition(path, [.. links.Select(link => link.Input)], [result])
        {
            Unit = unit,
            Names = names,
            Warnings = warnings,
        };
        return new StudyCompiler(definition, new ProblemList()).Compile();
    }

    private static string Formula(List<Link> links, Unit unit)
    {
        var text = new StringBuilder();
        foreach (var (_, input, _, factor, _) in links)
        {
            text.Append(factor < 0 ? text.Length == 0 ? "-" : " - " : text.Length == 0 ? "" : " + ");
            string name = FormulaParser.Spell(input.Name.Text), size = Decimals.Text(Math.Abs(factor));
            text.Append(input.Unit is { } own && !own.ConvertsTo(unit) ? $"({size} {unit}) * {name} / (1 {own})"
                : size == "1" ? name
                : $"{size} * {name}");
        }

        return text.ToString();
    }
}
