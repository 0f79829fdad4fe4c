using System.Globalization;
using System.Text.Json.Nodes;
using CsCheck;
using Nonius.Inspection.Form;
using static Nonius.Tests.Inspection.Shapes;

namespace Nonius.Tests.Inspection;

public sealed class PositionTests : IDisposable
{
    private static readonly Point3[] Shaft = Rings([-30, -10], (_, _) => 10), Base = Grid((x, y) => new(x, y, 0));

    private static readonly Dictionary<string, (string Kind, Point3[] Feature, Point3[] Datum, double Expected)> Cases = new()
    {
        ["plane to plane"] = ("parallelism", Grid((x, y) => new(x, y, 9 + (x * 1e-3) + (y * 5e-4))), Base, 0.06),
        ["plane to axis"] = ("parallelism", Grid((y, z) => new(20 + (z * 1e-3), y, z)), Shaft, 0.04),
        ["axis to axis"] = ("parallelism", [new(30, 0, 0), new(30, 0, 10), new(30.03, 0.04, 50)], Shaft, 0.05),
        ["three offsets"] = ("parallelism", [Polar(0, 0.01, 0), Polar(2.2, 0.01, 20), Polar(4.4, 0.01, 40)], Shaft, 0.02),
        ["wall to base"] = ("perpendicularity", Grid((y, z) => new(z * 1e-3, y, z)), Base, 0.04),
        ["pin to base"] = ("perpendicularity", Rings([0, 20, 40], (_, _) => 5, z => z * 1e-4), Base, 0.004),
        ["face to axis"] = ("perpendicularity", Grid((x, y) => new(x, y, x * 1e-3)), Shaft, 0.04),
        ["bowed journal"] = ("coaxiality", Rings([0, 20, 40], (_, _) => 8, z => z == 20 ? 0.03 : 0.01), Shaft, 0.06),
        ["one circle"] = ("coaxiality", Rings([5], (_, _) => 8, _ => 0.02), Shaft, 0.04),
        ["slot in block"] = ("symmetry", Slot(4, 0.015), Slot(30, 0), 0.03),

        // The planes turn until the nearest and furthest median points, at x = 10 and 50, are equally far to either side.
        ["keyway"] = ("symmetry", Slot(4, 0.015), Shaft, 2 * 0.015 * 40 / 60),
        ["keyway in two rows"] = ("symmetry", [.. Slot(9, 0.015).Where(p => p.X < 25)], Shaft, 2 * 0.015 * 10 / 30),
        ["eccentric"] = ("runout", Rings([0, 20], (_, z) => 8 + (z / 100), _ => 0.02), Shaft, 0.04),
        ["wobbling face"] = (
            "runout",
            [.. Rings([0], (_, _) => 10).Concat(Rings([0], (_, _) => 20)).Select(p => p with { Z = p.X * 1e-3 })],
            Shaft,
            0.04),
    };

    private readonly Scratch scratch = new();

