using BacklogPS.Model;
using BacklogPS.Solving.General;

namespace BacklogPS.Core.Tests;

/// <summary>Rates and sizes from 1e-6 to 1e6.</summary>
public class TwoStatePropertyTests
{
    private const int Powers = 6, Count = 3000;

    [Fact]
    public void Nothing_is_NaN_or_infinite_and_sales_add_up_to_demand() => Plants.TwoStatePlants(Powers).ForAll(Count, plant =>
    {
        var result = plant.Optimize();
        Assert.All(typeof(HedgingResult).GetProperties(), column => Assert.True(column.GetValue(result) is not double value || double.IsFinite(value), column.Name));
        Near.Equal(result.MeanDemand, result.Throughput + result.LostSalesRate, 1e-8);
    });

    [Fact]
    public void Probability_sums_to_one_and_to_each_states_share_of_time() => Plants.TwoStatePlants(Powers).ForAll(Count, plant =>
    {
        var solver = plant.Solver();
        var result = solver.Optimize();
        var distribution = solver.Distribute(result.Policy);
        Near.Equal(1, distribution.Regions.Sum(region => region.Probabilities.Sum()), 1e-12);
        Near.Equal(plant.TwoStates.Value.LowShare, distribution.ShareOf(0), 1e-7, what: "low share");
        Near.Equal(plant.TwoStates.Value.HighShare, distribution.ShareOf(1), 1e-7, what: "high share");
        Near.Equal(result.ProbabilityAtLowerBound, distribution.At(distribution.Lowest).Sum(state => state.Mass), 1e-7, 1e-12, "mass at the bound");

        var cumulative = distribution.Grid(9).Select(surplus => new SurplusPoint(solver.Scenario, distribution, surplus, null).Cumulative).ToList();
        Assert.All(cumulative.Zip(cumulative.Skip(1)), pair => Assert.True(pair.First <= pair.Second + 1e-9));
    });

    [Fact]
    public void No_level_beats_the_optimum() => Plants.TwoStatePlants(Powers).ForAll(Count, plant =>
    {
        var solver = plant.Solver();
        var best = solver.Optimize();
        var typical = new PlantStates(solver.Scenario).TypicalStock();
        foreach (var factor in new[] { 0, 0.5, 0.99, 1.01, 2, 100 })
        {
            var other = solver.Measure(Policy.AtLevel(factor * (best.HedgingPoint > 0 ? best.HedgingPoint : typical / 100)));
            Assert.True(Cost(other) >= Cost(best) * (1 - 1e-9), $"{other.HedgingPoint} costs {Cost(other)}, less than {Cost(best)} at {best.HedgingPoint}");
        }
    });

    [Fact]
    public void Changing_units_changes_only_the_units_of_the_answer() => Plants.TwoStatePlants(Powers).ForAll(Count, plant =>
    {
        const double Time = 7, Product = 12;
        var (low, high, up, down) = plant.TwoStates.Value;
        var settings = plant.Defection.Settings;
        var stretch = settings.Unit == DefectionUnit.LeadTime ? 1 / Time : Product;
        var converted = (plant with
        {
            TwoStates = new(low * Time * Product, high * Time * Product, up * Time, down * Time),
            Capacity = plant.Capacity * Time * Product,
            UnitProfit = plant.UnitProfit / Product,
            LostSalePenalty = plant.LostSalePenalty / Product,
            HoldingCost = plant.HoldingCost * Time / Product,
            BacklogCost = plant.BacklogCost * Time / Product,
            Defection = new(settings.Stretched(stretch)),
        }).Optimize();

        var result = plant.Optimize();
        Near.Equal(result.HedgingPoint * Product, converted.HedgingPoint, 1e-6, what: "HedgingPoint");
        Near.Equal(Cost(result) * Time, Cost(converted), 1e-6, what: "cost");
        Near.Equal(result.FillRate, converted.FillRate, 1e-6, 1e-12, "FillRate");
        Near.Equal(result.AverageLeadTime / Time, converted.AverageLeadTime, 1e-6, what: "AverageLeadTime");
    });

    [Fact]
    public void At_a_positive_optimum_profit_is_full_sales_less_the_holding_of_Z_plus_b_over_lambda() => Plants.TwoStatePlants(Powers).ForAll(Count, plant =>
    {
        var (result, demand) = (plant.Optimize(), plant.TwoStates.Value);
        if (result.HedgingPoint > 0)
        {
            Near.Equal(plant.HoldingCost * (result.HedgingPoint + (demand.High - plant.Capacity) / demand.Switching), Cost(result), 1e-7);
        }
    });

    [Fact]
    public void A_smooth_curve_is_the_limit_of_ever_finer_steps() => Assert.All(new[] { "Sigmoid", "Exponential", "Linear" }, shape =>
        Assert.All(new[] { 0.1, 0.3, 0.6, 1.2 }, capacity =>
        {
            var smooth = (Plants.Paper($"{shape} Median=5") with { Capacity = capacity }).Optimize();
            var stepped = (Plants.Paper($"{shape} Median=5 Steps=100000") with { Capacity = capacity }).Optimize();
            Near.Equal(stepped.AverageBacklog, smooth.AverageBacklog, 2e-5);
            Near.Equal(stepped.HedgingPoint, smooth.HedgingPoint, 2e-5);
        }));

    [Fact]
    public void A_quantile_is_the_least_surplus_with_that_much_probability() => Plants.TwoStatePlants(1).ForAll(300, plant =>
    {
        var solver = plant.Solver();
        var distribution = solver.Distribute(solver.BestPolicy());
        foreach (var probability in new[] { 0.01, 0.3, 0.9 })
        {
            var quantile = distribution.Quantile(probability, null);
            var step = 1e-9 * (Math.Abs(quantile) + 1e-3);
            Assert.InRange(
                probability, distribution.At(quantile - step).Sum(state => state.Cumulative), distribution.At(quantile + step).Sum(state => state.Cumulative) + 1e-12);
        }
    });

    /// <summary>What is lost against selling all demand from no stock. Profit itself would hide differences in its rounding.</summary>
    internal static double Cost(HedgingResult result) => (result.UnitProfit + result.LostSalePenalty) * result.LostSalesRate
        + result.HoldingCost * result.AverageInventory + result.BacklogCost * result.AverageBacklog;
}
