namespace BacklogPS.Hosting;

/// <summary>
/// New contents for one file, waiting beside it. Putting them in place can be undone until <see cref="Discard"/>. The file keeps its
/// permissions. <paramref name="replace"/> is <see cref="File.Replace(string, string, string)"/>, except in tests.
/// </summary>
internal sealed class StagedFile(string destination, Action<string, string, string?> replace)
{
    private string _temporary = Beside(destination);

    /// <summary>On Windows the waiting file has its folder's permissions, so this lock keeps others from reading it.</summary>
    private FileStream? _lock;

    private bool _mustWriteInPlace;
    private Action? _undo;

    public string Destination { get; } = destination;

    public string Backup { get; private set; } = Beside(destination);

    /// <summary>Replacing would drop a link, and .NET Framework cannot ask where one leads.</summary>
    private bool IsLink => File.GetAttributes(Destination).HasFlag(FileAttributes.ReparsePoint);

    public void Write(Action<Stream> write)
    {
        using (var stream = CreateTemporary())
        {
            write(stream);
        }

        _lock = TryLock(_temporary);
    }

    public void Commit(bool force)
    {
        _lock?.Dispose();
        if (!force || !File.Exists(Destination))
        {
            File.Move(_temporary, Destination);
            _undo = () => File.Delete(Destination);
        }
        else if (_mustWriteInPlace || IsLink || !TryReplace())
        {
            WriteInPlace();
        }
    }

    public void Undo() => _undo?.Invoke();

    public void Discard()
    {
        _lock?.Dispose();
        Delete(_temporary);
        Delete(Backup);
    }

    private static string Beside(string file) => Path.Combine(Path.GetDirectoryName(file), $".{Guid.NewGuid():N}.tmp");

    /// <summary>An empty file that only the user can read: by its folder on Windows, and elsewhere by its mode.</summary>
    private static FileStream CreatePrivate() => new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None);

    private static FileStream? TryLock(string file)
    {
        try
        {
            return new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.None);
        }
        catch (Exception fault) when (WriteFaults.IsRefusal(fault))
        {
            // A virus scanner was quicker.
            return null;
        }
    }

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

    /// <summary>It gets the old file's mode while it is still empty. If its folder refuses that, it waits in private.</summary>
    private FileStream CreateTemporary()
    {
        var mode = FileModes.Of(Destination);
        var stream = new FileStream(_temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None);
        FileModes.TrySet(_temporary, mode);
        if (mode is null || FileModes.Of(_temporary) == mode)
        {
            return stream;
        }

        stream.Dispose();
        Delete(_temporary);
        stream = CreatePrivate();
        _temporary = stream.Name;
        _mustWriteInPlace = true;
        return stream;
    }

    /// <summary>
    /// One step, so that a reader or a crash sees the old file or the new, and never a part. Windows refuses it if the user may write
    /// the file but not its permissions. Telling it to ignore that would leave a private file with the permissions of its folder.
    /// </summary>
    private bool TryReplace()
    {
        // Unix would replace a file under the program that has locked it. Opening it asks for the lock.
        OpenIfAllowed()?.Dispose();

        // Windows can fail after it has moved the old file aside.
        _undo = RestoreBackup;
        try
        {
            replace(_temporary, Destination, Backup);
            return true;
        }
        catch (Exception fault) when (WriteFaults.IsRefusal(fault) && File.Exists(Destination) && File.Exists(_temporary))
        {
            return false;
        }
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
            try
            {
                replace(Backup, Destination, null);
            }
            catch (Exception fault) when (WriteFaults.IsRefusal(fault) && File.Exists(Destination))
            {
                RestoreInPlace();
            }
        }
    }

    /// <summary>The file stays the same file, with its owner, permissions and links. Its old contents are copied first.</summary>
    private void WriteInPlace()
    {
        using var target = Open();
        Delete(Backup);
        using (var backup = CreatePrivate())
        {
            Backup = backup.Name;
            target.CopyTo(backup);
        }

        _undo = RestoreInPlace;
        Overwrite(target, _temporary);
    }

    private void RestoreInPlace()
    {
        using var target = Open();
        Overwrite(target, Backup);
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
}
