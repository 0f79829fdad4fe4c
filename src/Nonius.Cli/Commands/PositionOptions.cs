using System.CommandLine;
using Nonius.Inspection.Form;
using Nonius.Inspection.Form.Checks;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Reports;
using Nonius.Reports.Inspection;

namespace Nonius.Cli.Commands;

/// <summary>The flags of the kinds of <c>form</c> that are taken against a datum.</summary>
internal sealed class PositionOptions
{
    public Option<string> Shape { get; } = Flag.Optional(
        "--shape", "SHAPE", "What FILE was measured on: plane, line, cylinder, circle or faces (default: as its points show).");

    public Option<string> DatumShape { get; } = Flag.Optional("--datum-shape", "SHAPE", "The same for the datum.");

    public Option<string> Fit { get; } = Flag.Optional(
        "--datum-fit", "FIT", "minimum-zone, least-squares, circumscribed (a shaft or a key) or inscribed (a hole or a slot).");

    public Option<string> Direction { get; } = Flag.Optional(
        "--direction", "WAY", "Runout: radial, axial, or the indicator's angle to the axis (default: as the points show).");

    public Option<bool> Total { get; } = Flag.Switch("--total", "Runout: judge the total runout, not the circular.");

    public Outcome Runout(FormJob job, ParseResult parsed) =>
        new RunoutReport(job, new RunoutCheck(job.Question, ReadAngle(parsed), parsed.GetValue(Total), Datum(parsed))).Outcome();

    public Func<FormJob, ParseResult, Outcome> For(PositionKind kind) => (job, parsed) =>
        new PositionReport(job, new PositionCheck(job.Question, kind, Read(parsed, Shape), Datum(parsed))).Outcome();

    private static Shape? Read(ParseResult parsed, Option<string> option) => parsed.Text(option) is not { } text ? null
        : Enum.Parse<Shape>(text.OneOf("plane", "line", "cylinder", "circle", "faces"), ignoreCase: true);

    private DatumChoice Datum(ParseResult parsed)
    {
        string? fit = parsed.Text(Fit)?.OneOf("minimum-zone", "least-squares", "circumscribed", "inscribed");
        return new(Read(parsed, DatumShape), fit is null ? null : Enum.Parse<DatumFit>(fit.Replace("-", ""), ignoreCase: true));
    }

    private double? ReadAngle(ParseResult parsed) => parsed.Text(Direction) is not { } text ? null
        : !text.Text.Any(char.IsAsciiDigit) ? text.OneOf("radial", "axial") == "radial" ? 90 : 0
        : ValueParser.ParseAmount(text).In(Unit.Degree) is >= 0 and <= 90 and var angle ? angle
        : throw text.Refuse("An angle to the axis is from 0 to 90°.", "Write radial, axial, or an angle such as 45.");
}
