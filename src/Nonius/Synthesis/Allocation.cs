using Nonius.Analysis;
using Nonius.Analysis.Verdicts;
using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Studies;
using Nonius.Synthesis.Allocating;

namespace Nonius.Synthesis;

/// <summary>New tolerances with which every result keeps its limits.</summary>
public sealed class Allocation
{
    private const int MostCorrections = 12;

    // Rates that differ by chance or a mild skew, and those that show the first-order method to be wrong.
    private const double Near = 1.1, Far = 3;

    private Allocation(
        Design design, AllocationOptions options, Allocator allocator, Plan exact, Plan drawn, Func<Study, StudyAnalysis> analyse)
    {
        (Design, Options, Exact, Drawn) = (design, options, exact, drawn);
        Inputs = design.Parts.ToDictionary(part => part.Input.Name, part => new AllocatedInput(
            part,
            Decimals.Shortest(exact.Tolerances[part.Index], 1e-9 * exact.Tolerances[part.Index]),
            part.In(drawn),
            allocator.UsesGrades));
        Changes = Inputs.Values.Where(input => input.Size != input.Part.Input.Size)
            .ToDictionary(input => input.Part.Input.Id, input => (input.Size, input.Class));
        Allocated = design.Study.Resized(Changes.ToDictionary(change => change.Key, change => change.Value.Size));
        Analysis = analyse(Allocated);
        var statistical = design.Demands.Where(_ => design.Statistics is not null).Select(demand => Analysis[demand.Result.Name]);
        Notes = allocator.Warnings.Concat(NarrowedConditions()).Concat(Cautions().AsWarnings())
            .Concat(Analysis.Notes).Concat(statistical.SelectMany(Conditions.Doubts)).Merged();
    }

    /// <summary>By name, the inputs whose tolerances were open to choice.</summary>
    public IReadOnlyDictionary<string, AllocatedInput> Inputs { get; }

    /// <summary>The sum of the inputs' costs, before rounding; null if a tolerance was chosen for one that has no cost.</summary>
    public double? Cost => CostOf(input => input.Tolerance);

    /// <summary>The study with the tolerances as rounded for the drawing.</summary>
    public Study Allocated { get; }

    /// <summary>The analysis of <see cref="Allocated"/>.</summary>
    public StudyAnalysis Analysis { get; }

    /// <summary>What to know before trusting the figures.</summary>
    public IReadOnlyList<string> Warnings => Notes.Texts();

    /// <summary>Those of the warnings which say that a verdict rests on a guess.</summary>
    public IReadOnlyList<Problem> Doubts => Notes.Doubts();

    /// <summary>The warnings, with their places and kinds.</summary>
    internal IReadOnlyList<Problem> Notes { get; }

    /// <summary>The doubts that new limits hide: a study written with them would not raise these again.</summary>
    internal IEnumerable<Problem> BuriedDoubts =>
        Design.Study.Warnings.Where(warning => warning.Kind == DoubtKind.Unit).Concat(NarrowedConditions());

    internal Design Design { get; }

    internal AllocationOptions Options { get; }

    internal Plan Exact { get; }

    internal Plan Drawn { get; }

    /// <summary>By input id.</summary>
    internal IReadOnlyDictionary<int, (Size Size, string? Class)> Changes { get; }

    private double Promised => Analysis.Settings.MaxPpm ?? 1e6 * (1 - Analysis.Settings.Coverage);

