using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Reports.Pages;

namespace BacklogPS.Reports.PlanPages;

/// <summary>How a plot groups a plan's periods. Many days are shown as weeks, since single days would be only a blur.</summary>
internal sealed class Timeline
{
    private const int MostSingleDays = 120;

    /// <summary>The past is shown for at most this many times as long as the future, which would otherwise be a sliver.</summary>
    private const int PastPerFuture = 3;

    /// <summary>However short the future, this many groups of the past are shown, which is enough to judge a band by.</summary>
    private const int LeastPast = 36;

    private readonly PlanFrame _frame;

    /// <summary>For a plot of so many periods.</summary>
    public Timeline(PlanFrame frame, int periods)
    {
        _frame = frame;
        Size = frame.Period == DemandPeriod.Day && periods > MostSingleDays ? TimeSpans.Week : 1;
        Count = periods / Size;
    }

    /// <summary>The periods in a group.</summary>
    public int Size { get; }

    /// <summary>Only whole groups count: a part of one would look like a slump.</summary>
    public int Count { get; }

    public string Unit => Size > 1 ? "week" : _frame.Period.ToString().ToLowerInvariant();

    public Steps From(DateTime first) => Steps.From(first, Size * _frame.Days);

    /// <summary>The steps of some groups that end as the plan starts.</summary>
    public Steps Before(int groups) => From(_frame.StartOf(-groups * Size));

    public double[] Sums(Func<int, double> valueIn) => Sums(valueIn, Count);

    public double[] Means(Func<int, double> valueIn) => Sums(period => valueIn(period) / Size);

    /// <summary>The sums of the latest groups of a past that ends as the plan starts.</summary>
    public double[] LatestSums(IReadOnlyList<double> past)
    {
        var groups = Math.Min(past.Count / Size, Math.Max(PastPerFuture * Count, LeastPast));
        var first = past.Count - groups * Size;
        return Sums(period => past[first + period], groups);
    }

    [MethodImpl(Hot.Loop)]
    private double[] Sums(Func<int, double> valueIn, int groups)
    {
        var sums = new double[groups];
        for (var period = 0; period < groups * Size; period++)
        {
            sums[period / Size] += valueIn(period);
        }

        return sums;
    }
}
