using Nonius.Analysis;
using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Quantities;
using Nonius.Studies;
using Nonius.Studies.Definitions;
using Nonius.Synthesis.Adjusting;

namespace Nonius.Synthesis;

/// <summary>
/// The setting of some inputs that makes a mechanism's error zero at chosen positions, or least over its travel.
/// </summary>
public sealed class Adjustment
{
    private readonly List<Problem> warnings = [];

    internal Adjustment(
        Study study, Excerpt? result, IReadOnlyList<Excerpt> vary, IReadOnlyList<Excerpt> zeroAt, CancellationToken cancellation)
    {
        (Original, Result) = (study, Choose(study, result));
        Varied = [.. vary.DistinctBy(name => name.Text).Select(name => Find(study, name))];
        int[] ids = [.. Varied.Select(input => input.Id)];
        var curve = new ErrorCurve(study.Varying(input => ids.Contains(input.Id)), Result.Name, ids, cancellation);
        if (curve.Unused is [var unused, ..])
        {
            throw vary.First(name => name.Text == study.Inputs[unused].Name).Refuse(
                $"{Wording.Quote(Result.Name)} does not depend on this input.", "Vary one that its formula uses.");
        }

        double[] start = [.. Varied.Select(input => input.Size.Nominal)];
        Before = Trace.Of(curve, start);
        if (!double.IsFinite(Before.Largest))
        {
            string where = curve.Sweep is { } sweep ? $" at {sweep.Name} = {Decimals.Brief(Before.At, 6)}" : "";
            throw new InputException(
                $"{Wording.Quote(Result.Name)} is undefined{where} before any adjustment.",
                hint: "Start from values with which the mechanism covers its travel: name=value.");
        }

        warnings.AddRange(study.Warnings);
        ZeroAt = [.. zeroAt.Select(text => Position(text, curve.Sweep))];
        double[] values = Fit(curve, start, zeroAt);
        Values = Varied.Zip(values).ToDictionary(one => one.First.Name, one => one.Second);
        Adjusted = Moved(study, Values);
        After = Trace.Of(new ErrorCurve(Adjusted, Result.Name, [], cancellation), []);
        Sweep = curve.Sweep;
        warnings.AddRange(Adjusted.Warnings);
        if (!double.IsFinite(After.Largest))
            warnings.Add("With this setting, the result is undefined over part of the travel.");
        else if (KeepsLimits == true)
            MissWithTolerances = FindMissWithTolerances(cancellation);

        if (MissWithTolerances is { } miss)
        {
            warnings.Add(new(
                "With the parts' tolerances and this one setting, the worst case breaks the limits: "
                    + $"{Decimals.Brief(miss.Min, 4)} .. {Result.Unit.Text(miss.Max, 4)}.",
                hint: "Narrow the tolerances. If each unit is set on its own, make the setting an unknown, and analyse that."));
        }
    }

    /// <summary>The varied inputs' new nominals, each in its own unit.</summary>
    public IReadOnlyDictionary<string, double> Values { get; }

    /// <summary>The largest magnitude of the result along the travel, at nominal sizes, in the result's unit.</summary>
    public double MaxError => Math.Abs(After.Largest);

    /// <summary>The study with the new nominals. The inputs keep their tolerances.</summary>
    public Study Adjusted { get; }

    /// <summary>What to know before trusting the figures.</summary>
    public IReadOnlyList<string> Warnings => Notes.Texts();

    /// <summary>Those of the warnings which say that a verdict rests on a guess.</summary>
    public IReadOnlyList<Problem> Doubts => Notes.Doubts();

    /// <summary>The warnings, with their places and kinds.</summary>
    internal IReadOnlyList<Problem> Notes => warnings.Merged();

    /// <summary>The worst case with this setting, where it breaks limits that the nominal curve keeps.</summary>
    internal WorstCase? MissWithTolerances { get; }

    /// <summary>Whether the nominal curve does, once set; null without limits.</summary>
    internal bool? KeepsLimits => Result.Limits is { } limits ? After.Points.All(point => limits.Hold(point.Y, point.Y)) : null;

    internal Study Original { get; }

    internal Result Result { get; }

    internal IReadOnlyList<Input> Varied { get; }

    internal Sweep? Sweep { get; }

    internal double[] ZeroAt { get; }

    internal Trace Before { get; }

    internal Trace After { get; }

    /// <summary>Finds the setting.</summary>
    /// <param name="study">The mechanism.</param>
    /// <param name="result">The name of the error to make small.</param>
    /// <param name="vary">The names of the inputs to set.</param>
    /// <param name="zeroAt">Positions along the sweep, such as "5 deg". With none, the largest error is made least.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InputException">A name is unknown, or no setting meets the demand.</exception>
    public static Adjustment Of(
        Study study,
        string result,
        IEnumerable<string> vary,
        IEnumerable<string>? zeroAt = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(study);
        List<Excerpt> names = [.. vary.Select(name => Excerpt.Of(name, nameof(vary)))];
        ArgumentOutOfRangeException.ThrowIfZero(names.Count, nameof(vary));
        return new(
            study,
            Excerpt.Of(result, nameof(result)),
            names,
            [.. (zeroAt ?? []).Select(at => Excerpt.Of(at, nameof(zeroAt)))],
            cancellation);
    }

