using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Reports.Documents;
using Nonius.Synthesis;
using Nonius.Synthesis.Assembling;

namespace Nonius.Reports.Synthesis;

internal sealed class AssemblyReport(AssemblyPlans plans)
{
    private static readonly string[] Names =
        ["Full interchangeability", "Partial interchangeability", "Selective assembly", "Fitting", "Adjustment"];

    private readonly Chain chain = plans.Chain;
    private readonly Figures figures = Figures.For(Math.Min(plans.Chain.Allowed, plans.Chain.Range.Width));

    private string Compensator => chain.Compensator!.Input.Name;

    private Unit CompensatorUnit => chain.Compensator!.Input.Size.Unit;

    // As fine as the result's figures, seen through its sensitivity.
    private Figures CompensatorFigures =>
        Figures.For(Math.Min(chain.Allowed, chain.Range.Width) / Math.Abs(chain.Compensator!.Slope));

    public Outcome Outcome() =>
        new(Report, new AssemblyJson(plans).Document, plans.Notes) { Passes = plans.Recommended is not null };

    /// <summary>How to fit, or else to adjust, for an operation card.</summary>
    public Block[] Instructions(bool isFitting) => isFitting ? Fitting(plans.Fitting, "removal:") : Adjustment(plans.Adjustment);

    private static string Span(Size size) => Figures.For(size.Tolerance, size.Min, size.Max).Range(size.Min, size.Max);

    private static Block[] Reason(Plan plan) => plan.Reason is { } reason ? [new Paragraph(reason, Tone.Bad)] : [];

    private Report Report() => new(
        chain.Study.Title,
        $"Ways to assemble {Path.GetFileName(chain.Study.Definition.Source)}",
        [
            new Section("", Overview()),
            .. ((Block[][])
            [
                Full(plans.Full), Partial(plans.Partial), Selective(plans.Selective), Fitting(plans.Fitting),
                Adjustment(plans.Adjustment),
            ])
                .Select((blocks, method) => new Section(Names[method], blocks)),
        ]);

    private List<Block> Overview() =>
    [
        plans.Recommended is { } best
            ? Banner.Of(true, chain.Result.Name, $"{Names[(int)best]}. {plans.Reason}")
            : Banner.Of(false, chain.Result.Name, plans.Reason),
        .. Warning.All(plans.Notes),
        new Facts(
        [
            ("Limits", chain.Limits switch
            {
                { Min: { } min, Max: { } max } => $"{Range(new(min, max))}, {Value(chain.Allowed)} wide",
                { Min: { } min } => $"≥ {Value(min)}",
                _ => $"≤ {Value(chain.Limits.High)}",
            }),
            ("As drawn", $"{Range(chain.Range)}, {Value(chain.Range.Width)} wide"),
            ("Compensator", chain.Compensator is null ? "none"
                : Compensator + (plans.Choices.Compensator is null ? " (chosen for you; name another with --compensator)" : "")),
        ]),
        new Table([new("Method"), new("Works"), new("What it takes")], [.. Enum.GetValues<AssemblyMethod>().Select(Row)]),
    ];

    private Cell[] Row(AssemblyMethod method)
    {
        var plan = plans[method];
        string takes = plan switch
        {
            FullPlan { IsFeasible: true } full => full.Move is null ? "nothing" : $"move {Compensator}",
            FullPlan { Factor: { } factor } => $"tolerances × {Figures.Significant(factor)}",
            PartialPlan { IsFeasible: true } partial =>
                $"{Figures.Ppm(partial.CentredPpm)} ppm of rejects{AndMove(partial.Move)}",
            PartialPlan { Factor: { } factor } => $"tolerances × {Figures.Significant(factor)}",
            SelectivePlan { IsFeasible: true } sorted =>
                $"{sorted.Parts.Count} parts in {Figures.Count(sorted.Groups.Count, "group")}{AndMove(sorted.Move)}",
            FittingPlan { Stock: { } stock } => $"up to {Size(stock)} off {Compensator}",
            AdjustmentPlan adjustment => string.Join(", or ", ((string?[])
            [
                adjustment.Set is { IsFeasible: true } set ? Figures.Count(set.Shims.Count, "shim size") : null,
                adjustment.Movable.Travel is { } travel ? $"a travel of {Size(travel)}" : null,
            ]).OfType<string>()),
            _ => "",
        };
        Cell works = !plan.IsFeasible ? new("no", Tone: Tone.Bad)
            : plans.BrokenBy(plan) is [_, ..] others ? new($"breaks {Wording.List(others)}", Tone: Tone.Warning)
            : new("yes", Tone: Tone.Good);
        return [Names[(int)method], works, takes.Length > 0 ? takes : Figures.Missing];

        string AndMove(Move? move) => move is null ? "" : $"; move {Compensator}";
    }

    private Block[] Full(FullPlan plan) => plan.IsFeasible
        ? [.. Moving(plan.Move), new Paragraph($"Any parts within their limits give {Range(plan.Range!.Value)}.")]
        : [.. Reason(plan), .. Sizes(plan.Sizes, "To be interchangeable")];

    private Block[] Partial(PartialPlan plan) =>
    [
        .. Reason(plan),
        new Paragraph($"As drawn, {Figures.Ppm(plan.Ppm)} ppm are rejects; the risk is {Figures.Ppm(plan.Risk)} ppm."),
        .. Moving(plan.Move, $" That leaves {Figures.Ppm(plan.CentredPpm)} ppm."),
        .. plan.Factor is { } factor and not 1 ? Sizes(plan.Sizes, $"At that risk (× {Figures.Significant(factor)})") : [],
    ];

