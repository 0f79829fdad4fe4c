using System.Globalization;
using Nonius.Diagnostics;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Inspection.Control;

/// <summary>Measured values, one subgroup after another. <paramref name="Labels"/> is null where they are just counted.</summary>
internal sealed record Subgroups(
    string Name, Unit? Unit, double[] Values, int[] Sizes, string[]? Labels, IReadOnlyList<Problem> Warnings)
{
    /// <summary>The user's word that their process is normal, and so has neither a natural bound nor a long tail.</summary>
    public bool IsNormal { get; init; }

    /// <summary>One column, grouped by another or by a size; or several columns, each row of which is a subgroup.</summary>
    public static Subgroups Read(TableFile file, IReadOnlyList<Excerpt> columns, Excerpt? subgroup, TableOptions options)
    {
        options = options.For("value=C,subgroup=A", ["value", "subgroup"], repeatable: "value");
        var table = ColumnTable.Find(file, [.. columns.Select(column => column.Text)], options);
        int size = 1;
        var by = table.Chosen("subgroup").FirstOrDefault();
        if (by is not null && subgroup is not null)
            throw subgroup.Refuse("--columns names the subgroups too.", "Keep one of the two.");
        if (subgroup is not null
            && (table.Has(subgroup.Text) || !int.TryParse(subgroup.Text, CultureInfo.InvariantCulture, out size)))
            by = table.Column(subgroup);

        var chosen = ValueColumns(table, columns, by);
        if (chosen.Append(by).OfType<TableColumn>().CountBy(column => column.Index).Any(each => each.Value > 1))
            throw file.Refuse("one column is named twice.", "Name different columns with --column and --subgroup.");

        string? sharedHeading = null;
        if (chosen is [var only] && !table.IsChosen(only.Index) && by is null && subgroup is null)
            (chosen, sharedHeading) = (UnheadedColumns.Under(table, only), only.Name);

        var numbers = new NumberColumns(table, chosen);
        if (chosen.Count > 1)
        {
            table.CheckUsed(chosen);
            return subgroup is null
                ? ByRow(numbers, sharedHeading)
                : throw subgroup.Refuse("With several columns, each row is a subgroup.", "Leave out --subgroup.");
        }

        var (name, unit, values) = numbers.Columns[0];
        var warnings = MeanColumn.Doubt(numbers, chosen[0]) is { } ofMeans ? [.. numbers.Warnings, ofMeans] : numbers.Warnings;
        if (by is not null)
            return ByLabel(numbers, by, warnings);
        if (size < 1)
            throw subgroup!.Refuse("A subgroup has at least 1 value.", "Give a size such as 5, or the heading of a column.");

        var (sizes, doubt) = CountedSubgroups.Of(numbers, chosen[0], size);
        return new(name, unit, values, sizes, null, doubt is null ? warnings : [.. warnings, doubt]);
    }

    public string Label(int index) => Labels?[index] ?? (index + 1).ToString(CultureInfo.InvariantCulture);

    private static IReadOnlyList<TableColumn> ValueColumns(ColumnTable table, IReadOnlyList<Excerpt> names, TableColumn? by)
    {
        if (table.Chosen("value") is [_, ..] chosen)
            return names.Count == 0 ? chosen : throw names[0].Refuse("--columns names the values too.", "Keep one of the two.");

        var others = table.NumericColumns.Where(column => column.Index != by?.Index).ToList();
        if (names.Count == 0 && others.Count > 1)
        {
            throw table.Refuse(
                "it has several columns of numbers.",
                $"Name one with --column: {Wording.List(others.Select(column => Wording.Quote(column.Name)), "or")}.");
        }

        return names.Count == 0 && others.Count == 1 ? others : table.Columns(names);
    }

    private static Subgroups ByRow(NumberColumns numbers, string? sharedHeading)
    {
        var columns = numbers.Columns;
        var unit = columns.Select(column => column.Unit).FirstOrDefault(each => each is not null);
        double[] factors = [.. columns.Select(column => column.Unit?.FactorTo(unit!, null) ?? 1)];
        int rows = columns[0].Values.Length;
        return new(
            sharedHeading ?? Wording.List(columns.Select(column => column.Name)), unit,
            [.. Enumerable.Range(0, rows).SelectMany(row => columns.Select((column, i) => column.Values[row] * factors[i]))],
            [.. Enumerable.Repeat(columns.Count, rows)], null, numbers.Warnings);
    }

    private static Subgroups ByLabel(NumberColumns numbers, TableColumn by, IReadOnlyList<Problem> warnings)
    {
        var (name, unit, values) = numbers.Columns[0];
        OrderedDictionary<string, List<double>> groups = [];
        string? label = null, scattered = null;
        for (int i = 0; i < values.Length; i++)
        {
            var cell = LabelCell(numbers, i, by);
            string next = !cell.IsBlank ? cell.Text
                : label ?? throw cell.Excerpt.Refuse("The first value has no subgroup.", "Fill in this cell.");
            if (!groups.TryGetValue(next, out var group))
                groups[next] = group = [];
            else if (next != label)
                scattered ??= next;
            group.Add(values[i]);
            label = next;
        }

        Problem[] notes = scattered is null ? [] :
        [
            Problem.Doubt(
                DoubtKind.Layout,
                $"The rows of subgroup {Wording.Quote(scattered)} do not stand together. Rows of one label were joined, "
                    + "which hides a change between them.",
                "Put them together; or, if labels are used again, give each subgroup its own, or give --subgroup a size."),
        ];
        return new(
            name, unit, [.. groups.Values.SelectMany(group => group)], [.. groups.Values.Select(group => group.Count)],
            [.. groups.Keys], [.. warnings, .. notes]);
    }

    // A label is often written only in the first row of its subgroup, and that row's value may be missing.
    private static TableCell LabelCell(NumberColumns numbers, int index, TableColumn by)
    {
        var row = numbers.Row(index);
        int first = index == 0 ? numbers.Table.FirstRow : numbers.Row(index - 1).Index + 1;
        for (int above = row.Index; above >= first; above--)
        {
            if (row.Sheet.Rows[above] is { IsComment: false } labelled && !labelled[by.Index].IsBlank)
                return labelled[by.Index];
        }

        return row[by.Index];
    }
}
