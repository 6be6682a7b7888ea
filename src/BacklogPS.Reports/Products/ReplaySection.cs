using BacklogPS.Model;
using BacklogPS.Reports.Charts;
using BacklogPS.Simulation;
using static BacklogPS.Reports.Pages.Html;
using static BacklogPS.Reports.Readable;

namespace BacklogPS.Reports.Products;

/// <summary>A result on the real history, beside the best level in hindsight.</summary>
internal static class ReplaySection
{
    public static Markup Of(HedgingResult result, ReplayComparison replay, Markup chart)
    {
        var (history, replayed, best) = replay;
        var (lost, per) = (Denoised(best.Profit - replayed.Profit, best.Profit), Units.Per(result.Scenario));
        var comparison = lost == 0 ? "as much as" : $"{Difference(-lost, best.Profit, per)} than";
        return Section(
            "On the real history",
            Paragraph($"""
                Replayed through {Numbers.Grouped(history.Periods)} periods of real demand,
                this level earns {comparison} the best level in hindsight.
                """),
            replay.Caution is { } caution ? Paragraph($"<strong>Caution.</strong> {caution}") : Markup.Empty,
            Table(["", "This level", "Best in hindsight"],
            [
                ["Stock level", Number(result.HedgingPoint), Number(best.HedgingPoint)],
                [$"Profit {per}", Number(replayed.Profit), Number(best.Profit)],
                ["Delivered at once", Percent(replayed.DemandFillRate), Percent(best.DemandFillRate)],
            ]),
            chart);
    }

    public static Chart DemandAndStock(HedgingResult result, ReplayComparison replay, WorkMonitor monitor)
    {
        var history = replay.History;
        var chart = StandardCharts.Histories([history]);
        double PlaceOf(double time)
        {
            double start = StandardCharts.PlaceOf(history, (int)time), next = StandardCharts.PlaceOf(history, (int)time + 1);
            return start + time % 1 * (next - start);
        }

        // With a failing machine the history is run many times over, and only the first is drawn.
        var path = new List<(double, double)>();
        Experiment.Of(result.Scenario, result.Policy, new SimulationSettings { Seed = 0, History = history })
            .Trace(point => path.AddRange(point.Time < history.Periods + 1e-6 ? [(PlaceOf(point.Time), point.Surplus)] : []), monitor);

        Series Level(string label, double level) => new(label, [(PlaceOf(0), level), (PlaceOf(history.Periods), level)]);
        Series[] stock = [new(null, path), Level("This level", result.HedgingPoint), Level("Best in hindsight", replay.Best.HedgingPoint)];
        var demand = chart.Panels[0] with { Series = [chart.Panels[0].Series[0] with { Label = null }] };
        return chart with { Panels = [demand, new Panel("Stock (backlog below 0)", stock)] };
    }
}
