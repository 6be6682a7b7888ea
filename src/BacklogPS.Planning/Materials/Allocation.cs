using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Materials;

/// <summary>What a quantity of an item is for, the most urgent first.</summary>
internal enum Purpose
{
    CustomerOrders,

    /// <summary>Sales that are expected before more of its materials can come.</summary>
    Sales,
    Stock,

    /// <summary>Nothing yet. It leaves a new search free to start more, or sooner.</summary>
    Room,
}

/// <summary>Some of an item's runs, which lack a material on their day.</summary>
/// <param name="Item">The parent.</param>
/// <param name="Material">One of those that it lacks.</param>
/// <param name="Day">When it was to start.</param>
/// <param name="Quantity">How much of the parent cannot start then.</param>
/// <param name="Purpose">What that was for. Null for a released run, which starts all the same.</param>
internal sealed record Shortage(int Item, int Material, int Day, double Quantity, Purpose? Purpose);

/// <summary>
/// Shares out some materials among the items that take them. Released runs and the materials' own customer orders come first. The rest
/// goes to the parents' customer orders by date, and then to what earns most from a unit of what is scarce. Each claim gets the earliest
/// day on which all of its materials can spare it.
/// </summary>
internal sealed class Allocation(BillOfMaterials bill, IReadOnlyList<ItemFlows?> flows, Dictionary<int, MaterialLedger> ledgers, int days)
{
    /// <summary>A claim that lacks less than this share is met.</summary>
    private const double Rounding = 1e-9;

    private readonly Dictionary<int, double[]> _granted = [];

    public List<Shortage> Shortages { get; } = [];

    /// <summary>By day, the most that an item's new runs may have started in all. After these days there is no limit.</summary>
    public double[] MostStartedBy(int item)
    {
        var (granted, total) = (GrantedTo(item), 0.0);
        var free = MaterialsOf(item).Select(usage => ledgers[usage.Component].FreeFrom).DefaultIfEmpty().Max();
        return [.. granted.Take(free).Select(quantity => total += quantity), double.PositiveInfinity];
    }

    /// <summary>Takes the materials of runs that cannot move, whether they are there or not.</summary>
    public void Commit(int item, double[] starts, bool areReleased)
    {
        foreach (var day in Enumerable.Range(0, Math.Min(days, starts.Length)).Where(day => starts[day] > 0))
        {
            Shortages.AddRange(areReleased ? ShortagesOf(item, day, starts[day], purpose: null) : []);
            Take(item, day, starts[day]);
        }
    }

    /// <param name="items">Those whose runs may be held back.</param>
    /// <param name="urgency">How much of an item's first runs is for customer orders, and the first day on which one is due.</param>
    /// <param name="isScarce">Whether there is less of a material than is wanted.</param>
    public void Share(IEnumerable<int> items, Func<int, (double Quantity, int Day)> urgency, Func<int, bool> isScarce)
    {
        double Earning(int item) => flows[item]!.Model.Costs.Lost
            / MaterialsOf(item).Where(usage => isScarce(usage.Component)).Sum(usage => usage.PerUnit / ledgers[usage.Component].Wanted);
        var claims =
            from item in items
            let orders = urgency(item)
            let earning = Earning(item)
            from claim in ClaimsOf(item, orders.Quantity)
            orderby claim.Purpose, claim.Purpose == Purpose.CustomerOrders ? orders.Day : 0, earning descending, item, claim.Day
            select claim;
        foreach (var claim in claims.ToList())
        {
            Grant(claim);
        }
    }

    /// <summary>Lets an item have as much again out of what nobody has claimed.</summary>
    public void LeaveRoom(int item) => Grant(new Claim(item, 0, flows[item]!.Starts.Take(days).Sum(), Purpose.Room));

    private IEnumerable<Usage> MaterialsOf(int item) => bill.ComponentsOf(item).Where(usage => ledgers.ContainsKey(usage.Component));

    private double[] GrantedTo(int item) => _granted.TryGetValue(item, out var granted) ? granted : _granted[item] = new double[days];

    /// <summary>Cuts an item's starts where their purpose changes. The cuts fall between whole lots.</summary>
    private IEnumerable<Claim> ClaimsOf(int item, double forOrders)
    {
        var (own, operation) = (flows[item]!, flows[item]!.Item.Operation);
        double InLots(double quantity) => quantity <= 0 ? 0
            : Math.Max(
                operation.BatchSize is { } batch ? batch * Math.Ceiling(quantity / batch - Rounding) : quantity, operation.SmallestOrder);
        var wait = MaterialsOf(item).Select(usage => ledgers[usage.Component].FreeFrom).DefaultIfEmpty().Max();
        var forSales = Math.Max(own.Model.Forecast.Within(0, wait + 1) - own.Decided, forOrders);
        double[] ends = [InLots(forOrders), InLots(forSales), double.PositiveInfinity];
        var started = 0.0;
        for (var day = 0; day < Math.Min(wait, own.Starts.Length); day++)
        {
            for (var (purpose, end) = (0, started + own.Starts[day]); started < end; purpose++)
            {
                if (Math.Min(ends[purpose], end) - started is > 0 and var quantity)
                {
                    yield return new Claim(item, day, quantity, (Purpose)purpose);
                    started = Math.Min(ends[purpose], end);
                }
            }
        }
    }

    private void Grant(Claim claim)
    {
        var (operation, granted, left) = (flows[claim.Item]!.Item.Operation, GrantedTo(claim.Item), claim.Quantity);
        for (var day = claim.Day; day < days && left > 0; day++)
        {
            var most = MaterialsOf(claim.Item).Select(usage => MostWith(usage, day)).DefaultIfEmpty(double.PositiveInfinity).Min();
            var lots = operation.BatchSize is { } batch ? batch * Math.Floor(most / batch + Rounding) : most;
            var quantity = most >= left * (1 - Rounding) ? left : granted[day] + lots >= operation.SmallestOrder ? lots : 0;
            if (day == claim.Day && quantity < left && claim.Purpose != Purpose.Room)
            {
                var shortages = ShortagesOf(claim.Item, day, left, claim.Purpose);
                Shortages.AddRange(shortages.Select(shortage => shortage with { Quantity = left - quantity }));
            }

            Take(claim.Item, day, quantity);
            granted[day] += quantity;
            left -= quantity;
        }
    }

    /// <summary>How much of a parent one material allows to start on a day.</summary>
    private double MostWith(Usage usage, int day) => ledgers[usage.Component].FreeOn(day) / usage.PerUnit;

    private IEnumerable<Shortage> ShortagesOf(int item, int day, double quantity, Purpose? purpose) => MaterialsOf(item)
        .Where(usage => MostWith(usage, day) < quantity * (1 - Rounding))
        .Select(usage => new Shortage(item, usage.Component, day, quantity - MostWith(usage, day), purpose));

    private void Take(int item, int day, double quantity)
    {
        foreach (var usage in MaterialsOf(item).Where(_ => quantity > 0))
        {
            ledgers[usage.Component].Take(day, quantity * usage.PerUnit);
        }
    }

    private sealed record Claim(int Item, int Day, double Quantity, Purpose Purpose);
}
