using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Changes;

/// <summary>
/// Compares a plan with the one before it. Only texts and figures are taken over, so the new plan does not hold on to the old.
/// </summary>
internal static class PlanChanges
{
    /// <summary>The largest in money first.</summary>
    public static PlanChange[] Between(StockPlan previous, StockPlan plan)
    {
        var (was, now) = (PlannedItem.AllOf(previous), PlannedItem.AllOf(plan));
        var items = now.Where(item => was.ContainsKey(item.Key)).Select(item => new ItemCauses(was[item.Key], item.Value)).ToList();
        var came = now.Values.Where(item => !was.ContainsKey(item.Row.Name)).ToList();
        var went = was.Values.Where(item => !now.ContainsKey(item.Row.Name)).ToList();
        var reasons = new ChangeReasons(items, came.Concat(went), plan);
        var changes = items.SelectMany(item => new ItemChanges(item, reasons).All())
            .Concat(came.Select(item =>
                OfItem(item, "", "Planned", WhyNot(previous, item, "The earlier plan") ?? "It is new in the item table.")))
            .Concat(went.Select(item =>
                OfItem(item, "Planned", "", WhyNot(plan, item, "This plan") ?? "It is no longer in the item table.")));
        return [.. changes.OrderByDescending(change => change.Value).ThenBy(change => change.Name, StringComparer.OrdinalIgnoreCase)];
    }

    private static string? WhyNot(StockPlan plan, PlannedItem item, string which) =>
        plan.Problems.FirstOrDefault(problem => StringComparer.OrdinalIgnoreCase.Equals(problem.Name, item.Row.Name)) is { } problem
            ? $"{which} left it out: {problem.Message}"
            : null;

    private static PlanChange OfItem(PlannedItem item, string was, string now, string reason) => new()
    {
        Name = item.Row.Name,
        What = "Item",
        Was = was,
        Now = now,
        Reason = $"{reason} Its level {(now.Length > 0 ? "is" : "was")} {Amount(item.Row.HedgingPoint)}.",
        Value = Math.Abs(item.Row.Profit) * TimeSpans.Year,
    };
}
