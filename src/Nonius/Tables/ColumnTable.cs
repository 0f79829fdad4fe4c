using System.Globalization;
using Nonius.Diagnostics;
using Nonius.Quantities;

namespace Nonius.Tables;

/// <summary>A column of a <see cref="ColumnTable"/>.</summary>
/// <param name="Index">Counted from 0.</param>
/// <param name="Name">Its heading as written, or "column 2".</param>
/// <param name="Unit">From its heading or the row of units; null where neither names one.</param>
internal sealed record TableColumn(int Index, string Name, Unit? Unit);

/// <summary>Measurements in columns, under any title rows, headings and row of units.</summary>
internal sealed class ColumnTable
{
    public const int MostTitleRows = 200;

    private readonly List<TableColumn> headed = [];
    private readonly Dictionary<int, Heading> parsed = [];
    private readonly List<(ColumnChoice Choice, int Index)> choices;

    public ColumnTable(Sheet sheet, TableRow? heading, TableOptions options)
    {
        Sheet = sheet;
        HeadingRow = heading;
        Options = options;
        choices = options.Columns.Resolve(sheet, heading);
        if (heading is not { } row)
        {
            FirstRow = StartsWithCount(sheet.Rows) ? 1 : 0;
            return;
        }

        int next = row.Index + 1;
        if (next < sheet.Rows.Count && NumbersColumns(sheet.Rows[next], row))
            NumberingRow = sheet.Rows[next++];
        TableRow? units = next < sheet.Rows.Count && IsUnits(sheet.Rows[next]) ? sheet.Rows[next] : null;
        FirstRow = units is null ? next : next + 1;
        if (units is not null && FirstRow < sheet.Rows.Count && NumbersColumns(sheet.Rows[FirstRow], row))
            NumberingRow = sheet.Rows[FirstRow++];
        foreach (var cell in row.Cells)
        {
            parsed[cell.Column] = Heading.Parse(cell.Text);
            var unit = parsed[cell.Column].Unit ?? (units is { } below ? UnitIn(below[cell.Column]) : null);
            headed.Add(new(cell.Column, cell.Text, unit));
        }
    }

    public Sheet Sheet { get; }

    public TableOptions Options { get; }

    /// <summary>What was guessed in finding it.</summary>
    public IReadOnlyList<Problem> Doubts { get; init; } = [];

    /// <summary>Null for a file of bare numbers.</summary>
    public TableRow? HeadingRow { get; }

    /// <summary>The 1, 2, 3 under a heading that spans several columns, if any.</summary>
    public TableRow? NumberingRow { get; }

    /// <summary>Where the data starts in <see cref="Sheet.Rows"/>.</summary>
    public int FirstRow { get; }

    /// <summary>The columns that have a number in their first rows, and are not to be ignored.</summary>
    public IReadOnlyList<TableColumn> NumericColumns =>
    [
        .. Sheet.Rows.Skip(FirstRow).Take(MostTitleRows).Where(row => !row.IsComment).SelectMany(row => row.Cells)
            .Where(cell => cell.IsNumeric).Select(cell => cell.Column).Distinct().Where(index => !Ignores(index)).Order()
            .Select(At),
    ];

    /// <summary>The columns that have a heading, and no role from the user.</summary>
    public IReadOnlyList<TableColumn> FreeColumns => headed.FindAll(column => !IsChosen(column.Index));

    public bool IsOverNumbers => FirstOfData is { } row && headed.Exists(column => row[column.Index].IsNumeric);

    private TableRow? FirstOfData => Sheet.Rows.Skip(FirstRow).Take(MostTitleRows)
        .Where(row => !row.IsComment && !(row.Width == 1 && HeadingRow!.Value.Width > 1 && TableNotes.StatesUnit(row)))
        .Cast<TableRow?>().FirstOrDefault();

    /// <summary>Finds the table that has most of the named columns: on the given sheet, or else on the one that has it.</summary>
    public static ColumnTable Find(TableFile file, IReadOnlyList<string> names, TableOptions options) =>
        new TableSearch(file, names, options).Find();

    /// <summary>Whether a row holds only units. Its first cell may label it.</summary>
    public static bool IsUnits(TableRow row) => row.Cells.Any(cell => UnitIn(cell) is not null)
        && row.Cells.All(cell => !cell.IsNumeric && (UnitIn(cell) is not null || !cell.Text.Any(char.IsLetter)
            || (cell.Column == 0 && Heading.Parse(cell.Text).Is("unit", "units", "einheit", "одиниці", "единицы"))));

    /// <summary>The number, counted from 1, that a name spells; otherwise null.</summary>
    public static int? ColumnNumber(string name) =>
        int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
        && number is > 0 and <= TableFile.MostColumns ? number : null;

    /// <summary>The column at an index counted from 0.</summary>
    public TableColumn At(int index) => headed.Find(column => column.Index == index) ?? new(index, $"column {index + 1}", null);

    /// <summary>The columns to which the user gave one of these roles, in the order typed.</summary>
    public List<TableColumn> Chosen(params string[] roles) =>
        [.. choices.Where(each => roles.Contains(each.Choice.Role)).Select(each => At(each.Index))];

