using Nonius.Numerics;
using Nonius.Sampling;
using Nonius.Studies;

namespace Nonius.Synthesis.Allocating;

/// <summary>
/// The parts to be toleranced and the demands on them. Searches try plans on a few witnesses, which is quick;
/// <see cref="Confirm"/> then examines the whole of each result, and keeps any worse case as another witness.
/// </summary>
internal sealed class Design
{
    private List<Witness> witnesses = [];
    private IReadOnlyList<Part>? chain;
    private Plan drawnFor;

    /// <param name="study">As it is today.</param>
    /// <param name="compensator">An input's id.</param>
    /// <param name="statistics">Null on the worst-case basis.</param>
    /// <param name="misleading">The results for which the first-order method has been seen to give the wrong rate.</param>
    /// <param name="cancellation">Stops the searches.</param>
    public Design(
        Study study, int? compensator, AnalysisSettings? statistics, List<Result> misleading, CancellationToken cancellation)
    {
        (Study, Statistics, Cancellation) = (study, statistics, cancellation);
        Parts = [.. study.Inputs.Where(input => WhyFixed(study, input) is null)
            .Select((input, index) => new Part(input, index, !study.Definition.NamesALength))];
        var byId = new Part?[study.Inputs.Count];
        foreach (var part in Parts)
            byId[part.Input.Id] = part;

        Demands = [.. study.Results.Where(result => result.Limits is not null)
            .Select(result => new Demand(study, result, byId, statistics, misleading.Contains(result)))];
        foreach (var demand in Demands)
            demand.Sampled?.Draw(study, cancellation);
        var examined = Demands.Select(demand => demand.Examine(study, cancellation)).ToList();
        Before = [.. examined.Select(one => (one.Min, one.Max))];
        witnesses.AddRange(examined.SelectMany(one => one.Ends));
        Compensator = compensator is { } id ? byId[id] : null;
        drawnFor = Today with { Tolerances = [.. Parts.Select(part => part.Today)] };
        if (Compensator is null)
            return;

        // With limits on one side only there is no centre, and it could move away for ever.
        Compensator.Moves = true;
        var rows = Rows(Today);
        Compensator.Moves = rows.Exists(row => row.ByShift > 0) && rows.Exists(row => row.ByShift < 0);
    }

    public Study Study { get; }

    /// <summary>Null on the worst-case basis.</summary>
    public AnalysisSettings? Statistics { get; }

    public CancellationToken Cancellation { get; }

    public IReadOnlyList<Part> Parts { get; }

    public IReadOnlyList<Demand> Demands { get; private set; }

    /// <summary>Each demand's extent with today's tolerances.</summary>
    public IReadOnlyList<(double Min, double Max)> Before { get; }

    public Part? Compensator { get; private set; }

    /// <summary>The parts that its searches choose for: all, or those of one of its <see cref="Chains"/>.</summary>
    public IEnumerable<Part> Free => (chain ?? Parts).Where(part => !part.IsKept);

    public Plan Today => PlanOf(part => part.Today);

    public bool IsSampled => Demands.Any(demand => demand.Sampled is not null);

    /// <summary>The share of a tolerance to which searches go. Sampled ends are not worth more.</summary>
    public double Precision => IsSampled ? 1e-5 : 1e-13;

    /// <summary>Null for an input whose tolerance may change.</summary>
    public static string? WhyFixed(Study study, Input input) =>
        input.Distribution is null ? "exact"
        : input.Id >= study.Definition.Inputs.Count ? "part of a model"
        : input.IsFixed ? (input.IsMeasured ? "measured" : "fixed")
        : study.Sweep?.Scaled?.Id == input.Id ? "a share of the travel"
        : null;

    /// <summary>
    /// The design as groups of demands that share no free part, so that a tight fit does not narrow an unrelated box. Each
    /// has the witnesses known now, and serves one search.
    /// </summary>
    public List<Design> Chains()
    {
        List<(List<Demand> Demands, HashSet<Part> Parts)> groups = [];
        foreach (var demand in Demands)
        {
            var parts = demand.Tape.Variables.Select(demand.PartOf).OfType<Part>()
                .Where(part => !part.IsKept || part.Moves).ToHashSet();
            var joined = groups.FindAll(group => group.Parts.Overlaps(parts));
            groups.RemoveAll(joined.Contains);
            parts.UnionWith(joined.SelectMany(group => group.Parts));
            groups.Add(([.. joined.SelectMany(group => group.Demands), demand], parts));
        }

        groups.RemoveAll(group => group.Parts.Count == 0);
        return groups.Count < 2 ? [this] : groups.ConvertAll(group => Only(group.Demands, group.Parts));
    }

    public Plan PlanOf(Func<Part, double> tolerance) => new(
        [.. Parts.Select(part => part.Clamp(tolerance(part)))],
        Compensator?.Input.Size is { } size ? Decimals.Sum(size.Middle, -size.Nominal) : 0);

