using System.CommandLine;
using Nonius.Cli.Commands;
using Nonius.Diagnostics;
using Nonius.Files;
using Nonius.Reports.Terminal;

namespace Nonius.Cli;

internal static class ExitCode
{
    public const int Done = 0, CheckFailed = 1, BadInput = 2, Fault = 70, Interrupted = 130, Terminated = 143;
}

/// <summary>Picks the command, and turns what stops it into a message and an exit code.</summary>
internal static class App
{
    public const string NothingWritten = "Stopped. Nothing was written.\n";

    /// <summary>The commands, as the help lists them.</summary>
    public static (string Heading, string[] Commands)[] Subjects =>
    [
        ("Start", ["new", "analyze", "serve"]),
        ("Design", ["fit", "calc", "tables", "allocate", "assemble", "match", "adjust"]),
        ("Inspection", ["inspect", "risk", "form", "spc", "caliper"]),
        ("The shop", ["balance", "plan", "solder", "supply"]),
        ("Editors", ["schema"]),
    ];

    public static int Run(string[] arguments, Shell shell)
    {
        try
        {
            var parsed = Parse(arguments.Length == 0 ? ["--help"] : arguments, shell);
            int code = parsed.Invoke(
                new InvocationConfiguration { Output = shell.Out, Error = shell.Error, EnableDefaultExceptionHandler = false });
            return arguments.Length == 0 ? ExitCode.BadInput : code;
        }
        catch (InputException refusal)
        {
            return Refuse(refusal.Problems, shell);
        }
        catch (OutOfMemoryException)
        {
            return Refuse([new("There is not enough memory for this job. Split it, or give it more.")], shell);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Files have refusals of their own, so this is the standard output.
            string reason = failure is IOException ? SystemFailure.Explain(failure).Reason : "it is closed.";
            return Refuse([new($"Cannot write to the standard output: {reason}")], shell);
        }
        catch (OperationCanceledException)
        {
            Shell.Complain(shell.Error, NothingWritten);
            return ExitCode.Interrupted;
        }
    }

    public static ParseResult Parse(string[] arguments, Shell shell)
    {
        // Making every command's flags would slow each start, so a command that is named stands alone.
        var root = arguments is [var name, ..] && Named(name, shell) is { } command ? Root(shell, [command]) : Commands(shell);
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        Usage.RefuseMistakes(parsed);
        return parsed;
    }

    public static RootCommand Commands(Shell shell) =>
        Root(shell, [.. Subjects.SelectMany(subject => subject.Commands).Select(name => Named(name, shell)!)]);

    private static int Refuse(IReadOnlyList<Problem> problems, Shell shell)
    {
        Shell.Complain(shell.Error, ProblemRenderer.Render(problems, shell.ErrorStyle));
        return ExitCode.BadInput;
    }

    private static RootCommand Root(Shell shell, Command[] commands)
    {
        var root = Help.AddTo(new RootCommand(), shell);
        foreach (var command in commands)
            root.Add(command);
        return root;
    }

    private static NoniusCommand? Named(string name, Shell shell) => name switch
    {
        "adjust" => new AdjustCommand(shell),
        "allocate" => new AllocateCommand(shell),
        "analyze" or "analyse" => new AnalyzeCommand(shell),
        "assemble" => new AssembleCommand(shell),
        "balance" => new BalanceCommand(shell),
        "calc" => new CalcCommand(shell),
        "caliper" => new CaliperCommand(shell),
        "fit" => new FitCommand(shell),
        "form" => new FormCommand(shell),
        "inspect" => new InspectCommand(shell),
        "match" => new MatchCommand(shell),
        "new" => new NewCommand(shell),
        "plan" => new PlanCommand(shell),
        "risk" => new RiskCommand(shell),
        "schema" => new SchemaCommand(shell),
        "serve" => new ServeCommand(shell),
        "solder" => new SolderCommand(shell),
        "spc" => new SpcCommand(shell),
        "supply" => new SupplyCommand(shell),
        "tables" => new TablesCommand(shell),
        _ => null,
    };
}
