using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Quantities;

namespace Nonius.Inspection.Control;

/// <summary>Brings measured values and their limits into one unit, where either may name none.</summary>
internal static class ProcessUnits
{
    // Values that belong to their limits reach between these shares of the limit furthest from zero.
    private const double LeastReach = 0.1, MostReach = 3;

    private static readonly Unit[] UsualLengths = [Unit.Millimetre, Unit.Named("µm"), Unit.Named("in")];

    /// <summary>The values with their unit, and with a warning or a doubt where it is a guess.</summary>
    public static Subgroups Settle(Subgroups data, Excerpt? given, DrawnLimits? limits)
    {
        if (given is not null)
        {
            var named = UnitParser.Parse(given);
            if (data.Unit is { } own && own.FactorTo(named, given.Place) != 1)
                throw given.Refuse($"The file has its values in {own}.", "Leave out --unit, or correct the heading.");
            data = data with { Unit = named };
        }

        var guess = (data.Unit, limits?.Value.Unit) switch
        {
            (null, { } ofLimits) => OfBareValues(ofLimits, Reach(data, limits!.In(ofLimits))),
            ({ } ofValues, null) when limits is not null => OfBareLimits(ofValues, Reach(data, limits.In(ofValues))),
            _ => null,
        };
        var warnings = guess is null ? data.Warnings : [.. data.Warnings, guess];
        return data with { Unit = data.Unit ?? limits?.Value.Unit, Warnings = warnings };
    }

    private static double Reach(Subgroups data, Limits limits) =>
        data.Values.Max(Math.Abs) / Math.Max(Math.Abs(limits.Min ?? 0), Math.Abs(limits.Max ?? 0));

    private static Problem OfBareValues(Unit unit, double reach)
    {
        string taken = $"The file names no unit, so its values were taken in that of the limits, {unit}.";
        return Likelier(unit, factor => reach * factor) is { } other
            ? Problem.Doubt(DoubtKind.Unit, $"{taken} They look more like {other}.", "Give their unit with --unit.")
            : new Problem(taken);
    }

    private static Problem? OfBareLimits(Unit unit, double reach) => Likelier(unit, factor => reach / factor) is { } other
        ? Problem.Doubt(
            DoubtKind.Unit,
            $"The limits name no unit, so they were taken in that of the values, {unit}. They look more like {other}.",
            "Write their unit after them.")
        : null;

    /// <summary>
    /// Another unit for the bare numbers in which values and limits are of one size, if in this one they are not.
    /// </summary>
    private static Unit? Likelier(Unit unit, Func<double, double> reachAtFactor)
    {
        if (Fits(1) || !unit.ConvertsTo(Unit.Millimetre))
            return null;
        return Array.Find(UsualLengths, other => Fits(other.FactorTo(unit)));

        bool Fits(double factor) => reachAtFactor(factor) is >= LeastReach and <= MostReach;
    }
}
