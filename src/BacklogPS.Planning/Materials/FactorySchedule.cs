using System.Collections.Concurrent;
using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Policies.WholeFactory;
using BacklogPS.Planning.Scheduling;

namespace BacklogPS.Planning.Materials;

/// <summary>
/// The schedules of all work centres, and how they stand to each other through the bill of materials. It can schedule some centres again,
/// for what their parents now take and what their materials allow. Items are numbered in the plan's own order.
/// </summary>
internal sealed class FactorySchedule
{
    private readonly FactoryPolicy _policy;
    private readonly KnownSchedules _known;
    private readonly Dictionary<string, int> _numbers;
    private readonly ChosenPolicy[] _centreOf;
    private readonly ItemFlows?[] _flows;
    private readonly int[] _materialDays;
    private readonly ConcurrentDictionary<int, int> _daysForCustomers = [];

    public FactorySchedule(FactoryPolicy policy, FactoryOrders given, KnownSchedules known)
    {
        (_policy, Given, _known) = (policy, given, known);
        var items = policy.Centres.SelectMany(chosen => chosen.Centre.Items.Select(item => (item.Item, Centre: chosen))).ToList();
        _numbers = Enumerable.Range(0, items.Count).ToDictionary(number => items[number].Item.Name);
        _centreOf = [.. items.Select(one => one.Centre)];
        _flows = new ItemFlows?[items.Count];
        Items = [.. items.Select(one => one.Item)];
        Bill = new BillOfMaterials(Items);
        _materialDays = new int[Items.Count];
        foreach (var item in Bill.ParentsFirst.Reverse())
        {
            // A material whose stock is not known holds nothing back, and one that is made is there the day after.
            _materialDays[item] = MaterialsOf(item).Where(material => Items[material].OnHand is not null)
                .Select(material => _materialDays[material] + (Items[material].Operation.LeadDays ?? 1)).DefaultIfEmpty().Max();
        }
    }

    public FactoryOrders Given { get; }

    public IReadOnlyList<PlanItem> Items { get; }

    public BillOfMaterials Bill { get; }

    /// <summary>Null for an item that is not scheduled yet, or has no part in the bill.</summary>
    public IReadOnlyList<ItemFlows?> Flows => _flows;

    /// <summary>A centre that could not be scheduled has none.</summary>
    public Dictionary<PolicyMethod, CentreSchedule> Schedules { get; } = [];

    /// <summary>By item, the limits of its next schedule.</summary>
    public Dictionary<int, double[]> MostStartedBy { get; } = [];

    /// <summary>The materials of which there is less than is wanted, before more can be had.</summary>
    public HashSet<int> Scarce { get; } = [];

    /// <summary>The items whose runs must stay as they are, since other runs count on them.</summary>
    public HashSet<int> Settled { get; } = [];

    /// <summary>By component, what its parents took before any of them was held back.</summary>
    public Dictionary<int, double[]> Wanted { get; } = [];

    public IEnumerable<int> SharingCentreWith(int item) => _centreOf[item].Centre.Items.Select(other => _numbers[other.Item.Name]);

    /// <summary>Null for an item that is no component, or has a parent that is not scheduled yet.</summary>
    public MaterialNeeds? NeedsOf(int component)
    {
        var usages = Bill.ParentsOf(component).ToList();
        if (usages.Count == 0 || usages.Exists(usage => _flows[usage.Parent] is null))
        {
            return null;
        }

        var needs = new double[_flows[usages[0].Parent]!.Starts.Length];
        foreach (var (parent, _, perUnit) in usages)
        {
            var (starts, released) = (_flows[parent]!.Starts, _flows[parent]!.ReleasedStarts);
            for (var day = 0; day < needs.Length; day++)
            {
                needs[day] += perUnit * (starts[day] + released[day]);
            }
        }

        // Only the horizon's runs and the next day's are firm, and those for customer orders. All would lengthen the search at each level.
        var days = Math.Min(Math.Max(Given.Factory.OrderDays + 1, usages.Max(usage => DaysForCustomers(usage.Parent))), needs.Length);
        return new MaterialNeeds(needs, days) { Wanted = Wanted.TryGetValue(component, out var wanted) ? wanted : needs };
    }

