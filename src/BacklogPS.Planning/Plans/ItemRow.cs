using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Results;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Plans;

/// <summary>Makes an item's row, in the planner's terms.</summary>
internal static class ItemRow
{
    public static StockPlanItem Of(
        ChosenPolicy chosen, int index, ItemDetails details, double? ordered, IEnumerable<string> flags, LevelReasons reasons)
    {
        var (model, item, level) = (chosen.Centre.Items[index], details.Item, details.HedgingPoints[0]);
        var (proposed, current) = (chosen.Estimate.Items[index], item.CurrentLevel is null ? null : chosen.Current!.Items[index]);
        var inTransit = chosen.Centre.Bought?.InTransit(0) ?? 0;
        return new StockPlanItem
        {
            Name = item.Name,
            HedgingPoint = level,
            ReorderPoint = details.ReorderPoints[0],
            DaysOfCover = DaysOfCover(model, level),
            Profit = proposed.Profit,
            DemandFillRate = proposed.DemandFillRate,
            StockValue = details.Stocked[0] * item.UnitCost,
            CurrentLevel = item.CurrentLevel,
            CurrentProfit = current?.Profit,
            GainPerYear = (proposed.Profit - current?.Profit) * TimeSpans.Year,
            OnHand = item.OnHand,
            ToMake = item.Operation.IsBought ? null : ordered,
            ToBuy = item.Operation.IsBought ? ordered : null,
            Flags = string.Join(", ", flags.Concat(details.IsMadeToOrder ? ["MadeToOrder"] : []).Distinct()),
            LowestGoodLevel = details.Curve.Low,
            HighestGoodLevel = details.Curve.High,
            PeakHedgingPoint = details.HedgingPoints.Take(chosen.Centre.Frame.YearPeriods).Max(),
            MeanDemand = model.Mean,
            ServiceLevel = proposed.ServiceLevel,
            AverageInventory = proposed.AverageInventory,
            AverageStockValue = proposed.AverageInventory * item.UnitCost,
            Space = details.Stocked[0] * item.SpacePerUnit,
            CurrentDemandFillRate = current?.DemandFillRate,
            CurrentStockValue = item.CurrentLevel is { } today ? Math.Max(today - inTransit, 0) * item.UnitCost : null,
            CurrentAverageStockValue = current?.AverageInventory * item.UnitCost,
            Line = item.Operation.Line,
            Pattern = model.Forecast.Description,
            IsExact = chosen.Estimate.IsExact,
            ProfitHalfWidth = proposed.ProfitHalfWidth,
            Reason = reasons.For(index, details),
            Details = details,
        };
    }

    /// <summary>How long a stock lasts against the demand that is expected from the start on, and after a year against its mean.</summary>
    private static double? DaysOfCover(ItemModel item, double stock)
    {
        var (forecast, frame, mean) = (item.Forecast, item.Forecast.Frame, item.Mean);
        if (mean <= 0 || stock == 0)
        {
            return mean > 0 ? 0 : null;
        }

        var period = 0;
        for (; forecast.Steady is null && period < frame.YearPeriods; period++)
        {
            var expected = forecast.Expected(period);
            if (expected >= stock)
            {
                return (period + stock / expected) * frame.Days;
            }

            stock -= expected;
        }

        return period * frame.Days + stock / mean;
    }
}
