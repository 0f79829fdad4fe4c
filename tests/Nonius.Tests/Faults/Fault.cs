using System.Text.Json.Nodes;

namespace Nonius.Tests.Faults;

/// <summary>Files on which a release once gave a wrong answer, and the reading of doubts.</summary>
internal static class Fault
{
    public static string Input(string name) =>
        Path.Combine(Scratch.Repository, "tests", "Nonius.Tests", "Faults", "Inputs", name);

    public static string[] DoubtCodes(this JsonNode answer) =>
        [.. answer["doubts"]!.AsArray().Select(doubt => (string)doubt!["code"]!)];

    /// <summary>The message of an answer's only doubt, which must be of that kind.</summary>
    public static string OnlyDoubt(this JsonNode answer, string code)
    {
        var doubt = Assert.Single(answer["doubts"]!.AsArray())!;
        Assert.Equal(code, (string?)doubt["code"]);
        return (string)doubt["message"]!;
    }
}
