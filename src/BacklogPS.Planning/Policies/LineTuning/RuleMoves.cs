using static BacklogPS.Planning.Policies.LineTuning.TuningSettings;

namespace BacklogPS.Planning.Policies.LineTuning;

/// <summary>Changes a rule by a step, which may be negative. A step of 1 is a large one.</summary>
internal delegate LineRule RuleMove(LineRule rule, double step);

/// <summary>The ways in which the search may change a line's rule.</summary>
internal static class RuleMoves
{
    public static LineRule MoreForClosures(LineRule rule, double step) =>
        rule with { ForClosures = Math.Max(rule.ForClosures + step / 2, 0) };

    /// <summary>
    /// Moves of all items at once. They are few, however many the items are, so they cannot fit the accidents of a short past.
    /// </summary>
    public static IEnumerable<RuleMove> OfLine(LineCalendar calendar, FirstGuess guess)
    {
        var (centre, first) = (calendar.Centre, guess.Rule.Items);
        var wait = Math.Max(guess.Wait, centre.Items.Average(item => item.ShortestCycle));
        yield return OfEach((rule, _, step) => rule.WithReserveScaled(step));
        if (first.Any(rule => rule.Lot > 0))
        {
            yield return OfEach((rule, _, step) => rule with { Lot = rule.Lot * Math.Exp(step) });
            yield return OfEach((rule, _, step) => WithLotScaledBelowLevel(rule, Math.Exp(-step)));
            yield return (rule, step) => rule with { LongRun = Math.Max(rule.LongRun * Math.Exp(2 * step), ShortestLongRun) };
        }

        yield return OfEach((rule, _, step) => rule.Shifted(2 * step * wait));
        if (!centre.IsCertain)
        {
            yield return OfEach((rule, item, step) => rule.Shifted(step * guess.Safety[item]));
        }

        if (first.Length > 1)
        {
            yield return OfEach((rule, item, step) => rule with { Priority = rule.Priority * Math.Pow(guess.Worth[item], step) });
        }

        if (calendar.YearOf(0).BuildsAhead)
        {
            yield return (rule, step) => rule with { Ahead = Math.Max(rule.Ahead + step, 0) };
        }
    }

    public static IEnumerable<RuleMove> OfItem(int item, FirstGuess guess)
    {
        RuleMove Only(Func<ItemRule, double, ItemRule> change) => OfEach((rule, index, step) => index == item ? change(rule, step) : rule);
        yield return Only((rule, step) => rule.Shifted(step * Math.Max(rule.Reserve, guess.Rule.Items[item].Reserve)));
        yield return Only((rule, step) => rule with { Priority = rule.Priority * Math.Exp(PriorityStep * step) });
        if (guess.Rule.Items[item].Lot > 0)
        {
            yield return Only((rule, step) => rule with { Lot = rule.Lot * Math.Exp(step) });
        }
    }

    /// <summary>The reorder point moves, and the hedging point stays.</summary>
    private static ItemRule WithLotScaledBelowLevel(ItemRule rule, double scale) =>
        rule.Shifted(rule.Lot * (1 - scale)) with { Lot = rule.Lot * scale };

    private static RuleMove OfEach(Func<ItemRule, int, double, ItemRule> change) =>
        (line, step) => line.With((rule, item) => change(rule, item, step));
}
