using BacklogPS.Model;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Policies.TargetSettings;

namespace BacklogPS.Planning.Policies;

/// <summary>
/// Finds the least stock that meets service targets. All items move in the same trial, each by its own result, so the trials do not grow
/// with the items. The positions that are tried do not depend on the target, so a higher target never ends at a lower one.
/// </summary>
internal sealed class TargetSearch(PolicyEvaluator evaluator)
{
    private readonly ItemModel[] _items = evaluator.Centre.Items;

    private double Slack => evaluator.Centre.IsDedicated ? NearEnough : NearEnoughOnLine;

    /// <summary>The target that a performance misses by most, if it misses any.</summary>
    public static ServiceTarget? Missed(IEnumerable<ServiceTarget> targets, Performance performance) => targets
        .Where(target => performance.Reached(target) < target.Minimum - Rounding)
        .OrderBy(target => performance.Reached(target) - target.Minimum)
        .FirstOrDefault();

    /// <summary>An item's targets, each allowing this multiple of its own misses.</summary>
    public static ServiceTarget[] TargetsOf(ItemModel item, double misses = 1) =>
        [.. item.Item.Goal.Targets().Select(target => misses == 1 ? target : target with { Minimum = 1 - misses * (1 - target.Minimum) })];

    public static bool MeetsAll(ItemModel[] items, PolicyEstimate estimate) =>
        items.Zip(estimate.Items, (item, performance) => Missed(TargetsOf(item), performance)).All(missed => missed is null);

    /// <summary>A policy that meets the targets which an estimate misses, or comes as near to them as stock can.</summary>
    public StockPolicy Raise(IEnumerable<PolicyRange> ways, PolicyEstimate before, StressTest? stress)
    {
        // Nor may an item that had more than its target lose that to its neighbours.
        ServiceTarget Kept(ServiceTarget target, Performance had) =>
            target with { Minimum = Math.Max(target.Minimum, had.Reached(target) - Slack) };
        var targets = Array.ConvertAll(_items, item => TargetsOf(item));
        var aims = targets.Zip(before.Items, (own, had) => Array.ConvertAll(own, target => Kept(target, had))).ToArray();
        (PolicyRange Range, double[] Positions, PolicyEstimate Estimate)? best = null;
        foreach (var range in ways)
        {
            var (found, estimate) = Nearest(range, aims);
            best = best is not { } milder || IsNearer(estimate, milder.Estimate) ? (range, found, estimate) : best;
            if (MeetsAll(_items, best.Value.Estimate))
            {
                break;
            }
        }

        var (way, needed, reached) = best!.Value;
        if (stress is null)
        {
            return way(needed);
        }

        // An item whose target does not bind keeps its level.
        var bounds = _items.Zip(Misses(before, targets), (item, binds) => binds ? TargetsOf(item, 1 + stress.Leeway) : []);
        var margin = new TargetSearch(stress.Evaluator).Least(way, [.. bounds], MostMargin, Rounds).Positions;
        double[] positions = [.. needed.Zip(margin, Math.Max)];
        return way(_items.Length > 1 ? MakeUp(way, Reachable(targets, reached), positions, 1).Positions : positions);
    }

    /// <summary>
    /// For each item, the least share of its levels that keeps the targets it meets. One that is out of reach is set aside.
    /// </summary>
    public double[] LeastShares(StockPolicy policy, PolicyEstimate estimate)
    {
        var misses = evaluator.Centre.IsDedicated ? 1 : AimUnderLimit;
        bool CanBeKept(ItemModel item, Performance own) => item.HasCeiling || Missed(TargetsOf(item), own) is null;

        // An exact search is fine enough to end inside the allowance for rounding, just below the target, unless it aims above that.
        ServiceTarget Aim(ServiceTarget target) => estimate.IsExact ? target with { Minimum = target.Minimum + Rounding } : target;
        var aims = _items.Zip(estimate.Items, (item, own) => CanBeKept(item, own) ? Array.ConvertAll(TargetsOf(item, misses), Aim) : [])
            .ToArray();
        StockPolicy Scaled(double[] shares) => policy.AtLevels((_, item, level) => aims[item].Length > 0 ? shares[item] * level : level);
        var rounds = estimate.IsExact ? ExactRounds : Rounds;
        return aims.All(own => own.Length == 0) ? new double[aims.Length] : Least(Scaled, aims, 1, rounds).Positions;
    }

