using BacklogPS.Numerics;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Scheduling.Valuation;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Scheduling;

/// <summary>
/// How far each item's demand strays between two plans, from the same futures that judge its levels. It is the gamma distribution that
/// exceeds its mean by as much as they do on average. A fit to their variance would let a few huge days, which no stock covers, raise all.
/// </summary>
internal static class DemandVariation
{
    /// <summary>By item, for one day, two days and so on: the deviation of their total demand, as a share of it.</summary>
    public static double[][] Of(WorkCentre centre, int replanDays)
    {
        if (centre.IsCertain)
        {
            return Array.ConvertAll(centre.Items, _ => Array.Empty<double>());
        }

        var days = Math.Min(replanDays, SchedulingSettings.MostVariationDays);
        var steps = centre.Days(days * Math.Max(SchedulingSettings.VariationDays / days, 1));
        var futures = centre.Draw(steps, new Sample(0, SchedulingSettings.VariationFutures, Caution.None));
        return [.. centre.Items.Select((_, item) => ByLength(Array.ConvertAll(futures, future => future.Demand[item]), days))];
    }

    private static double[] ByLength(double[][] futures, int days)
    {
        var (means, excesses, totals) = (new double[days], new double[days], new double[futures.Length]);
        for (var day = 0; day < futures[0].Length; day++)
        {
            var (length, mean) = (day % days, 0.0);
            for (var future = 0; future < totals.Length; future++)
            {
                totals[future] = (length > 0 ? totals[future] : 0) + futures[future][day];
                mean += totals[future] / totals.Length;
            }

            means[length] += mean;
            foreach (var total in totals)
            {
                excesses[length] += total > mean ? (total - mean) / totals.Length : 0;
            }
        }

        return [.. means.Zip(excesses, (mean, excess) => excess > SamplingSettings.Flat * mean ? VariationWith(excess / mean) : 0)];
    }

    private static double VariationWith(double excess) =>
        Bisection.Least(0, GammaLoss.MostVariation, variation => GammaLoss.MeanExcess(variation) >= excess, 1e-3);
}
