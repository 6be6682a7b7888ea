using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>
/// Printed orders are searched, and so come in a good sequence. The rule that stands in for the search in estimates takes no notice of the
/// sequence, so it is granted what a good one saves: as much as a nearest-neighbour tour of the items saves over a random order.
/// </summary>
internal static class SequencedChangeovers
{
    /// <summary>By the item that is made next. <paramref name="unsorted"/> are the means over all items that may come before.</summary>
    public static Changeover[] Of(Changeover[] unsorted, Func<int, int, Changeover> between)
    {
        var (left, last, tour) = (Enumerable.Range(1, unsorted.Length - 1).ToList(), 0, new List<Changeover>());
        while (left.Count > 0)
        {
            var next = left.OrderBy(item => (between(last, item).Hours, between(last, item).Cost)).First();
            tour.Add(between(last, next));
            left.Remove(last = next);
        }

        tour.Add(between(last, 0));
        double ShareLeft(Func<Changeover, double> part) => unsorted.Sum(part) > 0 ? Math.Min(tour.Sum(part) / unsorted.Sum(part), 1) : 1;
        var (ofHours, ofCost) = (ShareLeft(one => one.Hours), ShareLeft(one => one.Cost));
        return Array.ConvertAll(unsorted, one => new Changeover(ofHours * one.Hours, ofCost * one.Cost));
    }
}
