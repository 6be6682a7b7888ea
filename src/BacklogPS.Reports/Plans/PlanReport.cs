using BacklogPS.Planning.Model;

namespace BacklogPS.Reports.Plans;

/// <summary>A plan, and its backtest if it has one, joined up for the workbook and the page.</summary>
internal sealed class PlanReport
{
    /// <summary>Money is whole unless a year's profit is so small that single items would vanish in the rounding.</summary>
    private const double SmallShareOfProfit = 0.01;

    private readonly Dictionary<string, ItemReport> _byName = [];

    public PlanReport(StockPlan plan, StockBacktest? backtest, string? title)
    {
        (Plan, Backtest, Title) = (plan, backtest, title ?? "Stock plan");
        Problems = [.. plan.Problems.Union(backtest?.Problems ?? [])];
        var problems = Problems.ToLookup(problem => problem.Name);
        var tested = (backtest?.Items ?? []).ToLookup(item => item.Name);
        var orders = plan.Orders.ToLookup(order => order.Name);
        var purchases = plan.Purchases.ToLookup(purchase => purchase.Name);
        var released = plan.Factory.Released.ToLookup(order => order.Name);
        ItemReport ReportOf(StockPlanItem item) => new(item, [.. problems[item.Name]], tested[item.Name].FirstOrDefault())
        {
            Orders = [.. orders[item.Name]],
            Purchases = [.. purchases[item.Name]],
            OnOrder = released[item.Name].Sum(order => order.Quantity),
        };

        Items = [.. plan.Items.Select(ReportOf)];
        Ranked = [.. Items.OrderByDescending(item => Math.Abs(item.Row.GainPerYear ?? 0)).ThenByDescending(item => item.Row.Profit)];
        for (var rank = 0; rank < Ranked.Count; rank++)
        {
            Ranked[rank].Rank = rank;
            _byName[Ranked[rank].Name] = Ranked[rank];
        }

        MoneyDecimals = Amounts.DecimalsFor(SmallShareOfProfit * Items.Sum(item => Math.Abs(item.ProfitPerYear)));
        bool IsUnplanned(string? name) => name is not null && Find(name) is null && plan.Factory.Lines.All(line => line.Name != name);
        Unplanned = [.. problems.Where(same => IsUnplanned(same.Key) && !same.Any(problem => problem.IsOfUnusableLine))];
        Lines = [.. plan.Lines.Select(line => new LineWeekPlan(this, line.Line))];
        var bySupplier = plan.Purchases.OrderBy(one => one.Supplier is null).ThenBy(one => one.Supplier, StringComparer.OrdinalIgnoreCase);
        Purchases = [.. bySupplier.ThenBy(purchase => purchase.Date)];
        LateDeliveries = [.. plan.Deliveries.Where(delivery => delivery.DaysLate is null or > 0)];
        Promises = backtest is { Items.Count: > 0 } ? new Promises(this, backtest) : null;
    }

    public StockPlan Plan { get; }

    public StockBacktest? Backtest { get; }

    /// <summary>Whether every item is bought, so that words about production do not apply.</summary>
    public bool MakesNothing => Items.Count > 0 && Items.All(item => item.IsBought);

    public string Title { get; }

    public PlanFrame Frame => Plan.Factory.Frame;

    /// <summary>In the plan's order.</summary>
    public IReadOnlyList<ItemReport> Items { get; }

    /// <summary>By what changing the level is worth, and then by profit.</summary>
    public IReadOnlyList<ItemReport> Ranked { get; }

    /// <summary>The plan's, and then the backtest's.</summary>
    public IReadOnlyList<StockPlanProblem> Problems { get; }

    /// <summary>The items that the inputs name and that have no plan, each with its problems.</summary>
    public IReadOnlyList<IGrouping<string?, StockPlanProblem>> Unplanned { get; }

    public IReadOnlyList<LineWeekPlan> Lines { get; }

    /// <summary>By supplier, and then by date.</summary>
    public IReadOnlyList<Purchase> Purchases { get; }

    /// <summary>The customer orders that are late or have no date, by due date.</summary>
    public IReadOnlyList<Delivery> LateDeliveries { get; }

    /// <summary>Null if no item was tested on past sales.</summary>
    public Promises? Promises { get; }

    /// <summary>The days for which there are orders.</summary>
    public DateRange OrderDates => new(Plan.Start, Plan.Start.AddDays(Plan.Factory.OrderDays - 1));

    /// <summary>Those days, as a sentence names them.</summary>
    public string OrderSpan => OrderDates.Days == TimeSpans.Week ? "this week" : $"by {Amounts.Day(OrderDates.Last)}";

    public int MoneyDecimals { get; }

    /// <summary>Day, week or month, in lower case.</summary>
    public string Period => Frame.PeriodName;

    public ItemReport? Find(string? name) => name is not null && _byName.TryGetValue(name, out var item) ? item : null;

    public string Money(double amount) => Amounts.Fixed(amount, MoneyDecimals);

    public string Gain(double amount) => Amounts.Signed(amount, MoneyDecimals);

    /// <summary>Whether an amount of money is more than rounding.</summary>
    public bool Shows(double amount) => Money(amount) != Money(0);
}
