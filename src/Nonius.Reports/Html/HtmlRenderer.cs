using Nonius.Reports.Documents;
using Nonius.Reports.Layout;
using Nonius.Reports.Svg;

namespace Nonius.Reports.Html;

/// <summary>A report as a page that needs no script and no network.</summary>
internal static class HtmlRenderer
{
    // A plot shrunk to a phone's width cannot be read, so each is laid out twice and the style sheet shows one.
    public const double WidePlot = 760;
    public const double NarrowPlot = 360;

    private const int MostRowsKeptTogether = 15;
    private const int MostRoomyColumns = 8, MostRoomyCharacters = 95;

    /// <summary>The style sheet. It sets up the printed page, and styles only what <see cref="Body"/> gives.</summary>
    public static string Css => field ??= ReadCss();

    public static string Render(Report report) => $$"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta name="color-scheme" content="light dark"/>
        <meta name="generator" content="Nonius"/>
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
        {{new Element("title").Add(report.Title == "" ? "Report" : report.Title)}}<style>
        body { margin: 0; }
        @media screen and (prefers-color-scheme: dark) { body { background: #14181d; } }
        {{Css}}</style>
        </head>
        <body>
        <main>
        {{Body(report)}}</main>
        </body>
        </html>

        """;

    /// <summary>The report as one element, to be set in another page.</summary>
    public static string Body(Report report) => new Element("article", "report")
        .Add(new Element("header").Add(Optional("h1", report.Title), Optional("p", report.Subtitle)))
        .Add(report.Sections.Where(section => section.Blocks.Count > 0).Select(section => ToElement(section).Compact()))
        .ToString();

    private static string ReadCss()
    {
        using var reader = new StreamReader(typeof(HtmlRenderer).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }

    private static Element? Optional(string tag, string text, string classes = "") =>
        text == "" ? null : new Element(tag, classes).Add(text);

    private static Element ToElement(Section section) => new Element("section", section.StartsPage ? "page" : "")
        .Add(Optional("h2", section.Heading))
        .Add(section.Blocks.SelectMany(block => new[]
        {
            block is Plot or Table ? null : Optional(section.Heading == "" ? "h2" : "h3", block.Caption, "caption"),
            ToElement(block),
        }));

    private static Element ToElement(Block block) => block switch
    {
        Banner banner => new Element("p", $"banner {Element.ClassOf(banner.Tone)}").Add(
            Optional("strong", banner.Word, "word"),
            Optional("strong", banner.Subject, "subject"),
            Optional("span", banner.Reason, "reason")),
        Paragraph paragraph => new Element("p", Element.ClassOf(paragraph.Tone)).Add(paragraph.Text),
        Warning warning =>
            new Element("p", "caution").Set("role", "note").Add(Optional("strong", warning.Label)).Add(warning.Text),
        Facts facts => new Element("dl").Add(facts.Items.SelectMany(item => new[]
        {
            new Element("dt").Add(item.Label),
            Fill(new Element("dd", Element.ClassOf(item.Value.Tone)), item.Value, item.Value.Bar is not null),
        })),
        Table table => ToElement(table),
        Plot plot => ToFigure(plot),
        _ => throw new ArgumentException($"A {block.GetType().Name} has no markup.", nameof(block)),
    };

    private static Element ToFigure(Plot plot)
    {
        var wide = SvgRenderer.Draw(plot, WidePlot);
        return new Element("figure", wide.Count > 1 && wide.Sum(piece => piece.Bottom) > Piece.Tallest ? "long" : "")
            .Add(Optional("figcaption", plot.Caption, "caption"))
            .Add(wide.Select(piece => SvgRenderer.Render(plot, piece, "wide")))
            .Add(SvgRenderer.Draw(plot, NarrowPlot).Select(piece => SvgRenderer.Render(plot, piece, "narrow")));
    }

    private static Element ToElement(Table table)
    {
        var columns = table.Columns;
        List<IReadOnlyList<Cell>> rows = [.. table.Rows];
        bool[] hasBars = [.. columns.Select((_, i) => rows.Any(row => i < row.Count && row[i].Bar is not null))];
        int characters = columns.Select(
            (_, i) => 3 + rows.Where(row => i < row.Count && row[i].Text.Length <= LineBreaker.LongestFigure)
            .Select(row => row[i].Text.Length).DefaultIfEmpty().Max()).Sum();
        var head = new Element("tr").Add(columns.Select((column, i) =>
            new Element("th", Classes(i)).Set("scope", "col").Add(column.Heading)));
        var body = rows.Select(row => new Element("tr").Add(columns.Select((_, i) => At(i, i < row.Count ? row[i] : ""))));

        // A table wider than a phone scrolls, which must be possible from a keyboard too.
        return new Element("div", rows.Count <= MostRowsKeptTogether ? "table short" : "table")
            .Set("role", "group").Set("aria-label", table.Caption == "" ? "Table" : table.Caption).Set("tabindex", "0")
            .Add(new Element("table", columns.Count > MostRoomyColumns || characters > MostRoomyCharacters ? "dense" : "").Add(
                Optional("caption", table.Caption, "caption"),
                columns.Any(column => column.Heading != "") ? new Element("thead").Add(head) : null,
                new Element("tbody").Add(body)));

        string Classes(int column) => (columns[column].IsFigures ? "figures" : "") + (hasBars[column] ? " shares" : "");

        Element At(int column, Cell cell)
        {
            bool isWhole = LineBreaker.LeastWidth(cell.Text) == PlainText.Width(cell.Text)
                || ((columns[column].IsFigures || cell.Number is not null) && cell.Text.Length <= LineBreaker.LongestFigure);
            string classes = $"{Classes(column)} {Element.ClassOf(cell.Tone)}".Trim() + (isWhole ? "" : " prose");
            var element = column == 0 ? new Element("th", classes).Set("scope", "row") : new Element("td", classes);
            return Fill(element, cell, hasBars[column]);
        }
    }

    private static Element Fill(Element element, Cell cell, bool hasBar)
    {
        element.Add(cell.Text);
        if (!hasBar)
            return element;

        var bar = new Element("svg", "share").Set("aria-hidden", "true");
        if (cell.Bar is { } share && !double.IsNaN(share))
        {
            string length = $"{Element.Number(100 * Math.Min(Math.Abs(share), 1))}%";
            bar.Add(new Element("rect", "track").Set("width", "100%").Set("height", "100%"));
            bar.Add(new Element("rect", share < 0 ? "negative" : "positive").Set("width", length).Set("height", "100%"));
        }

        return element.Add(bar);
    }
}
