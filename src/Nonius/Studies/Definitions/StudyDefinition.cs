using Nonius.Diagnostics;
using Nonius.Formulas;
using Nonius.Models;
using Nonius.Notation;
using Nonius.Quantities;

namespace Nonius.Studies.Definitions;

/// <summary>A study as written: each part parsed, but not yet checked against the others.</summary>
internal sealed record StudyDefinition(
    string Source, IReadOnlyList<InputDefinition> Inputs, IReadOnlyList<ResultDefinition> Results)
{
    public string Title { get; init; } = "";

    public string Description { get; init; } = "";

    /// <summary>The unit of values that name none.</summary>
    public Unit Unit { get; init; } = Unit.One;

    public IReadOnlyList<CorrelationDefinition> Correlations { get; init; } = [];

    public IReadOnlyList<OpenInput> OpenInputs { get; init; } = [];

    /// <summary>By the name of an input or a result.</summary>
    public IReadOnlyDictionary<string, Demands> Demands { get; init; } = new Dictionary<string, Demands>();

    /// <summary>By the name of an input.</summary>
    public IReadOnlyDictionary<string, Naming> Namings { get; init; } = new Dictionary<string, Naming>();

    /// <summary>The names, such as material, that each fill several inputs.</summary>
    public IEnumerable<string> Groups =>
        Namings.Values.Select(naming => naming.Group).OfType<string>().Distinct().Where(name => !Names.Contains(name));

    public IReadOnlyList<PlotDefinition> Plots { get; init; } = [];

    public SweepDefinition? Sweep { get; init; }

    public IReadOnlyList<UnknownDefinition> Unknowns { get; init; } = [];

    /// <summary>Each as its left side less its right.</summary>
    public IReadOnlyList<Formula> Equations { get; init; } = [];

    /// <summary>What it imports or calls, by the name that formulas use; null for one that was refused.</summary>
    public IReadOnlyDictionary<string, StudyDefinition?> Models { get; init; } = new Dictionary<string, StudyDefinition?>();

    public bool ModelsNameALength { get; init; }

    public IReadOnlyList<NativeFunction> Natives { get; init; } = [];

    /// <summary>Its size once its models are expanded.</summary>
    public long Operations { get; init; }

    /// <summary>Where its formulas come from.</summary>
    public string Reference { get; init; } = "";

    public Example? Example { get; init; }

    /// <summary>The other files that were read for it.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    public AnalysisSettings Settings { get; init; } = new();

    /// <summary>Every name declared, also those whose definition was refused.</summary>
    public IReadOnlySet<string> Names { get; init; } = new HashSet<string>();

    /// <summary>What the user should know about how the text was read.</summary>
    public IReadOnlyList<Problem> Warnings { get; init; } = [];

    public IEnumerable<Formula> Formulas => Results.Select(result => result.Formula)
        .Concat(OpenInputs.Select(input => input.Default).OfType<Formula>())
        .Concat(Sweep?.Ends ?? []).Concat(Unknowns.Select(unknown => unknown.Guess)).Concat(Equations);

    /// <summary>All that can be given a value.</summary>
    public IEnumerable<string> InputNames => Inputs.Select(input => input.Name).Concat(OpenInputs.Select(input => input.Name))
        .Concat(Sweep is null ? [] : [Sweep.Name]).OrderBy(name => name.Place.Start).Select(name => name.Text).Distinct();

    /// <summary>Whether a length unit is named anywhere. If none is, a size such as 40 H7 counts as a pure number.</summary>
    public bool NamesALength => Inputs
        .SelectMany(input => (Unit?[])[input.Unit, input.Value.Nominal.Unit, input.Scatter.Sd?.Unit, input.Data?.Unit])
        .Concat(Results.SelectMany(result => (Unit?[])[result.Unit, result.Limits?.Value.Nominal.Unit]))
        .Concat(Formulas.SelectMany(formula => formula.Quantities).Select(quantity => quantity.Unit))
        .Concat(OpenInputs.Select(input => input.Unit)).Append(Sweep?.Range?.Nominal.Unit).Append(Unit)
        .Any(unit => unit is { NamesALength: true }) || ModelsNameALength;
}

internal sealed record ResultDefinition(Excerpt Name, Formula Formula, Unit? Unit, DrawnLimits? Limits, string Description)
{
    /// <summary>A step on the way, which is not reported.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Its limits, where neither they nor the result name a unit; otherwise null.</summary>
    public DrawnLimits? BareLimits => Unit is null && Limits is { Value.Unit: null } ? Limits : null;
}

internal sealed record UnknownDefinition(Excerpt Name, Formula Guess);
