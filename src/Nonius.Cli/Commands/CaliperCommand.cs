using System.CommandLine;
using Nonius.Diagnostics;
using Nonius.Files;
using Nonius.Inspection.Logs;
using Nonius.Notation;
using Nonius.Reports;
using Nonius.Reports.Inspection;
using Nonius.Tables;

namespace Nonius.Cli.Commands;

internal sealed class CaliperCommand : ReportingCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A log: LAS 1.2 or 2.0, CSV or a workbook." };

    private readonly Option<string[]> curves = Flag.List(
        "--curve", "NAME", "One diameter, two at right angles, or four arm radii in order round the tool.");

    private readonly Option<string>
        casing = Flag.Optional("--casing", "SIZE", "The casing's outside diameter, such as \"7 in\"."),
        bit = Flag.Optional("--bit-size", "SIZE", "The bit's diameter (default: the header's BS)."),
        washout = Flag.Optional("--washout", "MARGIN", "How far over the bit size a washout starts (default: 10%)."),
        tight = Flag.Optional("--tight", "MARGIN", "How far under the bit size a tight spot starts (default: 2%)."),
        gap = Flag.Optional("--max-gap", "LENGTH", "The longest stretch with no reading that the casing is taken to pass."),
        depth = Flag.Optional("--depth", "NAME", "The curve or column of depths."),
        unit = Flag.Optional("--unit", "UNIT", "The unit of the caliper curves, in place of the file's."),
        depthUnit = Flag.Optional("--depth-unit", "UNIT", "The unit of the depths, in place of the file's."),
        sheet = Flag.Sheet(),
        columns = Flag.Columns("depth=A,caliper=C");

    public CaliperCommand(Shell shell)
        : base(
            shell,
            "caliper",
            "Find a borehole's volume and its cement from a caliper log.",
            "examples/inspection/well.las --curve C13 C24 --casing \"7 in\"")
    {
        Add(file);
        AddFlags(curves, casing, bit, washout, tight, gap, depth, unit, depthUnit, sheet, columns);
    }

    protected override Outcome Run(ParseResult parsed)
    {
        double? outside = Metres(parsed.Text(casing)), size = Metres(parsed.Text(bit));
        string path = parsed.GetRequiredValue(file);
        var options = new CaliperOptions(parsed.Texts(curves), parsed.Text(depth), parsed.Text(unit), parsed.Text(depthUnit))
        {
            Table = parsed.Table(sheet, columns),
        };
        var log = new CaliperLog(path, UserFile.ReadBytes(path, TableFile.MostBytes), options);
        var (over, under) = (parsed.Text(washout), parsed.Text(tight));
        var gauge = (size ?? log.BitSize) is { } drilled
            ? new BitGauge(
                drilled,
                drilled - (Metres(under, drilled) ?? (0.02 * drilled)),
                drilled + (Metres(over, drilled) ?? (0.1 * drilled)))
            : (over ?? under) is { } margin ? throw margin.Refuse("This margin needs a bit size.", "Give --bit-size too.")
            : null;
        return new CaliperReport(path, new HoleSurvey(log, outside, gauge, Metres(parsed.Text(gap)))).Outcome();
    }

    // A margin may also be 0, or a share of the bit size.
    private static double? Metres(Excerpt? text, double? marginOn = null) =>
        text is null ? null : LogUnit.InchFraction(text.Text) ?? ValueParser.ParseAmount(text) switch
        {
            { Number: 0 } when marginOn is not null => 0,
            { Number: <= 0 } => throw text.Refuse("This must be above 0.", "Write it like \"7 in\" or \"177.8 mm\"."),
            { Unit: null } => throw text.Refuse("This size has no unit.", "Write it like \"7 in\" or \"177.8 mm\"."),
            var amount => marginOn is { } size ? amount.AsDeviation(size, CaliperLog.Metre) : amount.In(CaliperLog.Metre),
        };
}
