using BacklogPS.Planning.Demand.Baselines;
using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Demand.Forecasting;

/// <summary>Reports the dips and surges of a history that no event explains.</summary>
internal static class UnmarkedEvents
{
    /// <summary>Dips that have passed are already left out. Only the planner knows whether the rest will come again, or last.</summary>
    public static DemandForecast AddTo(
        DemandForecast forecast, DemandPattern pattern, Func<IEnumerable<DemandEvent>, DemandForecast> ifMarked)
    {
        var (frame, length) = (forecast.Frame, pattern.Series.Length);
        DemandEvent MarkOf(Episode episode) => new(
            episode.IsDip ? EventKind.Stockout : EventKind.OneOff,
            new DateRange(frame.StartOf(episode.First - length), frame.DatesOf(episode.End - 1 - length).Last),
            forecast.Item.Name);
        IEnumerable<Disturbance> Open(IGrouping<bool, Episode> alike)
        {
            var kind = alike.Key ? DisturbanceKind.Dip : DisturbanceKind.Surge;
            var marked = new Lazy<DemandForecast>(() => ifMarked(alike.Select(MarkOf)));
            return alike.Select(episode => new Disturbance(kind, MarkOf(episode), episode.Sold, episode.Usual, marked));
        }

        // Surges that an item has time and again are its way of selling, and no accidents.
        var surges = pattern.Steps.Episodes.FindAll(episode => !episode.IsDip);
        var open = surges.Count > ForecastSettings.MostSurges ? [] : surges;
        open.AddRange(pattern.Steps.Ongoing is { } ongoing ? [ongoing] : []);
        var total = pattern.Series.Sales.Sum();
        var deep = pattern.Dips.Where(dip => dip.Usual - dip.Sold > ForecastSettings.TellingDip * total);
        return forecast with
        {
            Disturbances = [.. open.GroupBy(episode => episode.IsDip).SelectMany(Open)],
            Problems = [.. forecast.Problems, .. deep.Select(dip => LeftOut(dip, MarkOf(dip)))],
            Description = forecast.Description + pattern.Dips.Count switch
            {
                0 => "",
                1 => $"; a dip from {Date(MarkOf(pattern.Dips[0]).Dates.First)} to {Date(MarkOf(pattern.Dips[0]).Dates.Last)} left out",
                var count => $"; {count} dips left out",
            },
        };
    }

    private static StockPlanProblem LeftOut(Episode dip, DemandEvent mark) => new(
        mark.Name,
        ProblemKind.UnmarkedEvent,
        $"From {Date(mark.Dates.First)} to {Date(mark.Dates.Last)} it sold {Amount(dip.Sold)}, where about {Amount(dip.Usual)} is usual. "
        + "The plan leaves that dip out, so its level owes nothing to it. If it was out of stock, confirm that with the event "
        + $"{mark.AsRow()}. If it comes every year, give a forecast for those dates.");
}
