using System.CommandLine;
using Nonius.Diagnostics;
using Nonius.Inspection.Form;
using Nonius.Inspection.Form.Checks;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Reports;
using Nonius.Reports.Inspection;
using Nonius.Tables;

namespace Nonius.Cli.Commands;

internal sealed class FormCommand : ReportingCommand
{
    private readonly Argument<string> kind = new("KIND");

    private readonly Argument<string> file = new("FILE")
    {
        Description = "A table of x, y and z; of angle and radius; or of readings by angle or position.",
    };

    private readonly Option<string>
        tolerance = Flag.Optional("--tolerance", "SIZE", "The width of the zone on the drawing, such as 0.01 or \"10 um\"."),
        datum = Flag.Optional("--datum", "FILE", "Points measured on the datum."),
        sheet = Flag.Sheet(),
        columns = Flag.Columns("x=B,y=C,z=D; or angle, radius, position, reading, travel"),
        datumSheet = Flag.Optional("--datum-sheet", "NAME", "The sheet of the datum's workbook."),
        datumColumns = Flag.Optional("--datum-columns", "ROLE=COLUMN,...", "The datum's columns (default: as --columns)."),
        unit = Flag.Optional(
            "--unit", "UNIT", "The unit of columns that name none, and of the results (default: the first column's, or mm)."),
        filter = Flag.Optional("--filter", "UPR", "Roundness: a Gaussian filter's cutoff in undulations a turn, such as 50."),
        ideal = Flag.Optional(
            "--ideal", "RANGE", "Linearity: what the first and last point should read (default: what they do)."),
        readings = Flag.Optional(
            "--readings", "KIND", "Linearity: cumulative, or sector if each is one sector's own (default: as they show).");

    private readonly Option<bool> isPartial = Flag.Switch("--partial", "The surface itself is less than a whole turn.");

    // Each kind, with the options that only some kinds take.
    private readonly OrderedDictionary<string, (Func<ParseResult, Outcome> Run, Option[] Options)> kinds;

    public FormCommand(Shell shell)
        : base(
            shell,
            "form",
            "Evaluate form and position from measured points.",
            "roundness examples/inspection/bore.csv --tolerance 0.01")
    {
        var position = new PositionOptions();
        Option[] ofDatum = [datum, datumSheet, datumColumns, position.DatumShape, position.Fit];
        Option[] shapes = [.. ofDatum, position.Shape];
        kinds = new()
        {
            ["roundness"] = (OnPoints(JudgeRoundness), [filter, isPartial]),
            ["straightness"] = (OnPoints(JudgeStraightness), []),
            ["flatness"] = (OnPoints(JudgeFlatness), []),
            ["cylindricity"] = (OnPoints(JudgeCylindricity), [isPartial]),
            ["runout"] = (OnPoints(position.Runout), [.. ofDatum, position.Direction, position.Total, isPartial]),
            ["parallelism"] = (OnPoints(position.For(PositionKind.Parallelism)), shapes),
            ["perpendicularity"] = (OnPoints(position.For(PositionKind.Perpendicularity)), shapes),
            ["coaxiality"] = (OnPoints(position.For(PositionKind.Coaxiality)), shapes),
            ["symmetry"] = (OnPoints(position.For(PositionKind.Symmetry)), shapes),
            ["linearity"] = (JudgeLinearity, [ideal, readings]),
        };
        kind.Description = $"One of {Wording.List(kinds.Keys, "or")}.";
        Add(kind);
        Add(file);
        AddFlags(
            tolerance,
            datum,
            unit,
            sheet,
            columns,
            datumSheet,
            datumColumns,
            filter,
            position.Shape,
            position.DatumShape,
            position.Fit,
            position.Direction,
            position.Total,
            isPartial,
            ideal,
            readings);
    }

    public IReadOnlyCollection<string> Kinds => kinds.Keys;

    private IEnumerable<Option> SpecialOptions => kinds.Values.SelectMany(each => each.Options);

