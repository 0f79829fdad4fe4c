using System.Text;

namespace Nonius.Tests.Tables;

/// <summary>A small .xlsb workbook, written record by record from [MS-XLSB].</summary>
internal static class XlsbSample
{
    private const int Micrometres = 1, Struck = 2, Percent = 3, Date = 4, Indented = 5;

    public static byte[] Content => Samples.ZipBytes(Parts());

    public static List<(string Name, byte[] Content)> Parts() =>
    [
        ("[Content_Types].xml", Encoding.UTF8.GetBytes(
            "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
            + "<Default Extension='bin' ContentType='application/vnd.ms-excel.sheet.binary.macroEnabled.main'/>"
            + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/></Types>")),
        ("_rels/.rels", Links(("officeDocument", "xl/workbook"))),
        ("xl/_rels/workbook.bin.rels", Links(
            ("worksheet", "worksheets/sheet1"), ("worksheet", "worksheets/sheet2"), ("styles", "styles"),
            ("sharedStrings", "sharedStrings"))),
        ("xl/worksheets/_rels/sheet1.bin.rels", Links(("comments", "../comments1"))),
        ("xl/workbook.bin", Join(
            Record(131), Record(153, 0, 0, ""), Record(143), Record(156, 0, 1, "rId1", "Parts"),
            Record(156, 1, 2, "rId2", "Kinds"), Record(144), Record(132))),
        ("xl/styles.bin", Styles()),
        ("xl/sharedStrings.bin", Join(
            Record(159, 2, 2), Record(19, (byte)0, "Bore (mm)"),
            Record(19, (byte)1, "200-0.1", 2, (short)2, (short)2, (short)3, (short)3), Record(160))),
        ("xl/comments1.bin", Join(
            Record(635, 0, 2, 2, 0, 0, new byte[16]), Record(637, (byte)0, "Measured in inches"), Record(636))),
        ("xl/worksheets/sheet1.bin", PartsSheet()),
        ("xl/worksheets/sheet2.bin", Join(
            Record(129), Record(145),
            Row(0), Record(5, 0, Percent, 0.07), Record(2, 1, Date, (45413 << 2) | 2), Record(3, 2, 0, (byte)7),
            Record(4, 3, 0, (byte)1), Record(2, 4, 0, (-5 << 2) | 2), Record(2, 5, 0, 0x3FF80000), Record(7, 6, 0, 1),
            Record(146), Record(130))),
    ];

    /// <summary>A record of its type's number and its fields, each as wide as its own type.</summary>
    public static byte[] Record(int type, params object[] fields)
    {
        byte[] body = Join([.. fields.Select(Bytes)]);
        var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write7BitEncodedInt(type);
        writer.Write7BitEncodedInt(body.Length);
        writer.Write(body);
        return bytes.ToArray();
    }

    public static byte[] Row(int index, bool isHidden = false) =>
        Record(0, index, 0, (short)300, (byte)0, (byte)(isHidden ? 0x10 : 0), (byte)0, 0);

    public static byte[] Join(params byte[][] pieces) => [.. pieces.SelectMany(piece => piece)];

    private static byte[] PartsSheet() => Join(
        Record(129), Record(390), Record(60, 3, 3, 2304, 0, (short)1), Record(391), Record(145),
        Row(0), Text(0, "Втулки"),
        Row(1), Text(0, "id"), Record(7, 1, 0, 0), Text(2, "Tol"),
        Row(2), Text(0, "p1"), Record(2, 1, 0, (1002 << 2) | 3), Record(5, 2, Micrometres, 20.0), Record(5, 3, 0, 7.0),
        Row(3, isHidden: true), Text(0, "p2"), Record(5, 1, 0, 10.02), Record(5, 2, Micrometres, 20.0),
        Row(4), Text(0, "p3"), Record(5, 1, Struck, 10.03), Record(5, 2, Micrometres, 15.0),
        Row(5), Record(6, 0, Indented, "p4"), Record(9, 1, 0, 10.04, (short)0, 9, (byte)0x1F, 10.04, 0),
        Record(5, 2, Micrometres, 10.0),
        Record(146), Record(177, 1), Record(176, 0, 0, 0, 2), Record(178),
        Record(479, (short)0, -1, "&CAll sizes in mm", -1, -1, -1, -1), Record(480), Record(130));

    private static byte[] Styles() => Join(
        Record(278), Record(615, 1), Record(44, (short)164, "0\" µm\""), Record(616),
        Record(611, 4), Font(0, 0), Font(8, 0), Font(0, 1), Font(0, 2), Record(612),
        Record(626, 1), Style(0, 0, 0, parent: -1), Record(627),
        Record(617, 6), Style(0, 0, 0), Style(164, 0, 0), Style(0, 1, 0), Style(9, 0, 0), Style(16, 0, 0), Style(0, 0, 2),
        Record(618), Record(279));

    private static byte[] Font(short flags, short level) =>
        Record(43, (short)220, flags, (short)400, level, new byte[13], "Arial");

    private static byte[] Style(short format, short font, byte indent, short parent = 0) =>
        Record(47, parent, format, font, 0, (byte)0, indent, (short)(indent > 0 ? 1 : 0), (short)0x3F);

    private static byte[] Text(int column, string text) => Record(6, column, 0, text);

    private static byte[] Links(params (string Type, string Part)[] links) => Encoding.UTF8.GetBytes(
        "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
        + string.Concat(links.Select((link, i) => $"<Relationship Id='rId{i + 1}' Target='{link.Part}.bin' "
            + $"Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/{link.Type}'/>"))
        + "</Relationships>");

    private static byte[] Bytes(object field) => field switch
    {
        byte one => [one],
        short two => BitConverter.GetBytes(two),
        int four => BitConverter.GetBytes(four),
        double real => BitConverter.GetBytes(real),
        string text => [.. BitConverter.GetBytes(text.Length), .. Encoding.Unicode.GetBytes(text)],
        _ => (byte[])field,
    };
}
