using System.CommandLine;
using Nonius.Diagnostics;
using Nonius.Files;

namespace Nonius.Cli.Commands;

/// <summary><c>--out</c> and <c>--force</c>, of a command that can write a file of data beside its report.</summary>
internal sealed class OutputOptions
{
    public const string Name = "--out";

    private readonly Option<string> output;
    private readonly Option<bool> force = Flag.Switch("--force", "Let --out replace a file.");
    private readonly string extension;

    public OutputOptions(NoniusCommand command, string extension, string help)
    {
        (output, this.extension) = (Flag.Optional(Name, "FILE", help), extension);
        command.AddFlags(FlagGroup.Output, output, force);
    }

    /// <summary>The file to write, if one is asked for and may be written.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="inputs">The files that the command reads.</param>
    /// <param name="updated">The one of them that may be written back.</param>
    public Excerpt? Target(ParseResult parsed, IEnumerable<string> inputs, string? updated = null)
    {
        var file = parsed.Text(output);
        if (file is null || (updated is not null && Paths.AreOneFile(file.Text, updated)))
            return file;

        OutputFile.CheckWritable(file);
        OutputFile.CheckUnread(file, inputs);
        OutputFile.CheckFormat(file, extension);
        OutputFile.CheckNew(file, parsed.GetValue(force));
        return file;
    }
}
