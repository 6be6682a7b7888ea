using BacklogPS.Planning.Model;
using BacklogPS.Planning.Results;
using BacklogPS.Reports.Pages;

namespace BacklogPS.Reports.PlanPages;

/// <summary>What an item's plot of demand shows of its events: a shade over their days, and its sales without them.</summary>
internal static class EventMarks
{
    private static readonly (EventKind Kind, string Label, Role Role)[] Shades =
    [
        (EventKind.Promotion, "Promotion", Role.Promotion),
        (EventKind.OneOff, "One-off", Role.OneOff),
        (EventKind.Stockout, "Stockout", Role.Stockout),
        (EventKind.NoData, "No data", Role.NoData),
    ];

    public static IEnumerable<Trace> Of(ItemDetails details, Timeline time, PlanFrame frame)
    {
        var ordinary = time.LatestSums(details.OrdinarySales);
        var sales = time.LatestSums(details.Item.History?.Quantity ?? (IReadOnlyList<double>)[]);
        var first = time.Before(Math.Max(ordinary.Length, sales.Length)).First;
        var end = time.From(frame.StartOf(time.Count * time.Size)).First;
        foreach (var (kind, label, role) in Shades)
        {
            var spans = details.Events.Where(one => one.Kind == kind)
                .Select(one => (First: Math.Max(PlaceOf(one.Dates.First), first), End: Math.Min(PlaceOf(one.Dates.Last) + 1, end)))
                .Where(span => span.End > span.First)
                .OrderBy(span => span.First);
            yield return new Trace(label, role, Shape.Span, []) { Places = Joined(spans) };
        }

        if (ordinary.Length > 0 && !ordinary.SequenceEqual(sales))
        {
            var label = details.Item.Replaces is null ? "Sales without events"
                : details.Events.Count > 0 ? "With its predecessor, without events"
                : "With its predecessor";
            yield return new Trace(label, Role.Ordinary, Shape.Line, ordinary) { Steps = time.Before(ordinary.Length) };
        }
    }

    private static double PlaceOf(DateTime day) => Steps.From(day, 1).First;

    /// <summary>The first and last place of each span in turn, with those that touch made one.</summary>
    private static List<double> Joined(IEnumerable<(double First, double End)> spans)
    {
        var places = new List<double>();
        foreach (var (first, end) in spans)
        {
            if (places.Count > 0 && first <= places[places.Count - 1])
            {
                places[places.Count - 1] = Math.Max(places[places.Count - 1], end);
            }
            else
            {
                places.AddRange([first, end]);
            }
        }

        return places;
    }
}
