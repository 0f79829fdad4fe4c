using Nonius.Diagnostics;
using Nonius.Tables;

namespace Nonius.Stacks;

/// <summary>Finds the tables of a sheet that could be stacks.</summary>
internal static class StackFinder
{
    /// <summary>Room for the most links that a study may have, and for the rows between them.</summary>
    public const int MostRows = 30_000;

    private const int MostHeadingRows = 3, MostTries = 1000, MostHeadings = 200;

    public static List<StackLayout> In(Sheet sheet) => In(sheet, ChosenColumns.None);

    public static List<StackLayout> In(Sheet sheet, ChosenColumns chosen)
    {
        List<(int Top, int Body, List<StackColumn> Columns, bool Fits)> found = [];
        int end = Math.Min(sheet.Rows.Count, MostRows);
        for (int top = 0, tries = 0; top < end && tries < MostTries; top++)
        {
            if (!CouldBeHeadings(sheet.Rows[top]))
                continue;

            tries++;
            var (headed, body) = HeadingsFrom(sheet, top, isAnyHeading: !chosen.IsEmpty);
            var marked = new ProblemList().Try(() => chosen.Mark(sheet, RowsBetween(sheet, top, body), headed));
            var columns = marked ?? headed;
            if (!NamesAStack(columns.FindAll(column => column.Text != ""))
                || (TableNotes.StatesUnit(sheet.Rows[top]) && IsSplitTitle(sheet, top, body)))
            {
                continue;
            }

            // A remark among the rows does not start a table.
            if (sheet.Rows[top].IsComment && found is [.., var last] && !sheet.Rows[last.Top].IsComment)
                continue;

            found.Add((top, body, columns, marked is not null));
            top = body - 1;
        }

        List<StackLayout> tables =
        [
            .. found.Select((table, i) =>
                new StackLayout(sheet, table.Top, table.Body, i + 1 < found.Count ? found[i + 1].Top : end, table.Columns)
                {
                    FitsChoices = table.Fits,
                }).Where(layout => layout.SizedRows > 0),
        ];
        if (!chosen.IsEmpty && Unheaded(sheet, chosen, tables, end) is { } unheaded)
            tables.Insert(0, unheaded);
        return tables;
    }

    /// <summary>Where no table suits the chosen columns, refuses the choice that the likeliest headings lack.</summary>
    public static void RefuseUnfound(IReadOnlyList<Sheet> sheets, ChosenColumns chosen)
    {
        if (chosen.IsEmpty || sheets.MaxBy(sheet => (In(sheet).Count > 0, sheet.Rows.Count)) is not { } likeliest)
            return;

        var widest = likeliest.Rows.Take(MostTries).Where(CouldBeHeadings).OrderByDescending(row => row.Cells.Count).Take(1);
        _ = chosen.Mark(likeliest, [.. widest], []);
    }

    /// <summary>Whether it is all words, but for a heading such as 3σ.</summary>
    public static bool CouldBeHeadings(TableRow row)
    {
        var cells = SideBlock.Before(row);
        return cells.All(cell => cell.Kind == CellKind.Text && !cell.TryReadPlain(out _))
            && !cells.Any(cell => cell.IsNumeric && !cell.Text.Contains('σ', StringComparison.Ordinal));
    }

    private static List<TableRow> RowsBetween(Sheet sheet, int start, int end) =>
        [.. Enumerable.Range(start, end - start).Select(index => sheet.Rows[index])];

    // The rows before any headings, from the first that has a number in every column chosen for a size or a tolerance.
    private static StackLayout? Unheaded(Sheet sheet, ChosenColumns chosen, List<StackLayout> tables, int end)
    {
        var columns = new ProblemList().Try(() => chosen.Mark(sheet, [], [])) ?? [];
        var figures = columns.FindAll(column => column.Chosen is >= Role.Size and <= Role.Min);
        int least = Math.Min(figures.Count, 2);
        var rows = sheet.Rows.Take(tables.Count > 0 ? tables[0].Top : end).Where(row => !row.IsComment).ToList();
        int first = least == 0 ? -1 : rows.FindIndex(IsWholeLink);
        if (first < 0 && tables.Count == 0)
            first = rows.FindIndex(row => figures.Exists(column => row[column.Index].IsNumeric));
        if (first < 0)
            return null;

        // A link just above it may lack its size or its tolerance.
        while (first > 0 && rows[first - 1].Number + 1 == rows[first].Number && IsPartOfLink(rows[first - 1]))
            first--;
        return new(sheet, rows[first].Index, rows[first].Index, tables.Count > 0 ? tables[0].Top : end, columns);

        bool IsWholeLink(TableRow row) => figures.Count(column => Cells.IsTolerance(row[column.Index])) >= least
            && (least > 1 || !Cells.IsNumber(row[figures[0].Index]));

        bool IsPartOfLink(TableRow row) => figures.Exists(column => row[column.Index].IsNumeric)
            || columns.Exists(column => column.Chosen == Role.Direction && Cells.Sign(row[column.Index]) is not null);
    }

