namespace Nonius.Files;

/// <summary>Puts the system's refusal to read or write in plain words.</summary>
internal static class SystemFailure
{
    // On Unix, .NET gives errno as the HResult; on Windows, the Win32 code under the facility 0x8007.
    private const int NoSpace = 28, ReadOnlyDisk = 30, QuotaOnLinux = 122, QuotaOnMac = 69;
    private const int DiskFull = unchecked((int)0x80070070), HandleDiskFull = unchecked((int)0x80070027);

    public static (string Reason, string Hint) Explain(Exception failure) => failure switch
    {
        IOException { HResult: NoSpace or QuotaOnLinux or QuotaOnMac or DiskFull or HandleDiskFull } =>
            ("the disk is full.", "Free some space, or write to another disk."),
        IOException { HResult: ReadOnlyDisk } => ("the disk is read-only.", "Write to another disk."),
        PathTooLongException => ("the name is too long.", "Choose a shorter one."),
        UnauthorizedAccessException => ("access is denied.", "Check the permissions of the file and its folder."),
        ArgumentOutOfRangeException => ("it is larger than the system allows.", "Raise the limit on the size of files."),
        _ => (failure.Message, "If another program has it open, close it there."),
    };
}
