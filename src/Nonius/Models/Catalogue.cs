using Nonius.Diagnostics;

namespace Nonius.Models;

/// <summary>A built-in model: a study file in one of this folder's subjects.</summary>
internal sealed record CatalogueEntry(string Name, string Subject, string Resource)
{
    public SourceText Source()
    {
        using var reader = new StreamReader(typeof(Catalogue).Assembly.GetManifestResourceStream(Resource)!);
        return new SourceText($"{Name}.yaml", reader.ReadToEnd()) { IsBuiltIn = true };
    }
}

internal static class Catalogue
{
    public static IReadOnlyList<CatalogueEntry> Entries { get; } =
    [
        .. from resource in typeof(Catalogue).Assembly.GetManifestResourceNames()
           let parts = resource.Split('/', '\\')
           where parts is ["Models", _, _]
           orderby resource
           select new CatalogueEntry(Path.GetFileNameWithoutExtension(parts[2]), parts[1], resource),
    ];

    /// <summary>What the built-in models can call besides each other.</summary>
    public static IReadOnlyList<NativeFunction> Natives { get; } =
    [
        Bearings.RingPair.Function, Bearings.PadFilm.Function, Bearings.PadLift.Function,
        Drives.Impact.Stop, Drives.Impact.Course, Drives.Impact.Series, Drives.ToothSearch.Function,
        Bearings.JournalFunctions.Film, Bearings.JournalFunctions.Pressure, Fixtures.TwoPins.Function,
    ];

    /// <summary>A model's name as a formula spells it.</summary>
    public static string CallName(string name) => name.Replace('-', '_');

    public static CatalogueEntry? Find(string name) => Entries.FirstOrDefault(entry => CallName(entry.Name) == CallName(name));
}