    private static Result Choose(Study study, Excerpt? name) =>
        name is not null ? study.ResultNamed(name)
        : study.Results is [var only] ? only
        : throw new InputException(
            "This study has several results.",
            hint: $"Say which is the error: --result {Wording.List(study.Results.Select(one => Wording.Clip(one.Name)), "or")}.");

    private static Input Find(Study study, Excerpt name)
    {
        string[] names = [.. study.Definition.Inputs.Select(input => input.Name.Text).Where(input => input != study.Sweep?.Name)];
        return names.Contains(name.Text) ? study.Inputs.First(input => input.Name == name.Text)
            : name.Text == study.Sweep?.Name
                ? throw name.Refuse("This is the variable that travels.", "Vary a size of the mechanism.")
            : study.Definition.InputNames.Contains(name.Text)
                ? throw name.Refuse("This input has no value to start from.", $"Give it one: {Wording.Clip(name.Text)}=….")
            : throw name.RefuseUnknown("The study has no input", names);
    }

    private static Study Moved(Study study, IReadOnlyDictionary<string, double> values)
    {
        var problems = new ProblemList();
        var typed =
            from input in study.Inputs
            where values.ContainsKey(input.Name)
            let text = FormattableString.Invariant($"{values[input.Name]:E16} {input.Size.Unit.Symbol}")
            select (input.Definition.Name, Excerpt.Of(text, input.Name));
        var moved = study.Definition.With([.. typed], problems);
        return Study.Of(moved with { Warnings = study.Definition.Warnings }, [], problems);
    }

    private double Position(Excerpt text, Sweep? sweep)
    {
        if (sweep is null)
        {
            throw text.Refuse(
                $"{Wording.Quote(Result.Name)} does not travel.", "Give the study a 'sweep', or leave out --zero-at.");
        }

        var typed = ValueParser.ParseAmount(text);
        double at = sweep.IsAbsolute && typed.Unit is { } degree
            ? Temperatures.Convert(typed.Number, degree, sweep.Unit, text)
            : typed.In(sweep.Unit);
        double spare = 1e-9 * (sweep.To - sweep.From);
        if (at < sweep.From - spare || at > sweep.To + spare)
            warnings.Add($"{Wording.Quote(text.Text)} lies outside the travel; a lone number is in {sweep.Unit.Description}.");
        return at;
    }

    private double[] Fit(ErrorCurve curve, double[] start, IReadOnlyList<Excerpt> zeroAt)
    {
        var fitting = new Fitting(curve);
        double[] values = ZeroAt.Length > 0 ? fitting.Zero(ZeroAt, start) : fitting.Minimax(start);
        foreach (var (at, text) in ZeroAt.Zip(zeroAt))
        {
            // Zero is as near as the inputs' last digits can bring it.
            double error = curve.At(at, values);
            double terms = curve.Slopes(at, values).Zip(values, (slope, value) => Math.Abs(slope * value)).Sum();
            if (!(Math.Abs(error) <= (1e-9 * Math.Abs(Before.Largest)) + (1e-12 * terms)))
            {
                throw text.Refuse(
                    $"No setting was found that makes {Wording.Quote(Result.Name)} zero at "
                        + $"{(ZeroAt.Length == 1 ? "this position" : "all these positions")}.",
                    "Each position needs an input of its own to vary. Vary another, or leave out --zero-at for the least error "
                        + "overall.");
            }
        }

        if (fitting.LeavesFreedom)
        {
            string cause = ZeroAt.Length > 0
                ? "These positions do not settle every varied input"
                : "The varied inputs do not all act in different ways";
            warnings.Add($"{cause}, so other settings do as well. This one is near to the start.");
        }

        return values;
    }

    /// <summary>A curve for plotting, and its error of the largest magnitude.</summary>
    internal sealed record Trace(IReadOnlyList<(double X, double Y)> Points, double Largest, double At)
    {
        public static Trace Of(ErrorCurve curve, double[] values)
        {
            var (largest, at) = curve.Largest(values);
            return new([.. curve.Grid.Append(at).Order().Select(x => (x, curve.At(x, values)))], largest, at);
        }
    }

    // The setting is found at nominal sizes, so its pass says nothing of real parts.
    private WorstCase? FindMissWithTolerances(CancellationToken cancellation)
    {
        const long FewTrials = 1000; // Only the worst case is wanted.
        var alone = Adjusted.Sketch(Adjusted.Inputs, [Adjusted.Results.First(result => result.Name == Result.Name)]);
        var set = StudyAnalysis.Of(alone, new AnalysisSettings { Trials = FewTrials }, progress: null, cancellation).Results[0];
        return set.VerdictOfFigures == Verdict.Fail ? set.WorstCase : null;
    }
}
