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

    /// <summary>What one more hour a week would earn in a week.</summary>
    public double WorthOfExtraHour { get; internal init; }

    /// <summary>Per day, after the cost of changeovers.</summary>
    public double Profit { get; internal init; }

    public double ProfitHalfWidth { get; internal init; }

    internal IReadOnlyList<LineWeek> Weeks { get; init; } = [];
}

/// <summary>A line's expected hours in the seven days from a date.</summary>
internal sealed record LineWeek(DateTime Start, double Available, double Running, double ChangingOver);
