using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Plans;

/// <summary>Ends of sale, and the zeros and nines that business systems write where they have no figure.</summary>
public class OddInputTests
{
    private static readonly PlanItem Selling = Plain with { History = History(200, _ => 10, 0.1) };

    [Fact]
    public void An_item_that_soon_ends_is_judged_from_its_level_and_holds_nothing_afterwards()
    {
        // Twenty days sell 200 and the machine makes 160, so the level is 40. A year that opened with none would serve 80%.
        var ending = Selling with { Operation = Operation.OnOwnMachine(8), Until = Start.AddDays(19) };

        var item = new Factory(Frame(), [ending]).Plan().Items[0];

        Assert.InRange(item.HedgingPoint, 35, 80);
        Assert.InRange(item.DemandFillRate, 0.97, 1);
        AssertNear(200, 365 * item.Profit, 0.05);
        Assert.All(item.Details.HedgingPoints.Skip(19), level => Assert.Equal(0, level));
    }

    [Theory]
    [InlineData(0, 0.002, "UnitCost is 0")]
    [InlineData(2, 0, "HoldingCost is 0")]
    [InlineData(2, 0.002, null)]
    public void A_cost_of_nothing_is_a_problem(double unitCost, double holdingCost, string? words)
    {
        var plan = new Factory(Frame(), [Selling with { UnitCost = unitCost, HoldingCost = holdingCost }]).Plan();

        Assert.Equal(words is null ? [] : [ProblemKind.DoubtfulInput], plan.Problems.Select(problem => problem.Cause));
        Assert.All(plan.Problems, problem => Assert.Contains(words, problem.Message));
    }

    [Theory]
    [InlineData(DemandPeriod.Day, false)]
    [InlineData(DemandPeriod.Month, false)]
    [InlineData(DemandPeriod.Week, true)]
    public void A_closure_until_further_notice_is_planned_like_any_long_one(DemandPeriod period, bool onLine)
    {
        StockPlan ClosedUntil(DateTime last)
        {
            var frame = Frame(period) with { Calendar = new(TestLine.Weekdays, [new DateRange(Start.AddDays(61), last)]) };
            var item = onLine ? TestLine.Item("A", "10", 2, 1) : Plain with { Name = "A", Demand = DemandModel.Constant(10) };
            return TestLine.Plan([item, item with { Name = "B" }], 120, frame);
        }

        var (endless, lengthy) = (ClosedUntil(DateTime.MaxValue.Date), ClosedUntil(Start.AddYears(20)));

        Assert.Equal(lengthy.FiguresOf("A"), endless.FiguresOf("A"));
        Assert.InRange(endless.Items[0].Details.Production.Sum(), 610, double.MaxValue);
        Assert.All(endless.Schedule.Where(row => row.Date >= Start.AddDays(61)), row => Assert.Equal(0, row.Production));
    }

    [Fact]
    public void A_shelf_life_of_millions_of_days_is_not_added_up_day_by_day()
    {
        var lastAsked = 0;
        double Expected(int day)
        {
            lastAsked = Math.Max(lastAsked, day);
            return 10;
        }

        var forecast = OwnMachine.ForecastOf(Selling with { ShelfLife = 9_999_999 }) with { Steady = null, Expected = Expected };

        AssertNear(99_999_990, forecast.CeilingIn(0), 1e-9);
        Assert.InRange(lastAsked, 0, 3650);
    }
}
