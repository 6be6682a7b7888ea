namespace BacklogPS.Hosting;

/// <summary>
/// Writes several files together, or not at all. Every file is written in full beside its place before any is put there, and
/// what is replaced is kept until the last one is in.
/// </summary>
internal static class OutputFiles
{
    /// <summary>Refuses full paths that could not be written, so that a cmdlet can say so before it does any work.</summary>
    public static void Check(IEnumerable<string> paths, bool force)
    {
        var seen = new HashSet<string>(Path.DirectorySeparatorChar == '\\' ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        foreach (var path in paths)
        {
            if (!seen.Add(path))
            {
                throw FileErrors.UnwritableFile.Because($"'{path}' is given twice. Give each file once.");
            }

            Check(path, force);
        }
    }

    /// <summary>Each action gets an empty, seekable stream, which it may close. A fault in an action passes to the caller.</summary>
    public static void Write(IReadOnlyList<(string Path, Action<Stream> Write)> files, bool force) =>
        Write(files, force, File.Replace);

    /// <summary>With a stand-in for the system's way to replace a file, so that tests can have it fail as Windows does.</summary>
    public static void Write(IReadOnlyList<(string Path, Action<Stream> Write)> files, bool force, Action<string, string, string?> replace)
    {
        Check(files.Select(file => file.Path), force);
        var staged = new List<StagedFile>();
        try
        {
            foreach (var (path, write) in files)
            {
                var file = new StagedFile(path, replace);
                staged.Add(file);
                Explaining(path, () => file.Write(write));
            }

            foreach (var file in staged)
            {
                Explaining(file.Destination, () => file.Commit(force));
            }
        }
        catch (Exception fault)
        {
            RollBack(staged, fault);
            throw;
        }

        staged.ForEach(file => file.Discard());
    }

    private static void Check(string path, bool force)
    {
        if (Directory.Exists(path))
        {
            throw FileErrors.UnwritableFile.Because($"'{path}' is a folder. Give a file's name.");
        }

        var folder = Path.GetDirectoryName(path);
        if (!Directory.Exists(folder))
        {
            throw FileErrors.UnwritableFile.Because($"The folder '{folder}' does not exist.");
        }

        if (File.Exists(path) && !force)
        {
            throw FileErrors.FileExists.Because($"'{path}' already exists. Use -Force to replace it.");
        }
    }

    /// <summary>A file that cannot be put back keeps its spare copy, and the error says where that is.</summary>
    private static void RollBack(List<StagedFile> staged, Exception cause)
    {
        var stranded = new List<string>();
        foreach (var file in Enumerable.Reverse(staged))
        {
            try
            {
                file.Undo();
                file.Discard();
            }
            catch (Exception fault) when (WriteFaults.IsRefusal(fault))
            {
                var spare = File.Exists(file.Backup) ? $" Its earlier contents are in '{file.Backup}'." : "";
                stranded.Add($"'{file.Destination}' could not be put back as it was.{spare}");
            }
        }

        if (stranded.Count > 0)
        {
            throw FileErrors.UnwritableFile.Because($"{cause.Message} {string.Join(" ", stranded)}", cause);
        }
    }

    private static void Explaining(string path, Action step)
    {
        try
        {
            step();
        }
        catch (Exception fault) when (WriteFaults.IsRefusal(fault))
        {
            throw FileErrors.UnwritableFile.Because(WriteFaults.Explain(path, fault), fault);
        }
    }
}
