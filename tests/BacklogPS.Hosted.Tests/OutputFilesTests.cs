using System.Text;
using BacklogPS.Hosting;

namespace BacklogPS.Hosted.Tests;

public sealed class OutputFilesTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void Files_are_written_together_and_nothing_else_is_left()
    {
        Old("a");
        OutputFiles.Write([New("a"), New("b")], force: true);
        Assert.Equal(["a: new", "b: new"], Contents());
    }

    [Fact]
    public void A_fault_in_making_the_second_file_leaves_the_first_as_it_was()
    {
        Old("a");
        Assert.Throws<OperationCanceledException>(() =>
            OutputFiles.Write([New("a"), (At("b"), _ => throw new OperationCanceledException())], force: true));
        Assert.Equal(["a: the old text"], Contents());
    }

    [Theory]
    [InlineData(null, "is open in Excel or another program.")]
    [InlineData("~$c", "is open in Excel.")]
    [InlineData(".~lock.c#", "is open in LibreOffice.")]
    public void A_file_that_is_open_elsewhere_is_named_and_the_others_are_put_back(string? lockFile, string message)
    {
        Old("a");
        Old("c");
        if (lockFile is not null)
        {
            Old(lockFile);
        }

        var before = Contents();
        using (File.Open(At("c"), FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            var fault = Assert.Throws<BacklogException>(() => OutputFiles.Write([New("a"), New("b"), New("c")], force: true));
            Assert.Contains($"'{At("c")}' {message}", fault.Message);
        }

        Assert.Equal(before, Contents());
    }

    [Fact]
    public void A_file_that_may_be_written_but_not_replaced_is_written_in_place_with_all_others_or_none()
    {
        Old("a");
        Old("b");
        using (File.Open(At("b"), FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            Assert.Throws<BacklogException>(() => OutputFiles.Write([New("a"), New("b")], force: true, RefusePermissions));
        }

        Assert.Equal(["a: the old text", "b: the old text"], Contents());
        OutputFiles.Write([New("a"), New("b")], force: true, RefusePermissions);
        Assert.Equal(["a: new", "b: new"], Contents());
    }

    [Fact]
    public void A_replacement_that_fails_half_way_puts_every_file_back()
    {
        void FailOnSecond(string source, string destination, string? backup)
        {
            if (destination == At("b"))
            {
                File.Move(destination, backup!);
                throw new IOException("Unable to move the replacement file.");
            }

            // Putting the first file back is refused too.
            File.Replace(source, destination, backup ?? throw new UnauthorizedAccessException());
        }

        Old("a");
        Old("b");
        Assert.Throws<BacklogException>(() => OutputFiles.Write([New("a"), New("b")], force: true, FailOnSecond));
        Assert.Equal(["a: the old text", "b: the old text"], Contents());
    }

    [UnixFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_private_file_and_its_copies_stay_private_when_it_is_written_in_place()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.SetUnixFileMode(Old("a"), Private);
        var staged = new StagedFile(At("a"), RefusePermissions);
        staged.Write(New("a").Item2);
        staged.Commit(force: true);
        Assert.Equal([Private, Private, Private], Directory.GetFiles(_folder).Append(staged.Backup).Select(File.GetUnixFileMode));
        staged.Discard();
        Assert.Equal(["a: new"], Contents());
        Assert.False(File.Exists(staged.Backup));
    }

    [Fact]
    public void A_lock_file_alone_stops_nothing()
    {
        Old("a");
        Old("~$a");
        OutputFiles.Write([New("a")], force: true);
        Assert.Equal("new", File.ReadAllText(At("a")));
    }

    [Fact]
    public void A_file_that_appears_meanwhile_is_not_replaced_without_force()
    {
        Assert.Throws<BacklogException>(() => OutputFiles.Write([New("a"), (At("b"), _ => Old("b"))], force: false));
        Assert.Equal(["b: the old text"], Contents());
    }

    [Theory]
    [InlineData("a", "FileExists", "Use -Force")]
    [InlineData("b", "UnwritableFile", "given twice")]
    [InlineData("", "UnwritableFile", "is a folder")]
    [InlineData("none/a", "UnwritableFile", "does not exist")]
    public void Paths_are_checked_before_any_work(string name, string id, string message)
    {
        Old("a");
        var fault = Assert.Throws<BacklogException>(() =>
            OutputFiles.Write([(At("b"), _ => Assert.Fail("Work was done.")), New(name)], force: false));
        Assert.Equal(id, fault.Id.Name);
        Assert.Contains(message, fault.Message);
    }

    [UnixFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void Links_and_modes_are_kept()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.SetUnixFileMode(Old("a"), Private);
        File.SetUnixFileMode(Old("b"), Private | UnixFileMode.GroupWrite);
        File.CreateSymbolicLink(At("link"), "b");
        OutputFiles.Write([New("a"), New("link")], force: true);
        Assert.Equal(["a: new", "b: new", "link: new"], Contents());
        Assert.Equal("b", new FileInfo(At("link")).LinkTarget);
        Assert.Equal([Private, Private | UnixFileMode.GroupWrite], [File.GetUnixFileMode(At("a")), File.GetUnixFileMode(At("b"))]);
    }

    [UnixFact]
    public void A_link_that_leads_nowhere_is_refused_and_a_linked_file_is_put_back()
    {
        File.CreateSymbolicLink(At("link"), Old("a"));
        File.CreateSymbolicLink(At("broken"), "none");
        var fault = Assert.Throws<BacklogException>(() => OutputFiles.Write([New("link"), New("broken")], force: true));
        Assert.Contains("link to a file that does not exist", fault.Message);
        File.Delete(At("broken"));
        Assert.Equal(["a: the old text", "link: the old text"], Contents());
    }

    private static void RefusePermissions(string source, string destination, string? backup) => throw new UnauthorizedAccessException();

    private string At(string name) => Path.Combine(_folder, name);

    private string Old(string name)
    {
        File.WriteAllText(At(name), "the old text");
        return At(name);
    }

    private (string, Action<Stream>) New(string name) => (At(name), stream => stream.Write(Encoding.UTF8.GetBytes("new")));

    private string[] Contents() =>
        [.. Directory.GetFiles(_folder).Order().Select(file => $"{Path.GetFileName(file)}: {File.ReadAllText(file)}")];

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Windows has no file modes, and links need a privilege." : null;
    }
}
