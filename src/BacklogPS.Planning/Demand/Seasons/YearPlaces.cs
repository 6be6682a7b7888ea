using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Seasons;

/// <summary>A period's place in the year: its day, week or month, from 0. It needs no dates, so it is quick and has no last year.</summary>
internal static class YearPlaces
{
    private const int Months = 12, Weeks = 52, CommonYear = 365, LeapCycle = 4 * CommonYear + 1;

    /// <summary>The last day of the cycle before its leap day.</summary>
    private const int BeforeLeapDay = 3 * CommonYear + 58;

    /// <summary>Three common years and a leap year follow it. Beyond 1901 to 2099, all places are alike off by a day a century.</summary>
    private static readonly long CycleStart = new DateTime(2001, 1, 1).Ticks / TimeSpan.TicksPerDay;

    /// <summary>A week is placed by its middle day, and a leap day shares the place of the day before it.</summary>
    public static int Of(int period, PlanFrame frame)
    {
        if (frame.Period == DemandPeriod.Month)
        {
            return Modulo(frame.Start.Month - 1L + period, Months);
        }

        var offset = frame.Period == DemandPeriod.Day ? period : (long)TimeSpans.Week * period + TimeSpans.Week / 2;
        var inCycle = Modulo(frame.Start.Ticks / TimeSpan.TicksPerDay - CycleStart + offset, LeapCycle);
        var day = (inCycle > BeforeLeapDay ? inCycle - 1 : inCycle) % CommonYear;
        return frame.Period == DemandPeriod.Day ? day : day * Weeks / CommonYear;
    }

    /// <summary>The places of the periods of a history.</summary>
    [MethodImpl(Hot.Loop)]
    public static int[] OfLast(int periods, PlanFrame frame)
    {
        var places = new int[periods];
        for (var index = 0; index < periods; index++)
        {
            places[index] = Of(index - periods, frame);
        }

        return places;
    }

    private static int Modulo(long value, int cycle) => (int)((value % cycle + cycle) % cycle);
}
