using Nonius.Diagnostics;
using Nonius.Numerics;

namespace Nonius.Synthesis.Allocating;

/// <summary>Runs one method on a design, until its plan holds for the whole of every result.</summary>
internal sealed class Allocator
{
    private const int MostRounds = 25, MostRedraws = 5;

    private readonly Design design;
    private readonly AllocationMethod method;
    private readonly bool isStandard;
    private readonly Influences? influences;
    private bool isCutShort;

    public Allocator(Design design, AllocationOptions options)
    {
        (this.design, method, isStandard) = (design, options.Method, options.Standard);
        influences = method == AllocationMethod.EqualInfluence ? new(design) : null;
        var used = design.Demands.SelectMany(demand => demand.Tape.Variables).ToHashSet();
        if (design.Compensator is { } compensator && !used.Contains(compensator.Input.Id))
        {
            throw new InputException(
                $"No result with limits depends on {Names([compensator])}.",
                hint: "Choose a compensator that their formulas use.");
        }

        Keep(Free.Where(part => !used.Contains(part.Input.Id)), "No result with limits depends on", isHarmless: true);
        Keep(Free.Where(IsUnseen), "The statistical method sees no slope by", isHarmless: false);
        Keep(Free.Where(part => influences?.IsFelt(part) == false), "At today's sizes no limit feels", isHarmless: false);
        CheckParts();
    }

    public List<Problem> Warnings { get; } = [];

    public bool UsesGrades => isStandard || method == AllocationMethod.EqualGrade;

    private IEnumerable<Part> Free => design.Free;

    /// <summary>The method's own answer, and that answer in the figures of a drawing.</summary>
    public (Plan Exact, Plan Drawn) Run()
    {
        var plan = Settled();
        while (Free.Where(part => part.Range.Max is null && plan.Tolerances[part.Index] > part.Most / 10)
            .ToList() is [_, ..] open)
        {
            Keep(open, "No limit bounds the tolerance of", isHarmless: false);
            plan = Settled();
        }

        var ideal = plan;
        if (isStandard && method != AllocationMethod.EqualGrade)
            plan = Confirmed(() => Graded(ideal));
        if (isCutShort)
        {
            double gap = CostOf(plan) - CostOf(ideal);
            Warnings.Add(
                "There are too many choices of grades to try them all. These are the cheapest found; no others can save more "
                    + $"than {Decimals.Brief(gap, 3)}.");
        }

        return (plan, Rounding.Of(design, plan, IsSettled));

        bool IsSettled(Part part) => method == AllocationMethod.EqualGrade
            ? part.Grades.Count > 0 && (isStandard || part != design.Compensator)
            : isStandard;
    }

    /// <summary>Whether only the first-order method judges it, and finds no slope.</summary>
    public bool IsUnseen(Part part) => design.Statistics is not null && design.Demands.All(demand =>
        demand.Sampled is null ? demand.SlopeBy(part) * part.Today <= 1e-13 * demand.Scale
        : !demand.Tape.Variables.Contains(part.Input.Id));

    private static bool MixesKinds(Design chain) =>
        chain.Free.Any(part => !Rules.IsAlike(part.Input.Size.Unit, chain.Free.First().Input.Size.Unit));

    private static string Names(IEnumerable<Part> parts) => parts.Select(part => Wording.Quote(part.Input.Name)).ToList() switch
    {
        { Count: > 8 } names => Wording.List([.. names[..7], $"{names.Count - 7} more"]),
        var names => Wording.List(names),
    };

    private void Keep(IEnumerable<Part> which, string reason, bool isHarmless)
    {
        List<Part> parts = [.. which];
        foreach (var part in parts)
            part.Keep(isHarmless && method == AllocationMethod.LeastCost ? part.Range.Max ?? part.Today : part.Today);
        foreach (var alike in parts.GroupBy(part => part.Most == part.Today))
            Warnings.Add($"{reason} {Names(alike)}: {(alike.Key ? "left as drawn" : "set by 'range' alone")}.");
    }

