using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace BacklogPS.Hosting;

/// <summary>
/// Keeps the module's libraries from clashing with another module's versions of them. They lie in a folder where the
/// runtime does not look, so it asks for them here, and only this module's assemblies and libraries get an answer. In PowerShell 7
/// they go into a load context of their own; Windows PowerShell has none, and loads versions side by side anyway.
/// </summary>
internal sealed class PrivateDependencies(string moduleFolder)
{
    private readonly string _libraryFolder = Path.Combine(moduleFolder, "Dependencies");
    private readonly ConcurrentDictionary<string, Lazy<Assembly>> _loaded = new(StringComparer.OrdinalIgnoreCase);

    // netstandard2.0 does not have this type, so it is reached by name.
    private readonly Lazy<object?> _context = new(() =>
        Type.GetType("System.Runtime.Loader.AssemblyLoadContext") is { } type ? Activator.CreateInstance(type, "BacklogPS", false) : null);

    /// <summary>
    /// Runs when the assembly is first used. It is never undone: objects that outlive Remove-Module may still need their libraries.
    /// </summary>
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "A PowerShell module has no other entry point that runs once for each process.")]
    internal static void Install() =>
        AppDomain.CurrentDomain.AssemblyResolve += new PrivateDependencies(FolderOf(typeof(PrivateDependencies).Assembly)!).Resolve;

    /// <summary>
    /// The shipped file serves whichever version is asked for. Libraries are often built against older versions of each other, and
    /// a module cannot give .NET Framework the binding redirects that a program would.
    /// </summary>
    internal Assembly? Resolve(object? sender, ResolveEventArgs request)
    {
        var wanted = new AssemblyName(request.Name);
        var file = Path.Combine(_libraryFolder, wanted.Name + ".dll");
        if (!File.Exists(file))
        {
            return null;
        }

        // .NET Framework seldom says who asks. A request is then ours if one of our assemblies refers to exactly that version.
        var isOurs = request.RequestingAssembly is { } asker ? IsOurs(asker) : WeReferTo(wanted);
        return isOurs ? _loaded.GetOrAdd(file, _ => new Lazy<Assembly>(() => Load(file))).Value : null;
    }

    private static string? FolderOf(Assembly assembly) =>
        assembly is { IsDynamic: false, Location.Length: > 0 } ? Path.GetDirectoryName(assembly.Location) : null;

    private bool IsOurs(Assembly assembly) =>
        new[] { moduleFolder, _libraryFolder }.Contains(FolderOf(assembly), StringComparer.OrdinalIgnoreCase);

    private bool WeReferTo(AssemblyName wanted)
    {
        var references = AppDomain.CurrentDomain.GetAssemblies().Where(IsOurs).SelectMany(assembly => assembly.GetReferencedAssemblies());
        return references.Any(reference => reference.Name == wanted.Name && reference.Version == wanted.Version);
    }

    private Assembly Load(string file) => _context.Value is { } context
        ? (Assembly)context.GetType().GetMethod("LoadFromAssemblyPath").Invoke(context, [file])
        : Assembly.LoadFile(file);
}