    private Block[] Selective(SelectivePlan plan) => !plan.IsFeasible ? Reason(plan)
        : plan.Groups.Count == 1 ? [.. Moving(plan.Move), new Paragraph("One group holds all parts: nothing needs sorting.")]
        :
        [
            .. Moving(plan.Move),
            .. plan.Notes.Select(note => new Paragraph(note)),
            new Table(
                [
                    new("Group"),
                    .. plan.Parts.Select(part => new Column(Figures.Labelled(part.Input.Name, part.Input.Size.Unit))),
                    new(Figures.Labelled(chain.Result.Name, chain.Result.Unit)), Column.OfFigures("Assemblies"),
                ],
                [
                    .. plan.Groups.Select(Cell[] (group, i) =>
                    [
                        $"{i + 1}", .. plan.Parts.Select(part => Span(group.Sizes[part.Id])), Span(group.Range),
                        new(Figures.Percent(group.Shares.Min()), group.Shares.Min()),
                    ]),
                ]),
            new Paragraph(plan.Leftovers switch
            {
                null => "A part's distribution lies outside its limits, so no share can be given.",
                (0, _) => "The parts fill their groups alike, so a large batch leaves next to none unmatched.",
                var (unmatched, recovered) =>
                    $"Of a large batch, {Figures.Percent(unmatched)} is left unmatched. Pairing by measured "
                    + $"size across neighbouring groups brings that to {Figures.Percent(unmatched - recovered)}.",
            }),
            Plot("group", plan.Groups.Select(group => group.Range)),
        ];

    private Block[] Fitting(FittingPlan plan, string setting = "--removal") =>
        plan is not { Blank: { } blank, Stock: { } stock, Range: { } range } ? Reason(plan) :
    [
        new Facts(
        [
            ($"Make {Compensator}", Drawing(blank)),
            ("Before fitting", $"{chain.Result.Name} is {Range(range)}"),
            ("Most stock", new(Size(stock), stock)),
        ]),
        new Paragraph(
            $"Removing stock is taken to make {Compensator} {(plans.Grows ? "larger, like a bore" : "smaller, like a spacer")}."
                + (plans.Choices.Removal is null ? $" If not, give {setting} {(plans.Grows ? "smaller" : "larger")}." : "")),
    ];

    private Block[] Adjustment(AdjustmentPlan plan) => plan.Set is not { } set ? Reason(plan) :
    [
        plan.Movable.Reach is { } reach
            ? new Paragraph(
                $"Movable: {Compensator} needs a travel of {Size(reach.Width)}, from {Size(reach.Low)} to {Size(reach.High)}.")
            : new Paragraph($"Movable: {plan.Movable.Reason}", Tone.Bad),
        .. set.IsFeasible ? Shims(set) : [new Paragraph($"Shims: {set.Reason}", Tone.Bad)],
    ];

    private Block[] Shims(ShimSet set) =>
    [
        new Paragraph(
            $"Shims: measure {chain.Result.Name} with a master of {Size(set.Master)} in place of {Compensator}"
                + (set.Position is { } at ? $", at {chain.Study.Sweep!.Name} = {Chain.Text(at, chain.Study.Sweep.Unit)}" : "")
                + ", and take the shim for that reading."),
        new Table(
            [
                new("Shim"),
                new(Figures.Labelled("Reading", chain.Result.Unit)),
                new(Figures.Labelled(Compensator, CompensatorUnit)),
                new(Figures.Labelled(chain.Result.Name, chain.Result.Unit)), Column.OfFigures("Assemblies"),
            ],
            [
                .. set.Shims.Select(Cell[] (shim, i) =>
                    [
                        $"{i + 1}",
                        Span(shim.Reading),
                        CompensatorFigures.Range(shim.Size.Min, shim.Size.Max),
                        Span(shim.Range),
                        Figures.ShareCell(shim.Share),
                    ]),
            ]),
    ];

    private IntervalPlot Plot(string noun, IEnumerable<Interval> ranges) => new(
        $"{chain.Result.Name} in each {noun}, against its limits",
        Figures.Labelled(chain.Result.Name, chain.Result.Unit),
        [.. ranges.Select((range, i) => new Band($"{noun} {i + 1}", figures.Mark(range.Low), figures.Mark(range.High)))],
        null,
        chain.Limits.Min is { } min ? figures.Mark(min) : null,
        chain.Limits.Max is { } max ? figures.Mark(max) : null)
    {
        IsDetail = true,
    };

    private Block[] Moving(Move? move, string then = "") => move is null
        ? []
        :
        [
            new Paragraph(
                $"Make {Compensator} {Size(Math.Abs(move.By))} {(move.By > 0 ? "larger" : "smaller")}: "
                    + $"{Drawing(move.Size)}.{then}"),
        ];

    private Block[] Sizes(Size[]? sizes, string heading) => sizes is null ? [] :
    [
        new Table(
            [new("Input"), new("As drawn"), new(heading)],
            [.. chain.Links.Select(Cell[] (link) => [link.Input.Name, Drawing(link.Input.Size), Drawing(sizes[link.Id])])])
        {
            RowsAtAGlance = 20,
        },
    ];

    private static string Drawing(Size size)
    {
        var places = Figures.For(size.Tolerance, size.Min, size.Max);
        var rounded = size with { Min = Decimals.Round(size.Min, places.Places), Max = Decimals.Round(size.Max, places.Places) };
        return Figures.WithUnit(size.Tolerance == 0 ? Figures.Significant(size.Min, 8) : rounded.ToString(), size.Unit);
    }

    private string Size(double size) => Figures.WithUnit(CompensatorFigures.Short(size), CompensatorUnit);

    private string Value(double value) => Figures.WithUnit(figures.Short(value), chain.Result.Unit);

    private string Span(Interval range) => figures.Range(range.Low, range.High);

    private string Range(Interval range) => Figures.WithUnit(Span(range), chain.Result.Unit);
}
