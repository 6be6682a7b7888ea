using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Outcomes;
using BacklogPS.Solving;

namespace BacklogPS.Planning.Machines;

/// <summary>One level for all periods, with the exact solver's long-run figures.</summary>
internal sealed class SteadyOutcome(DemandForecast outlook, HedgingResult result, ExactSolver solver) : ItemOutcome(outlook)
{
    private const int CurvePoints = 24;

    public override bool IsExact => true;

    public override Performance Proposed { get; } = Performance.Of(result.Measures);

    public override bool IsMadeToOrder => result.HedgingPoint == 0 && result.MeanDemand > 0;

    public override double LevelIn(int period) => result.HedgingPoint;

    public override Performance? Current(WorkMonitor monitor) =>
        DemandForecast.Item.CurrentLevel is { } level ? Performance.Of(solver.Measure(Policy.AtLevel(level)).Measures) : null;

    /// <summary>Today's surplus moves to its long-run mean as fast as capacity and demand let it.</summary>
    public override Course Expect(WorkMonitor monitor)
    {
        var frame = DemandForecast.Frame;
        var (sold, most) = (result.Throughput * frame.Days, result.Scenario.MeanCapacity * frame.Days);
        var mean = result.AverageInventory - result.AverageBacklog;
        var course = new Course(new double[frame.Periods], new double[frame.Periods]);
        var surplus = DemandForecast.Item.OnHand ?? mean;
        for (var period = 0; period < frame.Periods; period++)
        {
            course.Production[period] = Math.Min(Math.Max(mean - surplus + sold, 0), most);
            course.Stock[period] = surplus += course.Production[period] - sold;
        }

        return course;
    }

    public override ProfitCurve Curve(WorkMonitor monitor)
    {
        var family = new LevelFamily(result, solver);
        var reach = Math.Max(family.Reach, DemandForecast.Item.CurrentLevel ?? 0);
        var levels = Enumerable.Range(0, CurvePoints + 1).Select(index => reach * index / CurvePoints).Append(result.HedgingPoint);
        var (low, high) = family.Within(ProfitCurve.BandShare);
        return new ProfitCurve([.. levels.Distinct().OrderBy(level => level).Select(level => (level, family.At(level).Profit))], low, high);
    }
}
