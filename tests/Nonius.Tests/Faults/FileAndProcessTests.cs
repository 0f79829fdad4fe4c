using System.Diagnostics;
using System.Runtime.Versioning;
using Nonius.Cli;

namespace Nonius.Tests.Faults;

/// <summary>What a command does to files, and how it ends. Most need a real process, which a shell script starts.</summary>
[SupportedOSPlatform("linux")]
public sealed class FileAndProcessTests : IDisposable
{
    private const string Stack = "name,nominal,tolerance,direction\nhousing,10,0.1,+\nring,9,0.1,-\n";

    private readonly Scratch scratch = new();

    public FileAndProcessTests()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "These use the links, pipes and signals of Linux.");
        scratch.Write("s.csv", Stack);
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("ln -s . here; cd here; nonius analyze s.xlsx --report \"$PWD/s.xlsx\"")]
    [InlineData("ln s.xlsx other.xlsx; nonius analyze s.xlsx --report other.xlsx")]
    [InlineData("mkdir a; ln -s .. a/up; ln -s a/up/s.xlsx alias.xlsx; nonius analyze alias.xlsx --report s.xlsx")]
    public void AnInput_IsNeverWrittenOver(string script)
    {
        scratch.Write("s.xlsx", Stack);
        var ran = Shell(script);
        Assert.Equal(2, ran.ExitCode);
        Assert.Contains("a file that the command reads", ran.Error);
        Assert.Equal(Stack, File.ReadAllText(scratch["s.xlsx"]));
    }

    [Theory]
    [InlineData("chmod 600 r.html", "stat -c %a r.html", "600")]
    [InlineData("chmod 664 r.html", "stat -c %a r.html", "664")]
    [InlineData("ln r.html twin.html", "cmp r.html twin.html && stat -c %h r.html", "2")]
    [InlineData("mv r.html real.html; ln -s real.html r.html", "readlink r.html", "real.html")]
    [InlineData("rm r.html; mkfifo r.html; cat r.html > got &", "wait; stat -c %F r.html; mv got r.html", "fifo")]
    public void AFileThatIsReplaced_StaysWhatItWas(string before, string after, string printed)
    {
        var ran = Shell($"echo old > r.html; {before}\nnonius analyze s.csv --report r.html > /dev/null && {{ {after}; }}");
        Assert.Equal(printed, ran.Out.Trim());
        Assert.EndsWith("</html>", File.ReadAllText(scratch["r.html"]).TrimEnd());
    }

    [Theory]
    [InlineData("echo old > r.html; chmod 444 r.html; nonius analyze s.csv --report r.html", "read-only")]
    [InlineData("mkfifo r.html; nonius analyze s.csv --report r.html", "pipe that nothing reads")]
    [InlineData("ln -s /dev/full r.html; nonius analyze s.csv --report r.html", "the disk is full")]
    [InlineData("nonius analyze s.csv > /dev/full", "standard output: the disk is full")]
    [InlineData("nonius analyze s.csv --json >&-", "standard output")]
    [InlineData("nonius --help > /dev/full", "standard output")]
    public void WhatCannotBeWritten_IsOneError(string script, string words)
    {
        var ran = Shell(script);
        Assert.Equal(2, ran.ExitCode);
        Assert.Contains(words, Assert.Single(ran.Error.Split('\n'), line => line.StartsWith("error", StringComparison.Ordinal)));
        Assert.DoesNotContain("   at ", ran.Error);
    }

    [Fact]
    public void TooLittleMemory_IsOneError()
    {
        var links = Enumerable.Range(1, 900);
        scratch.Write(
            "big.yaml",
            $"inputs:\n{string.Concat(links.Select(i => $"  x{i}: 1 ±0.1\n"))}"
                + $"results:\n  r0: 0\n{string.Concat(links.Select(i => $"  r{i}: r{i - 1} + x{i}\n"))}");
        var ran = Shell("export DOTNET_GCHeapHardLimit=2000000; nonius analyze big.yaml --trials 100 --json");
        Assert.Equal(2, ran.ExitCode);
        Assert.StartsWith("error: There is not enough memory", Assert.Single(ran.Error.TrimEnd().Split('\n')));
    }

    // The study comes through a pipe, so the signal is sent only once the command is running.
    [Theory]
    [InlineData("INT", "cp s.csv in.csv;", 130)]
    [InlineData("TERM", "cp s.csv in.csv;", 143)]
    [InlineData("TERM", "exec 3> in.csv;", 143)]
    public void ASignal_StopsItWithNothingWritten(string signal, string feeding, int exitCode)
    {
        var ran = Shell(
            "set -m; mkfifo in.csv; (exec \"$TOOL\" analyze in.csv --trials 1e12 --out o.yaml --report r.html) & "
                + $"{feeding} kill -{signal} $!; wait $!");
        Assert.Equal(exitCode, ran.ExitCode);
        Assert.Contains("Nothing was written", ran.Error);
        Assert.Equal(["in.csv", "s.csv"], Directory.GetFiles(scratch[""]).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void StoppedAfterItsWork_ItStillWritesNothing()
    {
        using var error = new StringWriter();
        var shell = new Shell(TextWriter.Null, error) { Cancellation = new CancellationToken(canceled: true) };
        Assert.Equal(130, App.Run(["new", scratch["new.yaml"]], shell));
        Assert.False(File.Exists(scratch["new.yaml"]));
    }

    [Fact]
    public void AfterTwoDashes_AFileMayStartWithOne()
    {
        Assert.Contains("0.8 .. 1.2", Shell("cp s.csv ./-s.csv; nonius analyze -- -s.csv").Out);
        Assert.Contains("Unknown flag", Shell("nonius analyze -s.csv").Error);
    }

    // The strain is 5 in the unit %, and the gap's share of it 1, as a share of 1.
    [Fact]
    public void InAWorkbook_APercentIsNotMultipliedAgain()
    {
        Ran.Nonius("analyze", Fault.Input("percent-result.yaml"), "--report", scratch["p.xlsx"]);
        var rows = Nonius.Tables.TableFile.Read(scratch["p.xlsx"]).Sheets.SelectMany(sheet => sheet.Rows).ToList();
        Assert.Equal("5", Digits(rows.First(row => row[0].Text == "Nominal")[1].Text));
        Assert.Contains(rows, row => row[0].Text == "gap" && row.Cells.Any(cell => Digits(cell.Text) == "100"));

        static string Digits(string text) => text.TrimEnd('%', ' ');
    }

    [Fact]
    public void AnEscapeCode_DoesNotReachTheTelemetry()
    {
        string scenario = scratch.Write("supply.yaml", """
            modes:
              "run\e[2J": {voltage: 300, current: 5}
            duration: 1 s
            events: [{at: 0 s, mode: "run\e[2J", load: 100}]
            """);
        Assert.Equal("", Ran.Nonius("supply", scenario, "--out", scratch["t.csv"]).Error);
        Assert.Contains("run\uFFFD[2J", File.ReadAllText(scratch["t.csv"]), StringComparison.Ordinal);
    }

    private Ran Shell(string script)
    {
        var start = new ProcessStartInfo("bash", ["-c", $"nonius() {{ \"$TOOL\" \"$@\"; }}\n{script}"])
        {
            WorkingDirectory = scratch[""],
        };
        start.Environment["TOOL"] = Ran.Program;
        return Ran.Of(start);
    }
}
