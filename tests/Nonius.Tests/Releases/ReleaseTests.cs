using System.Text.Json.Nodes;

namespace Nonius.Tests.Releases;

/// <summary>Each release's files still open, and give the same answers. <c>FREEZE_RELEASE=0.1.0</c> records one.</summary>
public class ReleaseTests
{
    private const string Answer = """
        {"size": 2.5, "unit": "mm", "reason": "Too wide.", "tail": {"ppm": 3}, "cp": null, "at": [1, 2], "warnings": ["Careful."]}
        """;

    private static readonly string? ToFreeze =
        Environment.GetEnvironmentVariable("FREEZE_RELEASE") is { Length: > 0 } version ? version : null;

    public static TheoryData<string> Versions => [.. Release.Frozen.Append(ToFreeze).OfType<string>().Distinct()];

    [Theory]
    [MemberData(nameof(Versions))]
    public void Release_KeepsItsPromises(string version)
    {
        Assert.Matches(@"^\d+\.\d+\.\d+$", version);
        var release = new Release(version);
        if (version == ToFreeze)
            release.Freeze();

        var breaks = release.Breaks();
        Assert.True(
            breaks.Count == 0,
            $"{string.Join('\n', breaks)}\nOnly if {version} is not out yet, run the tests with FREEZE_RELEASE={version}.");
    }

    [Theory]
    [InlineData("2.5", "2.500000001, \"more\": 1", false)]
    [InlineData("Too wide", "Far too wide", false)]
    [InlineData("\"ppm\": 3", "\"ppm\": 4", false)]
    [InlineData("null", "1.33", false)]
    [InlineData("[\"Careful.\"]", "[]", false)]
    [InlineData("2.5", "2.50000001", true)]
    [InlineData("2.5", "\"2.5\"", true)]
    [InlineData("mm", "in", true)]
    [InlineData("\"ppm\": 3", "\"ppm\": null", true)]
    [InlineData("ppm", "rate", true)]
    [InlineData("cp", "Cp", true)]
    [InlineData("[1, 2]", "[1]", true)]
    public void Change_IsABreak_OnlyWhereAScriptWouldSuffer(string before, string after, bool isBreak)
    {
        var frozen = FrozenJson.Of(JsonNode.Parse(Answer), 1e-9);
        var now = JsonNode.Parse(Answer.Replace(before, after, StringComparison.Ordinal));
        Assert.Equal(isBreak, FrozenJson.Breaks(frozen, now, 1e-9).Any());
    }
}
