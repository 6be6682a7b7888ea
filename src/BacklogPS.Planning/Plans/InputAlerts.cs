using BacklogPS.Fitting;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Model.Wording;
using static BacklogPS.Planning.Plans.AlertSettings;

namespace BacklogPS.Planning.Plans;

/// <summary>Signs that the inputs are not what should be planned for. They change no level: only the planner knows what happened.</summary>
internal static class InputAlerts
{
    public static IEnumerable<StockPlanProblem> Of(Factory factory) =>
        new[] { AllQuiet(factory), ImpatientCustomers(factory), ClosureWithinPeriod(factory.Frame), OrdersEndEarly(factory) }
            .OfType<string>().Select(message => new StockPlanProblem(null, ProblemKind.DoubtfulInput, message));

    public static IEnumerable<StockPlanProblem> Of(DemandForecast forecast)
    {
        var sales = forecast.OrdinarySales.Count > 0 ? forecast.OrdinarySales : forecast.Item.History?.Quantity;
        var isSelling = forecast is { Item.Demand: null, StoppedOn: null } && forecast.MeanDemand > 0;
        var hasHabit = isSelling && sales?.Where(quantity => quantity > 0).Take(LeastSales).Count() == LeastSales;
        StockPlanProblem?[] ofSales = hasHabit ? [Pause(forecast, sales!), Spike(forecast, sales!)] : [];
        StockPlanProblem?[] found = [FreeStock(forecast.Item), .. ofSales];
        return forecast.Problems.Concat(found.OfType<StockPlanProblem>());
    }

    /// <summary>An export often has 0 where a cost is not known.</summary>
    private static StockPlanProblem? FreeStock(PlanItem item)
    {
        var effect = item.HoldingCost == 0 ? "stock costs nothing to hold, and its level is far too high"
            : "all of its price counts as profit, and its stock has no value";
        return item.UnitCost == 0 || item.HoldingCost == 0
            ? new StockPlanProblem(
                item.Name,
                ProblemKind.DoubtfulInput,
                $"Its {(item.UnitCost == 0 ? "UnitCost" : "HoldingCost")} is 0, so {effect}. If the cost is only missing, give it.")
            : null;
    }

    private static int QuietAtEnd(IReadOnlyList<double> sales) =>
        Enumerable.Range(1, sales.Count).TakeWhile(ago => sales[sales.Count - ago] <= 0).Count();

    private static int LongestGap(IReadOnlyList<double> sales)
    {
        var selling = Enumerable.Range(0, sales.Count).Where(period => sales[period] > 0).ToList();
        return selling.Zip(selling.Skip(1), (sale, next) => next - sale - 1).DefaultIfEmpty().Max();
    }

    private static bool HasPaused(IReadOnlyList<double> sales, PlanFrame frame) =>
        QuietAtEnd(sales) is var quiet && quiet * frame.Days >= LeastPauseDays && quiet > 2 * LongestGap(sales);

    private static string? AllQuiet(Factory factory)
    {
        var histories = factory.Items.Select(item => item.History?.Quantity).OfType<IReadOnlyList<double>>().ToList();
        var yesterday = factory.Frame.Start.AddDays(-1);
        var isExplained = factory.Events.Any(one => one.Kind != EventKind.Promotion && one.Dates.Contains(yesterday));
        if (histories.Count < 2 || isExplained || !histories.TrueForAll(history => HasPaused(history, factory.Frame)))
        {
            return null;
        }

        return $"No item has any sales from {Date(factory.Frame.StartOf(-histories.Min(QuietAtEnd)))} on, and that counts as no demand. "
            + "If those dates have not come yet or are missing, take them out of the sales.";
    }

    private static string? ImpatientCustomers(Factory factory)
    {
        var (frame, period) = (factory.Frame, factory.Frame.PeriodName);
        bool IsImpatient(PlanItem item) => item is { Demand: null, History: { } history }
            && ShortPatience.HalfLeaveWithin(frame.Days, item.Defection, item.Operation.Line is null
                ? item.Operation.UnitsPerDay
                : Sales.PerYear(history)!.Value / TimeSpans.Year);

        var count = frame.Period == DemandPeriod.Day ? 0 : factory.Items.Count(IsImpatient);
        return count == 0 ? null : $"The sales are by {period}, but for {count} of the items half of the customers leave sooner than that. "
            + $"The plan cannot see peaks within a {period}, so their service will be worse than promised. "
            + "Give daily sales if you have them.";
    }

    private static string? ClosureWithinPeriod(PlanFrame frame)
    {
        var isPartlyClosed = frame.Period == DemandPeriod.Month
            && Enumerable.Range(0, frame.YearPeriods).Any(period => frame.CapacityFactor(period) is > 0 and < MostlyOpen);
        return isPartlyClosed
            ? "The sales are by month, so the levels take a closure as less capacity all through its month, and may not cover it. "
                + "The orders of the weeks before it do. For levels that do too, give daily or weekly sales."
            : null;
    }

    private static string? OrdersEndEarly(Factory factory)
    {
        var days = factory.Items.Where(item => item.Operation.LeadDays is null).Max(item => factory.ResourceOf(item).ReplanEveryDays);
        return days is null || Math.Round(days.Value) <= factory.OrderDays ? null
            : $"Orders are followed for {Math.Round(days.Value)} days, but cover only {factory.OrderDays}, so the days until the next plan "
                + $"are not all provided for. Give -OrderHorizon '{Math.Round(days.Value)} days'.";
    }

    private static StockPlanProblem? Pause(DemandForecast forecast, IReadOnlyList<double> sales)
    {
        var item = forecast.Item;
        if (!HasPaused(sales, forecast.Frame))
        {
            return null;
        }

        var (quiet, frame) = (QuietAtEnd(sales), forecast.Frame);
        var stockout = new DemandEvent(EventKind.Stockout, new DateRange(frame.StartOf(-quiet), frame.Start.AddDays(-1)), item.Name);
        return new StockPlanProblem(
            item.Name,
            ProblemKind.SalesPaused,
            $"It has had no sales from {Date(stockout.Dates.First)} on, which is far longer than ever before, and that lowers its plan. "
            + $"Has it stopped, or are its latest sales missing? If it was out of stock, add the event {stockout.AsRow()}.",
            sales.Average() * quiet * item.UnitProfit);
    }

    private static StockPlanProblem? Spike(DemandForecast forecast, IReadOnlyList<double> sales)
    {
        double[] others = [.. sales];
        var highest = others.Max();
        var period = Array.IndexOf(others, highest);
        others[period] = 0;
        var next = others.Max();
        return highest < SpikeFactor * next ? null : new StockPlanProblem(
            forecast.Item.Name,
            ProblemKind.DoubtfulInput,
            $"It sold {Amount(highest)} in one {forecast.Frame.PeriodName} ({Date(forecast.Frame.StartOf(period - sales.Count))}), and "
            + $"otherwise never more than {Amount(next)}. The plan allows for that to happen again. If it was a slip, correct it. "
            + "If it was a one-off, give it as an event.");
    }
}
