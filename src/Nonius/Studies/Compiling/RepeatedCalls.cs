using Nonius.Diagnostics;
using Nonius.Formulas;
using Nonius.Studies.Definitions;
using Nonius.Tapes;

namespace Nonius.Studies.Compiling;

/// <summary>
/// Like calls of a model are one assembly. Two screws in like holes are then one screw, and their floats cancel; so where
/// such calls meet in a result, that is a doubt.
/// </summary>
internal sealed class RepeatedCalls(Expansion expansion)
{
    private readonly List<Site> sites = [];

    /// <param name="formula">Where the call stands.</param>
    /// <param name="call">The call.</param>
    /// <param name="copy">The name of its copy of the model's assembly.</param>
    /// <param name="result">What it asks for.</param>
    public void Note(Formula formula, ModelCall call, string copy, Result result) => sites.Add(new(formula, call, copy, result));

    public IEnumerable<Problem> Doubts(List<ResultDefinition> results, Dependents dependents)
    {
        var written = sites.Where(site => !site.Formula.Source.Place.Text.IsBuiltIn);
        foreach (var group in written.GroupBy(site => (site.Formula.IdentityOf(site.Call), site.Result.Name)))
        {
            List<Site> alike = [.. group.DistinctBy(site => (site.Formula.Source, site.Call.Start))];
            if (alike.Count < 2 || OwnVariation(alike[0]) is not { } shared)
                continue;

            var meetings = alike.SelectMany(Reached).CountBy(name => name).Where(one => one.Value > 1);
            if (meetings.Select(one => one.Key).ToHashSet() is { Count: > 0 } doubted)
                yield return Doubt(alike[1], shared).About(doubted);
        }

        // A call outside the results, as in an equation, may reach any of them.
        IEnumerable<string> Reached(Site site) => results.Find(result => result.Formula == site.Formula) is { } owner
            ? dependents.Of(owner.Name.Text)
            : results.Select(result => result.Name.Text);
    }

    private static Problem Doubt(Site site, Input shared)
    {
        var named = site.Call.Arguments.Where(argument => argument.Value is Name).ToList();
        string example = string.Join(", ", named.Select(argument => $"{argument.Input.Text}={((Name)argument.Value).Text}2"));
        string asIn = named.Count == site.Call.Arguments.Count && named.Count > 0
            ? $", as in {site.Call.Model.Text}({Wording.Clip(example)})"
            : "";
        return Problem.Doubt(
            DoubtKind.SharedVariation,
            $"This call repeats an earlier one, so both are the same assembly, and share one {Wording.Quote(shared.Name)}.",
            $"If they are two parts, give this one inputs of its own{asIn}. If they are one, make the call a result, and use "
                + "its name twice.",
            site.Formula.PlaceOf(site.Call));
    }

    // A toleranced input that the model brings with it, itself or through the models that it calls.
    private Input? OwnVariation(Site site) => new Tape([site.Result.Term]).Variables
        .Where(id => id >= 0)
        .Select(id => expansion.Inputs[id])
        .FirstOrDefault(input => input.Name.StartsWith($"{site.Copy}.", StringComparison.Ordinal));

    private sealed record Site(Formula Formula, ModelCall Call, string Copy, Result Result);
}