    /// <summary>The study with a plan's limits, means and standard deviations, without compiling it again.</summary>
    public Study Sketch(Plan plan)
    {
        Cancellation.ThrowIfCancellationRequested();
        Input[] inputs = [.. Study.Inputs];
        foreach (var part in chain is null ? Parts : chain.Concat(Parts.Where(part => part.IsKept)))
        {
            var (size, tolerance) = (part.In(plan), plan.Tolerances[part.Index]);
            inputs[part.Input.Id] = part.Input with
            {
                Size = size,
                Distribution = Statistics is null ? part.Input.Distribution : new Normal(
                    Decimals.Sum(size.Middle, part.Drift * tolerance), part.Input.Sd * tolerance / part.Today),
            };
        }

        return Study.Sketch(inputs, Study.Results);
    }

    public List<Row> Rows(Plan plan)
    {
        var sketch = Sketch(plan);
        return witnesses.ConvertAll(witness => witness.Demand.Measure(witness, sketch));
    }

    public bool Holds(Plan plan) => Sketch(plan) is var sketch && witnesses.TrueForAll(one => one.Demand.Holds(one, sketch));

    /// <summary>Draws the sampled units again if the plan is far from the one that they were drawn for, and says so.</summary>
    public bool Redraw(Plan plan)
    {
        if (!IsSampled || Parts.All(IsNear))
            return false;

        var study = Study.Resized(Parts.ToDictionary(part => part.Input.Id, part => part.In(plan)));
        foreach (var demand in Demands)
            demand.Sampled?.Draw(study, Cancellation);
        drawnFor = plan;
        return true;

        bool IsNear(Part part) => (part.In(plan), part.In(drawnFor)) is var (now, then)
            && Math.Abs(now.Min - then.Min) + Math.Abs(now.Max - then.Max) < 0.15 * then.Tolerance;
    }

    /// <summary>The plan, centred, if it then holds at every witness.</summary>
    public Plan? Tried(Plan plan) => Centred(plan) is var centred && Holds(centred) ? centred : null;

    public bool Confirm(Plan plan)
    {
        var sketch = Sketch(plan);
        bool holds = true;
        foreach (var demand in Demands)
        {
            var (min, max, ends) = demand.Examine(sketch, Cancellation);
            if (demand.Holds(min, max))
                continue;

            holds = false;
            witnesses.AddRange([.. ends.Where(end => !witnesses.Exists(
                known => known.Demand == demand && known.Side == end.Side && known.At.SequenceEqual(end.At)))]);
        }

        return holds;
    }

    /// <summary>With the compensator where the nearest limits on its two sides are equally far, by Newton's method.</summary>
    public Plan Centred(Plan plan)
    {
        var last = plan;
        for (int step = 0; step < 30 && Compensator is { Moves: true }; step++)
        {
            var rows = Rows(plan).FindAll(row => row.ByShift != 0 || double.IsInfinity(row.Excess));
            if (rows.Exists(row => double.IsInfinity(row.Excess)))
            {
                if (step == 0)
                    break;
                plan = plan with { Shift = (plan.Shift + last.Shift) / 2 };
                continue;
            }

            var (rising, falling) = (rows.FindAll(row => row.ByShift > 0), rows.FindAll(row => row.ByShift < 0));
            if (rising.Count == 0 || falling.Count == 0)
                break;

            // The lowest point of the lines' upper envelope is the highest crossing of a rising and a falling one.
            var (height, move, slope) = rising.SelectMany(up => falling.Select(down => Crossing(up, down))).Max();
            if (Math.Abs(move) * slope <= (IsSampled ? 3e-4 : 1e-13) * (1 + Math.Abs(height)))
                break;

            (last, plan) = (plan, plan with { Shift = plan.Shift + move });
            if (rows.TrueForAll(row => row.Witness.Demand is { Rejects: null, Sampled: null, IsLinear: true }))
                break;
        }

        return plan;
    }

    private Design Only(List<Demand> demands, HashSet<Part> parts)
    {
        var only = (Design)MemberwiseClone();
        only.Demands = demands;
        only.chain = [.. Parts.Where(parts.Contains)];
        only.witnesses = witnesses.FindAll(witness => demands.Contains(witness.Demand));
        only.Compensator = Compensator is not null && parts.Contains(Compensator) ? Compensator : null;
        return only;
    }

    private static (double Height, double Move, double Slope) Crossing(Row up, Row down)
    {
        double slope = (up.ByShift / up.Scale) - (down.ByShift / down.Scale);
        double move = ((down.Excess / down.Scale) - (up.Excess / up.Scale)) / slope;
        return ((up.Excess + (move * up.ByShift)) / up.Scale, move, slope);
    }
}
