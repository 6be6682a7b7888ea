using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Planning.Demand.Baselines;

/// <summary>One way to follow the baseline of demand: what it would have said after each period, from the sales until then.</summary>
/// <param name="Levels">By the number of periods seen: demand in a period whose calendar factor is 1.</param>
/// <param name="Slopes">Its growth per period, if this way has any.</param>
internal sealed record SmoothedBaseline(double[] Levels, double[]? Slopes = null)
{
    /// <summary>
    /// A ratio of fading sums, which starts afresh at a given period. Periods that the calendar makes quiet age the past less, so an
    /// off-season does not erase the last season.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public static SmoothedBaseline Fading(double[] sales, double[] factors, double halfLife, int restart)
    {
        var (levels, loss) = (new double[sales.Length + 1], 1 - Math.Pow(0.5, 1 / halfLife));
        double sold = 0, exposure = 0;
        for (var index = 0; index < sales.Length; index++)
        {
            var kept = index == restart ? 0 : 1 - loss * Math.Min(factors[index], 1);
            (sold, exposure) = (kept * sold + sales[index], kept * exposure + factors[index]);
            levels[index + 1] = exposure > 0 ? sold / exposure : levels[index];
        }

        return new SmoothedBaseline(levels);
    }

    /// <summary>A straight line by fading least squares. It has no slope until it has seen some periods.</summary>
    [MethodImpl(Hot.Loop)]
    public static SmoothedBaseline Line(double[] sales, double[] factors, double halfLife, int leastPeriods)
    {
        var (levels, slopes, kept) = (new double[sales.Length + 1], new double[sales.Length + 1], Math.Pow(0.5, 1 / halfLife));
        double exposure = 0, times = 0, squares = 0, sold = 0, products = 0;
        for (var time = 0; time < sales.Length; time++)
        {
            var factor = factors[time];
            (exposure, times, squares) = (kept * exposure + factor, kept * times + factor * time, kept * squares + factor * time * time);
            (sold, products) = (kept * sold + sales[time], kept * products + sales[time] * time);
            if (exposure > 0)
            {
                var centre = times / exposure;
                var spread = squares - centre * times;
                slopes[time + 1] = time >= leastPeriods && spread > exposure ? (products - centre * sold) / spread : 0;
                levels[time + 1] = sold / exposure + slopes[time + 1] * (time + 1 - centre);
            }
        }

        return new SmoothedBaseline(levels, slopes);
    }

    /// <summary>The baseline some periods after those seen.</summary>
    public double Ahead(int seen, double lead) => Slopes is null ? Levels[seen] : Math.Max(Levels[seen] + Slopes[seen] * lead, 0);
}
