using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Quotes;

/// <summary>
/// Level by level, a plan can miss a way to serve a customer that backward loading finds, and that a quote has therefore promised. This
/// asks how soon each late order could be quoted, and gives the runs for that, to be firm in a second plan.
/// </summary>
internal static class FirmRuns
{
    /// <summary>The runs for the orders that could come sooner, and then those for all orders. Nothing if none could.</summary>
    public static IEnumerable<List<SupplyOrder>> ForLateOrders(StockPlan plan, WorkMonitor monitor)
    {
        var plant = new Commitments(plan);
        var late =
            from item in Enumerable.Range(0, plant.Items.Length)
            from order in plant.Items[item].Promises.Select((promise, place) => (Promise: promise, Place: place))
            where !(order.Promise.Day <= plant.DayOf(order.Promise.Due))
            orderby order.Promise.Quantity * plant.Items[item].Item.UnitProfit descending
            select (item, order.Place, order.Promise);

        var (without, helped) = (new PromiseCheck(plant, 0, default), new HashSet<int>());
        var best = without;
        foreach (var (item, place, promise) in late.Take(QuoteSettings.MostLateOrders).ToList())
        {
            PromiseCheck CheckFor(int day)
            {
                plant.Items[item].Promises[place] = promise with { Day = day };
                return PromiseCheck.Best(plant, item, new Promise(promise.Due, 0, day), without, monitor);
            }

            var last = promise.Day ?? plant.Days;
            bool CanKeep(int day) => CheckFor(day).IsNoWorseThan(without);
            if (CanKeep(last - 1))
            {
                best = CheckFor(DeliveryQuoter.First(plant.DayOf(promise.Due), last - 1, CanKeep));
                helped.UnionWith(plant.Bill.AllIn(item));
            }
            else
            {
                plant.Items[item].Promises[place] = promise;
            }
        }

        if (helped.Count == 0)
        {
            return [];
        }

        var all = best.Runs().Where(run => plant.DayOf(run.Order.Date) < SchedulingSettings.MostDaysForOrders).ToList();
        var few = all.FindAll(run => helped.Contains(run.Item));
        return new[] { few, all.Count > few.Count ? all : [] }
            .Where(some => some.Count > 0)
            .Select(some => some.ConvertAll(run => run.Order));
    }
}
