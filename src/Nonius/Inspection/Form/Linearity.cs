using Nonius.Diagnostics;
using Nonius.Numerics;

namespace Nonius.Inspection.Form;

/// <summary>A line through readings, and how far each reading lies above it.</summary>
internal sealed record ReadingLine(double Slope, double Intercept, double[] Errors)
{
    public double Deviation => Decimals.Sum(Errors.Max(), -Errors.Min());

    public int Worst => Enumerable.Range(0, Errors.Length).MaxBy(i => Math.Abs(Errors[i]));

    public double MaxError => Math.Abs(Errors[Worst]);
}

/// <summary>How far readings stray from a straight line over a travel. Errors are in the readings' unit.</summary>
internal sealed class Linearity
{
    /// <param name="travel">The positions, in any order.</param>
    /// <param name="readings">One for each.</param>
    /// <param name="ideal">What the two ends of the travel should read; by default, what they do read.</param>
    public Linearity(double[] travel, double[] readings, (double First, double Last)? ideal)
    {
        if (travel.Length < 3 || travel.Min() == travel.Max())
        {
            throw new InputException(
                "Linearity needs three readings or more, at different positions.", hint: "Give a row for each position.");
        }

        int[] order = [.. Enumerable.Range(0, travel.Length).OrderBy(i => travel[i])];
        (Travel, Readings) = (Array.ConvertAll(order, i => travel[i]), Array.ConvertAll(order, i => readings[i]));
        var (x, y, length) = (Travel.Average(), Readings.Average(), Travel[^1] - Travel[0]);
        LeastSquares = Through(
            x, y, Travel.Zip(Readings, (a, b) => (a - x) * (b - y)).Sum() / Travel.Sum(a => (a - x) * (a - x)));
        var (first, last) = ideal ?? (MeanAt(Travel[0]), MeanAt(Travel[^1]));
        (Ideal, Span) = (Through(Travel[0], first, (last - first) / length), Math.Abs(Decimals.Sum(last, -first)));

        // The narrowest band, in terms of the least-squares errors so that a steep line loses no digits.
        double scale = LeastSquares.MaxError;
        var program = new LinearProgram([0, 0, 1], [-8, -8, 0], [8, 8, 2]);
        for (int i = 0; i < Travel.Length && scale > 0; i++)
        {
            double along = (Travel[i] - x) / length, error = LeastSquares.Errors[i] / scale;
            program.Add([-along, -1, -1], -error);
            program.Add([along, 1, -1], error);
        }

        double[] best = scale > 0 ? program.Solve() ?? throw new InvalidOperationException("A band always exists.") : [0, 0];
        MinimumZone = Through(x, y + (scale * best[1]), LeastSquares.Slope + (scale * best[0] / length));

        double MeanAt(double position) => Readings.Where((_, i) => Travel[i] == position).Average();
    }

    public double[] Travel { get; }

    public double[] Readings { get; }

    public ReadingLine LeastSquares { get; }

    public ReadingLine MinimumZone { get; }

    public ReadingLine Ideal { get; }

    /// <summary>The ideal change of the reading over the travel.</summary>
    public double Span { get; }

    /// <summary>The change of the reading over the whole travel, less the ideal one.</summary>
    public double TotalError => ErrorBetween(0, Travel.Length - 1);

    public double ErrorBetween(int from, int to) => Decimals.Shortest(Ideal.Errors[to] - Ideal.Errors[from], Rounding);

    private double Rounding => field > 0 ? field : field = 2e-15 * Readings.Max(Math.Abs);

    private ReadingLine Through(double x, double y, double slope) => new(
        slope,
        y - (slope * x),
        [.. Travel.Zip(Readings, (at, reading) => Decimals.Shortest(reading - y - (slope * (at - x)), Rounding))]);
}
