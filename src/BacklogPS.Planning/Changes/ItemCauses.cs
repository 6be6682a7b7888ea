using BacklogPS.Planning.Model;
using MathNet.Numerics.Statistics;
using static BacklogPS.Planning.Changes.ChangeSettings;
using static BacklogPS.Planning.Changes.ItemInputs;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Changes;

/// <summary>What differs for one item in two plans' inputs and figures, a sentence for each.</summary>
internal sealed class ItemCauses(PlannedItem was, PlannedItem now)
{
    public PlannedItem Was => was;

    public PlannedItem Now => now;

    /// <summary>Of its own, what its levels follow from.</summary>
    public List<string> OfLevels => field ??= [.. Forecast().Take(1), .. Swings(), .. Events(), .. OfItemBetween(was, now)];

    /// <summary>Of its own, what only its orders follow from.</summary>
    public List<string> OfOrders => field ??= [.. Stock(), .. CustomerOrders(), .. Released()];

    /// <summary>Whether it starts other quantities, or on other days, where both plans have orders.</summary>
    public bool HasOtherRuns => !RunsOf(was).SequenceEqual(RunsOf(now));

    private DateTime Start => now.Plan.Start;

    /// <summary>What it has in common with all items of its resource.</summary>
    public List<string> OfResource() => [.. Hours().Take(1), .. Changeovers(), .. OfPlantBetween(was, now)];

    /// <summary>A later plan's line is expected to be set up for something else.</summary>
    public IEnumerable<string> SetUp()
    {
        static string Named(PlannedItem own) => ResourceOf(own).SetUpFor is var setUp ? setUp.Item ?? setUp.Family ?? "nothing" : "";
        return was.Plan.Start == Start && Named(was) != Named(now)
            ? [$"Its line is set up for {Named(now)}, and no longer for {Named(was)}."] : [];
    }

    private static string Counted(List<double> quantities) =>
        $"{(quantities.Count == 1 ? "one" : Amount(quantities.Count))} for {Amount(quantities.Sum())}";

    /// <summary>The things that have no equal among some others. Each of those stands for one.</summary>
    private static List<T> Unmatched<T, TKey>(IEnumerable<T> things, IEnumerable<T> others, Func<T, TKey> key) =>
        others.ToLookup(key) is var equals ? [.. things.GroupBy(key).SelectMany(same => same.Skip(equals[same.Key].Count()))] : [];

    private IEnumerable<(DateTime, string)> RunsOf(PlannedItem own) =>
        own.Runs.Where(run => run.Date >= Start && run.Date < was.OrdersEnd && run.Date < now.OrdersEnd)
            .Select(run => (run.Date, Amount(run.Quantity)));

    private IEnumerable<(DateTime End, string Name)> Spans() =>
        from days in DaysCompared
        let end = new[] { Start.AddDays(days), was.End, now.End }.Min()
        where end > Start && Start >= was.Plan.Start
        select (end, $"until {Date(end.AddDays(-1))}");

    private IEnumerable<string> Forecast() =>
        from span in Spans()
        let before = was.Between(Start, span.End, was.Row.Details.Forecast)
        let after = now.Between(Start, span.End, now.Row.Details.Forecast)
        where Differ(before, after, NotableShare)
        let what = now.Row.Details.SoldShare < 1 ? "The demand expected, with what other items take," : "The demand expected"
        select $"{what} {span.Name} went from {Amount(before)} to {Amount(after)}.";

    /// <summary>For a material, they follow the size of its parents' runs.</summary>
    private IEnumerable<string> Swings()
    {
        static double Of(PlannedItem own) => own.Row.Details.Surprises is { Count: > 1 } errors ? errors.StandardDeviation() : 0;
        var (before, after) = (Math.Round(Of(was), 2), Math.Round(Of(now), 2));
        return Differ(before, after, ShareOfExpected) && was.Frame.Period == now.Frame.Period && before > 0 && after > 0
            ? [$"A {now.Frame.PeriodName}'s demand now strays by about {Percent(after)} of what is expected, against {Percent(before)}."]
            : [];
    }

    private IEnumerable<string> Events()
    {
        static string Named(DemandEvent one) => $"{one.Kind} from {Date(one.Dates.First)} to {Date(one.Dates.Last)}";
        static IEnumerable<DemandEvent> Of(PlannedItem own) => own.Row.Details.Events.Where(one => one.Kind != EventKind.NoData);
        return Unmatched(Of(now), Of(was), Named).Select(one => $"The {Named(one)} is new.")
            .Concat(Unmatched(Of(was), Of(now), Named).Select(one => $"The {Named(one)} is gone.")).Take(MostNamed);
    }

