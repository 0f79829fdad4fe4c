using System.CommandLine;
using Nonius.Diagnostics;
using Nonius.Files;
using Nonius.Inspection.Planning;
using Nonius.Inspection.Risks;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Reports;
using Nonius.Reports.Inspection;
using Nonius.Studies;
using Nonius.Tables;

namespace Nonius.Cli.Commands;

internal sealed class InspectCommand : ReportingCommand
{
    private const double UsualTarget = 0.001;

    private readonly Argument<string[]> words = new("SIZE|FILE")
    {
        Description = "A size such as \"18 P9\"; or a study or a stack, and then any name=value.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string[]> features = Flag.Repeated(
        "--feature",
        "[NAME=]KIND",
        "outside, inside, depth or runout (default: inside for a hole class, else outside). May be repeated.");

    private readonly Option<string>
        instruments = Flag.Optional("--instruments", "FILE", "A table of your own instruments, in place of the built-in list."),
        instrumentSheet = Flag.Optional("--instrument-sheet", "NAME", "The sheet of that table."),
        instrumentColumns = Flag.Optional(
            "--instrument-columns", "ROLE=COLUMN,...", "Its columns: name, measures, min, max, error and basis."),
        target = Flag.Optional("--max-false-accept", "P", "Move the acceptance limits inward above this share (default: 0.1%)."),
        sd = Flag.Optional(
            "--sd", "X", "For one size, the standard deviation of its process (default: a sixth of the tolerance)."),
        material = Flag.Optional("--material", "NAME", "That of parts that name none, or its expansion per K (default: steel)."),
        gaugeMaterial = Flag.Optional("--gauge-material", "NAME", "The same for the gauges."),
        offset = Flag.Optional("--room-offset", "K", "How far the room is from 20 °C (default: 2)."),
        swing = Flag.Optional("--room-swing", "K", "The room's short swings (default: 0.5).");

    private readonly StackOptions table;

    public InspectCommand(Shell shell)
        : base(shell, "inspect", "Choose instruments and acceptance limits for a size, or for a study's sizes.", "\"18 P9\"")
    {
        Add(words);
        AddFlags(features, instruments, instrumentSheet, instrumentColumns, target, sd, material, gaugeMaterial, offset, swing);
        table = new StackOptions(this, usesLimits: false);
    }

    protected override Outcome Run(ParseResult parsed)
    {
        List<Problem> warnings = [];
        var (study, sizes) = ReadSizes(parsed, warnings);
        SetFeatures(sizes, parsed.GetValue(features) ?? []);
        var own = parsed.Text(instruments);
        Protect(own is null ? [] : [own.Text], parsed);
        var list = own is null
            ? Instrument.BuiltIn
            : InstrumentList.Read(TableFile.Read(own.Text), parsed.Table(instrumentSheet, instrumentColumns), warnings);
        var usual = new Room();
        var room = new Room(
            Read(offset, Room.ReadDegrees, usual.Offset),
            Read(swing, Room.ReadDegrees, usual.Swing),
            Read(material, text => Room.ReadExpansion(text, warnings), usual.Part),
            Read(gaugeMaterial, text => Room.ReadExpansion(text, warnings), usual.Gauge));
        double share = Read(target, RiskQuestion.ReadShare, UsualTarget);
        var plan = InspectionPlan.Of(sizes, list, room, share, warnings, Shell.Cancellation);
        return new InspectionReport(study, plan).Outcome();

        double Read(Option<string> flag, Func<Excerpt, double> read, double otherwise) =>
            parsed.Text(flag) is { } text ? read(text) : otherwise;
    }

    // Those for all sizes come first, so that a named one wins in any order.
    private static void SetFeatures(List<DrawnSize> sizes, string[] typed)
    {
        foreach (var text in typed.OrderBy(each => each.Contains('=', StringComparison.Ordinal))
            .Select(each => Excerpt.Of(each, "--feature")))
        {
            int equals = text.Text.LastIndexOf('=');
            var feature = InstrumentList.ReadFeature(text.Slice(equals + 1));
            string? name = equals < 0 ? null : text.Text[..equals].Trim();
            if (name is not null && !sizes.Exists(size => size.Name == name))
                throw text.Refuse(
                    $"There is no size {Wording.Quote(name)}.", Wording.Suggest(name, sizes.ConvertAll(size => size.Name)));
            for (int i = 0; i < sizes.Count; i++)
                sizes[i] = name is null || name == sizes[i].Name ? sizes[i] with { Feature = feature } : sizes[i];
        }
    }

    // What follows the point in a size is a digit.
    private static bool NamesAFile(string word) =>
        Paths.Exists(word) || (Path.GetExtension(word) is ['.', _, ..] extension && extension[1..].All(char.IsAsciiLetter));

    // A bare standard deviation is in the unit of its size.
    private static DrawnSize ReadSize(string typed, Excerpt? spread, List<Problem> warnings)
    {
        var text = Excerpt.Of(typed, "size");
        var size = DrawnSize.Parse(text);
        if (spread is null)
            return size;

        var unit = ValueParser.Parse(text).Unit ?? Unit.Millimetre;
        double deviation = RiskQuestion.ReadSpread(spread, unit) * unit.FactorTo(Unit.Millimetre);
        if (deviation > size.Size.Tolerance)
        {
            const string Wide = "--sd is wider than the whole tolerance.";
            warnings.Add(ValueParser.ParseAmount(spread).Unit is null
                ? Problem.Doubt(DoubtKind.Unit, $"{Wide} With no unit, it is in {unit}.", "Give it its unit, as in \"6 um\".")
                : new Problem(Wide));
        }

        return size with { Process = size.Process.WithSd(deviation) };
    }

    private (Study? Study, List<DrawnSize> Sizes) ReadSizes(ParseResult parsed, List<Problem> warnings)
    {
        string[] typed = parsed.GetRequiredValue(words);
        string path = typed[0];
        var stack = table.Read(path, parsed);
        if (stack is null && !NamesAFile(path))
            return (null, [ReadSize(string.Join(' ', typed), parsed.Text(sd), warnings)]);

        if (parsed.Text(sd) is { } spread)
            throw spread.Refuse("--sd is for one size.", "In a study, give each input its 'sd' or 'cp'.");
        var overrides = StudyOptions.Overrides(typed[1..]);
        var study = stack?.Study.With(overrides) ?? Study.Load(path, overrides);
        Protect(study.Definition.Files, parsed);
        if (stack is null)
        {
            warnings.AddRange(study.Warnings);
            return (study, DrawnSize.In(study, warnings));
        }

        warnings.AddRange([.. stack.LinkWarnings, .. study.Warnings.Except(stack.Study.Warnings)]);
        var materials = new PartMaterials(isGivenForAll: parsed.Text(material) is not null, warnings);
        return (study, materials.Assign(DrawnSize.In(study, warnings), stack));
    }
}
