using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Plans;

/// <summary>Turns an item's outcome into its row, in the planner's terms.</summary>
internal static class ItemRows
{
    public static StockPlanItem Of(ItemDetails details, Performance? current, double? toMake, IEnumerable<string> flags)
    {
        var (outcome, item) = (details.Outcome, details.Item);
        var (level, proposed) = (outcome.LevelIn(0), outcome.Proposed);
        return new StockPlanItem
        {
            Name = item.Name,
            HedgingPoint = level,
            ReorderPoint = outcome.ReorderPointIn(0),
            DaysOfCover = DaysOfCover(outcome.DemandForecast, level),
            Profit = proposed.Profit,
            DemandFillRate = proposed.DemandFillRate,
            StockValue = level * item.UnitCost,
            CurrentLevel = item.CurrentLevel,
            CurrentProfit = current?.Profit,
            GainPerYear = (proposed.Profit - current?.Profit) * TimeSpans.Year,
            OnHand = item.OnHand,
            ToMake = toMake,
            Flags = string.Join(", ", flags.Concat(outcome.IsMadeToOrder ? ["MadeToOrder"] : []).Distinct()),
            LowestGoodLevel = details.Curve.Low,
            HighestGoodLevel = details.Curve.High,
            PeakHedgingPoint = Enumerable.Range(0, outcome.DemandForecast.Frame.YearPeriods).Max(outcome.LevelIn),
            MeanDemand = outcome.DemandForecast.MeanDemand,
            ServiceLevel = proposed.ServiceLevel,
            AverageInventory = proposed.AverageInventory,
            AverageStockValue = proposed.AverageInventory * item.UnitCost,
            Space = level * item.SpacePerUnit,
            CurrentDemandFillRate = current?.DemandFillRate,
            CurrentStockValue = item.CurrentLevel * item.UnitCost,
            CurrentAverageStockValue = current?.AverageInventory * item.UnitCost,
            Line = item.Operation.Line,
            Pattern = outcome.DemandForecast.Description,
            IsExact = outcome.IsExact,
            ProfitHalfWidth = proposed.ProfitHalfWidth,
            Details = details,
        };
    }

    /// <summary>How long a stock lasts against the demand that is expected from the start on, and after a year against its mean.</summary>
    private static double? DaysOfCover(DemandForecast outlook, double stock)
    {
        var (frame, mean) = (outlook.Frame, outlook.MeanDemand);
        if (mean <= 0 || stock == 0)
        {
            return mean > 0 ? 0 : null;
        }

        var period = 0;
        for (; outlook.Steady is null && period < frame.YearPeriods; period++)
        {
            var expected = outlook.Expected(period);
            if (expected >= stock)
            {
                return (period + stock / expected) * frame.Days;
            }

            stock -= expected;
        }

        return period * frame.Days + stock / mean;
    }
}
