using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Policies.WholeFactory;

/// <summary>A bound on the sum of all levels, each weighted by what a unit of it takes.</summary>
/// <param name="Name">The parameter that sets it.</param>
/// <param name="Maximum">In pallets, money, or whatever the weights count.</param>
/// <param name="Column">The item column that gives the weights.</param>
/// <param name="WeightOf">Null for an item that does not say.</param>
internal sealed record Limit(string Name, double Maximum, string Column, Func<PlanItem, double?> WeightOf)
{
    public static List<Limit> AllOf(Factory factory)
    {
        var limits = new List<Limit>();
        if (factory.MaximumSpace is { } space)
        {
            limits.Add(new Limit(nameof(Factory.MaximumSpace), space, "SpacePerUnit or 'Units per pallet'", item => item.SpacePerUnit));
        }

        if (factory.MaximumStockValue is { } value)
        {
            limits.Add(new Limit(nameof(Factory.MaximumStockValue), value, nameof(PlanItem.UnitCost), item => item.UnitCost));
        }

        return limits;
    }
}
