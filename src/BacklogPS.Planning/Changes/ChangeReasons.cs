using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Changes;

/// <summary>
/// Finds what lies behind an item's changes: what differs for the item and its resource, or else for the items that it is tied to by a
/// line, the bill of materials or a shared limit.
/// </summary>
internal sealed class ChangeReasons
{
    private readonly ILookup<string?, ItemCauses> _byLine;
    private readonly ILookup<string, ItemCauses> _parents;
    private readonly Dictionary<string, ItemCauses> _byName;
    private readonly ILookup<string?, string> _cameOrWent;
    private readonly ILookup<string?, StockPlanProblem> _shortages;
    private readonly Dictionary<(string? Line, bool IsBought, double Capacity), List<string>> _ofResource = [];

    /// <param name="items">Those of both plans.</param>
    /// <param name="cameOrWent">Those of only one.</param>
    /// <param name="plan">The new one.</param>
    public ChangeReasons(List<ItemCauses> items, IEnumerable<PlannedItem> cameOrWent, StockPlan plan)
    {
        items = [.. items.OrderByDescending(item => item.Now.Row.Profit).ThenBy(item => item.Now.Row.Name, StringComparer.Ordinal)];
        (_byLine, _byName) = (items.ToLookup(item => item.Now.Row.Line), items.ToDictionary(item => item.Now.Row.Name));
        _parents = items.SelectMany(item => item.Now.Item.Operation.Components, (item, part) => (item, part.Name))
            .ToLookup(usage => usage.Name, usage => usage.item);
        _cameOrWent = cameOrWent.Where(item => item.Row.Line is not null)
            .ToLookup(item => item.Row.Line, item => $"{item.Row.Name} {(item.Plan == plan ? "is new on" : "has left")} {item.Row.Line}.");
        _shortages = plan.Problems.Where(problem => problem.Cause == ProblemKind.MaterialShort).ToLookup(problem => problem.Name);
    }

    public string ForLevel(ItemCauses item) => Joined([.. item.OfLevels, .. OfResource(item)])
        ?? OfOthers(item, other => other.OfLevels, withMaterials: false)
        ?? Limit(item)
        ?? Nothing(item);

    /// <summary>Null if nothing differs. <paramref name="level"/> says that the level has changed, if it has.</summary>
    public string? ForOrders(ItemCauses item, string? level) =>
        Joined([.. item.OfOrders, .. DemandAndTerms(item), .. OfResource(item), .. item.SetUp(), .. Shortages(item)])
        ?? OfOthers(item, other => [.. other.OfOrders, .. other.OfLevels], withMaterials: true)
        ?? level;

    /// <summary>What is left to say when no input differs by enough to be named.</summary>
    public static string Nothing(ItemCauses item) => (item.Now.Plan.Start - item.Was.Plan.Start).Days switch
    {
        > 0 and var days => $"The plan starts {Amount(days)} {(days == 1 ? "day" : "days")} later, with the sales since then. "
            + "No other input differs notably.",
        < 0 => "The plan that it is compared with starts after this one.",
        _ when item.Was.Plan.Factory.OrderDays != item.Now.Plan.Factory.OrderDays =>
            $"OrderHorizon went from {item.Was.Plan.Factory.OrderDays} to {item.Now.Plan.Factory.OrderDays} days.",
        _ when !Sales(item.Was).SequenceEqual(Sales(item.Now)) => "Its past sales differ, though the demand expected is about the same.",
        _ => "No input of it, its line or its materials differs notably.",
    };

    private static IEnumerable<double> Sales(PlannedItem own) => own.Item.History?.Quantity ?? Enumerable.Empty<double>();

    private static string? Joined(List<string> sentences) => sentences.Count > 0 ? string.Join(" ", sentences) : null;

    private static bool IsAtLimit(StockPlan plan) =>
        plan.PeakSpace >= ChangeSettings.FullShare * plan.Factory.MaximumSpace
        || plan.PeakStockValue >= ChangeSettings.FullShare * plan.Factory.MaximumStockValue;

    private static string? Limit(ItemCauses item) => IsAtLimit(item.Now.Plan) || IsAtLimit(item.Was.Plan)
        ? "Its own inputs are about the same, but it shares a limit on space or stock value with all other items."
        : null;

    /// <summary>A material is ordered for its parents' runs, so where those have changed they stand in for its forecast.</summary>
    private IEnumerable<string> DemandAndTerms(ItemCauses item)
    {
        var parents = _parents[item.Now.Row.Name].Where(parent => parent.HasOtherRuns).Take(ChangeSettings.MostNamed)
            .Select(parent => $"The runs of {parent.Now.Row.Name}, which it goes into, have changed.").ToList();
        return parents.Count > 0 ? parents.Concat(ItemInputs.OfItemBetween(item.Was, item.Now)) : item.OfLevels;
    }

    private IEnumerable<string> Shortages(ItemCauses item) => _shortages[item.Now.Row.Name].Select(problem => problem.Message);

    /// <summary>A year's hours take a while to add up, so items that share them share the answer.</summary>
    private List<string> OfResource(ItemCauses item)
    {
        var (was, now) = (item.Was.Item.Operation, item.Now.Item.Operation);
        if (was.Line != now.Line || was.IsBought != now.IsBought || (now.Line is null && was.UnitsPerDay != now.UnitsPerDay))
        {
            return [];
        }

        var key = (now.Line, now.IsBought, now.Line is null ? now.UnitsPerDay : 0);
        return _ofResource.TryGetValue(key, out var known) ? known : _ofResource[key] = [.. item.OfResource(), .. _cameOrWent[now.Line]];
    }

    /// <summary>Walks outwards from the item, and names the nearest items for which something differs.</summary>
    private string? OfOthers(ItemCauses item, Func<ItemCauses, List<string>> causes, bool withMaterials)
    {
        var seen = new HashSet<ItemCauses> { item };
        for (var ring = Tied(item, withMaterials).Where(tie => seen.Add(tie.Other)).ToList(); ring.Count > 0;)
        {
            var found = ring.Select(tie => (tie.Other, tie.How, Cause: causes(tie.Other).Concat(OfResource(tie.Other)).FirstOrDefault()))
                .Where(tie => tie.Cause is not null).Take(ChangeSettings.MostNamed);
            if (Joined([.. found.Select(tie => $"For {tie.Other.Now.Row.Name}, {tie.How}: {tie.Cause}")]) is { } reason)
            {
                return reason;
            }

            ring = [.. ring
                .SelectMany(tie => Tied(tie.Other, withMaterials).Select(next => (next.Other, How: $"through {tie.Other.Now.Row.Name}")))
                .Where(tie => seen.Add(tie.Other))];
        }

        return null;
    }

    /// <summary>A material can move its parent's runs, but not its levels.</summary>
    private IEnumerable<(ItemCauses Other, string How)> Tied(ItemCauses item, bool withMaterials) =>
    [
        .. _parents[item.Now.Row.Name].Select(parent => (parent, "which it goes into")),
        .. item.Now.Row.Line is { } line ? _byLine[line].Select(other => (other, $"which shares {line}")) : [],
        .. item.Now.Item.Operation.Components.Where(part => withMaterials && _byName.ContainsKey(part.Name))
            .Select(part => (_byName[part.Name], "which goes into it")),
    ];
}
