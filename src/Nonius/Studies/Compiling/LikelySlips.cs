using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Numerics;
using Nonius.Sampling;
using Nonius.Studies.Definitions;

namespace Nonius.Studies.Compiling;

/// <summary>Warns of what a sound study says but its writer is unlikely to mean.</summary>
internal static class LikelySlips
{
    private const int FewestMeasurements = 30;

    public static IEnumerable<Problem> In(StudyDefinition definition, List<Input> inputs, List<Result> results)
    {
        Problem?[] slips = [Unused(definition), .. inputs.Select(In), .. results.Select(In), .. definition.Results.Select(In)];
        var measured = inputs.Where(input => input.Definition.Data is not null);
        return slips.OfType<Problem>().Concat(measured.SelectMany(InMeasurements));
    }

    private static IEnumerable<Problem> InMeasurements(Input input)
    {
        var (name, place) = (Wording.Quote(input.Name), input.Definition.Scatter.Place);
        if (input.Distribution is not Measured { Sd: > 0 })
        {
            yield return Problem.Doubt(
                DoubtKind.TooFew,
                $"The measured values of {name} do not scatter at all.",
                "Measure more parts, or with a finer gauge.",
                place);
        }

        if (input.Distribution is not Measured measured)
            yield break;

        if (measured.CountOutside(input.Size.Min, input.Size.Max) is > 0 and var outside)
        {
            string message = $"{outside} of the {measured.Count} measured values of {name} {(outside == 1 ? "lies" : "lie")} "
                + "outside its limits, so simulated parts can be worse than the worst case.";
            yield return outside < measured.Count
                ? new(message, place)
                : Problem.Doubt(
                    DoubtKind.Unit, message, "Check the column's unit, and that it holds sizes, not deviations.", place);
        }

        if (input.Definition.Scatter.Dof is not null && measured.Sd > 0)
        {
            double meansSd = measured.SampleSd / Math.Sqrt(measured.Count);
            yield return new(
                $"The u of {name} is the scatter of its single values, not the uncertainty of their mean, and Monte Carlo takes "
                    + "no notice of its 'dof'.",
                place,
                $"For the mean of these readings write {{value: {Decimals.Brief(measured.Mean, 12)}, "
                    + $"sd: {Decimals.Brief(meansSd, 3)}, dof: {measured.Count - 1}, distribution: student-t}}.");
        }

        if (measured is { Count: < FewestMeasurements, Sd: > 0 })
        {
            yield return new(
                $"{name} is drawn from only {measured.Count} measured values, which are likely to understate its scatter.",
                place,
                $"Measure {FewestMeasurements} parts or more, or give a distribution and its 'sd'.");
        }
    }

    private static Problem? Unused(StudyDefinition definition)
    {
        var used = definition.Formulas.SelectMany(formula => formula.Names).Select(name => name.Text).ToHashSet();
        var unused = definition.Inputs.Select(input => input.Name).Concat(definition.Sweep is { } sweep ? [sweep.Name] : [])
            .Where(name => !used.Contains(name.Text) && !definition.Demands.ContainsKey(name.Text)).DistinctBy(name => name.Text)
            .ToList();
        string names = Wording.List(unused.Select(name => Wording.Quote(name.Text)));
        return unused.Count == 0 ? null : new Problem($"No result uses {names}.", unused[0].Place);
    }

    private static Problem? In(Input input) => input switch
    {
        { Distribution: (Uniform or Arcsine or Triangular) and var bounded }
            when bounded.Quantile(0) < input.Size.Min || bounded.Quantile(1) > input.Size.Max => new(
            $"The distribution of {Wording.Quote(input.Name)} reaches past its limits, "
                + "so simulated parts can be worse than the worst case.",
            input.Definition.Scatter.Place),
        { Distribution: null, Definition.Value: DeviatedValue { Nominal.Number: 0, First.IsRelative: true } } => Problem.Doubt(
            DoubtKind.Unit,
            $"{Wording.Quote(input.Name)} is exact, since a share of 0 is 0.",
            "For a value that is itself in per cent, write ±1% with no nominal. For an exact one, write 0.",
            input.Definition.Text.Place),
        _ => null,
    };

    private static Problem? In(Result result) => result.Limits is { } limits && limits.Min == limits.Max
        ? new(
            $"The limits of {Wording.Quote(result.Name)} allow one value only.",
            result.Definition.Limits!.Place,
            "Write them like 4.3 .. 4.9, or \"<= 0.2\".")
        : null;

    private static Problem? In(ResultDefinition result) => result is { IsHidden: true, Limits: { } limits }
        ? Problem.Doubt(
            DoubtKind.Limit,
            $"{Wording.Quote(result.Name.Text)} is hidden, so its limits are not judged.",
            "Remove 'hidden', or the limits.",
            limits.Place)
        : null;
}
