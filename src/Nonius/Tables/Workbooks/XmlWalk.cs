using System.Globalization;
using System.Xml;

namespace Nonius.Tables.Workbooks;

/// <summary>Steps through a workbook's XML, which may be too large to hold.</summary>
internal static class XmlWalk
{
    public static XmlReader Open(Stream stream) =>
        XmlReader.Create(stream, new XmlReaderSettings { CloseInput = true, CheckCharacters = false, IgnoreComments = true });

    /// <summary>Moves to the next element inside the one at that depth.</summary>
    public static bool Next(XmlReader xml, int depth = -1)
    {
        if (xml.Depth == depth && xml.IsEmptyElement)
            return false;

        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;

            // Of mc:AlternateContent, a reader that knows no extension takes the fallback alone (ECMA-376 part 3).
            if (xml.LocalName != "Choice")
                return true;
            SkipContent(xml);
        }

        return false;
    }

    /// <summary>Moves to the end of the element.</summary>
    public static void SkipContent(XmlReader xml)
    {
        int depth = xml.Depth;
        bool isInside = !xml.IsEmptyElement;
        while (isInside)
            isInside = xml.Read() && xml.Depth > depth;
    }

    /// <summary>The text of an element that holds only text, stopping at its end.</summary>
    public static string Content(XmlReader xml)
    {
        if (xml.IsEmptyElement || !xml.Read() || xml.NodeType == XmlNodeType.EndElement)
            return "";
        return xml.ReadContentAsString();
    }

    /// <summary>A whole number; null where the attribute is missing or empty.</summary>
    public static int? Whole(string? text) =>
        string.IsNullOrEmpty(text) ? null : int.Parse(text, NumberStyles.Integer, CultureInfo.InvariantCulture);

    public static bool IsSet(string? flag) => flag is "1" or "true";
}
