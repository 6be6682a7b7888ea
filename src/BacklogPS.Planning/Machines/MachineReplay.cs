using BacklogPS.Model;
using BacklogPS.Numerics;
using BacklogPS.Planning.Backtests;
using BacklogPS.Planning.Outcomes;
using MathNet.Numerics.Statistics;

namespace BacklogPS.Planning.Machines;

/// <summary>Plays real demand on an item's own machine under its plans, and under other rules from the same opening stock.</summary>
internal sealed class MachineReplay(BacklogScenario plant, IReadOnlyList<Stage> stages, double opening, WorkMonitor monitor)
{
    /// <summary>The textbook covers 95% of two days' swings: 1.65 · √2 standard deviations of a day's demand.</summary>
    private static readonly double TextbookDeviations = 1.65 * Math.Sqrt(2);

    /// <summary>Hindsight looks at levels between these numbers of days of demand, and at none.</summary>
    private const double LeastHindsightDays = 0.05, MostHindsightDays = 400;

    private readonly Step[] _steps = [.. stages.SelectMany(StepsOf)];

    public ItemPlayback All()
    {
        var run = new MachineRun(plant, opening);
        var periods = Array.ConvertAll(_steps, step => run.Play(step.Days, step.Demand, step.CapacityFactor, step.PlannedLevel));
        var outlook = stages[0].Plan.Items[0].DemandForecast;
        return new ItemPlayback(opening, run.SoFar, periods)
        {
            Current = outlook.Item.CurrentLevel is { } level ? Under(_ => level) : null,
            Textbook = Under(step => step.TextbookLevel),
            Hindsight = Hindsight(),
        };
    }

    private static IEnumerable<Step> StepsOf(Stage stage)
    {
        var outcome = stage.Plan.Items[0];
        var frame = outcome.DemandForecast.Frame;
        var textbook = TextbookDeviations * Deviation(outcome.DemandForecast.Item.History) / Math.Sqrt(frame.Days);
        return stage.Demand[0].Select(
            (demand, period) => new Step(frame.Days, demand, frame.CapacityFactor(period), outcome.LevelIn(period), textbook));
    }

    private static double Deviation(DemandHistory? history) =>
        history is { Periods: > 1 } ? history.Quantity.PopulationStandardDeviation() : 0;

    private (double Level, Performance Performance) Hindsight()
    {
        var none = (Level: 0.0, Performance: Under(_ => 0));
        var daily = _steps.Sum(step => step.Demand) / _steps.Sum(step => step.Days);
        if (daily <= 0)
        {
            return none;
        }

        var level = Minimum.Between(LeastHindsightDays * daily, MostHindsightDays * daily, candidate => -Under(_ => candidate).Profit);
        var best = Under(_ => level);
        return best.Profit > none.Performance.Profit ? (level, best) : none;
    }

    private Performance Under(Func<Step, double> level)
    {
        monitor.ThrowIfStopped();
        var run = new MachineRun(plant, opening);
        foreach (var step in _steps)
        {
            run.Play(step.Days, step.Demand, step.CapacityFactor, level(step));
        }

        return run.SoFar;
    }

    private sealed record Step(double Days, double Demand, double CapacityFactor, double PlannedLevel, double TextbookLevel);
}
