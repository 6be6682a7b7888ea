using System.Globalization;
using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Seasons;

/// <summary>
/// Demand through the year as a multiple of the usual. The history is split into layers, from slow swings to single periods, and each is
/// kept as far as it repeats. So a season is smoothed no more than its noise calls for.
/// </summary>
internal sealed class YearlySeason
{
    private const int Months = 12;

    private readonly PlanFrame _frame;
    private readonly double[] _factors;

    /// <summary>
    /// Each past period's factor as the other years alone give it. It is NaN if none has its date. Empty if too few have.
    /// </summary>
    private readonly float[] _unseen;

    private YearlySeason(PlanFrame frame, double[] factors, float[] unseen, bool isClear)
    {
        _frame = frame;
        _factors = factors;
        _unseen = unseen;
        IsClear = isClear;
    }

    /// <summary>Whether the years agree beyond reasonable doubt.</summary>
    public bool IsClear { get; }

    /// <summary>Null unless a season is likely to repeat.</summary>
    /// <param name="sales">They end with period −1.</param>
    /// <param name="exposure">What each period would sell at a baseline of 1, but for this season. It is 0 for one that is unknown.</param>
    /// <param name="frame">The calendar.</param>
    /// <param name="isSeenOnce">Whether to take a single season on trust, in all but its finest detail.</param>
    public static YearlySeason? Find(double[] sales, double[] exposure, PlanFrame frame, bool isSeenOnce = false)
    {
        if (sales.Length < frame.YearPeriods + (isSeenOnce ? 0 : frame.PeriodsIn(SeasonSettings.LeastRepeatDays)))
        {
            return null;
        }

        var layers = Layers(sales, exposure, frame);
        if (isSeenOnce)
        {
            var trusted = frame.Period == DemandPeriod.Day ? layers.Count - 2 : layers.Count;
            layers.Take(trusted).ToList().ForEach(layer => layer.Agreement = 1);
        }
        else if (!layers.Exists(layer => layer.Score > SeasonSettings.LikelySeason))
        {
            return null;
        }

        var swings = new double[frame.YearPeriods];
        layers.ForEach(layer => layer.AddTo(swings));
        if (!(swings.Average(swing => swing * swing) > SeasonSettings.Material * SeasonSettings.Material))
        {
            return null;
        }

        var isClear = isSeenOnce || Math.Sqrt(layers.Sum(layer => layer.Score * layer.Score)) > SeasonSettings.ClearSeason;
        var factors = Array.ConvertAll(swings, swing => Math.Max(1 + swing, 0));
        return new YearlySeason(frame, factors, isSeenOnce ? [] : Unseen(layers, sales.Length), isClear);
    }

    /// <param name="factorIn">A season's factor in each period.</param>
    /// <param name="frame">The calendar.</param>
    /// <param name="whose">Words that say where it comes from.</param>
    [MethodImpl(Hot.Loop)]
    public static string Describe(Func<int, double> factorIn, PlanFrame frame, string whose = "")
    {
        double[] sums = new double[Months], counts = new double[Months];
        for (var period = 0; period < frame.YearPeriods; period++)
        {
            var month = MiddleOf(period, frame).Month - 1;
            (sums[month], counts[month]) = (sums[month] + factorIn(period), counts[month] + 1);
        }

        double[] means = [.. sums.Zip(counts, (sum, count) => sum / count)];
        var name = CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(Array.IndexOf(means, means.Max()) + 1);
        var height = means.Max() * frame.YearPeriods / sums.Sum();
        return height < SeasonSettings.SlightHeight
            ? $"yearly season{whose}, slight from month to month (highest in {name})"
            : $"yearly season{whose} (highest in {name}, at {Numbers.Brief(height, 2)} times the mean)";
    }

    public double FactorIn(int period) => _factors[YearPlaces.Of(period, _frame)];

    /// <summary>A past period's factor as the other years alone give it, or else as all do.</summary>
    public double UnseenIn(int period) =>
        -period <= _unseen.Length && _unseen[_unseen.Length + period] is >= 0 and var factor ? factor : FactorIn(period);

    /// <summary>Whether a past period's factor rests on its own sales alone, so that its error would be too small.</summary>
    public bool IsFittedTo(int period) => -period <= _unseen.Length && float.IsNaN(_unseen[_unseen.Length + period]);

    [MethodImpl(Hot.Loop)]
    private static float[] Unseen(List<SeasonLayer> layers, int periods)
    {
        var unseen = new float[periods];
        var found = 0;
        for (var index = 0; index < periods; index++)
        {
            var factor = 1 + layers[0].FromOtherYears(index);
            for (var finer = 1; finer < layers.Count; finer++)
            {
                factor += layers[finer].FromOtherYears(index) ?? 0;
            }

            unseen[index] = factor is { } known ? (float)Math.Max(known, 0) : float.NaN;
            found += factor is null ? 0 : 1;
        }

        return found < SeasonSettings.LeastUnseen ? [] : unseen;
    }

    private static DateTime MiddleOf(int period, PlanFrame frame) => frame.StartOf(period).AddDays((int)(frame.Days / 2));

    /// <summary>Each layer is what a narrower window sees and the one before it did not. The widths go down by about a third.</summary>
    [MethodImpl(Hot.Loop)]
    private static List<SeasonLayer> Layers(double[] sales, double[] calendar, PlanFrame frame)
    {
        int[] widths = frame.Period switch { DemandPeriod.Day => [63, 21, 7, 3, 1], DemandPeriod.Week => [9, 3, 1], _ => [3, 1] };
        var places = YearPlaces.OfLast(sales.Length, frame);
        (sales, calendar, var isFilled) = SeasonGaps.Fill(sales, calendar, places, frame);
        var usual = UsualDemand(sales, calendar, frame.YearPeriods);
        double[] exposure = new double[sales.Length], coarser = new double[sales.Length];
        for (var index = 0; index < sales.Length; index++)
        {
            exposure[index] = usual[index] * calendar[index];
            coarser[index] = 1;
        }

        var (sold, exposed) = (new RunningSums(sales), new RunningSums(exposure));
        var layers = new List<SeasonLayer>();
        foreach (var width in widths)
        {
            var swings = new double[sales.Length];
            for (var index = 0; index < sales.Length; index++)
            {
                var window = exposed.Around(index, width);
                var tells = !isFilled[index] && window > SeasonSettings.LeastExposure * width * usual[index];
                swings[index] = tells ? sold.Around(index, width) / window - coarser[index] : double.NaN;
                coarser[index] += tells ? swings[index] : 0;
            }

            layers.Add(new SeasonLayer(swings, places, frame.YearPeriods, width));
        }

        return layers;
    }

    /// <summary>
    /// The mean of the year around each period. In the first and last half year it goes on as it was going, so that growth is not taken
    /// for a season.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private static double[] UsualDemand(double[] sales, double[] exposure, int year)
    {
        var (sums, exposed) = (new RunningSums(sales), new RunningSums(exposure));
        var last = sales.Length - year;
        var least = SeasonSettings.LeastExposure * sums.Between(0, sales.Length) / exposed.Between(0, sales.Length);
        double YearFrom(int first) => exposed.Between(first, first + year) is > 0 and var sum ? sums.Between(first, first + year) / sum : 0;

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
