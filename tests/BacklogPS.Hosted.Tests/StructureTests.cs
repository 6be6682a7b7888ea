using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using BacklogPS.Commands;

namespace BacklogPS.Hosted.Tests;

/// <summary>The layout that docs/architecture.md describes, checked against the source.</summary>
public class StructureTests
{
    [Theory]
    [InlineData("BacklogPS.Core", "")]
    [InlineData("BacklogPS.Planning", "BacklogPS.Core")]
    [InlineData("BacklogPS.Tables", "BacklogPS.Core BacklogPS.Planning")]
    [InlineData("BacklogPS.Reports", "BacklogPS.Core BacklogPS.Planning")]
    public void A_project_uses_only_those_below_it_and_knows_nothing_of_PowerShell(string project, string allowed)
    {
        var name = typeof(BacklogCmdlet).Assembly.GetReferencedAssemblies().Single(assembly => assembly.Name == project);
        var used = System.Reflection.Assembly.Load(name).GetReferencedAssemblies().Select(assembly => assembly.Name);
        var ours = used.Where(assembly => assembly.StartsWith("BacklogPS", StringComparison.Ordinal) || assembly.Contains("Automation"));
        Assert.Empty(ours.Except(allowed.Split(' ')));
    }

    [Fact]
    public void An_internal_type_is_in_the_namespace_of_its_folder()
    {
        var misplaced = Sources().Where(file => file.Has("^internal ") && !file.Has($"^namespace {file.Namespace};"));
        Assert.Empty(misplaced.Select(file => file.Path));
    }

    [Fact]
    public void No_using_is_global_so_each_file_says_what_it_touches() =>
        Assert.Empty(Sources().Where(file => file.Has("^global using")).Select(file => file.Path));

    [Fact]
    public void No_folders_use_each_other_in_a_cycle()
    {
        var uses = Cycles(Sources());
        Assert.True(uses.Count == 0, string.Join("\n", uses));
    }

    [Theory]
    [InlineData("using BacklogPS.Planning.Up;", "class Lower { }")]
    [InlineData("using static BacklogPS.Planning.Up.Upper;", "class Lower { }")]
    [InlineData("", "class Lower { Up.Upper upper; }")]
    [InlineData("", "class Lower { BacklogPS.Planning.Up.Upper upper; }")]
    [InlineData("", "class Lower { PublicRow row; }")]
    public void A_cycle_is_found_however_it_is_written(string usings, string body)
    {
        Source[] sound =
        [
            new(
                "BacklogPS.Planning/Up/Upper.cs",
                "using BacklogPS.Planning.Down;\nnamespace BacklogPS.Planning.Up;\ninternal class Upper { Lower lower; }"),
            new("BacklogPS.Planning/Up/PublicRow.cs", "namespace BacklogPS;\npublic class PublicRow { }"),
        ];
        Source Lower(string first, string last) =>
            new("BacklogPS.Planning/Down/Lower.cs", $"{first}\nnamespace BacklogPS.Planning.Down;\ninternal {last}");

        Assert.Empty(Cycles([.. sound, Lower("", "class Lower { } // An Upper has a PublicRow.")]));
        Assert.NotEmpty(Cycles([.. sound, Lower(usings, body)]));
    }

    /// <summary>Each use by a file of a folder that leads back to the file's own. Subfolders count as folders.</summary>
    private static List<string> Cycles(List<Source> sources)
    {
        var types = sources.SelectMany(file => file.Types.Select(type => (Type: type, Home: file)))
            .ToLookup(one => one.Type, one => one.Home);
        var byName =
            from file in sources
            from name in file.Names
            from home in types[name.Split('.')[^1]]
            where file.Sees(home.DeclaredNamespace, name)
            select (File: file, home.Folder, What: name);
        var byUsing =
            from file in sources
            from home in sources.DistinctBy(one => one.Folder)
            where file.Usings.Contains(home.Namespace)
            select (File: file, home.Folder, What: home.Namespace);
        var uses = byName.Concat(byUsing)
            .Where(use => use.Folder != use.File.Folder && use.Folder.Split('/')[0] == use.File.Project).ToList();

        var next = uses.Select(use => (From: use.File.Folder, To: use.Folder)).Distinct().ToLookup(edge => edge.From, edge => edge.To);
        bool Leads(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && next[from].Any(on => Leads(on, to, seen)));
        var circular = uses.Where(use => Leads(use.Folder, use.File.Folder, []));
        return [.. circular.Select(use => $"{use.File.Path} uses {use.What} of {use.Folder}")];
    }

    private static List<Source> Sources([CallerFilePath] string thisFile = "")
    {
        var root = Path.GetFullPath(Path.Combine(Path.GetDirectoryName(thisFile), "../../src"));
        var files = Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories);
        Assert.NotEmpty(files);
        return [.. files.Select(file => new Source(Path.GetRelativePath(root, file).Replace('\\', '/'), File.ReadAllText(file)))];
    }

    private sealed record Source(string Path, string Text)
    {
        public string Project => Path.Split('/')[0];

        /// <summary>Core is the root of all namespaces.</summary>
        public string Namespace => string.Join(".", Path.Split('/')[..^1]).Replace("BacklogPS.Core", "BacklogPS");

        public string Folder { get; } = Path[..Path.LastIndexOf('/')];

        public string DeclaredNamespace { get; } = Regex.Match(Text, @"^namespace ([\w.]+);", RegexOptions.Multiline).Groups[1].Value;

        public HashSet<string> Usings { get; } = [.. All(Text, @"^using (BacklogPS[\w.]*);")];

        public IEnumerable<string> Types =>
            All(Text, @"^(?:public|internal) (?:\w+ )*?(?:class|struct|record|enum|interface) (?!struct)(\w+)");

        /// <summary>
        /// The dotted names in its code, and their beginnings. Comments, text and what a property is called are left out.
        /// </summary>
        public IEnumerable<string> Names => All(
                Regex.Replace(Text, @"//.*|""(?:[^""\\\n]|\\.)*""", ""), @"(?<![\w.])([A-Z][\w.]*)(?![\w.])(?! \{ get| =>? |[:=])")
            .SelectMany(name => Enumerable.Range(1, name.Split('.').Length).Select(count => string.Join(".", name.Split('.')[..count])))
            .Distinct();

        /// <summary>Whether a name in this file can mean the type that it ends with, if that is declared in a namespace.</summary>
        public bool Sees(string home, string name)
        {
            var full = $"{home}.{name.Split('.')[^1]}";
            var start = full.EndsWith($".{name}", StringComparison.Ordinal) ? full[..^(name.Length + 1)] : null;
            var isInside = $"{DeclaredNamespace}.".StartsWith($"{start}.", StringComparison.Ordinal);
            return full == name || (start is not null && (Usings.Contains(start) || isInside));
        }

        public bool Has(string pattern) => Regex.IsMatch(Text, pattern, RegexOptions.Multiline);

        private static IEnumerable<string> All(string text, string pattern) =>
            Regex.Matches(text, pattern, RegexOptions.Multiline).Select(match => match.Groups[1].Value);
    }
}
