using System.Text.Json.Nodes;

namespace Nonius.Tests.Faults;

public sealed class SolderFaultTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // The # is where the choice goes that settles it.
    [Theory]
    [InlineData("cleanliness: {rosin: 150}\n#", "class: B", "unproven", "fail")]
    [InlineData("bath: {temperature: 270}\n#", "process: wave", "unproven", "fail")]
    [InlineData("bath: {tin: 55}\n#", "solder: Sn63Pb37", "unproven", "fail")]
    [InlineData("gold: {thickness: 5, area: 10, solder-volume: 1}\n#", "solder: Sn63Pb37", "unproven", "fail")]
    [InlineData("flux: {activity: M#}", ", washed: false", "unproven", "fail")]
    [InlineData("coating: {thickness: 0.1#}", ", type: parylene", "unproven", "fail")]
    [InlineData("class: C\nboard: {length: 100, bow-and-twist: 1#}", ", mounting: surface", "unproven", "fail")]
    [InlineData("board: {mounting: through-hole, bow-and-twist: 2#}", ", length: 100", "unproven", "fail")]
    [InlineData("bath: {impurities: {Cu: 0.5}#}", ", use: tinning", "fail", "pass")]
    [InlineData("flux: {activity: H, washed: true#}", ", used-on: wire", "fail", "pass")]
    public void AChoiceThatIsNotMade_IsADoubt(string file, string choice, string before, string after)
    {
        var json = Audit(file.Replace("#", ""));
        json.OnlyDoubt("unstated");
        Assert.Equal(before, (string?)json["verdict"]);

        json = Audit(file.Replace("#", choice));
        Assert.Empty(json.DoubtCodes());
        Assert.Equal(after, (string?)json["verdict"]);
    }

    [Theory]
    [InlineData("cleanliness: {rosin: 30}", "pass")]
    [InlineData("bath: {temperature: 245 ±2}", "pass")]
    [InlineData("flux: {activity: L}", "pass")]
    [InlineData("joints: {balls: 4, balls-area: 60 cm^2}", "pass")]
    [InlineData("joints: {balls: 40, balls-area: 60 cm^2}", "unproven")]
    [InlineData("joints: {balls: 4, balls-area: 100}", "unproven")]
    public void ADoubt_NeedsAReadingThatCouldFail(string file, string verdict) =>
        Assert.Equal(verdict, (string?)Audit(file)["verdict"]);

    private JsonNode Audit(string file) =>
        Ran.Nonius("solder", scratch.Write("s.yaml", $"room: {{light: 1200}}\n{file}"), "--json").Json;
}
