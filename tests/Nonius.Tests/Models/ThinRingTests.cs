using CsCheck;

namespace Nonius.Tests.Models;

/// <summary>The ring's closed form, against the Fourier series that it sums.</summary>
public class ThinRingTests
{
    private const string Ring = "thin-ring D=100 d=90 b=20 E=210GPa force=500";

    // P·r³/(EI) of that ring, in µm.
    private const double Scale = 1000 * 500 * 47.5 * 47.5 * 47.5 / (210e3 * 20 * 125 / 12);

    [Theory]
    [InlineData(2, 0.074389, 0.068310)]
    [InlineData(3, 0.015939, 0.014257)]
    [InlineData(6, 0.001682, 0.001480)]
    public void Factors_AreThoseTabulated(int jaws, double inward, double outward)
    {
        Assert.Equal(inward, Calc.Nominal($"{Ring} jaws={jaws}", "inward_factor"), 5e-7);
        Assert.Equal(outward, Calc.Nominal($"{Ring} jaws={jaws}", "outward_factor"), 5e-7);
    }

    [Fact]
    public void Shift_EqualsTheSeries() => Property.Holds(
        Gen.Select(Gen.Int[2, 12], Gen.Int[-360, 720]),
        at => Assert.Equal(
            Series(at.Item1, 180, at.Item2, terms: 5000),
            Calc.Nominal($"{Ring} jaws={at.Item1} theta={at.Item2}", "shift"),
            1e-6),
        count: 20);

    [Theory]
    [InlineData(2, 60)]
    [InlineData(2, 85)]
    [InlineData(2, 90)]
    [InlineData(2, 95)]
    [InlineData(2, 100)]
    [InlineData(2, 120)]
    [InlineData(3, 120)]
    [InlineData(3, 125)]
    [InlineData(3, 160)]
    public void Vees_GiveTheExtremesOfTheSeries(int jaws, int angle) => Assert.All([0, 0.17, 0.6], friction =>
    {
        double[] shifts = [.. Enumerable.Range(0, 901).Select(i => Series(jaws, angle, i * 0.2 / jaws, terms: 300, friction))];
        var results = Calc.Results(FormattableString.Invariant($"{Ring} jaws={jaws} angle={angle} theta=17 friction={friction}"));

        Assert.Equal(shifts.Max(), (double)results["inward"]!["nominal"]!, 2e-4);
        Assert.Equal(-shifts.Min(), (double)results["outward"]!["nominal"]!, 2e-4);
        Assert.Equal(Series(jaws, angle, 17, terms: 5000, friction), (double)results["shift"]!["nominal"]!, 1e-6);
    });

    // The values of a separate summation, which a quarter ring's strain energy confirms.
    [Theory]
    [InlineData("", 14.8, 0.05)]
    [InlineData("friction=0", 7.64, 0.005)]
    public void Vees_DragTheRingOval(string friction, double roundness, double margin) => Assert.Equal(
        roundness,
        Calc.Nominal($"thin-ring D=60 d=56 b=10 E=210GPa force=54.07 jaws=2 angle=90 {friction}", "roundness"),
        margin);

    // Three jaws let this ring overhang by 22.4 mm.
    [Theory]
    [InlineData("overhang=22", 0)]
    [InlineData("overhang=23", 1)]
    [InlineData("d=80", 1)]
    public void OutsideItsRange_ItWarns(string values, int warnings) =>
        Assert.Equal(warnings, Calc.Run($"{Ring} jaws=3 {values} --json").Json["warnings"]!.AsArray().Count);

    private static double Series(int jaws, double angle, double theta, int terms, double friction = 0)
    {
        double sum = 0, beside = 90 - angle / 2;
        for (int jaw = 0; jaw < jaws; jaw++)
        {
            double from = theta - 360.0 * jaw / jaws;
            for (double k = 2; k <= terms; k++)
            {
                double pushes = double.CosPi(k * (from - beside) / 180) + double.CosPi(k * (from + beside) / 180);
                double drags = double.SinPi(k * (from + beside) / 180) - double.SinPi(k * (from - beside) / 180);
                sum += (pushes + (friction * drags / k)) / Math.Pow(k * k - 1, 2);
            }
        }

        return Scale / Math.PI * sum / (2 * (double.SinPi(angle / 360) + (friction * double.CosPi(angle / 360))));
    }
}
