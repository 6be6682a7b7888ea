using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Materials;

/// <summary>Tells the runs that a schedule was only made to keep from those that the planner has released.</summary>
internal sealed class KeptRuns(List<SupplyOrder> kept)
{
    /// <summary>The same orders, with the kept ones as new runs again, and with their first reasons.</summary>
    public List<SupplyOrder> In(List<SupplyOrder> orders)
    {
        var left = kept.GroupBy(run => (run.Name, run.Quantity)).ToDictionary(same => same.Key, Enumerable.ToList);
        var restored = new List<SupplyOrder>(orders);
        foreach (var same in Enumerable.Range(0, orders.Count).Where(index => orders[index] is { IsReleased: true, Due: null })
            .GroupBy(index => (orders[index].Name, orders[index].Quantity)).Where(same => left.ContainsKey(same.Key)))
        {
            // Of released runs with the same quantity, a kept one is that which starts nearest to it.
            var candidates = same.ToList();
            foreach (var run in left[same.Key].Take(candidates.Count))
            {
                var index = candidates.OrderBy(at => (Math.Abs((orders[at].Date - run.Date).Days), Math.Abs(orders[at].Hour - run.Hour)))
                    .First();
                restored[index] = orders[index] with { IsReleased = false, Reason = run.Reason };
                candidates.Remove(index);
            }
        }

        return restored;
    }
}
