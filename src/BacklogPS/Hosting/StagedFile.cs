using System.Reflection;

namespace BacklogPS.Hosting;

/// <summary>New contents for one file, waiting beside it. Putting them in place can be undone until <see cref="Discard"/>.</summary>
internal sealed class StagedFile(string destination)
{
    // netstandard2.0 does not have these. Windows needs neither, since File.Replace keeps a file's permissions there.
    private static readonly MethodInfo? GetMode = typeof(File).GetMethod("GetUnixFileMode", [typeof(string)]);
    private static readonly MethodInfo? SetMode =
        GetMode is null ? null : typeof(File).GetMethod("SetUnixFileMode", [typeof(string), GetMode.ReturnType]);

    private readonly string _temporary = Beside(destination);
    private Action? _undo;

    public string Destination { get; } = destination;

    public string Backup { get; } = Beside(destination);

    public void Write(Action<Stream> write)
    {
        using var stream = Create(_temporary);
        write(stream);
    }

    public void Commit(bool force)
    {
        if (!force || !File.Exists(Destination))
        {
            File.Move(_temporary, Destination);
            _undo = () => File.Delete(Destination);
        }
        else if (File.GetAttributes(Destination).HasFlag(FileAttributes.ReparsePoint))
        {
            WriteThroughLink();
        }
        else
        {
            Replace();
        }
    }

    public void Undo() => _undo?.Invoke();

    public void Discard()
    {
        Delete(_temporary);
        Delete(Backup);
    }

    private static string Beside(string file) => Path.Combine(Path.GetDirectoryName(file), $".{Guid.NewGuid():N}.tmp");

    private static void Delete(string file)
    {
        try
        {
            File.Delete(file);
        }
        catch (Exception fault) when (WriteFaults.IsRefusal(fault))
        {
            // A virus scanner may hold it. That must not undo a finished write, or hide the fault that ended one.
        }
    }

    private static void Overwrite(Stream target, string source)
    {
        using var contents = File.OpenRead(source);
        target.Position = 0;
        contents.CopyTo(target);
        target.SetLength(contents.Length);
    }

    /// <summary>One step, so that a reader or a crash sees the old file or the new, and never a part.</summary>
    private void Replace()
    {
        // Unix would replace a file under the program that has locked it. Opening it asks for the lock.
        OpenIfAllowed()?.Dispose();

        // Windows can fail after it has moved the old file aside.
        _undo = RestoreBackup;
        File.Replace(_temporary, Destination, Backup);
    }

    private void RestoreBackup()
    {
        var wasReplaced = !File.Exists(_temporary);
        if (!File.Exists(Destination))
        {
            File.Move(Backup, Destination);
        }
        else if (wasReplaced)
        {
            File.Replace(Backup, Destination, null);
        }
    }

    /// <summary>Replacing would drop the link, and .NET Framework cannot ask where one leads. So its file is written in place.</summary>
    private void WriteThroughLink()
    {
        using var target = Open();
        using (var backup = Create(Backup))
        {
            target.CopyTo(backup);
        }

        _undo = () =>
        {
            using var written = Open();
            Overwrite(written, Backup);
        };
        Overwrite(target, _temporary);
    }

    private FileStream Open() => new(Destination, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete);

    private FileStream? OpenIfAllowed()
    {
        try
        {
            return Open();
        }
        catch (UnauthorizedAccessException)
        {
            // Whether a read-only file may be replaced is for its folder to say.
            return null;
        }
    }

    /// <summary>A new file with the destination's mode, set while it is still empty, so that a private plan is never readable.</summary>
    private FileStream Create(string file)
    {
        var stream = new FileStream(file, FileMode.CreateNew, FileAccess.ReadWrite);
        try
        {
            if (Path.DirectorySeparatorChar == '/' && File.Exists(Destination))
            {
                SetMode?.Invoke(null, [file, GetMode!.Invoke(null, [Destination])]);
            }
        }
        catch (TargetInvocationException fault) when (WriteFaults.IsRefusal(fault.InnerException))
        {
            // Some shares and memory sticks have no modes.
        }

        return stream;
    }
}
