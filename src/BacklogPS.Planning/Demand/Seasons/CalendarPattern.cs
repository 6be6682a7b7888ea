using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Seasons;

/// <summary>What the calendar makes of an item's demand: a weekday's factor, times a borrowed season's, times its own season's.</summary>
/// <param name="Weekdays">Its own, or its peers'.</param>
/// <param name="Peers">Those that it may borrow from.</param>
/// <param name="Borrowed">The share of their season that it takes.</param>
/// <param name="Season">What repeats in its own sales beyond that.</param>
internal sealed record CalendarPattern(WeekdayPattern? Weekdays, PeerPatterns? Peers, double Borrowed, YearlySeason? Season = null)
{
    public bool HasSeason => Borrowed > 0 || Season is not null;

    public bool IsFlat => Weekdays is null && !HasSeason;

    /// <summary>The weekdays and the borrowed season, to which the item's own season is still to be added.</summary>
    public static CalendarPattern WithoutOwnSeason(
        SalesSeries series, PeerPatterns? weekdayPeers, PeerPatterns? seasonPeers, PlanFrame frame)
    {
        var plain = new CalendarPattern(WeekdayPattern.Find(series, frame, weekdayPeers), seasonPeers, 0);
        return seasonPeers?.Season is { } season
            ? plain with { Borrowed = Borrowing.ShareOf(season, series.Sales, series.Exposure(plain.FactorIn), frame) }
            : plain;
    }

    public double FactorIn(int period) => (Weekdays?.FactorIn(period) ?? 1) * SeasonIn(period);

    /// <summary>The factor of a past period, as the other years alone give it.</summary>
    public double UnseenIn(int period) => (Weekdays?.FactorIn(period) ?? 1)
        * (Borrowed > 0 ? Scaled(Peers!.Season!.UnseenIn(period)) : 1)
        * (Season?.UnseenIn(period) ?? 1);

    public IEnumerable<string> Describe(PlanFrame frame)
    {
        if (HasSeason)
        {
            var whose = Borrowed == 0 ? "" : Season is null ? $" of {Peers!.Name}" : $", its own and that of {Peers!.Name}";
            yield return YearlySeason.Describe(SeasonIn, frame, whose);
        }

        if (Weekdays is not null)
        {
            yield return Weekdays.Describe(frame);
        }
    }

    private double SeasonIn(int period) => (Borrowed > 0 ? Scaled(Peers!.Season!.FactorIn(period)) : 1) * (Season?.FactorIn(period) ?? 1);

    private double Scaled(double factor) => Math.Max(1 + Borrowed * (factor - 1), factor / 2);
}
