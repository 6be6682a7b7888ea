using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Policies.LineTuning;
using BacklogPS.Planning.Policies.WholeFactory;
using BacklogPS.Planning.Results;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Plans;

/// <summary>Says how a line's hours are expected to go.</summary>
internal static class LineRow
{
    public static StockPlanLine Of(string name, ChosenPolicy chosen, Projection projection, WorkMonitor monitor)
    {
        var (centre, estimate) = (chosen.Centre, chosen.Estimate);
        var available = centre.Resource.HoursPerWeek * centre.Frame.Calendar.OpenShare(centre.Frame.Year);
        var changing = Math.Min(estimate.HoursChangingOver * TimeSpans.Week, available);
        var served = centre.Items.Zip(estimate.Items, (item, own) => item.Load * own.ServiceLevel).Sum();
        var running = Math.Min(served * TimeSpans.Week, available - changing);
        var searchError = chosen.Method.SearchError * (centre.Items.Sum(item => item.Costs.Margin * item.Mean) - estimate.Profit);
        return new StockPlanLine
        {
            Line = name,
            Items = centre.Items.Length,
            HoursAvailable = available,
            HoursRunning = running,
            HoursChangingOver = changing,
            HoursIdle = available - changing - running,
            HoursNeeded = centre.Load * TimeSpans.Week,
            WorthOfExtraHour = WorthOfHour(chosen, monitor),
            Profit = estimate.Profit,
            ProfitHalfWidth = Math.Sqrt(Math.Pow(estimate.ProfitHalfWidth, 2) + Math.Pow(searchError, 2)),
            LongRun = (chosen.Method as LineMethod)?.Rule.LongRun,
            Priorities = [.. centre.Items.Zip(chosen.Policy.In(0), (item, levels) => new LinePriority
            {
                Name = item.Item.Name,
                Priority = levels.Priority,
                RunsOutAt = levels.RunsOutAt,
                UrgentBelow = levels.UrgentBelow,
            })],
            Weeks = WeeksOf(centre, projection),
        };
    }

    /// <summary>
    /// What planning again with one more hour gains. Where items take turns that would drown in chance, so it is the slope between a few
    /// hours less and more, on the same futures. A rhythm's profit is all chance, so there it is the price at which its cycles were chosen.
    /// </summary>
    private static double WorthOfHour(ChosenPolicy chosen, WorkMonitor monitor)
    {
        var (centre, hours) = (chosen.Centre, chosen.Centre.Resource.HoursPerWeek);
        PolicyEstimate With(double extra)
        {
            var other = centre.On(centre.Resource with { HoursPerWeek = hours + extra });
            var planned = chosen.Method is LineMethod tuned
                ? ChosenPolicy.By(tuned.On(other), monitor)
                : FactoryPolicy.Choose(other, monitor);
            return planned.Within(chosen.Allowed, monitor).Estimate;
        }

        if (chosen.Method is not LineMethod line)
        {
            return Math.Max(With(1).Profit - (chosen.Kept is null ? chosen.Estimate : With(0)).Profit, 0) * TimeSpans.Week;
        }

        if (line.KeepsRhythm)
        {
            return line.Cycles.HourPrice;
        }

        var (less, more) = (LimitSettings.ShareOfHours * hours, 2 * LimitSettings.ShareOfHours * hours);
        return LimitSettings.IfClear(With(more).Over(With(-less))) * TimeSpans.Week / (less + more);
    }

    /// <summary>A period's work is spread over its days in proportion to their hours.</summary>
    private static LineWeek[] WeeksOf(WorkCentre centre, Projection projection)
    {
        var weeks = (centre.FirstDayOf(centre.Frame.ShownPeriods) + TimeSpans.Week - 1) / TimeSpans.Week;
        var days = centre.Days(Math.Max(weeks * TimeSpans.Week, centre.FirstDayOf(centre.Frame.Periods)));
        var busyShares = days.GroupBy(day => day.Period).Take(centre.Frame.Periods).Select(period =>
        {
            var running = centre.Items.Select((item, index) => projection.Production[index][period.Key] / item.UnitsPerHour).Sum();
            var (changing, open) = (projection.HoursChangingOver[period.Key], period.Sum(day => day.Hours));
            var all = Math.Max(Math.Max(open, running + changing), double.Epsilon);
            return (Running: running / all, Changing: changing / all);
        }).ToArray();

        // The last week may reach beyond the last period. Its days there are taken to be like those of a week before.
        (double Running, double Changing) SharesOn(TimeStep day) =>
            busyShares[day.Period < busyShares.Length ? day.Period : days[day.Index - TimeSpans.Week].Period];
        return [.. days.GroupBy(day => day.Index / TimeSpans.Week).Take(weeks).Select(week => new LineWeek(
            week.First().Date,
            week.Sum(day => day.Hours),
            week.Sum(day => day.Hours * SharesOn(day).Running),
            week.Sum(day => day.Hours * SharesOn(day).Changing)))];
    }
}
