using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies.LineTuning;
using BacklogPS.Planning.Policies.WholeFactory;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Tests.OwnMachine;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Policies;

/// <summary>Demand is 10 a day, and 50 in a promotion of ten days. The plant makes 20 a day, so 300 must be built ahead.</summary>
public class PromotionStockTests
{
    /// <summary>
    /// A unit is worth holding for a year and a spare one is held for a month, so the newsvendor's quantile is 12/13, or 1.426 deviations.
    /// With a doubt of 0.3 the promotion is then 50 × exp(0.3 × (1.426 − 0.15)) = 73.3 a day.
    /// </summary>
    private const double NeededInDoubt = 10 * (73.3 - 20);

    [Theory]
    [InlineData(0, 300)]
    [InlineData(0.3, NeededInDoubt)]
    public void A_machine_builds_more_for_an_uplift_that_is_in_doubt(double doubt, double needed)
    {
        var chosen = Choose(Promoted(Plain, doubt));

        Assert.Equal(needed, chosen.LevelIn(59), 1.0);
        Assert.Equal(0, chosen.LevelIn(100), 1e-5);
    }

    [Theory]
    [InlineData(0, 300)]
    [InlineData(0.3, NeededInDoubt)]
    public void A_line_builds_more_for_an_uplift_that_is_in_doubt(double doubt, double needed)
    {
        var item = Plain with { Operation = Operation.OnLine("Line", 40.0 / 24) };
        var centre = new WorkCentre(new Resource("Line", 168), [Promoted(item, doubt), Promoted(item with { Name = "Other" }, doubt)]);

        var (year, policy) = (new LineCalendar(centre).YearOf(0), FactoryPolicy.Choose(centre, WorkMonitor.None).Policy);

        // The search scales what the calendar asks for, so the levels themselves are only near it.
        Assert.Equal(2 * needed, year.AheadIn(0, 59) + year.AheadIn(1, 59), 2.0);
        Assert.InRange(policy.In(59).Average(levels => levels.HedgingPoint), 0.9 * needed, 2 * needed);
    }

    [Fact]
    public void The_estimate_knows_that_a_promotion_may_sell_more_than_expected()
    {
        var (sure, doubtful) = (Choose(Promoted(Plain, 0)), Choose(Promoted(Plain, 0.3)));

        // The stock for 500 misses 500 × (2Φ(0.15) − 1) = 60 on average, of a year's 4,040.
        var unprepared = doubtful.Method.NewEvaluator(WorkMonitor.None).Estimate(sure.Policy).Items[0];

        Assert.Equal(1, sure.Proposed().ServiceLevel, 1e-6);
        AssertNear(60.0 / 4040, 1 - unprepared.ServiceLevel, 0.15);
    }

    private static DemandForecast Promoted(PlanItem item, double doubt) => ForecastOf(item with { Demand = DemandModel.Constant(10) }) with
    {
        Steady = null,
        Expected = day => day is >= 60 and < 70 ? 50 : 10,
        UpliftDoubt = day => day is >= 60 and < 70 ? doubt : 0,
    };
}
