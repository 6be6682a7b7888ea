using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>How a work centre follows a policy through some steps. A source serves one simulator at a time.</summary>
internal static class OrderSources
{
    /// <summary>As the plant really does: by its rule, or by orders that are printed from it.</summary>
    public static IOrderSource SourceFor(
        this WorkCentre centre, StockPolicy policy, TimeStep[] steps, double lastHour = double.PositiveInfinity, bool catchesUp = false)
    {
        if (centre.PrintedDays is { } days)
        {
            var printer = PrintedOrders.ByRule(centre, centre.DailyRule(policy, steps, lastHour, catchesUp), centre.Expected(steps));
            return new PrintedOrders(centre, days, steps.Length, printer);
        }

        if (centre.Bought is not null)
        {
            return BuyingRule.For(centre, policy, yearRepeats: steps == centre.Year);
        }

        return centre.IsDedicated
            ? new HedgingPointRule(LevelsIn(policy, steps))
            : centre.DailyRule(policy, steps, lastHour, catchesUp);
    }

    /// <summary>The rule of a centre that makes its items, a day at a time.</summary>
    public static IOrderSource DailyRule(
        this WorkCentre centre, StockPolicy policy, TimeStep[] days, double lastHour, bool catchesUp = false) => centre.IsDedicated
        ? new HedgingPointRule(centre.DailyLevels(policy, days))
        : new PriorityRule(centre, policy) { LastHour = lastHour, CatchesUp = catchesUp };

    /// <summary>
    /// A dedicated resource's levels for a week or a month take its capacity as even. Each day adds what its days off need.
    /// </summary>
    public static double[] DailyLevels(this WorkCentre centre, StockPolicy policy, TimeStep[] days)
    {
        var (item, frame, last) = (centre.Items[0], centre.Frame, days[days.Length - 1].Period);
        var levels = LevelsIn(policy, days);
        if (frame.Period == DemandPeriod.Day)
        {
            return levels;
        }

        var (ceilings, ahead) = (item.Ceilings(0, last + 1), centre.Days(centre.FirstDayOf(last + 2)));
        var (perHour, needed) = (item.UnitsPerHour * item.Noise.Availability, 0.0);
        foreach (var period in ahead.GroupBy(day => day.Period).Reverse())
        {
            var even = Math.Min(item.ExpectedPerDay(period.Key, period.First().PeriodDays), perHour * period.Average(day => day.Hours));
            foreach (var day in period.Reverse())
            {
                if (day.Index < levels.Length)
                {
                    levels[day.Index] = Math.Min(levels[day.Index] + needed, ceilings[day.Period]);
                }

                needed = Math.Max(needed + even - perHour * day.Hours, 0);
            }
        }

        return levels;
    }

    [MethodImpl(Hot.Loop)]
    private static double[] LevelsIn(StockPolicy policy, TimeStep[] steps)
    {
        var levels = new double[steps.Length];
        for (var step = 0; step < steps.Length; step++)
        {
            levels[step] = policy.In(steps[step].Period)[0].HedgingPoint;
        }

        return levels;
    }
}
