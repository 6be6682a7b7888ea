using BacklogPS.Planning.Model;
using BacklogPS.Planning.Simulation;
using MathNet.Numerics.Statistics;

namespace BacklogPS.Planning.Backtests;

/// <summary>The textbook's levels, which a backtest sets beside the plan's.</summary>
internal static class TextbookPolicy
{
    /// <summary>It covers 95% of normal swings.</summary>
    private const double SafetyFactor = 1.65;

    /// <summary>No cycle fits a line that is overloaded, so it takes this one.</summary>
    private const double OverloadedCycle = 4 * TimeSpans.Week;

    /// <summary>
    /// For a dedicated resource: a safety stock for two days' swings. For a bought item: a min-max rule with economic lots.
    /// </summary>
    public static StockPolicy SafetyStock(WorkCentre centre)
    {
        if (centre.Bought is { } bought)
        {
            var ((mean, daily), days) = (DemandOf(centre.Items[0], centre.Frame.Days), bought.LeadDays + bought.ReviewDays);
            var (point, item) = (mean * days + SafetyFactor * daily * Math.Sqrt(days), bought.Item);
            var economic = item.HoldingCost > 0 ? Math.Sqrt(2 * item.Operation.ChangeoverCost * mean / item.HoldingCost) : 0;
            var levels = ItemLevels.Single(point + Math.Max(economic - mean * bought.ReviewDays, 0)) with
            {
                ReorderPoint = point,
                CountsOnOrder = true,
            };
            return new StockPolicy(centre, isSteady: true, (_, _) => levels);
        }

        var deviation = centre.Items[0].Item.History is { Periods: > 1 } history ? history.Quantity.PopulationStandardDeviation() : 0;
        return StockPolicy.Of(centre, SafetyFactor * Math.Sqrt(2) * deviation / Math.Sqrt(centre.Frame.Days));
    }

    /// <summary>
    /// For items that take turns: all share one cycle of T days. Each is due at a day's demand plus 1.65·√T deviations, its level is T days
    /// more, and the item that will lose customers soonest runs next.
    /// </summary>
    public static StockPolicy CommonCycle(WorkCentre centre)
    {
        var demand = Array.ConvertAll(centre.Items, item => DemandOf(item, centre.Frame.Days));
        var cycle = CycleOf(centre, Array.ConvertAll(demand, one => one.Mean));
        return new StockPolicy(centre, isSteady: true, (_, index) =>
        {
            var (item, (mean, deviation)) = (centre.Items[index], demand[index]);
            var reorderPoint = mean + SafetyFactor * Math.Sqrt(cycle) * deviation;
            var bottom = item.HasPatientCustomers ? 0 : -item.BacklogWhereLeaving(0.5);
            var daysPerUnit = 1 / (mean > 0 ? mean : item.UnitsPerHour);
            return new ItemLevels(reorderPoint, reorderPoint + cycle * mean, bottom, daysPerUnit, double.PositiveInfinity, bottom);
        });
    }

    /// <summary>The shortest cycle that fits, or the economic one if changeovers cost enough to make that longer.</summary>
    private static double CycleOf(WorkCentre centre, double[] means)
    {
        var (items, hours) = (centre.Items, centre.Resource.HoursPerWeek / TimeSpans.Week);
        var shares = items.Select((item, index) => means[index] / item.UnitsPerHour / hours).ToArray();
        var spare = hours * (1 - shares.Sum());
        if (spare <= 0)
        {
            return OverloadedCycle;
        }

        var changeovers = items.Select((_, item) => centre.UsualChangeover(item)).ToList();
        var holding = items.Select((item, index) => item.Costs.Holding * means[index] * (1 - shares[index])).Sum();
        var economic = holding > 0 ? Math.Sqrt(2 * changeovers.Sum(one => one.Cost) / holding) : 0;
        return Math.Min(Math.Max(changeovers.Sum(one => one.Hours) / spare, economic), TimeSpans.Year);
    }

    /// <summary>Per day, with the days of a period taken as independent.</summary>
    private static (double Mean, double Deviation) DemandOf(ItemModel item, double days) =>
        item.Forecast is { Parents: not null, Surprises.Count: > 1 }
            ? (item.Mean, item.Mean * item.Forecast.Surprises.StandardDeviation() * Math.Sqrt(days))
        : item.Item.History is { Periods: > 1 } history
            ? (Math.Max(history.Quantity.Average(), 0) / days, history.Quantity.StandardDeviation() / Math.Sqrt(days))
        : (item.Mean, 0);
}
