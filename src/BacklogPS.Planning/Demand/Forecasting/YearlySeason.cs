using System.Globalization;
using BacklogPS.Model;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Forecasting;

/// <summary>
/// Demand through the year as a multiple of the usual. The history is split into layers, from slow swings to single periods, and each is
/// kept as far as it repeats. So a season is smoothed no more than its noise calls for.
/// </summary>
internal sealed class YearlySeason
{
    /// <summary>A busiest month below this multiple of the mean would read as "1 times" or "1.1 times".</summary>
    private const double SlightHeight = 1.15;

    /// <summary>In standard errors. Chance takes a layer past the first once in 100, and all past the second once in 500.</summary>
    private const double Likely = 2.3, Clear = 4;

    /// <summary>A season with a smaller root mean square is not worth leaving the exact solver for.</summary>
    private const double Material = 0.03;

    /// <summary>The history must have this much of a second year, to show that anything repeats.</summary>
    private const double LeastRepeatDays = 56;

    /// <summary>A day that usually sells less than this share of the mean day says too little, and takes after its neighbours.</summary>
    private const double LeastExposure = 0.3;

    private const int DaysInCommonYear = 365, LastOfFebruary = 59;

    private readonly PlanFrame _frame;
    private readonly double[] _factors;

    private YearlySeason(PlanFrame frame, double[] factors, bool isClear) => (_frame, _factors, IsClear) = (frame, factors, isClear);

    /// <summary>Whether the years agree beyond reasonable doubt.</summary>
    public bool IsClear { get; }

    /// <summary>Null unless a season is likely to repeat.</summary>
    /// <param name="sales">They end with period −1.</param>
    /// <param name="weekdays">Each period's weekday factor.</param>
    /// <param name="frame">The calendar.</param>
    /// <param name="isSeenOnce">Whether to take a single season on trust, in all but its finest detail.</param>
    /// <returns>The season, and each past period's factor as the other years alone give it, if any has its date.</returns>
    public static (YearlySeason Season, double?[] Unseen)? Find(double[] sales, double[] weekdays, PlanFrame frame, bool isSeenOnce)
    {
        if (!isSeenOnce && sales.Length < frame.YearPeriods + frame.PeriodsIn(LeastRepeatDays))
        {
            return null;
        }

        var layers = Layers(sales, weekdays, frame);
        if (isSeenOnce)
        {
            var trusted = frame.Period == DemandPeriod.Day ? layers.Count - 2 : layers.Count;
            layers.Take(trusted).ToList().ForEach(layer => layer.Agreement = 1);
        }
        else if (!layers.Exists(layer => layer.Score > Likely))
        {
            return null;
        }

        var (swings, unseen) = (new double[frame.YearPeriods], new double?[sales.Length]);
        foreach (var layer in layers)
        {
            for (var place = 0; place < swings.Length; place++)
            {
                swings[place] += layer.At(place);
            }

            for (var index = 0; index < unseen.Length; index++)
            {
                unseen[index] = (unseen[index] ?? 1) + layer.FromOtherYears(index);
            }
        }

        var isClear = isSeenOnce || layers.Sum(layer => layer.Score * layer.Score) > Clear * Clear;
        var season = new YearlySeason(frame, Array.ConvertAll(swings, swing => Math.Max(1 + swing, 0)), isClear);
        return swings.Average(swing => swing * swing) > Material * Material
            ? (season, Array.ConvertAll(unseen, factor => factor < 0 ? 0 : factor))
            : null;
    }

    public double FactorIn(int period) => _factors[PlaceOf(period, _frame)];

    public string Describe()
    {
        var months = Enumerable.Range(0, _frame.YearPeriods).GroupBy(period => MiddleOf(period, _frame).Month, FactorIn);
        var busiest = months.OrderByDescending(month => month.Average()).First();
        var name = CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(busiest.Key);
        var height = busiest.Average() / _factors.Average();
        return height < SlightHeight
            ? $"yearly season, slight from month to month (highest in {name})"
            : $"yearly season (highest in {name}, at {Numbers.Brief(height, 2)} times the mean)";
    }

    private static DateTime MiddleOf(int period, PlanFrame frame) => frame.StartOf(period).AddDays((int)(frame.Days / 2));

    /// <summary>A leap day shares the place of the day before it.</summary>
    private static int PlaceOf(int period, PlanFrame frame)
    {
        var date = MiddleOf(period, frame);
        if (frame.Period == DemandPeriod.Month)
        {
            return frame.StartOf(period).Month - 1;
        }

        var day = date.DayOfYear;
        day -= day > LastOfFebruary && DateTime.IsLeapYear(date.Year) ? 2 : 1;
        return frame.Period == DemandPeriod.Day ? day : day * frame.YearPeriods / DaysInCommonYear;
    }

    /// <summary>Each layer is what a narrower window sees and the one before it did not. The widths go down by about a third.</summary>
    private static List<SeasonLayer> Layers(double[] sales, double[] weekdays, PlanFrame frame)
    {
        int[] widths = frame.Period switch { DemandPeriod.Day => [63, 21, 7, 3, 1], DemandPeriod.Week => [9, 3, 1], _ => [3, 1] };
        var usual = UsualDemand(sales, frame.YearPeriods);
        var (exposure, places, coarser) = (new double[sales.Length], new int[sales.Length], new double[sales.Length]);
        for (var index = 0; index < sales.Length; index++)
        {
            (exposure[index], places[index], coarser[index]) = (usual[index] * weekdays[index], PlaceOf(index - sales.Length, frame), 1);
        }

        var layers = new List<SeasonLayer>();
        foreach (var width in widths)
        {
            var (sold, exposed) = (RunningSums.Smoothed(sales, width), RunningSums.Smoothed(exposure, width));
            var swings = new double[sales.Length];
            for (var index = 0; index < sales.Length; index++)
            {
                swings[index] = exposed[index] > LeastExposure * usual[index] ? sold[index] / exposed[index] - coarser[index] : 0;
                coarser[index] += swings[index];
            }

            layers.Add(new SeasonLayer(swings, places, frame.YearPeriods, width));
        }

        return layers;
    }

    /// <summary>
    /// The mean of the year around each period. In the first and last half year it goes on as it was going, so that growth is not taken
    /// for a season.
    /// </summary>
    private static double[] UsualDemand(double[] sales, int year)
    {
        var (sums, last) = (new RunningSums(sales), sales.Length - year);
        var least = LeastExposure * sums.Between(0, sales.Length) / sales.Length;
        double YearFrom(int first) => sums.Between(first, first + year) / year;

        var reach = Math.Min(last, year);
        var (early, late) = ((YearFrom(reach) - YearFrom(0)) / year, (YearFrom(last) - YearFrom(last - reach)) / year);
        var usual = new double[sales.Length];
        for (var index = 0; index < usual.Length; index++)
        {
            var first = Math.Min(Math.Max(index - year / 2, 0), last);
            var beyond = index - year / 2 - first;
            usual[index] = Math.Max(YearFrom(first) + beyond * (beyond < 0 ? early : late), Math.Max(YearFrom(first), least) / 2);
        }

        return usual;
    }
}
