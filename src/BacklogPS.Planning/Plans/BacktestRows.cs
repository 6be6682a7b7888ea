using BacklogPS.Planning.Backtests;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Plans;

/// <summary>Sets what plans promised beside what they delivered.</summary>
internal static class BacktestRows
{
    /// <summary>Each plan's promise counts for the periods in which it was in force.</summary>
    public static BacktestItem Item(IReadOnlyList<Stage> stages, int index, ItemPlayback played)
    {
        var spells = stages.Select(stage => (Outcome: stage.Plan.Items[index], Demand: stage.Demand[index])).ToList();
        var item = spells[0].Outcome.DemandForecast.Item;
        var periods = spells.SelectMany(spell => spell.Demand.Select((demand, period) => (spell.Outcome, Period: period, Demand: demand)));
        var promised = spells.Sum(spell => spell.Outcome.ProfitOver(spell.Demand.Length) * spell.Demand.Length);
        return new BacktestItem
        {
            Name = item.Name,
            OpeningStock = played.OpeningStock,
            Profit = played.Delivered.Profit,
            DemandFillRate = played.Delivered.DemandFillRate,
            PromisedProfit = promised / played.Periods.Count,
            PromisedDemandFillRate = Shares.Weighted(
                spells, spell => spell.Outcome.Proposed.DemandFillRate, spell => spell.Outcome.Proposed.Demand * spell.Demand.Length),
            CurrentProfit = played.Current?.Profit,
            TextbookProfit = played.Textbook?.Profit,
            HindsightProfit = played.Hindsight?.Performance.Profit,
            HindsightLevel = played.Hindsight?.Level,
            CurrentDemandFillRate = played.Current?.DemandFillRate,
            MeanDemand = played.Delivered.Demand,
            AverageInventory = played.Delivered.AverageInventory,
            Line = item.Operation.Line,
            Periods = periods.Zip(played.Periods, (one, result) => Period(one.Outcome, one.Period, one.Demand, result)).ToArray(),
        };
    }

    public static StockBacktest Whole(
        StockPlan plan,
        DateRange dates,
        int plans,
        BacktestItem[] items,
        IEnumerable<ProductionOrder> runs,
        List<StockPlanProblem> problems)
    {
        double? PerYear(Func<BacktestItem, double?> profit) =>
            items.Any(item => profit(item) is not null) ? items.Sum(item => profit(item) ?? item.Profit) * TimeSpans.Year : null;

        return new StockBacktest
        {
            From = dates.First,
            To = dates.Last,
            Plans = plans,
            ProfitPerYear = items.Sum(item => item.Profit) * TimeSpans.Year,
            PromisedProfitPerYear = items.Sum(item => item.PromisedProfit) * TimeSpans.Year,
            CurrentProfitPerYear = PerYear(item => item.CurrentProfit),
            TextbookProfitPerYear = PerYear(item => item.TextbookProfit),
            HindsightProfitPerYear = PerYear(item => item.HindsightProfit),
            DemandFillRate = Shares.Weighted(items, item => item.DemandFillRate, item => item.MeanDemand),
            PromisedDemandFillRate = Shares.Weighted(items, item => item.PromisedDemandFillRate, item => item.MeanDemand),
            Items = items,
            Periods = items.SelectMany(item => item.Periods).ToArray(),
            Runs = runs.OrderBy(run => run.Date).ToArray(),
            Problems = PlanMaker.MostCostlyFirst(problems),
            Plan = plan,
        };
    }

    private static BacktestPeriod Period(ItemOutcome outcome, int period, double demand, PlayedPeriod played) => new()
    {
        Name = outcome.DemandForecast.Item.Name,
        Date = outcome.DemandForecast.Frame.StartOf(period),
        Demand = demand,
        Forecast = outcome.DemandForecast.Expected(period),
        ReorderPoint = outcome.ReorderPointIn(period),
        HedgingPoint = outcome.LevelIn(period),
        Production = played.Production,
        Stock = played.Stock,
        LostSales = played.LostSales,
    };
}
