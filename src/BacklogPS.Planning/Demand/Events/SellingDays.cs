using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Events;

/// <summary>Keeps a forecast to the days from an item's <see cref="PlanItem.From"/> to its <see cref="PlanItem.Until"/>.</summary>
internal static class SellingDays
{
    public static bool IsOnSale(this PlanItem item, DateTime day) => !(day < item.From) && !(day > item.Until);

    /// <summary>The share of each period's days on which the item is on sale.</summary>
    public static Func<int, double> ShareOnSale(PlanItem item, PlanFrame frame)
    {
        var first = item.From is { } from ? frame.PeriodOf(from) : int.MinValue;
        var last = item.Until is { } until ? frame.PeriodOf(until) : int.MaxValue;
        double Edge(int period)
        {
            var dates = frame.DatesOf(period);
            return (double)Enumerable.Range(0, dates.Days).Count(day => item.IsOnSale(dates.First.AddDays(day))) / dates.Days;
        }

        return period => period < first || period > last ? 0 : period == first || period == last ? Edge(period) : 1;
    }

    /// <param name="forecast">For the item and its predecessors together.</param>
    /// <param name="shareBefore">The share of that which a successor already sells before it takes over.</param>
    public static DemandForecast Limit(DemandForecast forecast, double shareBefore)
    {
        var (item, frame) = (forecast.Item, forecast.Frame);
        var startsLater = item.From > frame.Start;
        var ends = (item.Until - frame.Start)?.Days < (frame.Periods + EventSettings.YearsBeyondHorizon * frame.YearPeriods) * frame.Days;
        var words = (item.Replaces is { } old ? $"; takes over from {old} on {Wording.Date(item.From!.Value)}"
            : startsLater ? $"; on sale from {Wording.Date(item.From!.Value)}"
            : "") + (ends ? $"; last day of sale {Wording.Date(item.Until!.Value)}" : "");
        if (!startsLater && !ends)
        {
            return words.Length == 0 ? forecast : forecast with { Description = forecast.Description + words };
        }

        var onSale = ShareOnSale(item, frame);
        var started = ShareOnSale(item with { Until = null }, frame);
        double Share(int period) => period < 0 ? 1 : onSale(period) + shareBefore * (1 - started(period));
        (double, double) Band(int period)
        {
            var (low, high) = forecast.Band(period);
            return (Share(period) * low, Share(period) * high);
        }

        var hasEnded = item.Until < frame.Start;
        return forecast with
        {
            Expected = period => Share(period) * forecast.Expected(period),
            Band = Band,
            Steady = hasEnded || forecast.Steady?.MeanDemand == 0 ? DemandModel.Constant(0) : null,
            LevelDoubt = hasEnded ? 0 : forecast.LevelDoubt,
            Disturbances = hasEnded ? [] : forecast.Disturbances,
            Description = forecast.Description + words,
        };
    }

    /// <summary>A successor's own share in the latest four weeks of what it and its predecessors sold.</summary>
    public static double ShareBefore(Lineage lineage, PlanFrame frame)
    {
        double Lately(DemandHistory? history) => history?.Quantity.Skip(history.Periods - frame.PeriodsIn(TimeSpans.Month)).Sum() ?? 0;
        var isSelling = lineage.Item.Replaces is not null && Lately(lineage.Item.History) > 0;
        return isSelling ? Lately(lineage.Item.History) / Math.Max(Lately(lineage.Source.History), Lately(lineage.Item.History)) : 0;
    }
}
