using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.PlanPages;

/// <summary>The customer orders that the plan cannot deliver on time, by customer, so that each is rung up once.</summary>
internal sealed class DeliverySection(PlanReport report)
{
    /// <summary>Within half a year of the plan's start, a day needs no year.</summary>
    private const int NearDays = 180;

    public Markup ToMarkup()
    {
        var (all, troubled) = (report.Plan.Deliveries.Count, report.LateDeliveries);
        if (all == 0)
        {
            return Markup.Empty;
        }

        var undated = troubled.Count(delivery => delivery.DaysLate is null);
        (int Count, string Fate)[] fates =
            [(all - troubled.Count, "on time"), (troubled.Count - undated, "late"), (undated, "with no date")];
        var tally = string.Join(", ", fates.Where(fate => fate.Count > 0).Select(fate => $"{Fixed(fate.Count)} {fate.Fate}"));
        var customers = troubled.GroupBy(delivery => delivery.Customer, StringComparer.OrdinalIgnoreCase)
            .Select(same => new WorkGroup(same.Key ?? "No customer named", Count(same.Count(), "order"), [.. same.Select(RowOf)]));
        return Html.Section(
            "Late deliveries",
            Html.Paragraph($"{Count(all, "customer order")}: {tally}."),
            troubled.Count > 0 ? WorkList.Of(["Due", "Item", "Units", "Days late"], "Told", [.. customers]) : Markup.Empty);
    }

    private string? When(DateTime? date) =>
        date is not { } day ? null : Math.Abs((day - report.Plan.Start).Days) > NearDays ? Date(day, "d MMM yyyy") : Day(day);

    private WorkRow RowOf(Delivery delivery)
    {
        var item = report.Find(delivery.Name);
        object?[] cells =
        [
            When(delivery.Due),
            item is null ? delivery.Name : PlanPage.Described(item),
            delivery.Quantity is { } quantity ? Brief(quantity) : null,
            delivery.DaysLate is { } days ? Fixed(days) : "no date",
        ];
        var expected = delivery.Expected is null ? null : $"Complete on {When(delivery.Expected)}.";
        return new WorkRow(cells, Sentences(delivery.Order is null ? null : $"Order {delivery.Order}.", expected), delivery.Reason);
    }
}
