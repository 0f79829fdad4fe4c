using Nonius.Diagnostics;
using Nonius.Studies;

namespace Nonius.Tests.Faults;

/// <summary>A hint never leads to a wrong study, and names the real slip.</summary>
public class HintTests
{
    [Theory]
    [InlineData("a: {value: 1 ±1, distribution: lognormal}", "a", "'normal'", "'data'")]
    [InlineData("a: {value: 1 ±1, distribution: half-normal}", "a", "'normal'", "'data'")]
    [InlineData("a: {value: 1 ±1, cpk: 1.33}", "a", "'cp'", "'asymmetry'")]
    [InlineData("a: {value: 1 ±1, sigma: 6}", "a", "Did you mean", "'cp: 2'")]
    [InlineData("a: 0.5 MAX", "a", "mA", "0 .. 0.5")]
    [InlineData("a: 5 mn", "a", "mN", "mm")]
    [InlineData("a: 5 jn", "a", "Did you mean", "mm")]
    [InlineData("a: 5 MM", "a", "Mm", "'mm'")]
    [InlineData("a: 5 kn", "a", "km", "'kN'")]
    [InlineData("spacer1: 5, spacer2: 6", "spacer3", "Did you mean", "Define it")]
    [InlineData("housing_min: 5", "housing_max", "Did you mean", "Define it")]
    [InlineData("left_bearing: 5", "right_bearing", "Did you mean", "Define it")]
    [InlineData("left-bearing: 5", "9 - left-bearing", "Define it", "[left-bearing]")]
    [InlineData("bore: 5, 2nd-ring/a: 5, o-ring: 3", "bore - o-ring", "Define it", "[o-ring]")]
    public void AHint_DoesNotOfferAnotherThing(string inputs, string formula, string wrong, string right)
    {
        string hint = Only($"inputs: {{{inputs}}}\nresults:\n  y: {formula}").Hint!;
        Assert.DoesNotContain(wrong, hint);
        Assert.Contains(right, hint);
    }

    [Theory]
    [InlineData("inputs|  a: 1|results:|  y: a", 1, "no colon")]
    [InlineData("inputs:|  a 1 ±0.1|  b: 2|results:|  y: a", 2, "no colon")]
    [InlineData("inputs:|  a: 1|  b 2|  c: 3|results:|  y: a", 3, "no colon")]
    [InlineData("inputs:|  a: 1|  b = 2|results:|  y: a", 3, "no colon")]
    [InlineData("inputs:|  a: 1|results|  y: a", 3, "no colon")]
    [InlineData("results:|  y|    formula: 1|    limits: 0 .. 2", 2, "no colon")]
    [InlineData("results:|  y:|    formula: 1|    limits 0 .. 2", 4, "no colon")]
    [InlineData("inputs:|a: 1|  b: 2|results:|  y: a", 2, "not indented like")]
    [InlineData("inputs:|  a: 1|b: 2|  c: 3|results:|  y: a", 3, "not indented like")]
    [InlineData("inputs:| a: 1|  b: 2|  c: 3|results:|  y: a", 2, "not indented like")]
    [InlineData("inputs:|   a: 1|  b: 2|  c: 3|results:|  y: a", 2, "not indented like")]
    [InlineData("results:|  y:|  formula: 1|    limits: 0 .. 2", 3, "not indented like")]
    [InlineData("inputs:|  a: 1 ±0.1|    cp: 2|    unit: mm|results:|  y: a", 3, "already has a value")]
    public void AMissingColonOrIndent_IsBlamedOnItsOwnLine(string lines, int line, string words)
    {
        var problem = Only(lines.Replace('|', '\n'));
        Assert.Contains(words, problem.Message);
        Assert.Equal(line, problem.Place!.Line);
    }

    private static Problem Only(string yaml) => Assert.Single(Assert.Throws<InputException>(() => Study.Parse(yaml)).Problems);
}
