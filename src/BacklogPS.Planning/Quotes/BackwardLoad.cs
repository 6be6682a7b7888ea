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
            var next = last is { } run ? PlaceOfNext(waiting, run) : 0;
            last = Place(waiting[next]) ?? last;
            waiting.RemoveAt(next);
        }
    }

    /// <summary>What is newly started of some items, and on which days. What found no hours counts on the first day.</summary>
    public IEnumerable<(int Item, DayQuantity Start)> Starts(Func<int, bool> isWanted) => Runs(isWanted)
        .Select(run => (run.Item, new DayQuantity(resource.Hours.DayStarting(run.Start), run.Quantity)))
        .Concat(_unplaced.Where(lot => isWanted(lot.Item)).Select(lot => (lot.Item, new DayQuantity(0, lot.Quantity))));

    /// <summary>The new runs of some items, each from the start of its changeover.</summary>
    public IEnumerable<PlannedRun> Runs(Func<int, bool> isWanted) => Enumerable.Range(0, _runs.Count)
        .Where(place => !_runs[place].IsReleased && isWanted(_runs[place].Item))
        .SelectMany(PartsOf);

    /// <summary>A run of several days can be a run for each, in whole lots, and so need not wait for all its materials at once.</summary>
    private IEnumerable<PlannedRun> PartsOf(int place)
    {
        var (run, hours, item) = (_runs[place], resource.Hours, items[_runs[place].Item]);
        var start = run.Start - resource.ChangeoverHours(ItemBefore(place), run.Item);
        for (var (started, left) = (0.0, run.Quantity); left > 0; started = run.Quantity - left)
        {
            var day = hours.DayStarting(start);
            var part = item.RoundUp((hours.Before(day + 1) - run.Start) * item.UnitsPerHour - started);
            part = day < hours.Days && item.RoundDown(left - part) > 0 ? part : left;
            yield return new PlannedRun(run.Item, start, part);
            left -= part;
            start = run.Start + (started + part) / item.UnitsPerHour;
        }
    }

    /// <summary>Of the lots that could end just before a run, the one with the shortest changeover to it. Otherwise the latest.</summary>
    private int PlaceOfNext(List<Lot> waiting, PlannedRun run)
    {
        double Changeover(int lot) => resource.ChangeoverHours(waiting[lot].Item, run.Item);
        var best = 0;
        for (var other = 1; other < waiting.Count && waiting[other].LatestEnd >= run.Start - Changeover(best); other++)
        {
            best = Changeover(other) < Changeover(best) ? other : best;
        }

        return best;
    }

    private int ItemBefore(int place) => place > 0 ? _runs[place - 1].Item : SchedulingProblem.OpeningSetUp;

    /// <summary>Fills the gaps from the last one back, in whole batches. It gives the earliest run that it made.</summary>
    private PlannedRun? Place(Lot lot)
    {
        var (item, left, earliest) = (items[lot.Item], lot.Quantity, (PlannedRun?)null);
        for (var place = _runs.FindLastIndex(run => run.Start < lot.LatestEnd) + 1; place >= 0 && left > 0; place--)
        {
            var free = (place > 0 ? resource.EndOf(_runs[place - 1]) : 0) + resource.ChangeoverHours(ItemBefore(place), lot.Item);
            var end = place < _runs.Count ? LastHourBefore(_runs[place], lot.Item) : resource.Hours.Before(resource.Hours.Days);
            end = Math.Min(end, lot.LatestEnd);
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

    /// <summary>A released run has the changeover that the plan gave it. If it would need a longer one, that is left free.</summary>
    private double LastHourBefore(PlannedRun next, int item)
    {
        var hours = resource.ChangeoverHours(item, next.Item);
        return next.IsReleased && hours <= next.ChangeoverHours + LineHours.Tolerance ? next.Start : next.Start - hours;
    }
}
