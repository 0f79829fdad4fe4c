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

    private static readonly string[] DeviationHeadings =
    [
        "deviation", "dev", "actual deviation", "delta", "error", "abweichung", "abmass", "istabmass", "відхилення", "отклонение",
    ];

    /// <summary>The headings of its ids and sizes, which may say what the parts are.</summary>
    public string Headings { get; private init; } = "";

    /// <summary>Likewise its file's name.</summary>
    public string FileName { get; private init; } = "";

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
        List<Problem> doubts = rivals.Count == 0 ? [] :
        [
            Problem.Doubt(
                DoubtKind.UnreadColumn,
                $"The sizes of '{file.Path}' were read from {Wording.Quote(size.Name)}, but they could be in "
                    + $"{Wording.List(rivals.Select(column => Wording.Quote(column.Name)), "or")}.",
                $"Name their column, as in {options.Flag} size={size.Index + 1}."),
        ];
        if (!table.IsChosen(size.Index) && numeric.Find(column => column != size && MayBeAdded(numbers, column)) is { } deviation)
        {
            doubts.Add(Problem.Doubt(
                DoubtKind.UnreadColumn,
                $"The sizes of '{file.Path}' were read from {Wording.Quote(size.Name)}, without {Wording.Quote(deviation.Name)}.",
                $"Add the deviations to the sizes; or, if they are in them already, give {options.Flag} size={size.Index + 1}."));
        }

        return new(ids, numbers.Columns[0].Values, numbers.Columns[0].Unit, [.. numbers.Warnings, .. doubts])
        {
            Headings = $"{table.At(idColumn).Name} {size.Name}",
            FileName = Path.GetFileNameWithoutExtension(file.Path),
        };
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

    // Measured sizes less their deviations leave nominals, which are whole or fewer. Nominals less deviations do not.
    private static bool MayBeAdded(NumberColumns numbers, TableColumn other)
    {
        if (!Heading.Parse(other.Name).Is(DeviationHeadings))
            return false;

        var parts = numbers.Columns[0].Values.Take(ColumnTable.MostTitleRows)
            .Select((size, row) => (Size: size, Deviation: numbers.Row(row)[other.Index].TryReadPlain(out double by) ? by : 0))
            .ToList();
        bool areAllZero = Enumerable.Range(0, parts.Count)
            .All(row => !numbers.Row(row)[other.Index].Text.AsSpan().ContainsAnyInRange('1', '9'));
        return !areAllZero && !LeavesNominals(1) && !LeavesNominals(0.001);

        bool LeavesNominals(double scale)
        {
            var nominals = parts.Select(part => Math.Round(part.Size - (scale * part.Deviation), 6)).Distinct().ToList();
            return nominals.Count < parts.DistinctBy(part => part.Size).Count()
                || (nominals.TrueForAll(double.IsInteger) && !parts.TrueForAll(part => double.IsInteger(part.Size)));
        }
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
