using System.Numerics;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<System.Numerics.Complex>;

namespace Nonius.Shop.Balancing;

/// <summary>A weight's plus-or-minus in mass and degrees: the root sum of squares of the tolerances' linear effects.</summary>
internal sealed record Uncertainty(double Mass, double Angle)
{
    /// <summary>One for each plane, from what each tolerance does to the weights; null where there is none.</summary>
    public static Uncertainty[]? Of(Vector weights, IEnumerable<Vector> effects, CancellationToken cancellation)
    {
        Complex[] backs = [.. weights.Select(weight => Phasor.Turn(-Phasor.Degrees(weight)))];
        double[] along = new double[weights.Count], across = new double[weights.Count];
        bool hasTolerances = false;
        foreach (var effect in effects)
        {
            cancellation.ThrowIfCancellationRequested();
            hasTolerances = true;
            for (int plane = 0; plane < backs.Length; plane++)
            {
                var turned = effect[plane] * backs[plane];
                along[plane] += turned.Real * turned.Real;
                across[plane] += turned.Imaginary * turned.Imaginary;
            }
        }

        return hasTolerances
            ? [.. weights.Select((weight, i) => new Uncertainty(Math.Sqrt(along[i]), Turn(Math.Sqrt(across[i]), weight)))]
            : null;
    }

    private static double Turn(double across, Complex weight) =>
        across < Math.PI * weight.Magnitude ? double.RadiansToDegrees(across / weight.Magnitude) : 180;
}
