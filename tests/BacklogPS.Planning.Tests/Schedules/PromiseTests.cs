using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Demand.Forecasting;
using BacklogPS.Planning.Machines;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;
using BacklogPS.Planning.Schedules;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Schedules;

public class PromiseTests
{
    private static readonly PlanItem Served = Plain with { HoldingCost = 0.05, Goal = new() { MinimumDemandFillRate = 0.95 } };
    private static readonly PlanItem Seasonal = Served with { History = History(1095, day => day.Month == 7 ? 40 : 12, 0.8) };

    private static readonly PlanItem Steady = Served with
    {
        Operation = Operation.OnOwnMachine(14),
        History = History(400, _ => 12, 0.9),
        Defection = DefectionFunction.Parse("Sigmoid Median=2 Unit=LeadTime"),
    };

    [Fact]
    public void A_short_history_leaves_more_doubt_than_a_long_one_and_a_moving_level_most()
    {
        static double Doubt(int days, Func<DateTime, double> mean) =>
            Demand.Baselines.BaselineDoubt.Of([.. History(days, mean, 0.9).Quantity], [.. Enumerable.Repeat(1.0, days)], null, Frame()).Deviation;

        Assert.InRange(Doubt(2000, _ => 12), 0.005, 0.05);
        Assert.InRange(Doubt(100, _ => 12), 0.08, 0.2);
        Assert.InRange(Doubt(2000, day => 12 + 5 * Math.Sin((day - Start).Days / 90.0)), 0.2, 0.6);
    }

    [Fact]
    public void A_steady_history_is_taken_at_its_word()
    {
        var outlook = Forecaster.Of(Steady, Frame());
        var outcome = Settle(outlook).Items[0];
        Assert.Equal(0, outlook.LevelDoubt);
        Assert.True(outcome.IsExact);
        Assert.Equal(0.95, outcome.Proposed.DemandFillRate, 1e-6);
    }

    [Fact]
    public void A_steady_item_whose_level_is_in_doubt_holds_more_and_is_an_estimate()
    {
        var (exact, doubted) = (Settle(Doubted(0)).Items[0], Settle(Doubted(0.1)).Items[0]);
        Assert.False(doubted.IsExact);
        Assert.InRange(doubted.Proposed.DemandFillRate, 0.95, 1);
        Assert.True(doubted.LevelIn(0) > 1.5 * exact.LevelIn(0));
        Assert.All(Enumerable.Range(0, 365), day => AssertNear(doubted.LevelIn(0), doubted.LevelIn(day), 0.01));
    }

    [Fact]
    public void Doubt_that_puts_a_target_out_of_reach_is_named_and_lowers_no_level()
    {
        var settlement = Settle(Doubted(0.4, 0.9999));
        Assert.Contains("40% off its forecast", Assert.Single(settlement.Problems(WorkMonitor.None)).Message);
        Assert.True(settlement.Items[0].LevelIn(0) >= Settle(Doubted(0, 0.9999)).Items[0].LevelIn(0));
    }

    [Fact]
    public void A_price_takes_no_stock_that_real_sales_need()
    {
        DemandForecast Cheap(double doubt) => Doubted(doubt) with { Item = Steady with { HoldingCost = 1e-4 } };
        var (trusted, doubted) = (MachineDraft.Of(Cheap(0), WorkMonitor.None), MachineDraft.Of(Cheap(0.1), WorkMonitor.None));
        var least = doubted.LevelAt(0, 0, double.PositiveInfinity);
        Assert.True(doubted.IsSteady);
        Assert.InRange(least, 1.1 * trusted.LevelAt(0, 0, double.PositiveInfinity), 0.9 * doubted.LevelAt(0, 0, 0));
        Assert.Null(new Promise(Cheap(0.1)).BreachBy(_ => least));
    }

    [Fact]
    public void A_target_also_holds_in_a_busier_year()
    {
        var outlook = Forecaster.Of(Seasonal with { Operation = Operation.OnOwnMachine(28) }, Frame());
        var outcome = Settle(outlook).Items[0];
        var busier = new Workshop(outlook).Busier().NewTrials().Judge([.. Enumerable.Range(0, 365).Select(outcome.LevelIn)]);
        Assert.InRange(busier.Measures.DemandFillRate, 0.95, 0.952);
        Assert.InRange(outcome.Proposed.DemandFillRate, 0.953, 0.98);
    }

    [Fact]
    public void A_busier_year_leaves_a_firm_order_as_it_is()
    {
        var outlook = Forecaster.Of(Seasonal with { Forecast = [new(Days(90, 1), 1000)] }, Frame()) with { LevelDoubt = Math.Log(2) };
        var (busier, firm) = (outlook.Busier(), outlook.FirmShare(90) * 1000);
        Assert.Equal(2 * outlook.Expected(89), busier.Expected(89), 1e-9);
        Assert.Equal(firm + 2 * (1000 - firm), busier.Expected(90), 1e-9);
        Assert.Equal(firm, busier.FirmShare(90) * busier.Expected(90), 1e-9);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(450, false)]
    public void Too_little_on_hand_before_a_peak_is_a_problem(double onHand, bool isShort)
    {
        var problems = Settle(Forecaster.Of(Seasonal with { OnHand = onHand }, Frame())).Problems(WorkMonitor.None);
        Assert.Equal(isShort ? [ProblemKind.TargetNeedsStock] : [], problems.Select(problem => problem.Cause));
    }

    private static DemandForecast Doubted(double doubt, double target = 0.95) =>
        Forecaster.Of(Steady with { Goal = new() { MinimumDemandFillRate = target } }, Frame()) with { LevelDoubt = doubt };

    private static Settlement Settle(DemandForecast outlook) => MachineDraft.Of(outlook, WorkMonitor.None).Settle(null, WorkMonitor.None);
}
