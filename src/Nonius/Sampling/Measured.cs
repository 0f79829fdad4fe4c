using System.Runtime.CompilerServices;

namespace Nonius.Sampling;

/// <summary>Measured values, each as likely as another.</summary>
internal sealed record Measured : Distribution
{
    private readonly double[] sorted;

    public Measured(IEnumerable<double> values)
    {
        sorted = [.. values];
        Array.Sort(sorted);
        double middle = sorted[Count / 2], shift = sorted.Average(value => value - middle);
        Mean = middle + shift;
        Sd = Math.Sqrt(sorted.Average(value => (value - middle - shift) * (value - middle - shift)));
    }

    public int Count => sorted.Length;

    public double Min => sorted[0];

    public double Max => sorted[^1];

    public override double Mean { get; }

    /// <summary>With the divisor n, not n − 1, since that is how the values drawn scatter.</summary>
    public override double Sd { get; }

    /// <summary>With the divisor n − 1: the estimate of the process's σ.</summary>
    public double SampleSd => Count > 1 ? Sd * Math.Sqrt(Count / (Count - 1.0)) : 0;

    public override Distribution Shape() => this;

    public int CountOutside(double min, double max) => sorted.Count(value => value < min || value > max);

    public override double Cdf(double x)
    {
        int low = 0;
        for (int high = Count; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = sorted[middle] <= x ? (middle + 1, high) : (low, middle);
        }

        return (double)low / Count;
    }

    public override double Quantile(double p) => sorted[Math.Clamp((int)Math.Ceiling(p * Count) - 1, 0, Count - 1)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Fill(RandomStream random, Span<double> values)
    {
        random.FillUniform(values, 0, Count);
        Pick(values);
    }

    public override void FromNormal(Span<double> values)
    {
        new Uniform(0, Count).FromNormal(values);
        Pick(values);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pick(Span<double> ranks)
    {
        foreach (ref double rank in ranks)
            rank = sorted[Math.Min((int)rank, sorted.Length - 1)];
    }
}
