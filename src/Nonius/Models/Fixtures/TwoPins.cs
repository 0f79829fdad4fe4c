using Nonius.Numerics;
using Nonius.Tapes;

namespace Nonius.Models.Fixtures;

/// <summary>
/// How far a point of a part on two pins can move along their line of centres: 2·max over u of [u + lever·(v₁ + v₂)], where u
/// is the part's shift along that line and vᵢ the room then left across it at each pin. It holds for small clearances.
/// </summary>
internal sealed class TwoPins() : Procedure(results: 1)
{
    private const int Sections = 60;

    public static NativeFunction Function { get; } = new(
        "pins_range", [("S1", "mm"), ("S2", "mm"), ("T", "mm"), ("land", "1"), ("lever", "1")], [("range", "mm")], new TwoPins());

    public override long Cost => 40 * Sections;

    public override void At(ReadOnlySpan<double> arguments, Span<double> results) =>
        results[0] = Range(arguments[0], arguments[1], arguments[2], arguments[3], arguments[4]);

    // More clearance, more tolerance, a narrower land and a longer lever each give more room.
    public override void Over(ReadOnlySpan<Interval> arguments, Span<Interval> results)
    {
        var (s1, s2, t, land, lever) = (arguments[0], arguments[1], arguments[2], arguments[3], arguments[4]);
        double least = Range(s1.Low, s2.Low, t.Low, land.High, lever.Low);
        double most = Range(s1.High, s2.High, t.High, land.Low, lever.High);
        results[0] = least <= most ? new Interval(least * (1 - 1e-12), most * (1 + 1e-12)) : Interval.Entire;
    }

    /// <param name="first">The diametral clearance on the first pin.</param>
    /// <param name="second">That on the second.</param>
    /// <param name="tolerance">Of both centre distances together: over a batch, the second hole may sit aside.</param>
    /// <param name="land">The second pin's land over its diameter; 1 for a round pin.</param>
    /// <param name="lever">The point's distance from the line of centres, over the centre distance.</param>
    private static double Range(double first, double second, double tolerance, double land, double lever)
    {
        if (!(first >= 0 && second >= 0 && tolerance >= 0 && land > 0 && lever >= 0))
            return double.NaN;

        land = Math.Min(land, 1);
        double furthest = Math.Min(first, (second / land) + tolerance) / 2;

        // The reach is concave in u, so each pair of probes rules out a third of what is left.
        double low = 0, high = furthest;
        for (int step = 0; step < Sections; step++)
        {
            double left = low + ((high - low) / 3), right = high - ((high - low) / 3);
            if (Reach(left) < Reach(right))
                low = left;
            else
                high = right;
        }

        return Decimals.Tidy(2 * Math.Max(Reach(low), Reach(high)));

        double Reach(double u) =>
            u + (lever * (Across(first / 2, u, land: 1) + Across(second / 2, Math.Max(0, u - (tolerance / 2)), land)));
    }

    // A hole touches a diamond pin on its land, as it would a round pin, or else on the land's edge.
    private static double Across(double radius, double along, double land) => along <= radius * land || land == 1
        ? Math.Sqrt(Math.Max(0, (radius * radius) - (along * along)))
        : Math.Max(0, radius - (along * land)) / Math.Sqrt(1 - (land * land));
}