    private IEnumerable<string> Stock()
    {
        var isLater = was.Plan.Start != Start;
        var noise = isLater ? ShareOfExpected * now.Row.MeanDemand * TimeSpans.Week : 0;
        if (now.Row.OnHand is { } stock && was.StockOn(Start) is { } expected && Differ(expected, stock)
            && Math.Abs(stock - expected) > noise)
        {
            var found = stock < 0 ? $"Customers wait for {Amount(-stock)}" : $"{Amount(stock)} are on hand";
            var earlier = expected < 0 ? $"a backlog of {Amount(-expected)}" : Amount(expected);
            yield return $"{found}, where the earlier plan {(isLater ? "expected" : "had")} {earlier}.";
        }
        else if (now.Row.OnHand is null != was.Row.OnHand is null)
        {
            yield return now.Row.OnHand is { } known ? $"Its stock is now known: {Amount(known)}." : "Its stock is no longer known.";
        }
    }

    /// <summary>An order that was to be complete by now is expected to be gone.</summary>
    private IEnumerable<string> CustomerOrders()
    {
        static (DateTime?, double?) Key(Delivery order) => (order.Due, order.Quantity);
        var open = was.Deliveries.Where(order => !(order.Expected < Start)).ToList();
        var (added, gone) = (Unmatched(now.Deliveries, open, Key), Unmatched(open, now.Deliveries, Key));
        if (added.Count > 0)
        {
            var first = added.Min(order => order.Due) is { } due ? $", {(added.Count > 1 ? "the first " : "")}due on {Date(due)}" : "";
            yield return $"Customer orders that are new, changed or still open: "
                + $"{Counted(added.ConvertAll(order => order.Quantity ?? 0))}{first}.";
        }

        if (gone.Count > 0)
        {
            yield return $"Customer orders that are gone or changed: {Counted(gone.ConvertAll(order => order.Quantity ?? 0))}.";
        }
    }

    /// <summary>To release what the earlier plan proposed is no news, unless it should have started by now.</summary>
    private IEnumerable<string> Released()
    {
        static (DateTime Day, double Quantity) Key(SupplyOrder order) => (order.Due ?? order.Date, Math.Round(order.Quantity, 4));
        var standing = was.Released.Select(Key).Where(order => order.Day >= Start).ToList();
        var proposed = was.Runs.Where(run => !run.IsReleased).Select(run => (Day: run.Date, Quantity: Math.Round(run.GoodQuantity, 4)))
            .Concat(was.Purchases.Select(purchase =>
                (Day: purchase.Due, Quantity: Math.Round(purchase.Quantity * was.Item.Operation.Yield, 4))));
        var known = was.Plan.Start == Start ? was.Released.Select(Key) : standing;
        var added = Unmatched(now.Released.Select(Key), known.Concat(proposed.Where(order => order.Day >= Start)), order => order);
        var gone = Unmatched(standing, now.Released.Select(Key), order => order);
        var notPlaced = Unmatched(
            was.Purchases.Where(purchase => purchase.Date < Start && purchase.Due >= Start).Select(purchase => purchase.Due),
            now.Released.Select(order => Key(order).Day),
            day => day);
        return new[] { (Rows: added, Fate: "new or changed"), (Rows: gone, Fate: "gone or changed") }.Where(some => some.Rows.Count > 0)
            .Select(some => $"Released orders that are {some.Fate}: {Counted(some.Rows.ConvertAll(row => row.Quantity))}, "
                + $"{(some.Rows.Count > 1 ? "from" : "on")} {Date(some.Rows.Min(row => row.Day))}.")
            .Concat(notPlaced.Take(1).Select(day => $"The purchase that was to arrive on {Date(day)} is not among the released orders."));
    }

    private IEnumerable<string> Hours()
    {
        double HoursOf(PlannedItem own, DateTime end) => ResourceOf(own) is var resource
            ? Enumerable.Range(0, (end - Start).Days).Sum(day => resource.HoursOn(Start.AddDays(day), own.Frame))
            : 0;
        return
            from span in Spans()
            where !now.Item.Operation.IsBought && !was.Item.Operation.IsBought
            let hours = (Was: HoursOf(was, span.End), Now: HoursOf(now, span.End))
            where Differ(hours.Was, hours.Now)
            select now.Row.Line is { } line ? $"The hours of {line} {span.Name} went from {Amount(hours.Was)} to {Amount(hours.Now)}."
                : $"Its machine's capacity {span.Name} went from {Amount(hours.Was * was.Item.Operation.UnitsPerHour)} "
                    + $"to {Amount(hours.Now * now.Item.Operation.UnitsPerHour)}.";
    }

    private IEnumerable<string> Changeovers() =>
        new HashSet<ChangeoverRule>(ResourceOf(was).Changeovers.Rules).SetEquals(ResourceOf(now).Changeovers.Rules)
            ? []
            : ["Its line's table of changeovers has changed."];
}
