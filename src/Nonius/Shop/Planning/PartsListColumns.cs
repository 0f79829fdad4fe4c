using Nonius.Diagnostics;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Shop.Planning;

/// <summary>Finds a parts list in a file: its sheet, its rows, and the column of each role.</summary>
internal sealed class PartsListColumns
{
    // A column takes the first of its headings that the list has. The first heading names the role.
    private static readonly string[][] Headings =
    [
        ["number", "part number", "part no", "pn", "drawing", "позначення", "обозначение", "sachnummer", "teilenummer"],
        ["name", "part name", "description", "part", "component", "item", "найменування", "назва", "наименование", "benennung"],
        ["level", "lvl", "bom level", "рівень", "уровень", "ebene", "stufe", "item no", "item"],
        ["quantity", "qty", "count", "кількість", "кільк", "кіл", "к-сть", "количество", "кол", "кол-во", "menge", "anzahl"],
        ["kind", "type", "вид", "art"],
        ["time", "час", "время", "zeit"],
        ["tools", "tool", "інструмент", "инструмент", "werkzeug"],
        ["defects"], ["base"], ["unified"], ["fastener"],
    ];

    private readonly Dictionary<string, (int Index, Unit? Unit)> columns = [];
    private readonly TableOptions options;
    private readonly List<Problem> warnings;

    public PartsListColumns(TableFile file, TableOptions options, List<Problem> warnings)
    {
        this.options = options.For("level=A,name=B,quantity=C", [.. Headings.Select(names => names[0])]);
        this.warnings = warnings;
        (Sheet, var heading) = Find(file);
        var chosen = options.Columns.Resolve(Sheet, heading);
        foreach (var (choice, index) in chosen.Where(each => each.Choice.Role != ColumnChoices.Ignore))
            columns[choice.Role] = (index, heading is { } row ? Heading.Parse(row[index].Text).Unit : null);

        var free = (heading?.Headings ?? []).Where(cell => !chosen.Exists(each => each.Index == cell.Cell.Column)).ToList();
        bool isLevelChosen = Has("level");
        TakeByHeadings(free);
        if (!Has("name"))
            throw NoList(file);

        Rows = [.. Sheet.Rows.Skip(heading?.Index + 1 ?? 0).Where(row => !row.IsComment)];
        if (Rows is [var first, ..] && Cell(first, "name") is null && ColumnTable.IsUnits(first))
            TakeUnits(first);
        AreLevelsItems = !isLevelChosen && Has("level")
            && Heading.Parse(heading!.Value[IndexOf("level")].Text).Is("item no", "item");
        NoteUnused(free);
    }

    public Sheet Sheet { get; }

    /// <summary>Those under the headings, without comments.</summary>
    public List<TableRow> Rows { get; }

    /// <summary>Whether the column of levels is headed as one of item numbers.</summary>
    public bool AreLevelsItems { get; }

    public IEnumerable<int> Indices => columns.Values.Select(column => column.Index);

    public bool Has(string role) => columns.ContainsKey(role);

    /// <summary>Counted from 0.</summary>
    public int IndexOf(string role) => columns[role].Index;

    public Unit? UnitOf(string role) => columns[role].Unit;

    /// <summary>Null where the list has no such column, or the cell is blank.</summary>
    public TableCell? Cell(TableRow row, string role) => Has(role) && row[IndexOf(role)] is { IsBlank: false } cell ? cell : null;

    private static string[] HeadingsOf(string role) => Array.Find(Headings, names => names[0] == role)!;

    private (Sheet Sheet, TableRow? Heading) Find(TableFile file)
    {
        var sheets = options.SheetsOf(file);
        var headed = sheets.Select(sheet => sheet.FindHeadingRow(AreHeadings)).OfType<TableRow>().ToList();
        if (headed.Count > 1)
        {
            warnings.Add(Problem.Doubt(
                DoubtKind.UnreadRow,
                $"The sheet {Wording.Quote(headed[0].Sheet.Name)} was read, but there is a parts list on "
                    + $"{Wording.List(headed.Skip(1).Select(row => Wording.Quote(row.Sheet.Name)))} too.",
                options.SheetHint));
        }

        if (headed is [var first, ..])
            return (first.Sheet, first);
        if (options.Columns.IsEmpty)
            throw NoList(file);

        return sheets.FindAll(sheet => sheet.Rows.Count > 0) is [var only]
            ? (only, UnknownHeadings(only))
            : throw file.Refuse("it is not clear which sheet holds the parts list.", options.SheetHint);
    }

