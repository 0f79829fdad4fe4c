using System.Runtime.InteropServices;

namespace Nonius.Files;

/// <summary>What a file is, by whichever name it is reached: its device and inode, and how many names it has.</summary>
internal readonly partial record struct FileNode(ulong Device, ulong Inode, uint Names)
{
    private const int WorkingFolder = -100;
    private const uint NamesAndInode = 0x4 | 0x100;

    /// <summary>Null where the system does not say. .NET does not tell these, and only Linux has one layout for them.</summary>
    public static FileNode? Of(string path)
    {
        if (!OperatingSystem.IsLinux())
            return null;

        try
        {
            bool isKnown = Statx(WorkingFolder, path, flags: 0, NamesAndInode, out var status) == 0
                && (status.Mask & NamesAndInode) == NamesAndInode;
            return isKnown ? new FileNode(status.Device, status.Inode, status.Names) : null;
        }
        catch (Exception missing) when (missing is DllNotFoundException or EntryPointNotFoundException)
        {
            return null;
        }
    }

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, uint mask, out Status status);

    // struct statx, of statx(2).
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct Status
    {
        [FieldOffset(0)]
        public uint Mask;

        [FieldOffset(16)]
        public uint Names;

        [FieldOffset(32)]
        public ulong Inode;

        [FieldOffset(136)]
        public ulong Device;
    }
}
