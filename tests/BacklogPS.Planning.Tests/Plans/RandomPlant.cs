using System.Collections.Concurrent;
using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;

namespace BacklogPS.Planning.Tests.Plans;

/// <summary>Seeded factories with synthetic sales. Seeds take turns at days, weeks and months, and at a line or own machines.</summary>
internal static class RandomPlant
{
    public const double SpacePerUnit = 0.01;

    private static readonly ConcurrentDictionary<(int Seed, bool OnLine), StockPlan> Plans = [];

    /// <summary>The plan of a plant as it is, which many tests start from.</summary>
    public static StockPlan PlanOf(int seed, bool? onLine = null) =>
        Plans.GetOrAdd((seed, onLine ?? seed % 2 == 0), key => Of(key.Seed, key.OnLine).Plan());

    public static Factory Of(int seed, bool? onLine = null)
    {
        var random = new Random(seed);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var (period, hasLine) = ((DemandPeriod)(seed % 3), onLine ?? seed % 2 == 0);
        var workingDays = Any(TestLine.Weekdays, Enum.GetValues<DayOfWeek>());
        var calendar = new WorkCalendar(workingDays, Any<DateRange[]>([], [], [Synthetic.Days(60, 14)]));
        var frame = Synthetic.Frame(period) with { Calendar = calendar };
        var (count, hours, load) = (random.Next(2, 6), 40 + 70 * random.NextDouble(), Any(0.5, 0.7, 0.85, 0.95, 1.15));
        var periods = frame.PeriodsIn(Any(400, 800));

        PlanItem Item(int index)
        {
            var (mean, season, turn, quiet) = (Math.Pow(10, 2 * random.NextDouble()), Any(0, 0.5), 6 * random.NextDouble(), Any(0, 0, 0.6));
            double Usual(int past) => mean * frame.Days * (1 + season * Math.Sin(turn + past * frame.Days / 58.13));
            double Noise() => 1 + (2 * random.NextDouble() - 1) / Math.Pow(frame.Days, 0.3);
            double Sale(int past) => random.NextDouble() < quiet / frame.Days ? 0 : Math.Round(Usual(past) * Noise());
            var history = new DemandHistory(null, period, frame.StartOf(-periods), [.. Enumerable.Range(-periods, periods).Select(Sale)]);
            var (daily, cost) = (history.Total / periods / frame.Days, Math.Round(1 + 9 * random.NextDouble(), 2));
            Operation OnLine() => Operation.OnLine("Line", 7 * daily * count / (hours * load)) with
            {
                ChangeoverHours = Any(0.5, 1, 3),
                ChangeoverCost = Any(0, 0, 20),
                BatchSize = Any<double?>(null, Math.Ceiling(daily)),
            };
            return new PlanItem
            {
                Name = $"Item {index}",
                History = history,
                UnitCost = cost,
                UnitProfit = Math.Round(cost * (0.2 + random.NextDouble()), 2),
                HoldingCost = cost * 0.25 / 365,
                Defection = DefectionFunction.Parse(Any("Sigmoid Median=2 Unit=LeadTime", "LostSales", "Limit Threshold=3 Unit=LeadTime")),
                OnHand = Math.Round(daily * random.Next(20)),
                SpacePerUnit = SpacePerUnit,
                Operation = hasLine ? OnLine() : Operation.OnOwnMachine(daily / Any(0.5, 0.8, 0.95, 1.1)),
            };
        }

        return new Factory(frame, [.. Enumerable.Range(0, count).Select(Item)]) { Lines = hasLine ? [new Resource("Line", hours)] : [] };
    }

    public static StockPlan Plan(this Factory factory) => PlanMaker.Make(factory, WorkMonitor.None);

    public static Factory With(this Factory factory, Func<PlanItem, int, PlanItem> change) =>
        factory with { Items = [.. factory.Items.Select(change)] };

    public static Factory WithTarget(this Factory factory, double target) =>
        factory.With((item, _) => item with { Goal = new Goal { MinimumDemandFillRate = target } });

    public static DemandHistory Scaled(this DemandHistory history, double scale) =>
        new(null, history.Period, history.Start, history.Quantity.Select(quantity => scale * quantity));

    /// <summary>All that a plan says of an item, but for its name.</summary>
    public static double?[] FiguresOf(this StockPlan plan, string name)
    {
        var item = plan.Items.Single(one => one.Name == name);
        var orders = plan.Orders.Where(order => order.Name == name);
        return
        [
            item.Profit, item.DemandFillRate, item.ToMake, item.LowestGoodLevel, item.HighestGoodLevel,
            .. plan.Schedule.Where(row => row.Name == name).SelectMany(row => new[] { row.HedgingPoint, row.ReorderPoint, row.Stock }),
            .. orders.SelectMany(order => new[] { order.Date.ToOADate(), order.Hour, order.Quantity }),
        ];
    }
}
