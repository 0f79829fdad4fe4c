using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>The one sheet of a file that holds the stack.</summary>
/// <param name="Stack">The table that is read.</param>
/// <param name="Tables">All the tables of its sheet that could be stacks.</param>
internal sealed record StackSheet(StackLayout Stack, IReadOnlyList<StackLayout> Tables)
{
    /// <summary>The file's other visible sheets, where all can be taken to speak of this stack.</summary>
    public IReadOnlyList<Sheet> Summaries { get; private init; } = [];

    private Sheet Sheet => Stack.Sheet;

    private (bool IsVisible, int Likeness) Rank => (!Sheet.IsHidden, Stack.Likeness);

    public static StackSheet Find(TableFile file, Excerpt? name, ChosenColumns chosen, StackWarnings warnings)
    {
        IReadOnlyList<Sheet> sheets = name is null ? file.Sheets : [file.FindSheet(name)];
        var found = sheets.Select(sheet => On(sheet, chosen)).OfType<StackSheet>().ToList();
        if (found.Count == 0)
        {
            StackFinder.RefuseUnfound(sheets, chosen);
            throw new InputException(
                $"There is no stack in {(name is null ? "" : $"the sheet {Wording.Quote(name.Text)} of ")}'{file.Path}'.",
                hint: "A stack has a row for each link, under headings such as name, nominal, tolerance and direction. "
                    + $"With other headings or none, name the columns, as in {ChosenColumns.Example}.");
        }

        var best = found.MaxBy(one => one.Rank)!;
        var rivals = found.FindAll(one => one.Rank == best.Rank);
        if (rivals.Count > 1)
        {
            string names = Wording.List(rivals.Select(one => Wording.Quote(one.Sheet.Name)));
            throw new InputException(
                $"Several sheets of '{file.Path}' hold a stack: {names}.",
                hint: $"Choose one, as in --sheet \"{best.Sheet.Name}\".");
        }

        Check(best.Stack);
        var others = found.FindAll(one => one.Sheet != best.Sheet && one.Stack.Likeness > 0 && !one.Stack.ListsResults);
        foreach (var other in others)
            other.NameBeside(best, warnings);
        bool hasRival = others.Exists(other => other.Stack.SizedRows > 1);
        return best with { Summaries = hasRival ? [] : [.. sheets.Where(one => one != best.Sheet && !one.IsHidden)] };
    }

    private static StackSheet? On(Sheet sheet, ChosenColumns chosen)
    {
        var tables = StackFinder.In(sheet, chosen);
        return tables.Where(table => table.FitsChoices).MaxBy(table => table.Likeness) is { } stack ? new(stack, tables) : null;
    }

    private static void Check(StackLayout layout)
    {
        var heading = layout.Figures[0].Cell.Excerpt;
        if (layout.Sheet.Rows.Count > StackFinder.MostRows)
            throw heading.Refuse("This sheet is over the limit of 10,000 inputs, or of 30,000 rows.", "Split it.");

        var unknown = layout.Unread.FirstOrDefault(
            column => column is { Chosen: null, Claim.Role: Role.None } && layout.HasNumbers(column));
        string letter = CellRange.ColumnName(unknown?.Index ?? layout.Figures[^1].Index + 1);
        if (!layout.HasTolerances)
        {
            throw heading.Refuse(
                "This table has no tolerances.",
                $"Head their column 'tolerance', or a pair 'plus' and 'minus'. Or name it, as in --columns tolerance={letter}.");
        }

        if (layout.Figures.FirstOrDefault(column => column.IsScaled) is { } scaled)
            throw scaled.Cell.Excerpt.Refuse("This heading scales its column.", "Name a unit instead, such as (µm) or (thou).");

        foreach (var (high, low) in ((Role, Role)[])[(Role.Upper, Role.Lower), (Role.Max, Role.Min)])
        {
            if (layout.Has(high) == layout.Has(low))
                continue;

            throw (layout[high] ?? layout[low])!.Cell.Excerpt.Refuse(
                $"This column of {(high == Role.Upper ? "deviations" : "limits")} has no partner.",
                "Head the pair 'upper' and 'lower', or one column 'tolerance'. Or name them, as in --columns upper=C,lower=D.");
        }

        if (!layout.Has(Role.Size) && !layout.Has(Role.Max) && unknown is not null)
        {
            throw unknown.Cell.Excerpt.Refuse(
                "No column is headed as the sizes.",
                $"If they are in this one, head it 'nominal'. Or add --columns nominal={letter}, or ignore={letter} if not.");
        }
    }

    // A hidden sheet is mostly an old copy or a list to look up, and a single row is no stack.
    private void NameBeside(StackSheet read, StackWarnings warnings)
    {
        string message = $"Sheet {Wording.Quote(Sheet.Name)} may be a stack too.";
        if (Stack.SizedRows < 2 || (Sheet.IsHidden && Stack.Likeness <= read.Stack.Likeness))
            warnings.Add(new Problem(message, hint: "--sheet reads it."));
        else
            warnings.Doubt(new Guess(DoubtKind.UnreadRow, message, $"Choose one, as in --sheet \"{read.Sheet.Name}\"."));
    }
}
