using System.Numerics;
using Nonius.Diagnostics;

namespace Nonius.Shop.Balancing;

/// <summary>The weight to add in a plane, in the trial weights' unit, and the ways to make it.</summary>
internal sealed record Correction(RotorPlane Plane, Complex Weight, Doubt? Doubt)
{
    /// <summary>In g·mm.</summary>
    public double? Unbalance { get; init; }

    /// <summary>U·ω², in N.</summary>
    public double? Force { get; init; }

    /// <summary>What to add instead, if the trial weights stay on.</summary>
    public Complex? WithTrials { get; init; }

    /// <summary>What to add next, by the final readings.</summary>
    public Complex? Trim { get; init; }

    public HoleWeight[]? Split { get; init; }

    /// <summary>To the drill's tip, in mm, opposite the weight.</summary>
    public double? Depth { get; init; }
}

/// <summary>A balancing job, solved. Vibrations and coefficients (by plane, then sensor) are in the phases' sense.</summary>
internal sealed record Balance(
    BalanceJob Job, Complex[][] Coefficients, Correction[] Corrections, Complex[] Residual, BalanceQuality? Quality,
    IReadOnlyList<Problem> Warnings)
{
    /// <summary>The corrections as their sum, midway between the outer planes, and a pair in those planes.</summary>
    /// <remarks>In g·mm where every plane's unbalance is known; else as weights, all taken to be at one radius.</remarks>
    public (Complex Static, Complex Couple, string First, string Last, bool IsUnbalance)? Parts
    {
        get
        {
            bool isUnbalance = Array.TrueForAll(Corrections, one => one.Unbalance is not null);
            double?[] places = Job.Planes.Length == 2 ? [0, 1] : [.. Job.Planes.Select(plane => plane.Position)];
            if (places.Length < 2 || places.Contains(null)
                || (!isUnbalance && Job.Planes.DistinctBy(one => one.Radius).Count() > 1))
                return null;

            double low = places.Min()!.Value, high = places.Max()!.Value;
            Complex[] weights = [.. Corrections.Select(one => one.Weight * (isUnbalance ? Job.Lever(one.Plane)!.Value : 1))];
            var couple = weights.Select((weight, i) => weight * (0.5 - ((places[i]!.Value - low) / (high - low))))
                .Aggregate(Complex.Add);
            return (weights.Aggregate(Complex.Add), couple, NameAt(low), NameAt(high), isUnbalance);

            string NameAt(double place) => Job.Planes[Array.IndexOf(places, place)].Name;
        }
    }

    public static Balance Of(BalanceJob job)
    {
        var coefficients = Influence.Of(job);
        List<Problem> warnings = [.. job.Warnings, .. TrialChecks.Warnings(job, coefficients)];
        var initial = Influence.Readings(job, job.Initial);
        var solution = Influence.Cancel(coefficients, initial);
        Complex[] weights = [.. solution];
        Complex[]? trims = job.Final is { } final ? [.. Influence.Cancel(coefficients, Influence.Readings(job, final))] : null;
        bool isUnique = Enumerable.Range(0, weights.Length).All(plane => Influence.Independence(coefficients, plane) > 1e-7);
        if (!isUnique)
            warnings.Add("Many sets of corrections fit equally well. The lightest is shown, with no tolerances and no grade.");

        var doubts = isUnique ? Doubt.Of(job, weights) : null;
        Correction[] corrections = [.. job.Planes.Select((plane, i) => new Correction(plane, weights[i], doubts?[i])
        {
            Unbalance = weights[i].Magnitude * job.Lever(plane),
            Force = 1e-6 * weights[i].Magnitude * job.Lever(plane) * job.Rotor?.Speed * job.Rotor?.Speed,
            WithTrials = job.TrialsLeftOn && job.Trials.Length > 0
                ? weights[i] - Influence.Weights(job)[job.Trials.Length - 1, i]
                : null,
            Trim = trims?[i],
            Split = plane.Holes.Length > 0 ? FixedHoles.Split(weights[i], plane.Holes) : null,
            Depth = plane.Drill?.Depth(weights[i].Magnitude * Grams(job, plane), plane.Radius),
        })];
        warnings.AddRange(corrections.SelectMany(Cautions).AsWarnings());
        double noise = 1e-12 * initial.L2Norm();
        return new Balance(
            job,
            [.. coefficients.EnumerateColumns().Select(column => column.Select(job.Sensed).ToArray())],
            corrections,
            [.. (initial + (coefficients * solution)).Select(left => left.Magnitude > noise ? job.Sensed(left) : 0)],
            isUnique ? BalanceQuality.Of(job, trims ?? weights) : null,
            warnings);
    }

    private static double Grams(BalanceJob job, RotorPlane plane) => job.WeightUnit.ConvertsTo(BalanceJob.Gram)
        ? job.WeightUnit.FactorTo(BalanceJob.Gram)
        : job.Lever(plane) / plane.Radius ?? throw new InputException(
            $"Drilling plane {Wording.Quote(plane.Name)} needs its correction as a mass.",
            plane.Place,
            "Give the trial weights in a unit such as g, or in g·mm with the plane's radius.");

    private static IEnumerable<string> Cautions(Correction correction)
    {
        string plane = $"plane {Wording.Quote(correction.Plane.Name)}";
        if (correction is { Plane.Holes.Length: > 0, Split: null })
            yield return $"The correction in {plane} cannot be split: the holes on either side of it are 180° or more apart.";
        if (correction is { Plane.Drill: not null, Depth: null })
            yield return $"Drilling {plane} down to the axis would not remove enough. Use a larger drill or more holes.";
        if (correction.Doubt is { } doubt && (doubt.Angle > 30 || doubt.Mass > correction.Weight.Magnitude / 2))
            yield return $"The tolerances leave the correction in {plane} in great doubt, and its ± is only a rough guide.";
    }
}
