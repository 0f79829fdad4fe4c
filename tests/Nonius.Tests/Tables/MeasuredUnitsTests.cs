using Nonius.Diagnostics;
using Nonius.Inspection.Planning;
using Nonius.Tables;
using static Nonius.Tests.Tables.Samples;

namespace Nonius.Tests.Tables;

public sealed class MeasuredUnitsTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // One corner of a square stands 0.002 in high, so the flatness is half of that, 0.0254 mm.
    [Theory]
    [InlineData("Units: inch\nx,y,z\n0,0,0\n4,0,0.002\n0,4,0\n4,4,0")]
    [InlineData("x,y,z\n0,0,0\n4,0,0.002\n0,4,0\n4,4,0\nAll dimensions in inches")]
    [InlineData("x,y,z\n# in,in,in\n0,0,0\n4,0,0.002\n0,4,0\n4,4,0")]
    [InlineData("x, y in mm; z in µm\nx,y,z\n0,0,0\n100,0,50.8\n0,100,0\n100,100,0")]
    public void FormHonoursANote(string points)
    {
        string file = scratch.Write("p.csv", points);
        var json = Ran.Nonius("form", "flatness", file, "--tolerance", "10 um", "--unit", "mm", "--json").Json;
        Assert.Equal(0.0254, (double)json["deviation"]!, 1e-7);
        Assert.Equal("fail", (string?)json["verdict"]);
    }

    [Fact]
    public void ALengthIsNotTheUnitOfAnAngle()
    {
        string file = scratch.Write("p.csv", "Units: inch\nangle,radius\n0,1\n90,1.001\n180,1\n270,1.001");
        Assert.Equal(0.0254, (double)Ran.Nonius("form", "roundness", file, "--unit", "mm", "--json").Json["deviation"]!, 1e-7);
    }

    [Fact]
    public void DataHonoursANote()
    {
        scratch.Write("d.csv", "All dimensions in inches\nbore\n0.999\n1.001\n1.002\n0.998");
        string study = scratch.Write("s.yaml", "unit: mm\ninputs: {b: {data: d.csv#bore}}\nresults: {y: b}");
        Assert.Equal(25.4, (double)Ran.Nonius("analyze", study, "--json").Json["results"]!["y"]!["nominal"]!, 1e-9);
    }

    [Fact]
    public void PartsHonourANote() =>
        Assert.Equal("in", PartList.Read(Csv("Units: inch\nid,size\na,1\nb,2"), TableOptions.None).Unit?.Symbol);

    // 10 ft of a hole of 8 in.
    [Theory]
    [InlineData("Depth in ft, caliper in inches")]
    [InlineData("Units: ft, in")]
    public void ACaliperLogHonoursANote(string title)
    {
        var json = Ran.Nonius("caliper", scratch.Write("c.csv", title + "\ndepth,caliper\n0,8\n5,8\n10,8"), "--json").Json;
        Assert.Equal(Math.PI / 4 * 0.2032 * 0.2032 * 3.048, (double)json["holeVolume"]!, 1e-6);
    }

    [Theory]
    [InlineData("Plate 7 (inch)\nid,z\na,1\nb,2", "in", "cell A1: 'Plate 7 (inch)' is taken to mean")]
    [InlineData("Gauge resolution in µm\nid,z\na,1\nb,2", null, "cell A1: 'Gauge resolution in µm' names µm")]
    [InlineData("Converted from inches\nid,z\na,1\nb,2", null, "names inches, which is not used")]
    [InlineData("Values in 0.001 mm\nid,z\na,1\nb,2", null, "may scale the numbers")]
    [InlineData("id,z (1/100 mm)\na,1\nb,2", null, "cell B1: The heading")]
    [InlineData("Units: inch\nid,z (mm)\na,1\nb,2", "mm", "The table's own units hold")]
    [InlineData("id,z\na,1\n,,Units: inch\nb,2", null, "cell C3")]
    [InlineData("id,z,Size (in)\na,1,\nb,2,", null, "cell C1")]
    [InlineData("id,z,note\na,1,\nb,2,in inches", null, "cell C3")]
    [InlineData("z\n1.1\n1.2\n1.2\n1.2\n1.175", null, "Row 6 of 't.csv' was read, though it holds the sum or the mean")]
    [InlineData("z\n1.1\n1.2\n1.2\n3.5", null, "Row 5 of 't.csv' was read, though it holds the sum or the mean")]
    public void WhatIsNotPlainIsWarnedOf(string text, string? unit, string warning)
    {
        var read = NumberColumns.Read(Csv(text), []);
        Assert.Equal(unit, read.Columns[0].Unit?.Symbol);
        Assert.Contains(warning, string.Join('\n', read.Warnings));
    }

    [Fact]
    public void NoTitleOverrulesAHeading()
    {
        string[] pieces = ["units", "sizes", "in", "mm", "µm", "inch", "and", ",", ";", ":", "(", ")", "/", "0.001", "not", "°"];
        var random = new Random(1);
        for (int i = 0; i < 300; i++)
        {
            string title = string.Join(' ', random.GetItems(pieces, random.Next(1, 9)));
            var column = NumberColumns.Read(Csv($"{title}\nid,z (cm)\na,1.5\nb,2\nc,3"), [Excerpt.Of("z")]).Columns[0];
            Assert.Equal(("cm", 6.5), (column.Unit?.Symbol, column.Values.Sum()));
        }
    }

    [Fact]
    public void InstrumentsHonourANote()
    {
        var list = Csv("Sizes in inches; errors in µm\nname,measures,up to,error\nmicrometer,outside,2,4");
        var read = Assert.Single(InstrumentList.Read(list, TableOptions.None, []));
        Assert.Equal((50.8, 0.004), (read.UpTo, read.Error));
    }

    [Fact]
    public void AFormatGivesAMeasurementItsUnit()
    {
        var read = Read(Formatted([["z"], [(1, "0.0\\\"")], [(50.8, "0.0\" mm\"")], [(3, "struck")], [(4, "0\" max\"")]]));
        Assert.Equal("in", read.Columns[0].Unit?.Symbol);
        Assert.Equal([1, 2, 3, 4], read.Columns[0].Values);
        Assert.Contains("Row 4 of 't.xlsx', sheet 'S', was read, though struck through", string.Join('\n', read.Warnings));
        Assert.Contains("without the 'max'", string.Join('\n', read.Warnings));
    }

    [Fact]
    public void TextOutsideTheCellsCounts()
    {
        object[][] rows = [["z"], [1], [2]];
        const string Footer = "<headerFooter><oddFooter>&amp;L&amp;8Units: inch&amp;R&amp;P</oddFooter></headerFooter>";
        const string Box = "<d><p><r><t>All values in </t></r><r><t>µm</t></r></p></d>";
        const string Comment = "<c><comment ref='A2'><text><t>in inches</t></text></comment></c>";
        Assert.Equal("in", Read(Formatted(rows, Footer)).Columns[0].Unit?.Symbol);
        Assert.Equal("µm", Read(Formatted(rows, "", ("drawing", Box))).Columns[0].Unit?.Symbol);
        Assert.Contains("comment on A2", Assert.Single(Read(Formatted(rows, "", ("comments", Comment))).Warnings).ToString());
    }

    private static NumberColumns Read(byte[] workbook) => NumberColumns.Read(TableFile.Read("t.xlsx", workbook), []);
}
