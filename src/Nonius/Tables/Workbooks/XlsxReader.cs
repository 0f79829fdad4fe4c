using System.Globalization;
using System.Xml;
using static Nonius.Tables.Workbooks.XmlWalk;

namespace Nonius.Tables.Workbooks;

/// <summary>Reads the cells of an .xlsx workbook (ECMA-376 part 1, chapter 18).</summary>
internal sealed class XlsxReader(TableFile file, WorkbookPackage package)
{
    private readonly List<(string Text, bool IsStruck)> sharedStrings = [];
    private readonly List<CellStyle> styles = [];
    private bool countsFrom1904, awaitsCalculation;

    public void Read(string workbook)
    {
        List<(string Name, bool IsHidden, string Id)> sheets = [];
        using (var xml = package.OpenXml(workbook))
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
        if (links.Find(link => link.Type == "styles").Part is { } formats && package.Has(formats))
            ReadStyles(formats);

        var byId = links.ToLookup(link => link.Id);
        foreach (var (name, isHidden, id) in sheets)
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
        using var xml = package.OpenXml(part);
        while (Next(xml))
        {
            if (xml.LocalName == "si")
                sharedStrings.Add(XlsxText.Read(xml));
        }
    }

    private void ReadStyles(string part)
    {
        Dictionary<int, NumberFormat> formats = [];
        List<bool> struck = [];
        using var xml = package.OpenXml(part);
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
                    struck[^1] = XlsxText.IsStrike(xml);
                    break;
                case ("cellXfs", "xf"):
                    var format = formats.GetValueOrDefault(FormatId()) ?? NumberFormat.Of(FormatId(), null);
                    styles.Add(new(format, struck.ElementAtOrDefault(Whole(xml["fontId"]) ?? 0)));
                    break;
                case ("cellXfs", "alignment") when Whole(xml["indent"]) is { } indent:
                    styles[^1] = styles[^1] with { Indent = CellStyle.SpacesInAnIndent * indent };
                    break;
            }
        }

        int FormatId() => Whole(xml["numFmtId"]) ?? 0;
    }

    private void ReadSheet(string name, bool isHidden, string part)
    {
        var store = new CellStore([]);
        List<CellRange> merged = [];
        using var xml = package.OpenXml(part);
        for (int number = 0; Next(xml);)
        {
            if (xml.LocalName == "mergeCell" && xml["ref"] is { Length: > 0 } range)
                merged.Add(CellRange.Parse(range));
            else if (xml.LocalName == "row" && xml.Depth == 2)
                number = ReadRow(xml, store, number);
            else if (xml.LocalName == "col" && xml.Depth == 2 && (IsSet(xml["hidden"]) || xml["width"] == "0"))
                store.HiddenColumns.Add(((Whole(xml["min"]) ?? 0) - 1, (Whole(xml["max"]) ?? 0) - 1));
            else if (xml.LocalName is "oddHeader" or "oddFooter")
                store.AddPageText(Content(xml));
        }

        foreach (var (_, type, other) in package.Relationships(part))
        {
            if (type is "drawing" or "comments" && package.Has(other))
                XlsxText.ReadCaptions(package, other, store);
        }

        file.Add(name, isHidden, store, merged);
    }

    // Some libraries write a row in several pieces, or out of order: the store sorts them.
    private int ReadRow(XmlReader xml, CellStore store, int previous)
    {
        int number = Whole(xml["r"]) ?? previous + 1, column = -1;
        bool isHidden = IsSet(xml["hidden"]) || xml["ht"] == "0";
        file.CheckRows(number > 0 ? number : throw file.Damaged());
        for (int depth = xml.Depth; Next(xml, depth);)
        {
            if (xml.LocalName != "c")
                continue;

            column = xml["r"] is { Length: > 0 } address ? CellRange.Parse(address).Left : column + 1;
            if (column >= TableFile.MostColumns)
                throw file.Damaged();

            var style = styles.ElementAtOrDefault(Whole(xml["s"]) ?? 0) ?? CellStyle.Plain;
            style.Put(store, number, column, ReadCell(xml, style.Format));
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
                (value, isStruck) = xml.LocalName == "v" ? (XlsxText.Unescape(Content(xml)), false) : XlsxText.Read(xml);
        }

        // Libraries that write formulas leave no value, or a 0 with a request to calculate on opening.
        if (formula is not null && (value is null || (value is "" && type != "str") || (value is "" or "0" && awaitsCalculation)))
            return ShownValue.Uncalculated(formula) with { Formula = formula };
        if (string.IsNullOrWhiteSpace(value))
            return ShownValue.Blank;
        if (type == "s")
            (value, isStruck) = sharedStrings[Whole(value)!.Value];

        ShownValue shown = type switch
        {
            "s" or "str" or "inlineStr" => format.Show(value) with { IsStruck = isStruck },
            "b" => ShownValue.Of(IsSet(value)),
            "e" => new(value, CellKind.Error),
            "d" => ShownValue.OfDate(value),
            _ when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                format.Show(number, countsFrom1904),
            _ => format.Show(value),
        };
        return shown with { Formula = formula };
    }
}
