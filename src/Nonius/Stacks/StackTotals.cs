using Nonius.Numerics;
using Nonius.Quantities;

namespace Nonius.Stacks;

/// <summary>The figures that a sheet's author may have worked out from its links, in the result's unit.</summary>
internal sealed class StackTotals
{
    /// <summary>The numbers of standard deviations that people quote, as a half-width or as a whole one.</summary>
    public static readonly double[] SigmaLevels = [1, 2, 3, 4, 4.5, 5, 6, 8, 12];

    // Bender's customary allowance on a root sum of squares.
    private const double BenderFactor = 1.5;

    public StackTotals(IReadOnlyList<Link> links, Unit unit)
    {
        var inputs = links.Select(link => (link.Slope, Input: link.Input.Resolve(0, unit, classHasUnit: true))).ToList();
        Added = links.Where(link => link.Slope > 0).Sum(link => link.Slope * link.Size.Nominal);
        Subtracted = -links.Where(link => link.Slope < 0).Sum(link => link.Slope * link.Size.Nominal);
        Middle = links.Sum(link => link.Slope * link.Size.Middle);
        Half = links.Sum(link => link.Half);
        Rss = Math.Sqrt(links.Sum(link => link.Half * link.Half));
        Resolution = links.Min(link => LastDigit(link.Size) * (link.Factor == 0 ? 1 : link.Slope / link.Factor));
        Mean = inputs.Sum(each => each.Slope * each.Input.Mean);
        Sd = Math.Sqrt(inputs.Sum(each => Math.Pow(each.Slope * each.Input.Sd, 2)));
    }

    public double Added { get; }

    public double Subtracted { get; }

    public double Nominal => Tidy(Added - Subtracted);

    public double Middle { get; }

    public double Mean { get; }

    /// <summary>Half the width of the worst case.</summary>
    public double Half { get; }

    /// <summary>The root sum of squares of the half tolerances, whatever their distributions.</summary>
    public double Rss { get; }

    public double Sd { get; }

    /// <summary>A unit of the last digit of the most finely drawn link.</summary>
    public double Resolution { get; }

    public double Min => Tidy(Middle - Half);

    public double Max => Tidy(Middle + Half);

    public double[] Centres => [Nominal, Middle, Mean];

    /// <summary>The worst case as a tolerance: half, whole, or either deviation from the nominal.</summary>
    public double[] WorstSpreads => [Half, 2 * Half, Math.Abs(Max - Nominal), Math.Abs(Min - Nominal)];

    /// <summary>The half-widths of the statistical range. Any but ±3σ count only where a label speaks of statistics.</summary>
    public double[] StatisticalHalves(bool namesStatistics, bool namesSigma) =>
    [
        Rss,
        3 * Sd,
        .. namesStatistics ? [BenderFactor * Rss] : (double[])[],
        .. namesSigma ? SigmaLevels.SelectMany(level => (double[])[level * Sd, level * Rss / 3]) : [],
    ];

    private static double LastDigit(Size size)
    {
        const int MostPlaces = 6;
        double[] drawn = [size.Nominal, size.Min, size.Max];
        int places = Enumerable.Range(0, MostPlaces)
            .FirstOrDefault(count => Array.TrueForAll(drawn, number => Decimals.Round(number, count) == number), MostPlaces);
        return Math.Pow(10, -places);
    }

    private double Tidy(double sum) => Decimals.Shortest(sum, 1e-13 * (Added + Subtracted + Half));
}
