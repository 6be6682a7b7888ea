using BacklogPS.Planning.Demand.Seasons;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Forecasting;

/// <summary>What one item may learn from the others.</summary>
internal sealed record Peers(PeerPatterns? ForWeekdays = null, PeerPatterns? ForSeason = null);

/// <summary>Gives each item its peers: its family where that has other items with enough history, and else all items.</summary>
internal sealed class PeerGroups
{
    private readonly PlanFrame _frame;
    private readonly Group _all;
    private readonly Dictionary<string, Group> _families;

    /// <param name="members">The items that are selling, with their sales apart from events.</param>
    /// <param name="frame">The calendar.</param>
    public PeerGroups(IEnumerable<(PlanItem Item, SalesSeries Series)> members, PlanFrame frame)
    {
        _frame = frame;
        var sorted = members.OrderBy(member => member.Series, Comparer<SalesSeries>.Create(ByContent)).ToList();
        _all = GroupOf("all items", sorted);
        _families = sorted.Where(member => member.Item.Family is not null)
            .GroupBy(member => member.Item.Family!, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(family => family.Key, family => GroupOf("its family", [.. family]), StringComparer.OrdinalIgnoreCase);
    }

    public Peers For(PlanItem item)
    {
        Group[] groups = item.Family is not null && _families.TryGetValue(item.Family, out var kin) ? [kin, _all] : [_all];
        PeerPatterns? WithHistoryOf(double days) => Array.Find(
            groups, group => group.Oldest.Any(other => other.Name != item.Name && other.Periods >= _frame.PeriodsIn(days)))?.Patterns;

        return new Peers(
            WithHistoryOf(SeasonSettings.LeastWeeks * TimeSpans.Week), WithHistoryOf(TimeSpans.Year + SeasonSettings.LeastRepeatDays));
    }

    /// <summary>Sums are made in this order, so that neither names nor the order of rows can change their last digit.</summary>
    private static int ByContent(SalesSeries one, SalesSeries other)
    {
        var order = one.Length.CompareTo(other.Length);
        for (var index = one.Length - 1; order == 0 && index >= 0; index--)
        {
            order = (one.Sales[index], one.IsKnown[index]).CompareTo((other.Sales[index], other.IsKnown[index]));
        }

        return order;
    }

    private Group GroupOf(string name, List<(PlanItem Item, SalesSeries Series)> members) => new(
        [.. members.Skip(members.Count - 2).Select(member => (member.Item.Name, member.Series.Length))],
        new PeerPatterns(name, members.ConvertAll(member => member.Series), _frame));

    /// <summary>Of the two with the longest histories, at least one is not the item that asks.</summary>
    private sealed record Group((string Name, int Periods)[] Oldest, PeerPatterns Patterns);
}
