using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;

namespace Nonius.Inspection.Logs;

/// <summary>A bit's size, and the diameters beyond which its hole is tight or washed out, in metres.</summary>
internal sealed record BitGauge(double Size, double Tight, double Washout);

/// <summary>A logged hole, judged against its bit and a casing. Lengths are in metres.</summary>
/// <param name="log">The hole.</param>
/// <param name="casing">Its outside diameter; null where none is judged.</param>
/// <param name="bit">Null where its size is not known.</param>
/// <param name="longestGap">The longest stretch with no reading that the user takes as clear; null for the usual.</param>
internal sealed class HoleSurvey(CaliperLog log, double? casing, BitGauge? bit, double? longestGap = null)
{
    // Beyond these, a wrong unit is likelier than such a hole.
    private const double LeastDiameter = 0.02, MostDiameter = 2, LeastOfBit = 0.6, MostOfBit = 1.8;

    // A step of depth this many times the usual one is a stretch whose rows are missing.
    private const double LongStep = 10;

    // A tool drops a few readings in most logs. Up to this many metres, and this share of the log, that is only stated.
    private const double UsualGap = 2, UsualGapShare = 0.02;

    private readonly HoleProfile hole = log.Hole;

    public CaliperLog Log => log;

    public double? Casing => casing;

    public BitGauge? Bit => bit;

    public IReadOnlyList<HoleZone>? Washouts { get; } = bit is null ? null : log.Hole.WiderThan(bit.Washout);

    public IReadOnlyList<HoleZone>? TightSpots { get; } = bit is null ? null : log.Hole.NarrowerThan(bit.Tight);

    /// <summary>Where the hole is narrower than the casing.</summary>
    public IReadOnlyList<HoleZone> Blocked { get; } = log.Hole.NarrowerThan(casing ?? 0);

    public double? AnnulusVolume { get; } = casing is { } size ? log.Hole.AnnulusVolume(size) : null;

    /// <summary>That of a round hole of the same volume.</summary>
    public double MeanDiameter => Math.Sqrt(4 / Math.PI * hole.Volume / hole.Length);

    public double? GaugeVolume => Math.PI / 4 * bit?.Size * bit?.Size * hole.Length;

    /// <summary>Null with no casing.</summary>
    public bool? Passes => casing is null ? null : Blocked.Count == 0;

    public IReadOnlyList<Problem> Warnings => field ??= [.. log.Warnings, .. OwnWarnings()];

    private static string Written(double metres, Unit unit) =>
        $"{Decimals.Text(Decimals.Round(metres * CaliperLog.Metre.FactorTo(unit), 3))} {unit}";

    private string Depth(double metres) => Written(metres, log.DepthUnit);

    private IEnumerable<Problem> OwnWarnings()
    {
        if (hole.Skipped > 0)
            yield return new($"{Depth(hole.Skipped)} of the log was skipped for nulls, and adds nothing to the volumes.");
        if (MeanDiameter is < LeastDiameter or > MostDiameter || MeanDiameter / bit?.Size is < LeastOfBit or > MostOfBit)
        {
            string message = $"A mean diameter of {Written(MeanDiameter, log.Unit)} is unlikely.";
            yield return log.IsUnitGiven
                ? new(message, hint: "Check the bit size, and that only four curves are radii.")
                : Problem.Doubt(DoubtKind.Unit, message, "Check that the curves are diameters, and give their unit with --unit.");
        }

        if (Blocked.Count > 0)
        {
            yield return new($"The hole is narrower than the casing, first at {Depth(Blocked[0].Top)}, and down to "
                + $"{Written(Blocked.Min(zone => zone.Diameter), log.Unit)}. "
                + "A section smaller than the casing's adds no cement.");
        }

        if (Passes == true && GapDoubt() is { } doubt)
            yield return doubt;
        if (Passes == true && RadiiDoubt() is { } ofRadii)
            yield return ofRadii;
    }

    private Problem? RadiiDoubt()
    {
        bool fitsBit = MeanDiameter / bit?.Size is >= LeastOfBit and <= MostOfBit;
        if (log.AssumedRadii is not { } radii || fitsBit || radii.Least >= casing)
            return null;

        return Problem.Doubt(
            DoubtKind.Layout,
            "The four curves were read as the radii of arms. If they are diameters, the casing does not pass.",
            $"In place of --curve, give --columns radius={string.Join(',', radii.Curves.Select(curve => curve.Index + 1))}; "
                + "or name two diameters at right angles.");
    }

    private Problem? GapDoubt()
    {
        double accepted = longestGap ?? Math.Min(UsualGap, UsualGapShare * (hole.Depths[^1] - hole.Depths[0]));
        var gaps = Gaps().Where(gap => gap.Bottom - gap.Top > accepted + 1e-9).ToList();
        if (gaps.Count == 0)
            return null;

        var (top, bottom) = gaps.MaxBy(gap => gap.Bottom - gap.Top);
        string others = gaps.Count == 1 ? "" : $", nor in {Wording.Count(gaps.Count - 1, "other gap")}";

        // Rounded up, so that the length can be typed as it stands.
        double perMetre = CaliperLog.Metre.FactorTo(log.DepthUnit);
        double length = Math.Ceiling(Decimals.Round(1000 * (bottom - top) * perMetre, 6)) / 1000;
        return Problem.Doubt(
            DoubtKind.UnreadRow,
            $"The log has no reading between {Depth(top)} and {Depth(bottom)}{others}: the casing may not pass there.",
            $"Log that again, or accept gaps this long with --max-gap \"{Decimals.Text(length)} {log.DepthUnit}\".");
    }

    // Between two readings, or between a reading and an end of the log as its header gives it.
    private IEnumerable<(double Top, double Bottom)> Gaps()
    {
        double[] depths = hole.Depths;
        double[] steps = [.. depths.Zip(depths.Skip(1), (above, below) => below - above).Where(step => step > 0).Order()];
        double usual = steps[(steps.Length - 1) / 2];
        double top = log.StatedEnds.Append(depths[0]).Min(), end = log.StatedEnds.Append(depths[^1]).Max();
        bool isOpen = top < depths[0];
        for (int i = 0; i < depths.Length; i++)
        {
            if (double.IsNaN(hole.First[i] + hole.Second[i]))
            {
                isOpen = true;
                continue;
            }

            if (isOpen || depths[i] - top > LongStep * usual)
                yield return (top, depths[i]);
            (top, isOpen) = (depths[i], false);
        }

        if (end > top)
            yield return (top, end);
    }
}
