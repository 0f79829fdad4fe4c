using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using static Nonius.Tables.Workbooks.XmlWalk;

namespace Nonius.Tables.Workbooks;

/// <summary>The styles of an .ods workbook (OpenDocument 1.3 part 3, chapter 16), as far as they change what is read.</summary>
internal sealed partial class OdsStyles
{
    private const string StyleSpace = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    private const string NumberSpace = "urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0";
    private const string LayoutSpace = "urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0";
    private const int MostAncestors = 20;
    private const double PointsInAnIndent = 10;

    private readonly Dictionary<(string Family, string Name), Style> styles = [];
    private readonly Dictionary<string, NumberStyle> numbers = [];
    private readonly Dictionary<string, CellStyle> cells = [];
    private readonly Dictionary<string, List<string>> margins = [];

    /// <summary>Takes in the element at which the reader stands, if it is a style.</summary>
    public void Read(XmlReader xml)
    {
        if (xml["name", StyleSpace] is not { } name)
            return;

        if (xml.LocalName == "style")
            styles[(xml["family", StyleSpace] ?? "", name)] = ReadStyle(xml);
        else if (xml.NamespaceURI == NumberSpace)
            numbers[name] = ReadNumberStyle(xml);
        else if (xml.LocalName == "master-page")
            margins[name] = ReadMargins(xml);
    }

    public CellStyle OfCell(string? name)
    {
        if (cells.TryGetValue(name ??= "Default", out var known))
            return known;

        var line = Lineage("table-cell", name);
        string? number = line.Select(style => style.Number).FirstOrDefault(each => each is not null);
        return cells[name] = new(
            number is null ? NumberFormat.General : FormatOf(number),
            line.Find(style => style.IsStruck is not null)?.IsStruck ?? false,
            line.Find(style => style.Indent is not null)?.Indent ?? 0);
    }

    /// <summary>Whether a run of text is struck through, and whether it is raised (1) or lowered (−1).</summary>
    public (bool IsStruck, int Level) OfRun(string? name) =>
        styles.GetValueOrDefault(("text", name ?? "")) is { } style ? (style.IsStruck ?? false, style.Level) : default;

    /// <summary>Whether a sheet is hidden, and the text in its pages' headers and footers.</summary>
    public (bool IsHidden, List<string> Margins) OfSheet(string? name)
    {
        var style = styles.GetValueOrDefault(("table", name ?? ""));
        return (style?.IsHidden ?? false, margins.GetValueOrDefault(style?.Page ?? "") ?? []);
    }

    private static Style ReadStyle(XmlReader xml)
    {
        var style = new Style(
            xml["parent-style-name", StyleSpace], xml["data-style-name", StyleSpace], xml["master-page-name", StyleSpace]);
        for (int depth = xml.Depth; Next(xml, depth);)
        {
            if ((xml["text-line-through-style", StyleSpace] ?? xml["text-line-through-type", StyleSpace]) is { } line)
                style = style with { IsStruck = line != "none" };
            if (xml["text-position", StyleSpace] is { } position)
                style = style with { Level = position switch { ['0', ..] => 0, ['-', ..] or ['s', 'u', 'b', ..] => -1, _ => 1 } };
            if (xml.LocalName == "paragraph-properties" && xml["margin-left", LayoutSpace] is { } margin)
                style = style with { Indent = Spaces(margin) };
            if (xml["display", OdsReader.TableSpace] == "false")
                style = style with { IsHidden = true };
        }

        return style;
    }

    private static int Spaces(string length)
    {
        var match = Length().Match(length);
        double points = match.Groups[2].Value switch { "in" => 72, "cm" => 72 / 2.54, "mm" => 72 / 25.4, _ => 1 };
        double size = match.Success ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : 0;
        return (int)Math.Round(CellStyle.SpacesInAnIndent * size * points / PointsInAnIndent);
    }

    // As the format code that Excel would have, so that both kinds of workbook are read by one set of rules.
    private static NumberStyle ReadNumberStyle(XmlReader xml)
    {
        string kind = xml.LocalName;
        var code = new StringBuilder();
        List<(string, string)> branches = [];
        for (int depth = xml.Depth; Next(xml, depth);)
        {
            switch (xml.LocalName)
            {
                case "number" or "scientific-number" or "fraction":
                    code.Append('0').Append(Thousands(xml["display-factor", NumberSpace]));
                    break;
                case "embedded-text":
                    code.Append(Literal(Content(xml))).Append('0');
                    break;
                case "currency-symbol":
                    code.Append("[$").Append(Content(xml)).Append(']');
                    break;
                case "text":
                    string text = Literal(Content(xml));
                    code.Append(kind == "percentage-style" ? text.Replace("\\%", "%", StringComparison.Ordinal) : text);
                    break;
                case "text-content":
                    code.Append('@');
                    break;
                case "map" when Condition().Match(xml["condition", StyleSpace] ?? "") is { Success: true } condition:
                    string test = condition.Groups[1].Value.Replace("!=", "<>", StringComparison.Ordinal);
                    branches.Add((test, xml["apply-style-name", StyleSpace] ?? ""));
                    break;
            }
        }

        return new(kind is "date-style" or "time-style" ? "d" : code.ToString(), branches);

        static string Literal(string text) => string.Concat(text.Select(character => $"\\{character}"));

        static string Thousands(string? factor) =>
            factor switch { "1000" => ",", "1000000" => ",,", "1000000000" => ",,,", _ => "" };
    }

    private List<string> ReadMargins(XmlReader xml)
    {
        List<string> lines = [];
        for (int depth = xml.Depth; Next(xml, depth);)
        {
            if (xml["display", StyleSpace] == "false")
                SkipContent(xml);
            else if (xml.LocalName == "p")
                lines.Add(OdsText.Paragraph(xml, this));
        }

        return lines;
    }

    // A format code has at most three sections for numbers; the style's own serves the rest, or text.
    private NumberFormat FormatOf(string name)
    {
        if (!numbers.TryGetValue(name, out var style))
            return NumberFormat.General;

        var sections = style.Branches.Take(3)
            .Select(branch => $"[{branch.Condition}]{numbers.GetValueOrDefault(branch.Style)?.Code}");
        return NumberFormat.Of(0, string.Join(';', sections.Append(style.Code)));
    }

    private List<Style> Lineage(string family, string name)
    {
        List<Style> line = [];
        for (string? next = name; next is not null && line.Count < MostAncestors; next = line[^1].Parent)
        {
            if (!styles.TryGetValue((family, next), out var style))
                break;
            line.Add(style);
        }

        return line;
    }

    [GeneratedRegex(@"^([0-9]{0,4}\.[0-9]+|[0-9]{1,4})(in|cm|mm|pt)$")]
    private static partial Regex Length();

    [GeneratedRegex(@"^value\(\) *([<>=!]+ *-?[0-9.]+)$")]
    private static partial Regex Condition();

    // A property that is null is the parent's.
    private sealed record Style(string? Parent, string? Number, string? Page)
    {
        public bool? IsStruck { get; init; }

        public int? Indent { get; init; }

        public int Level { get; init; }

        public bool IsHidden { get; init; }
    }

    private sealed record NumberStyle(string Code, List<(string Condition, string Style)> Branches);
}
