using BacklogPS.Fitting;
using BacklogPS.Model;
using BacklogPS.Simulation;

namespace BacklogPS.Reports.Products;

/// <summary>One product in a report. It is worked out as it is made, so that a fault is its row's error and not the page's.</summary>
internal sealed class ReportItem
{
    /// <summary>A level within this share of the best is the best, as stored with fewer digits or found again by a search.</summary>
    private const double SameLevel = 1e-4;

    public ReportItem(HedgingResult result, DemandHistory? history, WorkMonitor monitor)
    {
        Result = result;
        if (Sensitivity.TryOptimize(result.Scenario.Inputs, monitor) is { } best)
        {
            var isSameLevel = Math.Abs(best.HedgingPoint - result.HedgingPoint) <= SameLevel * best.HedgingPoint;
            var isSameProfit = Math.Abs(best.Profit - result.Profit) <= SameLevel * Math.Abs(best.Profit);
            (Best, IsBest) = (best, isSameLevel && isSameProfit);
        }

        if (history is not null)
        {
            var hindsight = new Hindsight(result.Scenario.WithGoal(Goal.None), history, monitor) { Effort = SearchEffort.ForDisplay };
            Replay = new ReplayComparison(history, hindsight.Measure(result.Policy), hindsight.Best());
        }
    }

    public HedgingResult Result { get; }

    /// <summary>Null if the plant has no best level.</summary>
    public HedgingResult? Best { get; }

    /// <summary>If not, the result's level was given to be measured, and is no advice.</summary>
    public bool IsBest { get; }

    public ReplayComparison? Replay { get; }

    /// <summary>Null if the backlog has no bound.</summary>
    public double? LongestWait => Result.LowerBound is { } bound ? Result.Scenario.WaitAt(bound) : null;

    /// <summary>The same for rows that are alternatives for one product: those of a sweep, or several levels of one scenario.</summary>
    public object Product => Result.Name is { } name ? SweepNames.ProductOf(name) : Result.Scenario;
}

/// <summary>How a result's policy fares on a history, beside the best level in hindsight.</summary>
internal sealed record ReplayComparison(DemandHistory History, Measures Replayed, HedgingResult Best)
{
    public string? Caution { get; } = Unsteadiness.Describe(History);
}
