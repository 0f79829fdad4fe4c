using System.CommandLine;
using Nonius.Diagnostics;
using Nonius.Editing;
using Nonius.Reports;
using Nonius.Reports.Synthesis;
using Nonius.Stacks;
using Nonius.Synthesis;

namespace Nonius.Cli.Commands;

internal sealed class AllocateCommand : ReportingCommand
{
    private readonly Option<string>
        method = Flag.Required(
            "--method", "METHOD", "One of equal-tolerance, equal-influence, equal-grade, proportional or least-cost."),
        basis = Flag.Optional("--basis", "worst-case|statistical", "What must keep the limits (default: the worst case)."),
        compensator = Flag.Optional(
            "--compensator", "NAME", "The input that takes what is left, and moves to centre the results.");

    private readonly Option<bool> standard = Flag.Switch("--standard", "Give lengths only the tolerances of ISO grades.");
    private readonly StudyOptions options;
    private readonly OutputOptions output;

    public AllocateCommand(Shell shell)
        : base(
            shell,
            "allocate",
            "Choose tolerances that keep every result's limits.",
            "examples/spindle.yaml --method least-cost --out drawn.yaml")
    {
        AddFlags(method, basis, compensator, standard);
        options = new StudyOptions(this);
        output = new OutputOptions(this, ".yaml", "Also write the study with its new tolerances. It may be FILE itself.");
    }

    protected override Outcome Run(ParseResult parsed)
    {
        var (study, stack) = options.Load(parsed);
        Protect(study.Definition.Files, parsed);
        var asked = new AllocationOptions
        {
            Method = Choice<AllocationMethod>(parsed.Text(method)!),
            Basis = parsed.Text(basis) is { } text ? Choice<AllocationBasis>(text) : AllocationBasis.WorstCase,
            Compensator = parsed.Text(compensator)?.Text,
            Standard = parsed.GetValue(standard),
            Settings = options.Settings(parsed, study.Settings),
        };
        var file = output.Target(
            parsed, [.. Inputs(parsed), .. study.Definition.Files], updated: stack is null ? study.Definition.Source : null);

        using var progress = new ProgressBar(Shell, "Simulating");
        var allocation = Allocation.Of(study, asked, progress, Shell.Cancellation);
        if (file is not null)
        {
            var settings = options.TypedSettings(parsed);
            Write(file, stack is null
                ? StudyWriter.Rewrite(study, allocation.Changes, file.Text, allocation.BuriedDoubts, settings)
                : StackWriter.Write(stack, allocation.Allocated, settings));
        }

        return new AllocationReport(allocation).Outcome();
    }

    private static T Choice<T>(Excerpt text)
        where T : struct, Enum
    {
        var members = Enum.GetValues<T>().ToDictionary(member => AllocationJson.Spelling(member));
        return members[text.OneOf(members.Keys)];
    }
}
