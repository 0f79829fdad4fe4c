using System.CommandLine;
using Nonius.Diagnostics;
using Nonius.Inspection.Form;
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
            "--ideal", "RANGE", "Linearity: what the first and last point should read (default: what they do).");

    // Each kind, with the options that only some kinds take.
    private readonly OrderedDictionary<string, (Func<FormJob, ParseResult, Outcome> Run, Option[] Options)> kinds;

    public FormCommand(Shell shell)
        : base(
            shell,
            "form",
            "Evaluate form and position from measured points.",
            "roundness examples/inspection/bore.csv --tolerance 0.01")
    {
        var position = new PositionOptions();
        Option[] shapes = [datum, datumSheet, datumColumns, position.Shape, position.DatumShape];
        kinds = new()
        {
            ["roundness"] = ((job, parsed) => new RoundnessReport(job, ReadCutoff(parsed)).Outcome(), [filter]),
            ["straightness"] = ((job, _) => DeviationReport.Straightness(job), []),
            ["flatness"] = ((job, _) => DeviationReport.Flatness(job), []),
            ["cylindricity"] = ((job, _) => new CylindricityReport(job).Outcome(), []),
            ["runout"] = (position.Runout, [datum, datumSheet, datumColumns, position.DatumShape, position.Direction, position.Total]),
            ["parallelism"] = (position.For(Position.Parallelism), shapes),
            ["perpendicularity"] = (position.For(Position.Perpendicularity), shapes),
            ["coaxiality"] = (position.For(Position.Coaxiality), shapes),
            ["symmetry"] = (position.For(Position.Symmetry), shapes),
            ["linearity"] = ((_, parsed) => Linearity(parsed), [ideal]),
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
            position.Direction,
            position.Total,
            ideal);
    }

    public IReadOnlyCollection<string> Kinds => kinds.Keys;

    private IEnumerable<Option> SpecialOptions => kinds.Values.SelectMany(each => each.Options);

    protected override Outcome Run(ParseResult parsed)
    {
        // ASME Y14.5 has other names for two of them.
        string typed = parsed.GetRequiredValue(kind), name = typed.ToLowerInvariant() switch
        {
            "circularity" => "roundness",
            "concentricity" => "coaxiality",
            _ => Excerpt.Of(typed, kind.Name).OneOf(Kinds),
        };
        var chosen = kinds[name];
        if (SpecialOptions.Except(chosen.Options)
            .FirstOrDefault(each => parsed.GetResult(each) is { Implicit: false }) is { } idle)
            throw new InputException($"{idle.Name} does not apply to {name}.", hint: "Leave it out.");
        if (parsed.GetValue(datum) is { } datumPath)
            Protect([datumPath], parsed);

        var table = parsed.Table(sheet, columns, unit);
        var job = new FormJob(
            name,
            parsed.GetRequiredValue(file),
            ReadUnit(parsed),
            table,
            ReadTolerance(parsed),
            parsed.GetValue(datum),
            parsed.SecondTable(table, datumSheet, datumColumns));
        return chosen.Run(job, parsed);
    }

    private double? ReadCutoff(ParseResult parsed) => parsed.Text(filter) is not { } text ? null
        : NumberReader.Parse(text, false) is >= Roundness.LeastCutoff and <= Roundness.MostCutoff and var cutoff ? cutoff
        : throw text.Refuse(
            "The cutoff is a number of undulations a turn, from 2 to 5000.", "Usual ones are 15, 50, 150 and 500.");

    private Outcome Linearity(ParseResult parsed) => parsed.Text(unit) is { } stray
        ? throw stray.Refuse("Linearity takes its units from the headings.", "Write them like 'reading (V)'.")
        : new LinearityReport(
            TableFile.Read(parsed.GetRequiredValue(file)),
            parsed.Table(sheet, columns),
            parsed.Text(tolerance),
            parsed.Text(ideal)).Outcome();

    private Unit? ReadUnit(ParseResult parsed) => parsed.Text(unit) is not { } text ? null
        : UnitParser.Parse(text) is var read && read.ConvertsTo(Unit.Millimetre) ? read
        : throw text.Refuse("This is not a unit of length.", "Write mm, um or in.");

    private Amount? ReadTolerance(ParseResult parsed) => parsed.Text(tolerance) is not { } text ? null
        : ValueParser.Parse(text) is ExactValue { Nominal: { Number: > 0 } width } ? width
        : throw text.Refuse(
            "A tolerance of form is one size above zero: the width of the zone.", "Write it like 0.01 or \"10 um\".");
}