    private bool AreHeadings(IReadOnlyList<(TableCell Cell, Heading Heading)> cells)
    {
        return Heads("name") && (Heads("level") || Heads("quantity"));

        bool Heads(string role) => cells.Any(cell => cell.Heading.Is(HeadingsOf(role)));
    }

    // The row with a heading that the user named; or else the last that has a word where the list has its numbers.
    private TableRow? UnknownHeadings(Sheet sheet)
    {
        var top = sheet.Rows.Take(ColumnTable.MostTitleRows).ToList();
        var named = options.Columns.All.Where(choice => choice.PositionIn(sheet) is null).ToList();
        if (top.FindIndex(row => named.Exists(choice => choice.IsHeadingIn(row))) is >= 0 and var index)
            return top[index];

        var counts = options.Columns.All.Where(choice => choice.Role is "level" or "quantity")
            .Select(choice => choice.PositionIn(sheet)).OfType<int>().ToList();
        bool IsCount(TableCell cell) => counts.Count == 0 || counts.Contains(cell.Column);
        int first = top.FindIndex(row => row.Cells.Any(cell => IsCount(cell) && cell.IsNumeric));
        int heading = top[..Math.Max(first, 0)].FindLastIndex(row => row.Cells.Count > 1 && row.Cells.Any(IsCount));
        return heading < 0 ? null : top[heading];
    }

    private void TakeByHeadings(List<(TableCell Cell, Heading Heading)> free)
    {
        foreach (string[] names in Headings.Where(names => !Has(names[0])))
        {
            int at = names.Select(name => free.FindIndex(cell => cell.Heading.Is(name))).FirstOrDefault(i => i >= 0, -1);
            if (at < 0)
                continue;
            columns[names[0]] = (free[at].Cell.Column, free[at].Heading.Unit);
            free.RemoveAt(at);
        }
    }

    private void TakeUnits(TableRow units)
    {
        foreach (var (role, (index, unit)) in columns.ToList())
            columns[role] = (index, unit ?? Heading.UnitNamed(units[index].Text));
        Rows.Remove(units);
    }

    // With no quantities each part counts once, and with no times there is no total: an unread column may hold them.
    private void NoteUnused(List<(TableCell Cell, Heading Heading)> unused)
    {
        List<string> plain = [];
        foreach (var (cell, heading) in unused)
        {
            string letter = CellRange.ColumnName(cell.Column);
            string? role = heading.Unit?.ConvertsTo(ProductValues.Minute) == true ? "time"
                : heading.Unit is null && HoldsCounts(cell.Column) ? "quantity"
                : null;
            if (role is null || Has(role))
            {
                plain.Add(Wording.Quote(cell.Text));
                continue;
            }

            warnings.Add(Problem.Doubt(
                DoubtKind.UnreadColumn,
                $"The column {Wording.Quote(cell.Text)} was not read, but may hold each part's {role}.",
                $"Give {options.Flag} {role}={letter}, or {options.Flag} ignore={letter}."));
        }

        if (plain.Count > 0)
            warnings.Add($"These columns are not used: {Wording.List(plain)}.");
    }

    // Whole numbers that recur, as running numbers and part numbers do not.
    private bool HoldsCounts(int column)
    {
        double[] numbers =
        [
            .. Rows.Where(row => !row[column].IsBlank)
                .Select(row => row[column].TryReadPlain(out double number) ? number : double.NaN),
        ];
        bool isRunning = numbers.Length > 2 && numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second);
        return numbers.Length > 0 && !isRunning && Array.TrueForAll(numbers, number => double.IsInteger(number) && number > 0);
    }

    private InputException NoList(TableFile file) =>
        file.Refuse("it has no parts list.", options.OrChoose("Head the columns level, name, number, quantity and kind."));
}
