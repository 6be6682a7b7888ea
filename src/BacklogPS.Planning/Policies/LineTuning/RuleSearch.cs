using BacklogPS.Model;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Policies.LineTuning.TuningSettings;

namespace BacklogPS.Planning.Policies.LineTuning;

/// <summary>
/// Improves a rule by simulation, one move at a time. A move is tried either way, and goes to the bottom of the parabola through the three
/// costs. That depends smoothly on them, where taking the best of the trials would jump.
/// </summary>
internal sealed class RuleSearch(LineCalendar calendar, PolicyEvaluator evaluator)
{
    /// <summary>Per day: all that comes off the margin on demand.</summary>
    public double CostOf(LineRule rule) =>
        calendar.Centre.Items.Sum(item => item.RoundedCosts.Margin * item.Mean) - evaluator.Estimate(calendar.PolicyOf(rule)).Profit;

    public LineRule Improve(LineRule rule, IReadOnlyList<RuleMove> moves, int passes, WorkMonitor monitor)
    {
        var (cost, steps) = (CostOf(rule), moves.Select(_ => FirstStep).ToArray());
        for (var turn = 0; turn < passes * moves.Count; turn++)
        {
            monitor.Report((double)turn / (passes * moves.Count));
            var index = turn % moves.Count;
            var (move, step, from) = (moves[index], steps[index], rule);
            var (less, more) = (0.0, 0.0);
            Parallel.Invoke(new ParallelOptions { CancellationToken = monitor.Cancellation }, () => less = CostOf(move(from, -step)), () => more = CostOf(move(from, step)));

            // Where the costs lie on a straight line, the move goes twice as far as it was tried.
            var noise = Math.Abs(cost) * (calendar.Centre.IsModelled ? SimulatorSettings.Rounding : TrialNoise);
            var (slope, bend) = ((less - more) / 2, less + more - 2 * cost);
            var way = slope == 0 ? 0 : slope / (Math.Max(bend, Math.Abs(slope) / 2) + noise);

            // Beside a cliff the parabola misleads, so a trial that is clearly better is taken instead.
            var reached = (Way: way, Cost: CostOf(move(from, way * step)));
            var tried = new[] { (Way: 0.0, Cost: cost), (Way: -1.0, Cost: less), (Way: 1.0, Cost: more) }.OrderBy(one => one.Cost).First();
            (way, cost) = tried.Cost < reached.Cost - 2 * noise ? tried : reached;
            (rule, steps[index]) = (move(from, way * step), step * Math.Min(Math.Max(Math.Abs(way), calendar.Centre.IsModelled ? 0.4 : 1), 1.5));
        }

        return rule;
    }
}