    /// <summary>Schedules the centres of some items, all at once.</summary>
    public void Schedule(IEnumerable<int> items, WorkMonitor monitor)
    {
        var centres = items.Select(item => _centreOf[item]).GroupBy(chosen => chosen.Method).Select(Enumerable.First).ToList();
        foreach (var (chosen, schedule) in _policy.Each(centres, (chosen, own) => Tuple.Create(chosen, ScheduleOf(chosen, own)), monitor))
        {
            Schedules[chosen.Method] = schedule;
            foreach (var (item, index) in chosen.Centre.Items.Select((item, index) => (_numbers[item.Item.Name], index)))
            {
                var hasPart = Bill.IsComponent(item) || Bill.ComponentsOf(item).Any();
                _flows[item] = hasPart ? new ItemFlows(chosen.Centre, index, schedule, Given.Released[Items[item].Name]) : null;
            }
        }
    }

    /// <summary>The days until the last customer order that an item's runs serve, or those of the items that it goes into.</summary>
    private int DaysForCustomers(int item)
    {
        if (!_daysForCustomers.TryGetValue(item, out var days) && _flows[item] is { } flows)
        {
            var own = flows.Demand.Orders.Where(order => !order.IsForParents).Select(order => flows.DayOf(order.Due) + 1)
                .Where(end => end <= flows.DaysOfRuns && !flows.Item.Operation.IsBought);
            days = own.Concat(Bill.ParentsOf(item).Select(usage => DaysForCustomers(usage.Parent))).DefaultIfEmpty().Max();
            _daysForCustomers[item] = days;
        }

        return days;
    }

    private IEnumerable<int> MaterialsOf(int item) => Bill.ComponentsOf(item).Select(usage => usage.Component);

    /// <summary>Settled runs go in as released ones, and come out as what they were.</summary>
    private CentreSchedule ScheduleOf(ChosenPolicy chosen, WorkMonitor monitor)
    {
        var names = chosen.Centre.Items.Select(item => item.Item.Name).ToList();
        var earlier = Schedules.TryGetValue(chosen.Method, out var known) ? known : null;
        var kept = earlier?.Runs.FindAll(run => !run.IsReleased && Settled.Contains(_numbers[run.Name])) ?? [];
        var given = Given with
        {
            Released = names.SelectMany(name => Given.Released[name]).Concat(kept).ToLookup(run => run.Name),
            NeedsOf = item => NeedsOf(_numbers[item.Name]),
            ScarceIn = item => MaterialsOf(_numbers[item.Name]).Where(Scarce.Contains).Select(material => Items[material].Name),
            MaterialDays = item => _materialDays[_numbers[item.Name]],
            MostStartedBy = item => LimitOf(_numbers[item.Name], earlier?.Days ?? 0, kept),
        };
        var schedule = _known.Of(chosen, given, monitor);
        if (kept.Count == 0)
        {
            return schedule;
        }

        var restore = new KeptRuns(kept);
        return schedule with
        {
            Orders = [.. restore.In(schedule.Orders)
                .Where(order => order.IsReleased || (order.Date - chosen.Centre.Frame.Start).Days < Given.Factory.OrderDays)],
            Runs = restore.In(schedule.Runs),
            Problems = schedule.Problems.FindAll(
                problem => problem.Cause != ProblemKind.ReleasedOverlap || earlier!.Problems.Exists(old => old.Message == problem.Message)),
        };
    }

    /// <summary>A settled item starts nothing new on the days that it was scheduled for.</summary>
    private double[]? LimitOf(int item, int daysScheduled, List<SupplyOrder> kept)
    {
        var most = MostStartedBy.TryGetValue(item, out var limit) ? limit : null;
        if (!Settled.Contains(item))
        {
            return most;
        }

        var started = kept.Where(run => run.Name == Items[item].Name).Sum(run => run.Quantity);
        var later = most?.Skip(daysScheduled).Select(quantity => Math.Max(quantity - started, 0)) ?? [];
        return [.. new double[daysScheduled], .. later, double.PositiveInfinity];
    }
}
