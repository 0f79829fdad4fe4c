using System.IO.Compression;
using Nonius.Diagnostics;
using Nonius.Tables;
using Nonius.Tests.Tables;
using static Nonius.Tests.Tables.Samples;

namespace Nonius.Tests.Fuzzing;

public class TableFuzzTests
{
    private static readonly string[] Texts =
    [
        "Lot 7\n\nid,Size (mm),note\na,10.02,\"x, \"\"y\"\"\"\nb,1e1,\nTOTAL,20.02,\n",
        "sep=;\r\nДеталь;Розмір / Size, мм\r\nВтулка;10,021\r\nВал;1.234,5\r\n",
        "id\tsize\n-\tin\n1\t=\"0.5\"\n2\t'+0.25\n",
        "# x size\n 1.5  2.5\n 3.5 -4\n",
        "Lot 7\nid  size (mm)  ok\nH1 10,02 yes\nH2 10,5 no\n",
        "Feature,Unit,A,B,C\nwidth,mm,1,2,3\nsize,in,4 mm,5,6\n",
    ];

    private const string Sheet = "<sheetData><row r='1'><c r='A1' t='s'><v>0</v></c><c r='B1' t='str'><v>size</v></c>"
        + "</row><row r='3' hidden='1'><c s='1'><v>45413</v></c><c s='3'><f>1+1</f><v>2</v></c></row></sheetData>"
        + "<mergeCells><mergeCell ref='A3:A4'/></mergeCells>";

    [Fact]
    public void TextFiles() => new Fuzzer(cases: 1000, share: 0.1).Run(
        random =>
        {
            byte[] bytes = Encode(random.Mutate(random.Pick<string>(Texts)), random.Pick([.. UnicodeEncodings, "windows-1251"]));
            return random.OneIn(3) ? random.Mutate(bytes) : bytes;
        },
        content => Read(content, "size"));

    // Damage to the zip seldom gets past its checksums, so most cases damage a part before it is zipped.
    [Fact]
    public void Workbooks() => new Fuzzer(cases: 500, share: 0.1).Run(
        random =>
        {
            var parts = Parts(("S", Sheet));
            int at = random.OneIn(2) ? parts.Count - 1 : random.Next(parts.Count);
            parts[at] = (parts[at].Name, random.Mutate(parts[at].Xml));
            return random.OneIn(4) ? random.Mutate(Zip(parts)) : Zip(parts);
        },
        content => Read(content, "size"));

    [Fact]
    public void OldWorkbooks() =>
        new Fuzzer(cases: 200, share: 0.1).Run(random => random.Mutate(Xls), content => Read(content, "bore"));

    [Fact]
    public void OpenDocumentWorkbooks()
    {
        using var zip = new ZipArchive(new MemoryStream(Ods));
        (string Name, string Xml)[] parts = [Part("styles.xml"), Part("content.xml")];

        // The styles fill most of a real file, so half of the cases are a small one that is mostly cells.
        string small = Fods(
            "<table:table-cell table:style-name='small' office:value-type='float' office:value='7' "
            + "table:number-columns-repeated='2' table:formula='of:=[.A1]' table:number-rows-spanned='2'/>"
            + "<table:table-cell><text:p>a<text:s text:c='2'/>b</text:p></table:table-cell>",
            rows: 3);
        new Fuzzer(cases: 300, share: 0.1).Run(
            random => random.OneIn(2)
                ? Encode(random.Mutate(small), "utf-8")
                : Zip(parts.Select(part => (part.Name, random.OneIn(2) ? random.Mutate(part.Xml) : part.Xml))),
            content => Read(content, "bore"));

        (string, string) Part(string name) => (name, new StreamReader(zip.GetEntry(name)!.Open()).ReadToEnd());
    }

    [Fact]
    public void BinaryWorkbooks() => new Fuzzer(cases: 500, share: 0.1).Run(
        random =>
        {
            var parts = XlsbSample.Parts();
            int at = random.Next(parts.Count);
            parts[at] = (parts[at].Name, random.Mutate(parts[at].Content));
            return ZipBytes(parts);
        },
        content => Read(content, "bore"));

    private static void Read(byte[] content, string column)
    {
        var file = TableFile.Read("t", content);
        foreach (var row in file.Sheets.SelectMany(sheet => sheet.Rows))
        {
            Assert.True(row.Headings.Count <= row.Width);
            foreach (var cell in row.Cells)
            {
                // The quick reader must agree with the full one.
                if (cell.Merged.TryReadPlain(out double quick))
                    Assert.Equal(quick, Nonius.Quantities.NumberReader.Parse(cell.Merged.Excerpt, file.CommaIsDecimal));
            }
        }

        double[] values = NumberColumns.Read(file, [Excerpt.Of(column)]).Columns[0].Values;
        Assert.All(values, value => Assert.True(double.IsFinite(value)));
    }
}
