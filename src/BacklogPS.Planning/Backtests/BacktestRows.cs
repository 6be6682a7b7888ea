using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Backtests;

/// <summary>Sets what plans promised beside what they delivered.</summary>
internal static class BacktestRows
{
    /// <summary>Plays one work centre's stages. <paramref name="today"/> has its items as they are now, by name.</summary>
    public static (List<BacktestItem> Items, List<SupplyOrder> Runs) Of(
        List<Stage> stages, Dictionary<string, PlanItem> today, Factory factory, bool startsEmpty, WorkMonitor monitor)
    {
        var playback = new Playback(stages, startsEmpty, monitor, factory);
        var (centre, hindsight) = (playback.Centre, playback.Hindsight());
        var levels = Array.ConvertAll(centre.Items, item => today[item.Item.Name].CurrentLevel);
        var current = levels.Any(level => level is not null) ? playback.Under(stage => stage.Plan.Policy.AtCurrentLevels(levels)) : null;
        var commonCycle = centre.IsDedicated || centre.Bought is not null ? null : TextbookPolicy.CommonCycle(centre);
        var textbook = playback.Under(stage => commonCycle ?? TextbookPolicy.SafetyStock(stage.Plan.Centre));

        // Each plan's promise counts for the periods in which it was in force.
        BacktestItem RowOf(ItemModel item, int index)
        {
            var (delivered, atToday) = (playback.Delivered(index), levels[index] is null ? null : current![index]);
            var periods = stages.SelectMany(stage => stage.Sales[index].Select((_, period) => (Stage: stage, Period: period)));
            return new BacktestItem
            {
                Name = item.Item.Name,
                OpeningStock = playback.Opening[index],
                Profit = delivered.Profit,
                DemandFillRate = delivered.DemandFillRate,
                PromisedProfit = stages.Sum(stage => stage.Sales[index].Length * Promised(stage, index)) / playback.Periods[index].Count,
                PromisedDemandFillRate = Shares.Weighted(
                    stages,
                    stage => stage.Plan.Estimate.Items[index].DemandFillRate,
                    stage => stage.Plan.Estimate.Items[index].Demand * stage.Sales[index].Length),
                CurrentProfit = atToday?.Profit,
                TextbookProfit = textbook[index].Profit,
                HindsightProfit = hindsight?.Profit,
                HindsightLevel = hindsight?.Level,
                CurrentDemandFillRate = atToday?.DemandFillRate,
                MeanDemand = delivered.Demand,
                AverageInventory = delivered.AverageInventory,
                Line = centre.Resource.Name,
                Periods = periods.Zip(playback.Periods[index], (one, played) => Period(one.Stage, index, one.Period, played)).ToArray(),
            };
        }

        return ([.. centre.Items.Select(RowOf)], playback.Runs);
    }

    public static StockBacktest Whole(
        StockPlan plan,
        DateRange dates,
        int plans,
        BacktestItem[] items,
        IEnumerable<SupplyOrder> runs,
        List<StockPlanProblem> problems)
    {
        double? PerYear(Func<BacktestItem, double?> profit) =>
            items.Any(item => profit(item) is not null) ? items.Sum(item => profit(item) ?? item.Profit) * TimeSpans.Year : null;

        var soldShares = plan.Items.ToDictionary(row => row.Name, row => row.Details.SoldShare);
        double Sold(BacktestItem item) => item.MeanDemand * soldShares[item.Name];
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
            DemandFillRate = Shares.Weighted(items, item => item.DemandFillRate, Sold),
            PromisedDemandFillRate = Shares.Weighted(items, item => item.PromisedDemandFillRate, Sold),
            Items = items,
            Periods = items.SelectMany(item => item.Periods).ToArray(),
            Runs = runs.OrderBy(run => run.Date).Select(ProductionOrder.Of).ToArray(),
            Problems = StockPlanProblem.MostCostlyFirst(problems),
            Plan = plan,
        };
    }

    /// <summary>The year's profit per day, with the margin on what the stage's periods sell beyond their share of it.</summary>
    private static double Promised(Stage stage, int index)
    {
        var (item, year) = (stage.Plan.Centre.Items[index], stage.Plan.Estimate.Items[index]);
        var days = stage.Sales[index].Length * item.Forecast.Frame.Days;
        var beyond = item.Forecast.Steady is null ? item.Forecast.Within(0, days) / days - year.Demand : 0;
        return year.Profit + item.Costs.Margin * year.ServiceLevel * beyond;
    }

    private static BacktestPeriod Period(Stage stage, int index, int period, PlayedPeriod played)
    {
        var (forecast, levels) = (stage.Plan.Centre.Items[index].Forecast, stage.Plan.Policy.Shown(period, index));
        return new BacktestPeriod
        {
            Name = forecast.Item.Name,
            Date = forecast.Frame.StartOf(period),
            Demand = stage.Sales[index][period],
            Forecast = forecast.Expected(period),
            ReorderPoint = levels.ReorderPoint,
            HedgingPoint = levels.HedgingPoint,
            Production = Math.Max(Numbers.WithoutNoise(played.Totals.Supply, played.Stock), 0),
            Stock = played.Stock,
            LostSales = played.Totals.Lost,
        };
    }
}
