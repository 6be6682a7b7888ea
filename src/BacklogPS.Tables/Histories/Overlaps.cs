using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Histories;

/// <summary>
/// Settles the dates on which two exports have the same items. If their figures agree, one repeats the other and they count once.
/// If not, they may be two shops' sales and are added. Either way the user is told.
/// </summary>
internal sealed class Overlaps
{
    /// <summary>A later export corrects a few figures, and completes the last day. Two shops agree far less often than this.</summary>
    private const double LeastAgreement = 0.75;

    /// <summary>The same lines, summed in another order, differ by rounding.</summary>
    private const double Rounding = 1e-9;

    private readonly Dictionary<Export, List<Export>> _repeatedBy;

    public Overlaps(List<Export> exports, Action<string> warn)
    {
        _repeatedBy = exports.ToDictionary(export => export, _ => new List<Export>());
        var (once, added) = (new List<string>(), new List<string>());
        var inOrder = exports.OrderBy(export => export.End).ToList();
        for (var place = 0; place < inOrder.Count; place++)
        {
            var earlier = inOrder[place];
            foreach (var later in inOrder.Skip(place + 1).Where(later => later.First <= earlier.End))
            {
                var (compared, agreeing) = Compare(earlier, later);
                if (compared == 0)
                {
                    continue;
                }

                var isRepeat = agreeing >= LeastAgreement * compared;
                (isRepeat ? once : added).Add(Describe(earlier, later));
                _repeatedBy[earlier].AddRange(isRepeat ? [later] : []);
            }
        }

        if (once.Count > 0)
        {
            warn($"{Summary(once)} Their figures mostly agree there, so those dates count once, as the later one has them.");
        }

        if (added.Count > 0)
        {
            warn($"{Summary(added)} Their figures differ there, so they are added up. "
                + "If both hold the same sales, those now count twice: take the dates out of one.");
        }
    }

    /// <summary>An export's figures for an item, without those that a later export repeats.</summary>
    public IEnumerable<(int Day, double Quantity)> CountedIn(Export export, string item)
    {
        var repeats = _repeatedBy[export].Select(later => later[item]).OfType<DemandHistory>()
            .Select(later => (First: Export.DayOf(later, 0), End: Export.EndOf(later))).ToList();
        return export[item] is { } own
            ? Export.Entries(own).Where(entry => !repeats.Exists(span => entry.Day >= span.First && entry.Day <= span.End))
            : [];
    }

    private static string Summary(List<string> pairs) =>
        pairs[0] + (pairs.Count > 1 ? $", and {pairs.Count - 1} more pairs overlap." : ".");

    private static string Describe(Export earlier, Export later) =>
        $"'{earlier.Source}' and '{later.Source}' overlap from {Cell.Text(DemandBook.DateOf(Math.Max(earlier.First, later.First)))} "
        + $"to {Cell.Text(DemandBook.DateOf(earlier.End))}";

    /// <summary>Counts the shared items' periods in which either export has demand, and those in which both have the same.</summary>
    private static (long Compared, long Agreeing) Compare(Export earlier, Export later)
    {
        long compared = 0, agreeing = 0;
        foreach (var item in earlier.Items)
        {
            if (earlier[item] is not { } one || later[item] is not { } other)
            {
                continue;
            }

            var (first, end) = (Math.Max(Export.DayOf(one, 0), Export.DayOf(other, 0)), Math.Min(Export.EndOf(one), Export.EndOf(other)));
            var days = Export.Entries(one).Concat(Export.Entries(other))
                .Where(entry => entry.Quantity != 0 && entry.Day >= first && entry.Day <= end)
                .GroupBy(entry => entry.Day, entry => entry.Quantity);
            foreach (var day in days)
            {
                compared++;
                var isSame = day.Count() == 2 && Math.Abs(day.First() - day.Last()) <= Rounding * Math.Abs(day.First());
                agreeing += isSame && one.Period == other.Period ? 1 : 0;
            }
        }

        return (compared, agreeing);
    }
}
