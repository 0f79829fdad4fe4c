using System.Globalization;
using Nonius.Diagnostics;
using Nonius.Files;
using Nonius.Tables;

namespace Nonius.Shop.Planning;

/// <summary>Reads an indented parts list: a row belongs to the nearest row above it that is less deep.</summary>
internal sealed class PartsListReader
{
    private const int Deepest = 50;

    // What the column of kinds may say beside the English names of PartKind. A unit is known by its members.
    private static readonly (PartKind Kind, string[] Words)[] KindWords =
    [
        (PartKind.Made, ["unit", "assembly", "деталь", "складальна одиниця", "вузол", "сборочная единица", "узел", "baugruppe"]),
        (PartKind.Standard, ["стандартний", "стандартний виріб", "стандартный", "стандартное изделие", "normteil"]),
        (PartKind.Bought, ["покупний", "покупний виріб", "покупной", "покупное изделие", "kaufteil"]),
        (PartKind.Material, ["матеріал", "материал"]),
    ];

    private static readonly RowNote NoQuantity = new("counted once, with no quantity", "Fill in the quantity.");

    private readonly TableFile file;
    private readonly ProblemList problems;
    private readonly List<Problem> warnings;
    private readonly PartsListColumns columns;

    public PartsListReader(TableFile file, TableOptions options, ProblemList problems)
    {
        this.file = file;
        this.problems = problems;
        warnings = [.. file.Warnings];
        columns = new(file, options, warnings);
    }

    public Product Read()
    {
        var rows = PartRows();

        // Items numbered 1, 2, 3 stand side by side: only numbers such as 2.1 nest them.
        bool hasLevels = columns.Has("level") && (!columns.AreLevelsItems || IsOutline(rows, columns.IndexOf("level")));
        var depthOf = hasLevels ? Levels(rows, columns.IndexOf("level")) : Indents(rows);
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

        if (top.Stage == 1 && !hasLevels)
            warnings.Add("No row is indented, so all parts are taken as one unit. To nest them, add a column 'level'.");
        else if (!hasLevels && columns.IndexOf("name") > 0)
            warnings.Add("Units are nested by the space before each name. If that only pads the column, add a column 'level'.");
        return new Product(file.Path, top.Members is [{ IsUnit: true, Quantity: 1 } only] ? only : top, warnings);
    }

    private static int Dots(string text) => text.Length - text.TrimStart('.', ' ').Length;

    private static PartKind KindOf(TableCell cell) =>
        Array.Find(KindWords, each => each.Words.Contains(cell.Text.ToLowerInvariant())) is { Words: not null } known
            ? known.Kind
            : ProductValues.Word<PartKind>(cell.Excerpt, "kind");

    private List<TableRow> PartRows()
    {
        var (rows, notes) = (columns.Rows, new RowNotes(columns.Sheet));
        if (rows is [.., var last] && last.IsLabelled(columns.IndexOf("name"), RowLabels.Total()))
        {
            notes.Add(RowNote.Statistic, last);
            rows = rows[..^1];
        }

        int[] read = [.. columns.Indices];
        rows.ForEach(row => notes.AddLooks(row, read));

        // A list that never writes 1 means it by a blank. So does the first row, which is mostly the product.
        if (rows.Exists(row => Cell(row, "quantity") is { Text: "1" }))
            rows.Skip(1).Where(row => Cell(row, "quantity") is null).ToList().ForEach(row => notes.Add(NoQuantity, row));
        warnings.AddRange(notes.Warnings);
        return rows.Count > 0 ? rows : throw file.Refuse("it lists no parts.", "Put one on each row under the headings.");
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
            return row[columns.IndexOf("name")].Indent + Dots(name) + before.Length - before.TrimEnd(' ', '\u00A0').Length;
        };
    }

    private Item Part(TableRow row)
    {
        var name = Cell(row, "name")?.Excerpt ?? throw row.Cells[0].Excerpt.Refuse("This row has no name.", "Name the part.");
        name = name.Slice(Dots(name.Text));
        bool comma = file.CommaIsDecimal;
        var kind = Cell(row, "kind") is { } word ? KindOf(word) : PartKind.Made;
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
                Minutes = Cell(row, "time") is { } time
                    ? ProductValues.Minutes(time.Value, columns.UnitOf("time"), comma)
                    : null,
                Defects = Cell(row, "defects") is { } share
                    ? ProductValues.Share(share.Value, columns.UnitOf("defects"), comma)
                    : 0,
                Tools = Cell(row, "tools") is { } tools ? [tools.Text] : [],
            },
        };
    }

    private bool Flag(TableRow row, string key) =>
        Cell(row, key) is { Text: not "0" } cell && (cell.Text is "x" or "X" or "1" || Yaml.Fields.ReadFlag(key, cell.Excerpt));

    private TableCell? Cell(TableRow row, string role) => columns.Cell(row, role);
}
