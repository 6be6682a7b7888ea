using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Policies.LineTuning.TuningSettings;

namespace BacklogPS.Planning.Policies.LineTuning;

/// <summary>
/// The stock that carries a line through peaks and closures. Going backwards in time, each day's hours go first to the items that are
/// dearest to hold for an hour's work, and whatever is left over has to be made earlier.
/// </summary>
internal static class BuildAhead
{
    /// <summary>By item, the stock that is needed at the start of each day.</summary>
    /// <param name="centre">The line.</param>
    /// <param name="hours">The open hours of each day.</param>
    /// <param name="before">By item, the demand that is expected before each day.</param>
    public static double[][] Of(WorkCentre centre, double[] hours, double[][] before)
    {
        var items = centre.Items;
        var (served, usable) = (ServedShares(centre), UsableShare(centre));
        var order = Enumerable.Range(0, items.Length).OrderByDescending(item => items[item].Costs.Holding * items[item].UnitsPerHour);
        var free = Array.ConvertAll(hours, open => open * usable);
        var stock = new double[items.Length][];
        foreach (var item in order)
        {
            stock[item] = Schedule(items[item], served[item], before[item], free);
        }

        return stock;
    }

    /// <summary>Makes an item's demand as late as the free hours allow, and takes those hours.</summary>
    private static double[] Schedule(ItemModel item, double served, double[] before, double[] free)
    {
        var stock = new double[free.Length + 1];
        var longestHold = (int)Math.Ceiling(Math.Min(item.LongestHold, item.Item.ShelfLife ?? double.PositiveInfinity));

        // What cannot be made on its own day, latest first. The nearest is made first, and one that has waited too long is given up.
        var waiting = new LinkedList<(int Day, double Quantity)>();
        var total = 0.0;
        for (var day = free.Length - 1; day >= 0; day--)
        {
            var (demand, possible) = (served * (before[day + 1] - before[day]), free[day] * item.UnitsPerHour);
            if (demand - possible > SimulatorSettings.Rounding * demand)
            {
                waiting.AddLast((day, demand - possible));
                total += demand - possible;
            }

            possible = Math.Max(possible - demand, 0);
            while (possible > 0 && waiting.Last is { } nearest)
            {
                var made = Math.Min(possible, nearest.Value.Quantity);
                (possible, total, nearest.Value) = (possible - made, total - made, (nearest.Value.Day, nearest.Value.Quantity - made));
                if (nearest.Value.Quantity <= 0)
                {
                    waiting.RemoveLast();
                }
            }

            while (waiting.First is { } farthest && farthest.Value.Day - day >= longestHold)
            {
                total -= farthest.Value.Quantity;
                waiting.RemoveFirst();
            }

            free[day] = possible / item.UnitsPerHour;
            stock[day] = total = waiting.Count > 0 ? Math.Max(total, 0) : 0;
        }

        return stock;
    }

    private static double UsableShare(WorkCentre centre)
    {
        var changesOver = Enumerable.Range(0, centre.Items.Length).Any(item => centre.UsualChangeover(item).Hours > 0);
        return changesOver && centre.Hours > centre.Load ? 1 - KeptInPeaks * (1 - centre.Load / centre.Hours) : 1;
    }

    /// <summary>No stock makes up for a year that is short of hours, so none is built for the sales that earn least in an hour.</summary>
    private static double[] ServedShares(WorkCentre centre)
    {
        var (items, left) = (centre.Items, centre.Hours);
        var shares = new double[items.Length];
        foreach (var item in Enumerable.Range(0, items.Length).OrderByDescending(item => items[item].Costs.Lost * items[item].UnitsPerHour))
        {
            shares[item] = items[item].Load <= left ? 1 : left / items[item].Load;
            left = Math.Max(left - items[item].Load, 0);
        }

        return shares;
    }
}
