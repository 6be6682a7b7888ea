using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Scheduling;

/// <summary>Says why a purchase is as large as it is, with figures that a buyer can check.</summary>
internal static class PurchaseReason
{
    /// <summary>Less than this share of the order is not worth a word.</summary>
    private const double Notable = 0.05;

    /// <param name="review">The one that led to it.</param>
    /// <param name="item">With the demand that is not firm.</param>
    /// <param name="start">The plan's first day.</param>
    /// <param name="daysLate">How long ago it should have been placed.</param>
    public static string Of(Review review, BoughtItem item, DateTime start, int daysLate)
    {
        var (due, next) = (review.Day + item.LeadDays, review.Day + item.LeadDays + item.ReviewDays);
        var expected = item.Expected(review.Day, next);
        var stock = review.Stock < 0 ? $"{Amount(-review.Stock)} owed" : $"{Amount(review.Stock)} in stock";
        string?[] demand =
            [review.Firm > 0 ? $"{Amount(review.Firm)} needed" : null, expected > 0 ? $"{Amount(expected)} expected to sell" : null];
        var against = demand.Any(part => part is not null)
            ? $", against {string.Join(" and ", demand.OfType<string>())} by {Date(start.AddDays(next - 1))}"
            : "";
        var spare = review.Stock + review.OnOrder + review.Lost + review.Quantity - review.Firm - expected;
        string?[] sentences =
        [
            daysLate > 0 ? $"{Days(daysLate)} late: the stock runs out on {Date(start.AddDays(due - daysLate))}." : null,
            $"{stock} and {Amount(review.OnOrder)} on order{against}.",
            review.Lost > Notable * review.Quantity ? $"About {Amount(review.Lost)} of those sales will be lost before it arrives." : null,
            spare > Notable * review.Quantity ? $"It leaves {Amount(spare)} {PurposeOfSpare(item)}." : null,
            LotRule(review, item),
        ];
        return string.Join(" ", sentences.OfType<string>());
    }

    private static string Days(int days) => days == 1 ? "1 day" : $"{days} days";

    private static string PurposeOfSpare(BoughtItem item) => item.Item.Operation is { ChangeoverCost: > 0 } or { SmallestOrder: > 0 }
        ? "for safety and for later demand"
        : "for safety";

    private static string? LotRule(Review review, BoughtItem item)
    {
        var operation = item.Item.Operation;
        return operation.MinimumOrder > 0 && review.Quantity <= operation.SmallestOrder + item.Step / 2
            ? $"The minimum order is {Amount(operation.MinimumOrder.Value / operation.Yield)}."
            : operation.BatchSize is { } batch ? $"It comes in multiples of {Amount(batch / operation.Yield)}." : null;
    }
}
