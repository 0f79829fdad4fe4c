using Nonius.Analysis.Verdicts;
using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Studies;
using Nonius.Synthesis.Assembling;

namespace Nonius.Synthesis;

/// <summary>The five ways to bring a result inside its limits at assembly, and which to choose.</summary>
public sealed class AssemblyPlans
{
    // Rules of thumb for the recommendation only.
    private const int FewGroups = 6, FewShims = 12;
    private const double FewUnmatched = 0.2;

    private readonly List<Problem> warnings = [];
    private readonly Dictionary<Plan, List<string>> broken = new(ReferenceEqualityComparer.Instance);

    internal AssemblyPlans(Study study, Choices choices, AnalysisSettings settings, CancellationToken cancellation)
    {
        (Choices, Chain) = (choices, choices.ChainIn(study, cancellation));
        warnings.AddRange(study.Warnings);
        Grows = choices.Grows(Chain.Compensator?.Input);
        (Fitting, Adjustment) = Compensate(settings);
        var interchange = new Interchange(Chain, settings);
        (Full, Partial, Selective) = (interchange.Full(), interchange.Partial(), new Sorting(Chain).Plan());
        CheckOtherResults();
        (Recommended, Reason) = Recommend();
        CheckShims();
        warnings.AddRange(Chain.Links.Where(link => link.Width > 0).Select(DoubtOf).OfType<Problem>());
    }

    /// <summary>The simplest method that works; null where none does.</summary>
    public AssemblyMethod? Recommended { get; }

    /// <summary>Why that method, or why none.</summary>
    public string Reason { get; }

    /// <summary>What to know before trusting the plans.</summary>
    public IReadOnlyList<string> Warnings => Notes.Texts();

    /// <summary>Those of the warnings which say that a verdict rests on a guess.</summary>
    public IReadOnlyList<Problem> Doubts => Notes.Doubts();

    /// <summary>The warnings, with their places and kinds.</summary>
    internal IReadOnlyList<Problem> Notes => warnings.Merged();

    internal Choices Choices { get; }

    internal Chain Chain { get; }

    /// <summary>Whether removing stock makes the compensator larger.</summary>
    internal bool Grows { get; }

    internal FullPlan Full { get; }

    internal PartialPlan Partial { get; }

    internal SelectivePlan Selective { get; }

    internal FittingPlan Fitting { get; }

    internal AdjustmentPlan Adjustment { get; }

    internal Plan this[AssemblyMethod method] => method switch
    {
        AssemblyMethod.Full => Full,
        AssemblyMethod.Partial => Partial,
        AssemblyMethod.Selective => Selective,
        AssemblyMethod.Fitting => Fitting,
        _ => Adjustment,
    };

    /// <summary>Plans all five.</summary>
    /// <param name="study">The parts, and a result with limits.</param>
    /// <param name="result">Its name, where several results have limits.</param>
    /// <param name="compensator">The input to move, fit or adjust. By default a likely one is chosen.</param>
    /// <param name="shimTolerance">A shim's full tolerance, such as "0.02 mm". By default the compensator's.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InputException">A name is unknown, or the result has no limits or no finite worst case.</exception>
    public static AssemblyPlans Of(
        Study study,
        string? result = null,
        string? compensator = null,
        string? shimTolerance = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(study);
        var choices = new Choices(
            Typed(result, nameof(result)),
            Typed(compensator, nameof(compensator)),
            Typed(shimTolerance, nameof(shimTolerance)),
            null);
        return new(study, choices, study.Settings, cancellation);

        static Excerpt? Typed(string? text, string name) => text is null ? null : Excerpt.Of(text, name);
    }

    /// <summary>Why a method cannot work; null where it can.</summary>
    public string? ObstacleTo(AssemblyMethod method) => this[method].Reason;

    /// <summary>The other results that a plan can take outside their limits, or farther outside.</summary>
    internal IReadOnlyList<string> BrokenBy(Plan plan) => broken.GetValueOrDefault(plan) ?? [];

    private (FittingPlan, AdjustmentPlan) Compensate(AnalysisSettings settings)
    {
        if (Chain.Compensator is not { Input: var input })
        {
            const string Needed = "No part is free to serve as the compensator. Name one with --compensator.";
            return (new() { Reason = Needed }, new(new(null) { Reason = Needed }, null) { Reason = Needed });
        }

        string why = input.IsMeasured ? "measured" : "marked as fixed";
        if (input.IsFixed)
            warnings.Add($"{Wording.Quote(input.Name)} is {why}, but as the compensator it is changed.");

        var set = new Shimming(Chain, Choices.ShimToleranceOf(input.Size)).Plan(settings);
        var compensation = new Compensation(Chain);
        var movable = compensation.Movable();

        // To give a shim's tolerance is to ask for shims.
        Plan chosen = set.IsFeasible || Choices.ShimTolerance is not null ? set : movable;
        return (compensation.Fitting(Grows), new(movable, set) { Reason = chosen.Reason, Envelope = chosen.Envelope });
    }

