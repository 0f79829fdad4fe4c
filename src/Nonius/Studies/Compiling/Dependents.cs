using Nonius.Formulas;
using Nonius.Studies.Definitions;

namespace Nonius.Studies.Compiling;

/// <summary>Follows a name to all that depends on it: results, unknowns and the sweep.</summary>
internal sealed class Dependents
{
    private readonly ILookup<string, string> users;

    private Dependents(ILookup<string, string> users) => this.users = users;

    /// <param name="definition">The study.</param>
    /// <param name="results">Its results, and the defaults that stand for inputs.</param>
    /// <param name="travels">Whether the sweep variable needs its ends.</param>
    public static Dependents In(StudyDefinition definition, IEnumerable<ResultDefinition> results, bool travels)
    {
        List<Formula> loop = [.. definition.Equations, .. definition.Unknowns.Select(unknown => unknown.Guess)];
        List<(string Name, Formula Formula)> defined = [.. results.Select(result => (result.Name.Text, result.Formula))];
        defined.AddRange(definition.Unknowns.SelectMany(unknown => loop.Select(formula => (unknown.Name.Text, formula))));
        if (travels)
            defined.AddRange(definition.Sweep!.Ends.Select(end => (definition.Sweep.Name.Text, end)));

        var uses = defined.SelectMany(one => one.Formula.Names.Select(name => (User: one.Name, Used: name.Text)));
        return new(uses.ToLookup(use => use.Used, use => use.User));
    }

    /// <summary>The name itself, and every name that uses it, at any remove.</summary>
    public HashSet<string> Of(string name)
    {
        HashSet<string> found = [name];
        for (Stack<string> waiting = new([name]); waiting.TryPop(out string? used);)
        {
            foreach (string user in users[used].Where(found.Add))
                waiting.Push(user);
        }

        return found;
    }

    /// <summary>For each name that cannot be worked out, the missing inputs that it needs.</summary>
    public Dictionary<string, List<string>> Lacking(IEnumerable<string> missing) => missing
        .SelectMany(input => Of(input).Select(name => (Name: name, Needs: input)))
        .GroupBy(one => one.Name, one => one.Needs)
        .ToDictionary(group => group.Key, group => group.ToList());
}
