using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Seasons;

/// <summary>How a week's demand falls on its days.</summary>
/// <param name="Factors">By period, modulo seven, with a mean of 1.</param>
/// <param name="Lender">The items that it is borrowed from, if the item's own sales show none.</param>
internal sealed record WeekdayPattern(double[] Factors, string? Lender = null)
{
    private const int Week = TimeSpans.Week;

    private static readonly double[] Flat = [1, 1, 1, 1, 1, 1, 1];

    /// <summary>The period from which the pattern holds, and the factors before it. Null if it has not changed.</summary>
    public (int Period, double[] Earlier)? Change { get; init; }

    /// <summary>Null unless the days clearly differ, or those of its peers do and its own sales do not speak against that.</summary>
    public static WeekdayPattern? Find(SalesSeries series, PlanFrame frame, PeerPatterns? peers = null)
    {
        if (frame.Period != DemandPeriod.Day)
        {
            return null;
        }

        var weeks = new WeekdayShares(series);
        if (weeks.WeeksSinceChange() is not { } recent)
        {
            return Fit(weeks.Measure(0, weeks.Count), weeks.Count, peers);
        }

        var earlier = Fit(weeks.Measure(recent, weeks.Count), weeks.Count - recent, null)?.Factors ?? Flat;
        return (Fit(weeks.Measure(0, recent), recent, peers) ?? new WeekdayPattern(Flat)) with { Change = (-Week * recent, earlier) };
    }

    /// <summary>With no search for a change. Many items together are so even that a few weeks of holidays would pass for one.</summary>
    public static WeekdayPattern? OfAllWeeks(SalesSeries series, PlanFrame frame) =>
        frame.Period == DemandPeriod.Day && new WeekdayShares(series) is var weeks
            ? Fit(weeks.Measure(0, weeks.Count), weeks.Count, null)
            : null;

    /// <summary>A day's demand as a multiple of the mean day's.</summary>
    public double FactorIn(int period) => (period < Change?.Period ? Change.Value.Earlier : Factors)[(period % Week + Week) % Week];

    public string Describe(PlanFrame frame)
    {
        var (busiest, quietest) = (Array.IndexOf(Factors, Factors.Max()), Array.IndexOf(Factors, Factors.Min()));
        var since = Change is { } change ? $" since {Wording.Date(frame.StartOf(change.Period))}" : "";
        return busiest == quietest ? $"no weekday pattern{since}"
            : $"weekday pattern{(Lender is null ? "" : $" of {Lender}")}{since} "
                + $"(most on {frame.StartOf(busiest).DayOfWeek}, least on {frame.StartOf(quietest).DayOfWeek})";
    }

    private static WeekdayPattern? Fit((double Ratio, double Variance)[] days, int weeks, PeerPatterns? peers)
    {
        var lent = peers?.Weekdays?.Factors;
        if (weeks < SeasonSettings.LeastWeeks)
        {
            return lent is null ? null : new WeekdayPattern(lent, peers!.Name);
        }

        var noise = days.Sum(day => day.Variance) / (Week - 1);
        var share = lent is null ? 0 : Borrowing.Share(
            days.Select((day, at) => (day.Ratio - 1) * (lent[at] - 1)).Sum(), lent.Sum(factor => (factor - 1) * (factor - 1)), noise);
        var prior = share > 0 ? Array.ConvertAll(lent!, factor => Math.Max(1 + share * (factor - 1), factor / 2)) : Flat;
        double Spread(double[] around) => days.Select((day, at) => Math.Pow(day.Ratio - around[at], 2)).Sum();

        // With few weeks the noise is itself uncertain, and the score has a longer tail.
        var needed = SeasonSettings.SignificantWeekdays * (1 + SeasonSettings.SignificantWeekdays / (Week * weeks));
        if (!(Spread(Flat) > needed * noise && Spread(Flat) / (Week - 1) - noise > SeasonSettings.Material * SeasonSettings.Material))
        {
            return share > 0 ? new WeekdayPattern(WithMeanOfOne(prior), peers!.Name) : null;
        }

        // Each day is shrunk by its own noise, so one that never sells stays at 0.
        var signal = Math.Max(Spread(prior) / (Week - 1) - noise, double.Epsilon);
        var factors = days.Select((day, at) => prior[at] + (day.Ratio - prior[at]) * (signal / (signal + day.Variance)));
        return new WeekdayPattern(WithMeanOfOne([.. factors]));
    }

    private static double[] WithMeanOfOne(double[] factors)
    {
        var mean = factors.Average();
        return Array.ConvertAll(factors, factor => factor / mean);
    }
}
