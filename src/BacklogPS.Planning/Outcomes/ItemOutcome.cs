using BacklogPS.Model;
using BacklogPS.Planning.Demand;

namespace BacklogPS.Planning.Outcomes;

/// <summary>What a policy earns and what service it gives, per day.</summary>
internal sealed record Performance(double Profit, double Demand, double DemandFillRate, double ServiceLevel, double AverageInventory)
{
    /// <summary>Of a 95% interval for the profit, if it was simulated.</summary>
    public double? ProfitHalfWidth { get; init; }

    public static Performance Of(Measures measures) => new(
        measures.Profit,
        measures.Throughput + measures.LostSalesRate,
        measures.DemandFillRate,
        measures.ServiceLevel,
        measures.AverageInventory);
}

/// <summary>What is expected in each of a plan's periods: the quantity made, and the surplus at the end.</summary>
internal sealed record Course(double[] Production, double[] Stock);

/// <summary>One item's levels, and what follows from them. The methods may take time, and only a full plan calls them.</summary>
internal abstract class ItemOutcome(DemandForecast outlook)
{
    public DemandForecast DemandForecast { get; } = outlook;

    /// <summary>Whether <see cref="Proposed"/> is the exact solver's answer for the item's demand model, and not an estimate.</summary>
    public abstract bool IsExact { get; }

    /// <summary>Over the coming year, whatever is on hand today.</summary>
    public abstract Performance Proposed { get; }

    /// <summary>Whether stock is kept at all. An item that is made to order keeps none.</summary>
    public virtual bool IsMadeToOrder => false;

    /// <summary>The level to produce up to during a period.</summary>
    public abstract double LevelIn(int period);

    /// <summary>The surplus below which an item on a line is due. On its own machine that is the level itself.</summary>
    public virtual double ReorderPointIn(int period) => LevelIn(period);

    /// <summary>The profit per day that is expected over the first few periods, which in a season is not that of the year.</summary>
    public virtual double ProfitOver(int periods) => Proposed.Profit;

    /// <summary>The same year at the item's CurrentLevel, held fixed. Null if it has none.</summary>
    public abstract Performance? Current(WorkMonitor monitor);

    /// <summary>From what is on hand, or else from the level.</summary>
    public abstract Course Expect(WorkMonitor monitor);

    /// <summary>Profit as the item's levels move up or down together.</summary>
    public abstract ProfitCurve Curve(WorkMonitor monitor);
}

/// <summary>Profit per day against the first period's level, and the levels that earn at most 1% less than the chosen one.</summary>
/// <param name="Points">In order of level.</param>
/// <param name="Low">The lower end of the band.</param>
/// <param name="High">The upper end; null if profit never falls that far.</param>
internal sealed record ProfitCurve(IReadOnlyList<(double Level, double Profit)> Points, double Low, double? High)
{
    public const double BandShare = 0.01;
}
