using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using static Nonius.Tables.Workbooks.XmlWalk;

namespace Nonius.Tables.Workbooks;

/// <summary>The text of an .xlsx workbook's cells, comments and text boxes.</summary>
internal static partial class XlsxText
{
    /// <summary>The runs inside an element, without their phonetic guides.</summary>
    public static (string Text, bool IsStruck) Read(XmlReader xml)
    {
        var text = new RichText();
        bool isPhonetic = false, isStruck = false;
        int level = 0;
        for (int depth = xml.Depth; Next(xml, depth);)
        {
            if (xml.Depth == depth + 1)
                (isPhonetic, level) = (xml.LocalName == "rPh", 0);
            isStruck |= IsStrike(xml);
            if (xml.LocalName == "vertAlign")
                level = xml["val"] switch { "superscript" => 1, "subscript" => -1, _ => 0 };
            else if (xml.LocalName == "t" && !isPhonetic)
                text.Add(Unescape(Content(xml)), level, isStruck);
        }

        return (text.ToString(), text.IsStruck);
    }

    public static bool IsStrike(XmlReader xml) => xml.LocalName == "strike" && IsSet(xml["val"] ?? "1");

    /// <summary>_x000A_ is a line break, and _x005F_ an underscore (ECMA-376 part 1, 22.9.2.19). A return adds nothing.</summary>
    public static string Unescape(string text) => Escape().Replace(text, found =>
    {
        char code = (char)int.Parse(found.ValueSpan[2..^1], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        return code == '\r' ? "" : code.ToString();
    });

    /// <summary>Adds the text boxes of a drawing, or the comments on cells.</summary>
    public static void ReadCaptions(WorkbookPackage package, string part, CellStore store)
    {
        using var xml = package.OpenXml(part);
        while (Next(xml))
        {
            if (xml.LocalName == "p")
                store.AddTextBox(Read(xml).Text);
            else if (xml.LocalName == "comment" && xml["ref"] is { } cell)
                store.AddComment(Read(xml).Text, cell);
        }
    }

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escape();
}
