using System.Management.Automation;
using System.Management.Automation.Runspaces;
using System.Reflection;
using BacklogPS.Commands;

namespace BacklogPS.Hosted.Tests;

/// <summary>What needs a host: stopping a pipeline, as Ctrl+C does, and watching its progress.</summary>
public class PipelineTests
{
    private const string Plant = "New-BacklogScenario -LowDemand 0.3 -HighDemand 1.5 -LowToHighRate 0.05 -HighToLowRate 0.05 "
        + "-Capacity 0.6 -UnitProfit 3 -HoldingCost 0.1 -MedianBacklog 5";

    private const string LargePlant = "New-DemandModel (1..32) (0..1023 | ForEach-Object { [int]($_ % 33 -ne 0) }) | New-BacklogScenario -Capacity 20 "
        + "-UnitProfit 3 -HoldingCost 0.1 -FailureRate 0.1 -RepairRate 1 -Defection 'Sigmoid Median=50 Steps=100000'";

    private const string ManyItems =
        "1..500 | ForEach-Object { @{ Name = $_; Demand = 1; Capacity = 2; UnitProfit = 1; HoldingCost = 0.1 } }";

    /// <summary>Only a guard against a hang. Left alone, each piece of work here would run for much longer.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    [Theory]
    [InlineData($"{Plant} | Invoke-BacklogSimulation -Duration 1e14")]
    [InlineData($"{Plant} | Invoke-BacklogSimulation -Duration 1e14 -Replications 1")]
    [InlineData($"{Plant} | Expand-BacklogScenario -Vary @{{ Capacity = 1..1000; UnitProfit = 1..1000; Median = 1..1000 }} | Find-HedgingPoint | Out-Null")]
    [InlineData($"{LargePlant} | Find-HedgingPoint")]
    [InlineData($"New-StockPlan -Items ({LargePlant} -Name Large)")]
    [InlineData($"New-StockPlan -Items ({ManyItems}) -Defection LostSales -Horizon '30 years' | Measure-StockPlan -Every '1 day'")]
    public async Task Long_work_shows_progress_and_stops_when_asked(string script)
    {
        using var shell = Shell(script);
        var progress = new TaskCompletionSource();
        shell.Streams.Progress.DataAdded += (_, _) => progress.TrySetResult();
        var running = shell.BeginInvoke();
        await progress.Task.WaitAsync(Patience);

        await Task.Run(shell.Stop).WaitAsync(Patience);
        Assert.Throws<PipelineStoppedException>(() => shell.EndInvoke(running));
        Assert.Empty(shell.Streams.Error);
    }

    [Fact]
    public void A_bad_row_has_an_id_a_category_and_a_target()
    {
        using var shell = Shell($"@{{ Name = 'Bad' }}, ({Plant}) | Find-HedgingPoint");
        Assert.IsType<HedgingResult>(Assert.Single(shell.Invoke()).BaseObject);
        var error = Assert.Single(shell.Streams.Error);
        Assert.Equal("MissingValue,BacklogPS.Commands.FindHedgingPointCommand", error.FullyQualifiedErrorId);
        Assert.Equal(ErrorCategory.InvalidData, error.CategoryInfo.Category);
        Assert.IsType<System.Collections.Hashtable>(PSObject.AsPSObject(error.TargetObject).BaseObject);
    }

    private static PowerShell Shell(string script)
    {
        var state = InitialSessionState.CreateDefault2();
        foreach (var type in typeof(FindHedgingPointCommand).Assembly.GetExportedTypes())
        {
            if (type.GetCustomAttribute<CmdletAttribute>() is { } cmdlet)
            {
                state.Commands.Add(new SessionStateCmdletEntry($"{cmdlet.VerbName}-{cmdlet.NounName}", type, null));
            }
        }

        return PowerShell.Create(state).AddScript(script);
    }
}
