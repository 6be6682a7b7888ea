using BacklogPS.Fitting;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Events;
using BacklogPS.Planning.Demand.Seasons;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Forecasting;

/// <summary>
/// Works out each item's <see cref="DemandForecast"/>. It takes the events out of all histories, finds what the items have in common,
/// forecasts each one's ordinary demand, and then lays its promotions, its days of sale and the user's own figures over that.
/// </summary>
internal sealed class Forecaster
{
    /// <summary>A season is described for the year after the history, which must still be in the calendar.</summary>
    private const int LastYear = 9998;

    private readonly PlanFrame _frame;
    private readonly UpliftPool _uplifts;
    private readonly PeerGroups _peers;

    /// <summary>Learns from all items. It keeps only what they have in common, so a backtest can hold one for each of its plans.</summary>
    private Forecaster(ItemSales[] sales, PlanFrame frame)
    {
        _frame = frame;

        // A successor has its predecessor's history in its own, and an item that is alone has nobody to teach.
        var current = Array.FindAll(sales, one => !one.Lineage.IsReplaced);
        _uplifts = new UpliftPool(current.Select(one => one.Promotions), frame);
        var teachers = current.Where(_ => sales.Length > 1).Select(Clean).Where(one => one.Series is not null);
        _peers = new PeerGroups(teachers.Select(one => (one.Lineage.Source, one.Series!)), frame);
    }

    /// <summary>One for each item, in their order.</summary>
    public static DemandForecast[] ForAll(Factory factory, WorkMonitor monitor)
    {
        var sales = SalesOf(factory, monitor.Part(0, 0.2));
        return new Forecaster(sales, factory.Frame).Forecast(sales, monitor.Part(0.2, 1));
    }

    /// <summary>A forecaster that has learnt from a whole factory, for forecasts of its parts.</summary>
    public static Forecaster TaughtBy(Factory factory, WorkMonitor monitor) => new(SalesOf(factory, monitor), factory.Frame);

    /// <summary>For some of the items that it has learnt from, on the same day. They get what <see cref="ForAll"/> would give them.</summary>
    public DemandForecast[] ForPart(Factory part, WorkMonitor monitor) => Forecast(SalesOf(part, monitor.Part(0, 0.2)), monitor.Part(0.2, 1));

    /// <summary>For an item that is alone, and has no events.</summary>
    public static DemandForecast Of(PlanItem item, PlanFrame frame) => ForAll(new Factory(frame, [item]), WorkMonitor.None)[0];

    /// <summary>The clear yearly season of a history, in words; null if it shows none, or has no dates.</summary>
    public static string? SeasonOf(DemandHistory history)
    {
        if (history is not { Period: { } period, End: { Year: < LastYear } })
        {
            return null;
        }

        var frame = new PlanFrame(period, history.StartOf(history.Periods)!.Value, WorkCalendar.AlwaysOpen);
        if (ItemSales.Net(new EventCalendar([], frame, history.Periods).Known([.. history.Quantity])) is not { } net)
        {
            return null;
        }

        var span = new SellingSpan(net, frame);
        var series = net.From(Math.Max(span.IsLaunched ? span.First : 0, net.Length - ForecastSettings.MostYears * frame.YearPeriods));
        var exposure = series.Exposure(CalendarPattern.WithoutOwnSeason(series, null, null, frame).FactorIn);
        var season = YearlySeason.Find(series.Sales, exposure, frame);
        return season is { IsClear: true } ? YearlySeason.Describe(season.FactorIn, frame) : null;
    }

    private static ItemSales[] SalesOf(Factory factory, WorkMonitor monitor) =>
        ParallelWork.Map(Succession.Of(factory), (lineage, _) => new ItemSales(lineage, factory.Frame), monitor);

    private static double[] OrdinarySales(Cleaned cleaned, DemandForecast ordinary)
    {
        var lineage = cleaned.Lineage;
        if (cleaned.Series is not { } series || (lineage.Events.Count == 0 && lineage.Item.Replaces is null))
        {
            return [];
        }

        double[] sales = [.. lineage.Source.History!.Quantity];
        for (var index = 0; index < series.Length; index++)
        {
            var period = index - series.Length;
            var isOnSale = !(ordinary.Frame.StartOf(period) > lineage.Item.Until);
            sales[sales.Length + period] = series.IsKnown[index] || !isOnSale ? series.Sales[index] : ordinary.Expected(period);
        }

        return sales;
    }

