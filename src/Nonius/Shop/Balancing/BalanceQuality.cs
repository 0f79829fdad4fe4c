using System.Numerics;
using Nonius.Diagnostics;
using Nonius.Numerics;

namespace Nonius.Shop.Balancing;

/// <summary>The unbalance in a plane or at a bearing, and its share of what is permitted, in g·mm.</summary>
internal sealed record QualityShare(string Name, double Unbalance, double Permitted)
{
    public bool Passes => Unbalance <= Permitted * (1 + 1e-12);
}

/// <summary>The verdict on a rigid rotor by ISO 21940-11: U = G·mass/ω, in g·mm.</summary>
internal sealed record BalanceQuality(double Grade, double Permitted, QualityShare[] Shares)
{
    /// <summary>The bounds on what one of two planes or bearings may take, with the centre of mass between them.</summary>
    public const double LeastShare = 0.3, MostShare = 0.7;

    public string Name => $"G {Decimals.Brief(Grade, 4)}";

    public bool Passes => Array.TrueForAll(Shares, share => share.Passes);

    /// <summary>The finest grade, in mm/s, that the rotor would meet.</summary>
    public double Reached => Grade * Shares.Max(share => share.Unbalance / share.Permitted);

    public static BalanceQuality? Of(BalanceJob job, Complex[] weights)
    {
        if (job.Rotor is not { Grade: { } grade, Mass: { } mass, Speed: { } speed } rotor)
            return null;

        double permitted = 1000 * grade * mass / speed;
        var planes = job.Planes;
        Complex[] unbalances = [.. planes.Select((plane, i) => weights[i] * (job.Lever(plane) ?? throw new InputException(
            $"The verdict needs the unbalance in plane {Wording.Quote(plane.Name)}.",
            plane.Place,
            "Give the plane its radius under 'planes', and the trial weights a unit such as g.")))];
        if (rotor.Bearings is [var first, var second])
        {
            var far = planes.Select((plane, i) => unbalances[i] * (Position(plane) - first) / (second - first))
                .Aggregate(Complex.Add);
            return Shared(("bearing 1", unbalances.Aggregate(Complex.Add) - far, first), ("bearing 2", far, second));
        }

        if (planes is not [var left, var right] || rotor.Centre is not { } centre)
        {
            return new(
                grade,
                permitted,
                [.. planes.Select((one, i) => new QualityShare(one.Name, unbalances[i].Magnitude, permitted / planes.Length))]);
        }

        return (centre - Position(left)) * (centre - Position(right)) <= 0
            ? Shared((left.Name, unbalances[0], Position(left)), (right.Name, unbalances[1], Position(right)))
            : throw new InputException(
                "The centre of mass is outside the planes, so the verdict must be given at the bearings.",
                rotor.Place,
                "Add their positions, like bearings: [0 mm, 400 mm].");

        // Each takes its share of the rotor's weight, held within 0.3 .. 0.7, or 0.3 .. 1.3 for an overhung rotor.
        BalanceQuality Shared((string Name, Complex Unbalance, double At) a, (string Name, Complex Unbalance, double At) b)
        {
            double along = (rotor.Centre - a.At) / (b.At - a.At) ?? 0.5, most = along is >= 0 and <= 1 ? MostShare : 1.3;
            return new(grade, permitted,
            [
                new(a.Name, a.Unbalance.Magnitude, permitted * Math.Clamp(Math.Abs(1 - along), LeastShare, most)),
                new(b.Name, b.Unbalance.Magnitude, permitted * Math.Clamp(Math.Abs(along), LeastShare, most)),
            ]);
        }
    }

    private static double Position(RotorPlane plane) => plane.Position ?? throw new InputException(
        $"Plane {Wording.Quote(plane.Name)} has no position along the axis.",
        plane.Place,
        "Under 'planes', add position: 50 mm.");
}
