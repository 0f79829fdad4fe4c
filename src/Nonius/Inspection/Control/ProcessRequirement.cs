using Nonius.Notation;

namespace Nonius.Inspection.Control;

/// <summary>What a process is held to.</summary>
/// <param name="Limits">In the unit of the values.</param>
/// <param name="LeastCpk">Null where none is asked for.</param>
internal sealed record ProcessRequirement(Limits Limits, double? LeastCpk);
