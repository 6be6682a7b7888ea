using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Fitting;

/// <summary>A trend, or a shift at a split, with the levels at the history's two ends.</summary>
internal sealed record LevelChange(bool IsTrend, int Split, double First, double Last);

/// <summary>Looks for a trend or a shift in level, either of which makes a steady model a poor guide.</summary>
internal static class Unsteadiness
{
    private const int LeastPeriods = 12;

    /// <summary>In standard errors. It is high because the shift's place is chosen to be the most striking.</summary>
    private const double Significant = 5;

    /// <summary>A change of less than this share of mean demand is not worth a warning, however certain.</summary>
    private const double Material = 0.2;

    /// <summary>Each side of a shift, and the longest window for the noise, is this share of the history.</summary>
    private const double Stretch = 0.1;

    public static string? Describe(DemandHistory history)
    {
        if (Find(history.Quantity) is not { } found)
        {
            return null;
        }

        string Level(double level) => Numbers.Brief(Math.Max(level, 0), 3);
        var when = history.StartOf(found.Split) is { } date
            ? FormattableString.Invariant($"{date:yyyy-MM-dd}")
            : $"period {found.Split + 1}";
        var change = found.IsTrend ? "has a trend" : $"shifts in level around {when}";
        return $"Demand {change}, from about {Level(found.First)} to {Level(found.Last)} a period. "
            + "A steady model is a poor guide; consider fitting only the recent periods.";
    }

    public static LevelChange? Find(IReadOnlyList<double> quantities)
    {
        var count = quantities.Count;
        if (count < LeastPeriods)
        {
            return null;
        }

        var mean = quantities.Sum() / count;
        double[] deviations = [.. quantities.Select(quantity => quantity - mean)];
        var split = StrongestSplit(deviations);
        var trend = Regress(deviations, period => period / (count - 1.0));
        var shift = Regress(deviations, period => period < split ? 0 : 1);
        var best = trend.Score > shift.Score ? trend : shift;
        double Level(double deviation) => Numbers.WithoutNoise(mean + deviation, mean);
        return best.Score < Significant || Math.Abs(best.Last - best.First) < Material * mean
            ? null
            : new LevelChange(best == trend, split, Level(best.First), Level(best.Last));
    }

    private static int StrongestSplit(double[] deviations)
    {
        var (sum, best, strongest, least) = (0.0, deviations.Length / 2, 0.0, Math.Max(Stretch * deviations.Length, 3));
        for (var split = 1; split <= deviations.Length - least; split++)
        {
            sum += deviations[split - 1];
            var strength = sum * sum / ((double)split * (deviations.Length - split));
            (best, strongest) = split >= least && strength > strongest ? (split, strength) : (best, strongest);
        }

        return best;
    }

    /// <summary>
    /// Least squares on one shape. The noise is measured over long windows too, so that a long peak does not pass for a shift.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private static (double First, double Last, double Score) Regress(double[] deviations, Func<int, double> shape)
    {
        var (count, centre, size, slope, noise) = (deviations.Length, 0.0, 0.0, 0.0, 0.0);
        var heights = new double[count];
        for (var period = 0; period < count; period++)
        {
            centre += heights[period] = shape(period);
        }

        centre /= count;
        for (var period = 0; period < count; period++)
        {
            size += (heights[period] - centre) * (heights[period] - centre);
            slope += (heights[period] - centre) * deviations[period];
        }

        slope /= size;
        var residuals = new double[count];
        for (var period = 0; period < count; period++)
        {
            residuals[period] = deviations[period] - slope * (heights[period] - centre);
        }

        foreach (var window in new[] { 1, (int)Math.Sqrt(count), (int)Math.Ceiling(Stretch * count) })
        {
            var (sums, squares) = (WindowMoments.Sums(residuals, window), 0.0);
            foreach (var sum in sums)
            {
                squares += sum * sum;
            }

            noise = Math.Max(noise, squares / sums.Length / window);
        }

        return (-slope * centre, slope * (1 - centre), Math.Abs(slope) * Math.Sqrt(size / (noise + double.Epsilon)));
    }
}
