using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Factories;

/// <summary>The columns of an item table that say how an item is bought.</summary>
internal static class PurchaseFields
{
    public static readonly Field LeadTime = new(nameof(LeadTime), FieldKind.Duration)
    {
        IsNew = true,
        Example = "14 days",
        Also =
            "(supplier|vendor|purchase|purchasing|procurement|replenishment)leadtime planneddeliverytime|plifz|planlieferzeit|lieferzeit",
        Likeness = "leadtime",
        Unlike = "customer|sales|manufactur|production|safety|demand",
    };

    public static readonly Field OrderCost = new(nameof(OrderCost), FieldKind.Money, "orderingcost costperorder") { IsNew = true };

    public static readonly Field Supplier = new(nameof(Supplier), FieldKind.Text, "vendor")
    {
        IsNew = true,
        Also = "(preferred|primary|default|main)?(supplier|vendor)(name)? (supplier|vendor)(no|id|code)|lieferant",
    };

    public static readonly Field[] All = [LeadTime, OrderCost, Supplier];
}
