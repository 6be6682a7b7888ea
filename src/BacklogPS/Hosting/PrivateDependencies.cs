using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace BacklogPS.Hosting;

/// <summary>
/// Keeps the module's libraries from clashing with another module's versions of them. They lie in a folder where the
/// runtime does not look, so it asks for them here, and only this module's own assemblies get an answer. In PowerShell 7
/// they go into a load context of their own; Windows PowerShell has none, and loads versions side by side anyway.
/// </summary>
internal static class PrivateDependencies
{
    private static readonly string ModuleFolder = Path.GetDirectoryName(typeof(PrivateDependencies).Assembly.Location);
    private static readonly ConcurrentDictionary<string, Lazy<Assembly>> Loaded = new();

    // netstandard2.0 does not have this type, so it is reached by name.
    private static readonly Lazy<object?> Context = new(() =>
        Type.GetType("System.Runtime.Loader.AssemblyLoadContext") is { } type ? Activator.CreateInstance(type, "BacklogPS", false) : null);

    /// <summary>
    /// Runs when the assembly is first used. It is never undone: objects that outlive Remove-Module may still need their libraries.
    /// </summary>
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "A PowerShell module has no other entry point that runs once for each process.")]
    internal static void Install() => AppDomain.CurrentDomain.AssemblyResolve += Resolve;

    private static Assembly? Resolve(object? sender, ResolveEventArgs request)
    {
        if (request.RequestingAssembly is not { IsDynamic: false, Location.Length: > 0 } asker
            || Path.GetDirectoryName(asker.Location) != ModuleFolder)
        {
            return null;
        }

        var file = Path.Combine(ModuleFolder, "Dependencies", new AssemblyName(request.Name).Name + ".dll");
        return File.Exists(file) ? Loaded.GetOrAdd(file, _ => new Lazy<Assembly>(() => Load(file))).Value : null;
    }

    private static Assembly Load(string file) => Context.Value is { } context
        ? (Assembly)context.GetType().GetMethod("LoadFromAssemblyPath").Invoke(context, [file])
        : Assembly.LoadFile(file);
}
