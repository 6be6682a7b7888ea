using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Seasons;

/// <summary>Each day's sales beside the mean day's of the week around it. Weeks are counted back from the end of the history.</summary>
internal sealed class WeekdayShares
{
    private const int Week = TimeSpans.Week;

    private readonly double[] _sold, _usual;

    [MethodImpl(Hot.Loop)]
    public WeekdayShares(SalesSeries series)
    {
        // The largest sale is cut to the next largest. One order has to fall on some weekday, and shows no habit.
        _sold = [.. series.Sales];
        if (_sold.Length > 1)
        {
            var record = Array.IndexOf(_sold, _sold.Max());
            _sold[record] = 0;
            _sold[record] = _sold.Max();
        }

        var known = series.Exposure();
        _usual = RunningSums.RatioAround(_sold, known, Week);
        for (var index = 0; index < _usual.Length; index++)
        {
            _usual[index] *= known[index];
        }

        Count = series.Length / Week;
    }

    public int Count { get; }

    /// <summary>
    /// For each weekday, its sales over the usual ones in some weeks, as a ratio of fading sums, and that ratio's variance.
    /// </summary>
    public (double Ratio, double Variance)[] Measure(int latest, int end) =>
        [.. Enumerable.Range(0, Week).Select(day => Measure(day, latest, end))];

    /// <summary>
    /// The latest weeks whose days differ most from all before, by a cumulative sum of their errors. Null unless they clearly do.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public int? WeeksSinceChange()
    {
        if (Count < 2 * SeasonSettings.LeastWeeks)
        {
            return null;
        }

        double[] sold = new double[Week], usual = new double[Week];
        for (var index = _sold.Length - Week * Count; index < _sold.Length; index++)
        {
            sold[(index - _sold.Length + Week * Count) % Week] += _sold[index];
            usual[(index - _sold.Length + Week * Count) % Week] += _usual[index];
        }

        var (best, weeks) = (0.0, 0);
        double[] recentSold = new double[Week], recentUsual = new double[Week];
        for (var week = 0; week < Count - SeasonSettings.LeastWeeks; week++)
        {
            var score = 0.0;
            for (var day = 0; day < Week; day++)
            {
                recentSold[day] += _sold[PlaceOf(day, week)];
                recentUsual[day] += _usual[PlaceOf(day, week)];
                var size = recentUsual[day] * (usual[day] - recentUsual[day]);
                var excess = recentSold[day] * usual[day] - sold[day] * recentUsual[day];
                score += size > 0 ? excess * excess / (size * usual[day]) : 0;
            }

            (best, weeks) = score > best && week + 1 >= SeasonSettings.LeastWeeks ? (score, week + 1) : (best, weeks);
        }

        return weeks > 0 && Differ(Measure(0, weeks), Measure(weeks, Count), Math.Min(weeks, Count - weeks)) ? weeks : null;
    }

    private static bool Differ((double Ratio, double Variance)[] recent, (double Ratio, double Variance)[] earlier, int weeks)
    {
        var spread = recent.Zip(earlier, (one, other) => Math.Pow(one.Ratio - other.Ratio, 2)).Sum();
        var noise = recent.Concat(earlier).Sum(day => day.Variance) / (Week - 1);
        var needed = SeasonSettings.SignificantChange * (1 + SeasonSettings.SignificantWeekdays / (Week * weeks));
        return spread > needed * noise && spread / Week > SeasonSettings.MaterialChange * SeasonSettings.MaterialChange;
    }

    private int PlaceOf(int day, int week) => _sold.Length - Week * (week + 1) + day;

    [MethodImpl(Hot.Loop)]
    private (double Ratio, double Variance) Measure(int day, int latest, int end)
    {
        double sold = 0, usual = 0, soldSquares = 0, products = 0, usualSquares = 0, weight = 1, weeks = 0;
        var fading = Math.Pow(0.5, Week / SeasonSettings.WeekdayHalfLifeDays);

        // The oldest stretch takes the days before the first whole week too.
        for (var week = latest; week < end || (end == Count && PlaceOf(day, week) >= 0); week++, weight *= fading)
        {
            var (own, around) = (weight * _sold[PlaceOf(day, week)], weight * _usual[PlaceOf(day, week)]);
            sold += own;
            usual += around;
            soldSquares += own * own;
            products += own * around;
            usualSquares += around * around;
            weeks += around > 0 ? 1 : 0;
        }

        // A weekday that was seen once, or never, could be anything.
        if (weeks < 2)
        {
            return (1, weeks == 0 && end - latest > SeasonSettings.LeastWeeks && _usual.Any(one => one > 0) ? 0 : 1);
        }

        var ratio = sold / usual;
        var scatter = Math.Max(soldSquares - 2 * ratio * products + ratio * ratio * usualSquares, 0);
        return (ratio, scatter / (usual * usual) * weeks / (weeks - 1));
    }
}
