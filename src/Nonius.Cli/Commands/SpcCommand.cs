using System.CommandLine;
using Nonius.Inspection.Control;
using Nonius.Quantities;
using Nonius.Reports;
using Nonius.Reports.Inspection;
using Nonius.Tables;

namespace Nonius.Cli.Commands;

internal sealed class SpcCommand : ReportingCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A table of measurements, in the order of making." };

    private readonly Option<string[]> columns = Flag.Repeated(
        "--column", "NAME", "The column of values, if there are several. If it is repeated, each row is a subgroup.");

    private readonly Option<string>
        subgroup = Flag.Optional("--subgroup", "NAME|N", "The column that labels the subgroups, or their size."),
        limits = Flag.Optional("--limits", "RANGE", "The drawing's limits, such as \"20 H7\" or \"<= 0.05\"."),
        baseline = Flag.Optional("--baseline", "N", "Take the control limits and indices from the first N subgroups."),
        leastCpk = Flag.Optional("--min-cpk", "X", "The least Cpk that passes."),
        distribution = Flag.Optional("--distribution", "NAME", "normal: take the process as that, whatever its values suggest."),
        unit = Flag.Optional("--unit", "UNIT", "The unit of the values, if the file names none."),
        sheet = Flag.Sheet(),
        roles = Flag.Columns("value=C,subgroup=A");

    public SpcCommand(Shell shell)
        : base(
            shell,
            "spc",
            "Chart measured parts, and find whether their process is stable and capable.",
            "examples/inspection/pins.csv --column diameter --subgroup 5 --limits \"8 h7\"")
    {
        Add(file);
        AddFlags(columns, subgroup, limits, baseline, leastCpk, distribution, unit, sheet, roles);
    }

    protected override Outcome Run(ParseResult parsed)
    {
        var drawn = parsed.Text(limits)?.Range();
        double? least = parsed.Text(leastCpk) is not { } cpk ? null
            : drawn is null ? throw cpk.Refuse("Cpk needs limits.", "Give --limits too.")
            : NumberReader.Parse(cpk, false);
        int? first = parsed.Text(baseline) is not { } count ? null
            : NumberReader.Parse(count, false) is > 0 and < int.MaxValue and var number && double.IsInteger(number) ? (int)number
            : throw count.Refuse("The baseline is a count of subgroups.", "Give a whole number, such as 25.");
        string path = parsed.GetRequiredValue(file);
        var options = parsed.Table(sheet, roles, unit);
        var data = Subgroups.Read(TableFile.Read(path), parsed.Texts(columns), parsed.Text(subgroup), options);
        data = ProcessUnits.Settle(data, parsed.Text(unit), drawn);
        var range = drawn?.In(data.Unit ?? Unit.One);
        if (range is not null && range.Min == range.Max)
            throw parsed.Text(limits)!.Refuse("These limits leave no tolerance.", "Write them like 19.9 .. 20.1 or <= 0.05.");

        data = data with { IsNormal = parsed.Text(distribution)?.OneOf("normal") is not null };
        var required = range is null ? null : new ProcessRequirement(range, least);
        return new ControlReport(path, new ProcessCheck(data, first, required, Shell.Cancellation)).Outcome();
    }
}
