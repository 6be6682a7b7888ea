using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Changes.ItemInputs;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Changes;

/// <summary>
/// The changes of an item that is in both plans. What the earlier plan foresaw for today, such as a season's level, is none.
/// </summary>
internal sealed class ItemChanges(ItemCauses item, ChangeReasons reasons)
{
    private string? _levelMoved;

    private PlannedItem Was => item.Was;

    private PlannedItem Now => item.Now;

    /// <summary>The first day of both plans.</summary>
    private DateTime Start => Now.Plan.Start > Was.Plan.Start ? Now.Plan.Start : Was.Plan.Start;

    /// <summary>The day after the last for which both have orders.</summary>
    private DateTime End => Now.OrdersEnd < Was.OrdersEnd ? Now.OrdersEnd : Was.OrdersEnd;

    private string? Cause => field ??= reasons.ForOrders(item, _levelMoved);

    private string Reason => Cause ?? ChangeReasons.Nothing(item);

    public List<PlanChange> All()
    {
        var level = Level("Level", own => own.Row.Details.HedgingPoints) ?? Level("ReorderPoint", own => own.Row.Details.ReorderPoints);
        _levelMoved = level is null ? null :
            $"Its {(level.What == "Level" ? "level" : "reorder point")} went from {level.Was} to {level.Now}.";
        return [.. new[] { level, Total() }.OfType<PlanChange>(), .. Runs(), .. Deliveries()];
    }

    private static bool ReadsOtherwise(double was, double now) => Differ(was, now) && Amount(was) != Amount(now);

    private static string Shown(ProductionOrder? run) => run is null ? "" : $"{Amount(run.Quantity)} on {Date(run.Date)}";

    private static string Shown(Delivery? order) => order is null ? "" : order.Expected is { } day ? Date(day) : "No date";

    private PlanChange Change(string what, string was, string now, double quantity, string reason) => new()
    {
        Name = Now.Row.Name,
        What = what,
        Was = was,
        Now = now,
        Reason = reason,
        Value = Math.Abs(quantity * (Now.Item.UnitCost ?? Now.Item.UnitProfit)),
    };

    private PlanChange? Level(string what, Func<PlannedItem, double[]> levels) =>
        (Was.On(Start, levels(Was)), Now.On(Start, levels(Now))) is var (was, now)
        && ReadsOtherwise(was, now) && !PreviousLevels.AreSame(was, now)
            ? Change(what, Amount(was), Amount(now), now - was, reasons.ForLevel(item))
            : null;

    /// <summary>
    /// Where no day has orders in both plans, the new ones are compared with the production that the earlier plan expected.
    /// </summary>
    private PlanChange? Total()
    {
        var (operation, isExpected) = (Now.Item.Operation, End <= Start);
        var (end, lead) = (isExpected ? Now.OrdersEnd : End, operation.LeadDays ?? 0);
        var (first, last) = (Start.AddDays(lead), end.AddDays(lead));
        var wasArriving = Was.ArrivingBetween(first, last);
        var was = !isExpected ? Was.OrderedBetween(Start, end)
            : Math.Max(Was.Between(first, last, Was.Row.Details.Production) / Was.Item.Operation.Yield - wasArriving, 0);

        // A purchase that has been placed since is still the same purchase.
        var placed = operation.IsBought ? Math.Min(Math.Max(Now.ArrivingBetween(first, last) - wasArriving, 0), was) : 0;
        var now = Now.OrderedBetween(Start, end) + placed;
        var isKnown = end > Start && (Now.Row.ToMake ?? Now.Row.ToBuy) is not null;
        var isNews = !isExpected || (end <= Was.End && Differ(was, now, ChangeSettings.ShareOfExpected) && Cause is not null);
        var days = $"From {Date(Start)} to {Date(end.AddDays(-1))}{(isExpected ? ", against what the earlier plan expected" : "")}.";
        return isKnown && isNews && ReadsOtherwise(was, now)
            ? Change(operation.IsBought ? "ToBuy" : "ToMake", Amount(was), Amount(now), now - was, $"{Reason} {days}")
            : null;
    }

    /// <summary>The earlier plan's runs on a line that are no longer on their days. Each is paired with a new run, in order.</summary>
    private IEnumerable<PlanChange> Runs()
    {
        var unmatched = Now.Runs.Where(run => run.Line is not null).ToList();
        var earlier = Was.Runs.Where(run => run.Line is not null && run.Date >= Start && run.Date < End).ToList();
        var lost = earlier.FindAll(run => !Now.Runs.Any(other => other.Date == run.Date));
        unmatched.RemoveAll(run => Was.Runs.Any(other => other.Date == run.Date));
        return lost.Select((run, index) => Change("Run", Shown(run), Shown(unmatched.ElementAtOrDefault(index)), run.Quantity, Reason));
    }

    /// <summary>An order is known by its number and customer. One with no number is known by its date too.</summary>
    private IEnumerable<PlanChange> Deliveries()
    {
        static (string?, string?, DateTime?) Key(Delivery order) => (order.Order, order.Customer, order.Order is null ? order.Due : null);
        var earlier = Was.Deliveries.GroupBy(Key).ToDictionary(same => same.Key, Enumerable.ToList);
        foreach (var order in Now.Deliveries.OrderByDescending(order => Was.Deliveries.Any(other => IsSame(order, other))))
        {
            var candidates = earlier.TryGetValue(Key(order), out var same) ? same : [];
            var before = candidates.Find(other => IsSame(order, other)) ?? candidates.LastOrDefault();
            candidates.Remove(before!);
            if (DaysLate(order) > DaysLate(before))
            {
                var due = order.Due is { } day ? $" is due on {Date(day)}" : " has no due date";
                var which = $"{(order.Order is null ? "An order" : $"Order {order.Order}")} for {Amount(order.Quantity ?? 0)}"
                    + (order.Customer is null ? "" : $" from {order.Customer}");
                yield return Change(
                    "Delivery", Shown(before), Shown(order), order.Quantity ?? 0, $"{which}{due}. {Reason} {order.Reason}".Trim());
            }
        }

        static bool IsSame(Delivery one, Delivery other) => (one.Order, one.Due, one.Quantity) == (other.Order, other.Due, other.Quantity);
        static int DaysLate(Delivery? order) => order is null ? 0 : order.DaysLate ?? int.MaxValue;
    }
}
