using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Seasons;

/// <summary>Decides how much of other items' swings an item shares: all of them, until its own sales speak against it.</summary>
internal static class Borrowing
{
    /// <summary>Bayesian regression of an item's own swings on the borrowed ones, whose slope is 1 before any evidence.</summary>
    /// <param name="products">The sum of own times borrowed swings.</param>
    /// <param name="squares">The sum of the borrowed swings' squares.</param>
    /// <param name="noise">The variance of an own swing.</param>
    /// <returns>0 if it is too little to speak of.</returns>
    public static double Share(double products, double squares, double noise)
    {
        var prior = noise / (SeasonSettings.BorrowingSpread * SeasonSettings.BorrowingSpread);
        var share = squares + prior > 0 ? (products + prior) / (squares + prior) : 1;
        return share < SeasonSettings.LeastBorrowed ? 0 : Math.Min(share, SeasonSettings.MostBorrowed);
    }

    /// <summary>The share of the peers' season that an item takes. It is judged on what other years say of each of its periods.</summary>
    [MethodImpl(Hot.Loop)]
    public static double ShareOf(YearlySeason season, double[] sales, double[] exposure, PlanFrame frame)
    {
        var seasonal = new double[sales.Length];
        for (var index = 0; index < sales.Length; index++)
        {
            seasonal[index] = exposure[index] * season.UnseenIn(index - sales.Length);
        }

        var flat = RunningSums.RatioAround(sales, exposure, frame.YearPeriods);
        var shaped = RunningSums.RatioAround(sales, seasonal, frame.YearPeriods);
        var week = frame.PeriodsIn(TimeSpans.Week);
        var swings = new (double Own, double Borrowed)[(sales.Length + week - 1) / week];
        for (var index = 0; index < sales.Length; index++)
        {
            var usual = flat[index] * exposure[index];
            var scale = flat[index] > 0 ? 1 / Math.Sqrt(flat[index]) : 0;
            swings[index / week].Own += scale * (sales[index] - usual);
            swings[index / week].Borrowed += scale * (shaped[index] * seasonal[index] - usual);
        }

        var seen = Array.FindAll(swings, swing => swing != default);
        var mismatch = SeasonSettings.PeerMismatch * week * Math.Sqrt(sales.Sum() / exposure.Sum());
        var share = seen.Length > SeasonSettings.LeastWeeks ? Regress(seen, mismatch) : 1;

        // An item that has sold only when its peers hardly do is not like them, and must not be scaled up to their peak.
        var meanFactor = seasonal.Sum() / exposure.Sum();
        return meanFactor < 1 ? Math.Min(share, (1 - SeasonSettings.LeastExposure) / (1 - meanFactor)) : share;
    }

    private static double Regress((double Own, double Borrowed)[] swings, double leastDeviation)
    {
        var (products, squares) = (swings.Sum(one => one.Own * one.Borrowed), swings.Sum(one => one.Borrowed * one.Borrowed));
        var errors = Array.ConvertAll(swings, one => one.Own - (squares > 0 ? products / squares : 0) * one.Borrowed);

        // Errors that run on from week to week are less evidence than their number.
        var scatter = errors.Sum(error => error * error);
        var memory = scatter > 0 ? Math.Max(errors.Zip(errors.Skip(1), (one, next) => one * next).Sum() / scatter, 0) : 0;
        var noise = scatter / (errors.Length - 2) * (1 + memory) / (1 - memory);
        return Share(products, squares, Math.Max(noise, leastDeviation * leastDeviation));
    }
}