    /// <summary>Chooses the tolerances, rounds them, and analyses the study with them.</summary>
    /// <param name="study">At least one of its results has limits.</param>
    /// <param name="options">The method and the basis.</param>
    /// <param name="progress">Told the share of the analysis's trials done, from any thread.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InputException">The method lacks something, or no tolerances keep the limits.</exception>
    public static Allocation Of(
        Study study, AllocationOptions options, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(study);
        ArgumentNullException.ThrowIfNull(options);
        var settings = options.Settings ?? study.Settings;
        var statistics = options.Basis == AllocationBasis.Statistical ? settings : null;
        Check(study, statistics);
        int? compensator = options.Compensator is { } name ? Find(study, name) : null;
        List<Result> misleading = [];
        var (design, allocator) = Start();
        for (int round = 0; round < MostCorrections; round++)
        {
            var (exact, drawn) = Run();
            var allocation = new Allocation(
                design, options, allocator, exact, drawn, resized => StudyAnalysis.Of(resized, settings, progress, cancellation));
            if (design.Demands.Where(demand => allocation.Misleads(demand, allocator)).ToList() is [_, ..] wrong)
            {
                misleading.AddRange(wrong.Select(demand => demand.Result));
                (design, allocator) = Start();
            }
            else if (design.Demands.Where(allocation.Tighten).ToList() is [])
            {
                return allocation;
            }
        }

        throw new InputException(
            "No tolerances were found that keep the limits when the study is analysed in full.",
            hint: "See 'nonius analyze' for a result that is undefined or far from linear.");

        (Plan, Plan) Run()
        {
            try
            {
                return allocator.Run();
            }
            catch (InputException) when (design.Demands.Any(one => one is { Rejects: not null, IsTakenAsNormal: true }))
            {
                // A rate is refused only on the real distributions.
                misleading.AddRange(study.Results);
                (design, allocator) = Start();
                return allocator.Run();
            }
        }

        (Design, Allocator) Start()
        {
            var fresh = new Design(study, compensator, statistics, misleading, cancellation);
            return (fresh, new(fresh, options));
        }
    }

    internal double? CostOf(Func<AllocatedInput, double> tolerance)
    {
        var toleranced = Design.Study.Inputs.Where(input => input.Distribution is not null);
        double[] costs = [.. toleranced.Select(input => input.Cost?.Of(ToleranceOf(input))).OfType<double>()];
        return costs.Length == 0 || Design.Parts.Any(part => part is { Cost: null, IsKept: false })
            ? null
            : Decimals.Tidy(costs.Sum());

        double ToleranceOf(Input input) =>
            Inputs.TryGetValue(input.Name, out var chosen) ? tolerance(chosen) : input.Size.Tolerance;
    }

    /// <summary>What must lie within the limits, with the tolerances as drawn.</summary>
    internal (double Min, double Max) Extent(Demand demand)
    {
        var result = Analysis[demand.Result.Name];
        return Design.Statistics is null ? (result.WorstCase.Min, result.WorstCase.Max)
            : (demand.Rejects is not null || demand.Sampled is not null)
                && demand.Examine(Design.Sketch(Drawn), default) is var (min, max, _) ? (min, max)
            : result.Sweep?.Statistical ?? (result.Statistical.Min, result.Statistical.Max);
    }

    /// <summary>Without max-ppm: the rejects per million, if they are clearly more than the coverage leaves out.</summary>
    internal double? Overrun(Demand demand) =>
        Design.Statistics is { MaxPpm: null } && Analysis[demand.Result.Name] is var result
            && result.MonteCarlo.PpmLow > Near * Promised
            ? result.BestPpm ?? result.MonteCarlo.Ppm
            : null;

    /// <summary>Whether the full analysis finds far more rejects than were asked for.</summary>
    internal bool Fails(Demand demand) => Analysis.Settings.MaxPpm is not null
        ? Analysis[demand.Result.Name].Verdict == Verdict.Fail
        : Design.Statistics is not null && Ppm(demand) > Far * Promised;

    private static void Check(Study study, AnalysisSettings? statistics)
    {
        if (study.Results.All(result => result.Limits is null))
        {
            throw new InputException(
                "No result has limits to allocate tolerances for.", hint: "Give one 'limits', or for a table use --limits.");
        }

        if (study.Inputs.All(input => Design.WhyFixed(study, input) is not null))
        {
            throw Impossibility.Of(new Design(study, null, statistics, [], default)) ?? new InputException(
                "No input has a tolerance that may change.", hint: "Give an input a tolerance to start from, or remove 'fixed'.");
        }

        if (statistics?.MaxPpm == 0)
            throw new InputException("The statistical method never promises no rejects at all.", hint: "Use --basis worst-case.");
    }

    private static int Find(Study study, string name)
    {
        var typed = Excerpt.Of(name, "compensator");
        var input = study.Inputs.FirstOrDefault(input => input.Name == name)
            ?? throw typed.RefuseUnknown("The study has no input", [.. study.Inputs.Select(input => input.Name)]);
        return Design.WhyFixed(study, input) is not { } why ? input.Id : throw typed.Refuse(
            $"This input is {why}, so its tolerance cannot change.",
            why == "exact" ? "Give it a tolerance to start from." : "Choose another compensator.");
    }

    // At the least, where there are few rejects to go by.
    private double Ppm(Demand demand) =>
        Analysis[demand.Result.Name].BestPpm ?? Analysis[demand.Result.Name].MonteCarlo.PpmLow!.Value;

