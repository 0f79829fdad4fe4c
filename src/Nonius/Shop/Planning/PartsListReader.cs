using System.Globalization;
using Nonius.Diagnostics;
using Nonius.Files;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Shop.Planning;

/// <summary>Reads an indented parts list: a row belongs to the nearest row above it that is less deep.</summary>
internal sealed class PartsListReader(TableFile file, ProblemList problems)
{
    private const int Deepest = 50;

    // A column takes the first of its headings that the list has.
    private static readonly string[][] Headings =
    [
        ["number", "part number", "part no", "pn", "drawing", "обозначение", "sachnummer", "teilenummer"],
        ["name", "part name", "description", "part", "component", "item", "наименование", "benennung"],
        ["level", "lvl", "bom level", "уровень", "ebene", "stufe", "item no", "item"],
        ["quantity", "qty", "count", "количество", "кол", "кол-во", "menge", "anzahl"],
        ["kind", "type", "вид", "art"],
        ["time", "время", "zeit"],
        ["tools", "tool", "инструмент", "werkzeug"],
        ["defects"], ["base"], ["unified"], ["fastener"],
    ];

    private readonly Dictionary<string, (int Index, Unit? Unit)> columns = [];
    private readonly List<Problem> warnings = file.Assumption is { } assumption ? [assumption] : [];

    public Product Read()
    {
        var heading = file.Sheets.Where(sheet => !sheet.IsHidden)
            .Select(
                sheet => sheet.FindHeadingRow(
                    cells => Has(cells, Headings[1]) && (Has(cells, Headings[2]) || Has(cells, Headings[3]))))
            .FirstOrDefault(row => row is not null)
            ?? throw file.Refuse("it has no parts list.", "Head the columns level, name, number, quantity and kind.");
        FindColumns(heading);
        var rows = heading.Sheet.Rows.Skip(heading.Index + 1).Where(row => !row.IsComment).ToList();
        if (rows.Count == 0)
            throw file.Refuse("it lists no parts.", "Put one on each row under the headings.");

        // Items numbered 1, 2, 3 stand side by side: only numbers such as 2.1 nest them.
        if (columns.TryGetValue("level", out var level) && !IsOutline(rows, level.Index)
            && heading.Headings.Any(cell => cell.Cell.Column == level.Index && cell.Heading.Is("item no", "item")))
            columns.Remove("level");

        var depthOf = columns.ContainsKey("level") ? Levels(rows, level.Index) : Indents(rows);
        var top = new Item(Excerpt.Of(Path.GetFileNameWithoutExtension(file.Path), file.Path));
        Stack<(int Depth, Item Item)> open = new([(-1, top)]);
        foreach (var row in rows)
        {
            if (problems.Try(() => Part(row)) is not { } item || problems.Try<int?>(() => depthOf(row)) is not { } depth)
                continue;

            while (open.Peek().Depth >= depth)
                open.Pop();
            if (open.Count > Deepest)
                throw new InputException($"Units nest more than {Deepest} deep here.", item.Place, "Check the levels.");

            var unit = open.Peek().Item;
            unit.Members.Add(item);
            if (problems.Try(() => Flag(row, "base")))
            {
                if (unit.Base is not null)
                    problems.Add($"{Wording.Quote(unit.Name)} has two base parts.", item.Place, "Mark only one.");
                unit.Base = new Excerpt(item.Name, item.Place);
            }

            open.Push((depth, item));
        }

        if (top.Stage == 1 && !columns.ContainsKey("level"))
            warnings.Add("No row is indented, so all parts are taken as one unit. To nest them, add a column 'level'.");
        else if (!columns.ContainsKey("level") && columns["name"].Index > 0)
            warnings.Add("Units are nested by the space before each name. If that only pads the column, add a column 'level'.");
        return new Product(file.Path, top.Members is [{ IsUnit: true, Quantity: 1 } only] ? only : top, warnings);
    }

    private static bool Has(IReadOnlyList<(TableCell Cell, Heading Heading)> cells, string[] names) =>
        cells.Any(cell => cell.Heading.Is(names));

    private static int Dots(string text) => text.Length - text.TrimStart('.', ' ').Length;

    private void FindColumns(TableRow heading)
    {
        var left = heading.Headings.ToList();
        foreach (string[] names in Headings)
        {
            int at = names.Select(name => left.FindIndex(cell => cell.Heading.Is(name))).FirstOrDefault(i => i >= 0, -1);
            if (at < 0)
                continue;
            columns[names[0]] = (left[at].Cell.Column, left[at].Heading.Unit);
            left.RemoveAt(at);
        }

        if (left.Count > 0)
            warnings.Add($"These columns are not used: {Wording.List(left.Select(cell => Wording.Quote(cell.Cell.Text)))}.");
    }

