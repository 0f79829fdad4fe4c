using Nonius.Diagnostics;
using Nonius.Stacks;

namespace Nonius.Inspection.Planning;

/// <summary>How to inspect some sizes in one room, with what was assumed on the way.</summary>
/// <param name="Sizes">The plan of each.</param>
/// <param name="Room">With the material of the sizes that name none.</param>
/// <param name="Target">The share of all parts that may be wrongly accepted.</param>
/// <param name="Warnings">With the doubts among them.</param>
internal sealed record InspectionPlan(IReadOnlyList<SizePlan> Sizes, Room Room, double Target, IReadOnlyList<Problem> Warnings)
{
    private const string InsideWords = "bore hole slot groove pocket cavity inner inside internal id bohrung отвір отверстие паз";

    private const string RecalledErrors =
        "The permissible errors of GOST 8.051 are recalled and unverified. Check them against the standard.";

    private const string RecalledInstruments =
        "Instruments' errors marked recalled or partly sourced are unverified. Give your own with --instruments.";

    /// <summary>The names of the sizes for which no instrument is good enough.</summary>
    public IReadOnlyList<string> Unserved => [.. Sizes.Where(plan => !plan.IsServed).Select(plan => plan.Drawn.Name)];

    public static InspectionPlan Of(
        List<DrawnSize> sizes,
        IReadOnlyList<Instrument> instruments,
        Room room,
        double target,
        IEnumerable<Problem> warnings,
        CancellationToken cancellation)
    {
        var plans = sizes.ConvertAll(size =>
        {
            cancellation.ThrowIfCancellationRequested();
            return new SizePlan(size, instruments, room, target);
        });
        return new(plans, room, target, [.. warnings.Concat(Doubts(plans, instruments)).Concat(Caveats(plans))]);
    }

    private static IEnumerable<Problem> Doubts(List<SizePlan> plans, IReadOnlyList<Instrument> instruments)
    {
        if (Names(plans, MayBeOutOfReach) is { } inside)
        {
            yield return Problem.Doubt(
                DoubtKind.Datum,
                $"Named like inside sizes, for which no instrument would be good enough, but taken as outside: {inside}.",
                "Say which with --feature NAME=inside or NAME=outside.");
        }

        if (Names(plans, plan => plan.IsServed && plan.ThermalError > plan.Permissible.Limit) is { } warm)
        {
            yield return Problem.Doubt(
                DoubtKind.OutOfRange,
                $"Temperature alone exceeds the permissible error of {warm}, whatever the instrument.",
                "Measure in a better room (--room-offset, --room-swing), or with a gauge that expands alike (--gauge-material).");
        }

        bool MayBeOutOfReach(SizePlan plan) => plan.Drawn.Feature is null && plan.IsServed
            && Vocabulary.Mentions(plan.Drawn.Name, InsideWords) && !plan.Serving(instruments, Feature.Inside).Any();
    }

    private static IEnumerable<Problem> Caveats(List<SizePlan> plans)
    {
        if (Names(plans, plan => plan.Drawn.Feature is null) is { } outside)
            yield return new($"Taken as outside sizes: {outside}. Say otherwise with --feature.");
        if (plans.Exists(plan => plan.Permissible.IsTabulated))
            yield return new(RecalledErrors);
        if (Names(plans, plan => !plan.Permissible.IsTabulated) is { } beyond)
        {
            yield return new(
                $"GOST 8.051's table does not cover {beyond}: "
                    + "the permissible error is a share of the tolerance, by a recalled rule.");
        }

        if (plans.Exists(plan => plan.Instruments.Concat(plan.BareInstruments).Any(instrument => instrument.IsRecalled)))
            yield return new(RecalledInstruments);
        if (Names(plans, plan => plan.Chosen is null) is { } unproven)
        {
            yield return new(
                $"No whole measurement in the list is good enough for {unproven}: "
                    + "the risks are those of the permissible error itself.");
        }

        if (Names(plans, plan => plan.IsRoomTooRough) is { } rough)
            yield return new($"Temperature takes over a third of the permissible error of {rough}. The risks do not include it.");
    }

    private static string? Names(List<SizePlan> plans, Func<SizePlan, bool> applies) =>
        plans.Any(applies) ? Wording.List(plans.Where(applies).Select(plan => plan.Drawn.Name)) : null;
}
