using Nonius.Diagnostics;
using Nonius.Numerics;
using Nonius.Standards;

namespace Nonius.Studies.Definitions;

/// <summary>One figure of a material or a standard part.</summary>
internal sealed record Lookup(string Name, DataSheet Sheet, SheetProperty Property) : Naming
{
    public override string Group => Name;

    public override string Help => $"or by {Name}";

    private string Listing => $"'nonius tables {Sheet.Kind}s' lists them.";

    public static Lookup Parse(Excerpt text)
    {
        string[] parts = text.Text.Trim().Split('.');
        var sheet = DataSheet.All.FirstOrDefault(
            one => parts.Length == 2 && parts[0].EndsWith(one.Kind, StringComparison.Ordinal))
            ?? throw text.Refuse(
                "Expected a table and one of its figures.", "Write it like material.E; 'nonius tables' lists them.");
        return new Lookup(parts[0], sheet, PropertyOf(sheet, parts[1], text));
    }

    /// <summary>For an input with no table of its own: steel-c45.E, or steel-c45 where the input is called E.</summary>
    public static Lookup? Infer(Excerpt input, Excerpt value)
    {
        if (!IsName(value))
            return null;

        var (name, property, _) = Split(value);
        return DataSheet.All.FirstOrDefault(one => one.Find(name) is not null) is { } sheet
            ? new Lookup(sheet.Kind, sheet, PropertyOf(sheet, property ?? input.Text, value))
            : null;
    }

    public override Excerpt Spell(Excerpt value, List<Problem> warnings) => !IsName(value) ? value
        : Figure(value, warnings)
            ?? throw value.Refuse($"The table has no {Property.Name} for {Wording.Quote(value.Text)}.", "Give it as a number.");

    /// <summary>The figure of the entry named, with any tolerance that follows the name; null where the table has none.</summary>
    public Excerpt? Figure(Excerpt value, List<Problem> warnings)
    {
        var (name, named, tolerance) = Split(value);
        var property = named is null ? Property : PropertyOf(Sheet, named, value);
        var entry = Sheet.Find(name) ?? throw value.Refuse(
            $"Unknown {Sheet.Kind} {Wording.Quote(name)}.",
            $"{Wording.DidYouMean(name, Sheet.Entries.Select(one => one.Name))} {Listing}".Trim());
        if (entry.Recalled.Contains(property.Name))
        {
            warnings.Add(new(
                $"The {property.Name} of {entry.Name} is recalled, with no source found.",
                hint: "Check it against a data sheet."));
        }

        return property.Read(entry.Row) is { } figure
            ? value with { Text = $"{Decimals.Text(figure)} {property.Unit}{tolerance}".TrimEnd(), StandsFor = entry.Name }
            : null;
    }

    private static SheetProperty PropertyOf(DataSheet sheet, string name, Excerpt text) =>
        sheet.Properties.FirstOrDefault(property => property.Name == name) ?? throw text.Refuse(
            $"A {sheet.Kind} has no figure {Wording.Quote(name)}.",
            "Say which is meant, after a point: "
                + $"{Wording.List(sheet.Properties.Select(property => $".{property.Name}"), "or")}.");

    // M1.6 and module-0.5 have points of their own, but never a letter after one.
    private static (string Name, string? Property, string Tolerance) Split(Excerpt value)
    {
        string text = value.Text.Trim();
        int end = text.AsSpan().IndexOfAny(" ±+") is >= 0 and var found ? found : text.Length;
        int point = text.LastIndexOf('.', Math.Max(0, end - 1));
        bool hasProperty = point > 0 && point + 1 < end && char.IsLetter(text[point + 1]);
        return (
            text[..(hasProperty ? point : end)],
            hasProperty ? text[(point + 1)..end] : null,
            end < text.Length ? $" {text[end..].Trim()}" : "");
    }
}
