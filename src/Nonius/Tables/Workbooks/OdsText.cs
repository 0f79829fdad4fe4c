using System.Xml;

namespace Nonius.Tables.Workbooks;

/// <summary>The paragraphs of an .ods workbook's cells, comments and text boxes.</summary>
internal static class OdsText
{
    private const string TextSpace = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";

    // A run of spaces is stored as a count, and only its first few can mean anything, as an indent.
    private const int MostSpaces = 255;

    public static string Paragraph(XmlReader xml, OdsStyles styles)
    {
        var text = new RichText();
        Append(xml, styles, text);
        return text.ToString();
    }

    /// <summary>All the paragraphs inside an element, a line for each.</summary>
    public static string Paragraphs(XmlReader xml, OdsStyles styles)
    {
        List<string> lines = [];
        for (int depth = xml.Depth; XmlWalk.Next(xml, depth);)
        {
            if (xml.LocalName == "p")
                lines.Add(Paragraph(xml, styles));
        }

        return string.Join('\n', lines);
    }

    /// <summary>Adds the paragraph at which the reader stands.</summary>
    public static void Append(XmlReader xml, OdsStyles styles, RichText text)
    {
        if (xml.IsEmptyElement)
            return;

        (bool IsStruck, int Level) run = default;
        for (int depth = xml.Depth; xml.Read() && xml.Depth > depth;)
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Text or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace or XmlNodeType.CDATA, _):
                    text.Add(xml.Value, run.Level, run.IsStruck);
                    break;
                case (XmlNodeType.Element, "span") when !xml.IsEmptyElement:
                    run = styles.OfRun(xml["style-name", TextSpace]);
                    break;
                case (XmlNodeType.EndElement, "span"):
                    run = default;
                    break;
                case (XmlNodeType.Element, "s"):
                    text.Add(new string(' ', Math.Clamp(XmlWalk.Whole(xml["c", TextSpace]) ?? 1, 0, MostSpaces)));
                    break;
                case (XmlNodeType.Element, "tab" or "line-break"):
                    text.Add(xml.LocalName == "tab" ? "\t" : "\n");
                    break;
            }
        }
    }
}
