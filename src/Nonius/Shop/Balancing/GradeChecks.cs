using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Nonius.Diagnostics;
using Nonius.Numerics;

namespace Nonius.Shop.Balancing;

/// <summary>What the verdict on a rotor's grade rests on.</summary>
/// <param name="job">With a grade.</param>
/// <param name="quality">Its verdict.</param>
/// <param name="judged">What cancels the last run: the trims, or else the corrections.</param>
internal sealed class GradeChecks(BalanceJob job, BalanceQuality quality, Placement[] judged)
{
    // No rotor is as slender as a steel rod of this many diameters. The density is in kg/mm³.
    private const double MostSlenderness = 200, SteelDensity = 7.85e-6;

    // The unbalance grows with the radius, and the grade that it reaches with the speed.
    private bool PassesOnlyAsRead => quality.Passes && 1000 * quality.Reached > quality.Grade;

    public IEnumerable<Problem> Doubts(Matrix<Complex> coefficients)
    {
        Problem?[] doubts = [Tolerances(), Unexplained(coefficients), Shares(), BareRadius() ?? TinyRadius(), Speed()];
        return doubts.OfType<Problem>().Select(doubt => doubt.About(quality.Name));
    }

    private Problem? Tolerances()
    {
        if (judged[0].Uncertainty is null)
            return null;

        double sign = quality.Passes ? 1 : -1;
        var moved = judged.Select(one =>
            Math.Max(0, one.Weight.Magnitude + (sign * one.Uncertainty!.Mass)) * Phasor.Turn(Phasor.Degrees(one.Weight)));
        var other = BalanceQuality.Of(job, [.. moved])!;
        return other.Passes == quality.Passes ? null : Problem.Doubt(
            DoubtKind.Uncertainty,
            $"Within the tolerances of the readings, the rotor may be at G {Decimals.Brief(other.Reached, 3)}.",
            "Trim it further, or take closer readings.");
    }

    // With more sensors than planes, the weights answer only for that part of the vibration which they could cancel.
    private Problem? Unexplained(Matrix<Complex> coefficients)
    {
        var weights = CreateVector.DenseOfEnumerable(judged.Select(one => one.Weight));
        var left = Influence.Readings(job, job.Final ?? job.Initial) + (coefficients * weights);
        double strongest = job.Planes.Select((plane, i) => coefficients.Column(i).L2Norm() / job.Lever(plane)!.Value).Max();
        bool isSmall = left.L2Norm() <= strongest * quality.Permitted / job.Planes.Length;
        return isSmall || !quality.Passes ? null : Problem.Doubt(
            DoubtKind.OutOfRange,
            "The grade leaves out vibration that no weight in these planes explains, and it is more than the permitted unbalance "
                + "would cause.",
            "Check the readings and their order, look for another cause, or add a plane.");
    }

    private Problem? Shares()
    {
        if (job.Rotor!.Centre is not null || quality.Shares is not [var first, var second])
            return null;

        double larger = Math.Max(first.Unbalance, second.Unbalance) / quality.Permitted;
        bool couldPass = larger <= BalanceQuality.MostShare && first.Unbalance + second.Unbalance <= quality.Permitted;
        bool couldDiffer = quality.Passes ? larger > BalanceQuality.LeastShare : couldPass;
        return !couldDiffer ? null : Problem.Doubt(
            DoubtKind.Unstated,
            "The permitted unbalance was shared equally, which holds only if the centre of mass is midway.",
            "Give the rotor its 'centre', and each plane its 'position'.",
            job.Rotor.Place);
    }

    // Whoever weighs in ounces may well measure in inches.
    private Problem? BareRadius()
    {
        bool isImperial = job.WeightUnit.Symbol is "oz" or "lb";
        var bare = Array.Find(job.Planes, plane => plane.IsRadiusBare);
        return !isImperial || bare is null || !quality.Passes ? null : Problem.Doubt(
            DoubtKind.Unit,
            $"The radius of plane {Wording.Quote(bare.Name)} was taken in mm, though the weights are in {job.WeightUnit}.",
            "Write its unit after it.",
            bare.Place);
    }

    // A radius that is far too small for the rotor's mass was meant in a larger unit, up to metres.
    private Problem? TinyRadius()
    {
        double mass = job.Rotor!.Mass!.Value;
        double least = Math.Cbrt(mass / (SteelDensity * Math.Tau * MostSlenderness));
        var tiny = Array.Find(job.Planes, plane => plane.IsRadiusBare && plane.Radius < least);
        return tiny is null || !job.WeightUnit.ConvertsTo(BalanceJob.Gram) || !PassesOnlyAsRead ? null : Problem.Doubt(
            DoubtKind.Unit,
            $"The radius of plane {Wording.Quote(tiny.Name)} was taken as {Decimals.Text(tiny.Radius!.Value)} mm, "
                + $"which is very small for a rotor of {Decimals.Brief(mass, 3)} kg.",
            "Write its unit after it.",
            tiny.Place);
    }

    private Problem? Speed() => job.Rotor!.DoubtfulSpeed is not { } speed || !PassesOnlyAsRead ? null : Problem.Doubt(
        DoubtKind.Layout,
        $"The speed {Wording.Quote(speed.Text)} was read as a decimal, but its point may separate thousands.",
        "Write it without the point; or, if it is that slow, with more or fewer than three decimals.",
        speed.Place);
}
