using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Quotes;

/// <summary>A line or an own machine as a plan leaves it to a quote: its hours, and the released runs that stand on them.</summary>
internal sealed class QuoteResource
{
    private readonly Resource _resource;
    private readonly IReadOnlyList<PlanItem> _items;
    private readonly Dictionary<(int From, int To), double> _changeovers = [];

    /// <param name="resource">The factory's.</param>
    /// <param name="hours">Its hours.</param>
    /// <param name="items">All of the plan's, whose places are the numbers in runs.</param>
    /// <param name="released">Its released runs as the plan lists them, each with its item's number and its day.</param>
    public QuoteResource(
        Resource resource, LineHours hours, IReadOnlyList<PlanItem> items, IEnumerable<(int Item, int Day, ProductionOrder Row)> released)
    {
        (_resource, Hours, _items) = (resource, hours, items);
        foreach (var (item, day, row) in released.OrderBy(run => (run.Day, run.Row.Hour)))
        {
            var start = Math.Max(hours.Before(day) + (row.Hour ?? 0), Released.Count > 0 ? EndOf(Released[Released.Count - 1]) : 0);
            Released.Add(new PlannedRun(item, start, row.GoodQuantity) { ChangeoverHours = row.ChangeoverHours ?? 0, IsReleased = true });
        }
    }

    public string? Name => _resource.Name;

    public LineHours Hours { get; }

    /// <summary>In order.</summary>
    public List<PlannedRun> Released { get; } = [];

    /// <summary>Whether it has no changeovers, since it makes one item in any quantity.</summary>
    public bool IsDedicated { get; init; }

    public double EndOf(PlannedRun run) => run.ProductionStart + run.Quantity / _items[run.Item].Operation.UnitsPerHour;

    /// <summary>From <see cref="SchedulingProblem.OpeningSetUp"/>, it is that of the plan's first run.</summary>
    public double ChangeoverHours(int from, int to)
    {
        if (!_changeovers.TryGetValue((from, to), out var hours) && !IsDedicated)
        {
            var isFirst = from == SchedulingProblem.OpeningSetUp;
            var changeover = isFirst ? _resource.FirstChangeover(_items[to]) : _resource.ChangeoverBetween(_items[from], _items[to]);
            hours = _changeovers[(from, to)] = changeover.Hours;
        }

        return hours;
    }

    /// <summary>By day, what an item's released runs make.</summary>
    public IEnumerable<DayQuantity> MadeOf(int item) => Released.Where(run => run.Item == item)
        .SelectMany(run => Hours.OutputOf(run, _items[item].Operation.UnitsPerHour));
}
