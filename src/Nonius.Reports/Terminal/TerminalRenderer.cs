using Nonius.Reports.Documents;
using Nonius.Reports.Layout;

namespace Nonius.Reports.Terminal;

/// <summary>A report at a glance: everything but its detail and the plots that need a page.</summary>
internal static class TerminalRenderer
{
    private const int LongestAlignedSubject = 20;

    /// <summary>The report's lines, each ending in a line feed.</summary>
    public static string Render(Report report, TerminalStyle style)
    {
        var writer = new TerminalWriter(style);
        if (report.Title != "")
            writer.Prose(report.Title, isBold: true);
        if (report.Subtitle != "")
            writer.Prose(report.Subtitle, Tone.Quiet);
        foreach (var section in report.Sections)
            WriteSection(writer, section);
        return writer.ToString();
    }

    private static bool IsShown(Block block) => !block.IsDetail && block switch
    {
        Table table => table.Columns.Any(column => !column.IsDetail),
        Facts facts => facts.Items.Count > 0,
        Plot => block is IntervalPlot { Intervals.Count: > 0 },
        _ => true,
    };

    private static void WriteSection(TerminalWriter writer, Section section)
    {
        List<Block> blocks = [.. section.Blocks.Where(IsShown)];
        if (blocks.Count == 0)
            return;

        writer.Gap();
        if (section.Heading != "")
            WriteHeading(writer, section.Heading);

        int wordWidth = 0, subjectWidth = 0;
        foreach (var banner in blocks.OfType<Banner>())
        {
            wordWidth = Math.Max(wordWidth, PlainText.Width(banner.Word));
            if (PlainText.Width(banner.Subject) is var width and <= LongestAlignedSubject)
                subjectWidth = Math.Max(subjectWidth, width);
        }

        Block? before = null;
        foreach (var block in blocks)
        {
            if (before is not null && (before, block) is not ((Banner, Banner) or (Warning, Warning)))
                writer.Gap();
            if (block.Caption != "")
                writer.Prose(block.Caption, isBold: true);
            if (block is Banner banner)
                WriteBanner(writer, banner, wordWidth, subjectWidth);
            else
                WriteBlock(writer, block);
            before = block;
        }
    }

    private static void WriteHeading(TerminalWriter writer, string heading)
    {
        var style = writer.Style;
        var lines = LineBreaker.Wrap(heading, style.Measure - 6);
        for (int i = 0; i < lines.Count; i++)
        {
            string rule = i < lines.Count - 1 ? "" : new('━', Math.Max(style.Measure - 4 - PlainText.Width(lines[i]), 0));
            writer.Line($"{style.Accent(i == 0 ? "━━" : "  ")} {style.Bold(lines[i])} {style.Accent(rule)}");
        }

        writer.Gap();
    }

    private static void WriteBlock(TerminalWriter writer, Block block)
    {
        switch (block)
        {
            case Paragraph { IsVerbatim: true } verbatim:
                writer.Line(PlainText.Clean(verbatim.Text));
                break;
            case Paragraph paragraph:
                writer.Prose(paragraph.Text, paragraph.Tone);
                break;
            case Warning warning:
                string lead = $"{warning.Label.ToLowerInvariant()}: ";
                writer.Prose(warning.Text, lead: writer.Style.Bold(lead, Tone.Warning), indent: lead.Length);
                break;
            case Facts facts:
                WriteFacts(writer, facts);
                break;
            case Table table:
                TerminalTable.Write(writer, table);
                break;
            case IntervalPlot plot:
                TerminalIntervals.Write(writer, plot);
                break;
        }
    }

    private static void WriteBanner(TerminalWriter writer, Banner banner, int wordWidth, int subjectWidth)
    {
        var style = writer.Style;
        string word = PlainText.Clean(banner.Word), subject = PlainText.Clean(banner.Subject);
        string badge = style.Badge(word, banner.Tone) + PlainText.Spaces(wordWidth - PlainText.Width(word) + 1);
        int indent = wordWidth + 3, column = subjectWidth == 0 ? 0 : subjectWidth + 2;
        if (PlainText.Width(subject) <= subjectWidth && indent + column <= style.Measure / 2)
        {
            string lead = badge + style.Bold(subject) + PlainText.Spaces(column - PlainText.Width(subject));
            writer.Prose(banner.Reason, lead: lead, indent: indent + column);
            return;
        }

        writer.Prose(subject, lead: badge, indent: indent, isBold: true);
        if (banner.Reason != "")
            writer.Prose(banner.Reason, lead: PlainText.Spaces(indent), indent: indent);
    }

    private static void WriteFacts(TerminalWriter writer, Facts facts)
    {
        var style = writer.Style;
        int labelWidth = 0;
        foreach (var (label, _) in facts.Items)
        {
            if (PlainText.Width(label) <= style.Measure / 2)
                labelWidth = Math.Max(labelWidth, PlainText.Width(label));
        }

        foreach (var (label, value) in facts.Items)
        {
            bool isBeside = PlainText.Width(label) <= labelWidth;
            if (!isBeside)
                writer.Prose(label, Tone.Quiet);
            string lead = PlainText.PadRight(isBeside ? PlainText.Clean(label) : "", labelWidth + 2);
            string bar = TerminalTable.Bar(value.Bar, TerminalTable.BarWidth);
            writer.Prose($"{value.Text} {bar}", value.Tone, style.Paint(lead, Tone.Quiet), labelWidth + 2);
        }
    }
}
