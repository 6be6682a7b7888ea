using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Seasons;

/// <summary>The weekday pattern and the season that a group of items shows together, and that each of them may borrow.</summary>
internal sealed class PeerPatterns
{
    /// <param name="name">Who the items are, in words that follow "the season of".</param>
    /// <param name="members">In an order that their content alone decides.</param>
    /// <param name="frame">The calendar.</param>
    public PeerPatterns(string name, IReadOnlyList<SalesSeries> members, PlanFrame frame)
    {
        Name = name;
        var index = Index(members, frame);
        Weekdays = WeekdayPattern.OfAllWeeks(index, frame);

        // Less than a year of sales has a mean that depends on the season.
        var old = members.Where(member => member.Length >= frame.YearPeriods).ToList();
        Members = old.Count;
        index = old.Count == members.Count ? index : Index(old, frame);
        var season = YearlySeason.Find(index.Sales, index.Exposure(Weekdays is null ? null : Weekdays.FactorIn), frame);
        Season = season is { IsClear: true } ? season : null;
    }

    public string Name { get; }

    /// <summary>Those with a year of sales, from which the season comes.</summary>
    public int Members { get; }

    public WeekdayPattern? Weekdays { get; }

    public YearlySeason? Season { get; }

    /// <summary>
    /// The members' sales as a multiple of their usual, so that launches, ends and stockouts leave no mark. Each member counts by how
    /// regular it is, and not by its size, which depends on its unit.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private static SalesSeries Index(IReadOnlyList<SalesSeries> members, PlanFrame frame)
    {
        var length = members.Select(member => member.Length).DefaultIfEmpty().Max();
        double[] sold = new double[length], usual = new double[length];
        foreach (var member in members)
        {
            var exposure = member.Exposure();
            var around = RunningSums.RatioAround(member.Sales, exposure, frame.YearPeriods);
            double total = 0, squares = 0, periods = 0;
            for (var index = 0; index < member.Length; index++)
            {
                total += member.Sales[index];
                squares += member.Sales[index] * member.Sales[index];
                periods += exposure[index];
            }

            // 1 / mean makes it a multiple of the usual, and mean² / mean square is its regularity.
            var weight = squares > 0 ? total / squares : 0;
            for (var index = 0; index < member.Length; index++)
            {
                sold[length - member.Length + index] += weight * member.Sales[index];
                usual[length - member.Length + index] += weight * around[index] * exposure[index];
            }
        }

        double[] ratios = [.. sold.Zip(usual, (sales, expected) => expected > 0 ? sales / expected : 0)];
        return new SalesSeries(ratios, Array.ConvertAll(usual, expected => expected > 0));
    }
}
