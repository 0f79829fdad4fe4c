using Nonius.Diagnostics;

namespace Nonius.Files;

/// <summary>Writes a file whole or not at all. One that exists stays what it was: its mode, its other names, a pipe.</summary>
internal static class FileWriter
{
    private static readonly TimeSpan WaitForAReader = TimeSpan.FromSeconds(2);

    /// <summary>Held while writing. Whoever would end the process takes it first, so that no file is left half done.</summary>
    public static Lock Gate { get; } = new();

    /// <summary>Whether this process has written any file.</summary>
    public static bool HasWritten { get; private set; }

    /// <summary>Refuses a file that is marked read-only. A rename would replace it regardless, and so would root.</summary>
    public static void CheckWritable(string path)
    {
        var file = new FileInfo(Paths.Real(Paths.Full(path)));
        if (file.Exists && IsReadOnly(file))
            throw new InputException($"Cannot write '{path}': it is read-only.", hint: "Make it writable, or name another.");
    }

    public static void Write(string path, byte[] content)
    {
        CheckWritable(path);
        var file = new FileInfo(Paths.Real(Paths.Full(path)));
        lock (Gate)
        {
            // Pipes and devices have no length, and an empty file has nothing to lose.
            if (File.Exists(Paths.Full(path)) && file is not { Exists: true, Length: > 0 })
                Pour(path, content);
            else if (FileNode.Of(file.FullName) is { Names: > 1 })
                Overwrite(file, content);
            else
                Replace(file, content);
            HasWritten = true;
        }
    }

    private static bool IsReadOnly(FileInfo file) =>
        file.IsReadOnly || (!OperatingSystem.IsWindows() && !file.UnixFileMode.HasFlag(UnixFileMode.UserWrite));

    private static void Replace(FileInfo file, byte[] content)
    {
        string draft = Path.Combine(file.DirectoryName!, $"nonius-{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (file.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, file.UnixFileMode);
                stream.Write(content);
            }

            File.Move(draft, file.FullName, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    // A rename would part a hard link from its other names. What needs new room goes first, so a full disk changes nothing.
    private static void Overwrite(FileInfo file, byte[] content)
    {
        using var stream = OpenExisting(file.FullName);
        int reused = (int)Math.Min(file.Length, content.Length);
        try
        {
            stream.Position = reused;
            stream.Write(content.AsSpan(reused));
        }
        catch (Exception failure) when (failure is IOException or ArgumentOutOfRangeException)
        {
            stream.SetLength(file.Length);
            throw;
        }

        stream.Position = 0;
        stream.Write(content.AsSpan(0, reused));
        stream.SetLength(content.Length);
    }

    // Opening a pipe waits for its reader, for ever if there is none.
    private static void Pour(string path, byte[] content)
    {
        string full = Paths.Full(path);
        var opening = Task.Factory.StartNew(
            () => OpenExisting(full), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        if (Task.WaitAny([opening], WaitForAReader) < 0)
        {
            throw new InputException(
                $"Cannot write '{path}': it is a pipe that nothing reads.", hint: "Start its reader first, or name a file.");
        }

        using var stream = opening.GetAwaiter().GetResult();
        try
        {
            stream.Write(content);
        }
        catch (Exception failure) when (failure is IOException or ArgumentOutOfRangeException)
        {
            if (stream.CanSeek && stream.Length > 0)
                stream.SetLength(0);
            throw;
        }
    }

    private static FileStream OpenExisting(string path) =>
        new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
}
