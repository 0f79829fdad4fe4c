namespace Nonius.Tests.Releases;

/// <summary>A frozen answer that was wrong, and so binds no later release.</summary>
/// <param name="Version">The release that gave it.</param>
/// <param name="Command">As in its manifest.</param>
/// <param name="Change">As <see cref="FrozenJson.Breaks"/> words it.</param>
/// <param name="Reason">Why the old answer was wrong.</param>
internal sealed record Correction(string Version, string Command, string Change, string Reason)
{
    public static IReadOnlyList<Correction> All { get; } =
    [
        new(
            "0.1.0",
            "caliper ./examples/inspection/well.las --curve C13 C24 --casing \"7 in\"",
            ".verdict was \"pass\", and is \"unproven\"",
            "2 m of that log have no reading, so it cannot show that the casing passes."),
    ];

    /// <summary>As <see cref="Release.Breaks"/> lists it.</summary>
    public string Break => $"{Command}: {Change}";
}
