using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Policies.LineTuning;

/// <summary>
/// What one year of a line's calendar asks of its levels: the demand ahead of each period, and the stock to build for it.
/// </summary>
internal sealed class LineYear
{
    private readonly int _firstPeriod;

    /// <summary>Each period's first day, from the year's. There is one more than there are periods.</summary>
    private readonly int[] _starts;

    /// <summary>By item: the demand that is expected before each day, for this year and the next.</summary>
    private readonly double[][] _before;

    private readonly double[][] _ceilings;
    private readonly double[][] _ahead;

    public LineYear(WorkCentre centre, int firstPeriod)
    {
        var (periods, origin) = (centre.Frame.YearPeriods, centre.FirstDayOf(firstPeriod));
        _firstPeriod = firstPeriod;
        _starts = [.. Enumerable.Range(firstPeriod, 2 * periods + 1).Select(period => centre.FirstDayOf(period) - origin)];
        _before = Array.ConvertAll(centre.Items, Accumulate);
        _ceilings = Array.ConvertAll(centre.Items, item => item.Ceilings(firstPeriod, periods));

        var hours = centre.Days(origin + _starts[2 * periods]).Skip(origin).Select(day => day.Hours).ToArray();
        var byDay = BuildAhead.Of(centre, hours, _before);
        _ahead = Array.ConvertAll(byDay, stock => Enumerable.Range(0, periods).Select(period => PeakIn(stock, period)).ToArray());
        BuildsAhead = _ahead.Any(stock => stock.Max() > 0);
    }

    public bool BuildsAhead { get; }

    public double CeilingIn(int item, int period) => _ceilings[item][period - _firstPeriod];

    /// <summary>The stock that a period should build for later days on which the line will be closed or too busy.</summary>
    public double AheadIn(int item, int period) => _ahead[item][period - _firstPeriod];

    /// <summary>The demand that is expected in some days from the middle of a period.</summary>
    public double Cover(int item, int period, double days)
    {
        var from = (_starts[period - _firstPeriod] + _starts[period - _firstPeriod + 1]) / 2.0;
        return Before(_before[item], from + days) - Before(_before[item], from);
    }

    /// <summary>Beyond the last day, demand goes on as it was.</summary>
    private static double Before(double[] before, double time)
    {
        var day = Math.Min((int)time, before.Length - 2);
        return before[day] + (time - day) * (before[day + 1] - before[day]);
    }

    private double[] Accumulate(ItemModel item)
    {
        var before = new double[_starts[_starts.Length - 1] + 1];
        for (var period = 0; period < _starts.Length - 1; period++)
        {
            var perDay = item.PlannedPerDay(_firstPeriod + period, _starts[period + 1] - _starts[period]);
            for (var day = _starts[period]; day < _starts[period + 1]; day++)
            {
                before[day + 1] = before[day] + perDay;
            }
        }

        return before;
    }

    /// <summary>The most that has to be built within a period. What it only inherits, and runs down, does not count.</summary>
    private double PeakIn(double[] stockAtStartOf, int period)
    {
        var peak = stockAtStartOf[_starts[period + 1]];
        for (var day = _starts[period]; day < _starts[period + 1]; day++)
        {
            peak = stockAtStartOf[day + 1] > stockAtStartOf[day] ? Math.Max(peak, stockAtStartOf[day + 1]) : peak;
        }

        return peak;
    }
}
