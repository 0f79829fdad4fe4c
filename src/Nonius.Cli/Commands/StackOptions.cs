using System.CommandLine;
using Nonius.Diagnostics;
using Nonius.Stacks;
using Nonius.Tables;

namespace Nonius.Cli.Commands;

/// <summary>The flags that settle how a stack in a table is read.</summary>
internal sealed class StackOptions
{
    private readonly Option<string>
        limits = Flag.Optional("--limits", "RANGE", "The limits of its gap, such as \"0.1 .. 0.5\" or \">= 0\"."),
        unit = Flag.Optional("--unit", "UNIT", "The unit of its gap, and of its sizes if it names none."),
        sheet = Flag.Sheet(),
        columns = Flag.Columns(),
        lower = Flag.Optional("--lower", "signed|magnitude", "Whether 0.02 under 'lower' means +0.02 or -0.02.");

    public StackOptions(NoniusCommand command, bool usesLimits = true)
    {
        limits.Hidden = !usesLimits;
        command.AddFlags(FlagGroup.Stack, limits, unit, sheet, columns, lower);
    }

    /// <summary>Null if the file is no table, and then none of these flags may be given.</summary>
    public StackReading? Read(string path, ParseResult parsed)
    {
        var choices = new StackChoices(
            parsed.Text(sheet), parsed.Text(limits), parsed.Text(unit), parsed.Text(lower), parsed.Text(columns));
        if (TableFile.IsTable(path))
            return StackReader.Read(TableFile.Read(path), choices);

        return (choices.Limits ?? choices.Unit ?? choices.Sheet ?? choices.Lower ?? choices.Columns) is { } stray
            ? throw stray.Refuse(
                $"This flag is for a stack in a table, which {Wording.Quote(path)} is not.",
                "Leave it out. A study has its limits and units in its file.")
            : null;
    }
}
