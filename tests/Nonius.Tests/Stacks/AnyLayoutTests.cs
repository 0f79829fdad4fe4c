using Nonius.Diagnostics;
using Nonius.Quantities;
using Nonius.Stacks;

namespace Nonius.Tests.Stacks;

/// <summary>Random stacks in random layouts, units and files. <c>STACK_CASES</c> asks for more of them.</summary>
public class AnyLayoutTests
{
    private static readonly int Cases =
        int.TryParse(Environment.GetEnvironmentVariable("STACK_CASES"), out int asked) ? asked : 100;

    public static TheoryData<Flaw> Flaws => [.. Enum.GetValues<Flaw>().Where(flaw => flaw != Flaw.None)];

    [Fact]
    public void ACleanSheetIsReadRightWithNoDoubt() => ForEach(Flaw.None, 5 * Cases, sheet =>
    {
        var stack = Typed.With(sheet.Content, sheet.Flags);
        return !IsRight(stack, sheet) ? "It is misread." : stack.Doubts();
    });

    [Theory]
    [MemberData(nameof(Flaws))]
    public void AFlawedSheetIsRight_OrInDoubt_OrRefusedWithItsCause(Flaw flaw) => ForEach(flaw, Cases, sheet =>
    {
        try
        {
            var stack = Typed.With(sheet.Content, sheet.Flags);
            return IsRight(stack, sheet) || stack.Doubts() != "" ? "" : "It is misread with no doubt.";
        }
        catch (InputException refusal)
        {
            return refusal.Problems.All(problem => problem is { Place: not null, Hint: not null }) ? "" : refusal.Message;
        }
    });

    private static bool IsRight(StackReading stack, RandomSheet sheet)
    {
        var (unit, worst) = (stack.Study.Definition.Unit, stack.Study.Gap().WorstCase);
        double scale = unit.IsOne ? 1 : unit.FactorTo(Unit.Millimetre);
        return Math.Abs((scale * worst.Min) - (double)sheet.Min) < 1e-9
            && Math.Abs((scale * worst.Max) - (double)sheet.Max) < 1e-9;
    }

    // The check gives what is wrong with a sheet, or nothing.
    private static void ForEach(Flaw flaw, int count, Func<RandomSheet, string> check)
    {
        List<string> failures = [];
        for (int seed = 0; seed < count; seed++)
        {
            var sheet = new RandomSheet(new Random(seed), flaw);
            string failure = "";
            failure = Record.Exception(() => failure = check(sheet))?.Message ?? failure;
            if (failure != "")
                failures.Add($"Seed {seed}: {failure}\n{sheet}");
        }

        Assert.True(failures.Count == 0, $"{failures.Count} of {count} sheets fail.\n{string.Join("\n\n", failures.Take(8))}");
    }
}
