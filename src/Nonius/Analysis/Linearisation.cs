using Nonius.Studies;
using Nonius.Tapes;

namespace Nonius.Analysis;

/// <summary>A result's value at one set of sizes, and its slope there by each toleranced input that it uses.</summary>
internal sealed class Linearisation
{
    private readonly Dictionary<int, double> parts, correlatedParts;

    private Linearisation(double value, IReadOnlyList<(Input Input, double Slope)> terms, IReadOnlyList<Correlation> correlations)
    {
        (Value, Terms) = (value, terms);
        parts = terms.ToDictionary(term => term.Input.Id, term => term.Slope * term.Input.Sd);
        correlatedParts = new(parts);
        foreach (var (first, second, coefficient) in correlations)
        {
            correlatedParts[first] = correlatedParts.GetValueOrDefault(first) + (coefficient * parts.GetValueOrDefault(second));
            correlatedParts[second] = correlatedParts.GetValueOrDefault(second) + (coefficient * parts.GetValueOrDefault(first));
            IsCorrelated |= parts.ContainsKey(first) && parts.ContainsKey(second);
        }

        // Fully correlated inputs may cancel, and leave only rounding.
        double variance = CovarianceWith(this);
        Variance = variance < 1e-14 * parts.Values.Sum(part => part * part) ? 0 : variance;
    }

    public double Value { get; }

    public IReadOnlyList<(Input Input, double Slope)> Terms { get; }

    /// <summary>ΣΣ sᵢ·sⱼ·rᵢⱼ·σᵢ·σⱼ (JCGM 100, 5.2.2).</summary>
    public double Variance { get; }

    /// <summary>Whether two of its inputs are correlated with each other.</summary>
    public bool IsCorrelated { get; }

    public static Linearisation At(Study study, Tape tape, Func<Input, double> size, double position = double.NaN)
    {
        double[] values = tape.Gradient.Exactly([.. tape.Variables.Select(id => id < 0 ? position : size(study.Inputs[id]))]);
        double value = double.IsFinite(values[0]) ? values[0] : double.NaN;
        var slopes = tape.Variables.Zip(values.Skip(1)).Where(one => one.First >= 0);
        return new(value, [.. slopes.Select(one => (study.Inputs[one.First], one.Second + 0.0))], study.Correlations);
    }

    /// <summary>
    /// One input's row of the variance's double sum: its own square, and half of each covariance that it is in.
    /// </summary>
    public double Row(Input input) => parts[input.Id] * correlatedParts[input.Id];

    /// <summary>|s|·T: what one term adds to the worst case, to first order.</summary>
    public static double Width((Input Input, double Slope) term) => Math.Abs(term.Slope) * term.Input.Size.Tolerance;

    public double CovarianceWith(Linearisation other) =>
        Terms.Sum(term => parts[term.Input.Id] * other.correlatedParts.GetValueOrDefault(term.Input.Id));
}
