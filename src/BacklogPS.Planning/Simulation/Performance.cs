using BacklogPS.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>What a policy earns for one item and what service it gives, per day. The shares mean what they do in Core's measures.</summary>
internal sealed record Performance(
    double Profit, double Demand, double FillRate, double DemandFillRate, double ServiceLevel, double AverageInventory)
{
    /// <summary>Of a 95% interval for the profit, if it was simulated.</summary>
    public double? ProfitHalfWidth { get; init; }

    public static Performance Of(Measures exact)
    {
        var demand = exact.Throughput + exact.LostSalesRate;
        return new(exact.Profit, demand, exact.FillRate, exact.DemandFillRate, exact.ServiceLevel, exact.AverageInventory);
    }

    public static Performance Of(in StockTotals totals, CostRates costs)
    {
        var (profit, demand) = (costs.ProfitOf(totals) / totals.Days, totals.Demand);
        double ShareWithout(double missed) => demand > 0 ? Math.Min(Math.Max(1 - missed / demand, 0), 1) : 1;
        return Numbers.IsFinite(profit)
            ? new Performance(
                profit,
                demand / totals.Days,
                Math.Max(1 - totals.ShortTime / totals.Days, 0),
                ShareWithout(Math.Max(totals.Late, totals.Lost)),
                ShareWithout(totals.Lost),
                totals.Inventory / totals.Days)
            : throw ModelErrors.OutOfScale();
    }

    /// <summary>The value of the measure that a target is for.</summary>
    public double Reached(ServiceTarget target) => target.Measure switch
    {
        nameof(FillRate) => FillRate,
        nameof(DemandFillRate) => DemandFillRate,
        _ => ServiceLevel,
    };
}
