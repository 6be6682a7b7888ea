using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Scheduling;

/// <summary>Turns runs on a resource's hours into dated orders, with their clock times and reasons.</summary>
internal sealed class SupplyOrders(OpeningState state, SchedulingProblem problem)
{
    /// <summary>The runs in order, and then the released rows that take no hours.</summary>
    public List<SupplyOrder> Of(IReadOnlyList<PlannedRun> runs, OrderReasons[] reasons)
    {
        var (orders, made) = (new List<SupplyOrder>(), new double[reasons.Length]);
        foreach (var run in runs)
        {
            var isPrinted = run.IsReleased || state.Hours.DayStarting(run.Start) < state.Orders.Factory.OrderDays;
            orders.Add(Dated(run) with { Reason = isPrinted ? reasons[run.Item].For(run, made[run.Item]) : null });
            made[run.Item] += run.Quantity;
        }

        orders.AddRange(state.Arrivals.SelectMany((arrivals, item) => arrivals.Select(arrival => arrival with
        {
            Date = state.Start.AddDays(state.DayOf(arrival.Due!.Value)),
            Yield = state.Centre.Items[item].Item.Operation.Yield,
            Reason = "Released, and comes as its day starts.",
        })));
        return orders;
    }

    public SupplyOrder Dated(PlannedRun run)
    {
        var (hours, frame, resource) = (state.Hours, state.Centre.Frame, state.Centre.Resource);
        var (item, end) = (state.Centre.Items[run.Item], problem.EndOf(run));
        var (first, last) = (hours.DayStarting(run.Start), Math.Max(hours.DayEnding(end), hours.DayStarting(run.Start)));
        var (date, lastDate) = (state.Start.AddDays(first), state.Start.AddDays(last));
        var hour = Math.Max(Math.Round(run.Start - hours.Before(first), SchedulingSettings.HourDecimals), 0);
        return new SupplyOrder(item.Item.Name, date, run.Quantity)
        {
            Line = resource.Name,
            Hour = hour,
            ChangeoverHours = run.ChangeoverHours,
            RunHours = run.Quantity / item.UnitsPerHour,
            IsReleased = run.IsReleased,
            Yield = item.Item.Operation.Yield,
            Start = resource.ClockAt(date, hour, isEnd: false, frame) ?? date,
            End = resource.ClockAt(lastDate, end - hours.Before(last), isEnd: true, frame) ?? lastDate,
        };
    }
}
