using System.Globalization;
using System.Text;
using System.Xml;

namespace Nonius.Tables;

/// <summary>Reads the cells of an .xlsx workbook (ECMA-376 part 1, chapter 18).</summary>
internal sealed class XlsxReader(TableFile file, XlsxPackage package)
{
    private const int SpacesInAnIndent = 3;

    private readonly List<(string Text, bool IsStruck)> sharedStrings = [];
    private readonly List<Style> styles = [];
    private bool countsFrom1904, awaitsCalculation;

    public static void Read(TableFile file, byte[] content)
    {
        try
        {
            using var package = new XlsxPackage(file, content);
            new XlsxReader(file, package).ReadWorkbook();
        }
        catch (Exception failure) when (failure is InvalidDataException or XmlException or FormatException or OverflowException
            or IOException or ArgumentException or NotSupportedException or InvalidOperationException)
        {
            throw file.Damaged();
        }
    }

    // Moves to the next element inside the one at that depth.
    private static bool Next(XmlReader xml, int depth = -1)
    {
        if (xml.Depth == depth && xml.IsEmptyElement)
            return false;

        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
                return true;
        }

        return false;
    }

    // The text of an element that holds only text, stopping at its end.
    private static string Content(XmlReader xml)
    {
        if (xml.IsEmptyElement || !xml.Read() || xml.NodeType == XmlNodeType.EndElement)
            return "";
        return xml.ReadContentAsString();
    }

    // Runs of formatted text joined, without their phonetic guides.
    private static (string Text, bool IsStruck) RichText(XmlReader xml)
    {
        var text = new StringBuilder();
        bool isPhonetic = false, isStruck = false;
        string? level = null, lastLevel = null;
        for (int depth = xml.Depth; Next(xml, depth);)
        {
            if (xml.Depth == depth + 1)
                (isPhonetic, level) = (xml.LocalName == "rPh", null);
            isStruck |= IsStrike(xml);
            level = xml.LocalName == "vertAlign" && xml["val"] != "baseline" ? xml["val"] : level;
            if (xml.LocalName != "t" || isPhonetic)
                continue;

            // 20 with a raised 0 and a lowered -0.1 is not 200-0.1.
            string run = Content(xml);
            bool joinsDigits = text.Length > 0 && char.IsAsciiDigit(text[^1]) && run is [>= '0' and <= '9', ..];
            text.Append(joinsDigits && level != lastLevel ? " " : "").Append(run);
            lastLevel = level;
        }

        return (text.Replace("_x000D_", "").ToString(), isStruck);
    }

    private static bool IsStrike(XmlReader xml) => xml.LocalName == "strike" && IsSet(xml["val"] ?? "1");

    private static int Whole(string? text) => int.Parse(text ?? "", NumberStyles.Integer, CultureInfo.InvariantCulture);

    private static bool IsSet(string? flag) => flag is "1" or "true";

    private void ReadWorkbook()
    {
        string? workbook = package.Relationships("").Find(link => link.Type == "officeDocument").Part;
        if (workbook is null || !workbook.EndsWith("workbook.xml", StringComparison.OrdinalIgnoreCase))
            throw file.Refuse("it is a zip file, but no .xlsx workbook.", "Save an .ods or .xlsb workbook as .xlsx or CSV.");

        List<(string Name, bool IsHidden, string Id)> sheets = [];
        using (var xml = package.Open(workbook))
        {
            while (Next(xml))
            {
                countsFrom1904 |= xml.LocalName == "workbookPr" && IsSet(xml["date1904"]);
                awaitsCalculation |= xml.LocalName == "calcPr" && IsSet(xml["fullCalcOnLoad"]);
                if (xml.LocalName == "sheet")
                    sheets.Add((xml["name"] ?? "", xml["state"] is "hidden" or "veryHidden", RelationshipId(xml)));
            }
        }

        var links = package.Relationships(workbook);
        if (links.Find(link => link.Type == "sharedStrings").Part is { } strings && package.Has(strings))
            ReadSharedStrings(strings);
        if (links.Find(link => link.Type == "styles").Part is { } formats)
            ReadStyles(formats);

        var byId = links.ToLookup(link => link.Id);
        foreach (var (name, isHidden, id) in sheets.Count > 0 ? sheets : throw file.Damaged())
        {
            if (id != "" && byId[id].First() is (_, "worksheet", var part))
                ReadSheet(name, isHidden, part);
        }

        static string RelationshipId(XmlReader xml)
        {
            while (xml.MoveToNextAttribute())
            {
                if (xml.LocalName == "id")
                    return xml.Value;
            }

            throw new InvalidDataException();
        }
    }

    private void ReadSharedStrings(string part)
    {
        using var xml = package.Open(part);
        while (Next(xml))
        {
            if (xml.LocalName == "si")
                sharedStrings.Add(RichText(xml));
        }
    }

    private void ReadStyles(string part)
    {
        Dictionary<int, NumberFormat> formats = [];
        List<bool> struck = [];
        using var xml = package.Open(part);
        for (string section = ""; Next(xml);)
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            switch (section, xml.LocalName)
            {
                case ("numFmts", "numFmt"):
                    formats[FormatId()] = NumberFormat.Of(FormatId(), xml["formatCode"]);
                    break;
                case ("fonts", "font"):
                    struck.Add(false);
                    break;
                case ("fonts", "strike"):
                    struck[^1] = IsStrike(xml);
                    break;
                case ("cellXfs", "xf"):
                    var format = formats.GetValueOrDefault(FormatId()) ?? NumberFormat.Of(FormatId(), null);
                    styles.Add(new(format, struck.ElementAtOrDefault(Whole(xml["fontId"] ?? "0"))));
                    break;
                case ("cellXfs", "alignment") when xml["indent"] is { } indent:
                    styles[^1] = styles[^1] with { Indent = SpacesInAnIndent * Whole(indent) };
                    break;
            }
        }

        int FormatId() => Whole(xml["numFmtId"] ?? "0");
    }

    private void ReadSheet(string name, bool isHidden, string part)
    {
        var store = new CellStore([]);
        List<CellRange> merged = [];
        using var xml = package.Open(part);
        for (int number = 0; Next(xml);)
        {
            if (xml.LocalName == "mergeCell")
                merged.Add(CellRange.Parse(xml["ref"]));
            else if (xml.LocalName == "row" && xml.Depth == 2)
                number = ReadRow(xml, store, number);
            else if (xml.LocalName == "col" && xml.Depth == 2 && (IsSet(xml["hidden"]) || xml["width"] == "0"))
                store.HiddenColumns.Add((Whole(xml["min"]) - 1, Whole(xml["max"]) - 1));
            else if (xml.LocalName is "oddHeader" or "oddFooter")
                store.AddPageText(Content(xml));
        }

        foreach (var (_, type, other) in package.Relationships(part))
        {
            if (type is "drawing" or "comments" && package.Has(other))
                ReadCaptions(other, store);
        }

        file.Add(name, isHidden, store, merged);
    }

    private void ReadCaptions(string part, CellStore store)
    {
        using var xml = package.Open(part);
        while (Next(xml))
        {
            if (xml.LocalName == "p")
                store.Captions.Add((RichText(xml).Text, "a text box", false));
            else if (xml.LocalName == "comment" && xml["ref"] is var cell)
                store.Captions.Add((RichText(xml).Text, $"the comment on {cell}", true));
        }
    }

    private int ReadRow(XmlReader xml, CellStore store, int previous)
    {
        int number = xml["r"] is { } stated ? Whole(stated) : previous + 1, column = -1;
        bool isHidden = IsSet(xml["hidden"]) || xml["ht"] == "0";
        file.CheckRows(number > previous ? number : throw file.Damaged());
        for (int depth = xml.Depth; Next(xml, depth);)
        {
            if (xml.LocalName != "c")
                continue;

            int next = xml["r"] is { } address ? CellRange.Parse(address).Left : column + 1;
            column = next > column && next < TableFile.MostColumns ? next : throw file.Damaged();
            var style = styles.ElementAtOrDefault(Whole(xml["s"] ?? "0")) ?? Style.Plain;
            var shown = ReadCell(xml, style.Format);
            store.Add(number, column, style.IsStruck ? shown with { IsStruck = true } : shown, style.Indent);
        }

        store.EndRow(number, isHidden);
        return number;
    }

    private ShownValue ReadCell(XmlReader xml, NumberFormat format)
    {
        string? type = xml["t"], value = null, formula = null;
        bool isStruck = false;
        for (int depth = xml.Depth; Next(xml, depth);)
        {
            if (xml.LocalName == "f")
                formula = Content(xml);
            else if (xml.LocalName is "v" or "is")
                (value, isStruck) = xml.LocalName == "v" ? (Content(xml), false) : RichText(xml);
        }

        // Libraries that write formulas leave no value, or a 0 with a request to calculate on opening.
        if (formula is not null && (value is null || (value is "" && type != "str") || (value is "" or "0" && awaitsCalculation)))
            return new("=" + formula.Replace('"', '\''), CellKind.Uncalculated) { Formula = formula };
        if (string.IsNullOrEmpty(value))
            return new("", CellKind.Blank);
        if (type == "s")
            (value, isStruck) = sharedStrings[Whole(value)];

        ShownValue shown = type switch
        {
            "s" or "str" or "inlineStr" => format.Show(value) with { IsStruck = isStruck },
            "b" => new(IsSet(value) ? "TRUE" : "FALSE", CellKind.Text),
            "e" => new(value, CellKind.Error),
            "d" => DateTime.TryParse(value, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var date)
                ? ShownValue.Of(date)
                : ShownValue.NoDate,
            _ => format.Show(double.Parse(value, NumberStyles.Float, CultureInfo.InvariantCulture), countsFrom1904),
        };
        return shown with { Formula = formula };
    }

    private sealed record Style(NumberFormat Format, bool IsStruck = false, int Indent = 0)
    {
        public static Style Plain { get; } = new(NumberFormat.General);
    }
}
