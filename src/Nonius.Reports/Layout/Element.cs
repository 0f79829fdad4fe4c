using System.Globalization;
using System.Text;
using Nonius.Reports.Documents;

namespace Nonius.Reports.Layout;

/// <summary>An HTML or SVG element that has an end tag. It takes no raw markup, so text stays text.</summary>
internal sealed class Element
{
    private readonly string tag;
    private readonly StringBuilder attributes = new();
    private readonly List<object> content = [];

    public Element(string tag, string classes = "")
    {
        this.tag = tag;
        if (classes.Trim() is not "" and var names)
            Set("class", names);
    }

    /// <summary>The style sheet's class for a tone.</summary>
    public static string ClassOf(Tone tone) => tone == Tone.Plain ? "" : tone.ToString().ToLowerInvariant();

    /// <summary>A coordinate, to a hundredth of a pixel.</summary>
    public static string Number(double value) => double.IsFinite(value)
        ? (Math.Round(value, 2) + 0.0).ToString(CultureInfo.InvariantCulture)
        : throw new ArgumentOutOfRangeException(nameof(value), value, "A coordinate must be finite.");

    public Element Set(string name, string value)
    {
        attributes.Append(' ').Append(name).Append("=\"").Append(Escape(value)).Append('"');
        return this;
    }

    public Element Set(string name, double value) => Set(name, Number(value));

    public Element Add(string text)
    {
        content.Add(Escape(text));
        return this;
    }

    /// <summary>Adds those of the children that are not null.</summary>
    public Element Add(params IEnumerable<Element?> children)
    {
        content.AddRange(children.OfType<Element>());
        return this;
    }

    /// <summary>Turns its children into their markup, which takes far less memory.</summary>
    public Element Compact()
    {
        string markup = string.Concat(content);
        content.Clear();
        content.Add(markup);
        return this;
    }

    public override string ToString() => Write(new StringBuilder()).ToString();

    private static string Escape(string text) => PlainText.Clean(text)
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal)
        .Replace("\"", "&quot;", StringComparison.Ordinal);

    private StringBuilder Write(StringBuilder markup)
    {
        markup.Append('<').Append(tag).Append(attributes).Append('>');
        foreach (object item in content)
            _ = item is Element child ? child.Write(markup) : markup.Append((string)item);
        return markup.Append("</").Append(tag).Append(">\n");
    }
}
