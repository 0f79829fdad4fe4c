using System.Globalization;
using System.Text.RegularExpressions;
using Nonius.Diagnostics;

namespace Nonius.Tables;

/// <summary>Finds a table of measurements in a file: its sheet, its row of headings, and the way that it runs.</summary>
internal sealed partial class TableSearch(TableFile file, IReadOnlyList<string> known, TableOptions options)
{
    // Fewer numbers beside a label are a line of a title block, such as "Size, 20, 0.02".
    private const int FewestAcross = 3;

    private readonly List<string> names =
    [
        .. known,
        .. options.Columns.All.Where(choice => choice.IsHeading || file.Sheets.All(sheet => choice.PositionIn(sheet) is null))
            .Select(choice => choice.Column.Text),
    ];

    public ColumnTable Find()
    {
        var tables = options.SheetsOf(file).Select(On).Where(table => table.NumericColumns.Count > 0).ToList();
        if (tables.Count == 0)
            throw file.Refuse("it has no column of numbers.", "Put one value in each row, under a heading.");

        int most = tables.Max(CountNames);
        var best = tables.FindAll(table => CountNames(table) == most);
        if (best is not [var found])
            throw file.Refuse($"the sheets {NamesOf(best)} could each hold the data.", options.SheetHint);

        var rivals = tables.FindAll(table => table != found && CountNames(table) > 0);
        Problem[] doubts = rivals.Count == 0 ? [] :
        [
            Problem.Doubt(
                DoubtKind.UnreadRow,
                $"Of '{file.Path}', the sheet {NamesOf(best)} was read, but {NamesOf(rivals)} could hold the data too.",
                options.SheetHint),
        ];
        return new(found.Sheet, found.HeadingRow ?? HeadingsOverChoices(found), options) { Doubts = doubts };
    }

    private static string NamesOf(List<ColumnTable> tables) =>
        Wording.List(tables.Select(table => Wording.Quote(table.Sheet.Name)));

    // A column is often headed by its size on the drawing.
    private static bool IsWord(TableCell cell) =>
        cell.Kind == CellKind.Text && (!cell.IsNumeric || (!cell.TryReadPlain(out _) && DrawnSize().IsMatch(cell.Text)));

    // Subgroups are often headed Sample, 1, 2, 3.
    private static bool IsNumbered(IReadOnlyList<TableCell> cells) => !cells[0].IsNumeric
        && cells.Where(cell => cell.IsNumeric).ToList() is { Count: > 2 } numbers
        && numbers.Index().All(each => each.Item.Text == (each.Index + 1).ToString(CultureInfo.InvariantCulture));

    private static bool IsLong(TableRow row) => row.Cells.Count(cell => cell.IsNumeric) >= FewestAcross;

    // Ø20 H7, 20 ±0.05, 20 +0.1/-0.2.
    [GeneratedRegex(@"^[Øø⌀∅]? *[0-9]+([.,][0-9]+)? *([A-Za-z]{1,2}[0-9]{1,2}$|±|[-+].*/)")]
    private static partial Regex DrawnSize();

    private int CountNames(ColumnTable table) => names.Count(name => ColumnTable.ColumnNumber(name) is null && table.Has(name));

    private ColumnTable On(Sheet sheet)
    {
        var upright = Headed(sheet);
        if (!RunsAcross(upright) || sheet.Turned() is not { } turned)
            return upright;

        var across = Headed(turned);
        return sheet.Rows.Count == 1 || names.Exists(across.HasNumbersUnder) ? across : upright;
    }

    // A lone row of numbers; or a name that heads no column of numbers, but starts a row of them with no headings below it.
    private bool RunsAcross(ColumnTable upright)
    {
        var rows = upright.Sheet.Rows;
        if (rows is [var only])
            return IsLong(only) && names.TrueForAll(name => ColumnTable.ColumnNumber(name) is null) && options.Columns.IsEmpty;
        if (names.Exists(upright.HasNumbersUnder))
            return false;

        var fromName = rows.Take(ColumnTable.MostTitleRows).SkipWhile(row => !(IsLong(row) && IsNamed(row))).ToList();
        return fromName.Count > 0 && !fromName.Exists(row => row.Cells.Count > 1 && row.Cells.All(IsWord) && HeadsNumbers(row));

        bool IsNamed(TableRow row) => names.Exists(
            name => Heading.Answering(name, [.. row.Cells.TakeWhile(IsWord)], cell => Heading.Parse(cell.Text)).Count > 0);

        bool HeadsNumbers(TableRow row) => row.Index + 1 < rows.Count && rows[row.Index + 1].Cells.Any(cell => cell.IsNumeric);
    }

    // The headings are the row over numbers that has most of the names, and then most words: a title has few.
    private ColumnTable Headed(Sheet sheet)
    {
        var (best, bestScore) = (new ColumnTable(sheet, null, TableOptions.None), (Names: 0, IsOverNumbers: false, Words: 0));
        bool hasPassedData = false;
        for (int index = 0; index < Math.Min(sheet.Rows.Count, ColumnTable.MostTitleRows); index++)
        {
            var row = sheet.Rows[index];
            if (index > 0 && index < best.FirstRow && ColumnTable.IsUnits(row))
                continue;

            var cells = row.Cells;
            int words = IsNumbered(cells) ? cells.Count : cells.Count(IsWord);
            hasPassedData |= words == 0 && cells.Any(cell => cell.IsNumeric);
            if (words == 0 || (words < cells.Count && (names.Count == 0 || bestScore.Names == names.Count)))
                continue;

            var table = new ColumnTable(sheet, row, TableOptions.None);
            var score = (Names: CountNames(table), table.IsOverNumbers, Words: words);

            // A name with numbers beside it and words under it is a line of a title block.
            bool isPlausible = words < cells.Count
                ? names.Exists(table.HoldsNumbers)
                : score.Names > 0 || (!hasPassedData && (index >= best.FirstRow || IsNumbered(cells)));
            if (isPlausible && score.CompareTo(bestScore) > 0 && table.HeadsData(isNamed: score.Names > 0))
                (best, bestScore) = (table, score);
            if (best == table && names.Count > 0 && names.TrueForAll(table.HasNumbersUnder))
                break;
        }

        return best;
    }

    // Headings with a number among them look like data, but for the words over the numbers that the user chose.
    private TableRow? HeadingsOverChoices(ColumnTable bare)
    {
        var top = bare.Sheet.Rows.Take(ColumnTable.MostTitleRows).ToList();
        var chosen = options.Columns.All.Where(choice => choice.Role != ColumnChoices.Ignore)
            .Select(choice => choice.PositionIn(bare.Sheet)).OfType<int>()
            .Where(column => 2 * top.Count(row => row[column].IsNumeric) > top.Count).ToList();
        int first = top.FindIndex(row => chosen.TrueForAll(column => row[column].IsNumeric));
        return first > 0 && chosen.Exists(column => IsWord(top[first - 1][column])) ? top[first - 1] : null;
    }
}
