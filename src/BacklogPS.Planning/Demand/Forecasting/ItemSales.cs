using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Events;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Forecasting;

/// <summary>The part of an item's history that tells of its demand: since its launch, and without its stockouts and one-offs.</summary>
internal sealed class ItemSales
{
    public ItemSales(Lineage lineage, PlanFrame frame)
    {
        Lineage = lineage;
        var (item, history) = (lineage.Item, lineage.Source.Demand is null ? lineage.Source.History : null);
        Calendar = new EventCalendar(lineage.Events, frame, history?.Periods ?? 0);
        if (history is null)
        {
            return;
        }

        var known = Calendar.Known([.. history.Quantity]);
        if (item.Until < frame.Start || (item.Replaces is null && item.From <= frame.Start))
        {
            // Nothing is known of demand before the first day of sale or after the last. Sales that there were show otherwise.
            var onSale = SellingDays.ShareOnSale(item.Replaces is null ? item : item with { From = null }, frame);
            var sold = known.Sales;
            var (first, last) = (Array.FindIndex(sold, quantity => quantity > 0), Array.FindLastIndex(sold, quantity => quantity > 0));
            known = known.Without(index => (index < first || index > last) && onSale(index - sold.Length) < 1);
        }

        if (Net(known) is not { } net)
        {
            WhyNone = known.Sales.Any(quantity => quantity != 0) ? "Returns cancel its sales"
                : history.Total > 0 ? "No sales outside its events"
                : WhyNone;
            return;
        }

        var span = new SellingSpan(net, frame);
        IsOneSeason = span.IsOneSeason;
        LaunchedOn = span.IsLaunched ? frame.StartOf(span.First - net.Length) : null;
        if (span.HasStopped)
        {
            StoppedOn = frame.StartOf(span.Last - net.Length);
            WhyNone = $"No sales since {Wording.Date(StoppedOn.Value)}";
            return;
        }

        var oldest = Math.Min(span.Last + 1 - ForecastSettings.MostYears * frame.YearPeriods, span.Last);
        Series = net.From(Array.IndexOf(net.IsKnown, true, Math.Max(span.IsLaunched ? span.First : 0, oldest)));
        Promotions = PastPromotions.Measure(Series, Calendar, frame);
    }

    public Lineage Lineage { get; }

    public EventCalendar Calendar { get; }

    /// <summary>Null if no demand follows from the history.</summary>
    public SalesSeries? Series { get; }

    /// <summary>Why there is no <see cref="Series"/>, in words.</summary>
    public string WhyNone { get; } = "No sales";

    public List<MeasuredPromotion> Promotions { get; } = [];

    public bool IsOneSeason { get; }

    public DateTime? LaunchedOn { get; }

    public DateTime? StoppedOn { get; }

    /// <summary>Returns come when they will, so they are taken off all sales alike. Null if they leave nothing.</summary>
    [MethodImpl(Hot.Loop)]
    public static SalesSeries? Net(SalesSeries series)
    {
        double total = 0, gross = 0, largest = 0;
        foreach (var quantity in series.Sales)
        {
            total += quantity;
            gross += Math.Max(quantity, 0);
            largest = Math.Max(largest, Math.Abs(quantity));
        }

        return Numbers.WithoutNoise(total, largest) > 0
            ? series with { Sales = Array.ConvertAll(series.Sales, quantity => Math.Max(quantity, 0) * (total / gross)) }
            : null;
    }
}
