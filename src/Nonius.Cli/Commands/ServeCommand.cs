using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using Nonius.Diagnostics;
using Nonius.Files;
using Nonius.Reports;
using Nonius.Reports.Layout;
using Nonius.Web;
using static Nonius.Reports.Json.JsonText;

namespace Nonius.Cli.Commands;

internal sealed class ServeCommand : NoniusCommand
{
    // The browser keeps unsaved text by address, so the port should be the same each time.
    private const int UsualPort = 5286;

    private readonly Argument<string?> folder = new("FOLDER")
    {
        Description = "Where studies are opened and saved (default: the current folder).",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> port = Flag.Optional("--port", "N", "The port (default: 5286, or any if that is taken).");
    private readonly Option<bool> json = Flag.Switch("--json", "Print the address as a JSON document.");

    public ServeCommand(Shell shell)
        : base(shell, "serve", "Start the workbench, for use in a browser on this machine.", "examples/")
    {
        Add(folder);
        AddFlags(port);
        AddFlags(FlagGroup.Output, json);
        SetAction(parsed => Serve(parsed, shell).GetAwaiter().GetResult());
    }

    public static Task<Workbench> Start(string folder, int port, TimeSpan? patience = null) =>
        Workbench.Start(folder, port, new CommandLine(Run, Describe, NewCommand.TextOf()), patience);

    private static Shell Quiet(CancellationToken cancellation) =>
        new(TextWriter.Null, TextWriter.Null) { Cancellation = cancellation };

    private static Outcome Run(string[] arguments, CancellationToken cancellation) =>
        App.Parse(arguments, Quiet(cancellation)) is { CommandResult.Command: ReportingCommand command } parsed
            && parsed.Action == command.Action
            ? command.Evaluate(parsed)
            : throw new InputException("That gives no report.", hint: "Run it in a terminal.");

    private static JsonArray Describe() => List(
        App.Commands(Quiet(default)).Subcommands.OfType<ReportingCommand>().Where(command => command is not NewCommand),
        command => new JsonObject
        {
            ["name"] = command.Name,
            ["description"] = command.Description,
            ["arguments"] = List(command.Arguments, argument => new JsonObject
            {
                ["name"] = argument.Name,
                ["description"] = argument.Description,
                ["required"] = argument.Arity.MinimumNumberOfValues > 0,
                ["many"] = argument.ValueType.IsArray,
            }),
            ["options"] = List(command.Options.Where(option => IsAsked(command, option)), option => new JsonObject
            {
                ["name"] = option.Name,
                ["description"] = option.Description,
                ["placeholder"] = option is Option<bool> ? null : option.HelpName ?? "VALUE",
                ["required"] = option.Required,
                ["many"] = option.ValueType.IsArray,
            }),
        });

    // The workbench has its own ways to give output.
    private static bool IsAsked(ReportingCommand command, Option flag) =>
        !flag.Hidden && command.GroupOf(flag) != FlagGroup.Output;

    // The system gives the current folder with its links followed. The shell remembers the way that the user took.
    private static string AsTheUserKnowsIt(string path)
    {
        string whole = Path.GetFullPath(path);
        if (Environment.GetEnvironmentVariable("PWD") is not { } current || !Path.IsPathFullyQualified(current))
            return whole;

        string known = Path.GetFullPath(path, current);
        return Sandbox.RealPath(known) == Sandbox.RealPath(whole) ? known : whole;
    }

    private async Task<int> Serve(ParseResult parsed, Shell shell)
    {
        string path = parsed.GetValue(folder) ?? ".";
        if (!Directory.Exists(path))
            throw new InputException(
                $"There is no folder {Wording.Quote(path)}.", hint: "Name the folder that holds your studies.");

        string whole = AsTheUserKnowsIt(path);
        await using var workbench = parsed.Text(port) is not { } typed ? await StartAnywhere()
            : ushort.TryParse(typed.Text, CultureInfo.InvariantCulture, out ushort number) ? await Start(whole, number)
            : throw typed.Refuse("This is no port.", "Use a number up to 65535; 0 takes any that is free.");
        await shell.Out.WriteAsync(parsed.GetValue(json)
            ? Write(new JsonObject { ["address"] = $"{workbench.Address}", ["folder"] = whole, ["warnings"] = new JsonArray() })
            : $"The workbench is at {workbench.Address}\nIt works in {PlainText.Clean(whole)}. Press Ctrl+C to stop.\n");
        await workbench.Wait(shell.Cancellation);
        return ExitCode.Done;

        async Task<Workbench> StartAnywhere()
        {
            try
            {
                return await Start(whole, UsualPort);
            }
            catch (InputException)
            {
                return await Start(whole, 0);
            }
        }
    }
}
