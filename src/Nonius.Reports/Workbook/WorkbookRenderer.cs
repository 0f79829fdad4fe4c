using System.Drawing;
using System.Globalization;
using Nonius.Reports.Documents;
using Nonius.Reports.Layout;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Cell = Nonius.Reports.Documents.Cell;

namespace Nonius.Reports.Workbook;

/// <summary>A report as an .xlsx workbook. Figures are numbers, unrounded but shown rounded; text is never a formula.</summary>
internal sealed class WorkbookRenderer(Spreadsheet workbook)
{
    // Excel's own limits.
    private const int LongestText = 32_767, MostRows = 1_048_576;

    private readonly Dictionary<(RowKind, Tone, string?), StyleId> styles = [];

    public static byte[] Render(Report report) => RenderAsync(report).GetAwaiter().GetResult();

    private static async Task<byte[]> RenderAsync(Report report)
    {
        using var bytes = new MemoryStream();
        await using (var workbook = await Spreadsheet.CreateNewAsync(bytes))
        {
            var renderer = new WorkbookRenderer(workbook);
            foreach (var (name, rows) in SheetLayout.Of(report))
            {
                foreach (var (index, part) in rows.Chunk(MostRows).Index())
                    await renderer.WriteAsync(index == 0 ? name : $"{name}+{index}", part);
            }

            await workbook.FinishAsync();
        }

        return bytes.ToArray();
    }

    // The digits that the text shows, and what follows them: "4.370" gives 0.000, and "4.5 mm" gives 0.0" mm".
    private static string FormatOf(string text, double number)
    {
        string figure = text.Split(' ')[0], rest = text[figure.Length..].Replace("\"", "", StringComparison.Ordinal);
        if (!figure.All(c => char.IsAsciiDigit(c) || c is '.' or ',' or '-' or '+'))
            return "General";

        int point = figure.IndexOf('.', StringComparison.Ordinal);
        string digits = (figure.Contains(',', StringComparison.Ordinal) ? "#,##0" : "0")
            + (point < 0 ? "" : "." + new string('0', figure.Length - point - 1));
        return rest == " %" && IsShareOfOne(number, figure) ? digits + " %"
            : figure.StartsWith('+') ? $"+{digits};-{digits};0"
            : rest.Length is > 0 and < 60 ? $"{digits}\"{rest}\""
            : digits;
    }

    // "5 %" may show the share 0.05, or the value 5 of a result whose unit is %. A spreadsheet's % multiplies by 100.
    private static bool IsShareOfOne(double number, string figure) =>
        double.TryParse(figure, NumberStyles.Number, CultureInfo.InvariantCulture, out double shown)
        && Math.Abs((100 * number) - shown) <= Math.Abs(number - shown);

    private static Color ColourOf(Tone tone) => tone switch
    {
        Tone.Good => Color.FromArgb(0x17, 0x73, 0x3F),
        Tone.Warning => Color.FromArgb(0x9A, 0x5B, 0x00),
        Tone.Bad => Color.FromArgb(0xB4, 0x23, 0x18),
        Tone.Quiet => Color.FromArgb(0x5A, 0x64, 0x70),
        _ => Color.Black,
    };

    private async Task WriteAsync(string name, SheetRow[] rows)
    {
        var options = new WorksheetOptions();
        var measured = rows.Where(row => row.Kind > RowKind.Heading)
            .SelectMany(row => row.Cells.SkipLast(row.Kind == RowKind.Prose ? 1 : 0).Index());
        foreach (var column in measured.GroupBy(cell => cell.Index, cell => cell.Item.Text.Length))
            options.Column(column.Key + 1).Width = Math.Clamp(column.Max() + 3, 12, 60);

        await workbook.StartWorksheetAsync(name, options);
        foreach (var row in rows)
            await workbook.AddRowAsync(row.Cells.Select(cell => Convert(cell, row.Kind)).ToArray());
    }

    private StyledCell Convert(Cell cell, RowKind kind)
    {
        string text = PlainText.Clean(cell.Text.Length > LongestText ? cell.Text[..(LongestText - 1)] + "…" : cell.Text);
        return cell.Number is { } number && double.IsFinite(number)
            ? new StyledCell(number, StyleOf(kind, cell.Tone, FormatOf(text, number)))
            : new StyledCell(text.Length == 0 ? null : text, StyleOf(kind, cell.Tone, format: null));
    }

    private StyleId StyleOf(RowKind kind, Tone tone, string? format)
    {
        if (styles.TryGetValue((kind, tone, format), out var known))
            return known;

        // Cells formatted as text stay text even when someone edits them.
        var style = new Style
        {
            Format = format is null ? NumberFormat.Standard(StandardNumberFormat.Text) : NumberFormat.Custom(format),
        };
        style.Font.Color = ColourOf(tone);
        style.Font.Bold = kind < RowKind.Data || tone is Tone.Good or Tone.Bad or Tone.Warning;
        style.Font.Size = kind == RowKind.Title ? 14 : 11;
        style.Alignment.Horizontal = HorizontalAlignment.Left;
        if (kind == RowKind.ColumnHeadings)
            style.Fill.Color = Color.FromArgb(0xE8, 0xEC, 0xF0);
        return styles[(kind, tone, format)] = workbook.AddStyle(style);
    }
}
