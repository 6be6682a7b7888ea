using BacklogPS.Planning.Simulation;
using BacklogPS.Simulation;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Simulation;

public class MotionTests
{
    private static readonly string[] Curves =
        ["LostSales", "Limit Threshold=3", "Table Threshold=0|2|4 Fraction=0.1|0.45|1", "Table Threshold=1|5 Fraction=0.3|0.9"];

    [Fact]
    public void A_move_on_the_staircase_is_that_of_Cores_path()
    {
        var random = new Random(1);
        double Some(double most) => random.Next(4) == 0 ? 0 : Math.Round(most * random.NextDouble(), random.Next(3));
        foreach (var curve in Curves.Select(text => DefectionFunction.Parse(text).Curve))
        {
            var (motion, path, totals) = (new StaircaseMotion(curve), new SurplusPath(curve, 0, 0), default(StockTotals));
            for (var move = 0; move < 2000; move++)
            {
                var (spell, before) = (new Spell(0.1 + Some(3), 0, Some(4), Some(5), Some(6)), path.Surplus);
                path.Run(spell);
                var after = motion.Move(before, spell.Demand, spell.Capacity, spell.Threshold, spell.Duration, ref totals);
                Assert.Equal(path.Surplus, after, 1e-9);
            }

            var tally = path.Tally;
            double[] expected = [tally.Inventory, tally.Backlog, tally.Lost, tally.Sold + tally.Lost - tally.Filled, tally.ShortTime];
            double[] actual = [totals.Inventory, totals.Backlog, totals.Lost, totals.Late, totals.ShortTime];
            Assert.All(expected.Zip(actual), pair => AssertNear(pair.First, pair.Second, 1e-9));
        }
    }
}
