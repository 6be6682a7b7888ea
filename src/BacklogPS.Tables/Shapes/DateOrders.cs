using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Shapes;

/// <summary>Weighs the orders of day, month and year against all the different dates of a column.</summary>
internal static class DateOrders
{
    /// <summary>An order must fit this many times as many dates alone as any other. The few left over are typing errors.</summary>
    private const int ClearLead = 10;

    /// <summary>With two-digit years, 24-01-31 fits two orders, but the wrong one scatters the dates over decades.</summary>
    private const int ScatterFactor = 5;

    /// <summary>Read in the wrong order, the firsts of the months are 1 to 12 January, with this many days or more to the next.</summary>
    private const int RestOfYear = 300;

    private const int LeastMonths = 4;

    private static readonly DateOrder[] All = [DateOrder.DayFirst, DateOrder.MonthFirst, DateOrder.YearFirst];

    /// <summary>The orders that no other beats. <paramref name="areMonths"/> says that the column is named as one of months.</summary>
    public static List<DateOrder> Fitting(List<WrittenDate> dates, bool areMonths)
    {
        var left = All.Where(order => !All.Any(other => Beats(dates, other, order))).DefaultIfEmpty().ToList();
        var monthly = left.FindAll(order => IsMonthly(Days(dates, order)));

        // With the year first, they would all lie in 2001.
        bool IsOdd(DateOrder order) => order == DateOrder.YearFirst || LongestGap(Days(dates, order)) >= RestOfYear;
        var othersAreOdd = areMonths || left.Except(monthly).All(IsOdd);
        return monthly.Count == 1 && othersAreOdd ? monthly : left;
    }

    private static List<DateTime> Days(List<WrittenDate> dates, DateOrder order) =>
        [.. dates.Select(date => date.In(order)?.Start).OfType<DateTime>().Distinct().OrderBy(day => day)];

    private static double LongestGap(List<DateTime> days) =>
        days.Zip(days.Skip(1), (day, next) => (next - day).TotalDays).DefaultIfEmpty().Max();

    private static bool IsMonthly(List<DateTime> days) =>
        days.Count >= LeastMonths && days.All(day => day.Day == 1) && 2 * LongestGap(days) < RestOfYear;

    private static bool Beats(List<WrittenDate> dates, DateOrder order, DateOrder other)
    {
        int Alone(DateOrder one, DateOrder rival) => dates.Count(date => date.In(one) is not null && date.In(rival) is null);
        double Span(DateOrder one) => Days(dates, one) is [var first, .., var last] ? (last - first).TotalDays : 0;

        if (Alone(order, other) > 0)
        {
            return Alone(order, other) >= ClearLead * Alone(other, order);
        }

        var concernsYear = order == DateOrder.YearFirst || other == DateOrder.YearFirst;
        return Alone(other, order) == 0 && concernsYear && Span(order) * ScatterFactor < Span(other);
    }
}
