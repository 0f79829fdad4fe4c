using System.Text;
using Nonius.Reports.Terminal;

namespace Nonius.Cli;

/// <summary>Where a command writes, and how it is told to stop.</summary>
internal sealed record Shell(TextWriter Out, TextWriter Error)
{
    private const int WidthOfAFile = 110;

    public TerminalStyle OutStyle { get; init; } = new(WidthOfAFile, Colour: false);

    public TerminalStyle ErrorStyle { get; init; } = new(WidthOfAFile, Colour: false);

    public bool ShowsProgress { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Writes a last message. If even that fails, there is nowhere left to say so.</summary>
    public static void Complain(TextWriter error, string message)
    {
        try
        {
            error.Write(message);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
        }
    }

    public static Shell OfConsole(CancellationToken cancellation)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        bool isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        bool allowsColour = !isDumb && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        return new Shell(Console.Out, Console.Error)
        {
            OutStyle = Style(Console.IsOutputRedirected),
            ErrorStyle = Style(Console.IsErrorRedirected),
            ShowsProgress = !Console.IsErrorRedirected && !isDumb,
            Cancellation = cancellation,
        };

        TerminalStyle Style(bool isRedirected) =>
            isRedirected ? new(WidthOfAFile, Colour: false) : new(Console.WindowWidth, allowsColour);
    }
}
