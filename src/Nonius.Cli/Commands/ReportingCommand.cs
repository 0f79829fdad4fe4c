using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using Nonius.Analysis;
using Nonius.Diagnostics;
using Nonius.Files;
using Nonius.Reports;
using Nonius.Reports.Documents;
using Nonius.Reports.Html;
using Nonius.Reports.Json;
using Nonius.Reports.Layout;
using Nonius.Reports.Terminal;
using Nonius.Reports.Workbook;

namespace Nonius.Cli.Commands;

/// <summary>What every command shares: its outcome goes to the terminal or to JSON, and to a report file.</summary>
internal abstract class ReportingCommand : NoniusCommand
{
    private readonly Option<bool>
        json = Flag.Switch("--json", "Print one JSON document, with figures at full precision."),
        check = Flag.Switch("--check", "Exit with 1 when the verdict is 'fail'."),
        strict = Flag.Switch("--strict", "Exit with 1 when it is 'fail' or 'unproven'.");

    private readonly Option<string> report = Flag.Optional(
        "--report", "FILE", "Also write a self-contained .html page, or an .xlsx workbook.");

    private readonly List<(string Path, byte[] Content)> files = [];

    protected ReportingCommand(Shell shell, string name, string description, string example)
        : base(shell, name, description, example)
    {
        AddFlags(FlagGroup.Output, json, report, check, strict);
        SetAction(Execute);
    }

    /// <summary>What the command finds, for a caller that shows it in its own way.</summary>
    public Outcome Evaluate(ParseResult parsed)
    {
        var outcome = Find(parsed);
        WriteFiles();
        return outcome;
    }

    protected abstract Outcome Run(ParseResult parsed);

    /// <summary>The words of the command line that may name files to read.</summary>
    protected virtual IEnumerable<string> Inputs(ParseResult parsed) =>
        parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens).Select(word => word.Value);

    /// <summary>Refuses a report that would be written over one of these files, which the command reads.</summary>
    protected void Protect(IEnumerable<string> inputs, ParseResult parsed)
    {
        if (parsed.Text(report) is { } file)
            OutputFile.CheckUnread(file, inputs);
    }

    /// <summary>Has a file written when all the work is done, so that a command which is stopped has written nothing.</summary>
    protected void Write(Excerpt file, string text) => files.Add((file.Text, Encoding.UTF8.GetBytes(text)));

    private Outcome Find(ParseResult parsed)
    {
        try
        {
            return Run(parsed);
        }
        catch (InputException) when (Misdirected(parsed) is { } refusal)
        {
            throw refusal;
        }
    }

    // This is the last point at which the command can be stopped.
    private void WriteFiles()
    {
        Shell.Cancellation.ThrowIfCancellationRequested();
        lock (FileWriter.Gate)
        {
            foreach (var (path, content) in files)
                UserFile.Write(path, content);
        }
    }

    private InputException? Misdirected(ParseResult parsed) =>
        Inputs(parsed).Select(path => FileKind.Misdirected(path, Name)).FirstOrDefault(refusal => refusal is not null);

    private int Execute(ParseResult parsed)
    {
        var file = parsed.Text(report);
        var render = file is null ? null : RendererFor(file);
        if (file is not null)
        {
            OutputFile.CheckWritable(file);
            OutputFile.CheckUnread(file, Inputs(parsed));
        }

        var outcome = Find(parsed);
        var document = new Lazy<Report>(outcome.Report);
        if (file is not null)
            files.Add((file.Text, render!(document.Value)));
        string answer = parsed.GetValue(json)
            ? JsonText.Write(outcome.Json())
            : TerminalRenderer.Render(document.Value, Shell.OutStyle) + Written(parsed);

        WriteFiles();
        Shell.Out.Write(answer);
        return FailsCheck(outcome, parsed) ? ExitCode.CheckFailed : ExitCode.Done;
    }

    private bool FailsCheck(Outcome outcome, ParseResult parsed) => outcome.Verdict switch
    {
        Verdict.Fail => parsed.GetValue(check) || parsed.GetValue(strict),
        Verdict.Unproven => parsed.GetValue(strict),
        _ => false,
    };

    private string Written(ParseResult parsed)
    {
        string names = "";
        foreach (var flag in Options)
        {
            if (flag.Name is OutputOptions.Name or "--report" && parsed.GetValue((Option<string>)flag) is { } path)
                names += $"{(names == "" ? "" : " and ")}{PlainText.Clean(path)}";
        }

        return names == "" ? "" : $"\nWrote {names}\n";
    }

    private static Func<Report, byte[]> RendererFor(Excerpt file) => Path.GetExtension(file.Text).ToLowerInvariant() switch
    {
        ".html" or ".htm" => document => Encoding.UTF8.GetBytes(HtmlRenderer.Render(document)),
        ".xlsx" => WorkbookRenderer.Render,
        _ => throw file.Refuse(
            "A report's name must tell its format.", "End it in .html or .xlsx. A browser prints a page to PDF."),
    };
}
