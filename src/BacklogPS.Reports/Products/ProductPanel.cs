using BacklogPS.Model;
using BacklogPS.Reports.Charts;
using BacklogPS.Reports.Pages;
using BacklogPS.Solving;

namespace BacklogPS.Reports.Products;

/// <summary>What a product in a list opens to: as much of its report as takes no further optimizing.</summary>
internal static class ProductPanel
{
    private const int CurveSteps = 16;

    /// <summary>A longer history is drawn as the means of runs of periods.</summary>
    private const int MostPoints = 200;

    public static Markup Of(ReportItem item, string name, WorkMonitor monitor)
    {
        Markup[] replay = item.Replay is { } known ? [ReplaySection.Of(item.Result, known, Demand(known.History).ToMarkup())] : [];
        return Markup.Of($"""
            <h2>{name}</h2>
            {new Decision(item).ToMarkup()}
            {Html.Abreast([Profit(item, monitor).ToMarkup(), Assumptions.Inputs(item.Result.Scenario), .. replay])}
            """);
    }

    private static Plot Profit(ReportItem item, WorkMonitor monitor)
    {
        var result = item.Result;
        var curve = StandardCharts.ProfitCurve(new LevelFamily(result, new ExactSolver(result.Scenario, monitor)), CurveSteps);
        Trace[] best = item.Best is { } found ? [Plot.Dot("Best", Role.Level, found.HedgingPoint, found.Profit)] : [];
        Trace[] given = item.IsBest ? [] : [Plot.Dot("Given", Role.Today, result.HedgingPoint, result.Profit)];
        return Plot.OfProfit($"Profit {Units.Per(result.Scenario)}, by level", curve, [.. given, .. best]);
    }

    private static Plot Demand(DemandHistory history)
    {
        var size = (history.Periods + MostPoints - 1) / MostPoints;

        // Whole weeks, or the days of the week would show as a ripple.
        size = size > 1 && history.Period == DemandPeriod.Day ? (size + 6) / 7 * 7 : size;
        var means = new double[history.Periods / size];
        for (var period = 0; period < means.Length * size; period++)
        {
            means[period / size] += history.Quantity[period] / size;
        }

        var (start, days) = (history.Start, (history.StartOf(means.Length * size) - history.Start)?.TotalDays);
        var steps = days is null ? new Steps(0, size) : Steps.From(start!.Value, days.Value / means.Length);
        var unit = history.TimeUnit ?? "period";
        Trace sales = new(size > 1 ? $"Mean of {size} {unit}s" : "Sales", Role.Sales, Shape.Line, means) { Steps = steps };
        return new Plot($"Demand per {unit}", [sales]) { Across = days is null ? "Period" : null };
    }
}
