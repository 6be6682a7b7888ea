namespace BacklogPS.Hosting;

/// <summary>Says in a planner's words why the system refused to write a file.</summary>
internal static class WriteFaults
{
    // What an IOException carries when another program holds the file: two codes of Windows, and EWOULDBLOCK on Linux and macOS.
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int LinuxWouldBlock = 11;
    private const int MacWouldBlock = 35;

    public static bool IsRefusal(Exception fault) => fault is IOException or UnauthorizedAccessException;

    public static string Explain(string path, Exception fault)
    {
        const string Advice = "Close it there and try again, or give another name.";
        var isHeld = fault.HResult is SharingViolation or LockViolation or LinuxWouldBlock or MacWouldBlock;
        var office = OfficeWithLockFile(path);
        if (isHeld)
        {
            return $"'{path}' is open in {office ?? "Excel or another program"}. {Advice}";
        }

        if (fault is FileNotFoundException or DirectoryNotFoundException && File.Exists(path))
        {
            return $"'{path}' is a link to a file that does not exist. Give that file's own name, or remove the link.";
        }

        // A lock file outlives a crash, so alone it is only a hint.
        var hint = office is null ? "" : $" It seems to be open in {office}. {Advice}";
        return $"'{path}' could not be written: {fault.Message}{hint}";
    }

    private static string? OfficeWithLockFile(string path)
    {
        var (folder, name) = (Path.GetDirectoryName(path), Path.GetFileName(path));
        if (File.Exists(Path.Combine(folder, $"~${name}")))
        {
            return "Excel";
        }

        return File.Exists(Path.Combine(folder, $".~lock.{name}#")) ? "LibreOffice" : null;
    }
}
