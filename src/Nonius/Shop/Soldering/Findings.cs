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
        if (value is not null && limit is null)
            Warnings.Add(
                $"{Subject}: '{rule}' has a reading but no limit, which depends on a class, a type or an alloy that is not "
                    + "given.");

        var drawn = limit is null ? null : rules[limit];
        var found = Finding.Of(Subject, rule, value, drawn?.In(Readings.UnitOf(unit)), unit, drawn?.IsStrict ?? false);
        All.Add(isAdvice ? found.Advised() : found);
        return found;
    }

    public void Require(string rule, bool? holds, string? found, string wanted) =>
        All.Add(Finding.Of(Subject, rule, holds, found, wanted));
}
