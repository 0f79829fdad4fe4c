using Nonius.Diagnostics;
using Nonius.Stacks;
using Nonius.Standards;
using Nonius.Tables;

namespace Nonius.Inspection.Planning;

/// <summary>What a part is made of, and its expansion per K.</summary>
internal sealed record PartMaterial(string Name, double Expansion);

/// <summary>Gives each size of a table the material that its row names.</summary>
/// <param name="isGivenForAll">Whether the user named the material of the sizes that have none of their own.</param>
/// <param name="warnings">Gets what was assumed.</param>
internal sealed class PartMaterials(bool isGivenForAll, List<Problem> warnings)
{
    // The materials that answer to one word, such as "steel", count as one if their expansions are within this ratio.
    private const double Alike = 1.1;

    private readonly Dictionary<string, PartMaterial?> known = [];

    public List<DrawnSize> Assign(List<DrawnSize> sizes, StackReading stack)
    {
        if (!stack.Layout.Has(Role.Material))
            return sizes;

        var cells = stack.Links.ToDictionary(link => link.Input.Name.Text, link => stack.Layout.Cell(link.Source, Role.Material));
        var assigned = sizes.ConvertAll(size => size with { Material = cells[size.Name] is { } cell ? Read(cell) : null });
        List<string> blank = [.. sizes.Where(size => cells[size.Name] is null).Select(size => size.Name)];
        if (blank.Count > 0 && blank.Count < sizes.Count)
            TakeAsUsual($"No material is named for {Wording.List(blank)}.", "Name it", null);
        return assigned;
    }

    // Such as "brass", "Aluminium" or "Al 6061-T6": all its words are among those of the entry.
    private static List<SheetEntry> Answering(string typed)
    {
        string[] words = WordsOf(typed.Replace("aluminum", "aluminium", StringComparison.OrdinalIgnoreCase));
        var entries = DataSheet.All.First(sheet => sheet.Kind == "material").Entries;
        return [.. entries.Where(entry => words.Length > 0 && !words.Except(WordsOf($"{entry.Name} {entry.Note}")).Any())];

        static string[] WordsOf(string text) =>
            text.ToLowerInvariant().Split([' ', '-', '_', ',', '/', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
    }

    private PartMaterial? Read(TableCell cell)
    {
        if (known.TryGetValue(cell.Text, out var material))
            return material;

        var text = cell.Excerpt;
        material = new ProblemList().Try(() => new PartMaterial(text.Text, Room.ReadExpansion(text, warnings)))
            ?? Resembling(text);
        if (material is null)
        {
            TakeAsUsual(
                $"The material {Wording.Quote(text.Text)} is not known.",
                "Write its expansion, like 23e-6, or a name from 'nonius tables material'",
                text.Place);
        }

        return known[cell.Text] = material;
    }

    private PartMaterial? Resembling(Excerpt text)
    {
        var entries = Answering(text.Text);
        var expansions = entries.ConvertAll(entry => Room.ReadExpansion(Excerpt.Of(entry.Name), []));
        if (entries.Count == 0 || expansions.Max() > Alike * expansions.Min())
            return null;

        warnings.Add(new Problem($"{Wording.Quote(text.Text)} is taken to expand like {entries[0].Name}.", text.Place));
        return new(text.Text, Room.ReadExpansion(Excerpt.Of(entries[0].Name), warnings));
    }

    private void TakeAsUsual(string what, string settlement, Place? place) => warnings.Add(isGivenForAll
        ? new Problem($"{what} That of --material is taken.", place)
        : Problem.Doubt(
            DoubtKind.Layout, $"{what} Steel is taken.", $"{settlement}; or give --material for all such rows.", place));
}
