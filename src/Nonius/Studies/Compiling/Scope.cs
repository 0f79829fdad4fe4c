using Nonius.Diagnostics;
using Nonius.Formulas;
using Nonius.Studies.Definitions;

namespace Nonius.Studies.Compiling;

/// <summary>The names that one study or model has defined so far, and the compiling of its formulas against them.</summary>
internal sealed class Scope
{
    private const int MostNamesSearched = 30_000;

    private readonly StudyDefinition definition;
    private readonly ProblemList problems;
    private readonly FormulaScope formulas;

    public Scope(StudyDefinition definition, Expansion expansion, string? copy)
    {
        (this.definition, problems) = (definition, expansion.Problems);
        Calls = new ModelCalls(definition, expansion, copy);
        formulas = new FormulaScope(Operands, definition.Unit, expansion.Warnings)
        {
            Expand = Calls.Expand,
            NominalOf = expansion.NominalOf,
        };
    }

    public ModelCalls Calls { get; }

    /// <summary>The declared names that a formula takes apart unless they are in brackets.</summary>
    public SplitNames SplitNames => field ??= new(definition.Names);

    public Dictionary<string, Operand> Operands { get; } = [];

    public FormulaCompiler CompilerOf(Formula formula) => new(formula, formulas);

    public bool CanCompile(Formula formula) =>
        !Lacking(formula).Any()
            && !formula.Calls.Any(call => definition.Models.TryGetValue(call.Model.Text, out var model) && model is null);

    /// <summary>Whether it can be compiled now. If not, why is noted, unless that is a problem noted before.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="owner">The name that it defines, which is not offered as a spelling.</param>
    public bool Requires(Formula formula, string? owner = null)
    {
        // Each suggestion searches every name, so a large study gets them for its first problems only.
        var others = definition.Names.TakeWhile(_ => problems.Count * definition.Names.Count < MostNamesSearched)
            .Where(known => known != owner);
        foreach (var name in Lacking(formula).DistinctBy(name => name.Text))
        {
            if (!definition.Names.Contains(name.Text) && SplitNames.Refusal(formula, name) is { } split)
                problems.Add([split]);
            else if (!definition.Names.Contains(name.Text))
                problems.Add(FormulaCompiler.UnknownName(formula, name, others).Problems);
            else if (problems.Count == 0)
            {
                problems.Add(
                    $"{Wording.Quote(name.Text)} is not known yet here.",
                    formula.PlaceOf(name),
                    "A sweep's ends cannot depend on it or on an unknown, and a starting guess cannot depend on an unknown.");
            }
        }

        return CanCompile(formula);
    }

    private IEnumerable<Name> Lacking(Formula formula) => formula.Names.Where(name =>
        !Operands.ContainsKey(name.Text) && (definition.Names.Contains(name.Text) || !FormulaCompiler.IsConstant(name.Text)));
}
