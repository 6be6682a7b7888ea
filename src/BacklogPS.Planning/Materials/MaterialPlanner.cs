using BacklogPS.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Policies.WholeFactory;
using BacklogPS.Planning.Scheduling;

namespace BacklogPS.Planning.Materials;

/// <summary>
/// Schedules a factory so that no run starts without its materials. It is material requirements planning by low-level codes, with finite
/// capacity: down the bill, each level is scheduled for what those above it take; back up, each is held back to what those below it
/// supply. Then the materials are bought. Without a bill, that is one schedule for each work centre.
/// </summary>
internal sealed class MaterialPlanner
{
    /// <summary>A material that lacks less than this share of what is wanted is not scarce.</summary>
    private const double Rounding = 1e-9;

    private readonly FactorySchedule _factory;
    private readonly ShortageAlerts _alerts;

    /// <summary>By low-level code, all items but the materials that are simply bought.</summary>
    private readonly ILookup<int, int> _levels;

    /// <summary>For each settled material, the day from which any quantity of it can be had.</summary>
    private readonly Dictionary<int, int> _freeFrom = [];

    public MaterialPlanner(FactoryPolicy policy, FactoryOrders given, KnownSchedules known, WorkMonitor monitor)
    {
        _factory = new FactorySchedule(policy, given, known);
        _alerts = new ShortageAlerts(_factory);
        var bill = _factory.Bill;
        var bought = bill.ParentsFirst.Where(item => bill.IsComponent(item) && IsBought(item) && !bill.ComponentsOf(item).Any()).ToList();
        _levels = bill.ParentsFirst.Except(bought).ToLookup(bill.LevelOf);
        for (var level = 0; level < _levels.Count; level++)
        {
            _factory.Schedule(_levels[level], monitor.Part(0.7 * level / _levels.Count, 0.7 * (level + 1) / _levels.Count));
        }

        _factory.Schedule(bought, monitor.Part(0.7, 0.8));
        var components = bill.ParentsFirst.Where(item => _factory.NeedsOf(item) is not null && _factory.Flows[item] is not null).ToList();
        components.ForEach(item => _factory.Wanted[item] = _factory.NeedsOf(item)!.ByDay);
        bought.ForEach(Settle);
        for (var level = _levels.Count - 1; level >= 0 && !bill.IsEmpty; level--)
        {
            HoldBack([.. _levels[level]], monitor.Part(0.8, 0.8));
            _levels[level].ToList().ForEach(Settle);
        }

        FollowParents(components, [.. bought], monitor.Part(0.8, 1));
        Problems = _alerts.All();
    }

    /// <summary>By the method of a centre's policy. A centre that could not be scheduled has none.</summary>
    public IReadOnlyDictionary<PolicyMethod, CentreSchedule> Schedules => _factory.Schedules;

    public List<StockPlanProblem> Problems { get; }

    /// <inheritdoc cref="ShortageAlerts.StartedShort"/>
    public double StartedShort => _alerts.StartedShort;

    private bool IsBought(int item) => _factory.Items[item].Operation.IsBought;

    /// <summary>
    /// Fixes an item's supply. After its runs, more can be made unless a material is scarce. One whose stock is not known never is.
    /// </summary>
    private void Settle(int item)
    {
        if (_factory.Flows[item] is not { } flows || !_factory.Bill.IsComponent(item))
        {
            return;
        }

        var (lead, horizon) = (flows.Item.Operation.LeadDays, _factory.Given.Factory.OrderDays);
        var materials = _factory.Bill.ComponentsOf(item).Where(usage => lead is not null || _factory.Scarce.Contains(usage.Component))
            .Select(usage => _freeFrom.TryGetValue(usage.Component, out var day) ? day : 0).ToList();
        var day = lead is null ? materials.Append(flows.DaysOfRuns).Max() + 1
            : materials.Count == 0 ? lead.Value
            : materials.Append(horizon).Max() + flows.Centre.Bought!.ReviewDays + lead.Value;
        _freeFrom[item] = flows.Item.OnHand is null ? 0 : Math.Min(day, flows.Starts.Length);
        if (lead is null)
        {
            _factory.Settled.Add(item);
        }
    }

