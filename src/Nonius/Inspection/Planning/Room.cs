using Nonius.Diagnostics;
using Nonius.Notation;
using Nonius.Quantities;
using Nonius.Standards;

namespace Nonius.Inspection.Planning;

/// <summary>The room's offset from 20 °C and its short swings, in K, and the expansions of part and gauge, per K.</summary>
internal sealed record Room(double Offset = 2, double Swing = 0.5, double Part = Room.Steel, double Gauge = Room.Steel)
{
    public const double Steel = 11.6e-6;

    /// <summary>The share of the permissible error left to temperature. In quadrature it adds about 5 %.</summary>
    public const double Share = 1.0 / 3;

    /// <summary>θ: the degrees by which a steel part would have to be off to give the same error.</summary>
    public double Regime => double.Hypot(Offset * (Part - Gauge), SwingStrain) / Steel;

    private double SwingStrain => Swing * Math.Max(Math.Abs(Part), Math.Abs(Gauge));

    /// <summary>A material's name, or an expansion such as 23e-6 or "23 ppm/K".</summary>
    public static double ReadExpansion(Excerpt text, List<Problem> warnings)
    {
        if (text.Text.Trim() is not [var first, ..] || !char.IsLetter(first))
        {
            return ValueParser.ParseAmount(text).In(Unit.One / Unit.Named("K")) is > -1e-3 and < 1e-3 and var typed
                ? typed
                : throw text.Refuse("No solid expands so much.", "Write it per kelvin, like 23e-6.");
        }

        var sheet = DataSheet.All.First(each => each.Kind == "material");
        var entry = sheet.Find(text.Text.Trim())
            ?? throw text.RefuseUnknown("There is no material", [.. sheet.Entries.Select(each => each.Name)]);
        if (entry.Recalled.Any(name => name.StartsWith("expansion", StringComparison.Ordinal)))
            warnings.Add($"The expansion of {entry.Name} is recalled, and unverified.");
        return sheet.Properties.First(property => property.Name == "expansion").Read(entry.Row)
            ?? throw text.Refuse("This material's expansion is not in the table.", "Give it as a number, like 23e-6.");
    }

    /// <summary>A difference of temperatures, in K.</summary>
    public static double ReadDegrees(Excerpt text) => ValueParser.ParseAmount(text) is { IsRelative: false } amount
        ? Math.Abs(amount.AsDeviation(0, Unit.Named("K")))
        : throw text.Refuse("Expected degrees here.", "Write it like 2 or \"2 K\".");

    /// <summary>L·θ·11.6e-6/K (RD 50-98-86), in the length's unit.</summary>
    public double ErrorOver(double length) => length * Regime * Steel;

    /// <summary>Infinite where part and gauge expand alike; null where the swings alone use up the share.</summary>
    public double? LargestOffset(double length, double permissible)
    {
        double strain = Share * permissible / length;
        return strain < SwingStrain ? null
            : Part == Gauge ? double.PositiveInfinity
            : Math.Sqrt((strain * strain) - (SwingStrain * SwingStrain)) / Math.Abs(Part - Gauge);
    }
}
