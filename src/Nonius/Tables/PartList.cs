using System.Globalization;
using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;

namespace Nonius.Tables;

/// <summary>Measured parts, each with its name. <paramref name="Unit"/> is null where the file gives none.</summary>
internal sealed record PartList(string[] Ids, double[] Sizes, Unit? Unit, IReadOnlyList<Problem> Warnings)
{
    private static readonly string[] SizeHeadings =
        ["size", "diameter", "measured", "value", "durchmesser", "istmass", "розмір", "діаметр", "размер", "диаметр"];

    private static readonly string[] IdHeadings =
        ["id", "serial", "name", "part", "number", "no", "nr", "teil", "номер", "деталь"];

    /// <summary>Reads a table of id and size. With no ids, each part is named by its row.</summary>
    public static PartList Read(TableFile file)
    {
        var table = ColumnTable.Find(file, ["size"], TableOptions.None);
        var id = table.FirstOf(IdHeadings);
        var numeric = table.NumericColumns.Where(column => column.Index != id?.Index).ToList();
        var size = table.FirstOf(SizeHeadings) ?? numeric switch
        {
            [var only] => only,
            [_, var second] when table.HeadingRow is null => second,
            _ => throw file.Refuse("it is not clear which column holds the sizes.", "Head the columns 'id' and 'size'."),
        };
        var numbers = new NumberColumns(table, [size]);
        int idColumn = id?.Index ?? numbers.Row(0).Cells[0].Column;
        string[] ids = [.. Enumerable.Range(0, numbers.Columns[0].Values.Length).Select(numbers.Row).Select(row =>
            idColumn == size.Index || row[idColumn].IsBlank
                ? string.Create(CultureInfo.InvariantCulture, $"row {row.Number}")
                : row[idColumn].Text)];

        Dictionary<string, int> seen = [];
        for (int i = 0; i < ids.Length; i++)
        {
            if (!seen.TryAdd(ids[i], i))
            {
                throw numbers.Row(i)[idColumn].Excerpt.Refuse(
                    $"The part {Wording.Quote(ids[i])} is listed in row {numbers.Row(seen[ids[i]]).Number} too.",
                    "Keep one size for each part, and give each part an id of its own.");
            }
        }

        return new PartList(ids, numbers.Columns[0].Values, numbers.Columns[0].Unit, numbers.Warnings);
    }

    /// <summary>In a unit, which is also theirs if they name none.</summary>
    public PartList In(Unit unit) => Unit?.FactorTo(unit, null) is { } factor and not 1
        ? this with { Sizes = Array.ConvertAll(Sizes, size => Decimals.Tidy(size * factor)), Unit = unit }
        : this with { Unit = unit };
}
