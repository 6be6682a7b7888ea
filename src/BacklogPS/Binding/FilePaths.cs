using System.Management.Automation;
using BacklogPS.Tables;

namespace BacklogPS.Binding;

/// <summary>Resolves paths through PowerShell's provider, since .NET knows neither its current folder nor its drives.</summary>
internal static class FilePaths
{
    private const string FileSystem = nameof(FileSystem);

    public static string Literal(PSCmdlet cmdlet, string path) => Resolve(path, () =>
        (new[] { cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _) }, provider))[0];

    /// <summary>The files that a path names. A file whose own name has brackets is found even if it is not given as literal.</summary>
    public static string[] Existing(PSCmdlet cmdlet, string path, bool isLiteral)
    {
        var literal = Literal(cmdlet, path);
        var files = isLiteral || File.Exists(literal) || !WildcardPattern.ContainsWildcardCharacters(path)
            ? [literal]
            : Resolve(path, () => ([.. cmdlet.GetResolvedProviderPathFromPSPath(path, out var provider)], provider));
        return Array.FindAll(files, File.Exists) is { Length: > 0 } found ? found : throw TableErrors.FileNotFound.Because(
            Directory.Exists(literal)
                ? $"'{literal}' is a folder. Give a file, or a pattern such as *.csv."
                : $"There is no file '{literal}'.");
    }

    /// <summary>Excel keeps a file open for writing while it is on the screen.</summary>
    public static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);

    private static string[] Resolve(string path, Func<(string[] Paths, ProviderInfo Provider)> resolve)
    {
        try
        {
            var (paths, provider) = resolve();
            return provider.Name == FileSystem ? paths : throw TableErrors.FileNotFound.Because($"'{path}' is not in the file system.");
        }
        catch (Exception fault) when (fault is SessionStateException or WildcardPatternException or ArgumentException)
        {
            throw TableErrors.FileNotFound.Because(fault.Message, fault);
        }
    }
}
