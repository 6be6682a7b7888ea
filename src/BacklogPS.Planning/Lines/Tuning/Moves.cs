namespace BacklogPS.Planning.Lines.Tuning;

/// <summary>The ways in which the search may change a line's rules.</summary>
internal static class Moves
{
    /// <summary>A run that gave way before it had covered the gap between its levels would make the hedging point meaningless.</summary>
    private const double ShortestLongRun = 1.5;

    /// <summary>
    /// Moves of all items at once. They are few, however many the items are, so they cannot fit the accidents of a short past.
    /// </summary>
    public static List<Move> OfLine(LineModel model, FirstGuess guess)
    {
        var wait = Math.Max(guess.Wait, model.Items.Average(item => item.ShortestCycle));
        List<Move> moves = [(rules, step) => rules.With((rule, _) => rule.Shifted(2 * step * wait))];
        moves.Add((rules, step) => rules.With((rule, _) => rule.Shifted(rule.Reserve * (Math.Exp(step) - 1))));
        if (!model.IsCertain)
        {
            moves.Add((rules, step) => rules.With((rule, item) => rule.Shifted(step * guess.Safety[item])));
        }

        if (guess.Rules.Items.Any(rule => rule.Patience > 0))
        {
            moves.Add((rules, step) => rules.With((rule, _) => rule.Shifted(step * rule.Patience)));
        }

        if (guess.Rules.Items.Any(rule => rule.Lot > 0))
        {
            moves.Add((rules, step) => rules.With((rule, _) => rule with { Lot = rule.Lot * Math.Exp(step) }));
            moves.Add((rules, step) => rules.With((rule, _) => Earlier(rule, step)));
            moves.Add((rules, step) => rules with { LongRun = Math.Max(rules.LongRun * Math.Exp(2 * step), ShortestLongRun) });
        }

        if (model.Items.Length > 1)
        {
            moves.Add((rules, step) => rules.With(
                (rule, item) => rule with { Priority = rule.Priority * Math.Pow(guess.Worth[item], step) }));
        }

        if (model.YearOf(0).BuildsAhead)
        {
            moves.Add((rules, step) => rules with { Ahead = Math.Max(rules.Ahead + step, 0) });
        }

        return moves;
    }

    public static IEnumerable<Move> OfItem(int item, FirstGuess guess)
    {
        Move Only(Func<ItemRule, double, ItemRule> change) =>
            (rules, step) => rules.With((rule, index) => index == item ? change(rule, step) : rule);

        yield return Only((rule, step) => rule.Shifted(step * Math.Max(rule.Reserve, guess.Rules.Items[item].Reserve)));
        yield return Only((rule, step) => rule with { Priority = rule.Priority * Math.Exp(3 * step) });
        if (guess.Rules.Items[item].Lot > 0)
        {
            yield return Only((rule, step) => rule with { Lot = rule.Lot * Math.Exp(step) });
        }
    }

    /// <summary>A higher reorder point under the same hedging point.</summary>
    private static ItemRule Earlier(ItemRule rule, double step)
    {
        var moved = rule.Shifted(rule.Lot * (1 - Math.Exp(-step)));
        return moved with { Lot = rule.Lot * Math.Exp(-step) };
    }
}
