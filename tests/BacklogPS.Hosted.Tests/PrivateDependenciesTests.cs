using System.Reflection;
using System.Runtime.Loader;
using BacklogPS.Hosting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace BacklogPS.Hosted.Tests;

/// <summary>A small module: Front uses the library Outer, which was built against an older Inner than the one that ships.</summary>
public class PrivateDependenciesTests
{
    // Loaded assemblies cannot be deleted on Windows, so they lie with the build's other output.
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "small-module");
    private static readonly Lazy<Assembly> Module = new(BuildModule);

    private readonly Assembly _front = Module.Value;
    private readonly PrivateDependencies _dependencies = new(Folder);

    [Fact]
    public void A_library_finds_its_own_libraries()
    {
        AppDomain.CurrentDomain.AssemblyResolve += _dependencies.Resolve;
        try
        {
            Assert.Equal(2, _front.GetType("Front").GetMethod("Value").Invoke(null, null));
        }
        finally
        {
            AppDomain.CurrentDomain.AssemblyResolve -= _dependencies.Resolve;
        }
    }

    [Fact]
    public void Requests_with_no_asker_are_answered_as_NET_Framework_needs()
    {
        Assert.Equal("Outer", Ask("Outer, Version=1.0.0.0", null).GetName().Name);
        Assert.Equal(2, Ask("Inner, Version=1.0.0.0", null).GetName().Version.Major);
    }

    [Fact]
    public void Other_modules_get_no_answer()
    {
        Assert.Null(Ask("Outer, Version=1.0.0.0", typeof(Assert).Assembly));
        Assert.Null(Ask("Outer, Version=0.9.0.0", null));
        Assert.Null(Ask("Unknown, Version=1.0.0.0", _front));
    }

    private static Assembly BuildModule()
    {
        var libraries = Directory.CreateDirectory(Path.Combine(Folder, "Dependencies")).FullName;
        var older = Compile(Directory.CreateDirectory(Path.Combine(Folder, "older")).FullName, "Inner", 1, "1");
        Compile(libraries, "Inner", 2, "2");
        var outer = Compile(libraries, "Outer", 1, "Inner.Value()", older);
        return AssemblyLoadContext.Default.LoadFromAssemblyPath(Compile(Folder, "Front", 1, "Outer.Value()", outer));
    }

    private static string Compile(string folder, string name, int version, string value, params string[] references)
    {
        var source = $$"""
            [assembly: System.Reflection.AssemblyVersion("{{version}}.0.0.0")]
            public static class {{name}} { public static int Value() => {{value}}; }
            """;
        var compilation = CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText(source)],
            references.Append(typeof(object).Assembly.Location).Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        var file = Path.Combine(folder, name + ".dll");
        Assert.True(compilation.Emit(file).Success);
        return file;
    }

    private Assembly Ask(string name, Assembly? asker) => _dependencies.Resolve(null, new ResolveEventArgs(name, asker));
}
