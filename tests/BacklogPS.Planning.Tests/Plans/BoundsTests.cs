using BacklogPS.Model;
using BacklogPS.Planning.Plans;

namespace BacklogPS.Planning.Tests.Plans;

/// <summary>Safety stock, limits, targets and earlier levels, where they pull against each other.</summary>
public class BoundsTests
{
    private const double Rounding = 1e-9;

    /// <summary>Own machines by week, and a line by month.</summary>
    public static TheoryData<int> Seeds { get; } = [1, 2];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Safety_stock_is_a_floor_under_the_reorder_point_even_under_a_limit(int seed)
    {
        var floor = 1.5 * RandomPlant.PlanOf(seed).Items[0].PeakHedgingPoint;
        var plant = RandomPlant.Of(seed).With((item, index) => index == 0 ? item with { SafetyStock = floor } : item);
        var free = plant.Plan();
        var limit = (free.PeakSpace + floor * plant.Items[0].SpacePerUnit).Value / 2;
        var tight = (plant with { MaximumSpace = limit }).Plan();
        double Lowest(StockPlan plan) => plan.Items[0].Details.ReorderPoints.Min();

        Assert.Equal(floor, Lowest(free), Rounding * floor);
        Assert.Equal(floor, Lowest(tight), Rounding * floor);
        Assert.InRange(tight.PeakSpace.Value, 0, limit * (1 + Rounding));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Earlier_levels_give_way_to_a_new_limit(int seed)
    {
        var earlier = RandomPlant.PlanOf(seed);
        var limit = 0.95 * earlier.PeakSpace.Value;

        var plan = PreviousPlan.AddTo(RandomPlant.Of(seed) with { MaximumSpace = limit }, earlier).Plan();

        Assert.InRange(plan.PeakSpace.Value, 0.9 * limit, limit * (1 + Rounding));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Earlier_levels_give_way_to_a_new_target(int items)
    {
        // The target is so near that the earlier levels would be kept for what they earn.
        var plant = TestLine.Factory([.. TestLine.Sold(items, 1.5 * items).Select(item => item with { HoldingCost = 0.02 })]);
        var earlier = plant.Plan();
        var goal = new Goal { MinimumDemandFillRate = earlier.Items[0].DemandFillRate + 0.005 };

        var plan = PreviousPlan.AddTo(plant.With((item, index) => index == 0 ? item with { Goal = goal } : item), earlier).Plan();

        Assert.InRange(plan.Items[0].DemandFillRate, goal.MinimumDemandFillRate.Value - Rounding, 1);
    }
}