    private static bool NamesAStack(List<StackColumn> columns)
    {
        var roles = columns.Select(column => column.Claim.Role).Where(role => role != Role.None).ToList();
        if (columns.Exists(column => column.Chosen == Role.Size) && columns.Count > 1)
            return true;

        bool hasPair = (roles.Contains(Role.Max) || roles.Contains(Role.Upper))
            && (roles.Contains(Role.Min) || roles.Contains(Role.Lower));
        return hasPair || (roles.Count >= 2 && (roles.Contains(Role.Size) || roles.Contains(Role.Tolerance))
            && columns.Exists(column => column.Senses != Sense.None));
    }

    // The comma in "Sizes in mm, tolerances in µm" makes two cells, which do not suit the headings under them.
    private static bool IsSplitTitle(Sheet sheet, int top, int body)
    {
        var title = Columns(sheet.Rows[top])
            .FindAll(column => column.Senses == Sense.Unit || UnitNote.In([column.Cell.Excerpt]).Count > 0);
        return Enumerable.Range(top + 1, body - top - 1).Select(index => Columns(sheet.Rows[index])).Where(NamesAStack)
            .Any(headings => headings.Exists(column => title.Exists(over => over.Index == column.Index && Clash(over, column))));

        static bool Clash(StackColumn over, StackColumn column) => column.Claim.Role is Role.Name or Role.Direction
            || (column.Has(Sense.Nominal | Sense.Size) && over.Has(StackColumn.Tolerances))
            || (column.Has(StackColumn.Tolerances) && over.Has(Sense.Nominal | Sense.Size) && over.Index == 0);
    }

    private static (List<StackColumn> Columns, int Body) HeadingsFrom(Sheet sheet, int top, bool isAnyHeading)
    {
        var columns = Columns(sheet.Rows[top]);
        int next = top + 1;

        // A title is no upper row of headings.
        const Sense OfTitles = Sense.Unknown | Sense.Stack | Sense.Gap | Sense.Unit;
        bool isUpperRow = columns.Count(column => column.Claim.Role != Role.None) > 1
            || columns.TrueForAll(column => !column.Has(OfTitles) && column.Index > 0);
        for (; (isUpperRow || isAnyHeading) && next < Math.Min(sheet.Rows.Count, top + MostHeadingRows); next++)
        {
            var row = sheet.Rows[next];
            bool adjoins = row.Number == sheet.Rows[next - 1].Number + 1;
            if (!adjoins || row.IsComment || sheet.Rows[top].IsComment || !CouldBeHeadings(row))
                break;

            // A dash with no plus beside it is no sign: it stands for no unit.
            var below = Columns(row);
            if (!below.Exists(column => column.Has(Sense.Plus | Sense.Upper)) && below.Exists(column => column.Unit is not null))
                below.RemoveAll(column => Vocabulary.IsNothing(column.Text));

            int known = below.Count(column => column.Unit is not null || column.Claim.Role is not (Role.None or Role.Name));
            bool areUnits = below.TrueForAll(column => column is { Unit: not null, Senses: Sense.None });
            if (2 * known < below.Count || (below.Count == 1 && below[0].Unit is null) || !(isUpperRow || areUnits))
                break;
            columns = Joined(columns, below);
        }

        return (columns, next);
    }

    private static List<StackColumn> Joined(List<StackColumn> above, List<StackColumn> below)
    {
        var joined = above.ToDictionary(column => column.Index);
        foreach (var column in below)
        {
            // A text file has lost its merges: a heading reaches over the blank cell beside it if both have a side below.
            var over = above.Find(other => other.Index == column.Index)
                ?? above.FindLast(other => other.Index < column.Index && column.Has(StackColumn.Sides)
                    && other.Index >= column.Index - 2 && below.Exists(next => next.Index == other.Index));
            joined[column.Index] = over is null ? column : column.Under(over);
        }

        return [.. joined.Values.OrderBy(column => column.Index)];
    }

    private static List<StackColumn> Columns(TableRow row)
    {
        // A remark may be cut in two at its comma, so the cells are joined again.
        if (row.IsComment && (row.Cells.Count == 1 || CommentHeadings.RemarksIn(row.ToString()).Any()))
            return [.. CommentHeadings.In(row).Take(MostHeadings)];

        List<StackColumn> columns = [];
        foreach (var cell in SideBlock.Before(row).Take(MostHeadings))
        {
            var column = StackColumn.Of(cell.Column, cell, cell.Text);
            columns.Add(column);

            // "Deviations" over two columns, with nothing below to tell them apart, is a pair.
            if (cell.MergedRange is { } range && range.Right == cell.Column + 1 && column.Has(StackColumn.Tolerances)
                && row[range.Right].IsBlank)
            {
                columns.Add(column with { Index = range.Right });
            }
        }

        return columns;
    }
}
