using Nonius.Quantities;

namespace Nonius.Synthesis.Allocating;

/// <summary>The methods that share out tolerance by a rule, with no regard to cost.</summary>
internal static class Rules
{
    /// <summary>The same width for inputs of one kind; across kinds, the same number in the unit of each kind's first.</summary>
    public static Plan EqualTolerances(Design design)
    {
        var units = design.Free.Concat(design.Parts).Select(part => part.Input.Size.Unit)
            .DistinctBy(unit => unit.Symbol).ToList();
        return Shaped(design, part => units.First(unit => IsAlike(unit, part.Input.Size.Unit)).FactorTo(part.Input.Size.Unit));
    }

    public static Plan? Proportional(Design design) =>
        Scaling.Of(design, design.Today with { Tolerances = [.. design.Parts.Select(part => part.Today)] });

    public static bool IsAlike(Unit one, Unit other) => one.ConvertsTo(other) && one.IsAngle == other.IsAngle;

    /// <summary>The widest plan in which each part uses the same share of the limits; null if none will do.</summary>
    public static Plan? EqualInfluence(Design design, Influences influences)
    {
        double today = Math.Exp(
            design.Free.Select(part => Math.Log(influences.Of(part))).DefaultIfEmpty().Average());
        return Scaling.Of(design, factor => design.PlanOf(part => influences.ToleranceFor(part, factor * today)));
    }

    /// <summary>The coarsest grade that holds. A part that has no grades changes as the others do on average.</summary>
    public static Plan? EqualGrade(Design design)
    {
        var graded = design.Free.Where(part => part.Grades.Count > 0).ToList();
        if (graded.Count == 0 && design.Free.Any())
            return Proportional(design);

        return Enumerable.Range(-1, 20).Reverse().Select(grade =>
        {
            double factor = Math.Exp(
                graded.Select(part => Math.Log(Nearest(part, grade) / part.Today)).DefaultIfEmpty().Average());
            return design.Tried(design.PlanOf(part => part.Grades.Count > 0 ? Nearest(part, grade) : factor * part.Today));
        }).FirstOrDefault(plan => plan is not null);
    }

    private static double Nearest(Part part, int number) =>
        part.Clamp(part.Grades.MinBy(grade => (!part.Allows(grade.Tolerance), Math.Abs(grade.Number - number))).Tolerance);

    // In the proportions of the weights, and about as wide as today.
    private static Plan Shaped(Design design, Func<Part, double> weight)
    {
        double factor = Math.Exp(
            design.Free.Select(part => Math.Log(part.Today / weight(part))).DefaultIfEmpty()
                .Average());
        return design.Today with { Tolerances = [.. design.Parts.Select(part => factor * weight(part))] };
    }
}