    public static TheoryData<string> Names => [.. Cases.Keys];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("cyl4")]
    [InlineData("cyl15")]
    public void LeastSquaresCylinder_MatchesNist(string name)
    {
        string? folder = Environment.GetEnvironmentVariable("NONIUS_REFERENCE_DATA");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "NONIUS_REFERENCE_DATA is not set.");
        double[] fit = Numbers(".fit");
        var cylinder = Cylinder.Fit(
            [.. Numbers(".ds").Skip(1).Chunk(3).Select(p => new Point3(p[0], p[1], p[2]))], CancellationToken.None);
        Assert.Equal(fit[6], 2 * cylinder.Radius, 1e-8);
        Assert.Equal(0, cylinder.Axis.Radius(new(fit[0], fit[1], fit[2])), 1e-8);
        Assert.Equal(0, cylinder.Axis.Direction.Cross(new(fit[3], fit[4], fit[5])).Length, 1e-10);

        double[] Numbers(string extension) =>
        [
            .. File.ReadAllText(Path.Combine(folder, "form", name + extension))
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .Select(word => double.Parse(word, CultureInfo.InvariantCulture)),
        ];
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void ClosedForms_HoldWhereverThePartLies(string name)
    {
        var (kind, feature, datum, expected) = Cases[name];
        foreach (int seed in (int[])[0, 1, 2])
        {
            var json = Json(
                kind, Moved(feature, seed), "--datum", Write("datum.csv", Moved(datum, seed)), "--tolerance", "0.045");
            Assert.Equal(expected, (double)json["deviation"]!, 1e-6);
            Assert.True((double)json["minimumZone"]!["deviation"]! <= (double)json["leastSquares"]!["deviation"]!);
            Assert.Equal(expected > 0.045 ? "fail" : "pass", (string?)json["verdict"]);
        }
    }

    [Fact]
    public void OvalCylinder_HasItsSemiAxesForLimits()
    {
        var form = new Cylindricity(Moved(Rings([0, 15, 30], (a, _) => 10 + (0.01 * Math.Cos(2 * a))), 3));
        Assert.Equal(0.02, form.MinimumZone.Width, 1e-10);
        Assert.Equal(10.01, form.Circumscribed!.Outer, 1e-9);
        Assert.Equal(9.99, form.Inscribed!.Inner, 1e-4);
    }

    [Fact]
    public void OneHighRidge_HasAZoneBelowLeastSquares()
    {
        // Shifting the axis by s towards the ridge leaves h − s + s·cos 30°, until the far side, at +s, is as high: s = h/2.
        var form = new Cylindricity(Rings([0, 15, 30], (a, _) => a == 0 ? 10.001 : 10));
        Assert.Equal(0.0005 * (1 + Math.Cos(Math.PI / 6)), form.MinimumZone.Width, 1e-7);
    }

    [Fact]
    public void LengthwiseErrors_AreToldApart()
    {
        var form = new Cylindricity(
            Rings([0, 20, 40], (_, z) => 10 + (z * 1e-4) + (z == 20 ? 0.005 : 0), z => z == 20 ? 0.003 : 0));
        double?[] found = [form.Taper, form.Barrel, form.Saddle, form.Bow, form.Profile];
        Assert.Equal([0.004, 0.005, 0, 0.003, 0.007], found.Select(value => Math.Round(value!.Value, 8)));
    }

    [Fact]
    public void MinimumZone_IsNeverAboveLeastSquaresOrTheTrueAxis_WhereverThePartLies() =>
        Property.Holds(Gen.Int[1, 100_000], seed =>
    {
        var random = new Random(seed);
        double length = Math.Pow(10, 3 * random.NextDouble()), arc = 2 + (4.28 * random.NextDouble());
        Point3[] points =
        [
            .. Enumerable.Range(0, random.Next(12, 40))
                .Select(_ => Polar(arc * random.NextDouble(), 10 + (0.02 * random.NextDouble()), length * random.NextDouble())),
        ];
        Cylindricity here = new(points), there = new(Moved(points, seed));
        Assert.InRange(here.MinimumZone.Width, 0, Math.Min(here.LeastSquares.Width, Sleeve.About(Axis.Z, points).Width));
        Assert.Equal(here.LeastSquares.Width, there.LeastSquares.Width, 1e-8);
        Assert.Equal(here.MinimumZone.Width, there.MinimumZone.Width, 1e-8);
    }, count: 25);

    [Fact]
    public void Runout_IsCircularTotalOrInclined()
    {
        Assert.Equal(0.24, (double)Json("runout", Cases["eccentric"].Feature, "--total")["deviation"]!, 1e-12);
        var cone = Rings([0, 5, 10], (_, z) => 20 - z, _ => 0.02);
        Assert.Equal(0.04 * Math.Sqrt(0.5), (double)Json("runout", cone, "--direction", "45", "--total")["deviation"]!, 1e-12);
        string readings = scratch.Write("r.csv", "angle,reading\n0,0\n90,0.02\n180,0.01\n270,-0.01");
        Assert.Equal(0.03, (double)JsonNode.Parse(Ran.Nonius("form", "runout", readings, "--json").Out)!["deviation"]!, 1e-12);
    }

    [Fact]
    public void Refusals_NameTheCause()
    {
        string plane = Write("plane.csv", Base), shaft = Write("shaft.csv", Shaft);
        Assert.Contains("--datum", Ran.Nonius("form", "symmetry", plane).Error);
        Assert.Contains("one plane", Ran.Nonius("form", "cylindricity", plane).Error);
        Assert.Contains("Too few", Ran.Nonius("form", "cylindricity", Write("few.csv", Shaft[..5])).Error);
        Assert.Contains("datum is a plane", Ran.Nonius("form", "coaxiality", shaft, "--datum", plane).Error);
        Assert.Contains("needs a datum axis", Ran.Nonius("form", "runout", shaft, "--datum", plane).Error);
    }

    private string Write(string name, Point3[] points) => scratch.Write(name, Csv(points));

    private JsonNode Json(string kind, Point3[] points, params string[] flags)
    {
        var ran = Ran.Nonius(["form", kind, Write("feature.csv", points), "--json", .. flags]);
        Assert.Equal("", ran.Error);
        return JsonNode.Parse(ran.Out)!;
    }
}
