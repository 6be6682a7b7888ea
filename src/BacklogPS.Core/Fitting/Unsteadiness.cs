namespace BacklogPS.Fitting;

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
        var count = history.Periods;
        if (count < LeastPeriods)
        {
            return null;
        }

        var mean = history.Total / count;
        double[] deviations = [.. history.Quantity.Select(quantity => quantity - mean)];
        var split = StrongestSplit(deviations);
        var trend = Regress(deviations, period => period / (count - 1.0));
        var shift = Regress(deviations, period => period < split ? 0 : 1);
        var best = trend.Score > shift.Score ? trend : shift;
        if (best.Score < Significant || Math.Abs(best.Last - best.First) < Material * mean)
        {
            return null;
        }

        string Level(double deviation) => Numbers.Brief(Math.Max(Numbers.WithoutNoise(mean + deviation, mean), 0), 3);
        var when = history.StartOf(split) is { } date ? FormattableString.Invariant($"{date:yyyy-MM-dd}") : $"period {split + 1}";
        var change = best == trend ? "has a trend" : $"shifts in level around {when}";
        return $"Demand {change}, from about {Level(best.First)} to {Level(best.Last)} a period. "
            + "A steady model is a poor guide; consider fitting only the recent periods.";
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
    private static (double First, double Last, double Score) Regress(double[] deviations, Func<int, double> shape)
    {
        var periods = Enumerable.Range(0, deviations.Length).ToArray();
        var centre = periods.Average(shape);
        var size = periods.Sum(period => Math.Pow(shape(period) - centre, 2));
        var slope = periods.Sum(period => (shape(period) - centre) * deviations[period]) / size;
        var residuals = Array.ConvertAll(periods, period => deviations[period] - slope * (shape(period) - centre));
        int[] windows = [1, (int)Math.Sqrt(periods.Length), (int)Math.Ceiling(Stretch * periods.Length)];
        var noise = windows.Max(window => WindowMoments.Sums(residuals, window).Average(sum => sum * sum) / window);
        return (-slope * centre, slope * (1 - centre), Math.Abs(slope) * Math.Sqrt(size / (noise + double.Epsilon)));
    }
}
