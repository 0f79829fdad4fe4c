using Nonius.Diagnostics;

namespace Nonius.Files;

/// <summary>
/// Confines some work to one folder. Every reader goes through <see cref="UserFile"/>, which asks the sandbox in force, so no
/// import, data file or link leads outside.
/// </summary>
/// <param name="folder">What relative names start from.</param>
/// <param name="mayWrite">Whether files may be written.</param>
internal sealed class Sandbox(string folder, bool mayWrite)
{
    private static readonly AsyncLocal<Sandbox?> InForce = new();

    private readonly string asNamed = Path.GetFullPath(folder);
    private readonly Dictionary<string, byte[]> held = [];
    private readonly OrderedDictionary<string, string?> read = [];

    public static Sandbox? Current => InForce.Value;

    public bool MayWrite => mayWrite;

    /// <summary>The folder, with every link on the way to it followed.</summary>
    public string Root { get; } = RealPath(folder);

    /// <summary>The files read so far, by name in the folder, each with its stamp at that time; null for a held one.</summary>
    public IReadOnlyDictionary<string, string?> FilesRead => read;

    public static string RealPath(string path) => Paths.Real(Path.GetFullPath(path));

    public T Run<T>(Func<T> work)
    {
        InForce.Value = this;
        try
        {
            return work();
        }
        finally
        {
            InForce.Value = null;
        }
    }

    /// <summary>Lets content in memory stand for a file.</summary>
    public void Hold(string path, byte[] content) => held[Locate(path)] = content;

    public byte[]? Held(string path) => held.GetValueOrDefault(Locate(path));

    public void NoteRead(string path) => read.TryAdd(NameOf(InRoot(path)), Held(path) is null ? StampOf(path) : null);

    /// <summary>A text that changes when the file on disk does; empty where there is no such file.</summary>
    public string StampOf(string path)
    {
        var file = new FileInfo(Locate(path));
        return file.Exists ? FormattableString.Invariant($"{file.Length}-{file.LastWriteTimeUtc.Ticks}") : "";
    }

    /// <summary>A full path as the page spells it: from the folder, and with forward slashes.</summary>
    public string NameOf(string fullPath) => Path.GetRelativePath(Root, fullPath).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>The path with every link on it followed, if that lies in the folder.</summary>
    public string Locate(string path)
    {
        // Checked before links are followed too, so that nothing outside is even looked at.
        string? real = !path.Contains('\0', StringComparison.Ordinal) && InRoot(path) is var full
            && IsInside(Root, full) ? Paths.Real(full) : null;
        return real is not null && IsInside(Root, real) ? real : throw new InputException(
            $"{Wording.Quote(path)} lies outside the workbench's folder.",
            hint: "Move the file into it, or serve a folder that holds both.");
    }

    private static bool IsInside(string folder, string path)
    {
        const int LongestPath = 4096;
        string relative = Path.GetRelativePath(folder, path);
        return path.Length < LongestPath && !Path.IsPathRooted(relative)
            && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    // Where the folder was named through a link, a full path may lead through that link too.
    private string InRoot(string path)
    {
        string full = Path.GetFullPath(path, Root);
        bool isThroughLink = !IsInside(Root, full) && IsInside(asNamed, full);
        return isThroughLink ? Path.GetFullPath(Path.GetRelativePath(asNamed, full), Root) : full;
    }
}
