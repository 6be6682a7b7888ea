using BacklogPS.Model;
using BacklogPS.Planning.Demand.Forecasting;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Backtests;

/// <summary>
/// Lets a backtest take a few items at a time, and still forecast them as a plan of the whole factory would have: with what all items
/// taught by then, and with their predecessors and successors.
/// </summary>
internal sealed class FactoryParts
{
    private readonly Factory _whole;
    private readonly ILookup<string?, DemandEvent> _events;
    private readonly ILookup<string, PlanItem> _relatives;
    private readonly Dictionary<int, Forecaster> _forecasters;

    /// <param name="whole">With all its items.</param>
    /// <param name="cuts">The periods at which plans are made.</param>
    /// <param name="monitor">For stopping.</param>
    public FactoryParts(Factory whole, IReadOnlyList<int> cuts, WorkMonitor monitor)
    {
        _whole = whole;
        _events = whole.Events.ToLookup(one => one.Name);
        var items = whole.Items.Concat(whole.Predecessors).ToDictionary(item => item.Name);
        var links = items.Values.Where(item => item.Replaces is not null && items.ContainsKey(item.Replaces))
            .SelectMany(item => new[] { (item.Name, Other: items[item.Replaces!]), (Name: item.Replaces!, Other: item) });
        _relatives = links.ToLookup(link => link.Name, link => link.Other);
        _forecasters = ParallelWork.Map(cuts, (cut, own) => (cut, Taught: Forecaster.TaughtBy(whole.KnownAt(cut), own)), monitor)
            .ToDictionary(one => one.cut, one => one.Taught);
    }

    public Forecaster ForecasterAt(int cut) => _forecasters[cut];

    /// <summary>The factory of some items. The other items of their lines of succession are in it, but are not planned.</summary>
    public Factory Of(List<PlanItem> items)
    {
        var names = new HashSet<string>(items.Select(item => item.Name));
        var reached = new List<PlanItem>(items);
        for (var next = 0; next < reached.Count; next++)
        {
            foreach (var relative in _relatives[reached[next].Name])
            {
                if (names.Add(relative.Name))
                {
                    reached.Add(relative);
                }
            }
        }

        return _whole with
        {
            Items = items,
            Predecessors = [.. reached.Skip(items.Count)],
            Events = [.. _events[null], .. reached.SelectMany(item => _events[item.Name])],
        };
    }
}
