using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Quantities;

namespace Nonius.Inspection.Risks;

/// <summary>An inspection as typed. Values with no unit take that of the limits.</summary>
internal sealed record RiskQuestion(Excerpt Limits, Excerpt GaugeSd)
{
    public Excerpt? Mean { get; init; }

    public Excerpt? Sd { get; init; }

    public Excerpt? Distribution { get; init; }

    public Excerpt? GaugeDistribution { get; init; }

    public Excerpt? Bias { get; init; }

    public Excerpt? Accept { get; init; }

    public Excerpt? GuardBand { get; init; }

    public Excerpt? MaxFalseAccept { get; init; }

    public Excerpt? Reading { get; init; }

    /// <summary>A share of all parts: 0.001, 0.1 % or 1000 ppm.</summary>
    public static double ReadShare(Excerpt text) => ValueParser.ParseAmount(text).In(Unit.One) is > 0 and < 1 and var share
        ? share
        : throw text.Refuse("A share of the parts is above 0 and below 1.", "Write it like 0.001, 0.1% or \"1000 ppm\".");

    public static double ReadSpread(Excerpt text, Unit unit) =>
        ValueParser.ParseAmount(text).In(unit) is > 1e-100 and < 1e100 and var sd
        ? sd
        : throw text.Refuse("A standard deviation must be above 0, and between 1e-100 and 1e100.");

    public RiskAnswer Answer()
    {
        if (((Excerpt?[])[Accept, GuardBand, MaxFalseAccept]).OfType<Excerpt>().ToList() is [_, var second, ..])
        {
            throw second.Refuse(
                "The acceptance limits are set twice.", "Give one of --accept, --guard-band and --max-false-accept.");
        }

        var drawn = DrawnLimits.Parse(Limits);
        var unit = drawn.Value.Unit ?? UnitOfTheRest();
        var limits = drawn.In(unit);
        if (limits.Low == limits.High)
            throw Limits.Refuse("These limits have no width.", "Write them like 9.9 .. 10.1, 40 H7 or <= 0.02.");

        var problems = new ProblemList();
        var process = problems.Try(() => ReadProcess(limits, unit));
        var error = problems.Try(() => new MeasuringError(
            ReadSpread(GaugeSd, unit), Number(Bias, unit) ?? 0, Word(GaugeDistribution, "normal", "uniform") == "uniform"));
        var accept = Accept is null ? null : problems.Try(() => DrawnLimits.Parse(Accept).In(unit));
        double? target = MaxFalseAccept is null ? null : problems.Try(() => ReadShare(MaxFalseAccept));
        double? band = problems.Try(() => Number(GuardBand, unit)), reading = problems.Try(() => Number(Reading, unit));
        problems.ThrowIfAny();
        if (accept is not null && accept.Low == accept.High)
        {
            throw Accept!.Refuse(
                "These limits have no width, so no part would pass.", "Write them like 9.92 .. 10.08 or <= 0.018.");
        }

        if (2 * band >= Decimals.Sum(limits.Max ?? double.MaxValue / 4, -limits.Min ?? double.MaxValue / 4))
            throw GuardBand!.Refuse("This guard band leaves no reading to accept.", "Keep it under half the tolerance.");

        var plain = new Acceptance(limits, process!, error!, accept);
        var chosen = target is { } share ? plain.GuardedFor(share) : band is { } width ? plain.GuardedBy(width) : plain;
        var answer = new RiskAnswer(chosen, unit, target, reading, []);
        return answer with { Warnings = [.. new RiskCautions(this, answer).All()] };
    }

    private static double? Number(Excerpt? text, Unit unit) => text is null ? null
        : ValueParser.ParseAmount(text).In(unit) is > -1e100 and < 1e100 and var number ? number
        : throw text.Refuse("This number is too large.");

    private static string Word(Excerpt? text, params string[] known) => text is null ? known[0]
        : Array.Find(known, word => word.Equals(text.Text.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw text.Refuse(
                $"{Wording.Quote(text.Text)} is not a distribution known here.", $"Use {Wording.List(known, "or")}.");

    // Bare sizes beside a gauge's "2 um" are in mm, as on a drawing.
    private Unit UnitOfTheRest() => UnitIn(Mean, Reading) ?? (Accept is null ? null : DrawnLimits.Parse(Accept).Value.Unit)
        ?? UnitIn(Sd, GaugeSd, Bias, GuardBand) switch
        {
            null => Unit.One,
            { Symbol: "in" } inch => inch,
            var unit => unit.Dimension == Dimension.OfLength ? Unit.Millimetre : unit,
        };

    private static Unit? UnitIn(params Excerpt?[] texts) =>
        texts.OfType<Excerpt>().Select(text => ValueParser.ParseAmount(text).Unit).FirstOrDefault(unit => unit is not null);

    private ProcessSpread ReadProcess(Limits limits, Unit unit)
    {
        string shape = Word(Distribution, "normal", "uniform", "rayleigh", "gamma");
        double? mean = Number(Mean, unit), sd = Sd is null ? null : ReadSpread(Sd, unit);
        if (shape == "rayleigh" && (mean ?? sd) is not null)
        {
            double start = mean - (ProcessSpread.RayleighMean * sd) ?? limits.Min ?? 0;
            return (sd ?? ((mean - start) / ProcessSpread.RayleighMean)) is > 0 and var spread
                ? ProcessSpread.Rayleigh(start, spread)
                : throw Mean!.Refuse($"A Rayleigh process starts at {Decimals.Text(start)}, so its mean is above that.");
        }

        if (mean is null || sd is null)
        {
            if (shape is "gamma" or "rayleigh" || limits is not ({ } min, { } max))
                throw new InputException("The process is not described.", hint: "Give its --mean and --sd.");
            mean ??= Decimals.Sum(min / 2, max / 2);
            sd ??= Decimals.Sum(max, -min) / (shape == "uniform" ? Math.Sqrt(12) : 6);
        }

        return shape switch
        {
            "normal" => ProcessSpread.Normal(mean.Value, sd.Value),
            "uniform" => ProcessSpread.Uniform(mean.Value, sd.Value),
            _ => mean > 0 ? ProcessSpread.Gamma(mean.Value, sd.Value) : throw Mean!.Refuse("A gamma process has a mean above 0."),
        };
    }
}
