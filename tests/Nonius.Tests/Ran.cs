using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using Nonius.Cli;

namespace Nonius.Tests;

/// <summary>What a run of the command gave.</summary>
internal sealed record Ran(int ExitCode, string Out, string Error)
{
    private static readonly string? InstalledTool = Environment.GetEnvironmentVariable("NONIUS_TOOL");

    /// <summary>The command as a program: the installed tool, or else this build's own.</summary>
    public static string Program =>
        string.IsNullOrEmpty(InstalledTool) ? Path.Combine(AppContext.BaseDirectory, "Nonius.Cli") : InstalledTool;

    public JsonNode Json => ExitCode < 2 ? JsonNode.Parse(Out)! : throw new InvalidOperationException(Error);

    /// <summary>Runs the installed tool that <c>NONIUS_TOOL</c> names, or else the command in this process.</summary>
    public static Ran Nonius(params string[] arguments) =>
        string.IsNullOrEmpty(InstalledTool) ? InThisProcess(arguments) : Installed(InstalledTool, arguments);

    public static Ran Of(ProcessStartInfo start)
    {
        (start.RedirectStandardOutput, start.StandardOutputEncoding) = (true, Encoding.UTF8);
        (start.RedirectStandardError, start.StandardErrorEncoding) = (true, Encoding.UTF8);
        using var process = Process.Start(start)!;

        // Both are drained at once, or a full pipe would stall the tool. The pool's threads may all be waiting in other tests.
        var error = Task.Factory.StartNew(process.StandardError.ReadToEnd, TaskCreationOptions.LongRunning);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Ran(process.ExitCode, output, error.Result);
    }

    private static Ran InThisProcess(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        int code = App.Run(arguments, new Shell(output, error));
        return new Ran(code, output.ToString(), error.ToString());
    }

    private static Ran Installed(string tool, string[] arguments)
    {
        var ran = Of(new ProcessStartInfo(tool, arguments));
        return ran.ExitCode is >= 0 and <= 2
            ? ran
            : throw new InvalidOperationException($"The tool crashed with code {ran.ExitCode}: {ran.Error}");
    }
}
