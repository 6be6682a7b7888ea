using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Lines.Tuning;

/// <summary>
/// Raises the items that have service targets until they meet them. All are moved in the same trial, each by its own result, so the
/// number of trials does not grow with the items.
/// </summary>
internal static class Targets
{
    /// <summary>First each item closes in on its target from both sides. Then those that others have pushed below it only rise.</summary>
    private const int ClosingRounds = 10, RisingRounds = 12;

    private const double Longer = 1.6, Shorter = 0.5;

    /// <summary>The first step, as a share of the days between running out and the hedging point.</summary>
    private const double FirstStep = 0.25;

    /// <summary>A share that misses its target by less is rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>The target that an item misses by most, if it misses any.</summary>
    public static ServiceTarget? Missed(LineItem item, Trial trial, int index)
    {
        if (!item.Item.Goal.HasTargets)
        {
            return null;
        }

        var measures = trial.MeasuresOf(index);
        var missed = item.Item.Goal.Targets().Where(target => target.ValueIn(measures) < target.Minimum - Rounding);
        return missed.OrderBy(target => target.ValueIn(measures) - target.Minimum).FirstOrDefault();
    }

    public static Rules Meet(LineModel model, Rules rules, Futures futures, WorkMonitor monitor)
    {
        var items = model.Items;
        var raises = new double[items.Length];
        var steps = rules.Items.Select((rule, item) => FirstStep * (rule.Reserve + rule.Lot + DaysOfPatience(rule, items[item]))).ToArray();
        Rules Raised() => rules.With((rule, item) => rule.Raised(raises[item]));

        var (misses, hasTurned) = (new bool[items.Length], new bool[items.Length]);
        for (var round = 0; round <= ClosingRounds + RisingRounds; round++)
        {
            var (trial, before) = (futures.Try(Raised().For(model), monitor), misses);
            misses = [.. items.Select((item, index) => Missed(item, trial, index) is not null)];
            var isClosing = round < ClosingRounds && raises.Any(raise => raise > 0);
            if (!isClosing && !misses.Contains(true))
            {
                return Raised();
            }

            for (var item = 0; item < items.Length; item++)
            {
                var turns = round > 0 && misses[item] != before[item];
                hasTurned[item] |= turns;
                var moves = misses[item] || (isClosing && raises[item] > 0);
                steps[item] *= !moves || round == 0 ? 1 : turns ? Shorter : hasTurned[item] && isClosing ? 1 : Longer;
                var wanted = raises[item] + (!moves ? 0 : misses[item] ? steps[item] : -steps[item]);
                raises[item] = Math.Min(Math.Max(wanted, 0), TimeSpans.Year);
            }
        }

        // A target that is out of reach is set aside, unless a ceiling stops it: then the ceiling comes nearest.
        bool IsHopeless(int item) => misses[item] && double.IsInfinity(items[item].Outlook.CeilingIn(0));
        return rules.With((rule, item) => IsHopeless(item) ? rule : rule.Raised(raises[item]));
    }

    private static double DaysOfPatience(ItemRule rule, LineItem item) => item.Mean > 0 ? rule.Patience / item.Mean : 0;
}
