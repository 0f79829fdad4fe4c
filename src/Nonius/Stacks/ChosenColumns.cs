using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>The user's word on what a stack's columns hold. It takes the place of those columns' headings.</summary>
internal sealed class ChosenColumns
{
    public const string Example = "--columns name=A,nominal=B,tolerance=C,direction=D";

    // Each role's names, the usual one first, and the sense of the heading that they stand for.
    private static readonly (string Names, Role Role, Sense Senses)[] Meanings =
    [
        ("name", Role.Name, Sense.Name),
        ("description", Role.Description, Sense.Description),
        ("material", Role.Material, Sense.Material),
        ("nominal size", Role.Size, Sense.Nominal),
        ("subtract", Role.SubtractedSize, Sense.Nominal),
        ("tolerance tol", Role.Tolerance, Sense.Tolerance),
        ("total-tolerance", Role.Tolerance, Sense.Tolerance | Sense.Band),
        ("upper", Role.Upper, Sense.Upper),
        ("plus", Role.Upper, Sense.Plus | Sense.Tolerance),
        ("lower", Role.Lower, Sense.Lower),
        ("minus", Role.Lower, Sense.Minus | Sense.Tolerance),
        ("max", Role.Max, Sense.Max),
        ("min", Role.Min, Sense.Min),
        ("direction dir sign", Role.Direction, Sense.Direction),
        ("sensitivity factor", Role.Sensitivity, Sense.Sensitivity),
        ("distribution", Role.Distribution, Sense.Distribution),
        ("cpk cp", Role.Capability, Sense.Capability),
        ("sigma sd", Role.Sigma, Sense.Sigma),
        ("shift", Role.Shift, Sense.Shift),
        ("unit", Role.Unit, Sense.Unit),
        ("tolerance-unit", Role.ToleranceUnit, Sense.Unit),
        ("tolerance-sign", Role.ToleranceSign, Sense.PlusMinus),
        ("grade", Role.Grade, Sense.Grade),
        ("fit", Role.Fit, Sense.Class),
        ("qty quantity", Role.Quantity, Sense.Quantity),
        ("include", Role.Include, Sense.Include),
        (ColumnChoices.Ignore, Role.None, Sense.None),
    ];

    private static readonly Dictionary<string, (Role Role, Sense Senses)> ByName = Meanings
        .SelectMany(meaning => meaning.Names.Split(' ').Select(name => (name, meaning.Role, meaning.Senses)))
        .ToDictionary(meaning => meaning.name, meaning => (meaning.Role, meaning.Senses));

    private readonly ColumnChoices choices;

    public ChosenColumns(Excerpt? typed)
    {
        choices = ColumnChoices.Parse(typed);
        choices.Check([.. ByName.Keys.Where(name => name != ColumnChoices.Ignore)]);
    }

    public static ChosenColumns None { get; } = new(null);

    public bool IsEmpty => choices.IsEmpty;

    /// <summary>The flag that gives one column a role, or has it passed over.</summary>
    public static string Flag(Role role, StackColumn column) => $"--columns {Pair(role, column)}";

    /// <summary>The flag that would read a table as it is read now, for the user to correct.</summary>
    public static string Flag(StackLayout layout)
    {
        var roles = layout.Roles.Where(role => role.Key is Role.Name or >= Role.Size).OrderBy(role => role.Value.Index);
        return $"--columns {string.Join(',', roles.Select(role => Pair(role.Key, role.Value)))}";
    }

    /// <summary>The columns under some rows of headings, with the chosen ones marked, or added if they have no heading.</summary>
    /// <exception cref="InputException">A choice names no column there, or two.</exception>
    public List<StackColumn> Mark(Sheet sheet, IReadOnlyList<TableRow> headings, List<StackColumn> columns)
    {
        var marked = columns.ToDictionary(column => column.Index);
        foreach (var choice in choices.All)
        {
            TableRow? row = headings.Count == 0 ? null : headings.Where(choice.IsHeadingIn).DefaultIfEmpty(headings[0]).First();
            int index = choice.Resolve(sheet, row);
            var (role, senses) = ByName[choice.Role];
            var column = marked.GetValueOrDefault(index) ?? StackColumn.Unheaded(sheet[row?.Number ?? 1, index]);
            if (column.Chosen is { } earlier && earlier != role)
                throw choice.Column.Refuse($"Column {column.Label} is given two roles.", "Give each its own column.");
            if (role != Role.None && marked.Values.Any(other => other.Chosen == role && other.Index != index))
                throw choice.RoleText.Refuse("Another column has this role already, under another name.", "Keep one of the two.");
            marked[index] = column with { Chosen = role, Senses = senses };
        }

        return [.. marked.Values.OrderBy(column => column.Index)];
    }

    private static string Pair(Role role, StackColumn column)
    {
        var names = Array.FindAll(Meanings, meaning => meaning.Role == role);
        bool hasSecondName = role == Role.Tolerance ? column.IsWidth : names.Length > 1 && column.Has(Sense.Plus | Sense.Minus);
        return $"{names[hasSecondName ? 1 : 0].Names.Split(' ')[0]}={CellRange.ColumnName(column.Index)}";
    }
}
