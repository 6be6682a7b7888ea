using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Plans;

/// <summary>Each reason names what set the level, with figures that the plan's rows bear out.</summary>
public class LevelReasonTests
{
    /// <summary>It needs no stock, so each unit of a level is only held: for 0.002 a day, or 0.73 a year.</summary>
    private static readonly PlanItem Even = Plain with { Demand = DemandModel.Constant(10) };

    private static readonly PlanItem Uneven =
        Plain with { History = History(120, day => day.DayOfYear % 17 < 5 ? 30 : 8, noise: 0.3), UnitCost = 1 };

    [Fact]
    public void Stock_that_is_saved_is_priced() =>
        Assert.Contains("Against today's 100 it earns 73 more a year: 73 less to hold stock.",
            RowOf(Even with { CurrentLevel = 100 }).Reason);

    [Fact]
    public void Sales_that_are_won_are_priced()
    {
        var row = RowOf(Uneven with { CurrentLevel = 1 });
        var gain = Wording.Amount(row.GainPerYear.Value);
        Assert.Matches($@"it earns {gain} more a year: [\d,]+ more from sales, [\d.]+ more to hold stock\.", row.Reason);
    }

    [Fact]
    public void A_safety_stock_costs_its_holding_where_it_wins_no_sale()
    {
        Assert.Contains("SafetyStock of 200 costs 146 a year", RowOf(Even with { SafetyStock = 200 }).Reason);
        Assert.Contains("SafetyStock of 200 costs 146 a year",
            RowOf(Even with { SafetyStock = 200, Operation = Operation.Bought(3) }).Reason);
        Assert.Contains("SafetyStock of 1 costs nothing", RowOf(Uneven with { SafetyStock = 1 }).Reason);
    }

    [Fact]
    public void What_binds_is_named()
    {
        Assert.StartsWith("Its MaximumHedgingPoint holds the level at 5.",
            RowOf(Uneven with { Goal = new Goal { MaximumHedgingPoint = 5 } }).Reason);
        Assert.StartsWith("Its shelf life of 1 day", RowOf(Uneven with { ShelfLife = 1 }).Reason);
        Assert.Contains("for its MinimumDemandFillRate of 99%",
            RowOf(Uneven with { HoldingCost = 0.2, Goal = new Goal { MinimumDemandFillRate = 0.99 } }).Reason);

        var limited = PlanMaker.Make(new Factory(Frame(), [Uneven]) { MaximumStockValue = 10 }, WorkMonitor.None).Items[0];
        Assert.Contains($"Without it, it would be {Wording.Amount(RowOf(Uneven).HedgingPoint)}.", limited.Reason);
    }

    [Fact]
    public void A_level_that_stays_from_the_previous_plan_says_so()
    {
        var first = PlanMaker.Make(new Factory(Frame(), [Uneven]), WorkMonitor.None);
        var row = PreviousPlan.Follow(new Factory(Frame(), [Uneven with { UnitProfit = 1.05 }]), first, WorkMonitor.None).Items[0];
        Assert.StartsWith($"The level of {Wording.Amount(first.Items[0].HedgingPoint)} is kept from the previous plan", row.Reason);
    }

    private static StockPlanItem RowOf(PlanItem item) => PlanMaker.Make(new Factory(Frame(), [item]), WorkMonitor.None).Items[0];
}
