using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Sampling;
using Nonius.Studies;

namespace Nonius.Inspection.Planning;

/// <summary>A length to inspect, in mm. <paramref name="Feature"/> is null where the drawing does not tell it.</summary>
internal sealed record DrawnSize(string Name, Size Size, Feature? Feature, ProcessSpread Process)
{
    /// <summary>Null where the size names none of its own.</summary>
    public PartMaterial? Material { get; init; }

    public static DrawnSize Parse(Excerpt text)
    {
        ValueParser.RefuseIfShaftOrNumber(text);
        var value = ValueParser.Parse(text);
        var size = value.ToSize(Unit.Millimetre);
        size = size.Converted(Unit.Millimetre, size.Unit.FactorTo(Unit.Millimetre, text.Place));
        return size.Tolerance > 0
            ? new(text.Text, size, FeatureOf(value), ProcessSpread.Normal(size.Middle, size.Tolerance / 6))
            : throw text.Refuse("This size has no tolerance to inspect.", "Write it like \"18 P9\" or \"40 ±0.05\".");
    }

    /// <summary>The toleranced lengths. An input with only an uncertainty or measured values has no limits to keep.</summary>
    public static List<DrawnSize> In(Study study, List<Problem> warnings)
    {
        List<DrawnSize> sizes = [];
        List<string> others = [], bare = [];
        foreach (var input in study.Inputs.Where(input => input.Size.Tolerance > 0))
        {
            var (unit, value) = (input.Size.Unit, input.Definition.Value);
            bool isBare = unit.IsOne && !study.Definition.NamesALength && input.Definition.Unit is null;
            if (value is ExactValue || !(isBare || unit.Dimension == Dimension.OfLength))
            {
                others.Add(input.Name);
                continue;
            }

            if (isBare && value is not StandardValue)
                bare.Add(input.Name);
            if (input.IsMeasured)
                warnings.Add($"The risks of {input.Name} are those of a normal curve fitted to its measured values.");
            double factor = isBare ? 1 : unit.FactorTo(Unit.Millimetre);
            var size = input.Size.Converted(Unit.Millimetre, factor);
            var process = input.Distribution is { Sd: > 0 } scatter
                ? ProcessSpread.Of(scatter, input.Definition.Scatter.Shape, factor)
                : ProcessSpread.Normal(size.Middle, size.Tolerance / 6);
            var feature = FeatureOf(value) ?? (input.Distribution is Rayleigh ? Planning.Feature.Runout : null);
            sizes.Add(new(input.Name, size, feature, process));
        }

        if (bare.Count > 0)
            warnings.Add($"With no unit, these are taken as lengths in mm: {Wording.List(bare)}.");
        if (others.Count > 0)
            warnings.Add($"Left out, as not toleranced lengths: {Wording.List(others)}.");
        return sizes.Count > 0 ? sizes : throw new InputException(
            $"{Wording.Quote(study.Title)} has no toleranced length to inspect.",
            hint: "Give an input limits, such as 40 ±0.05 mm.");
    }

    private static Feature? FeatureOf(DrawnValue value) =>
        value is StandardValue { Note: var note } && !note.Contains("2768", StringComparison.Ordinal)
            ? char.IsUpper(note[0]) ? Planning.Feature.Inside : Planning.Feature.Outside
            : null;
}
