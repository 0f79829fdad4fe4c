using System.Text;
using System.Text.RegularExpressions;
using Nonius.Cli;
using Nonius.Cli.Commands;
using Nonius.Files;
using Nonius.Reports.Html;
using Nonius.Reports.Json;
using Nonius.Reports.Terminal;

namespace Nonius.Tests.Fuzzing;

/// <summary>The files of balance, plan, solder and supply, each through its command to every form of report.</summary>
public partial class ShopFuzzTests
{
    private const string Numbers = "0|1|2|3|-1|0.5|7|90|180|360|1000|1e-9|1e9|1e-99|1e99|2147483648|1 ±1|0 .. 1|5 ±200%";

    private const string FourRuns = """
        initial: [10]
        trials:
          - {plane: A, weight: 5 g*mm @ 0, readings: [14]}
          - {plane: A, weight: 5 g*mm @ 120, readings: [11]}
          - {plane: A, weight: 5 g*mm @ 240, readings: [6]}
        planes: {A: {radius: 20, holes: [0, 100, 220], drill: {diameter: 2, radial: true, holes: 2, point: 118}}}
        """;

    private const string Overhung = """
        initial: [170 ±2 um @ 112 ±1, 53 @ 78, 20 @ 10]
        trials-left-on: true
        trials:
          - {plane: A, weight: 1.15 ±0.01 g @ 0, readings: [235 @ 94, 58 @ 68, 30 @ 40]}
          - {plane: B, weight: 1.15 g @ 90, readings: [185 @ 115, 77 @ 104, 12 @ 70]}
        final: [12 @ 40, 5 @ 200, 3 @ 10]
        planes: {A: {radius: 100, position: 300, holes: 8, first-hole: 15}, B: {radius: 80, position: 400}}
        rotor: {mass: 10 kg, speed: 3000 rpm, grade: 2.5, centre: 350, bearings: [0, 200]}
        """;

    private const string PartsList = """
        level,name,quantity,kind,time,defects,base
        0,Pump,1,made,,,
        1,Body,1,made,2 min,,x
        1,Rotor,2,made,40 s,2 %,
        2,Shaft,1,made,1,,x
        2,Bearing,2,bought,1,1 %,
        1,Grease,5 g,material,1,,
        """;

    private const string OwnSupply = """
        supply:
          {modules: 4, converters: 2, converter-current: 5 A, input: 100 V, set-points: [120, 150], current-limits: [15, 9],
           overload-ratio: 1.5, least-voltage: 100 V, overload-time: 3 s, trip-time: 10 ms, soft-start: 10 ms, stagger: 2 ms,
           bypass-delay: 2 s, accuracy: 5 %, efficiency: 95 %, clock: 80 kHz, clock-shift: 2 us, loads: 10 .. 510,
           ambient: 25, overheat: 85, cooling: air, heat-capacity: 4500}
        modes:
          low: {voltage: 300 V, current: 5 A}
          high: {voltage: 600 V, current: 6 A, first: low, for: 5 s}
        sample: 1 s
        events:
          - {at: 0 s, mode: high, load: {steady: 140, pulse: 60, every: 6 s, for: 2 s}}
          - {at: 10 s, fail: [module 2, spare bus], limit: 9 A}
          - {at: 20 s, reset: true, modules: {3: 150 V, 4: off}, load: open}
          - {at: 30 s, frame: A5 32 04 B0, expect: {current: 0, running: [3]}}
        """;

    [Fact]
    public void Balances() => Fuzz("balance", 150, "f.yaml", NewCommand.TextOf("balance"), FourRuns, Overhung);

    [Fact]
    public void Plans() => Fuzz("plan", 40, "f.yaml", NewCommand.TextOf("reducer-plan"));

    [Fact]
    public void PartsLists() => Fuzz("plan", 100, "f.csv", PartsList);

    [Fact]
    public void SolderingProcesses() => Fuzz("solder", 100, "f.yaml", NewCommand.TextOf("wave-soldering"));

    [Fact]
    public void SolderingRules() => Fuzz("solder process.yaml --rules", 50, "f.yaml", NewCommand.TextOf("solder-rules"));

    [Fact]
    public void Scenarios() => Fuzz("supply", 60, "f.yaml", NewCommand.TextOf("anode-supply"), OwnSupply);

    private static void Fuzz(string command, int cases, string file, params string[] samples)
    {
        using var scratch = new Scratch();
        scratch.Write("end-play.yaml", NewCommand.TextOf("end-play") + "\nsettings: {trials: 100}");
        scratch.Write("process.yaml", NewCommand.TextOf("wave-soldering"));
        var sandbox = new Sandbox(scratch[""], mayWrite: false);
        var parsed = App.Parse([.. command.Split(' '), file], new Shell(TextWriter.Null, TextWriter.Null));
        Assert.All(samples, Run);
        new Fuzzer(cases, share: 0.05).Run(random => Damage(random, random.Pick<string>(samples)), Run);

        void Run(string text)
        {
            sandbox.Hold(file, Encoding.UTF8.GetBytes(text));
            var outcome = sandbox.Run(() => ((ReportingCommand)parsed.CommandResult.Command).Evaluate(parsed));
            var report = outcome.Report();
            string shown = TerminalRenderer.Render(report, new TerminalStyle(80, Colour: false));
            Assert.DoesNotContain('\u001B', shown);
            Assert.NotEmpty(JsonText.Write(outcome.Json()));
            if (!text.Contains("NaN", StringComparison.Ordinal))
                Assert.DoesNotMatch(@"\bNaN\b|Infinity", shown + HtmlRenderer.Render(report));
        }
    }

    // Damage to the text seldom gets past the reader, so most cases change whole numbers, words and lines instead.
    private static string Damage(Random random, string text)
    {
        text = Comment().Replace(text, "");
        for (int edits = random.Pick(1, 1, 2, 4); edits > 0; edits--)
        {
            text = random.Next(10) switch
            {
                < 5 => Replace(Number(), _ => random.OneOf(Numbers)),
                < 7 => Replace(Word(), words => random.OneIn(4) ? random.OneOf("|[]|{}|null|true") : Any(words).Value),
                < 9 => Replace(Line(), lines => random.OneIn(2) ? "" : Any(lines).Value),
                _ => random.Mutate(text),
            };
        }

        return text;

        Match Any(MatchCollection matches) => matches[random.Next(matches.Count)];

        string Replace(Regex part, Func<MatchCollection, string> other) =>
            part.Matches(text) is { Count: > 0 } matches && Any(matches) is var one
                ? text.Remove(one.Index, one.Length).Insert(one.Index, other(matches))
                : text;
    }

    [GeneratedRegex("#.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\d+(\.\d+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"\p{L}[\w-]*(?![\w-]*:)")]
    private static partial Regex Word();

    [GeneratedRegex(@".*\S.*")]
    private static partial Regex Line();
}
