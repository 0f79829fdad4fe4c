using Nonius.Diagnostics;
using Nonius.Quantities;

namespace Nonius.Shop.Soldering;

/// <summary>Holds readings to a rulebook, one subject after another.</summary>
internal sealed class Findings(Rulebook rules)
{
    public Rulebook Rules => rules;

    public List<Finding> All { get; } = [];

    public List<Problem> Warnings { get; } = [];

    public string Subject { get; set; } = "";

    /// <param name="rule">Its name for the reader.</param>
    /// <param name="value">Null where there is no reading.</param>
    /// <param name="limit">Its key in the rulebook; null where a choice that it depends on is not given.</param>
    /// <param name="unit">Of the value, and of a limit that names none.</param>
    /// <param name="isAdvice">Whether a miss is no failure.</param>
    public Finding Check(string rule, Size? value, string? limit, string unit, bool isAdvice = false)
    {
        var drawn = limit is null ? null : rules[limit];
        var found = Finding.Of(Subject, rule, value, drawn?.In(Readings.UnitOf(unit)), unit, drawn?.IsStrict ?? false);
        All.Add(isAdvice ? found.Advised() : found);
        return found;
    }

    /// <summary>A rule whose limit depends on a choice, such as the class. Where that is not made, it is not checked.</summary>
    /// <param name="rule">Its name for the reader.</param>
    /// <param name="value">Null where there is no reading.</param>
    /// <param name="limits">The keys of the limits that could hold: one, where the choice is made.</param>
    /// <param name="unit">Of the value, and of a limit that names none.</param>
    /// <param name="choice">What to add to the file, such as "the 'class'".</param>
    public void CheckByChoice(string rule, Size? value, string[] limits, string unit, string choice)
    {
        Check(rule, value, limits is [var only] ? only : null, unit);
        if (value is null || limits.Length == 1)
            return;

        if (Array.Exists(limits, limit => Breaks(value, limit, unit)))
            Unjudged(rule, choice);
        else
            Warnings.Add($"{Subject}: '{rule}' keeps every limit that could apply. Give {choice} to have it checked.");
    }

    public bool Breaks(Size? value, string limit, string unit)
    {
        var drawn = rules[limit];
        return Finding.Of(Subject, "", value, drawn.In(Readings.UnitOf(unit)), unit, drawn.IsStrict).Standing == Standing.Fail;
    }

    /// <summary>A reading that could break a rule was passed over, for want of a choice.</summary>
    public void Unjudged(string rule, string choice) => Warnings.Add(Problem.Doubt(
        DoubtKind.Unstated, $"{Subject}: '{rule}' may be broken, but its limit is not known.", $"Give {choice}."));

    public void Require(string rule, bool? holds, string? found, string wanted) =>
        All.Add(Finding.Of(Subject, rule, holds, found, wanted));
}
