using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;

namespace Nonius.Tables;

/// <summary>Measured parts, each with its name. <paramref name="Unit"/> is null where the file gives none.</summary>
internal sealed record PartList(string[] Ids, double[] Sizes, Unit? Unit, IReadOnlyList<Problem> Warnings)
{
    // Another reading of the same part lies within this share of its size.
    private const double Near = 0.02;

    private static readonly string[] SizeHeadings =
        ["size", "diameter", "measured", "value", "durchmesser", "istmass", "розмір", "діаметр", "размер", "диаметр"];

    private static readonly string[] IdHeadings =
        ["id", "serial", "name", "part", "number", "no", "nr", "teil", "номер", "деталь"];

    /// <summary>Reads a table of id and size. With no ids, each part is named by its row.</summary>
    public static PartList Read(TableFile file, TableOptions options)
    {
        var table = ColumnTable.Find(file, SizeHeadings, options.For("id=A,size=C", ["id", "name", "size"]));
        var id = table.FirstOf(IdHeadings);
        var numeric = table.NumericColumns.Where(column => column.Index != id?.Index).ToList();
        var size = table.FirstOf(SizeHeadings) ?? numeric switch
        {
            [var only] => only,
            [_, var second] when table.HeadingRow is null => second,
            _ => throw table.Refuse("it is not clear which column holds the sizes.", "Head the columns 'id' and 'size'."),
        };
        var numbers = new NumberColumns(table, [size]);
        int idColumn = id?.Index ?? numbers.Row(0).Cells.First(cell => !table.Ignores(cell.Column)).Column;
        string[] ids = ReadIds(numbers, idColumn == size.Index ? null : idColumn);
        var rivals = table.IsChosen(size.Index) ? [] : numeric.FindAll(column => column != size && MayHoldSizes(numbers, column));
        Problem[] doubts = rivals.Count == 0 ? [] :
        [
            Problem.Doubt(
                DoubtKind.UnreadColumn,
                $"The sizes of '{file.Path}' were read from {Wording.Quote(size.Name)}, but they could be in "
                    + $"{Wording.List(rivals.Select(column => Wording.Quote(column.Name)), "or")}.",
                $"Name their column, as in {options.Flag} size={size.Index + 1}."),
        ];
        return new PartList(ids, numbers.Columns[0].Values, numbers.Columns[0].Unit, [.. numbers.Warnings, .. doubts]);
    }

    /// <summary>In a unit, which is also theirs if they name none.</summary>
    public PartList In(Unit unit) => Unit?.FactorTo(unit, null) is { } factor and not 1
        ? this with { Sizes = Array.ConvertAll(Sizes, size => Decimals.Tidy(size * factor)), Unit = unit }
        : this with { Unit = unit };

    // A nominal or a limit is the same in each row, and a running number is whole.
    private static bool MayHoldSizes(NumberColumns numbers, TableColumn other)
    {
        double[] sizes = numbers.Columns[0].Values;
        double[] values =
        [
            .. Enumerable.Range(0, Math.Min(sizes.Length, ColumnTable.MostTitleRows))
                .Select(row => numbers.Row(row)[other.Index].TryReadPlain(out double value) ? value : double.NaN)
                .Where(double.IsFinite),
        ];
        if (values.Length == 0 || (values.Length > 1 && values.Min() == values.Max()))
            return false;

        bool isNear = Array.TrueForAll(values, value => Math.Abs(value - sizes[0]) <= Near * Math.Abs(sizes[0]));
        bool isUnheaded = numbers.Table.HeadingRow is null && !Array.TrueForAll(values, double.IsInteger);
        return isNear || isUnheaded || Heading.Parse(other.Name).Is(SizeHeadings);
    }

    private static string[] ReadIds(NumberColumns numbers, int? column)
    {
        var sheet = numbers.Table.Sheet;
        string[] ids = new string[numbers.Columns[0].Values.Length];
        Dictionary<string, int> seen = [];
        for (int i = 0; i < ids.Length; i++)
        {
            var row = numbers.Row(i);
            var cell = column is { } index ? row[index] : row.First;
            ids[i] = column is null || cell.IsBlank ? sheet.NameOfRow(row.Number) : cell.Text;
            if (!seen.TryAdd(ids[i], row.Number))
            {
                throw cell.Excerpt.Refuse(
                    $"The part {Wording.Quote(ids[i])} is listed in {sheet.NameOfRow(seen[ids[i]])} too.",
                    numbers.Table.Options.OrChoose("Keep one size for each part, and give each part an id of its own."));
            }
        }

        return ids;
    }
}
