using BacklogPS.Model;
using BacklogPS.Planning.Demand.Baselines;
using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Tests.OwnMachine;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Policies;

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
            BaselineDoubt.Of([.. History(days, mean, 0.9).Quantity], [.. Enumerable.Repeat(1.0, days)], null, Frame()).Deviation;

        Assert.InRange(Doubt(2000, _ => 12), 0.005, 0.05);
        Assert.InRange(Doubt(100, _ => 12), 0.08, 0.2);
        Assert.InRange(Doubt(2000, day => 12 + 5 * Math.Sin((day - Start).Days / 90.0)), 0.2, 0.6);
    }

    [Fact]
    public void A_steady_history_is_taken_at_its_word()
    {
        var forecast = ForecastOf(Steady);
        var chosen = Choose(forecast);
        Assert.Equal(0, forecast.LevelDoubt);
        Assert.True(chosen.Estimate.IsExact);
        Assert.Equal(0.95, chosen.Proposed().DemandFillRate, 1e-6);
    }

    [Fact]
    public void A_steady_item_whose_level_is_in_doubt_holds_what_its_real_sales_need()
    {
        var (trusted, doubted) = (Choose(ForecastOf(Steady)), Choose(ForecastOf(Steady) with { LevelDoubt = 0.1 }));
        var realSales = doubted.Method.NewStressTest(WorkMonitor.None).Evaluator;
        Assert.InRange(realSales.Estimate(trusted.Policy).Items[0].DemandFillRate, 0, 0.939);
        Assert.InRange(realSales.Estimate(doubted.Policy).Items[0].DemandFillRate, 0.94, 0.942);
    }

    [Fact]
    public void Doubt_that_puts_a_target_out_of_reach_is_named()
    {
        var chosen = Choose(ForecastOf(Seasonal with { Goal = new() { MinimumDemandFillRate = 0.9999 } }) with { LevelDoubt = 0.4 });
        Assert.Contains("40% off its forecast", Assert.Single(ProblemsOf(chosen)).Message);
    }

    [Fact]
    public void A_target_also_holds_in_a_busier_year()
    {
        var forecast = ForecastOf(Seasonal with { Operation = Operation.OnOwnMachine(28), Goal = new() { MinimumDemandFillRate = 0.97 } });
        var chosen = Choose(forecast);
        var busier = Choose(forecast.Busier()).Method.NewEvaluator(WorkMonitor.None).Estimate(chosen.Policy);
        Assert.InRange(busier.Items[0].DemandFillRate, 0.97, 0.972);
        Assert.InRange(chosen.Proposed().DemandFillRate, 0.973, 0.99);
    }

    [Fact]
    public void A_busier_year_leaves_a_firm_order_as_it_is()
    {
        var forecast = ForecastOf(Seasonal with { Forecast = [new(Days(90, 1), 1000)] }) with { LevelDoubt = Math.Log(2) };
        var (busier, firm) = (forecast.Busier(), forecast.FirmShare(90) * 1000);
        Assert.Equal(2 * forecast.Expected(89), busier.Expected(89), 1e-9);
        Assert.Equal(firm + 2 * (1000 - firm), busier.Expected(90), 1e-9);
        Assert.Equal(firm, busier.FirmShare(90) * busier.Expected(90), 1e-9);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(450, false)]
    public void Too_little_on_hand_before_a_peak_is_a_problem(double onHand, bool isShort)
    {
        var problems = ProblemsOf(Choose(ForecastOf(Seasonal with { OnHand = onHand })));
        Assert.Equal(isShort ? [ProblemKind.TargetNeedsStock] : [], problems.Select(problem => problem.Cause));
    }
}
