using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Forecasting;

/// <summary>How a week's demand falls on its days.</summary>
internal sealed class WeekdayPattern
{
    private const int Week = TimeSpans.Week;
    private const int LeastWeeks = 3;

    /// <summary>Seven equal days score above this about once in 2,000 histories (chi-squared, with six degrees of freedom).</summary>
    private const double Significant = 24;

    /// <summary>A pattern whose days differ from their mean by less than this is not worth leaving the exact solver for.</summary>
    private const double Material = 0.03;

    /// <summary>Opening days and habits change, so a week a year ago counts half.</summary>
    private const double HalfLifeDays = TimeSpans.Year;

    /// <summary>By period, modulo seven.</summary>
    private readonly double[] _factors;

    private WeekdayPattern(double[] factors) => _factors = factors;

    /// <summary>Null unless the days clearly differ. The sales end with period −1.</summary>
    public static WeekdayPattern? Find(double[] sales, PlanFrame frame)
    {
        if (frame.Period != DemandPeriod.Day || sales.Length < LeastWeeks * Week)
        {
            return null;
        }

        sales = WithoutRecord(sales);
        var sums = new RunningSums(sales);
        var days = Enumerable.Range(0, Week).Select(day => Measure(sales, sums, day)).ToArray();
        var (spread, noise) = (days.Sum(day => Math.Pow(day.Ratio - 1, 2)), days.Sum(day => day.Variance) / (Week - 1));
        var signal = spread / (Week - 1) - noise;

        // With few weeks the noise is itself uncertain, and the score has a longer tail.
        var needed = Significant * (1 + Significant / sales.Length);
        if (!(spread > needed * noise && signal > Material * Material))
        {
            return null;
        }

        // Each day is shrunk by its own noise, so one that never sells stays at 0.
        var factors = Array.ConvertAll(days, day => 1 + (day.Ratio - 1) * signal / (signal + day.Variance));
        var mean = factors.Average();
        return new WeekdayPattern(Array.ConvertAll(factors, factor => factor / mean));
    }

    /// <summary>A day's demand as a multiple of the mean day's.</summary>
    public double FactorIn(int period) => _factors[(period % Week + Week) % Week];

    public string Describe(PlanFrame frame)
    {
        var (busiest, quietest) = (Array.IndexOf(_factors, _factors.Max()), Array.IndexOf(_factors, _factors.Min()));
        return $"weekday pattern (most on {frame.StartOf(busiest).DayOfWeek}, least on {frame.StartOf(quietest).DayOfWeek})";
    }

    /// <summary>The largest sale is cut to the next largest. One order has to fall on some weekday, and shows no habit.</summary>
    private static double[] WithoutRecord(double[] sales)
    {
        var record = Array.IndexOf(sales, sales.Max());
        double[] others = [.. sales];
        others[record] = 0;
        others[record] = others.Max();
        return others;
    }

    /// <summary>One weekday's sales over the mean of the weeks around them, as a ratio of sums, and that ratio's variance.</summary>
    private static (double Ratio, double Variance) Measure(double[] sales, RunningSums sums, int day)
    {
        double sold = 0, usual = 0, soldSquares = 0, products = 0, usualSquares = 0, weight = 1, weeks = 0;
        var fading = Math.Pow(0.5, Week / HalfLifeDays);
        for (var index = sales.Length - Week + day; index >= 0; index -= Week, weight *= fading, weeks++)
        {
            var first = Math.Min(Math.Max(index - Week / 2, 0), sales.Length - Week);
            var (own, around) = (weight * sales[index], weight * sums.Between(first, first + Week) / Week);
            (sold, usual) = (sold + own, usual + around);
            (soldSquares, products, usualSquares) = (soldSquares + own * own, products + own * around, usualSquares + around * around);
        }

        if (usual <= 0)
        {
            return (1, 0);
        }

        var ratio = sold / usual;
        var scatter = Math.Max(soldSquares - 2 * ratio * products + ratio * ratio * usualSquares, 0);
        return (ratio, scatter / (usual * usual) * weeks / (weeks - 1));
    }
}
