using CsCheck;
using static System.FormattableString;

namespace Nonius.Tests.Models;

/// <summary>How far a part on two pins moves along their line of centres.</summary>
public class TwoPinsTests
{
    private const string Pins = "two-pins S1min=0 S2min=0 d=12 L=100 x=50 T_pins=0";

    [Theory]
    [InlineData("y=0 T_holes=0", 0.020)]
    [InlineData("y=40 T_holes=0", 0.06085)]
    [InlineData("y=0 T_holes=0 b=3", 0.080)]
    [InlineData("y=0 T_holes=0.03", 0.050)]
    [InlineData("y=0 T_holes=0.3", 0.100)]
    public void TheSecondPin_StopsItToo(string values, double range) =>
        Assert.Equal(range, Calc.Nominal($"{Pins} S1max=0.1 S2max=0.02 {values}", "error_x"), 5e-6);

    // Each shift of the part is tried against points all along the second pin's land.
    [Fact]
    public void TheRange_IsThatOfEveryPositionTried() => Property.Holds(
        Gen.Select(Gen.Int[5, 100], Gen.Int[5, 100], Gen.Int[0, 60], Gen.Int[2, 12], Gen.Int[0, 150]),
        pins =>
        {
            var (first, second, tolerance) = (pins.Item1 / 1000.0, pins.Item2 / 1000.0, pins.Item3 / 1000.0);
            double edge = Math.Asin(pins.Item4 / 12.0), lever = pins.Item5 / 100.0, furthest = 0;
            foreach (double u in Enumerable.Range(0, 2001).Select(i => first / 2 * Math.Sin(i * Math.PI / 4000)))
            {
                double aside = Math.Max(0, u - (tolerance / 2));
                double across = Enumerable.Range(0, 201).Select(i => edge * i / 200)
                    .Min(angle => ((second / 2) - (aside * Math.Sin(angle))) / Math.Cos(angle));
                if (across >= 0)
                    furthest = Math.Max(furthest, u + (lever * (Math.Sqrt(Math.Max(0, (first * first / 4) - (u * u))) + across)));
            }

            string values = Invariant($"S1max={first} S2max={second} T_holes={tolerance} b={pins.Item4} y={pins.Item5}");
            Assert.Equal(2 * furthest, Calc.Nominal($"{Pins} {values}", "error_x"), 1e-4);
        },
        count: 12);

    [Fact]
    public void WithTolerances_ItsWorstCaseIsProven()
    {
        var worst = Calc.Results($"{Pins} S1max=0.1 \"S2max=0.02 .. 0.03\" T_holes=0 y=0")["error_x"]!["worstCase"]!;
        Assert.Equal((0.02, 0.03, true), ((double)worst["min"]!, (double)worst["max"]!, (bool)worst["proven"]!));
    }
}