    // Whether the full analysis shows that a result must be allocated by its true rate.
    private bool Misleads(Demand demand, Allocator allocator)
    {
        if (!demand.IsTakenAsNormal)
            return false;

        var result = Analysis[demand.Result.Name];
        bool hasUnseen = demand.Tape.Variables.Select(demand.PartOf).OfType<Part>().Any(allocator.IsUnseen);
        double expected = result.Statistical.Ppm!.Value;
        return Ppm(demand) > (hasUnseen ? Near : Far) * Promised
            || (demand.Rejects is not null && (hasUnseen || (expected > Promised / 20 && result.BestPpm < expected / Far)));
    }

    // Asks more of a result that the full analysis finds outside its limits, and says whether it did.
    private bool Tighten(Demand demand)
    {
        var (result, (min, max)) = (Analysis[demand.Result.Name], Extent(demand));
        if (demand.Sampled is { } rate && (demand.Rejects is null ? BreaksInterval(demand) : MayFail(demand)))
        {
            double reached = Math.Clamp(rate.Reached(Design.Sketch(Drawn)), rate.Aim / 4, rate.Aim);
            rate.Aim = 0.95 * reached * Math.Clamp(Promised / Ppm(demand), 0.1, 1);
            return true;
        }

        if (demand.Rejects is not null)
        {
            if (!MayFail(demand))
                return false;

            // From the rate that was reached, since rounding may have left it below the aim.
            demand.Rejects = 0.95 * Math.Min(
                demand.Rejects.Value, Math.Max(result.Statistical.Ppm!.Value / 1e6, demand.Rejects.Value / 4))
                * Math.Min(1, Promised / (result.BestPpm ?? result.MonteCarlo.Ppm!.Value));
            return true;
        }

        if (demand.Limits.Hold(min, max) && (Design.Statistics is not null || result.WorstCase.UndefinedAt is null))
            return false;

        double excess = Math.Max(demand.Limits.Low - min, max - demand.Limits.High);
        demand.Margin = (2 * demand.Margin) + (excess > 0 && double.IsFinite(excess) ? excess : 0.01 * demand.Scale);
        return true;
    }

    // A rate that passes only by the chance of the trials is not left for the user to find.
    private bool MayFail(Demand demand) =>
        Fails(demand) || VerdictDoubts.MayExceed(Analysis[demand.Result.Name], Analysis.Settings.MaxPpm!.Value);

    private bool BreaksInterval(Demand demand) => Fails(demand) || Overrun(demand) is not null
        || (Analysis[demand.Result.Name].MonteCarlo is var simulated && !Analysis.Settings.Shortest
            && simulated.Trials * Analysis.Settings.TailShare >= 100 && !demand.Limits.Hold(simulated.Min, simulated.Max));

    // A cost or a range says that its tolerance is meant to be chosen.
    private IEnumerable<Problem> NarrowedConditions() => Inputs.Values
        .Where(one => one.Size.Tolerance < one.Part.Today && Conditions.IsCondition(one.Part.Input))
        .Select(one => one.Part.Input)
        .Where(input => input.Definition.Process is { Cost: null, Range: null })
        .Select(input => Problem.Doubt(
            DoubtKind.Condition,
            $"The range of {Wording.Quote(input.Name)} was narrowed, as if it were a tolerance to choose.",
            "If it is a condition of use, mark it 'fixed: true'. If it can be held closer, give it a 'range'.",
            input.Definition.Text.Place));

    private IEnumerable<string> Cautions()
    {
        foreach (var (name, input) in Inputs.Where(one => one.Value.Part.Input.Size.Min > 0 && one.Value.Size.Min <= 0))
            yield return $"{Wording.Quote(name)} may now be as small as {Decimals.Text(input.Size.Min)}. Give it a 'range'.";

        foreach (var demand in Design.Demands)
        {
            string name = Wording.Quote(demand.Result.Name);
            if (demand is { Sampled: not null, Rejects: null })
                yield return $"Linearisation misleads for {name}, so its simulated interval is held within the limits too.";
            if (Overrun(demand) is { } ppm)
            {
                yield return $"The statistical interval of {name} keeps its limits, but simulation rejects "
                    + $"{Decimals.Brief(ppm, 3)} ppm. For the true rate, set 'max-ppm'.";
            }
        }
    }
}
