using BacklogPS.Fitting;
using BacklogPS.Simulation;

namespace BacklogPS.Reports.Products;

/// <summary>
/// One product in a report. Its history is replayed at once, so that a fault in it is that row's error and not the page's.
/// </summary>
internal sealed class ReportItem
{
    public ReportItem(HedgingResult result, DemandHistory? history, WorkMonitor monitor)
    {
        Result = result;
        if (history is not null)
        {
            var hindsight = new Hindsight(result.Scenario.WithGoal(Goal.None), history, monitor);
            Replay = new ReplayComparison(history, hindsight.Measure(result.Policy), hindsight.Best());
        }
    }

    public HedgingResult Result { get; }

    public ReplayComparison? Replay { get; }

    /// <summary>Null if the backlog has no bound.</summary>
    public double? LongestWait => Result.LowerBound is { } bound ? Result.Scenario.WaitAt(bound) : null;
}

/// <summary>How a result's policy fares on a history, beside the best level in hindsight.</summary>
internal sealed record ReplayComparison(DemandHistory History, Measures Replayed, HedgingResult Best)
{
    public string? Caution { get; } = Unsteadiness.Describe(History);
}