    // What changes in service is no size of a unit: it cannot be left to chance, and no shim takes it up.
    private Problem? DoubtOf(Link link)
    {
        var input = link.Input;
        bool isCondition = Conditions.IsCondition(input);
        if (Recommended == AssemblyMethod.Partial)
            return isCondition ? Conditions.AsScatter(input) : null;

        bool isFloat = input.Id >= Chain.Study.Definition.Inputs.Count && input.Size is { Unit.IsOne: true, Nominal: 0 };
        if (Recommended is not (AssemblyMethod.Fitting or AssemblyMethod.Adjustment) || !(isCondition || isFloat))
            return null;

        return Problem.Doubt(
            DoubtKind.Condition,
            $"The plan takes {Wording.Quote(input.Name)} to stay, in each unit, as it was when that unit was set.",
            isFloat ? "If it can move later, give the call a 'sweep' for it. If it cannot, give the call an input of your own."
                : "If it changes in service, move it from 'inputs' to 'sweep'. If it does not, give its 'distribution'.",
            input.Definition.Text.Place);
    }

    private void CheckShims()
    {
        if (Chain.Compensator?.Input is not { Size.Tolerance: 0 } input || Choices.ShimTolerance is not null)
            return;

        const string Settlement = "Give --shim-tolerance.";
        string message = $"{Wording.Quote(input.Name)} has no tolerance, so shims are taken as exact.";
        bool reliesOnShims = Recommended == AssemblyMethod.Adjustment && Adjustment.Set is { IsFeasible: true };
        warnings.Add(reliesOnShims ? Problem.Doubt(DoubtKind.Formula, message, Settlement) : new(message, hint: Settlement));
    }

    private void CheckOtherResults()
    {
        (Plan Plan, string Name)[] plans =
        [
            (Full, "Full interchangeability"), (Partial, "Partial interchangeability"), (Selective, "Selective assembly"),
            (Fitting, "Fitting"), (Adjustment, "Adjustment"),
        ];
        foreach (var other in Chain.Study.Results.Where(other => other != Chain.Result && other.Limits is not null))
        {
            var (gauge, limits) = (Chain.GaugeOf(other.Term), other.Limits!);
            var drawn = gauge.Over(Chain.Drawn);
            double slack = (1e-9 * drawn.Width) + (1e-13 * drawn.Magnitude);
            if (!limits.Hold(drawn.Low + slack, drawn.High - slack))
                warnings.Add($"{Wording.Quote(other.Name)} can leave its own limits as drawn, and these plans are not for it.");

            foreach (var (plan, name) in plans.Where(one => one.Plan.Envelope is not null && !drawn.IsEmpty))
            {
                var range = gauge.Over(plan.Envelope!);
                if (range.Low >= Math.Min(limits.Low, drawn.Low) - slack
                    && range.High <= Math.Max(limits.High, drawn.High) + slack)
                    continue;

                broken[plan] = [.. BrokenBy(plan), other.Name];
                warnings.Add($"{name} can take {Wording.Quote(other.Name)} outside its limits: {Text(range, other)}.");
            }
        }

        static string Text(Interval range, Result result) => range.IsEmpty
            ? "it may be undefined"
            : $"its worst case becomes {Chain.Text(range.Low, Unit.One)} .. {Chain.Text(range.High, result.Unit)}";
    }

    private (AssemblyMethod?, string) Recommend()
    {
        int groups = Selective.Groups.Count, shims = Adjustment.Set?.Shims.Count ?? 0;
        string? name = Chain.Compensator?.Input.Name;
        (AssemblyMethod Method, bool Suits, string Why)[] inOrder =
        [
            (AssemblyMethod.Full, Full.Move is null, "It already holds: any parts within their limits serve, as drawn."),
            (AssemblyMethod.Full, true, $"The tolerances already fit: only {name} has to move."),
            (AssemblyMethod.Partial, true,
                "Rejects stay within the risk with today's tolerances, and nothing is sorted or fitted."),
            (AssemblyMethod.Selective,
                Selective is { Parts.Count: 2, Leftovers.Unmatched: <= FewUnmatched } && groups <= FewGroups,
                $"Only two parts are sorted, into {groups} groups, and few are left over."),
            (AssemblyMethod.Adjustment, shims is > 0 and <= FewShims && !Grows,
                $"{shims} sizes of {name} serve every assembly, with no sorting and no machining."),
            (AssemblyMethod.Fitting, true, "It keeps today's tolerances where neither a few groups nor a few shims serve."),
            (AssemblyMethod.Adjustment, true, $"Changing {name} in each unit works where simpler methods do not."),
            (AssemblyMethod.Selective, true, "No simpler method works."),
        ];
        var working = Array.FindAll(inOrder, one => one.Suits && this[one.Method].IsFeasible);
        return Array.FindAll(working, one => BrokenBy(this[one.Method]).Count == 0) is [var best, ..] ? (best.Method, best.Why)
            : working.Length > 0 ? (null, "Each method that works can break another result's limits. Try another --compensator.")
            : (null, "No method works with these parts. Tighten the tolerances, or try another --compensator.");
    }
}
