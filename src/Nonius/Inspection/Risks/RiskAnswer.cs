using Nonius.Diagnostics;
using Nonius.Quantities;

namespace Nonius.Inspection.Risks;

/// <summary>An inspection in <paramref name="Unit"/>, with the target for false accepts and the reading, if any.</summary>
internal sealed record RiskAnswer(
    Acceptance Acceptance, Unit Unit, double? Target, double? Reading, IReadOnlyList<Problem> Warnings)
{
    /// <summary>Null without a reading.</summary>
    public bool? IsAccepted => Reading is { } reading ? Acceptance.Accept.Hold(reading, reading) : null;
}