    /// <summary>Shares out the materials of one level's items, and schedules those again that get less than they want.</summary>
    private void HoldBack(List<int> items, WorkMonitor monitor)
    {
        var (bill, flows) = (_factory.Bill, _factory.Flows);
        var ledgers = items.SelectMany(bill.ComponentsOf).Select(usage => usage.Component).Distinct()
            .Where(material => _freeFrom.TryGetValue(material, out var day) && day > 0 && _factory.Wanted.ContainsKey(material))
            .ToDictionary(material => material,
                material => new MaterialLedger(flows[material]!, _freeFrom[material], _factory.NeedsOf(material)!.ByDay));
        bool IsScarce(int material) => ledgers[material].Lacking > Rounding * ledgers[material].Wanted;
        _factory.Scarce.UnionWith(ledgers.Keys.Where(IsScarce));
        if (!ledgers.Keys.Any(IsScarce))
        {
            return;
        }

        // Items higher up take part, so that what they deserve is kept for them.
        var allocation = new Allocation(bill, flows, ledgers, ledgers.Values.Max(ledger => ledger.FreeFrom));
        var parents = ledgers.Keys.SelectMany(bill.ParentsOf).Select(usage => usage.Parent).Distinct().OrderBy(parent => parent).ToList();
        var areSettled = parents.ToLookup(_freeFrom.ContainsKey);
        parents.ForEach(parent => allocation.Commit(parent, flows[parent]!.ReleasedStarts, areReleased: true));

        // Nothing counts on a settled item's expected production, so only its runs come before the others' customer orders.
        foreach (var parent in areSettled[true])
        {
            allocation.Commit(parent, [.. flows[parent]!.Starts.Take(flows[parent]!.DaysOfRuns)], areReleased: false);
        }

        allocation.Share(areSettled[false], new OrderPegging(_factory, ledgers.Values.Max(ledger => ledger.FreeFrom)).Of, IsScarce);

        // Production that is only expected needs no new search. Its purchase is late, and says so.
        var own = new HashSet<int>(items.Intersect(parents));
        var shortages = allocation.Shortages.FindAll(shortage => own.Contains(shortage.Item)
            && (shortage.Purpose == Purpose.CustomerOrders || shortage.Day < DaysOfRuns(shortage.Item)));
        var heldBack = shortages.Where(shortage => shortage.Purpose is not null).Select(shortage => shortage.Item).Distinct().ToList();
        foreach (var item in heldBack.SelectMany(_factory.SharingCentreWith).Distinct().Where(own.Contains))
        {
            allocation.LeaveRoom(item);
            _factory.MostStartedBy[item] = allocation.MostStartedBy(item);
        }

        _alerts.Add(shortages, ledgers);
        _factory.Schedule(heldBack, monitor);
    }

    private int DaysOfRuns(int item) => IsBought(item) ? _factory.Given.Factory.OrderDays : _factory.Flows[item]!.DaysOfRuns;

    /// <summary>
    /// Where parents have moved, a made component keeps its runs but shows its stock anew, and a bought one is ordered anew.
    /// </summary>
    private void FollowParents(List<int> components, HashSet<int> bought, WorkMonitor monitor)
    {
        bool HasMoved(int item) => !_factory.NeedsOf(item)!.ByDay.SequenceEqual(_factory.Wanted[item]);
        _factory.Settled.UnionWith(_levels.SelectMany(level => level).Where(item => !IsBought(item)));
        foreach (var level in components.Where(item => !IsBought(item)).GroupBy(_factory.Bill.LevelOf).OrderBy(level => level.Key))
        {
            _factory.Schedule([.. level.Where(HasMoved)], monitor.WithoutProgress());
        }

        _factory.Schedule([.. components.Where(bought.Contains).Where(HasMoved)], monitor);
    }
}
