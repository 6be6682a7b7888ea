using BacklogPS.Fitting;
using BacklogPS.Planning.Model;
using MathNet.Numerics.Statistics;
using static BacklogPS.Planning.Demand.SpreadSettings;

namespace BacklogPS.Planning.Demand;

/// <summary>How far an item's demand over any stretch of days may stray from its forecast.</summary>
/// <param name="BlockDays">The stretch that was measured: a week, or a month if the sales are monthly.</param>
/// <param name="Scatter">A block's own variance, as a multiple of <see cref="Growth"/>.</param>
/// <param name="Persistence">The variance of the error that nearby blocks share, as a share of their squared demand.</param>
/// <param name="InWholeUnits">Whether the item has only ever sold in whole units.</param>
internal sealed record DemandSpread(double BlockDays, double Scatter, double Persistence, bool InWholeUnits)
{
    /// <summary>For a slow item, the blocks in which it sold. It is 0 for any other.</summary>
    private int SlowSales { get; init; }

    private double PeriodDays { get; init; } = 1;

    /// <summary>
    /// For a material, its past surprises. They are its parents' runs, which come one at a time and are never much larger.
    /// </summary>
    private double[] Lumps { get; init; } = [];

    /// <summary>From the item's own past errors.</summary>
    public static DemandSpread Of(DemandForecast forecast)
    {
        var (frame, surprises) = (forecast.Frame, forecast.Surprises);
        var width = frame.PeriodsIn(TimeSpans.Week);
        var blocks = new double[surprises.Count / width];
        double sum = 0, squares = 0;
        for (var ago = 0; ago < blocks.Length * width; ago++)
        {
            blocks[ago / width] += surprises[surprises.Count - 1 - ago] / width;
            var expected = forecast.Expected(-1 - ago);
            sum += expected;
            squares += expected * expected;
        }

        // Surprises are those of the block in which the typical unit was sold.
        var size = width * (sum > 0 ? squares / sum : forecast.MeanDemand * frame.Days);
        var isWhole = forecast is { Item.History: { } history, Parents: null }
            && history.Quantity.All(quantity => quantity == Math.Round(quantity));
        var withSales = blocks.Count(block => block > 0);
        var isSlow = isWhole && withSales <= (1 - SlowShare) * blocks.Length;
        return Of(blocks, width * frame.Days, size, isWhole) with
        {
            SlowSales = isSlow ? withSales : 0,
            Lumps = forecast.Parents is { Share: 1 } ? [.. surprises] : [],
            PeriodDays = frame.Days,
        };
    }

    /// <summary>From the demand of consecutive blocks, each as a multiple of a usual size.</summary>
    public static DemandSpread Of(double[] blocks, double blockDays, double size, bool inWholeUnits)
    {
        var (variance, shared) = blocks.Length < 2 ? (AssumedDeviation * AssumedDeviation, 0) : (blocks.Variance(), Shared(blocks));
        var scatter = size > 0 ? (variance - shared) * size * size / Growth(size, inWholeUnits) : 0;
        return new DemandSpread(blockDays, scatter, shared, inWholeUnits);
    }

    /// <summary>
    /// Gives each bought item's forecast its spread. A slow item's few sales show little of its noise, so it is drawn towards that of all
    /// slow items.
    /// </summary>
    public static DemandForecast[] AddTo(DemandForecast[] forecasts)
    {
        var own = Array.ConvertAll(forecasts, one => one.Item.Operation.IsBought && one.Surprises.Count > 0 ? Of(one) : null);
        var slow = own.OfType<DemandSpread>().Where(one => one.SlowSales > 0).ToList();
        var scatter = Shares.Weighted(slow, one => one.Scatter, one => one.SlowSales);
        var persistence = Shares.Weighted(slow, one => one.Persistence, one => one.SlowSales);
        return [.. forecasts.Zip(own, (forecast, spread) => forecast with { Spread = spread?.DrawnTowards(scatter, persistence) })];
    }

    /// <summary>The variance that some days' demand does not share with other days'.</summary>
    public double OwnVariance(double expected, double days)
    {
        var blocks = days / BlockDays;
        return expected > 0 ? blocks * Scatter * Growth(expected / blocks, InWholeUnits) : 0;
    }

    /// <summary>
    /// The most that some days are taken to ask for, as a multiple of what is expected. A distribution that is fitted to rare lumps has a
    /// tail of several at once, so a material's ends somewhat above the most that any stretch of its past took.
    /// </summary>
    public double MostIn(int days)
    {
        var periods = (int)Math.Ceiling(days / PeriodDays);
        return Lumps.Length >= LeastStretches * periods
            ? BeyondRecord * WindowMoments.Sums(Lumps, periods).Max() * PeriodDays / days
            : double.PositiveInfinity;
    }

    /// <summary>Taylor's law: variance grows faster than the mean and slower than its square. A rare unit's grows as a count's.</summary>
    private static double Growth(double perBlock, bool inWholeUnits) => perBlock * Math.Sqrt(perBlock + (inWholeUnits ? 1 : 0));

    /// <summary>The mean covariance of nearby blocks.</summary>
    private static double Shared(double[] blocks)
    {
        var (mean, sum) = (blocks.Mean(), 0.0);
        for (var lag = 1; lag <= PersistenceLags; lag++)
        {
            for (var block = lag; block < blocks.Length; block++)
            {
                sum += (blocks[block] - mean) * (blocks[block - lag] - mean);
            }
        }

        return Math.Max(sum / PersistenceLags / blocks.Length, 0);
    }

    private DemandSpread DrawnTowards(double scatter, double persistence)
    {
        var share = SlowSales > 0 ? BorrowedWeeks / (BorrowedWeeks + SlowSales) : 0;
        return this with
        {
            Scatter = Scatter + share * (scatter - Scatter),
            Persistence = Persistence + share * (persistence - Persistence),
        };
    }
}
