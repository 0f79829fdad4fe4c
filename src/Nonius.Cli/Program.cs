using Nonius.Cli;
using Nonius.Reports.Layout;

using var interruption = new Interruption();
try
{
    int code = App.Run(args, Shell.OfConsole(interruption.Token));
    return code == ExitCode.Interrupted ? interruption.ExitCode : code;
}
catch (Exception fault)
{
    // Only here, so that tests which run a command in their own process still see where a fault arose.
    string what = PlainText.Clean($"{fault.GetType().Name}: {fault.Message}");
    Shell.Complain(Console.Error, $"error: Nonius met a fault of its own, and gives no answer. {what}\n");
    return ExitCode.Fault;
}
