using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;

namespace Nonius.Inspection.Risks;

/// <summary>What the answer to a question of risk rests on.</summary>
internal sealed class RiskCautions(RiskQuestion question, RiskAnswer answer)
{
    /// <summary>What a doubt on the reading alone is about.</summary>
    public const string OfReading = "reading";

    // ISO 14253-1 takes conformity as shown at a chance of 95 %.
    private const double MostChanceOutside = 0.05;

    // No gauge is this much finer than what it measures; a tolerance in µm that is read as mm is.
    private const double MostToleranceInGaugeSds = 1000;

    private readonly Acceptance acceptance = answer.Acceptance;

    public IEnumerable<Problem> All() => ((Problem?[])[Spread(), Mean(), Gauge(), BareLimits(), Reading()]).OfType<Problem>();

    private static bool IsBare(Excerpt? text) => text is not null && ValueParser.ParseAmount(text).Unit is null;

    private Problem? Spread()
    {
        if (question.Sd is not null || acceptance.Process.Name == "rayleigh")
            return null;

        const string Message = "No --sd is given, so the process is taken to just fill the tolerance.";
        return answer.Target is null
            ? new Problem(Message, hint: "See the worst case too.")
            : Problem.Doubt(DoubtKind.Unstated, $"{Message} The guard band depends on that.", "Give --sd.");
    }

    private Problem? Mean()
    {
        double mean = acceptance.Process.Mean;
        return acceptance.Limits.Hold(mean, mean) ? null : OfUnit(
            question.Mean,
            "The process's mean is outside the limits.",
            "Check that it is a size, not a deviation, and its unit.");
    }

    private Problem? Gauge() => acceptance.Risk.FalseReject <= acceptance.Risk.TrueAccept ? null : OfUnit(
        question.GaugeSd, "Most good parts are rejected.", "Check the units; if they are right, this needs a finer gauge.");

    private Problem OfUnit(Excerpt? number, string message, string hint) => IsBare(number) && !answer.Unit.IsOne
        ? Problem.Doubt(
            DoubtKind.Unit,
            $"{message} {number!.Place} names no unit, and was taken in {answer.Unit}.",
            "Write its unit after it.")
        : new Problem(message, hint: hint);

    private Problem? BareLimits()
    {
        if (DrawnLimits.Parse(question.Limits).Value.Unit is not null || answer.Unit.IsOne)
            return null;

        string message = $"The limits name no unit, and are taken to be in {answer.Unit}, as is every other bare number.";
        var limits = acceptance.Limits;
        double tolerance = limits.Max - limits.Min ?? Math.Abs(limits.Max ?? limits.Low);
        var ofGauge = ValueParser.ParseAmount(question.GaugeSd).Unit ?? answer.Unit;
        bool isTooWide = ofGauge != answer.Unit && tolerance > MostToleranceInGaugeSds * acceptance.Error.Sd;
        bool mixesSystems = ofGauge.IsImperialLength() != answer.Unit.IsImperialLength();
        return isTooWide || mixesSystems ? Problem.Doubt(DoubtKind.Unit, message, "Write their unit after them.") : new(message);
    }

    private Problem? Reading()
    {
        if (answer is not { IsAccepted: true, Reading: { } reading })
            return null;

        double? knowingProcess = question.Sd is null ? null : acceptance.OutsideAt(reading);
        double chance = knowingProcess ?? acceptance.OutsideByGaugeAt(reading);
        if (chance <= MostChanceOutside)
            return null;

        string risk = $"The chance that this part is outside the limits is {Decimals.Brief(100 * chance, 2)} %.";
        if ((question.Accept ?? question.GuardBand ?? question.MaxFalseAccept) is null)
        {
            return Problem.Doubt(
                DoubtKind.Uncertainty,
                risk,
                "Set a rule with --guard-band or --max-false-accept; --guard-band 0 takes the risk.").About(OfReading);
        }

        // A rule has weighed the risk near a limit already. One that reaches beyond it may be a slip of the pen.
        double size = Decimals.Sum(reading, -acceptance.Error.Bias);
        if (acceptance.Limits.Hold(size, size))
            return null;

        return question.Accept is null ? new Problem(risk) : Problem.Doubt(
            DoubtKind.Limit,
            $"--accept lets through a part that measures outside the limits. {risk}",
            "Correct --accept; to accept beyond the limits on purpose, give a negative --guard-band instead.").About(OfReading);
    }
}
