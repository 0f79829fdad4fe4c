using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Quantities;

namespace Nonius.Inspection.Form.Checks;

/// <summary>A deviation, whether it keeps its tolerance (null without one), and what that rests on.</summary>
internal sealed record FormVerdict(double Deviation, bool? Passes, IReadOnlyList<Problem> Warnings);

/// <summary>Measured points and their tolerance: what every kind of form and position is judged by.</summary>
internal sealed record FormQuestion(PointSet Set, Amount? GivenTolerance, CancellationToken Cancellation)
{
    // Beyond this gap, in degrees, the fitted circle takes up much of the error, and a lobe can hide.
    private const double WidestGap = 135;

    // A deviation lies between these multiples of its tolerance, unless one of the two is in another unit.
    private const double LeastUsualShare = 0.01, MostUsualShare = 10;

    private static readonly Unit Micrometre = Unit.Named("µm");

    /// <summary>In the unit of <see cref="Set"/>.</summary>
    public PointSet? Datum { get; init; }

    /// <summary>The user's word that the surface itself is less than a whole turn.</summary>
    public bool IsPartial { get; init; }

    /// <summary>In the unit of <see cref="Set"/>.</summary>
    public double? Tolerance => GivenTolerance?.In(Set.Unit);

    /// <summary>Null without a tolerance. A value on the limit passes, whatever rounding did to it.</summary>
    public bool? Passes(double deviation) => Tolerance is { } tolerance ? !(deviation > tolerance * (1 + 1e-9)) : null;

    /// <summary>The verdict, with the files' own warnings before a kind's. Those that are null do not apply.</summary>
    public FormVerdict Judge(double deviation, params IEnumerable<Problem?> cautions)
    {
        Problem?[] all =
            [.. Set.Warnings, .. Datum?.Warnings ?? [], OwnDatumDoubt(), DatumUnitDoubt(), UnitDoubt(deviation), .. cautions];
        return new(deviation, Passes(deviation), [.. all.OfType<Problem>()]);
    }

    /// <summary>More points can only widen a zone, so too few are a doubt under a pass alone.</summary>
    public Problem TooFew(double deviation, string message, string settlement) => Passes(deviation) == true
        ? Problem.Doubt(DoubtKind.TooFew, message, settlement)
        : new Problem(message, hint: settlement);

    /// <summary>Null where points that span this many degrees go far enough round.</summary>
    public Problem? ShortArc(double deviation, double span) => IsPartial || span >= 360 - WidestGap ? null : TooFew(
        deviation,
        $"The points span only {Decimals.Brief(span, 3)}°, and a whole turn may show more.",
        "Measure all round, or add --partial if the surface goes no further.");

    public string Length(double value) => $"{Decimals.Brief(value, 3)} {Set.Unit}";

    // A part of the datum's points is a fair feature: one of two journals, against their common axis.
    private Problem? OwnDatumDoubt() => Datum is null || !Set.Points.ToHashSet().SetEquals(Datum.Points) ? null : Problem.Doubt(
        DoubtKind.Datum,
        "The feature and its datum are the same points, and against itself a feature shows no tilt or offset.",
        "Give each its own points: by file, or with --datum-sheet or --datum-columns.");

    private Problem? DatumUnitDoubt()
    {
        var other = Datum?.Source.Columns[^1].Unit;
        return !Set.IsUnitAssumed || other is null || other.FactorTo(Set.Unit) == 1 ? null : Problem.Doubt(
            DoubtKind.Unit,
            $"'{Set.Path}' names no unit and was read in {Set.Unit}, though its datum is in {other}.",
            "Give its unit with --unit.");
    }

    private Problem? UnitDoubt(double deviation)
    {
        if (GivenTolerance is not { } given || Tolerance is not { } tolerance)
            return null;

        double share = deviation / tolerance;
        Unit[] metric = [Unit.Millimetre, Micrometre];
        if (given.Unit is null)
        {
            var meant = Array.Find(metric, other => IsLikelier(share / other.FactorTo(Set.Unit)));
            return meant is null ? null : Problem.Doubt(
                DoubtKind.Unit,
                $"The tolerance names no unit and was taken in {Set.Unit}, but it looks more like {meant}.",
                $"Write it with its unit, as in --tolerance \"{Decimals.Text(given.Number)} {meant}\".");
        }

        // Whoever writes the tolerance in inches or thousandths may well have measured in inches.
        var inch = Unit.Named("in");
        var rival = given.Unit.IsImperialLength() && Differs(share * inch.FactorTo(Set.Unit)) ? inch
            : Array.Find(metric, other => IsLikelier(share * other.FactorTo(Set.Unit)));
        return !Set.IsUnitAssumed || rival is null ? null : Problem.Doubt(
            DoubtKind.Unit, $"'{Set.Path}' names no unit and was read in {Set.Unit}, but may be in {rival}.", "Give --unit.");

        bool Differs(double other) => Passes(other * tolerance) != Passes(deviation);

        bool IsLikelier(double other) => Differs(other) && IsUsual(other) && !IsUsual(share);

        static bool IsUsual(double ratio) => ratio is >= LeastUsualShare and <= MostUsualShare;
    }
}
