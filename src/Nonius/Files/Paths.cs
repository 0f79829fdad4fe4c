using Nonius.Diagnostics;

namespace Nonius.Files;

internal static class Paths
{
    private const int MostLinks = 40;

    public static string Full(string path) => Sandbox.Current?.Locate(path) ?? Path.GetFullPath(path);

    public static bool Exists(string path) => Sandbox.Current is { } sandbox
        ? sandbox.Held(path) is not null || File.Exists(sandbox.Locate(path))
        : File.Exists(path);

    /// <summary>Whether two paths lead to one file that exists: through links, linked folders, hard links or mounts.</summary>
    public static bool AreOneFile(string a, string b)
    {
        if (!Exists(a) || !Exists(b))
            return false;

        string first = Real(Full(a)), second = Real(Full(b));
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return first.Equals(second, comparison) || (FileNode.Of(first) is { } node && node == FileNode.Of(second));
    }

    /// <summary>A full path with every link on it followed.</summary>
    public static string Real(string path) => Real(path, links: 0);

    private static string Real(string path, int links)
    {
        path = Path.TrimEndingDirectorySeparator(path);
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;

        var entry = new FileInfo(Path.Combine(Real(parent, links), Path.GetFileName(path)));
        if (entry.LinkTarget is not { } target)
            return entry.FullName;
        if (links >= MostLinks)
            throw new InputException($"The links in {Wording.Quote(path)} go round in a circle.");
        return Real(Path.GetFullPath(target, entry.DirectoryName!), links + 1);
    }
}
