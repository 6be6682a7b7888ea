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
        Items = [.. plan.Items.Select(item => new ItemReport(item, [.. problems[item.Name]], tested[item.Name].FirstOrDefault()))];
        Ranked = [.. Items.OrderByDescending(item => Math.Abs(item.Row.GainPerYear ?? 0)).ThenByDescending(item => item.Row.Profit)];
        for (var rank = 0; rank < Ranked.Count; rank++)
        {
            Ranked[rank].Rank = rank;
            _byName[Ranked[rank].Name] = Ranked[rank];
        }

        MoneyDecimals = Amounts.DecimalsFor(SmallShareOfProfit * Items.Sum(item => Math.Abs(item.ProfitPerYear)));
    }

    public StockPlan Plan { get; }

    public StockBacktest? Backtest { get; }

    public string Title { get; }

    public PlanFrame Frame => Plan.Factory.Frame;

    /// <summary>In the plan's order.</summary>
    public IReadOnlyList<ItemReport> Items { get; }

    /// <summary>By what changing the level is worth, and then by profit.</summary>
    public IReadOnlyList<ItemReport> Ranked { get; }

    /// <summary>The plan's, and then the backtest's.</summary>
    public IReadOnlyList<StockPlanProblem> Problems { get; }

    public int MoneyDecimals { get; }

    /// <summary>Day, week or month, in lower case.</summary>
    public string Period => Frame.PeriodName;

    public ItemReport? Find(string? name) => name is not null && _byName.TryGetValue(name, out var item) ? item : null;

    public string Money(double amount) => Amounts.Fixed(amount, MoneyDecimals);

    public string Gain(double amount) => Amounts.Signed(amount, MoneyDecimals);

    /// <summary>Whether an amount of money is more than rounding.</summary>
    public bool Shows(double amount) => Money(amount) != Money(0);
}