    // 2, or ..2, or the outline number 1.4. A last .0 adds nothing.
    private static string[] Pieces(TableCell cell) =>
        cell.Text.Trim('.').Split('.') is var pieces && pieces is [_, .., "0" or "00"] ? pieces[..^1] : pieces;

    private static bool IsOutline(List<TableRow> rows, int column) => rows.Exists(row => Pieces(row[column]).Length > 1);

    private Func<TableRow, int> Levels(List<TableRow> rows, int column)
    {
        bool isOutline = IsOutline(rows, column);
        int[]? last = null;
        return row =>
        {
            var text = row[column].Kind == CellKind.Text ? row[column].Excerpt : row[column].Value;
            int[] numbers = Array.ConvertAll(
                Pieces(row[column]),
                piece => int.TryParse(piece, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                    ? number
                    : throw text.Refuse("Expected the row's level here.", "Write 0, 1, 2, or outline numbers such as 1.2.1."));
            (int[] above, last) = (last ?? numbers, numbers);
            if (isOutline && !above.AsSpan().StartsWith(numbers.AsSpan(..^1)))
                throw text.Refuse("This row does not stand under its unit.", "List each unit, and then its members.");
            if (!isOutline && numbers[0] - above[0] > 1)
                warnings.Add($"Row {row.Number} skips a level, and is taken as a member of the row above it.");
            return isOutline && numbers is not [0] ? numbers.Length : numbers[0];
        };
    }

    private Func<TableRow, int> Indents(List<TableRow> rows)
    {
        // Cells come trimmed, so the spaces before a name in a text file are counted in the text itself.
        string[] lines = file.Sheets is [{ Name: "" }] && Paths.Exists(file.Path)
            ? UserFile.ReadText(file.Path, TableFile.MostBytes).Source.Text.Split('\n')
            : [];
        bool areRowsLines = Array.FindLastIndex(lines, line => line.Trim(',', ';', '\t', ' ').Length > 0) < rows[^1].Number;
        return row =>
        {
            string name = Cell(row, "name")!.Value.Text,
                line = areRowsLines ? lines.ElementAtOrDefault(row.Number - 1) ?? "" : "";
            string before = line[..Math.Max(0, line.IndexOf(name.Split('"')[0], StringComparison.Ordinal))];
            return row[columns["name"].Index].Indent + Dots(name) + before.Length - before.TrimEnd(' ', '\u00A0').Length;
        };
    }

    private Item Part(TableRow row)
    {
        var name = Cell(row, "name")?.Excerpt ?? throw row.Cells[0].Excerpt.Refuse("This row has no name.", "Name the part.");
        name = name.Slice(Dots(name.Text));
        bool comma = file.CommaIsDecimal;
        var kind = Cell(row, "kind") is { Text: not ("unit" or "Unit" or "assembly" or "Assembly") } word
            ? ProductValues.Word<PartKind>(word.Excerpt, "kind")
            : PartKind.Made;
        var (quantity, measure) = Cell(row, "quantity") is { } count ? ProductValues.Quantity(count.Value, kind, comma) : (1, "");
        return new Item(name)
        {
            Number = Cell(row, "number")?.Text ?? "",
            Quantity = quantity,
            Measure = measure,
            Kind = kind,
            IsUnified = Flag(row, "unified"),
            IsFastener = Flag(row, "fastener"),
            OwnJoin = new Join(name, WorkGroup.Joining)
            {
                Minutes = Cell(row, "time") is { } time ? ProductValues.Minutes(time.Value, columns["time"].Unit, comma) : null,
                Defects = Cell(row, "defects") is { } share
                    ? ProductValues.Share(share.Value, columns["defects"].Unit, comma)
                    : 0,
                Tools = Cell(row, "tools") is { } tools ? [tools.Text] : [],
            },
        };
    }

    private bool Flag(TableRow row, string key) =>
        Cell(row, key) is { Text: not "0" } cell && (cell.Text is "x" or "X" or "1" || Yaml.Fields.ReadFlag(key, cell.Excerpt));

    private TableCell? Cell(TableRow row, string key) =>
        columns.TryGetValue(key, out var column) && row[column.Index] is { IsBlank: false } cell ? cell : null;
}
