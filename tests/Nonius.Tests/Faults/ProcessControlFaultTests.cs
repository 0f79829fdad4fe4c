using System.Text.Json.Nodes;
using Nonius.Sampling;
using static System.FormattableString;

namespace Nonius.Tests.Faults;

public sealed class ProcessControlFaultTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void PartsOutside_Fail_ThoughTheProcessIsStable()
    {
        var ran = Ran.Nonius("spc", Fault.Input("offspec.csv"), "--limits", "10 ±0.05", "--check");
        Assert.Equal(1, ran.ExitCode);
        Assert.Contains("10 of 10 outside 9.95 .. 10.05 mm", ran.Out);
        Assert.Contains("not capable: Cpk -", ran.Out);

        // The largest of these 125 is 2.65σ above the mean.
        var json = Spc(Column(Normal(125, 10, 0.01)), "--limits", "<= 10.026", "--min-cpk", "0.5");
        Assert.Equal((1, true, "fail"), ((int)json["outside"]!, (bool)json["capable"]!, Verdict(json)));
    }

    [Theory]
    [InlineData("10 ±0.028", "fail")]
    [InlineData("10 ±0.06", "pass")]
    public void WithNoCpkAskedFor_OneBelow1Fails(string limits, string verdict)
    {
        var json = Spc(Column(Normal(125, 10, 0.01)), "--limits", limits);
        Assert.Equal((0, verdict), ((int)json["outside"]!, Verdict(json)));
        Assert.Empty(json.DoubtCodes());
    }

    [Fact]
    public void AnUnstableProcess_IsNotCapable()
    {
        string[] flags = ["--subgroup", "5", "--limits", "10 ±0.04", "--min-cpk", "1.67"];
        string report = Ran.Nonius(["spc", Fault.Input("drift.csv"), .. flags]).Out;
        Assert.Contains("not capable, since it is not stable: Ppk 0.451", report);
        Assert.DoesNotContain("PASS", report);

        var json = Spc(Column(Normal(125, 10, 0.002).Select((value, i) => i < 60 ? value : value + 0.01)), flags);
        Assert.Equal((0, false, "fail"), ((int)json["outside"]!, (bool)json["capable"]!, Verdict(json)));
        Assert.Equal(("higher", 13), ((string?)json["change"]!["kind"], (int)json["change"]!["from"]!));
    }

    [Fact]
    public void StableNormalSeries_KeepTheirSignals_ButSeldomFailOrRaiseADoubt()
    {
        var random = new RandomStream(2, 0);
        double[] values = new double[128];
        List<JsonNode> answers = [];
        for (int i = 0; i < 100; i++)
        {
            random.FillNormal(values, 10, 0.01);
            string file = Column(values[..125].Select(value => Math.Round(value, 2)));
            answers.Add(Spc(file, "--limits", "10 ±0.06", "--min-cpk", "1.33"));
        }

        Assert.InRange(answers.Count(json => json["signals"]!.AsArray().Count > 0), 50, 100);
        Assert.InRange(answers.Count(json => Verdict(json) == "fail"), 0, 10);
        Assert.InRange(answers.Count(json => json.DoubtCodes().Length > 0), 0, 3);
    }

    [Fact]
    public void SkewedFlatness_IsNoPassOnNormalTheory()
    {
        string[] flags = ["--column", "FLAT29", "--subgroup", "5", "--min-cpk", "1.67", "--limits"];
        var json = Spc(Fault.Input("wide.csv"), [.. flags, "<= 0.025"]);
        Assert.Equal("unproven", Verdict(json));
        Assert.Contains("--distribution normal", json.OnlyDoubt("distribution"));
        Assert.Equal("pass", Verdict(Spc(Fault.Input("wide.csv"), [.. flags, "<= 0.025", "--distribution", "normal"])));
        Assert.Equal("pass", Verdict(Spc(Fault.Input("wide.csv"), [.. flags, "<= 0.05"])));
    }

    // Lognormal: the 99.865 % point is e^1.2 = 3.32, so the index is (3.6 − 1)/2.32 = 1.12; normal theory gives 1.8.
    [Fact]
    public void ALongTailFarFromZero_IsNoPassEither()
    {
        string file = Column(Normal(125, 0, 0.4).Select(z => 50 + Math.Exp(z)));
        var json = Spc(file, "--limits", "45 .. 53.6", "--min-cpk", "1.33");
        Assert.Equal("unproven", Verdict(json));
        Assert.Equal(["distribution", "distribution"], json.DoubtCodes());

        // Of a normal process, its largest value would be a wild one.
        Assert.False((bool)Spc(file, "--distribution", "normal")["stable"]!);
    }

    [Fact]
    public void ANaturalBound_IsNoLimit()
    {
        var json = Spc(Fault.Input("runout.csv"), "--subgroup", "5", "--limits", "0 .. 0.025");
        var oneSided = Spc(Fault.Input("runout.csv"), "--subgroup", "5", "--limits", "<= 0.025");
        Assert.Equal((double)oneSided["cpk"]!, (double)json["cpk"]!);
        Assert.InRange((double)json["ppmOverall"]!, 0, 10);
        Assert.Equal("unproven", Verdict(json));
        json.OnlyDoubt("distribution");
    }

    [Fact]
    public void AZeroThatMayBeEither_IsADoubt()
    {
        string file = Column(Normal(125, 0, 0.003).Select(Math.Abs));
        Assert.Contains("<= 0.05", Spc(file, "--limits", "0 .. 0.05").OnlyDoubt("distribution"));
        Assert.Equal("pass", Verdict(Spc(file, "--limits", "<= 0.05")));
        Assert.Equal("fail", Verdict(Spc(file, "--limits", "0 .. 0.05", "--distribution", "normal")));

        // Deviations from a basic size can be negative.
        var centred = Spc(Column(Normal(125, 0.012, 0.002)), "--limits", "0 .. 0.025", "--min-cpk", "1.33");
        Assert.Equal(("pass", false), (Verdict(centred), (bool)centred["naturalBound"]!));
    }

    [Fact]
    public void ABlank_KeepsItsPlaceInItsSubgroup()
    {
        var json = Spc(
            Fault.Input("c1-blank-shifts-subgroups.csv"), "--column", "width", "--subgroup", "3", "--limits", "9.9 .. 10.1");
        Assert.Equal("fail", Verdict(json));
        Assert.Equal(0.004727, (double)json["sdWithin"]!, 1e-6);
        Assert.Equal(6.666, (double)json["cpk"]!, 1e-3);
    }

    // Each subgroup has a range of 2. d₂ is 2/√π for two values and 3/√π for three.
    [Theory]
    [InlineData("x\n1\n\n3\n13\n12\n11\n21\n22\n23", "3", 1)]
    [InlineData("x\n3\n2\n1\n\n11\n12\n13\n\n21\n22\n23", "3", 0)]
    [InlineData("id,x\nLSL,\nS1,\nS2,1\nS3,3\nS4,12\nS5,11\nS6,13\nnew tool,\nS7,21\nS8,22\nS9,23", "3", 1)]
    [InlineData("lot,x\nA,2\n,1\n,3\nB,\n,11\n,13\nC,21\n,22\n,23", "lot", 1)]
    public void MissingValuesAndGaps_AreToldApart(string table, string subgroup, int pairs)
    {
        var json = Spc(scratch.Write("parts.csv", table), "--column", "x", "--subgroup", subgroup);
        Assert.Equal(Math.Sqrt(Math.PI) * (pairs + ((3 - pairs) * 2 / 3.0)) / 3, (double)json["sdWithin"]!, 1e-5);
        Assert.Empty(json.DoubtCodes());
    }

    [Theory]
    [InlineData("x\n1\n\n3\n2\n1\n3\n2\n1", "3")]
    [InlineData("shift,x\nA,1\nA,2\nB,1\nB,3\nA,2\nA,3", "shift")]
    [InlineData("x\n1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12", "1")]
    public void AGuessedOrder_IsADoubt(string table, string subgroup) =>
        Spc(scratch.Write("parts.csv", table), "--column", "x", "--subgroup", subgroup).OnlyDoubt("layout");

    [Theory]
    [InlineData(15, "10 ±0.06", "unproven")]
    [InlineData(15, "10 ±0.2", "pass")]
    [InlineData(100, "10 ±0.06", "pass")]
    public void FewParts_ShowOnlyAWideMargin(int count, string limits, string verdict)
    {
        var json = Spc(Column(Normal(count, 10, 0.01)), "--limits", limits, "--min-cpk", "1.33");
        Assert.Equal(verdict, Verdict(json));
        Assert.Equal(verdict == "pass" ? [] : ["too-few"], json.DoubtCodes());
    }

    [Fact]
    public void AGuessedUnit_IsADoubt_WhereAnotherFitsBetter()
    {
        string bare = Column(Normal(125, 0.03, 0.002), "x");
        Assert.Contains("--unit", Spc(bare, "--limits", "<= 25 um").OnlyDoubt("unit"));
        Assert.Equal("fail", Verdict(Spc(bare, "--limits", "<= 25 um", "--unit", "mm")));
        Assert.Equal("pass", Verdict(Spc(bare, "--limits", "<= 0.05 mm")));
        Spc(Column(Normal(125, 0.03, 0.002)), "--limits", "<= 25").OnlyDoubt("unit");
    }

    [Fact]
    public void ACoarseGauge_CannotShowACpk()
    {
        double[] sizes = [.. Normal(125, 10, 0.003)];
        string[] flags = ["--subgroup", "5", "--limits", "10 ±0.02", "--min-cpk", "1.67"];
        Assert.Contains("rounding", Spc(Column(sizes.Select(size => Math.Round(size, 2))), flags).DoubtCodes());
        Assert.Equal("pass", Verdict(Spc(Column(sizes), flags)));
    }

    [Fact]
    public void ABaseline_HidesNoLaterParts()
    {
        string[] flags = ["--subgroup", "5", "--limits", "10 ±0.046", "--min-cpk", "1.4"];
        string wider = Column([.. Normal(100, 10, 0.01), .. Normal(100, 10, 0.0125)]);
        Spc(wider, [.. flags, "--baseline", "20"]).OnlyDoubt("unread-row");
        Assert.Equal("fail", Verdict(Spc(wider, flags)));

        var json = Spc(Column([.. Normal(100, 10, 0.01), .. Normal(25, 10.03, 0.01)]), [.. flags, "--baseline", "20"]);
        Assert.Equal((false, "fail"), ((bool)json["capable"]!, Verdict(json)));
    }

    private static string? Verdict(JsonNode json) => (string?)json["verdict"];

    private static JsonNode Spc(string file, params string[] flags) => Ran.Nonius(["spc", file, "--json", .. flags]).Json;

    // The quantiles of a normal distribution, shuffled.
    private static double[] Normal(int count, double mean, double sd)
    {
        double[] values = [.. Enumerable.Range(0, count).Select(i => mean + (sd * StandardNormal.Quantile((i + 0.5) / count)))];
        new Random(3).Shuffle(values);
        return values;
    }

    private string Column(IEnumerable<double> values, string heading = "x (mm)") =>
        scratch.Write("parts.csv", string.Join('\n', values.Select(value => Invariant($"{value:F6}")).Prepend(heading)));
}
