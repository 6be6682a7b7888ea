using BacklogPS.Fitting;
using BacklogPS.Model;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Forecasting;

/// <summary>Works out an item's <see cref="DemandForecast"/> from its own past.</summary>
internal static class Forecaster
{
    /// <summary>Older sales say little of next year, and cost time.</summary>
    private const int MostYears = 8;

    /// <summary>A season is described for the year after the history, which must still be in the calendar.</summary>
    private const int LastYear = 9998;

    /// <summary>A history too short to show its noise is taken to swing by this share of its mean, from one period to the next.</summary>
    private const double AssumedSwing = 0.5;

    /// <summary>One for each item, in their order.</summary>
    public static DemandForecast[] ForAll(Factory factory, WorkMonitor monitor) =>
        ParallelWork.Map(factory.Items, (item, _) => Of(item, factory.Frame), monitor);

    public static DemandForecast Of(PlanItem item, PlanFrame frame)
    {
        var (outlook, weekdays) = item.Demand is { } given ? (Level(item, frame, given, "Steady, as given"), null)
            : item.History is { } history ? FromHistory(item, history, frame)
            : (Nothing(item, frame, "No sales"), null);
        return UserForecast.Over(outlook, weekdays);
    }

    /// <summary>The clear yearly season of a history, in words; null if it shows none, or has no dates.</summary>
    public static string? SeasonOf(DemandHistory history)
    {
        if (history is not { Period: { } period, End: { Year: < LastYear } } || !HasNetSales(history))
        {
            return null;
        }

        var frame = new PlanFrame(period, history.StartOf(history.Periods)!.Value, WorkCalendar.AlwaysOpen);
        var sales = NetSales(history);
        var span = new SellingSpan(sales, frame);
        var pattern = Pattern(sales, span.IsLaunched ? span.First : 0, frame, isOneSeason: false);
        return pattern?.Season is { IsClear: true } season ? season.Describe() : null;
    }

    private static (DemandForecast, WeekdayPattern?) FromHistory(PlanItem item, DemandHistory history, PlanFrame frame)
    {
        if (!HasNetSales(history))
        {
            return (Nothing(item, frame, history.Quantity.Any(quantity => quantity != 0) ? "Returns cancel its sales" : "No sales"), null);
        }

        var sales = NetSales(history);
        var span = new SellingSpan(sales, frame);
        if (span.HasStopped)
        {
            var lastSale = frame.StartOf(span.Last - sales.Length);
            return (Nothing(item, frame, $"No sales since {Wording.Date(lastSale)}") with { StoppedOn = lastSale }, null);
        }

        var first = span.IsLaunched ? span.First : 0;
        var pattern = Pattern(sales, first, frame, span.IsOneSeason);
        var outlook = pattern is { IsSteady: false }
            ? pattern.OutlookFor(item)
            : Steady(item, history, sales, first, frame) with { LevelDoubt = pattern?.Doubt() ?? 0 };
        if (span.IsLaunched)
        {
            var firstSale = frame.StartOf(first - sales.Length);
            outlook = outlook with { LaunchedOn = firstSale, Description = $"{outlook.Description}; first sold {Wording.Date(firstSale)}" };
        }

        var caveat = span.IsOneSeason ? "; sold in one season only" : "";
        return (outlook with { Description = outlook.Description + caveat }, pattern?.Weekdays);
    }

    private static bool HasNetSales(DemandHistory history) => Numbers.WithoutNoise(history.Total, history.Quantity.Max(Math.Abs)) > 0;

    /// <summary>Returns come when they will, so they are taken off all sales alike.</summary>
    private static double[] NetSales(DemandHistory history)
    {
        double[] gross = [.. history.Quantity.Select(quantity => Math.Max(quantity, 0))];
        var kept = history.Total / gross.Sum();
        return Array.ConvertAll(gross, quantity => quantity * kept);
    }

    private static HistoryPattern? Pattern(double[] sales, int first, PlanFrame frame, bool isOneSeason)
    {
        double[] recent = [.. sales.Skip(Math.Max(first, sales.Length - MostYears * frame.YearPeriods))];
        return recent.Length >= DemandFitter.LeastPeriods && recent.Sum() > 0 ? new HistoryPattern(recent, frame, isOneSeason) : null;
    }

    private static DemandForecast Steady(PlanItem item, DemandHistory history, double[] sales, int first, PlanFrame frame)
    {
        double[] sold = [.. sales.Skip(first)];
        var isShort = sold.Length < DemandFitter.LeastPeriods;
        var perPeriod = isShort
            ? DemandModel.TwoStates(sold.Average() * (1 - AssumedSwing), sold.Average() * (1 + AssumedSwing), 1, 1)
            : DemandFitter.Fit(first == 0 ? history : new DemandHistory(history.Name, history.Period, history.StartOf(first), sold), 2);
        var model = perPeriod.Scaled(1 / frame.Days, 1 / frame.Days);
        var surprises = isShort ? [1 - AssumedSwing, 1 + AssumedSwing] : ForecastErrors.WithMeanOfOne(sold);
        var isIntermittent = 2 * sold.Count(quantity => quantity > 0) < sold.Length;
        var description = isShort ? "Too short a history to show its swings, so they are assumed"
            : isIntermittent ? "Steady, and intermittent"
            : "Steady";
        return Level(item, frame, model, description, ForecastErrors.Band(surprises), -sold.Length) with { Surprises = surprises };
    }

    private static DemandForecast Nothing(PlanItem item, PlanFrame frame, string why) => Level(item, frame, DemandModel.Constant(0), why);

    private static DemandForecast Level(
        PlanItem item, PlanFrame frame, DemandModel model, string description, (double, double)? band = null, int since = int.MinValue)
    {
        var (mean, (low, high)) = (model.MeanDemand * frame.Days, band ?? ForecastErrors.Band(model));
        return new DemandForecast(item, frame)
        {
            Expected = period => period >= since ? mean : 0,
            Band = period => period >= since ? (low * mean, high * mean) : (0, 0),
            Steady = model,
            Swings = model,
            Description = description,
        };
    }
}
