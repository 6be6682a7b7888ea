using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Seasons;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Events;

/// <summary>What one promotion did.</summary>
/// <param name="First">Its first period.</param>
/// <param name="Lift">Its sales as a multiple of the usual: 1 plus its uplift.</param>
/// <param name="Usual">What its days would have sold without it.</param>
/// <param name="Dispersion">The variance of the item's ordinary sales, divided by their mean.</param>
internal readonly record struct MeasuredPromotion(int First, double Lift, double Usual, double Dispersion)
{
    /// <summary>The variance of the measurement as a share of a true lift, squared. The usual sales are a measurement too.</summary>
    public double Noise(double lift) => Dispersion / Usual * (1 / Math.Max(lift, 1) + 0.5);
}

/// <summary>Measures each of an item's promotions against the periods around it.</summary>
internal static class PastPromotions
{
    [MethodImpl(Hot.Loop)]
    public static List<MeasuredPromotion> Measure(SalesSeries series, EventCalendar calendar, PlanFrame frame)
    {
        var runs = calendar.Promotions().Where(run => run.First < 0).ToList();
        if (runs.Count == 0)
        {
            return [];
        }

        var ordinary = series.Without(index => calendar[index - series.Length].Promoted > 0);
        var weekdays = WeekdayPattern.Find(ordinary, frame);
        var baseline = Baseline(ordinary.Sales, ordinary.Exposure(weekdays is null ? null : weekdays.FactorIn), frame);
        double UsualAt(int index) => baseline[index] * (weekdays?.FactorIn(index - series.Length) ?? 1);

        double squares = 0, total = 0;
        foreach (var index in ordinary.KnownPlaces())
        {
            var error = series.Sales[index] - UsualAt(index);
            squares += error * error;
            total += series.Sales[index];
        }

        var measured = new List<MeasuredPromotion>();
        foreach (var (first, end) in runs)
        {
            double extra = 0, usual = 0;
            for (var index = Math.Max(first + series.Length, 0); index < Math.Min(end, 0) + series.Length; index++)
            {
                extra += series.IsKnown[index] ? series.Sales[index] - UsualAt(index) : 0;
                usual += series.IsKnown[index] ? calendar[index - series.Length].Promoted * UsualAt(index) : 0;
            }

            if (usual > 0)
            {
                var lift = Math.Min(Math.Max(1 + extra / usual, 0), EventSettings.MostLift);
                measured.Add(new MeasuredPromotion(first, lift, usual, squares / total));
            }
        }

        return measured;
    }

    /// <summary>A mean that fades both ways from each period. Only periods with exposure age it, so it bridges a long promotion.</summary>
    [MethodImpl(Hot.Loop)]
    private static double[] Baseline(double[] sales, double[] exposure, PlanFrame frame)
    {
        var kept = Math.Pow(0.5, frame.Days / EventSettings.BaselineHalfLifeDays);
        double[] sold = new double[sales.Length], exposed = new double[sales.Length];
        foreach (var step in (int[])[1, -1])
        {
            double soldSoFar = 0, exposedSoFar = 0;
            for (var index = step > 0 ? 0 : sales.Length - 1; index >= 0 && index < sales.Length; index += step)
            {
                sold[index] += soldSoFar;
                exposed[index] += exposedSoFar;
                if (exposure[index] > 0)
                {
                    soldSoFar = kept * soldSoFar + sales[index];
                    exposedSoFar = kept * exposedSoFar + exposure[index];
                }
            }
        }

        for (var index = 0; index < sold.Length; index++)
        {
            sold[index] = exposed[index] > 0 ? sold[index] / exposed[index] : 0;
        }

        return sold;
    }
}
