using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Quotes;

/// <summary>
/// Tries to keep all of a plan's promises and one more, and leaves forecast demand out. Level by level down the bill of materials, it nets
/// what is needed against stock and released work, and loads the rest backwards from its dates.
/// </summary>
internal sealed class PromiseTrial
{
    private readonly Commitments _plant;
    private readonly ScheduleItem[] _items;
    private readonly List<DayQuantity>[] _takes;
    private readonly Dictionary<QuoteResource, BackwardLoad> _loads = [];

    /// <summary>By bought item, what is lacking before a new order can arrive, in units times days.</summary>
    private readonly double[] _lacking;

    public PromiseTrial(Commitments plant, int requested, Promise request)
    {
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

    /// <summary>A bought item that is shorter than in another trial.</summary>
    public int? ItemShorterThanIn(PromiseTrial other) => Enumerable.Range(0, _lacking.Length)
        .Where(item => _lacking[item] > other._lacking[item] + QuoteSettings.Rounding)
        .OrderByDescending(item => _plant.Items[item].Operation.LeadDays).Cast<int?>().FirstOrDefault();

    /// <summary>A resource that lacks more hours than in another trial.</summary>
    public QuoteResource? ResourceShorterThanIn(PromiseTrial other) =>
        _loads.Keys.FirstOrDefault(resource => HoursLacking(resource) > other.HoursLacking(resource) + QuoteSettings.Rounding);

    public bool IsNoWorseThan(PromiseTrial other) => ItemShorterThanIn(other) is null && ResourceShorterThanIn(other) is null;

    public double HoursLacking(QuoteResource resource) => _loads.TryGetValue(resource, out var load) ? load.HoursLacking : 0;

    private void Supply(QuoteResource? resource, List<int> items)
    {
        if (resource is null)
        {
            items.ForEach(Buy);
            return;
        }

        var load = _loads.TryGetValue(resource, out var begun) ? begun : _loads[resource] = new BackwardLoad(resource, _items);
        load.Add(items.SelectMany(item => LotsOf(item, resource.Hours)));
        foreach (var (item, start) in load.Starts(items.Contains))
        {
            Supplied[item] += start.Quantity;
            Take(item, start);
        }
    }

    private IEnumerable<(int Day, PlannedRun Run)> Lacking(int item, LineHours hours) =>
        OrderRuns.Lacking(new SchedulingProblem(hours, 0, [_items[item]], (_, _) => default), int.MaxValue, [], onlyInTime: false);

    private IEnumerable<Lot> LotsOf(int item, LineHours hours)
    {
        var (book, made) = (new OrderBook(_items[item], hours, int.MaxValue), 0.0);
        foreach (var (_, run) in Lacking(item, hours))
        {
            yield return new Lot(item, run.Quantity, book.LatestOutput(made, run.Quantity) + run.Quantity / _items[item].UnitsPerHour);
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