    private void CheckParts()
    {
        if (method == AllocationMethod.LeastCost && Free.Where(part => part.Cost is null).ToList() is [var first, ..] bare)
        {
            throw new InputException(
                $"Least cost needs the 'cost' of {Names(bare)}.",
                first.Input.Definition.Name.Place,
                "Add a line such as 'cost: {b: 3, k: 1}', for 3/T; or 'fixed: true'; or use --method equal-influence.");
        }

        List<Part> ungraded = UsesGrades ? [.. Free.Where(part => part.Grades.Count == 0)] : [];
        if (ungraded.Count > 0 && ungraded.Count == Free.Count())
        {
            throw new InputException(
                "ISO grades are for lengths up to 3150 mm, and no input is one.", hint: "Use another method.");
        }

        if (ungraded.Count > 0)
        {
            Warnings.Add($"ISO 286 has no grades for {Names(ungraded)}: " + (method == AllocationMethod.EqualGrade
                ? "changed by the same factor as the lengths, on average."
                : "given round figures instead."));
        }

        if (isStandard
            && Free.Except(ungraded).FirstOrDefault(part => !part.Grades.Any(one => part.Allows(one.Tolerance))) is { } narrow)
        {
            throw new InputException(
                $"No ISO grade lies in the range of {Names([narrow])}.",
                narrow.Input.Definition.Name.Place,
                "Widen its 'range'.");
        }

        if (method == AllocationMethod.EqualTolerance && design.Chains().Exists(MixesKinds))
            Warnings.Add(
                "The inputs are of different kinds, so equal tolerances are only equal numbers. Equal influence suits them.");
        if (design.Compensator is { Moves: false } still)
            Warnings.Add($"{Names([still])} takes up what is left but does not move: it has no two limits to centre between.");
    }

    private Plan Settled()
    {
        var plan = Confirmed(Continuous);
        for (int round = 0; round < MostRedraws && design.Redraw(plan); round++)
            plan = Confirmed(Continuous);
        return plan;
    }

    private Plan Confirmed(Func<Plan?> search)
    {
        var plan = search();
        for (int round = 1; plan is not null && !design.Confirm(plan); round++)
            plan = round < MostRounds ? search() : isStandard ? null : Scaling.Of(design, plan, isThorough: true);

        return plan ?? throw Impossibility.Of(design) ?? new InputException(
            UsesGrades ? "Not even the finest ISO grades that are allowed keep the limits." : "This method finds no tolerances.",
            hint: UsesGrades ? "Use another method, without --standard, or widen the limits." : "Try another method.");
    }

    private Plan? Continuous()
    {
        var plan = method switch
        {
            AllocationMethod.EqualTolerance => ChainByChain(chain => Scaling.Of(chain, Rules.EqualTolerances(chain))),
            AllocationMethod.EqualInfluence => ChainByChain(chain => Rules.EqualInfluence(chain, influences!)),
            AllocationMethod.EqualGrade => ChainByChain(Rules.EqualGrade),
            AllocationMethod.Proportional => ChainByChain(Rules.Proportional),
            _ => Cheapest(),
        };
        return plan is null || isStandard ? plan : Scaling.TakeUp(design, plan);
    }

    private Plan? ChainByChain(Func<Design, Plan?> search)
    {
        var chains = design.Chains();
        if (chains.Count == 1)
            return search(design);

        var whole = design.Today;
        foreach (var chain in chains)
        {
            if (search(chain) is not { } own)
                return null;

            foreach (var part in chain.Free)
                whole = whole.With(part.Index, own.Tolerances[part.Index]);
            if (chain.Compensator is not null)
                whole = whole with { Shift = own.Shift };
        }

        // A demand on fixed parts alone is in no chain.
        return design.Holds(whole) ? whole : null;
    }

    private Plan? Cheapest()
    {
        // Statistically there may be an answer although no scaling of today's tolerances is one.
        var start = Scaling.Of(design, design.Today);
        if (start is null && design.Statistics is null)
            return null;

        var (plan, _) = LeastCost.From(design, start ?? design.Centred(design.Today));
        var found = (design.IsSampled ? null : design.Tried(plan)) ?? Scaling.Of(design, plan);
        return ((Plan?[])[found, start]).OfType<Plan>().MinBy(CostOf);
    }

    private double CostOf(Plan plan) => Free.Sum(part => part.Cost!.Of(plan.Tolerances[part.Index]));

    private Plan? Graded(Plan ideal)
    {
        if (method != AllocationMethod.LeastCost)
        {
            // Where a range keeps one part above its share, the others give way.
            return ChainByChain(chain => Enumerable.Range(0, 100)
                .Select(step => chain.PlanOf(part => ideal.Tolerances[part.Index] * Math.Pow(0.9, step)))
                .Select(plan => chain.Tried(GradeSearch.RoundedDown(chain, plan))).FirstOrDefault(plan => plan is not null));
        }

        var (optimum, prices) = LeastCost.From(design, ideal);
        var search = new GradeSearch(design, optimum, prices);
        isCutShort = !search.IsComplete;
        return search.Best;
    }
}
