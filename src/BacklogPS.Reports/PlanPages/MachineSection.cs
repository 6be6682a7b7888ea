using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.PlanPages;

/// <summary>The orders on items' own machines. Such an item has one on most days, so it gets one row for them all.</summary>
internal static class MachineSection
{
    public static Markup Of(PlanReport report)
    {
        static WorkRow RowOf(ItemReport item)
        {
            var days = item.Orders.Select(order => $"{Date(order.Date, "ddd\u00a0d")}:\u00a0{item.Units(order.Quantity)}");
            var total = item.Units(item.Orders.Sum(order => order.Quantity));
            var first = item.Orders[0];
            return new([Day(first.Date), PlanPage.Described(item), total], string.Join(", ", days), first.Reason);
        }

        var items = report.Items.Where(item => item is { Row.Line: null, IsBought: false, Orders.Count: > 0 }).ToList();
        var rows = items.OrderBy(item => item.Orders[0].Date).Select(RowOf);
        return items.Count == 0 ? Markup.Empty : Html.Section(
            "Orders on own machines",
            Html.Note("Under each item are its units by day, and the reason for its first order. Select it for the other reasons."),
            WorkList.Of(["From", "Item", "Units"], "Made", [new($"To make {report.OrderSpan}", Count(items.Count, "item"), [.. rows])]));
    }
}
