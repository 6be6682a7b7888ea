using System.Collections.Concurrent;
using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Policies.WholeFactory;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Backtests;

/// <summary>
/// A backtest asks again and again for the plan of a line whose demand is constant or a given model, and the answer is always the same.
/// Remembering it saves time, and changes no result.
/// </summary>
internal sealed class RepeatedPlans
{
    private readonly ConcurrentDictionary<(string? Line, DayOfWeek? Start, string Demand), Lazy<ChosenPolicy>> _known = [];

    public ChosenPolicy Choose(WorkCentre centre, WorkMonitor monitor)
    {
        // Months differ in length, so only days and weeks are alike from one start to the next.
        if (centre.IsDedicated || centre.Bought is not null || !centre.IsModelled || centre.Frame.Period == DemandPeriod.Month)
        {
            return FactoryPolicy.Choose(centre, monitor);
        }

        var start = centre.Frame.Calendar.WorkingDays.Count < TimeSpans.Week ? centre.Frame.Start.DayOfWeek : (DayOfWeek?)null;
        var demand = string.Join("\n", centre.Items.Select(item => $"{item.Item.Name} {Numbers.Exact(item.Mean)}"));
        var known = _known.GetOrAdd((centre.Resource.Name, start, demand), _ => new(() => FactoryPolicy.Choose(centre, monitor)));
        return known.Value with { Centre = centre };
    }
}
