using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Materials;

/// <summary>One problem for each material that holds runs back: which runs, which deliveries, and what that costs.</summary>
internal sealed class ShortageAlerts(FactorySchedule factory)
{
    /// <summary>A message names this many runs or deliveries, and counts the rest.</summary>
    private const int MostNamed = 4;

    private readonly List<(Shortage Shortage, MaterialLedger Ledger)> _all = [];

    /// <summary>By item, its schedule before anything was held back.</summary>
    private ItemFlows?[]? _before;

    private DateTime Start => factory.Given.Factory.Frame.Start;

    /// <summary>To be called before the items are scheduled again.</summary>
    public void Add(IEnumerable<Shortage> shortages, Dictionary<int, MaterialLedger> ledgers)
    {
        _before ??= [.. factory.Flows];
        _all.AddRange(shortages.Select(shortage => (shortage, ledgers[shortage.Material])));
    }

    /// <summary>How much of the runs that cannot move starts without some material.</summary>
    public double StartedShort => _all.Where(one => one.Shortage.Purpose is null).Sum(one => one.Shortage.Quantity);

    public List<StockPlanProblem> All() =>
        [.. _all.GroupBy(one => one.Shortage.Material)
            .Select(same => ProblemOf(same.Key, same.First().Ledger, [.. same.Select(one => one.Shortage)]))];

    private static string Listed(List<string> things) =>
        string.Join(", ", things.Take(MostNamed)) + (things.Count > MostNamed ? $" and {things.Count - MostNamed} more" : "");

    private StockPlanProblem ProblemOf(int material, MaterialLedger ledger, List<Shortage> shortages)
    {
        var (item, released) = (factory.Items[material], shortages.ToLookup(shortage => shortage.Purpose is null));
        var (runs, parents) = (RunsIn(released[false]), released[false].Select(shortage => shortage.Item).Distinct().ToList());
        var late = WithAllAbove(parents)
            .SelectMany(parent => Delayed(parent).Select(date => (Date: date, factory.Items[parent].UnitProfit))).ToList();
        var (lost, waiting) = (parents.Sum(LostMargin), late.Sum(one => one.Date.Order.Quantity * one.UnitProfit));
        var more = item.Operation.IsBought
            ? $"a new order cannot arrive before {Date(Start.AddDays(ledger.FreeFrom))}"
            : "no more can be made in time";
        string?[] sentences =
        [
            $"It is up to {Amount(ledger.Lacking)} short, and {more}.",
            runs.Count > 0 ? $"That holds back {Listed(runs)}." : null,
            released[true].Any() ? $"Released runs stay, but lack it for {Listed(RunsIn(released[true]))}." : null,
            late.Count > 0 ? $"It delays {Listed(late.ConvertAll(one => Worded(one.Date)))}, with a margin of {Amount(waiting)}." : null,
            lost > 0 ? $"Expected sales with a margin of up to {Amount(lost)} are lost." : null,
            lost + waiting == 0 && runs.Count > 0 ? "Their stock lasts if demand is as expected, so no sale should be lost." : null,
        ];
        return new StockPlanProblem(item.Name, ProblemKind.MaterialShort, string.Join(" ", sentences.OfType<string>()), lost + waiting);
    }

    /// <summary>Each item once, with all that it cannot start and the first day of that.</summary>
    private List<string> RunsIn(IEnumerable<Shortage> shortages) =>
    [
        .. from shortage in shortages
           group shortage by shortage.Item into same
           let item = factory.Items[same.Key]
           let day = same.Min(one => one.Day)
           orderby day, same.Key
           select $"{Amount(same.Sum(one => one.Quantity) / item.Operation.Yield)} of {item.Name} from {Date(Start.AddDays(day))}",
    ];

    private static string Worded(DeliveryDate date) =>
        $"{(date.Order.Order is { } number ? $"order {number}" : "an order")} for {Amount(date.Order.Quantity)} of {date.Order.Name}"
        + (date.Expected is { } day ? $" until {Date(day)}" : "");

    private List<int> WithAllAbove(List<int> items)
    {
        var (all, seen) = (new List<int>(items), new HashSet<int>(items));
        for (var next = 0; next < all.Count; next++)
        {
            all.AddRange([.. factory.Bill.ParentsOf(all[next]).Select(usage => usage.Parent).Where(seen.Add)]);
        }

        return all;
    }

    /// <summary>An item's deliveries that are later than they would be with all materials there.</summary>
    private IEnumerable<DeliveryDate> Delayed(int item) => factory.Flows[item]!.Deliveries
        .Zip(_before![item]!.Deliveries, (now, before) => (now.Expected ?? DateTime.MaxValue) > before.Expected ? now : null)
        .OfType<DeliveryDate>();

    /// <summary>The margin on the forecast that an item's stock and runs no longer cover, as if none of those customers waited.</summary>
    private double LostMargin(int item)
    {
        var (flows, allowed) = (_before![item]!, factory.MostStartedBy[item]);
        var frame = flows.Centre.Frame;
        double asked = 0, ordered = 0, wanted = 0, shortBefore = 0, shortNow = 0;
        for (var day = 0; day < allowed.Length - 1; day++)
        {
            var period = frame.PeriodOf(Start.AddDays(day));
            asked += flows.Model.ExpectedPerDay(period, frame.DatesOf(period).Days) * flows.Demand.ShareLeftIn(period);
            ordered += flows.Demand.OrderedOn(day);
            wanted += flows.Starts[day];
            shortBefore = Math.Max(shortBefore, Math.Min(asked + ordered - flows.Decided - wanted, asked));
            shortNow = Math.Max(shortNow, Math.Min(asked + ordered - flows.Decided - Math.Min(allowed[day], wanted), asked));
        }

        return (shortNow - shortBefore) * flows.Model.Costs.Lost;
    }
}