    /// <summary>Whether an estimate brings some item clearly nearer to its targets than another does, and none further away.</summary>
    internal bool IsNearer(PolicyEstimate estimate, PolicyEstimate other)
    {
        var targets = Array.ConvertAll(_items, item => TargetsOf(item));
        bool FallsBehind(PolicyEstimate one, PolicyEstimate rival) => Misses(one, Reachable(targets, rival)).Contains(true);
        return FallsBehind(other, estimate) && !FallsBehind(estimate, other);
    }

    private static bool[] Misses(PolicyEstimate estimate, ServiceTarget[][] aims) =>
        [.. aims.Zip(estimate.Items, (own, performance) => Missed(own, performance) is not null)];

    private (double[] Positions, PolicyEstimate Estimate) Nearest(PolicyRange range, ServiceTarget[][] aims)
    {
        var found = Least(range, aims, 1, Rounds);
        var (misses, top) = (Misses(found.Estimate, aims), range(found.Positions));

        // Where only a ceiling stands in the way, the ceiling comes nearest. Elsewhere most of the top's stock would serve nobody.
        var centre = evaluator.Centre;
        bool IsHeldDown(int item) => !centre.IsOverloaded && _items[item].IsAtCeiling(top.HedgingPoints(item, centre.Frame.YearPeriods));
        var lowered = Reachable(aims, found.Estimate).Select((own, item) => misses[item] && !IsHeldDown(item) ? own : aims[item]).ToArray();
        return lowered.SequenceEqual(aims) ? found : Least(range, lowered, 1, Rounds);
    }

    private ServiceTarget[][] Reachable(ServiceTarget[][] aims, PolicyEstimate estimate) =>
    [
        .. aims.Zip(estimate.Items, (own, performance) => Array.ConvertAll(
            own, aim => Missed([aim], performance) is null ? aim : aim with { Minimum = performance.Reached(aim) - Slack })),
    ];

    /// <summary>The least position at which each item meets its aims, or the highest one.</summary>
    private (double[] Positions, PolicyEstimate Estimate) Least(PolicyRange range, ServiceTarget[][] aims, double highest, int rounds)
    {
        var low = new double[_items.Length];
        var estimate = evaluator.Estimate(range(low));
        var high = Array.ConvertAll(Misses(estimate, aims), misses => misses ? highest : 0);
        if (high.Max() == 0)
        {
            return (high, estimate);
        }

        for (var round = 0; round < rounds; round++)
        {
            double[] middle = [.. low.Zip(high, (from, to) => (from + to) / 2)];
            var misses = Misses(evaluator.Estimate(range(middle)), aims);
            low = [.. middle.Select((at, item) => misses[item] ? at : low[item])];
            high = [.. middle.Select((at, item) => misses[item] ? high[item] : at)];
        }

        return MakeUp(range, aims, high, highest);
    }

    /// <summary>On a line, a neighbour's last move may have pushed an item under its aims again. It rises in ever larger steps.</summary>
    private (double[] Positions, PolicyEstimate Estimate) MakeUp(PolicyRange range, ServiceTarget[][] aims, double[] high, double highest)
    {
        for (var step = highest * FirstRise; ; step *= 2)
        {
            var estimate = evaluator.Estimate(range(high));
            var misses = Misses(estimate, aims);
            double[] higher = [.. high.Select((at, item) => misses[item] ? Math.Min(at + step, highest) : at)];
            if (higher.SequenceEqual(high))
            {
                return (high, estimate);
            }

            high = higher;
        }
    }
}
