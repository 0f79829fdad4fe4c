using Nonius.Diagnostics;
using Nonius.Studies.Definitions;
using Nonius.Tapes;

namespace Nonius.Studies.Compiling;

/// <summary>Checks a definition's names, units and ranges, and compiles its results.</summary>
internal sealed class StudyCompiler(StudyDefinition definition, ProblemList problems)
{
    private const int MostPairs = 1_000_000;

    /// <summary>The study, or a refusal with every problem so far.</summary>
    /// <param name="varies">Which exact inputs to keep as variables. The others fold into constants.</param>
    public Study Compile(Func<Input, bool>? varies = null)
    {
        foreach (var input in definition.OpenInputs.Where(IsRequired))
        {
            string unit = input.Unit is { IsOne: false } ? $" in {input.Unit.Symbol}" : "";
            problems.Add(
                $"The input {Wording.Quote(input.Name.Text)}{Wording.Aside(input.Description)} has no value.",
                input.Name.Place,
                $"Give it{unit} as {Wording.Clip(input.Name.Text)}=… on the command line, "
                    + "or with a line such as 'value: 20 ±0.03'.");
        }

        var expansion = new Expansion(problems, varies);
        var instance = new Instance(definition, expansion, call: null);
        List<Result> results = [.. instance.Compile().Where(result => !result.Definition.IsHidden)];
        foreach (var check in expansion.Checks)
            check.Run(expansion);

        // Correlations are checked against the inputs' distributions, which a refused input lacks.
        var (correlations, copula) = expansion.Correlations.Count > 0 && !expansion.HasRefusedInput
            ? new CorrelationCompiler(expansion.Inputs, problems, expansion.Warnings).Compile(expansion.Correlations)
            : ([], []);
        problems.ThrowIfAny();
        List<string> shown = [.. definition.Results.Where(result => !result.IsHidden).Select(result => result.Name.Text)];
        List<(string Result, IReadOnlyList<string> Needs)> leftOut =
            [.. shown.Where(instance.LeftOut.ContainsKey).Select(name => (name, instance.LeftOut[name]))];
        if (leftOut.Count == shown.Count)
        {
            throw new InputException(
                "No result is left to report.",
                hint: leftOut is [var (result, needs), ..]
                    ? $"Give {Wording.List(needs.Select(Wording.Quote))} for {Wording.Quote(result)}."
                    : "Do not hide them all.");
        }

        RefuseTooManyPairs(results, expansion.Inputs.Count);
        List<Problem> warnings = [.. expansion.Warnings, .. LikelySlips.In(definition, expansion.Inputs, results)];
        return new Study(definition, expansion.Inputs, results, warnings)
        {
            Correlations = correlations,
            Copula = copula,
            Sweep = expansion.Sweep,
            LeftOut = leftOut,
            HasLoops = expansion.HasLoops,
        };
    }

    // A report has a line for each input of each result, so results that build on each other make it grow as a square.
    private static void RefuseTooManyPairs(List<Result> results, int inputs)
    {
        if ((long)results.Count * inputs <= MostPairs)
            return;

        long pairs = 0;
        foreach (var result in results)
        {
            pairs += new Tape([result.Term]).Variables.Count;
            if (pairs > MostPairs)
            {
                throw result.Definition.Name.Refuse(
                    "This study is over the limit of 1,000,000 contributions: one for each input of each result.",
                    "Mark the results that are only steps on the way with 'hidden: true', or split the study.");
            }
        }
    }

    private bool IsRequired(OpenInput input) =>
        input is { IsOptional: false, Default: null } && input.Name.Text != definition.Sweep?.Name.Text;
}
