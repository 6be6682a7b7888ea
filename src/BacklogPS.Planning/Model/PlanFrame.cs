using BacklogPS.Model;

namespace BacklogPS.Planning.Model;

/// <summary>
/// A plan's time: periods of the history's length, counted from 0 at <see cref="Start"/>. The past has negative numbers.
/// </summary>
/// <param name="Period">The length of a period.</param>
/// <param name="Start">The day after the history ends.</param>
/// <param name="Calendar">When there is capacity.</param>
/// <param name="HorizonDays">How far ahead the user wants to see. It changes no level.</param>
internal sealed record PlanFrame(DemandPeriod Period, DateTime Start, WorkCalendar Calendar, double HorizonDays = TimeSpans.Year)
{
    /// <summary>A plan looks decades back and ahead, so it keeps a century away from both ends of the calendar.</summary>
    private const int FirstYear = 101, LastYear = 9899;

    /// <summary>The days in a period. Every month counts as a twelfth of a year.</summary>
    public double Days => TimeSpans.DaysIn(Period);

    /// <summary>Day, week or month, in lower case.</summary>
    public string PeriodName => Period.ToString().ToLowerInvariant();

    /// <summary>365, 52 or 12: the periods over which an item's profit and service are averaged.</summary>
    public int YearPeriods => PeriodsIn(TimeSpans.Year);

    public DateRange Year => new(Start, DatesOf(YearPeriods - 1).Last);

    public int ShownPeriods => PeriodsIn(HorizonDays);

    /// <summary>The periods that get a level: a year, or the horizon if that is longer.</summary>
    public int Periods => Math.Max(YearPeriods, ShownPeriods);

    /// <summary>Whether every period from the start on has the same capacity.</summary>
    public bool HasEvenCapacity
    {
        get
        {
            var hasClosureAhead = Calendar.HasClosureFrom(Start);
            var hasDaysOff = Period == DemandPeriod.Day && Calendar.WorkingDays.Count < TimeSpans.Week;
            return !hasClosureAhead && !hasDaysOff;
        }
    }

    /// <summary>Refuses a day such as 9999-12-31 or 0001-01-01, which business systems write where they have none.</summary>
    public static DateTime CheckedStart(DateTime day) => day.Year is >= FirstYear and <= LastYear
        ? day
        : throw ModelErrors.ValueOutOfRange.Because(
            $"A plan cannot start on {Wording.Date(day)}, which is at the end of the calendar. Give a real day as -Start or -AsOf.");

    /// <summary>The days from the start to a date. What is overdue counts on the first day.</summary>
    public int DayOf(DateTime date) => Math.Max((date - Start).Days, 0);

    public int PeriodsIn(double days) => Math.Max((int)Math.Round(days / Days), 1);

    public DateTime StartOf(int period) => Period == DemandPeriod.Month ? Start.AddMonths(period) : Start.AddDays(period * Days);

    public int PeriodOf(DateTime day)
    {
        if (Period != DemandPeriod.Month)
        {
            return (int)Math.Floor((day - Start).Days / Days);
        }

        var months = 12 * (day.Year - Start.Year) + day.Month - Start.Month;
        return day < StartOf(months) ? months - 1 : months;
    }

    /// <summary>The last period that there can be ends on 9999-12-31, which is how business systems write "until further notice".</summary>
    public DateRange DatesOf(int period) =>
        new(StartOf(period), period < PeriodOf(DateTime.MaxValue) ? StartOf(period + 1).AddDays(-1) : DateTime.MaxValue.Date);

    /// <summary>A period's capacity as a multiple of the usual. A week or a month loses its closed share of working days.</summary>
    public double CapacityFactor(int period) =>
        Period == DemandPeriod.Day ? Calendar.CapacityFactor(StartOf(period)) : Calendar.OpenShare(DatesOf(period));
}
