using BacklogPS.Model;
using BacklogPS.Reports.Charts;
using BacklogPS.Reports.Pages;
using BacklogPS.Solving.Common;
using static BacklogPS.Reports.Readable;

namespace BacklogPS.Reports.Products;

/// <summary>Where stock and backlog will be in the long run.</summary>
internal static class DistributionSection
{
    private const int Points = 121;

    /// <summary>The chart leaves out a tail with less probability than this, such as stock that is never attained.</summary>
    private const double HiddenTail = 1e-4;

    public static Markup Of(HedgingResult result, SurplusDistribution distribution, string chartId, WorkMonitor monitor)
    {
        DistributionPoint PointAt(double surplus)
        {
            monitor.ThrowIfStopped();
            var point = new SurplusPoint(result.Scenario, distribution, surplus, null);
            return new DistributionPoint(surplus, point.Density, point.Mass, point.Cumulative);
        }

        double lowest = distribution.Quantile(HiddenTail, null), highest = distribution.Quantile(1 - HiddenTail, null);
        List<DistributionPoint> points = [.. distribution.Grid(Points, lowest, highest).Select(PointAt)];
        var inBacklog = distribution.Regions.Where(region => region.Lower < 0).Sum(region => region.Probabilities.Sum());

        // A density per single unit would be a row of zeros where stock is counted in thousands.
        var stretch = highest > lowest ? Math.Pow(10, Math.Floor(Math.Log10(highest - lowest)) - 1) : 1;
        var chart = DistributionChart.Of([(null, points)], stretch);
        return Html.Section(
            "Where stock and backlog will be",
            Html.Paragraph($"""
                Stock sits at its level {Percent(result.ProbabilityAtHedgingPoint ?? 0)} of the time,
                and customers are waiting {Percent(inBacklog)} of the time.
                A dot is a share of time spent at that surplus, or right beside it.
                """),
            SvgChart.Inline(chart, chartId));
    }
}
