using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Histories;

/// <summary>Maps the slots of a <see cref="DemandBook"/> to consecutive periods.</summary>
internal sealed class PeriodGrid
{
    public const string WeeksIntoMonths = "Whole weeks are added into months, so a month with five of them looks like a peak.";

    /// <summary>Dates are weekly or monthly if this share of their gaps says so. A holiday may move a few.</summary>
    private const double Regular = 0.8;

    /// <summary>It takes this many dates to see a pattern in them, and this share on one weekday.</summary>
    private const int LeastDates = 6;
    private const double MostlyOneWeekday = 0.7;

    private readonly bool _isDated;

    // The weekday on which weeks start, as a slot modulo 7, and how many days early a weekly date may fall.
    private readonly int _weekStart;
    private readonly int _leeway;

    /// <summary>A grid for period numbers, or for rows in order.</summary>
    public PeriodGrid(DemandPeriod? period, bool isInRowOrder) => (Period, IsInRowOrder) = (period, isInRowOrder);

    /// <summary>A grid for different days, of which each stands for a time as long as <paramref name="written"/>.</summary>
    public PeriodGrid(IEnumerable<int> slots, DemandPeriod written, DemandPeriod? chosen)
    {
        _isDated = true;
        int[] days = [.. slots.OrderBy(day => day)];
        int[] gaps = [.. days.Skip(1).Zip(days, (next, day) => next - day)];
        var usualWeekday = days.GroupBy(day => day % 7).OrderByDescending(group => group.Count()).First();
        Natural = written != DemandPeriod.Day ? written : Spacing(days, gaps, usualWeekday.Count());
        Period = chosen ?? Natural;
        Caution = CautionOn(days, gaps, usualWeekday);
        RequireNoSplit(Period.Value, written);

        // Slot 0, the first day of the calendar, is a Monday.
        (_weekStart, _leeway) = Natural == DemandPeriod.Week ? (usualWeekday.Key, 3) : (0, 0);
    }

    private PeriodGrid(DemandPeriod period, DemandPeriod natural, int weekStart) =>
        (_isDated, Period, Natural, _weekStart) = (true, period, natural, weekStart);

    public DemandPeriod? Period { get; }

    public bool IsInRowOrder { get; }

    /// <summary>The spacing of the file's own dates.</summary>
    public DemandPeriod? Natural { get; }

    /// <summary>Why these periods may show swings that demand did not have, if they may.</summary>
    public string? Caution { get; }

    /// <summary>How many periods with no row at all are worth a warning.</summary>
    public int LongGap => Period switch { DemandPeriod.Week => 4, DemandPeriod.Month => 2, _ => 14 };

    /// <summary>A grid for periods that are known. Weeks start on the weekday of <paramref name="weekStart"/>, or on Monday.</summary>
    public static PeriodGrid OfPeriods(DemandPeriod period, DemandPeriod natural, DateTime? weekStart)
    {
        RequireNoSplit(period, natural);
        return new PeriodGrid(period, natural, weekStart is { } day ? DemandBook.SlotOf(day) % 7 : 0);
    }

    public int IndexOf(int slot) => !_isDated || Period == DemandPeriod.Day ? slot
        : Period == DemandPeriod.Week ? (slot + 7 + _leeway - _weekStart) / 7
        : 12 * DateOf(slot).Year + DateOf(slot).Month - 1;

    public DateTime? StartOf(int index) => !_isDated ? null
        : Period == DemandPeriod.Day ? DateOf(index)
        : Period == DemandPeriod.Week ? DateOf(Math.Max(7 * (index - 1) + _weekStart, 0))
        : new DateTime(index / 12, index % 12 + 1, 1);

    public string Describe(int slot) => _isDated ? Cell.Text(DateOf(slot)) : $"period {slot}";

    /// <summary>A warning if days were summed into longer periods, of which the first or last lacks more than a weekend.</summary>
    public string? Incomplete(int first, int last)
    {
        var isCutShort = (first > 2 && IndexOf(first - 3) == IndexOf(first)) || IndexOf(last + 3) == IndexOf(last);
        return Natural == DemandPeriod.Day && Period != Natural && isCutShort
            ? $"The dates run from {Describe(first)} to {Describe(last)}, so the first or last period is incomplete and looks low."
            : null;
    }

    private static void RequireNoSplit(DemandPeriod period, DemandPeriod written)
    {
        if (period < written)
        {
            throw ModelErrors.ConflictingValues.Because(
                $"The dates are by {written.ToString().ToLowerInvariant()}, and cannot be split. Leave out -Period {period}.");
        }
    }

    private string? CautionOn(int[] days, int[] gaps, IGrouping<int, int> weekday)
    {
        var longGaps = gaps.Count(gap => gap >= 14);
        return (Natural, Period) switch
        {
            (DemandPeriod.Week, DemandPeriod.Month) => WeeksIntoMonths,
            (DemandPeriod.Week, DemandPeriod.Week) when days.Length >= LeastDates && longGaps >= Regular * gaps.Length =>
                "Most dates are two or more weeks apart, and the weeks between count as zero demand.",
            (DemandPeriod.Day, DemandPeriod.Day) when days.Length >= LeastDates && weekday.Count() >= MostlyOneWeekday * days.Length =>
                $"Most dates are {DateOf(weekday.First()).DayOfWeek}s, and the days between count as zero demand. "
                + "If each row is a week, give -Period Week.",
            _ => null,
        };
    }

    private static DateTime DateOf(int slot) => DemandBook.DateOf(slot);

    private static DemandPeriod Spacing(int[] days, int[] gaps, int onUsualWeekday)
    {
        bool Usually(Func<int, bool> holds) => gaps.Length > 0 && gaps.Count(holds) >= Regular * gaps.Length;

        var dates = Array.ConvertAll(days, DateOf);
        var isOnceAMonth = dates.Select(date => (date.Year, date.Month)).Distinct().Count() == days.Length;
        var isSameDayOfMonth = dates.All(date => date.Day == dates[0].Day)
            || dates.All(date => date.Day == DateTime.DaysInMonth(date.Year, date.Month));
        var isUsuallyOneWeekday = days.Length >= LeastDates && onUsualWeekday >= Regular * days.Length;
        return gaps.Length > 0 && isOnceAMonth && (isSameDayOfMonth || (gaps.Length > 2 && Usually(gap => gap is >= 26 and <= 35)))
            ? DemandPeriod.Month
            : (Usually(gap => gap % 7 == 0) || isUsuallyOneWeekday) && gaps.Min() >= 4 ? DemandPeriod.Week
            : DemandPeriod.Day;
    }
}
