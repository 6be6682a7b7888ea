using System.Runtime.CompilerServices;
using BacklogPS.Fitting;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Baselines;

/// <summary>
/// How far the coming year's baseline may be from the expected one. It is taken to be a random walk that is seen through
/// noise, and each pace of the walk counts by how well it explains the history. So a short history, which rules out little, leaves much
/// doubt.
/// </summary>
/// <param name="Deviation">As a share of the baseline.</param>
/// <param name="Moves">Whether a baseline that walks explains the history better than one that stands still.</param>
internal readonly record struct BaselineDoubt(double Deviation, bool Moves)
{
    /// <summary>A smaller weight is a look at an off-season. A smaller variance is the rounding of a history without noise.</summary>
    private const double LeastWeight = 1e-6, LeastVariance = 1e-18;

    /// <param name="sales">By period.</param>
    /// <param name="factors">What the calendar makes of each period.</param>
    /// <param name="change">A trend or shift is part of the forecast, and so is no sign of a walk.</param>
    /// <param name="frame">The length of a period.</param>
    public static BaselineDoubt Of(double[] sales, double[] factors, LevelChange? change, PlanFrame frame)
    {
        var width = Math.Max(Math.Min(frame.PeriodsIn(BaselineSettings.LookDays), sales.Length / BaselineSettings.LeastLooks), 1);
        var pattern = change is null ? factors : [.. factors.Select((factor, index) => factor * Shape(change, index, sales.Length))];
        var looks = Looks(sales, pattern, width);
        var noise = Noise(looks.FindAll(look => look.Weight > LeastWeight));
        if (noise < LeastVariance)
        {
            return default;
        }

        var yearsPerLook = (double)width / frame.YearPeriods;
        var fits = Array.ConvertAll(BaselineSettings.Paces, pace => Follow(looks, noise, pace, yearsPerLook));
        var (best, still) = (fits.Max(fit => fit.Evidence), Follow(looks, noise, 0, yearsPerLook).Evidence);
        return new BaselineDoubt(
            Shares.Weighted(fits, fit => fit.Doubt, fit => Math.Exp(fit.Evidence - best)),
            fits.Average(fit => Math.Exp(fit.Evidence - best)) > Math.Exp(still - best));
    }

    private static double Shape(LevelChange change, int index, int periods)
    {
        var way = change.IsTrend ? index / (periods - 1.0) : index < change.Split ? 0 : 1;
        return Math.Max(change.First + way * (change.Last - change.First), 0);
    }

    /// <summary>They end with the history. Their levels and their weights are both about 1.</summary>
    private static List<Look> Looks(double[] sales, double[] pattern, int width)
    {
        var (sold, exposure) = (new RunningSums(sales), new RunningSums(pattern));
        var (mean, usual) = (sales.Sum() / pattern.Sum(), pattern.Average() * width);
        var looks = new List<Look>();
        for (var first = sales.Length % width; first < sales.Length; first += width)
        {
            var exposed = exposure.Between(first, first + width);
            looks.Add(new Look(sold.Between(first, first + width) / mean / exposed, exposed / usual));
        }

        return looks;
    }

    /// <summary>The variance of a look, from its neighbours, between which the baseline has had little time to move.</summary>
    private static double Noise(List<Look> looks) => looks
        .Zip(looks.Skip(1), (one, next) => Math.Pow(next.Level - one.Level, 2) / (1 / one.Weight + 1 / next.Weight))
        .DefaultIfEmpty()
        .Average();

    /// <summary>Kalman's filter for one pace. Its evidence is the logarithm of the likelihood.</summary>
    [MethodImpl(Hot.Loop)]
    private static (double Evidence, double Doubt) Follow(List<Look> looks, double noise, double pace, double yearsPerLook)
    {
        var (level, variance, evidence) = (1.0, 1.0, 0.0);
        foreach (var look in looks)
        {
            variance += pace * pace * yearsPerLook;
            if (look.Weight > LeastWeight)
            {
                var (error, spread) = (look.Level - level, variance + noise / look.Weight);
                evidence -= (Math.Log(spread) + error * error / spread) / 2;
                (level, variance) = (level + variance / spread * error, variance - variance * variance / spread);
            }
        }

        // Today's baseline is unsure, and the mean of a year's walk has a third of the variance of its end.
        return (evidence, Math.Sqrt(variance + pace * pace / 3));
    }

    private readonly record struct Look(double Level, double Weight);
}
