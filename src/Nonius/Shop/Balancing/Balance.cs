using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Nonius.Diagnostics;

namespace Nonius.Shop.Balancing;

/// <summary>A weight to add, in the trial weights' unit, and the ways to make it.</summary>
internal sealed record Placement(Complex Weight, Uncertainty? Uncertainty)
{
    /// <summary>In g·mm.</summary>
    public double? Unbalance { get; init; }

    /// <summary>U·ω², in N.</summary>
    public double? Force { get; init; }

    public HoleWeight[]? Split { get; init; }

    /// <summary>To the drill's tip, in mm, opposite the weight.</summary>
    public double? Depth { get; init; }
}

/// <summary>What to do in one plane.</summary>
/// <param name="Plane">Where.</param>
/// <param name="First">By the initial readings.</param>
/// <param name="Trim">What to add next, by the final readings.</param>
/// <param name="WithTrials">What to add instead of the first, if the trial weights stay on.</param>
internal sealed record Correction(RotorPlane Plane, Placement First, Placement? Trim, Complex? WithTrials);

/// <summary>A balancing job, solved. Vibrations and coefficients (by plane, then sensor) are in the phases' sense.</summary>
internal sealed record Balance(
    BalanceJob Job, Complex[][] Coefficients, Correction[] Corrections, Complex[] Residual, BalanceQuality? Quality,
    IReadOnlyList<Problem> Warnings)
{
    /// <summary>Null without a grade. A grade that the readings cannot show is not met.</summary>
    public bool? Passes => Job.Rotor?.Grade is null ? null : Quality is { Passes: true };

    /// <summary>The corrections as their sum, midway between the outer planes, and a pair in those planes.</summary>
    /// <remarks>In g·mm where every plane's unbalance is known; else as weights, all taken to be at one radius.</remarks>
    public (Complex Static, Complex Couple, string First, string Last, bool IsUnbalance)? Parts
    {
        get
        {
            bool isUnbalance = Array.TrueForAll(Corrections, one => one.First.Unbalance is not null);
            double?[] places = Job.Planes.Length == 2 ? [0, 1] : [.. Job.Planes.Select(plane => plane.Position)];
            if (places.Length < 2 || places.Contains(null)
                || (!isUnbalance && Job.Planes.DistinctBy(one => one.Radius).Count() > 1))
                return null;

            double low = places.Min()!.Value, high = places.Max()!.Value;
            Complex[] weights =
                [.. Corrections.Select(one => one.First.Weight * (isUnbalance ? Job.Lever(one.Plane)!.Value : 1))];
            var couple = weights.Select((weight, i) => weight * (0.5 - ((places[i]!.Value - low) / (high - low))))
                .Aggregate(Complex.Add);
            return (weights.Aggregate(Complex.Add), couple, NameAt(low), NameAt(high), isUnbalance);

            string NameAt(double place) => Job.Planes[Array.IndexOf(places, place)].Name;
        }
    }

    public static Balance Of(BalanceJob job, CancellationToken cancellation)
    {
        var coefficients = Influence.Of(job);
        TrialChecks.RequireEffects(job, coefficients);
        cancellation.ThrowIfCancellationRequested();
        bool isUnique = Influence.Independence(coefficients).Min() > 1e-7;
        var firsts = Placements(job, coefficients, job.Initial, isUnique, cancellation);
        var trims = job.Final is { } final ? Placements(job, coefficients, final, isUnique, cancellation) : null;
        var lastLoads = job.TrialsLeftOn && job.Trials.Length > 0 ? Influence.Weights(job).Row(job.Trials.Length - 1) : null;
        Correction[] corrections =
            [.. job.Planes.Select((plane, i) => new Correction(plane, firsts[i], trims?[i], firsts[i].Weight - lastLoads?[i]))];

        var judged = trims ?? firsts;
        var quality = isUnique ? BalanceQuality.Of(job, [.. judged.Select(one => one.Weight)]) : null;
        List<Problem> warnings = [.. job.Warnings, .. TrialChecks.Doubts(job, coefficients)];
        if (!isUnique)
            warnings.Add("Many sets of corrections fit equally well. The lightest is shown, with no tolerances and no grade.");
        if (quality is not null)
            warnings.AddRange(new GradeChecks(job, quality, judged).Doubts(coefficients));
        warnings.AddRange(corrections.SelectMany(Cautions).AsWarnings());

        var initial = Influence.Readings(job, job.Initial);
        var residual = initial + (coefficients * CreateVector.DenseOfEnumerable(firsts.Select(one => one.Weight)));
        double noise = 1e-12 * initial.L2Norm();
        return new Balance(
            job,
            [.. coefficients.EnumerateColumns().Select(column => column.Select(job.Sensed).ToArray())],
            corrections,
            [.. residual.Select(left => left.Magnitude > noise ? job.Sensed(left) : 0)],
            quality,
            warnings);
    }

    /// <summary>For each plane, what cancels a run.</summary>
    private static Placement[] Placements(
        BalanceJob job, Matrix<Complex> coefficients, Phasor[] run, bool isUnique, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var weights = Influence.Cancel(coefficients, Influence.Readings(job, run));
        var effects = job.HasPhase ? new Slopes(job, coefficients, run).Effects() : FiniteDifferences.Effects(job);
        var uncertainties = isUnique ? Uncertainty.Of(weights, effects, cancellation) : null;
        return [.. job.Planes.Select((plane, i) => new Placement(weights[i], uncertainties?[i])
        {
            Unbalance = weights[i].Magnitude * job.Lever(plane),
            Force = 1e-6 * weights[i].Magnitude * job.Lever(plane) * job.Rotor?.Speed * job.Rotor?.Speed,
            Split = plane.Holes.Length > 0 ? FixedHoles.Split(weights[i], plane.Holes) : null,
            Depth = plane.Drill?.Depth(weights[i].Magnitude * Grams(job, plane), plane.Radius),
        })];
    }

    private static double Grams(BalanceJob job, RotorPlane plane) => job.WeightUnit.ConvertsTo(BalanceJob.Gram)
        ? job.WeightUnit.FactorTo(BalanceJob.Gram)
        : job.Lever(plane) / plane.Radius ?? throw new InputException(
            $"Drilling plane {Wording.Quote(plane.Name)} needs its correction as a mass.",
            plane.Place,
            "Give the trial weights in a unit such as g, or in g·mm with the plane's radius.");

    private static IEnumerable<string> Cautions(Correction correction)
    {
        var (plane, first, trim, _) = correction;
        string where = $"plane {Wording.Quote(plane.Name)}";
        var (name, next) = trim is null ? ("correction", first) : ("trim", trim);
        if (plane.Holes.Length > 0 && next.Split is null)
            yield return $"The {name} in {where} cannot be split: the holes on either side of it are 180° or more apart.";
        if (plane.Drill is not null && next.Depth is null)
            yield return $"Drilling {where} down to the axis would not remove enough. Use a larger drill or more holes.";
        if (first.Uncertainty is { } by && (by.Angle > 30 || by.Mass > first.Weight.Magnitude / 2))
            yield return $"The tolerances leave the correction in {where} in great doubt, and its ± is only a rough guide.";
    }
}