    private Cleaned Clean(ItemSales sales)
    {
        var promotions = new PromotionEffects(sales.Calendar, sales.Promotions, _uplifts);
        var series = sales.Series is null ? null : promotions.TakenOutOf(sales.Series);
        return new Cleaned(sales.Lineage, sales, promotions, series?.Sales.Any(quantity => quantity > 0) == true ? series : null);
    }

    private DemandForecast[] Forecast(ItemSales[] sales, WorkMonitor monitor) =>
        ParallelWork.Map(sales, (one, _) => Forecast(Clean(one)), monitor);

    private DemandForecast Forecast(Cleaned cleaned)
    {
        var lineage = cleaned.Lineage;
        var (forecast, weekdays) = Ordinary(cleaned, _peers.For(lineage.Source));
        forecast = cleaned.Promotions.PutInto(forecast with
        {
            Events = lineage.Events,
            OrdinarySales = OrdinarySales(cleaned, forecast),
            Problems = [.. lineage.Problems, .. forecast.Problems],
        });

        // Figures for a whole line of successors are split between them by date. An item's own go on its own days of sale.
        var isShared = lineage.IsReplaced || lineage.Item.Forecast.Count == 0;
        forecast = isShared ? UserForecast.Over(forecast, lineage.Source.Forecast, weekdays, _ => true) : forecast;
        forecast = SellingDays.Limit(forecast, SellingDays.ShareBefore(lineage, _frame));
        return isShared ? forecast : UserForecast.Over(forecast, lineage.Item.Forecast, weekdays, lineage.Item.IsOnSale);
    }

    /// <summary>Demand with no promotion, and on all days.</summary>
    private (DemandForecast, WeekdayPattern?) Ordinary(Cleaned cleaned, Peers peers)
    {
        var (item, sales) = (cleaned.Lineage.Item, cleaned.Sales);
        if (cleaned.Lineage.Source.Demand is { } given)
        {
            return (SteadyForecast.Of(item, _frame, given, "Steady, as given"), null);
        }

        if (cleaned.Series is not { } series)
        {
            return (SteadyForecast.Nothing(item, _frame, sales.WhyNone) with { StoppedOn = sales.StoppedOn }, peers.ForWeekdays?.Weekdays);
        }

        var isFittable = series.KnownPlaces().Length >= DemandFitter.LeastPeriods;
        var pattern = isFittable ? new DemandPattern(series, _frame, peers, sales.IsOneSeason) : null;
        var calendar = pattern?.Calendar ?? CalendarPattern.WithoutOwnSeason(series, peers.ForWeekdays, peers.ForSeason, _frame);
        var forecast = pattern is null ? SteadyForecast.Assumed(item, _frame, series, calendar)
            : pattern.IsSteady ? SteadyForecast.Fitted(item, _frame, pattern.Series) with { LevelDoubt = pattern.Doubt() }
            : pattern.ForecastFor(item);
        var launch = sales.LaunchedOn is { } firstSale ? $"; first sold {Wording.Date(firstSale)}" : "";
        forecast = forecast with
        {
            LaunchedOn = sales.LaunchedOn,
            Description = forecast.Description + launch + (sales.IsOneSeason ? "; sold in one season only" : ""),
        };
        return (pattern is null ? forecast : UnmarkedEvents.AddTo(forecast, pattern, IfMarked(cleaned.Lineage)), calendar.Weekdays);
    }

    /// <summary>The item's forecast with more events. What it learns from the other items stays as it is.</summary>
    private Func<IEnumerable<DemandEvent>, DemandForecast> IfMarked(Lineage lineage) =>
        marks => Forecast(Clean(new ItemSales(lineage with { Events = [.. lineage.Events, .. marks] }, _frame)));

    /// <summary>An item's sales with its promotions taken out too.</summary>
    private sealed record Cleaned(Lineage Lineage, ItemSales Sales, PromotionEffects Promotions, SalesSeries? Series);
}
