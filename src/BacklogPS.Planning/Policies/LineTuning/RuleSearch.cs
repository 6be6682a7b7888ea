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
    private readonly bool _isModelled = calendar.Centre.IsModelled;

    /// <summary>Per day: all that comes off the margin on demand.</summary>
    public double CostOf(LineRule rule) => CostsOf(rule).Sum();

    public LineRule Improve(LineRule rule, IReadOnlyList<RuleMove> moves, int passes, WorkMonitor monitor)
    {
        var (cost, steps) = (CostOf(rule), moves.Select(_ => FirstStep).ToArray());
        var options = new ParallelOptions { CancellationToken = monitor.Cancellation };
        for (var turn = 0; turn < passes * moves.Count; turn++)
        {
            monitor.Report((double)turn / (passes * moves.Count));
            var index = turn % moves.Count;
            var (move, step, from) = (moves[index], steps[index], rule);
            var (less, more) = (0.0, 0.0);
            Parallel.Invoke(options, () => less = CostOf(move(from, -step)), () => more = CostOf(move(from, step)));
            var noise = Math.Abs(cost) * (_isModelled ? SimulatorSettings.Rounding : TrialNoise);
            var way = Bottom(less, cost, more, noise, farthest: 2);

            // Beside a cliff the parabola misleads, so a trial that is clearly better is taken instead.
            var reached = (Way: way, Cost: CostOf(move(from, way * step)));
            var tried = new[] { (Way: 0.0, Cost: cost), (Way: -1.0, Cost: less), (Way: 1.0, Cost: more) }.OrderBy(one => one.Cost).First();
            (way, cost) = tried.Cost < reached.Cost - 2 * noise ? tried : reached;
            rule = move(from, way * step);
            steps[index] = step * Math.Min(Math.Max(Math.Abs(way), _isModelled ? ShorterStep : 1), LongerStep);
        }

        return rule;
    }

    /// <summary>An item's reserve takes hardly any hours, so all are tried at once, and each goes by its own cost.</summary>
    public LineRule ImproveReserves(LineRule rule)
    {
        double[] CostsAt(double step) => CostsOf(rule.With((own, _) => own.WithReserveScaled(step)));
        var (less, same, more) = (CostsAt(-FirstStep), CostsAt(0), CostsAt(FirstStep));
        double Way(int item) => Bottom(less[item], same[item], more[item], TrialNoiseOfItem * Math.Abs(same[item]), farthest: 1);
        return rule.With((own, item) => own.WithReserveScaled(FirstStep * Way(item)));
    }

    /// <summary>
    /// Where the parabola through the costs at −1, 0 and 1 is lowest. Differences of the size of the noise count for little.
    /// </summary>
    private static double Bottom(double less, double same, double more, double noise, double farthest)
    {
        var (slope, bend) = ((less - more) / 2, less + more - 2 * same);
        return slope == 0 ? 0 : slope / (Math.Max(bend, Math.Abs(slope) / farthest) + noise);
    }

    private double[] CostsOf(LineRule rule)
    {
        var trial = evaluator.Estimate(calendar.PolicyOf(rule));
        return [.. calendar.Centre.Items.Zip(trial.Items, (item, own) => item.RoundedCosts.Margin * item.Mean - own.Profit)];
    }
}
