namespace BacklogPS.Reports.Charts;

internal readonly record struct DistributionPoint(double Surplus, double? Density, double Mass, double? Cumulative);

/// <summary>Densities as lines, and point masses as stems.</summary>
internal static class DistributionChart
{
    /// <summary>A density this many times the usual one would flatten the rest of its line.</summary>
    private const double Towering = 8;

    /// <summary>Only so small a share of the points can be a spike. More are the shape of the distribution itself.</summary>
    private const double SpikeShare = 0.1;

    /// <summary>With a <paramref name="stretch"/>, density is shown as the share of time for each stretch of so many units.</summary>
    public static Chart Of(IEnumerable<(string? Label, List<DistributionPoint> Points)> distributions, double? stretch = null)
    {
        IEnumerable<Series> SeriesOf(string? label, List<DistributionPoint> given)
        {
            var points = WithSpikesAsMasses([.. given.OrderBy(point => point.Surplus)]);
            var line = points.Where(point => point.Density is not null && points.Length > 1);
            var masses = points.Where(point => point.Mass > 0);
            yield return new(label, [.. line.Select(point => (point.Surplus, point.Density!.Value * (stretch ?? 1)))]);
            yield return new(label, [.. masses.Select(point => (point.Surplus, point.Mass))], Mark.PointMass);
        }

        var caption = stretch is { } units ? $"Time, per {Units.Stock(units)}" : "Density";
        Panel panel = new(caption, [.. distributions.SelectMany(one => SeriesOf(one.Label, one.Points))])
        {
            StartsAtZero = true,
            IsShare = stretch is not null,
        };
        return new Chart("Where surplus is in the long run", "Surplus (stock above 0, backlog below)", [panel]);
    }

    /// <summary>
    /// Under a smooth curve the backlog creeps towards the level at which it would stop, and the density there has no bound.
    /// At a chart's resolution that is a point mass, so each such spike is drawn as one, with the probability that lies in it.
    /// </summary>
    private static DistributionPoint[] WithSpikesAsMasses(DistributionPoint[] points)
    {
        double[] densities = [.. points.Select(point => point.Density ?? double.PositiveInfinity).OrderBy(density => density)];
        var usual = densities.Length > 0 ? densities[(int)((1 - SpikeShare) * densities.Length)] : 0;
        if (usual == 0 || points.Any(point => point.Cumulative is null))
        {
            return points;
        }

        bool IsSpike(int index) => index < points.Length && (points[index].Density ?? double.PositiveInfinity) > Towering * usual;
        for (var first = 0; first < points.Length; first++)
        {
            var end = first;
            while (IsSpike(end))
            {
                end++;
            }

            if (end > first)
            {
                Gather(points, first, end);
                first = end;
            }
        }

        return points;
    }

    /// <summary>Moves all probability between the points on either side of a spike to its highest point.</summary>
    private static void Gather(DistributionPoint[] points, int first, int end)
    {
        var below = first > 0 ? points[first - 1].Cumulative : 0;
        var upTo = end < points.Length ? points[end].Cumulative - points[end].Mass : points[end - 1].Cumulative;
        var top = Enumerable.Range(first, end - first).OrderByDescending(index => points[index].Density ?? double.PositiveInfinity).First();
        for (var index = first; index < end; index++)
        {
            points[index] = points[index] with { Density = null, Mass = index == top ? (upTo - below)!.Value : 0 };
        }
    }
}
