using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>Keeps the totals of simulated years, and sums them up as an estimate.</summary>
internal sealed class YearLedger(WorkCentre centre, int years)
{
    private readonly StockTotals[][] _totals = Array.ConvertAll(centre.Items, _ => new StockTotals[years]);
    private readonly double[][] _lowest = Array.ConvertAll(centre.Items, _ => new double[years]);
    private readonly double[] _changingOver = new double[years];

    /// <summary>
    /// Orders that patient customers are still waiting for at a year's end are no sales yet, and count as lost until then.
    /// </summary>
    private readonly double[][] _newlyOwed = Array.ConvertAll(centre.Items, _ => new double[years]);

    [MethodImpl(Hot.Loop)]
    public void Record(int year, Simulator plant, Action play)
    {
        var (changingOver, opening) = (plant.HoursChangingOver, Array.ConvertAll(plant.Stocks, stock => stock.Surplus));
        play();
        _changingOver[year] = plant.HoursChangingOver - changingOver;
        for (var item = 0; item < opening.Length; item++)
        {
            var stock = plant.Stocks[item];
            (_totals[item][year], _lowest[item][year]) = (stock.TakeTotals(), stock.Lowest);
            var mayPileUp = centre.Items[item].HasPatientCustomers && !centre.IsDedicated && centre.Bought is null;
            _newlyOwed[item][year] = mayPileUp ? Math.Min(opening[item], 0) - Math.Min(stock.Surplus, 0) : 0;
        }
    }

    public PolicyEstimate Estimate(Func<ItemModel, CostRates> costsOf)
    {
        var yearly = new double[years];
        var items = centre.Items.Select((item, index) => PerformanceOf(index, costsOf(item), yearly)).ToArray();
        return new PolicyEstimate(items)
        {
            YearlyProfits = yearly,
            LowestSurplus = Array.ConvertAll(_lowest, lowest => lowest.Min()),
            HoursChangingOver = _changingOver.Average() / _totals[0][0].Days,
        };
    }

    /// <summary>
    /// The margin on demand above or below its expectation is luck, and not the policy's doing. It is taken out of each year.
    /// </summary>
    private Performance PerformanceOf(int item, CostRates costs, double[] yearlyOfAll)
    {
        var (own, mean, all) = (_totals[item], centre.Items[item].Mean, default(StockTotals));
        Array.ForEach(own, year => all.Add(year));
        var (performance, yearly) = (Performance.Of(all, costs), new double[years]);
        var marginOnDemand = costs.Margin - costs.Lost * (1 - performance.ServiceLevel);
        for (var year = 0; year < years; year++)
        {
            var luck = marginOnDemand * (own[year].Demand - mean * own[year].Days);
            yearly[year] = (costs.ProfitOf(own[year]) - luck - costs.Lost * _newlyOwed[item][year]) / own[year].Days;
            yearlyOfAll[year] += yearly[year];
        }

        return performance with { Profit = yearly.Average(), Demand = mean, ProfitHalfWidth = PolicyEstimate.HalfWidthOf(yearly) };
    }
}
