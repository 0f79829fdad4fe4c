using Nonius.Diagnostics;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Synthesis;

/// <summary>The holes and shafts to be matched, in one unit, with what was guessed in reading them.</summary>
internal sealed record MatchingStock(PartList Holes, PartList Shafts, Unit Unit, IReadOnlyList<Problem> Warnings)
{
    /// <param name="holes">As read.</param>
    /// <param name="shafts">As read.</param>
    /// <param name="given">The unit that the user gave for bare numbers, if any.</param>
    /// <param name="ofClearance">The unit that the clearance names, if any.</param>
    /// <param name="areOneFile">Whether both lists came from one file.</param>
    public static MatchingStock Of(PartList holes, PartList shafts, Unit? given, Unit? ofClearance, bool areOneFile)
    {
        var unit = given ?? holes.Unit ?? shafts.Unit ?? Unit.Millimetre;
        List<Problem> warnings = [.. holes.Warnings, .. shafts.Warnings];
        if (given is null && UnitDoubt(holes.Unit, shafts.Unit, ofClearance) is { } doubt)
            warnings.Add(doubt);
        if (areOneFile && holes.Sizes.SequenceEqual(shafts.Sizes))
        {
            warnings.Add(Problem.Doubt(
                DoubtKind.Layout,
                "The holes and the shafts are one and the same list.",
                "Give the shafts' own file, or say where they are with --shaft-columns or --shaft-sheet."));
        }

        return new(holes.In(unit), shafts.In(unit), unit, warnings.Merged());
    }

    // Where only one table names a unit, a wrong guess for the other leaves no pair, and so cannot pass.
    private static Problem? UnitDoubt(Unit? holes, Unit? shafts, Unit? clearance)
    {
        if (holes is not null && shafts is not null && holes.Scale != shafts.Scale && clearance is null)
        {
            return Problem.Doubt(
                DoubtKind.Unit,
                $"The holes are in {holes} and the shafts in {shafts}; the clearance names no unit, and was read in {holes}.",
                "Write the clearance with its unit, or give --unit.");
        }

        return holes is null && shafts is null && clearance is not null && !IsMetric(clearance)
            ? Problem.Doubt(
                DoubtKind.Unit,
                $"The clearance is in {clearance}, but the tables name no unit, and were read in mm.",
                "Give --unit in, or --unit mm.")
            : null;
    }

    private static bool IsMetric(Unit unit) => Math.Abs(Math.IEEERemainder(Math.Log10(unit.Scale), 1)) < 1e-9;
}
