using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Quotes;

/// <summary>A quantity to make, and the last hour at which its output may end.</summary>
internal readonly record struct Lot(int Item, double Quantity, double LatestEnd);

/// <summary>
/// Backward finite loading of one resource: each lot takes the last free hours before it is needed, so that it asks for its materials as
/// late as it can. Where lots queue, those with the shortest changeover between them are put together.
/// </summary>
/// <param name="resource">With its released runs, which do not move.</param>
/// <param name="items">By number, the terms of those that are loaded so far.</param>
internal sealed class BackwardLoad(QuoteResource resource, ScheduleItem[] items)
{
    /// <summary>In order. The new ones start with their output, since a changeover depends on what is put before them.</summary>
    private readonly List<PlannedRun> _runs = [.. resource.Released];
    private readonly List<Lot> _unplaced = [];

    /// <summary>The hours of work that would have had to be done before the plan starts.</summary>
    public double HoursLacking { get; private set; }

    public void Add(IEnumerable<Lot> lots)
    {
        var waiting = lots.OrderByDescending(lot => lot.LatestEnd).ToList();
        for (PlannedRun? last = null; waiting.Count > 0;)
        {
            var next = 0;
            for (var other = 1; other < waiting.Count && last is { } run && waiting[other].LatestEnd >= run.Start - SlackAfter(waiting[other], run); other++)
            {
                next = resource.ChangeoverHours(waiting[other].Item, run.Item) < resource.ChangeoverHours(waiting[next].Item, run.Item) ? other : next;
            }

            last = Place(waiting[next]) ?? last;
            waiting.RemoveAt(next);
        }
    }

    /// <summary>The new runs, each on the day of its changeover. What found no hours counts on the first day.</summary>
    public IEnumerable<(int Item, DayQuantity Start)> Starts() => _runs
        .Select((run, place) => run.IsReleased ? run : run with { Start = run.Start - resource.ChangeoverHours(ItemBefore(place), run.Item) })
        .Where(run => !run.IsReleased)
        .Select(run => (run.Item, new DayQuantity(resource.Hours.DayStarting(run.Start), run.Quantity)))
        .Concat(_unplaced.Select(lot => (lot.Item, new DayQuantity(0, lot.Quantity))));

    private double SlackAfter(Lot lot, PlannedRun next) => resource.ChangeoverHours(lot.Item, next.Item);

    private int ItemBefore(int place) => place > 0 ? _runs[place - 1].Item : SchedulingProblem.OpeningSetUp;

    /// <summary>Fills the gaps from the last one back, in whole batches. It gives the earliest run that it made.</summary>
    private PlannedRun? Place(Lot lot)
    {
        var (item, left, earliest) = (items[lot.Item], lot.Quantity, (PlannedRun?)null);
        for (var place = _runs.FindLastIndex(run => run.Start < lot.LatestEnd) + 1; place >= 0 && left > 0; place--)
        {
            var free = (place > 0 ? resource.EndOf(_runs[place - 1]) : 0) + resource.ChangeoverHours(ItemBefore(place), lot.Item);
            var end = Math.Min(lot.LatestEnd, place < _runs.Count ? LastHourBefore(_runs[place], lot.Item) : resource.Hours.Before(int.MaxValue));
            var quantity = Math.Min(left, item.RoundDown((end - free + LineHours.Tolerance / 2) * item.UnitsPerHour));
            if (quantity > 0)
            {
                earliest = new PlannedRun(lot.Item, end - quantity / item.UnitsPerHour, quantity);
                _runs.Insert(place, earliest.Value);
                left = left - quantity > item.Step / 2 ? item.RoundUp(left - quantity) : 0;
            }
        }

        if (left > 0)
        {
            _unplaced.Add(lot with { Quantity = left });
            HoursLacking += left / item.UnitsPerHour;
        }

        return earliest;
    }

    /// <summary>A released run has the changeover that the plan gave it. Where it would need a longer one, that is left free before it.</summary>
    private double LastHourBefore(PlannedRun next, int item) =>
        resource.ChangeoverHours(item, next.Item) is var hours && next.IsReleased && hours <= next.ChangeoverHours + LineHours.Tolerance
            ? next.Start
            : next.Start - hours;
}
