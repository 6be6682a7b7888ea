using BacklogPS.Hosting;

namespace BacklogPS.Hosted.Tests;

public class RehearsalTests
{
    /// <summary>Nothing waits for it in the module, so a fault there would go unseen.</summary>
    [Fact]
    public async Task It_runs_once_and_to_its_end()
    {
        var first = Rehearsal.Start();
        Assert.Null(await Record.ExceptionAsync(() => first));
        Assert.Same(first, Rehearsal.Start());
    }
}
