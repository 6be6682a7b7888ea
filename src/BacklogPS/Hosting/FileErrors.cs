using BacklogPS.Model;

namespace BacklogPS.Hosting;

/// <summary>The faults of writing a file.</summary>
internal static class FileErrors
{
    public static readonly ErrorId FileExists = new(nameof(FileExists), ErrorKind.AlreadyExists);
    public static readonly ErrorId UnwritableFile = new(nameof(UnwritableFile), ErrorKind.CannotWrite);
}
