using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Histories;

/// <summary>Collects, as a file's histories pass by, what the user should know of them. It all goes into one warning.</summary>
internal sealed class HistoryRemarks(PeriodGrid grid, int[] slots, HistoryOptions options)
{
    /// <summary>With fewer items or different values, one may be the sum of the others by chance.</summary>
    private const int LeastItems = 3, LeastValues = 4;

    private readonly List<string> _negativeItems = [];
    private double[] _sums = [];
    private DemandHistory? _largest;
    private int _itemsWithDemand;
    private long _negativePeriods;
    private long _emptyCells;

    public string? Warning => string.Join(" ", Remarks().OfType<string>()) is { Length: > 0 } text ? text : null;

    public void See(DemandHistory history, double[] quantities, int emptyCells)
    {
        Array.Resize(ref _sums, Math.Max(_sums.Length, quantities.Length));
        var negative = 0;
        for (var period = 0; period < quantities.Length; period++)
        {
            _sums[period] += quantities[period];
            negative += quantities[period] < 0 ? 1 : 0;
        }

        if (negative > 0)
        {
            _negativeItems.Add(history.Name!);
        }

        (_negativePeriods, _emptyCells) = (_negativePeriods + negative, _emptyCells + emptyCells);
        _itemsWithDemand += history.Total > 0 ? 1 : 0;
        _largest = _largest?.Total >= history.Total ? _largest : history;
    }

    private IEnumerable<string?> Remarks()
    {
        yield return _emptyCells == 0 ? null : $"Empty quantity cells count as 0 ({_emptyCells} of them).";
        yield return options.IsPart ? null : Gaps();
        yield return _negativePeriods == 0 ? null
            : $"Some periods are negative, as returns exceed sales ({_negativePeriods} of them, for {Names.Listed(_negativeItems)}).";
        yield return IsSumOfOthers(_largest) ? $"'{_largest!.Name}' is the sum of the other items. If it is a total, leave it out." : null;
        yield return grid.Caution;
        yield return grid.Incomplete(slots[0], slots[slots.Length - 1]);
    }

    private bool IsSumOfOthers(DemandHistory? history) =>
        history is not null && _itemsWithDemand >= LeastItems && history.Quantity.Distinct().Count() >= LeastValues
        && history.Quantity.Zip(_sums, (own, all) => NumberProfile.IsSame(all, 2 * own)).All(isHalf => isHalf);

    private string? Gaps()
    {
        var gaps = slots.Zip(slots.Skip(1), (from, to) => (From: from, To: to, Periods: grid.IndexOf(to) - grid.IndexOf(from) - 1))
            .Where(gap => options.Orders is not { } orders || gap.To < orders.FirstSlot)
            .Where(gap => gap.Periods >= grid.LongGap).OrderByDescending(gap => gap.Periods).ToList();
        return gaps.Count == 0 ? null
            : $"Long gaps with no rows count as zero demand ({gaps.Count} of them; the longest is {gaps[0].Periods} periods, "
                + $"between {grid.Describe(gaps[0].From)} and {grid.Describe(gaps[0].To)}).";
    }
}
