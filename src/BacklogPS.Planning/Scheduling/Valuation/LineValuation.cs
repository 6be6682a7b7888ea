using BacklogPS.Model;
using BacklogPS.Numerics;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Scheduling.Valuation;

/// <summary>
/// Prices a line's hours after the days searched, so that its items' economic cycles fit into them (a Lagrangian relaxation, as in Dobson,
/// 1987). With that price each item can be valued by itself.
/// </summary>
internal sealed class LineValuation
{
    public LineValuation(SchedulingProblem problem, WorkMonitor monitor)
    {
        Problem = problem;
        var (hours, days) = (problem.Hours, problem.Days);
        var usual = Enumerable.Range(0, problem.Items.Count).Select(UsualChangeover).ToArray();
        var parts = problem.Items.Select((item, index) =>
        {
            monitor.ThrowIfStopped();
            var (costs, ahead) = (new StockCosts(item), DemandAhead(item));
            return (Item: item, Costs: costs, Ahead: ahead,
                Cycles: new CycleChoices(item, costs, ahead, usual[index], problem.ReplanDays));
        }).ToArray();

        // A closure ahead is met by stock that the levels build, so the price is that of the line's usual week.
        var weeks = Enumerable.Range(0, ValuationSettings.UsualWeeks).Select(week => days + week * TimeSpans.Week);
        var open = weeks.Max(day => hours.Before(day + TimeSpans.Week) - hours.Before(day)) / TimeSpans.Week;
        var running = parts.Sum(part => part.Cycles.DemandPerDay / part.Item.UnitsPerHour);
        var usable = open + parts.Sum(part => part.Cycles.HoursInStock(part.Costs)) / ValuationSettings.PriceDays;
        bool Fits(double price) => parts.Sum(part => part.Cycles.HoursPerDay(part.Costs, price)) <= usable;
        var dearest = parts.Max(part => part.Costs.LostSale * part.Item.UnitsPerHour);
        HourPrice = Fits(0) || dearest <= 0 ? 0 : Bisection.Least(0, dearest, Fits, 1e-6);

        var reopening = hours.TimeOf(problem.LastHour + ValuationSettings.QueueShare * open * Math.Min(problem.ReplanDays, TimeSpans.Week));
        Items = Array.ConvertAll(parts, part =>
        {
            var costs = part.Cycles.PricedForTargets(part.Costs, HourPrice);
            var within = new CumulativeDemand([.. part.Item.Forecast.Take(days)], _ => 0, part.Item.Variation, problem.ReplanDays);
            var closing = new ClosingWorth(part.Item, costs, within, part.Ahead, part.Cycles, HourPrice, reopening - days);
            return new ItemValuation(problem, part.Item, costs, within, closing);
        });
        IsOverloaded = running > Math.Max(open, usable)
            || Items.Sum(item => Math.Max(-item.SurplusAt(days), 0) / item.Item.UnitsPerHour) > problem.LastHour;
        var marginPerHour = running > 0 ? parts.Sum(part => part.Cycles.DemandPerDay * part.Costs.LostSale) / running : 0;
        DelayPrice = ValuationSettings.OverrunCost * marginPerHour;
        RunCost = Items.Select((item, index) => Math.Max(item.Closing.CycleCost, CostOfOrderRun(item, usual[index]))).Average();
    }

    public SchedulingProblem Problem { get; }

    public ItemValuation[] Items { get; }

    public double HourPrice { get; }

    /// <summary>What it costs, besides the hour itself, if all that follows the days searched must wait an hour.</summary>
    public double DelayPrice { get; }

    /// <summary>What a run typically costs, with its stock. It is the scale of the gains that the search looks for.</summary>
    public double RunCost { get; }

    /// <summary>Whether demand alone needs more hours than the line has, in the days searched or after them.</summary>
    public bool IsOverloaded { get; }

    private static double CostOfOrderRun(ItemValuation item, Changeover usual) =>
        item.Book.Orders.Length == 0 ? 0 : usual.Cost + item.Item.HoldingCost * item.Book.Orders.Average(order => order.Quantity);

    /// <summary>The mean changeover from the items that are nearest to one.</summary>
    private Changeover UsualChangeover(int to)
    {
        var count = Problem.Items.Count;
        var stride = Math.Max((int)(count / ValuationSettings.ChangeoversSampled), 1);
        var others = Enumerable.Range(0, count).Where(from => from != to && from % stride == 0)
            .Select(from => Problem.Changeover(from, to));
        var sorted = others.OrderBy(one => one.Hours).ThenBy(one => one.Cost).ToList();
        var nearer = sorted.Take((int)Math.Ceiling(ValuationSettings.NearestShare * sorted.Count)).ToList();
        return nearer.Count == 0 ? default : new Changeover(nearer.Average(one => one.Hours), nearer.Average(one => one.Cost));
    }

    private CumulativeDemand DemandAhead(ScheduleItem item)
    {
        var ordered = item.Orders.ToLookup(order => order.Day - Problem.Days, order => order.Quantity);
        return new CumulativeDemand([.. item.Forecast.Skip(Problem.Days)], day => ordered[day].Sum(), item.Variation, Problem.ReplanDays);
    }
}
