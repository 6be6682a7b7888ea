using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.PlanPages;

/// <summary>What the buyer works from: the orders to place, by supplier and day.</summary>
internal sealed class PurchaseSection(PlanReport report)
{
    private const string Heading = "Purchases";

    public Markup ToMarkup()
    {
        var purchases = report.Purchases;
        if (purchases.Count == 0)
        {
            var buysAnything = report.Items.Any(item => item.IsBought);
            return buysAnything ? Html.Section(Heading, Html.Paragraph($"Nothing is to be ordered {report.OrderSpan}.")) : Markup.Empty;
        }

        var late = purchases.Count(purchase => purchase.DaysLate > 0);
        var overdue = late > 0 ? $"{Fixed(late)} of them should have been placed already." : null;
        var hasValues = purchases.Any(purchase => purchase.Value is not null);
        WorkRow RowOf(Purchase purchase)
        {
            var item = report.Find(purchase.Name)!;
            object?[] value = hasValues ? [purchase.Value is { } money ? report.Money(money) : null] : [];
            var day = Html.Noted(Day(purchase.Date), purchase.DaysLate > 0 ? $"{Count(purchase.DaysLate, "day")} late" : null);
            var remark = $"Arrives {Day(purchase.Due)}.";
            return new WorkRow([day, PlanPage.Described(item), item.Units(purchase.Quantity), .. value], remark, purchase.Reason);
        }

        var suppliers = purchases.GroupBy(purchase => purchase.Supplier, StringComparer.OrdinalIgnoreCase)
            .Select(same => new WorkGroup(same.Key ?? "No supplier named", Total([.. same]), [.. same.Select(RowOf)]));
        return Html.Section(
            Heading,
            Html.Paragraph($"{Sentences($"To place {report.OrderSpan}: {Total(purchases)}.", overdue)}"),
            WorkList.Of(hasValues ? ["Order on", "Item", "Units", "Value"] : ["Order on", "Item", "Units"], "Placed", [.. suppliers]));
    }

    private string Total(IReadOnlyList<Purchase> purchases)
    {
        var unpriced = purchases.Count(purchase => purchase.Value is null);
        var worth = unpriced == purchases.Count ? "" : $", worth {report.Money(purchases.Sum(purchase => purchase.Value ?? 0))}";
        var caveat = unpriced > 0 && worth.Length > 0 ? $" without the {Fixed(unpriced)} that have no cost" : "";
        return Count(purchases.Count, "order") + worth + caveat;
    }
}
