using System.Globalization;
using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies.Buying;
using BacklogPS.Planning.Simulation;
using MathNet.Numerics.Distributions;

namespace BacklogPS.Planning.Tests.Buying;

/// <summary>Poisson demand of 5 a week, lost sales, and a cost of 1 on each unit left at a week's end.</summary>
public class KnownAnswerTests
{
    public static IEnumerable<object[]> LostSales => File.ReadLines("Reference/lost-sales.csv").Skip(1)
        .Select(line => line.Split(',').Select(cell => (object)double.Parse(cell, CultureInfo.InvariantCulture)).ToArray());

    [Theory]
    [MemberData(nameof(LostSales))]
    public void The_rule_is_within_two_percent_of_Zipkins_optimum(double penalty, double weeks, double best)
    {
        var (centre, levels) = Planned(penalty, Operation.Bought(7 * (int)weeks));
        Assert.InRange(ExactCost(centre, levels), best - 0.005, 1.02 * best);
    }

    [Theory]
    [InlineData(10, null, null)]
    [InlineData(50, null, null)]
    [InlineData(0, 30.0, null)]
    [InlineData(0, null, 12.0)]
    public void With_lots_no_nearby_levels_cost_two_percent_less(double orderCost, double? minimum, double? batch)
    {
        var (centre, levels) =
            Planned(9, Operation.Bought(7) with { ChangeoverCost = orderCost, MinimumOrder = minimum, BatchSize = batch });
        int[] moves = [-4, -2, -1, 0, 1, 2, 4];
        var nearby = from point in moves
                     from level in moves
                     select levels with { ReorderPoint = levels.ReorderPoint + point, HedgingPoint = levels.HedgingPoint + level };
        Assert.InRange(ExactCost(centre, levels) / nearby.Min(other => ExactCost(centre, other)), 1, 1.02);
    }

    [Fact]
    public void The_same_quantity_on_order_calls_for_less_if_it_comes_later()
    {
        var (centre, levels) = Planned(9, Operation.Bought(28));
        double OrderWith(int day) => new BuyingRule(centre.Bought, _ => levels).Decide(0, stock: 0, [new Arrival(day, 15)]).Quantity;

        // Due today, the 15 are all but sold in four weeks. Due in three weeks, only a week's 5 are.
        Assert.InRange(OrderWith(0), Math.Floor(levels.HedgingPoint) - 1, Math.Ceiling(levels.HedgingPoint));
        Assert.Equal(0, OrderWith(21));
    }

    private static (WorkCentre Centre, ItemLevels Levels) Planned(double penalty, Operation operation)
    {
        var item = Synthetic.Plain with { UnitProfit = penalty, HoldingCost = 1.0 / 7, Operation = operation };
        var frame = Synthetic.Frame(DemandPeriod.Week);
        var poisson = new DemandSpread(7, 1, 0, InWholeUnits: true);
        var forecast = new DemandForecast(item, frame)
        {
            Expected = _ => 5,
            Band = _ => (2, 8),
            Description = "Poisson",
            Spread = poisson with { Scatter = 5 / poisson.OwnVariance(5, 7) },
        };
        var centre = new WorkCentre(new Factory(frame, [item]).ResourceOf(item), [forecast]);
        return (centre, new BuyingMethod(centre, WorkMonitor.None).MostProfitable.In(0)[0]);
    }

    /// <summary>The long-run cost a week, from the chances of each stock and pipeline. A byte of a state holds each quantity.</summary>
    private static double ExactCost(WorkCentre centre, ItemLevels levels)
    {
        var (item, weeks) = (centre.Bought.Item, centre.Bought.LeadDays / 7);
        var (rule, orders) = (new BuyingRule(centre.Bought, _ => levels), new Dictionary<long, long>());
        var demand = Enumerable.Range(0, 30).Select(count => Poisson.PMF(5, count)).ToArray();
        var (chances, costs) = (new Dictionary<long, double> { [0] = 1 }, new List<double>());
        while (costs.Count < 120)
        {
            var (next, cost) = (new Dictionary<long, double>(), 0.0);
            foreach (var (state, chance) in chances.Where(one => one.Value > 1e-10))
            {
                var stock = state & 255;
                if (!orders.TryGetValue(state, out var order))
                {
                    var coming = Enumerable.Range(1, weeks - 1).Select(week => new Arrival(7 * week, (state >> (8 * week)) & 255));
                    orders[state] = order = (long)rule.Decide(0, stock, [.. coming]).Quantity;
                }

                cost += order > 0 ? chance * item.Operation.ChangeoverCost : 0;
                for (var sold = 0; sold < demand.Length; sold++)
                {
                    var left = Math.Max(stock - sold, 0);
                    cost += chance * demand[sold] * (left + item.UnitProfit * Math.Max(sold - stock, 0));
                    var after = (state >> 8) + (order << (8 * (weeks - 1))) + left;
                    next[after] = next.GetValueOrDefault(after) + chance * demand[sold];
                }
            }

            chances = next;
            costs.Add(cost);
        }

        return costs.Skip(60).Average();
    }
}
