using System.Reflection;

namespace BacklogPS.Hosting;

/// <summary>A file's permissions on Linux and macOS. On Windows a mode is null, and setting it does nothing.</summary>
internal static class FileModes
{
    // netstandard2.0 does not have these.
    private static readonly MethodInfo? GetMode =
        Path.DirectorySeparatorChar == '/' ? typeof(File).GetMethod("GetUnixFileMode", [typeof(string)]) : null;

    private static readonly MethodInfo? SetMode =
        GetMode is null ? null : typeof(File).GetMethod("SetUnixFileMode", [typeof(string), GetMode.ReturnType]);

    public static int? Of(string file) => Call(GetMode, file) is { } mode ? (int)mode : null;

    public static void TrySet(string file, int? mode)
    {
        if (mode is not null && GetMode is not null)
        {
            Call(SetMode, file, Enum.ToObject(GetMode.ReturnType, mode));
        }
    }

    private static object? Call(MethodInfo? method, params object[] arguments)
    {
        try
        {
            return method?.Invoke(null, arguments);
        }
        catch (TargetInvocationException fault) when (WriteFaults.IsRefusal(fault.InnerException))
        {
            // The file is not there, or is on a share or a memory stick that has no modes.
            return null;
        }
    }
}
