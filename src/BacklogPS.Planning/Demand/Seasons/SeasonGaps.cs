using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Seasons;

/// <summary>
/// Fills a long unknown stretch with what the other years sold on its dates. A peak that was out of stock would otherwise be missing from
/// the averages around it, and that year would seem to disagree with the others.
/// </summary>
internal static class SeasonGaps
{
    /// <summary>The year's mean depends on what is filled in, so it is done twice.</summary>
    private const int Rounds = 2;

    /// <returns>The sales and the exposure as filled, and which periods those are.</returns>
    [MethodImpl(Hot.Loop)]
    public static (double[] Sales, double[] Exposure, bool[] IsFilled) Fill(
        double[] sales, double[] exposure, int[] places, PlanFrame frame)
    {
        var isFilled = LongGaps(exposure, frame.PeriodsIn(TimeSpans.Week));
        if (Array.IndexOf(isFilled, true) < 0)
        {
            return (sales, exposure, isFilled);
        }

        double[] filledSales = [.. sales], filledExposure = [.. exposure];
        for (var round = 0; round < Rounds; round++)
        {
            var around = RunningSums.RatioAround(filledSales, filledExposure, frame.YearPeriods);
            double[] sold = new double[frame.YearPeriods], usual = new double[frame.YearPeriods];
            for (var index = 0; index < sales.Length; index++)
            {
                sold[places[index]] += sales[index];
                usual[places[index]] += around[index] * exposure[index];
            }

            for (var index = 0; index < sales.Length; index++)
            {
                if (isFilled[index] && usual[places[index]] > 0)
                {
                    filledSales[index] = around[index] * sold[places[index]] / usual[places[index]];
                    filledExposure[index] = 1;
                }
            }
        }

        return (filledSales, filledExposure, isFilled);
    }

    [MethodImpl(Hot.Loop)]
    private static bool[] LongGaps(double[] exposure, int least)
    {
        var isInGap = new bool[exposure.Length];
        var run = 0;
        for (var index = 0; index <= exposure.Length; index++)
        {
            if (index < exposure.Length && exposure[index] == 0)
            {
                run++;
                continue;
            }

            for (var back = run >= least ? run : 0; back > 0; back--)
            {
                isInGap[index - back] = true;
            }

            run = 0;
        }

        return isInGap;
    }
}
