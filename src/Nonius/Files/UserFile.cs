using System.Text;
using Nonius.Diagnostics;

namespace Nonius.Files;

/// <summary>A text file as read.</summary>
/// <param name="Source">The text.</param>
/// <param name="Assumption">A warning for the user where a code page had to be assumed.</param>
internal sealed record UserText(SourceText Source, Problem? Assumption);

/// <summary>Reads and writes the user's files, and says plainly why when it cannot.</summary>
internal static class UserFile
{
    private const int ChunkBytes = 1 << 16;

    /// <summary>A text file in any usual encoding, with its lines ending in LF.</summary>
    public static UserText ReadText(string path, int mostBytes)
    {
        var (text, assumption) = TextDecoder.Decode(path, ReadBytes(path, mostBytes));
        return new UserText(new SourceText(path, new string(text)), assumption);
    }

    /// <summary>The whole of a file or pipe, refused as soon as it is known to be over the limit.</summary>
    public static byte[] ReadBytes(string path, int mostBytes) => Guarded("read", path, () =>
    {
        Sandbox.Current?.NoteRead(path);
        using var stream = Open(path);
        long expected = stream.CanSeek ? stream.Length : 0, total = 0;

        // Pipes and devices have no length, and a log may grow: only the end of the stream ends the file.
        List<ArraySegment<byte>> chunks = [];
        for (long size = expected > 0 ? expected : ChunkBytes; Math.Max(expected, total) <= mostBytes; size = ChunkBytes)
        {
            byte[] chunk = GC.AllocateUninitializedArray<byte>((int)size);
            int count = stream.ReadAtLeast(chunk, chunk.Length, throwOnEndOfStream: false);
            if (count == 0)
                return Joined(chunks, total);
            chunks.Add(new(chunk, 0, count));
            total += count;
        }

        throw new InputException(
            FormattableString.Invariant($"Cannot read '{path}': it is over the limit of {mostBytes / 1e6:0.######} MB."),
            hint: "Check that it is the right file, or split it.");
    });

    /// <summary>The first bytes of a file; none where it cannot be read, or is a pipe, which a look would use up.</summary>
    public static byte[] Peek(string path, int count)
    {
        try
        {
            var file = new FileInfo(Paths.Full(path));
            if (Sandbox.Current?.Held(path) is null
                && (file.LinkTarget is null ? file : file.ResolveLinkTarget(true)) is not FileInfo { Exists: true, Length: > 0 })
                return [];
            using var reader = new BinaryReader(Open(path));
            return reader.ReadBytes(count);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }

    /// <summary>Writes the whole file or nothing: a failure leaves what was there.</summary>
    public static void Write(string path, byte[] content) => Guarded("write", path, () =>
    {
        if (Sandbox.Current is { MayWrite: false })
        {
            throw new InputException(
                "The workbench writes no files for a command.", hint: "Download the report, or use a terminal.");
        }

        FileWriter.Write(path, content);
        return path;
    });

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    // Excel keeps an open workbook open for writing. A pipe has no length, and would hold a sandbox's work for good.
    private static Stream Open(string path) =>
        Sandbox.Current?.Held(path) is { } held ? new MemoryStream(held)
        : Sandbox.Current is not null && new FileInfo(Paths.Full(path)) is { Exists: true, Length: 0 } ? new MemoryStream()
        : new FileStream(Paths.Full(path), FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    private static byte[] Joined(List<ArraySegment<byte>> chunks, long total)
    {
        if (chunks is [{ Array: { } only }] && only.Length == total)
            return only;

        byte[] all = new byte[total];
        int at = 0;
        foreach (var chunk in chunks)
        {
            chunk.CopyTo(all, at);
            at += chunk.Count;
        }

        return all;
    }

    private static T Guarded<T>(string verb, string path, Func<T> action)
    {
        string failed = $"Cannot {verb} '{path}'";
        try
        {
            return Directory.Exists(Paths.Full(path))
                ? throw new InputException($"{failed}: it is a folder.", hint: "Name a file.")
                : action();
        }
        catch (FileNotFoundException)
        {
            throw new InputException(
                $"{failed}: there is no such file.", hint: NearestFile(path) ?? "Check the name and the folder.");
        }
        catch (DirectoryNotFoundException)
        {
            throw new InputException($"{failed}: there is no such folder.", hint: "Check the path.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var (reason, hint) = SystemFailure.Explain(failure);
            throw new InputException($"{failed}: {reason}", hint: hint);
        }
    }

    private static string? NearestFile(string path) => Wording.DidYouMean(
        Path.GetFileName(path),
        Directory.EnumerateFiles(Path.GetDirectoryName(Paths.Full(path))!, "*", new EnumerationOptions())
            .Take(1000).Select(file => Path.GetFileName(file)));
}
