using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>
/// An item's prices. This is the one place where a plan counts money: profit is the margin on all demand, less these costs.
/// </summary>
/// <param name="Margin">For each unit that is asked for.</param>
/// <param name="Lost">For each that is not sold after all: its margin, and the penalty.</param>
/// <param name="Holding">For a unit of stock and a day.</param>
/// <param name="Backlog">For a unit of backlog and a day.</param>
internal readonly record struct CostRates(double Margin, double Lost, double Holding, double Backlog)
{
    /// <summary>For each unit that is not delivered at once. Nobody pays it: it is how a search buys service.</summary>
    public double Late { get; init; }

    public static CostRates Of(PlanItem item) =>
        new(item.UnitProfit, item.UnitProfit + item.LostSalePenalty, item.HoldingCost, item.BacklogCost);

    /// <summary>What a component's parents take earns nothing here, and costs their margin if it is not there.</summary>
    public static CostRates Of(DemandForecast forecast) => Of(forecast.Item) is var own && forecast.Parents is var (share, loss)
        ? own with { Margin = (1 - share) * own.Margin, Lost = (1 - share) * own.Lost + share * loss }
        : own;

    /// <summary>The nearest whole power of a ratio.</summary>
    public static double Rounded(double cost, double ratio) => cost > 0 ? Math.Pow(ratio, Math.Round(Math.Log(cost, ratio))) : cost;

    public CostRates Rounded() => new(
        Rounded(Margin, SimulatorSettings.MarginRatio),
        Rounded(Lost, SimulatorSettings.MarginRatio),
        Rounded(Holding, SimulatorSettings.CostRatio),
        Rounded(Backlog, SimulatorSettings.CostRatio));

    public double CostOf(in StockTotals totals) =>
        Holding * totals.Inventory + Backlog * totals.Backlog + Lost * totals.Lost + Late * totals.Late + totals.OrderingCost;

    public double ProfitOf(in StockTotals totals) => Margin * totals.Demand - CostOf(totals);
}
