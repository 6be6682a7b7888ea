using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Quotes;

/// <summary>
/// Tries to keep all of a plan's promises and one more, and leaves forecast demand out. Level by level down the bill of materials, it nets
/// what is needed against stock and released work, and loads the rest backwards from its dates.
/// </summary>
internal sealed class PromiseCheck
{
    private readonly Commitments _plant;
    private readonly ScheduleItem[] _items;
    private readonly List<DayQuantity>[] _takes;
    private readonly Dictionary<QuoteResource, BackwardLoad> _loads = [];

    /// <summary>By bought item, what is lacking before a new order can arrive, in units times days.</summary>
    private readonly double[] _lacking;

    /// <summary>The lots that are loaded after all others of their level: those of one item, from a day on.</summary>
    private readonly (int Item, int Day)? _last;

    /// <param name="plant">The plan.</param>
    /// <param name="requested">The item that is asked for.</param>
    /// <param name="request">How much, and by when.</param>
    /// <param name="fillsGaps">Whether the request gets only the hours that other items leave, and so pulls none of their runs
    /// forward.</param>
    public PromiseCheck(Commitments plant, int requested, Promise request, bool fillsGaps = false)
    {
        _last = fillsGaps ? (requested, request.Day ?? 0) : null;
        var count = plant.Items.Length;
        (_plant, _items, _lacking, Supplied) = (plant, new ScheduleItem[count], new double[count], new double[count]);
        _takes = Array.ConvertAll(plant.Items, _ => new List<DayQuantity>());
        plant.ReleasedStarts.ForEach(run => Take(run.Item, run.Start));
        foreach (var level in plant.Levels)
        {
            // As in a plan, a material whose stock is not known holds nothing back.
            foreach (var item in level)
            {
                var own = plant.Items[item];
                _items[item] = own.With(item == requested ? request : null, own.Item.OnHand is null ? [] : _takes[item]);
            }

            foreach (var sharing in level.Where(item => _items[item].Orders.Count > 0).GroupBy(item => plant.Resources[item]))
            {
                Supply(sharing.Key, [.. sharing]);
            }
        }
    }

    /// <summary>By item, what is newly made or bought.</summary>
    public double[] Supplied { get; }

    /// <summary>
    /// One run saves changeovers, but may pull other runs ahead of their materials. Several in the gaps between those do not, and are taken
    /// if only they lack no more than a check without the request.
    /// </summary>
    public static PromiseCheck Best(Commitments plant, int item, Promise request, PromiseCheck without, WorkMonitor monitor)
    {
        monitor.ThrowIfStopped();
        var inOne = new PromiseCheck(plant, item, request);
        var mayFit = inOne.ItemsShorterThanIn(without).Any() && plant.Items[item].Operation.Line is not null;
        var inGaps = mayFit ? new PromiseCheck(plant, item, request, fillsGaps: true) : null;
        return inGaps is not null && inGaps.IsNoWorseThan(without) ? inGaps : inOne;
    }

    /// <summary>All new runs that found their hours.</summary>
    public IEnumerable<(int Item, SupplyOrder Order)> Runs() =>
        from load in _loads
        from run in load.Value.Runs(_ => true)
        let day = load.Key.Hours.DayStarting(run.Start)
        select (run.Item, new SupplyOrder(_plant.Items[run.Item].Item.Name, _plant.Start.AddDays(day), run.Quantity)
        {
            Line = load.Key.Name,
            Hour = Math.Max(run.Start - load.Key.Hours.Before(day), 0),
        });

    /// <summary>The bought items that are shorter than in another check.</summary>
    public IEnumerable<int> ItemsShorterThanIn(PromiseCheck other) =>
        Enumerable.Range(0, _lacking.Length).Where(item => _lacking[item] > other._lacking[item] + QuoteSettings.Rounding);

    /// <summary>A resource that lacks more hours than in another check.</summary>
    public QuoteResource? ResourceShorterThanIn(PromiseCheck other) =>
        _loads.Keys.FirstOrDefault(resource => HoursLacking(resource) > other.HoursLacking(resource) + QuoteSettings.Rounding);

    public bool IsNoWorseThan(PromiseCheck other) => !ItemsShorterThanIn(other).Any() && ResourceShorterThanIn(other) is null;

    public double HoursLacking(QuoteResource resource) => _loads.TryGetValue(resource, out var load) ? load.HoursLacking : 0;

    private void Supply(QuoteResource? resource, List<int> items)
    {
        if (resource is null)
        {
            items.ForEach(Buy);
            return;
        }

        var load = _loads.TryGetValue(resource, out var begun) ? begun : _loads[resource] = new BackwardLoad(resource, _items);
        var areLast = items.SelectMany(item => LotsOf(item, resource.Hours))
            .ToLookup(one => one.Lot.Item == _last?.Item && one.Day >= _last?.Day, one => one.Lot);
        load.Add(areLast[false]);
        load.Add(areLast[true]);
        foreach (var (item, start) in load.Starts(items.Contains))
        {
            Supplied[item] += start.Quantity;
            Take(item, start);
        }
    }

    private IEnumerable<(int Day, PlannedRun Run)> Lacking(int item, LineHours hours) =>
        OrderRuns.Lacking(new SchedulingProblem(hours, 0, [_items[item]], (_, _) => default), int.MaxValue, [], onlyInTime: false);

    private IEnumerable<(int Day, Lot Lot)> LotsOf(int item, LineHours hours)
    {
        var (book, made) = (new OrderBook(_items[item], hours, int.MaxValue), 0.0);
        foreach (var (day, run) in Lacking(item, hours))
        {
            var end = book.LatestOutput(made, run.Quantity) + run.Quantity / _items[item].UnitsPerHour;
            yield return (day, new Lot(item, run.Quantity, end));
            made += run.Quantity;
        }
    }

    /// <summary>Each lot is ordered at the last review from which it arrives in time.</summary>
    private void Buy(int item)
    {
        var (lead, review) = (_plant.Items[item].Operation.LeadDays!.Value, _plant.ReviewDays);
        var book = new OrderBook(_items[item], Commitments.NoHours, lead);
        _lacking[item] = book.Orders.Select((order, index) => Math.Max(book.NeededFor(index) - book.Slack, 0)
            * ((index + 1 < book.Orders.Length ? book.Orders[index + 1].Day : lead) - order.Day)).Sum();
        foreach (var (day, run) in Lacking(item, Commitments.NoHours))
        {
            Supplied[item] += run.Quantity;
            Take(item, new DayQuantity(Math.Max(day - lead, 0) / review * review, run.Quantity));
        }
    }

    private void Take(int parent, DayQuantity start)
    {
        foreach (var usage in _plant.Bill.ComponentsOf(parent))
        {
            _takes[usage.Component].Add(start with { Quantity = start.Quantity * usage.PerUnit });
        }
    }
}
