using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using BacklogPS.Commands;

namespace BacklogPS.Hosted.Tests;

/// <summary>The layout that docs/architecture.md describes, checked against the source.</summary>
public class StructureTests
{
    /// <summary>
    /// For each project, its folders from the lowest up. A folder may use those before it, and those in its own entry.
    /// A project's root is the empty name.
    /// </summary>
    private static readonly Dictionary<string, string[]> Folders = new()
    {
        ["BacklogPS.Core"] = ["Numerics Model", "Fitting", "Solving", "Simulation", "Results"],
        ["BacklogPS.Planning"] = ["Model", "Demand", "Outcomes Backtests", "Limits", "Machines Schedules", "Lines", "Plans", "Results"],
        ["BacklogPS.Tables"] =
            ["", "Cells", "Files", "Shapes", "Roles", "Accounting", "Histories", "Quotes", "Fields", "Scenarios", "Inputs", "Factories"],
        ["BacklogPS.Reports"] = ["", "Charts", "Pages", "Products", "Plans", "Workbooks", "PlanPages", "PlanSheets", "Storage"],
        ["BacklogPS"] = ["Binding", "Hosting", "Commands"],
    };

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
    public void A_folder_uses_only_those_below_it()
    {
        var sources = Sources();
        var homes = sources.DistinctBy(file => file.Namespace).ToDictionary(file => file.Namespace);
        var upwards =
            from file in sources
            from used in Regex.Matches(file.Text, @"^using (BacklogPS[\w.]*);", RegexOptions.Multiline)
            let home = homes[used.Groups[1].Value]
            where home.Project == file.Project && home.Rank > file.Rank
            select $"{file.Path} uses {home.Namespace}";
        Assert.Empty(upwards);
        Assert.Empty(sources.Where(file => file.Rank < 0).Select(file => $"{file.Path} is in a folder that has no place in the order"));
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

        public int Rank => Array.FindIndex(Folders[Project], entry => entry.Split(' ').Contains(Path.Split('/')[1..^1].FirstOrDefault("")));

        public bool Has(string pattern) => Regex.IsMatch(Text, pattern, RegexOptions.Multiline);
    }
}
