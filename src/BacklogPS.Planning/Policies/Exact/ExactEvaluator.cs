using BacklogPS.Model;
using BacklogPS.Planning.Simulation;
using BacklogPS.Solving;

namespace BacklogPS.Planning.Policies.Exact;

/// <summary>
/// The exact solver's long-run figures, for a level that stays the same. Where other items' seasons take its room for part of the year,
/// only what that costs is simulated.
/// </summary>
internal sealed class ExactEvaluator(WorkCentre centre, Func<StockPolicy, HedgingResult> measure, ExactSolver solver, WorkMonitor monitor)
    : PolicyEvaluator(centre, UsualSample(centre), monitor)
{
    /// <summary>Enough for a smooth line on a chart. The band does not depend on them.</summary>
    private const int CurvePoints = 24;

    public override PolicyEstimate Estimate(StockPolicy policy)
    {
        if (policy.IsSteady)
        {
            return new PolicyEstimate([Performance.Of(measure(policy).Measures)]);
        }

        var highest = StockPolicy.Of(Centre, policy.HedgingPoints(0, Centre.Frame.YearPeriods).Max());
        var (exact, simulated, moving) = (Estimate(highest).Items[0], Simulate(highest).Items[0], Simulate(policy));
        double Moved(Func<Performance, double> figure) => figure(exact) + figure(moving.Items[0]) - figure(simulated);
        double Share(Func<Performance, double> figure) => Math.Min(Math.Max(Moved(figure), 0), 1);
        var performance = moving.Items[0] with
        {
            Profit = Moved(one => one.Profit),
            FillRate = Share(one => one.FillRate),
            DemandFillRate = Math.Min(Share(one => one.DemandFillRate), Share(one => one.ServiceLevel)),
            ServiceLevel = Share(one => one.ServiceLevel),
        };
        return moving with { Items = [performance] };
    }

    public override ProfitCurve[] Curves(StockPolicy policy, PolicyEstimate estimate)
    {
        if (!policy.IsSteady)
        {
            return base.Curves(policy, estimate);
        }

        var family = new LevelFamily(measure(policy), solver);
        var reach = Math.Max(family.Reach, Centre.Items[0].Item.CurrentLevel ?? 0);
        var levels = Enumerable.Range(0, CurvePoints + 1).Select(index => reach * index / CurvePoints).Append(family.Chosen.HedgingPoint);
        var (low, high) = family.Within(SimulatorSettings.BandShare);
        var points = levels.Distinct().OrderBy(level => level).Select(level => (level, family.At(level).Profit));
        return [new ProfitCurve([.. points], low, high)];
    }

    /// <summary>Today's surplus moves to its long-run mean as fast as capacity and demand let it.</summary>
    public override Projection Project(StockPolicy policy)
    {
        if (!policy.IsSteady)
        {
            return base.Project(policy);
        }

        var (result, frame, projection) = (measure(policy), Centre.Frame, Projection.Empty(Centre));
        var (sold, most) = (result.Throughput * frame.Days, result.Scenario.MeanCapacity * frame.Days);
        var mean = result.AverageInventory - result.AverageBacklog;
        var surplus = Centre.Items[0].Item.OnHand ?? mean;
        for (var period = 0; period < frame.Periods; period++)
        {
            var made = Math.Min(Math.Max(mean - surplus + sold, 0), most);
            surplus += made - sold;
            (projection.Production[0][period], projection.Stock[0][period]) = (made, surplus);
        }

        return projection;
    }
}
