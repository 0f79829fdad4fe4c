using System.CommandLine;
using Nonius.Files;
using Nonius.Quantities;
using Nonius.Reports;
using Nonius.Reports.Synthesis;
using Nonius.Synthesis;
using Nonius.Tables;

namespace Nonius.Cli.Commands;

internal sealed class MatchCommand : ReportingCommand
{
    private readonly Argument<string> holes = new("HOLES") { Description = "A table of the holes: id and size." };
    private readonly Argument<string> shafts = new("SHAFTS") { Description = "A table of the shafts: id and size." };

    private readonly Option<string>
        clearance = Flag.Required(
            "--clearance", "RANGE", "The hole less the shaft, such as \"0.02 .. 0.04\" or \"20 .. 40 um\"."),
        unit = Flag.Optional(
            "--unit", "UNIT", "The unit of sizes that name none, and of the results (default: the tables', or mm)."),
        sheet = Flag.Optional("--sheet", "NAME", "The sheet of the holes' workbook."),
        columns = Flag.Columns("id=A,size=C"),
        shaftSheet = Flag.Optional("--shaft-sheet", "NAME", "The sheet of the shafts' workbook."),
        shaftColumns = Flag.Optional("--shaft-columns", "ROLE=COLUMN,...", "The shafts' columns (default: as --columns).");

    public MatchCommand(Shell shell)
        : base(
            shell,
            "match",
            "Pair measured holes and shafts.",
            "examples/matching/holes.csv examples/matching/shafts.csv --clearance \"0.025 .. 0.035\"")
    {
        Add(holes);
        Add(shafts);
        AddFlags(clearance, unit, sheet, columns, shaftSheet, shaftColumns);
    }

    protected override Outcome Run(ParseResult parsed)
    {
        var text = parsed.Text(clearance)!;
        var range = text.Range();
        if (range is not { HasMin: true, HasMax: true })
            throw text.Refuse(
                "Pairs are chosen toward the middle of the clearance, so it needs both ends.", "Write it like 0.02 .. 0.04.");

        string holesPath = parsed.GetRequiredValue(holes), shaftsPath = parsed.GetRequiredValue(shafts);
        var table = parsed.Table(sheet, columns, unit);
        var stock = MatchingStock.Of(
            PartList.Read(TableFile.Read(holesPath), table),
            PartList.Read(TableFile.Read(shaftsPath), parsed.SecondTable(table, shaftSheet, shaftColumns)),
            parsed.Text(unit) is { } named ? UnitParser.Parse(named) : null,
            range.Value.Unit,
            Paths.AreOneFile(holesPath, shaftsPath));
        var limits = range.In(stock.Unit);
        if (range.Value.Unit is null)
            stock = stock.WithBareClearance(limits.Min!.Value, limits.Max!.Value);
        return new MatchingReport(stock, limits, Matching.Of(stock.Holes.Sizes, stock.Shafts.Sizes, limits)).Outcome();
    }
}
