namespace BacklogPS;

/// <summary>One item in one period of a plan. Quantities are for the whole period.</summary>
public sealed class SchedulePeriod
{
    internal SchedulePeriod()
    {
    }

    public string Name { get; internal init; } = "";

    /// <summary>The period's first day.</summary>
    public DateTime Date { get; internal init; }

    public double Forecast { get; internal init; }

    public double ReorderPoint { get; internal init; }

    /// <summary>The level to produce up to during the period.</summary>
    public double HedgingPoint { get; internal init; }

    public double Production { get; internal init; }

    /// <summary>The surplus expected at the period's end; negative for a backlog.</summary>
    public double Stock { get; internal init; }

    /// <summary>The part of the forecast that is customer orders.</summary>
    public double Ordered { get; internal init; }
}