    protected override Outcome Run(ParseResult parsed)
    {
        string name = KindName(parsed);
        var chosen = kinds[name];
        if (SpecialOptions.Except(chosen.Options)
            .FirstOrDefault(each => parsed.GetResult(each) is { Implicit: false }) is { } idle)
            throw new InputException($"{idle.Name} does not apply to {name}.", hint: "Leave it out.");
        if (parsed.GetValue(datum) is { } datumPath)
            Protect([datumPath], parsed);

        return chosen.Run(parsed);
    }

    private static Outcome JudgeStraightness(FormJob job, ParseResult parsed) =>
        new DeviationReport(job, DeviationCheck.Straightness(job.Question)).Outcome();

    private static Outcome JudgeFlatness(FormJob job, ParseResult parsed) =>
        new DeviationReport(job, DeviationCheck.Flatness(job.Question)).Outcome();

    private static Outcome JudgeCylindricity(FormJob job, ParseResult parsed) =>
        new CylindricityReport(job, CylindricityCheck.Of(job.Question)).Outcome();

    private Outcome JudgeRoundness(FormJob job, ParseResult parsed) =>
        new RoundnessReport(job, new RoundnessCheck(job.Question, ReadCutoff(parsed))).Outcome();

    // ASME Y14.5 has other names for two of them.
    private string KindName(ParseResult parsed) => parsed.GetRequiredValue(kind).ToLowerInvariant() switch
    {
        "circularity" => "roundness",
        "concentricity" => "coaxiality",
        _ => Excerpt.Of(parsed.GetRequiredValue(kind), kind.Name).OneOf(Kinds),
    };

    private Func<ParseResult, Outcome> OnPoints(Func<FormJob, ParseResult, Outcome> run) =>
        parsed => run(new FormJob(KindName(parsed), ReadQuestion(parsed)), parsed);

    private FormQuestion ReadQuestion(ParseResult parsed)
    {
        var table = parsed.Table(sheet, columns, unit);
        var datumTable = parsed.SecondTable(table, datumSheet, datumColumns);
        var width = ReadTolerance(parsed);
        var set = PointSet.Read(parsed.GetRequiredValue(file), ReadUnit(parsed), table);
        return new(set, width, Shell.Cancellation)
        {
            Datum = parsed.GetValue(datum) is { } path ? PointSet.Read(path, set.Unit, datumTable) : null,
            IsPartial = parsed.GetValue(isPartial),
        };
    }

    private double? ReadCutoff(ParseResult parsed) => parsed.Text(filter) is not { } text ? null
        : NumberReader.Parse(text, false) is >= Roundness.LeastCutoff and <= Roundness.MostCutoff and var cutoff ? cutoff
        : throw text.Refuse(
            "The cutoff is a number of undulations a turn, from 2 to 5000.", "Usual ones are 15, 50, 150 and 500.");

    private Outcome JudgeLinearity(ParseResult parsed)
    {
        if (parsed.Text(unit) is { } stray)
            throw stray.Refuse("Linearity takes its units from the headings.", "Write them like 'reading (V)'.");

        string path = parsed.GetRequiredValue(file);
        bool? areSectors = parsed.Text(readings) is { } word ? word.OneOf("cumulative", "sector") == "sector" : null;
        var question = new LinearityQuestion(parsed.Text(tolerance), parsed.Text(ideal), areSectors);
        var check = new LinearityCheck(TableFile.Read(path), parsed.Table(sheet, columns), question);
        return new LinearityReport(path, check).Outcome();
    }

    private Unit? ReadUnit(ParseResult parsed) => parsed.Text(unit) is not { } text ? null
        : UnitParser.Parse(text) is var read && read.ConvertsTo(Unit.Millimetre) ? read
        : throw text.Refuse("This is not a unit of length.", "Write mm, um or in.");

    private Amount? ReadTolerance(ParseResult parsed) => parsed.Text(tolerance) is not { } text ? null
        : ValueParser.Parse(text) is ExactValue { Nominal: { Number: > 0 } width } ? width
        : throw text.Refuse(
            "A tolerance of form is one size above zero: the width of the zone.", "Write it like 0.01 or \"10 um\".");
}
