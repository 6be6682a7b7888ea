namespace BacklogPS.Planning.Model;

/// <summary>What it takes to change a resource from one item to another.</summary>
internal readonly record struct Changeover(double Hours, double Cost);

/// <summary>What a line is ready to make: an item, or only its family, or nothing.</summary>
internal readonly record struct SetUp(string? Item, string? Family)
{
    public static SetUp Nothing => default;

    public static SetUp For(PlanItem? item) => new(item?.Name, item?.Family);
}

/// <summary>A row of a table of changeovers.</summary>
/// <param name="From">An item as <see cref="PlanItem.Name"/> spells it, a family, or null for any.</param>
/// <param name="To">Likewise.</param>
/// <param name="Hours">Null leaves the time to a less specific row.</param>
/// <param name="Cost">Null leaves the cost to a less specific row.</param>
internal sealed record ChangeoverRule(string? From, string? To, double? Hours, double? Cost);

/// <summary>A line's changeovers by sequence. The most specific row wins, and with none the next item's own changeover holds.</summary>
internal sealed class ChangeoverTable
{
    public static readonly ChangeoverTable Empty = new([]);

    private const string Any = "*";

    private readonly Dictionary<string, Dictionary<string, ChangeoverRule>> _rules = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Of two rows for one pair, the later one wins in what it gives.</summary>
    public ChangeoverTable(IReadOnlyList<ChangeoverRule> rules)
    {
        Rules = rules;
        foreach (var rule in rules)
        {
            if (!_rules.TryGetValue(rule.From ?? Any, out var byNext))
            {
                _rules[rule.From ?? Any] = byNext = new(StringComparer.OrdinalIgnoreCase);
            }

            byNext[rule.To ?? Any] = byNext.TryGetValue(rule.To ?? Any, out var earlier) ? Completed(rule, earlier) : rule;
        }
    }

    public IReadOnlyList<ChangeoverRule> Rules { get; }

    public Changeover Between(SetUp from, PlanItem to)
    {
        if (from.Item == to.Name)
        {
            return default;
        }

        var found = Rules.Count == 0 ? null : Matches(from, to).Aggregate((ChangeoverRule?)null, Completed);
        return new Changeover(found?.Hours ?? to.Operation.ChangeoverHours, found?.Cost ?? to.Operation.ChangeoverCost);
    }

    private static ChangeoverRule Completed(ChangeoverRule? rule, ChangeoverRule fallback) =>
        rule is null ? fallback : rule with { Hours = rule.Hours ?? fallback.Hours, Cost = rule.Cost ?? fallback.Cost };

    /// <summary>
    /// The most specific first: a row that names both sides, then items before families, and then the side that is made next.
    /// </summary>
    private IEnumerable<ChangeoverRule> Matches(SetUp from, PlanItem to)
    {
        (string? From, string? To)[] pairs =
        [
            (from.Item, to.Name), (from.Family, to.Name), (from.Item, to.Family), (from.Family, to.Family),
            (Any, to.Name), (from.Item, Any), (Any, to.Family), (from.Family, Any), (Any, Any),
        ];
        foreach (var (last, next) in pairs)
        {
            if (last is not null && next is not null && _rules.TryGetValue(last, out var byNext) && byNext.TryGetValue(next, out var rule))
            {
                yield return rule;
            }
        }
    }
}
