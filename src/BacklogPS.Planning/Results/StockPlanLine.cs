using BacklogPS.Planning.Results;

namespace BacklogPS;

/// <summary>How a line's hours are expected to go, over the coming year. These are estimates from a simulation.</summary>
public sealed class StockPlanLine
{
    internal StockPlanLine()
    {
    }

    public string Line { get; internal init; } = "";

    public int Items { get; internal init; }

    /// <summary>Like the three that it is the sum of, in hours a week.</summary>
    public double HoursAvailable { get; internal init; }

    public double HoursRunning { get; internal init; }

    public double HoursChangingOver { get; internal init; }

    public double HoursIdle { get; internal init; }

    /// <summary>The running hours a week that all demand would take.</summary>
    public double HoursNeeded { get; internal init; }

    /// <summary>What one more hour a week would earn in a week. It is 0 where that is too small to tell from chance.</summary>
    public double WorthOfExtraHour { get; internal init; }

    /// <summary>Per day, after the cost of changeovers.</summary>
    public double Profit { get; internal init; }

    public double ProfitHalfWidth { get; internal init; }

    /// <summary>
    /// A run gives way to a more urgent item once it has made this many times the gap between its two levels. Null on a line of one item.
    /// </summary>
    public double? LongRun { get; internal init; }

    internal IReadOnlyList<LineWeek> Weeks { get; init; } = [];

    internal IReadOnlyList<LinePriority> Priorities { get; init; } = [];

    /// <summary>What the shift needs, besides the levels, to choose between items that are due.</summary>
    public IReadOnlyList<LinePriority> GetPriorities() => Priorities;
}