    /// <summary>Whether the user said what a column holds, or that it is to be ignored.</summary>
    public bool IsChosen(int index) => choices.Exists(each => each.Index == index);

    public bool Ignores(int index) => choices.Exists(each => each.Index == index && each.Choice.Role == ColumnChoices.Ignore);

    /// <summary>Refuses a role that the user gave to a column which the reader has no use for.</summary>
    public void CheckUsed(IReadOnlyList<TableColumn> used)
    {
        foreach (var (choice, index) in choices)
        {
            if (choice.Role is not (ColumnChoices.Ignore or TableOptions.UnitRole) && !used.Any(column => column.Index == index))
            {
                throw choice.RoleText.Refuse(
                    $"{Wording.Quote(choice.Role)} does not go with the other columns.",
                    $"Choose all that are to be read, as in {Options.Flag} {Options.Example}.");
            }
        }
    }

    /// <summary>The refusal of a layout, which shows how the user can explain it.</summary>
    public InputException Refuse(string reason, string hint) => Sheet.File.Refuse(reason, Options.OrChoose(hint));

    /// <summary>Whether a column has that role or heading.</summary>
    public bool Has(string name) => Named(name).Count > 0;

    /// <summary>The column with one of these roles, or else with the first of them as a heading; null if there is none.</summary>
    public TableColumn? FirstOf(params string[] names) =>
        Chosen(names).FirstOrDefault() ?? (Array.Find(names, Has) is { } name ? Column(Excerpt.Of(name)) : null);

    /// <summary>The column with a heading, in any case and with or without its unit, or with a number counted from 1.</summary>
    public TableColumn Column(Excerpt name) => Named(name.Text) switch
    {
        [var only] => only,
        [] when ColumnNumber(name.Text) is { } number => At(number - 1),
        [] => throw name.Refuse(
            $"'{Sheet.File.Path}' has no column {Wording.Quote(name.Text)}.",
            Wording.DidYouMean(name.Text, FreeColumns.Select(each => parsed[each.Index].Key))
                ?? Options.OrChoose(Choices(NumericColumns))),
        var several => throw name.Refuse(
            $"{several.Count} columns of '{Sheet.File.Path}' answer to {Wording.Quote(name.Text)}.",
            Options.OrChoose(Choices(several))),
    };

    /// <summary>
    /// The named columns. With no headings, as many columns as names are taken in order; with no names, the only one.
    /// </summary>
    public IReadOnlyList<TableColumn> Columns(params IReadOnlyList<Excerpt> names)
    {
        var numeric = NumericColumns;
        if (names.Count == 0)
            return numeric.Count == 1 ? numeric : throw Refuse("it has several columns of numbers.", Choices(numeric));

        bool isInOrder = HeadingRow is null && numeric.Count == names.Count && names.All(name => ColumnNumber(name.Text) is null);
        return isInOrder ? numeric : [.. names.Select(Column)];
    }

    /// <summary>A title that happens to be the column's name stands over a wider row of text, not over data.</summary>
    public bool HeadsData(bool isNamed) => IsOverNumbers || (isNamed && FirstOfData?.Width <= HeadingRow!.Value.Width);

    /// <summary>Whether a column of that name starts with a number.</summary>
    public bool HasNumbersUnder(string name) =>
        FirstRow < Sheet.Rows.Count && Named(name).Exists(column => Sheet.Rows[FirstRow][column.Index].IsNumeric);

    /// <summary>Whether a column of that name has a number in its first rows.</summary>
    public bool HoldsNumbers(string name) => ColumnNumber(name) is null && Named(name).Exists(
        column => Sheet.Rows.Skip(FirstRow).Take(MostTitleRows).Any(row => row[column.Index].IsNumeric));

    // NIST's files of points, and some measuring machines', say first how many rows follow.
    private static bool StartsWithCount(IReadOnlyList<TableRow> rows) => rows is [{ Width: 1 } first, { Width: > 1 }, ..]
        && first[0].TryReadPlain(out double count) && count == rows.Count - 1;

    // Each heading that spans columns stands over a 1, and the count goes on under no heading.
    private static bool NumbersColumns(TableRow row, TableRow headings)
    {
        var numbers = row.Cells.Where(cell => cell.IsNumeric).ToList();
        bool isLong = numbers.Count > 2 || (numbers.Count == 2 && headings[numbers[0].Column].MergedRange is not null);
        return isLong && numbers.Exists(cell => cell.Text == "2") && numbers.TrueForAll(cell => headings[cell.Column].IsBlank
            ? cell.Column > 0 && ColumnNumber(cell.Text) is { } number && number == ColumnNumber(row[cell.Column - 1].Text) + 1
            : cell.Text == "1" && row[cell.Column + 1].Text == "2");
    }

    private static Unit? UnitIn(TableCell cell) => Heading.UnitNamed(cell.Text);

    private static string Choices(IEnumerable<TableColumn> columns) => "Name one by its heading or number: "
        + Wording.List(columns.Select(column => $"{column.Index + 1} for {Wording.Quote(column.Name)}"), "or") + ".";

    private List<TableColumn> Named(string name) => Chosen(name) is [_, ..] chosen
        ? chosen
        : Heading.Answering(name, FreeColumns, column => parsed[column.Index]);
}
