using Nonius.Inspection.Risks;
using Nonius.Notation;

namespace Nonius.Inspection.Planning;

/// <summary>How to inspect one size: with what, in what room, and at what risk. Lengths are in mm.</summary>
internal sealed class SizePlan
{
    public SizePlan(DrawnSize drawn, IReadOnlyList<Instrument> instruments, Room room, double target)
    {
        var size = drawn.Size;
        double length = Math.Abs(size.Nominal);
        (Drawn, Permissible) = (drawn, PermissibleError.Of(length, size.Tolerance));
        var serving = Serving(instruments, Feature).OrderByDescending(each => each.Error).ToLookup(each => each.IsWhole);
        (Instruments, BareInstruments) = ([.. serving[true]], [.. serving[false]]);
        Room = room with { Part = drawn.Material?.Expansion ?? room.Part };
        (ThermalError, LargestOffset) = (Room.ErrorOver(length), Room.LargestOffset(length, Permissible.Limit));
        Acceptance = With(Chosen?.Error ?? Permissible.Limit);
        Worst = Acceptance.Worst();
        Guarded = Acceptance.Risk.FalseAccept > target ? Acceptance.GuardedFor(target) : null;
    }

    public DrawnSize Drawn { get; }

    public Feature Feature => Drawn.Feature ?? Feature.Outside;

    public PermissibleError Permissible { get; }

    /// <summary>Those whose whole measurement is good enough, the coarsest first.</summary>
    public IReadOnlyList<Instrument> Instruments { get; }

    /// <summary>Those that may serve, but of which only the bare instrument's error is known.</summary>
    public IReadOnlyList<Instrument> BareInstruments { get; }

    public Instrument? Chosen => Instruments is [var first, ..] ? first : null;

    public bool IsServed => Instruments.Count + BareInstruments.Count > 0;

    /// <summary>With this size's own material.</summary>
    public Room Room { get; }

    public double ThermalError { get; }

    public double? LargestOffset { get; }

    public bool IsRoomTooRough => ThermalError > Room.Share * Permissible.Limit;

    /// <summary>At the drawing's limits, with the chosen instrument or else with the permissible error.</summary>
    public Acceptance Acceptance { get; }

    public WorstRisk Worst { get; }

    /// <summary>With the production limits; null where the drawing's meet the target.</summary>
    public Acceptance? Guarded { get; }

    /// <summary>The instruments that would be good enough, were the size a feature of that kind.</summary>
    public IEnumerable<Instrument> Serving(IEnumerable<Instrument> instruments, Feature feature) =>
        Instrument.Reaching(instruments, feature, Math.Abs(Drawn.Size.Nominal), Drawn.Size.Tolerance)
            .Where(each => each.Error <= Permissible.Limit);

    public bool IsFinerThanNeeded(Instrument instrument) => 2 * instrument.Error < Permissible.Limit;

    /// <summary>A limit of error is two standard deviations.</summary>
    public Acceptance With(double limitOfError) =>
        new(new Limits(Drawn.Size.Min, Drawn.Size.Max), Drawn.Process, new MeasuringError(limitOfError / 2));
}
