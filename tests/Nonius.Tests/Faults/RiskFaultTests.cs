using System.Text.Json.Nodes;

namespace Nonius.Tests.Faults;

public class RiskFaultTests
{
    // The # is where the words go that settle it.
    [Theory]
    [InlineData("--limits|40 H7|--gauge-sd|2 um|--max-false-accept|0.1%#", "|--sd|6 um", "unstated")]
    [InlineData("--limits|40 H7|--sd|6 um|--gauge-sd|2#", " um", "unit")]
    [InlineData("--limits|0 .. 25 um|--mean|12000#|--sd|6|--gauge-sd|2", " nm", "unit")]
    [InlineData("--limits|-8 .. 8#|--sd|4 um|--gauge-sd|2 um", " um", "unit")]
    [InlineData("--limits|0.995 .. 1.005#|--sd|2 thou|--gauge-sd|0.2 thou", " in", "unit")]
    [InlineData("--limits|9.9 .. 10.1|--gauge-sd|0.01|--reading|10.095#", "|--guard-band|0", "uncertainty")]
    public void AGuess_IsADoubt_UntilItIsSettled(string flags, string settlement, string code)
    {
        Risk(flags.Replace("#", "")).OnlyDoubt(code);
        Assert.Empty(Risk(flags.Replace("#", settlement)).DoubtCodes());
    }

    // A gauge that reads 0.05 low shows 10.09 for a part of 10.14.
    [Theory]
    [InlineData("--reading|10.05", "pass")]
    [InlineData("--reading|10.09|--bias|-0.05", "unproven")]
    [InlineData("--reading|10.11", "fail")]
    public void AReading_PassesOnlyWhereItsPartIsLikelyInside(string flags, string verdict) =>
        Assert.Equal(verdict, (string?)Risk($"--limits|9.9 .. 10.1|--gauge-sd|10 um|{flags}")["verdict"]);

    [Theory]
    [InlineData("--reading|40.03|--accept|40 .. 40.25", "unproven")]
    [InlineData("--reading|39.99|--accept|<= 40.025", "unproven")]
    [InlineData("--reading|40.03|--accept|40 .. 40.025", "fail")]
    [InlineData("--reading|40.012|--accept|40 .. 40.25", "pass")]
    [InlineData("--reading|40.029|--accept|40.005 .. 40.03|--bias|5 um", "pass")]
    [InlineData("--reading|40.03|--guard-band|-6 um", "pass")]
    public void AReadingOutsideTheLimits_PassesOnlyOnPurpose(string flags, string verdict) =>
        Assert.Equal(verdict, (string?)Risk($"--limits|40 H7|--sd|6 um|--gauge-sd|2 um|{flags}")["verdict"]);

    private static JsonNode Risk(string flags) => Ran.Nonius(["risk", "--json", .. flags.Split('|')]).Json;
}
