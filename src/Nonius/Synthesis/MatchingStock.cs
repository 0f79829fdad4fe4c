using System.Text.RegularExpressions;
using Nonius.Diagnostics;
using Nonius.Quantities;
using Nonius.Tables;

namespace Nonius.Synthesis;

/// <summary>The holes and shafts to be matched, in one unit, with what was guessed in reading them.</summary>
internal sealed partial record MatchingStock(PartList Holes, PartList Shafts, Unit Unit, IReadOnlyList<Problem> Warnings)
{
    // A clearance over this many mm, and this many times any that the parts can have, is likelier in µm or thou.
    private const double WideClearance = 2, TimesWidest = 10;

    private enum Part
    {
        Hole,
        Shaft,
    }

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

        if (SeemSwapped(holes, shafts))
        {
            warnings.Add(Problem.Doubt(
                DoubtKind.Layout,
                "By their headings or names, the first table holds the shafts and the second the holes.",
                "Give the holes first; or, if you did, put 'hole' and 'shaft' in the headings of their sizes or ids."));
        }

        return new(holes.In(unit), shafts.In(unit), unit, warnings.Merged());
    }

    /// <summary>With a doubt where a clearance that names no unit is out of all proportion to the parts.</summary>
    public MatchingStock WithBareClearance(double min, double max)
    {
        double reach = Math.Max(Math.Abs(min), Math.Abs(max));
        double widest = Math.Max(Holes.Sizes.Max() - Shafts.Sizes.Min(), Shafts.Sizes.Max() - Holes.Sizes.Min());
        bool isWide = Unit.ConvertsTo(Unit.Millimetre) && reach * Unit.FactorTo(Unit.Millimetre) > WideClearance;
        if (!isWide || reach <= TimesWidest * widest || Warnings.Any(warning => warning.Kind == DoubtKind.Unit))
            return this;

        var doubt = Problem.Doubt(
            DoubtKind.Unit,
            $"The clearance names no unit, and was read in {Unit}, which makes it far wider than these parts differ.",
            "Write it with its unit, as in \"0 .. 15 um\".");
        return this with { Warnings = [.. Warnings, doubt] };
    }

    // Two tables that say the same may both be named after the assembly.
    private static bool SeemSwapped(PartList holes, PartList shafts) =>
        (PartIn(holes), PartIn(shafts)) is (Part.Shaft, not Part.Shaft) or (not Part.Hole, Part.Hole);

    private static Part? PartIn(PartList list) => PartIn(list.Headings) ?? PartIn(list.FileName);

    private static Part? PartIn(string text) => (HoleWord().IsMatch(text), ShaftWord().IsMatch(text)) switch
    {
        (true, false) => Part.Hole,
        (false, true) => Part.Shaft,
        _ => null,
    };

    [GeneratedRegex(@"(?<!\p{L})(hole|bore|bush|bohrung|отв[іое]р)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HoleWord();

    [GeneratedRegex(
        @"(?<!\p{L})(shaft|welle|(pins?|вал[иы]?)(?!\p{L}))", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ShaftWord();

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
