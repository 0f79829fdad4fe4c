namespace Nonius.Numerics;

/// <summary>
/// Minimises cost·x within a box, subject to row·x ≤ bound for each constraint. It is the dual simplex method, for few
/// variables and many constraints: each step takes in the constraint that is broken most. Scale rows and variables to about 1.
/// </summary>
internal sealed class LinearProgram(double[] cost, double[] low, double[] high)
{
    private const double Tolerance = 1e-13, SmallestPivot = 1e-11;

    private readonly int count = cost.Length;
    private readonly List<double> rows = [], bounds = [];

    public void Add(ReadOnlySpan<double> row, double bound)
    {
        rows.AddRange(row);
        bounds.Add(bound);
    }

    /// <summary>Null where no point keeps every constraint, or rounding keeps the method from settling.</summary>
    public double[]? Solve() => Solve(CancellationToken.None);

    /// <inheritdoc cref="Solve()"/>
    public double[]? Solve(CancellationToken cancellation)
    {
        // The box's best corner is where it starts. edges[i] leaves active constraint i, and prices[i] is what that costs.
        double[] x = new double[count], prices = new double[count], row = new double[count];
        double[][] edges = new double[count][];
        for (int i = 0; i < count; i++)
        {
            x[i] = cost[i] >= 0 ? low[i] : high[i];
            (edges[i] = new double[count])[i] = cost[i] >= 0 ? 1 : -1;

            // Unequal small prices keep ties from cycling.
            prices[i] = Math.Abs(cost[i]) + (1e-13 * Math.Sqrt(i + 2));
        }

        for (int step = 0; step < 200 + (100 * count); step++)
        {
            cancellation.ThrowIfCancellationRequested();
            double excess = MostBroken(x, row);
            if (excess <= Tolerance * (1 + x.Max(Math.Abs)))
                return x;

            double[] relief = [.. edges.Select(edge => -Dot(row, edge))];
            int leaving = Enumerable.Range(0, count).Where(i => relief[i] > SmallestPivot * edges[i].Max(Math.Abs))
                .DefaultIfEmpty(-1).MinBy(i => i < 0 ? 0 : prices[i] / relief[i]);
            if (leaving < 0)
                return null;

            double[] along = edges[leaving] = Array.ConvertAll(edges[leaving], part => part / relief[leaving]);
            prices[leaving] /= relief[leaving];
            for (int i = 0; i < count; i++)
            {
                x[i] += excess * along[i];
                for (int j = 0; j < count && i != leaving; j++)
                    edges[i][j] -= relief[i] * along[j];
                prices[i] = i == leaving ? prices[i] : Math.Max(0, prices[i] - (relief[i] * prices[leaving]));
            }
        }

        return null;
    }

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    private double MostBroken(double[] x, double[] row)
    {
        var all = System.Runtime.InteropServices.CollectionsMarshal.AsSpan(rows);
        double most = double.NegativeInfinity;
        for (int k = 0; k < bounds.Count; k++)
        {
            double excess = Dot(all.Slice(k * count, count), x) - bounds[k];
            if (excess > most)
            {
                most = excess;
                all.Slice(k * count, count).CopyTo(row);
            }
        }

        for (int i = 0; i < count; i++)
        {
            if (Math.Max(low[i] - x[i], x[i] - high[i]) is var excess && excess > most)
            {
                most = excess;
                Array.Clear(row);
                row[i] = x[i] > high[i] ? 1 : -1;
            }
        }

        return most;
    }
}
