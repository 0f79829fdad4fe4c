using System.Runtime.InteropServices;
using Nonius.Files;

namespace Nonius.Cli;

/// <summary>
/// Turns Ctrl+C and the system's requests to end into a cancellation. Work that does not heed it soon is ended, but never
/// in the middle of writing a file.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5), LongestWrite = TimeSpan.FromSeconds(10);

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private readonly Lock ending = new();

    public Interruption()
    {
        PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM];
        registrations = Array.ConvertAll(signals, signal => PosixSignalRegistration.Create(signal, Stop));
    }

    public CancellationToken Token => source.Token;

    /// <summary>As shells give it: 128 and the number of the signal.</summary>
    public int ExitCode { get; private set; } = Cli.ExitCode.Interrupted;

    public void Dispose()
    {
        // If the process is being ended already, this waits for that, so that it has one last word and one exit code.
        ending.Enter();
        Array.ForEach(registrations, registration => registration.Dispose());
    }

    private void Stop(PosixSignalContext context)
    {
        context.Cancel = true;
        if (source.IsCancellationRequested)
            return;

        ExitCode = context.Signal == PosixSignal.SIGTERM ? Cli.ExitCode.Terminated : Cli.ExitCode.Interrupted;
        new Thread(EndSoon) { IsBackground = true }.Start();
        source.Cancel();
    }

    private void EndSoon()
    {
        Thread.Sleep(Grace);
        _ = FileWriter.Gate.TryEnter(LongestWrite);
        if (!ending.TryEnter())
            return;

        Shell.Complain(Console.Error, FileWriter.HasWritten ? "Stopped, after writing its files.\n" : App.NothingWritten);
        Environment.Exit(ExitCode);
    }
}
