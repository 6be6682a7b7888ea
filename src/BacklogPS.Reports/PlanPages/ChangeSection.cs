using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.PlanPages;

/// <summary>What differs from the earlier plan, the largest in money first.</summary>
internal static class ChangeSection
{
    public static Markup Of(PlanReport report)
    {
        if (report.Plan.PreviousStart is not { } earlier)
        {
            return Markup.Empty;
        }

        Markup EntryOf(PlanChange change)
        {
            var name = report.Find(change.Name) is { } item ? PlanPage.Link(item) : Markup.Of($"{change.Name}");
            var what = Html.Noted($"{OrNone(change.Was)} →\u00a0{OrNone(change.Now)}", change.Reason);
            var value = report.Shows(change.Value) ? report.Money(change.Value) : "";
            var kind = ProblemSection.Tag(Words(change.What));
            return Markup.Of($"<li><div><strong>{name}</strong> {kind}</div><p>{what}</p><b>{value}</b></li>");
        }

        var (changes, since) = (report.Plan.Changes, $"since the plan of {Date(earlier)}");
        var summary = changes.Count == 0
            ? $"Nothing has changed {since}."
            : $"{Count(changes.Count, "change")} {since}. The figure beside each is the money that it concerns.";
        return Html.Section("What has changed", Html.Paragraph($"{summary}"), RankedList.Of(changes, EntryOf, shownAtFirst: 10));
    }

    private static string OrNone(string? text) => string.IsNullOrEmpty(text) ? "none" : text!;
}
