using Nonius.Diagnostics;
using Nonius.Quantities;
using Nonius.Sampling;
using Nonius.Studies.Compiling;
using Nonius.Studies.Definitions;
using Nonius.Studies.Reading;

namespace Nonius.Studies;

/// <summary>Toleranced inputs and formulas over them, with every name and unit checked. Immutable.</summary>
public sealed class Study
{
    internal Study(
        StudyDefinition definition,
        IReadOnlyList<Input> inputs,
        IReadOnlyList<Result> results,
        IReadOnlyList<Problem> warnings) =>
        (Definition, Inputs, Results, Warnings) = (definition, inputs, results, warnings);

    /// <summary>The study's title, or else its file's name.</summary>
    public string Title => Definition.Title.Length > 0 ? Definition.Title : Path.GetFileName(Definition.Source);

    /// <summary>The settings that the study gives, with defaults for the rest.</summary>
    public AnalysisSettings Settings => Definition.Settings;

    internal StudyDefinition Definition { get; }

    /// <summary>By id: the study's own, then the toleranced ones that its models bring with them.</summary>
    internal IReadOnlyList<Input> Inputs { get; }

    internal IReadOnlyList<Result> Results { get; }

    internal IReadOnlyList<Problem> Warnings { get; }

    internal Sweep? Sweep { get; init; }

    /// <summary>The results that were not worked out, each with the optional inputs that it lacks.</summary>
    internal IReadOnlyList<(string Result, IReadOnlyList<string> Needs)> LeftOut { get; init; } = [];

    /// <summary>Whether it, or a model that it calls, solves equations.</summary>
    internal bool HasLoops { get; init; }

    /// <summary>Each correlated pair, once.</summary>
    internal IReadOnlyList<Correlation> Correlations { get; init; } = [];

    /// <summary>The correlations of the normal values from which inputs are drawn, so that the inputs have those typed.</summary>
    internal IReadOnlyList<MatrixEntry> Copula { get; init; } = [];

    /// <summary>Reads a study file.</summary>
    /// <exception cref="InputException">The file cannot be read, or has problems.</exception>
    public static Study Load(string path) => Load(path, []);

    /// <summary>Reads a study from the text of its file. Files that it names are sought from the current folder.</summary>
    /// <exception cref="InputException">The text has problems.</exception>
    public static Study Parse(string yaml)
    {
        var problems = new ProblemList();
        return Of(StudyReader.Read(new SourceText("study", yaml), new StudyFiles(""), problems), [], problems);
    }

    /// <summary>
    /// The study with another value for one input, such as <c>5.1 -0.05</c>. A lone number keeps the tolerance.
    /// </summary>
    /// <exception cref="InputException">There is no such input, or the value does not suit it.</exception>
    public Study With(string input, string value) => With([(Excerpt.Of(input, "input"), Excerpt.Of(value, input))]);

    internal static Study Load(string path, IReadOnlyList<(Excerpt Name, Excerpt Value)> overrides)
    {
        var problems = new ProblemList();
        return Of(new StudyFiles("").Study(path, problems), overrides, problems);
    }

    internal static Study Of(
        StudyDefinition definition, IReadOnlyList<(Excerpt Name, Excerpt Value)> overrides, ProblemList? problems = null)
    {
        problems ??= new ProblemList();
        return new StudyCompiler(definition.With(overrides, problems), problems).Compile();
    }

    /// <summary>With other limits for some of its own inputs, by id.</summary>
    internal Study Resized(IReadOnlyDictionary<int, Size> sizes)
    {
        var inputs = Definition.Inputs.Select(
            (input, id) => sizes.TryGetValue(id, out var size) ? input.Resized(Inputs[id], size) : input);

        // New limits are written with their unit, but that does not settle a unit that was guessed.
        var guessed = Warnings.Where(warning => warning.Kind == DoubtKind.Unit);
        return Of(Definition with { Inputs = [.. inputs], Warnings = Definition.Warnings.Concat(guessed).Merged() }, []);
    }

    /// <summary>With other inputs or results, and no warnings. It is not compiled again, so searches can afford it.</summary>
    internal Study Sketch(IReadOnlyList<Input> inputs, IReadOnlyList<Result> results) =>
        new(Definition, inputs, results, []) { Sweep = Sweep, HasLoops = HasLoops, Correlations = Correlations, Copula = Copula };

    /// <summary>With some exact inputs kept as variables, which are otherwise folded into the formulas.</summary>
    internal Study Varying(Func<Input, bool> varies) => Inputs.Any(input => input.Distribution is null && varies(input))
        ? new StudyCompiler(Definition, new ProblemList()).Compile(varies)
        : this;

    internal Result ResultNamed(Excerpt name) => Results.FirstOrDefault(result => result.Name == name.Text)
        ?? throw name.RefuseUnknown("The study has no result", [.. Results.Select(result => result.Name)]);

    internal Study With(IReadOnlyList<(Excerpt Name, Excerpt Value)> overrides) =>
        overrides.Count == 0 ? this : Of(Definition, overrides);
}
