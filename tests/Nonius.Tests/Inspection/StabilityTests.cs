using Nonius.Inspection.Control;
using Nonius.Sampling;

namespace Nonius.Tests.Inspection;

/// <summary>The simulation behind the rates in docs/process-control.md. It prints them.</summary>
public class StabilityTests(ITestOutputHelper output)
{
    public static TheoryData<int, int, int> Charts => new()
    {
        { 25, 1, 2000 }, { 25, 5, 2000 }, { 125, 1, 2000 }, { 125, 5, 2000 }, { 10_000, 1, 200 }, { 10_000, 5, 200 },
    };

    [Theory]
    [MemberData(nameof(Charts))]
    [InlineData(6, 1, 1000)]
    [InlineData(6, 3, 1000)]
    [InlineData(50, 2, 1000)]
    [InlineData(500, 25, 500)]
    public void AStableProcess_SeldomFails(int count, int size, int series) =>
        Assert.InRange(Rate("false alarms", count, size, series, (_, z) => z), 0.005, 0.08);

    [Theory]
    [MemberData(nameof(Charts))]
    public void AShiftOfTwoSigma_IsFound(int count, int size, int series)
    {
        int some = count > 1000 ? series / 10 : series, middle = count / size / 2 * size;
        double least = count > 25 ? 0.99 : 0.85;
        Assert.InRange(Rate("shift at the middle", count, size, some, (i, z) => i >= middle ? z + 2 : z), least, 1);
        Assert.InRange(Rate("shift of the last 10", count, size, some, (i, z) => i >= count - 10 ? z + 2 : z), 0.85, 1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void OtherChanges_AreFound(int size)
    {
        Assert.InRange(Rate("drift of 3σ", 125, size, 200, (i, z) => z + (3 * i / 125.0)), 0.99, 1);
        Assert.InRange(Rate("2σ for a while", 125, size, 200, (i, z) => i is >= 50 and < 70 ? z + 2 : z), 0.99, 1);
        Assert.InRange(Rate("one wild part", 125, size, 200, (i, z) => i == 70 ? 8 : z), 0.95, 1);
        Assert.InRange(Rate("σ trebled", 125, size, 200, (i, z) => i >= 60 ? 3 * z : z), 0.95, 1);
        Assert.InRange(Rate("two spindles", 125, size, 200, (i, z) => z + (8 * (i % 2))), 0.9, 1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void CoarseReadingsAndMagnitudes_AreNoChange(int size)
    {
        Assert.InRange(Rate("steps of σ", 125, size, 500, (_, z) => Math.Round(z)), 0, 0.1);
        Assert.InRange(Rate("steps of 4σ", 125, size, 500, (_, z) => Math.Round(z / 4)), 0, 0.1);
        Assert.InRange(Rate("folded normal", 125, size, 500, (_, z) => Math.Abs(z) - 20), 0, 0.1);
    }

    [Fact]
    public void TwoWildParts_DoNotHideEachOther() =>
        Assert.InRange(Rate("two wild parts", 25, 1, 200, (i, z) => i is 5 or 15 ? 6 : z), 0.9, 1);

    [Fact]
    public void ALongChart_CanBeStopped() => Assert.Throws<OperationCanceledException>(
        () => Stability.FindChange([1, 3, 2, 4], [1, 1, 1, 1], new CancellationToken(canceled: true)));

    // The share of seeded series that are called unstable. Each value is 20 more than what is made of its index and a normal z.
    private double Rate(string name, int count, int size, int series, Func<int, double, double> make)
    {
        int[] sizes = [.. Enumerable.Repeat(size, count / size)];
        var random = new Random(1);
        int failed = 0;
        for (int i = 0; i < series; i++)
        {
            var noise = Enumerable.Range(0, count).Select(_ => StandardNormal.Quantile(random.NextDouble()));
            double[] values = [.. noise.Select((z, at) => 20 + make(at, z))];
            failed += Stability.FindChange(values, sizes, CancellationToken.None) is null ? 0 : 1;
        }

        output.WriteLine($"{name}, {count} values in subgroups of {size}: {failed} of {series}");
        return (double)failed / series;
    }
}
