using Vector = MathNet.Numerics.LinearAlgebra.Vector<System.Numerics.Complex>;

namespace Nonius.Shop.Balancing;

/// <summary>
/// What each tolerance does to the corrections, by solving again on either side of it. That is slow for many planes, and is
/// for readings with no phase, to which <see cref="Slopes"/> does not apply.
/// </summary>
internal static class FiniteDifferences
{
    private const double Step = 1e-4;

    public static IEnumerable<Vector> Effects(BalanceJob job) =>
        Variants(job, Step).Zip(Variants(job, -Step), (up, down) => (Solve(up) - Solve(down)) / (2 * Step));

    private static Vector Solve(BalanceJob job) => Influence.Cancel(Influence.Of(job), Influence.Readings(job, job.Initial));

    private static IEnumerable<BalanceJob> Variants(BalanceJob job, double step) =>
        Each(job.Initial, reading => Variants(reading, step)).Select(initial => job with { Initial = initial })
            .Concat(Each(job.Trials, trial => Variants(trial, step)).Select(trials => job with { Trials = trials }));

    private static IEnumerable<Trial> Variants(Trial trial, double step) =>
        Variants(trial.Weight, step).Select(weight => trial with { Weight = weight })
            .Concat(Each(trial.Readings, one => Variants(one, step)).Select(readings => trial with { Readings = readings }));

    private static IEnumerable<Phasor> Variants(Phasor phasor, double step)
    {
        if (phasor.SizeTolerance > 0)
            yield return phasor with { Size = phasor.Size + (step * phasor.SizeTolerance) };
        if (phasor.AngleTolerance > 0)
            yield return phasor with { Angle = phasor.Angle + (step * phasor.AngleTolerance) };
    }

    private static IEnumerable<T[]> Each<T>(T[] items, Func<T, IEnumerable<T>> vary) =>
        items.SelectMany((item, i) => vary(item).Select(varied => (T[])[.. items[..i], varied, .. items[(i + 1)..]]));
}
