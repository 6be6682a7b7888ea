using BacklogPS.Reports.Plans;
using BacklogPS.Reports.Workbooks;

namespace BacklogPS.Reports.PlanSheets;

/// <summary>The sheets on what comes from suppliers and goes to customers.</summary>
internal static class TradeSheets
{
    public static Sheet Purchases(PlanReport report) => Sheet.Table<Purchase>("Purchases", report.Purchases,
    [
        new("Supplier", purchase => Entry.Of(purchase.Supplier)),
        new("Date", purchase => Entry.Date(purchase.Date, EntryKind.Day)),
        new("Item", purchase => Entry.Of(purchase.Name)),
        new("Description", purchase => Entry.Of(report.Find(purchase.Name)?.Description)),
        new("Quantity (units)", purchase => Entry.Brief(purchase.Quantity)),
        new("Value (money)", purchase => Entry.Number(purchase.Value, report.MoneyDecimals)),
        new("Due", purchase => Entry.Date(purchase.Due, EntryKind.Day)),
        new("Placed too late (days)", purchase => Entry.Number(purchase.DaysLate > 0 ? purchase.DaysLate : null)),
        new("Reason", purchase => Entry.Of(purchase.Reason, EntryKind.Prose)),
    ]);

    /// <summary>Every customer order, with those that are not on time first.</summary>
    public static Sheet Deliveries(PlanReport report)
    {
        static Entry Day(DateTime? date) => date is { } day ? Entry.Date(day, EntryKind.Day) : default;

        return Sheet.Table<Delivery>("Deliveries", [.. report.LateDeliveries.Union(report.Plan.Deliveries)],
        [
            new("Order", delivery => Entry.Of(delivery.Order)),
            new("Customer", delivery => Entry.Of(delivery.Customer)),
            new("Item", delivery => Entry.Of(delivery.Name)),
            new("Description", delivery => Entry.Of(report.Find(delivery.Name)?.Description)),
            new("Quantity (units)", delivery => Entry.Brief(delivery.Quantity)),
            new("Due", delivery => Day(delivery.Due)),
            new("Expected", delivery => Day(delivery.Expected)) { IsKept = true },
            new("Late (days)", delivery => Entry.Number(delivery.DaysLate)) { IsKept = true },
            new("Reason", delivery => Entry.Of(delivery.Reason, EntryKind.Prose)),
        ]);
    }
}
