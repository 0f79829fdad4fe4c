using Nonius.Reports.Documents;

namespace Nonius.Reports.Workbook;

internal enum RowKind
{
    Title,
    Heading,
    ColumnHeadings,

    /// <summary>Cells that set their columns' widths.</summary>
    Data,

    /// <summary>Its last cell is prose, which runs on over the empty cells beside it.</summary>
    Prose,
}

internal sealed record SheetRow(RowKind Kind, params IReadOnlyList<Cell> Cells);

/// <summary>Lays a report out as sheets of rows: a sheet for each section, unless there are too many for tabs.</summary>
internal static class SheetLayout
{
    private const int MostSheets = 40, LongestName = 31;

    private static readonly SheetRow Blank = new(RowKind.Data);

    public static List<(string Name, List<SheetRow> Rows)> Of(Report report)
    {
        List<(string Name, List<SheetRow> Rows)> sheets =
            [
                (
                    "Summary",
                    [new(RowKind.Title, report.Title), new(RowKind.Prose, new Cell(report.Subtitle, Tone: Tone.Quiet)), Blank]),
            ];
        HashSet<string> names = new(["Summary", "History"], StringComparer.OrdinalIgnoreCase);
        foreach (var (heading, blocks) in report.Sections.Where(section => section.Blocks.Count > 0))
        {
            if (heading.Length > 0 && report.Sections.Count <= MostSheets)
                sheets.Add((UniqueName(heading, names), []));
            if (heading.Length > 0)
                sheets[^1].Rows.AddRange(new(RowKind.Title, heading), Blank);

            foreach (var block in blocks.OrderBy(block => block is Plot))
            {
                List<SheetRow> rows = [.. Rows(block)];
                if (rows.Count > 0 && block.Caption.Length > 0)
                    rows.Insert(0, new(RowKind.Heading, block.Caption));
                sheets[^1].Rows.AddRange(rows.Count > 1 ? [.. rows, Blank] : rows);
            }
        }

        return sheets;
    }

    // A plot that only redraws a table adds nothing here; one with data of its own becomes a table.
    private static IEnumerable<SheetRow> Rows(Block block) => block switch
    {
        Banner banner => [new(RowKind.Prose, new Cell(banner.Word, Tone: banner.Tone), banner.Subject, banner.Reason)],
        Warning warning => [new(RowKind.Prose, new Cell(warning.Label, Tone: Tone.Warning), warning.Text)],
        Paragraph paragraph => [new(RowKind.Prose, new Cell(paragraph.Text, Tone: paragraph.Tone))],
        Facts facts =>
            facts.Items.Select(fact => new SheetRow(RowKind.Prose, new Cell(fact.Label, Tone: Tone.Quiet), fact.Value)),
        Table table =>
        [
            new(RowKind.ColumnHeadings, [.. table.Columns.Select(column => new Cell(column.Heading))]),
            .. table.Rows.Select(cells => new SheetRow(RowKind.Data, cells)),
        ],
        HistogramPlot histogram => Rows(Bins(histogram)),
        LinePlot lines => Rows(Points(lines)),
        _ => [],
    };

    private static Table Points(LinePlot plot) => new(
        [new("Curve"), Column.OfFigures(plot.XAxis), Column.OfFigures(plot.YAxis)],
        [
            .. plot.Curves.SelectMany(curve => curve.Points.Select(at => Point(curve.Label, at.X, at.Y))),
            .. plot.Ribbons.SelectMany(ribbon => ribbon.Points.Select(at => Point($"{ribbon.Label}, low", at.X, at.Low))
                .Concat(ribbon.Points.Select(at => Point($"{ribbon.Label}, high", at.X, at.High)))),
        ]);

    private static Cell[] Point(string curve, double x, double y) =>
        [curve, Figures.SignificantCell(x, 6), Figures.SignificantCell(y, 6)];

    private static Table Bins(HistogramPlot plot)
    {
        double width = (plot.High - plot.Low) / plot.Shares.Count;
        var figures = Figures.For(10 * width);
        return new Table(
            [Column.OfFigures("From"), Column.OfFigures("To"), Column.OfFigures("Share")], [.. plot.Shares.Select(Bin)]);

        Cell[] Bin(double share, int i) =>
            [
                figures.Cell(plot.Low + (i * width)),
                figures.Cell(plot.Low + ((i + 1) * width)),
                new(Figures.Percent(share, 3), share),
            ];
    }

    private static string UniqueName(string heading, HashSet<string> taken)
    {
        string allowed = string.Concat(
            heading.Split(':')[0].Select(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.' ? c : ' '));
        string stem = allowed.Trim() is { Length: > 0 } kept ? kept[..Math.Min(kept.Length, LongestName - 3)].TrimEnd() : "Sheet";
        return Enumerable.Range(1, MostSheets + 2).Select(n => n == 1 ? stem : $"{stem} {n}").First(taken.Add);
    }
}
