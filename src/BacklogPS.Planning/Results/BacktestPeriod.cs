namespace BacklogPS;

/// <summary>One item in one period of a backtest. Quantities are for the whole period.</summary>
public sealed class BacktestPeriod
{
    internal BacktestPeriod()
    {
    }

    public string Name { get; internal init; } = "";

    public DateTime Date { get; internal init; }

    public double Demand { get; internal init; }

    public double Forecast { get; internal init; }

    public double ReorderPoint { get; internal init; }

    public double HedgingPoint { get; internal init; }

    public double Production { get; internal init; }

    /// <summary>The surplus at the period's end; negative for a backlog.</summary>
    public double Stock { get; internal init; }

    public double LostSales { get; internal init; }
}
