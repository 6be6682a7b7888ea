using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Planning.Model;

/// <summary>A stretch of time in which demand and capacity are even.</summary>
/// <param name="Index">Its place in its grid.</param>
/// <param name="Period">The plan's period that it lies in.</param>
/// <param name="Date">The day on which it starts, or on which its period does.</param>
/// <param name="Days">Its length.</param>
/// <param name="PeriodDays">The days over which its period's demand is spread.</param>
/// <param name="Hours">The running time that the resource has in it.</param>
internal sealed record TimeStep(int Index, int Period, DateTime Date, double Days, double PeriodDays, double Hours);

/// <summary>Cuts a resource's time into steps, from the plan's start on.</summary>
internal static class TimeGrid
{
    /// <summary>The days over which a policy is judged. They are whole weeks, so that one year can follow another.</summary>
    public const int YearDays = 52 * TimeSpans.Week;

    public static TimeStep[] ByDay(PlanFrame frame, Resource resource, int days)
    {
        var (steps, calendar) = (new TimeStep[days], resource.CalendarIn(frame));
        for (var day = 0; day < days; day++)
        {
            var date = frame.Start.AddDays(day);
            var (period, hours) = (frame.PeriodOf(date), resource.HoursPerWeek / TimeSpans.Week * calendar.CapacityFactor(date));
            steps[day] = new TimeStep(day, period, date, 1, frame.DatesOf(period).Days, hours);
        }

        return steps;
    }

    /// <summary>Each period is cut into equal parts, which share its hours equally.</summary>
    [MethodImpl(Hot.Loop)]
    public static TimeStep[] ByPeriod(PlanFrame frame, Resource resource, int periods, int parts)
    {
        var (steps, own, days) = (new TimeStep[periods * parts], frame with { Calendar = resource.CalendarIn(frame) }, frame.Days / parts);
        for (var period = 0; period < periods; period++)
        {
            var (date, hours) = (frame.StartOf(period), resource.HoursPerWeek / TimeSpans.Week * own.CapacityFactor(period) * days);
            for (var index = period * parts; index < (period + 1) * parts; index++)
            {
                steps[index] = new TimeStep(index, period, date, days, frame.Days, hours);
            }
        }

        return steps;
    }
}
