using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Events;

/// <summary>An item with all that it takes over from those that it replaces.</summary>
/// <param name="Item">As planned, with the first and last day of sale that follow from its predecessor and its successors.</param>
/// <param name="Source">The same with their history, demand and forecast added to its own.</param>
/// <param name="Events">Its own and theirs, each for the days on which that item was on sale.</param>
internal sealed record Lineage(PlanItem Item, PlanItem Source, IReadOnlyList<DemandEvent> Events)
{
    /// <summary>Whether a successor takes its history over, which must then not count twice among all items.</summary>
    public bool IsReplaced { get; init; }

    public IReadOnlyList<StockPlanProblem> Problems { get; init; } = [];
}

/// <summary>Follows each item's <see cref="PlanItem.Replaces"/> back to the first of its line.</summary>
internal sealed class Succession
{
    private readonly Factory _factory;
    private readonly Dictionary<string, PlanItem> _items = [];
    private readonly Dictionary<string, string> _faults = [];
    private readonly Dictionary<string, Lineage> _lineages = [];
    private readonly ILookup<string?, PlanItem> _successors;
    private readonly ILookup<string?, DemandEvent> _events;

    private Succession(Factory factory)
    {
        _factory = factory;
        _events = factory.Events.ToLookup(one => one.Name);
        foreach (var item in factory.Predecessors.Concat(factory.Items))
        {
            _items[item.Name] = item;
        }

        foreach (var item in _items.Values)
        {
            if (FaultOf(item) is { } fault)
            {
                _faults[item.Name] = fault;
            }
        }

        _successors = _items.Values.Where(item => PredecessorOf(item) is not null).ToLookup(item => item.Replaces);
    }

    /// <summary>One for each item, in their order.</summary>
    public static Lineage[] Of(Factory factory) => [.. factory.Items.Select(new Succession(factory).LineageOf)];

    private static IEnumerable<DemandEvent> Within(IEnumerable<DemandEvent> events, DateTime? from, DateTime? until)
    {
        DateRange Cut(DateRange dates) => new(from > dates.First ? from.Value : dates.First, until < dates.Last ? until.Value : dates.Last);
        return events.Select(one => one with { Dates = Cut(one.Dates) }).Where(one => one.Dates.Days > 0);
    }

    /// <summary>Both end with the same period.</summary>
    private static DemandHistory? Added(DemandHistory? own, DemandHistory? inherited, double share)
    {
        if (inherited is null)
        {
            return own;
        }

        var longer = own?.Periods > inherited.Periods ? own : inherited;
        double At(DemandHistory? history, int index) =>
            index - longer.Periods + history?.Periods is >= 0 and int place ? history!.Quantity[place] : 0;

        var sums = Enumerable.Range(0, longer.Periods).Select(index => At(own, index) + share * At(inherited, index));
        return new DemandHistory(own?.Name, longer.Period, longer.Start, sums);
    }

    private PlanItem? PredecessorOf(PlanItem item) => item.Replaces is { } name && !_faults.ContainsKey(item.Name) ? _items[name] : null;

    private string? FaultOf(PlanItem item)
    {
        if (item.Replaces is not null && !_items.ContainsKey(item.Replaces))
        {
            return $"It replaces '{item.Replaces}', which is no item of the sales or the item table, so it takes nothing over. "
                + "Check the spelling.";
        }

        var chain = new List<string> { item.Name };
        var seen = new HashSet<string>();
        for (var link = item; link.Replaces is { } name && seen.Add(name) && _items.TryGetValue(name, out link!);)
        {
            chain.Add(name);
            if (name == item.Name)
            {
                return $"Its Replaces goes round in a loop ({string.Join(" replaces ", chain)}), so it takes nothing over. "
                    + "Clear Replaces for the oldest of them.";
            }
        }

        return null;
    }

    /// <summary>
    /// Its From; or else the day after its predecessor's Until, the period of its own first sale, or the plan's first day.
    /// </summary>
    private DateTime TakesOverOn(PlanItem successor)
    {
        var firstSale = successor.History?.Quantity.TakeWhile(quantity => quantity <= 0).Count() - successor.History?.Periods ?? 0;
        var until = PredecessorOf(successor)!.Until;
        return successor.From ?? (until < DateTime.MaxValue.Date ? until.Value.AddDays(1) : _factory.Frame.StartOf(firstSale));
    }

    private Lineage LineageOf(PlanItem item)
    {
        if (_lineages.TryGetValue(item.Name, out var known))
        {
            return known;
        }

        var problems = new List<string>(_faults.TryGetValue(item.Name, out var fault) ? [fault] : []);
        var successors = _successors[item.Name].ToList();
        var handedOver = successors.Count > 0 ? successors.Min(TakesOverOn) : (DateTime?)null;
        if (item.Until > handedOver && item.Until >= _factory.Frame.Start)
        {
            problems.Add($"Its Until is {Wording.Date(item.Until.Value)}, but its successor takes all its demand from "
                + $"{Wording.Date(handedOver.Value)}, so the plan ends it the day before. If it sells for longer, "
                + "move the successor's From.");
        }

        var until = handedOver is { } day && !(item.Until < day) ? day.AddDays(-1) : item.Until;
        var predecessor = PredecessorOf(item);
        var from = predecessor is null ? item.From : TakesOverOn(item);
        var dated = from == item.From && until == item.Until && fault is null ? item
            : item with { From = from, Until = until, Replaces = predecessor?.Name };
        var events = Within(_events[item.Name], predecessor is null ? null : from, successors.Count > 0 ? until : null);
        var source = dated;
        if (predecessor is not null)
        {
            var inherited = LineageOf(predecessor);
            var heirs = _successors[predecessor.Name].Count();
            source = Inheriting(dated, inherited.Source, 1.0 / heirs);
            events = events.Concat(inherited.Events.Where(one => one.Name is not null));
            if (heirs > 1)
            {
                problems.Add($"{heirs} items replace {predecessor.Name}, so each takes an equal share of its history and demand. "
                    + "If their shares differ, give each a forecast.");
            }
        }

        return _lineages[item.Name] = new Lineage(dated, source, [.. events, .. _events[null]])
        {
            IsReplaced = successors.Count > 0,
            Problems = problems.ConvertAll(message => new StockPlanProblem(item.Name, ProblemKind.BadSuccessor, message)),
        };
    }

    private static PlanItem Inheriting(PlanItem item, PlanItem predecessor, double share) => item with
    {
        History = Added(item.History, predecessor.History, share),
        Demand = item.Demand ?? predecessor.Demand?.Scaled(share, 1),
        Family = item.Family ?? predecessor.Family,
        Forecast = item.Forecast.Count > 0
            ? item.Forecast
            : [.. predecessor.Forecast.Select(one => one with { Quantity = share * one.Quantity })],
    };
}
