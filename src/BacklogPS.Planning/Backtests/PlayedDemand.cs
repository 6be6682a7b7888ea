using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Backtests;

/// <summary>The demand that a backtest plays: an item's own sales, and for a component what its parents' demand took of it.</summary>
internal sealed class PlayedDemand
{
    private readonly Dictionary<string, double[]> _byName = [];
    private readonly HashSet<string> _known = [];

    /// <summary>It is for the periods from <paramref name="first"/> until before <paramref name="end"/>.</summary>
    public PlayedDemand(IReadOnlyList<PlanItem> items, PlanFrame frame, int first, int end)
    {
        var bill = new BillOfMaterials(items);
        HasBill = !bill.IsEmpty;
        foreach (var index in bill.ParentsFirst)
        {
            var item = items[index];
            var demand = _byName[item.Name] = item.History is { } history
                ? [.. history.Quantity.Skip(history.Periods + first).Take(end - first)]
                : [.. Enumerable.Repeat((item.Demand?.MeanDemand ?? 0) * frame.Days, end - first)];
            var parents = bill.ParentsOf(index).Where(usage => IsKnown(items[usage.Parent])).ToList();
            foreach (var (parent, _, perUnit) in parents)
            {
                var ofParent = _byName[items[parent].Name];
                for (var period = 0; period < demand.Length; period++)
                {
                    demand[period] += perUnit * Math.Max(ofParent[period], 0);
                }
            }

            if (item.History is not null || item.Demand?.States == 1 || parents.Count > 0)
            {
                _known.Add(item.Name);
            }
        }
    }

    public bool HasBill { get; }

    /// <summary>Whether it is real or constant. A demand model that swings has only its mean here.</summary>
    public bool IsKnown(PlanItem item) => _known.Contains(item.Name);

    public double[] Of(PlanItem item) => _byName[item.Name];
}
