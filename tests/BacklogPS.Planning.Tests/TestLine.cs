using BacklogPS.Model;
using BacklogPS.Planning.Backtests;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Policies.WholeFactory;

namespace BacklogPS.Planning.Tests;

/// <summary>Small lines for the tests, with synthetic demand.</summary>
internal static class TestLine
{
    public static readonly DateTime Monday = new(2025, 1, 6);

    public static readonly DayOfWeek[] Weekdays = [.. Enumerable.Range(1, 5).Select(day => (DayOfWeek)day)];

    public static PlanFrame Frame(WorkCalendar calendar = null) => new(DemandPeriod.Day, Monday, calendar ?? WorkCalendar.AlwaysOpen);

    public static PlanItem Item(
        string name, string demand, double unitsPerHour, double changeoverHours = 0, string defection = "LostSales") =>
        new()
        {
            Name = name,
            Demand = DemandModel.Parse(demand),
            UnitProfit = 1,
            HoldingCost = 0.005,
            Defection = DefectionFunction.Parse(defection),
            Operation = Operation.OnLine("Line", unitsPerHour) with { ChangeoverHours = changeoverHours },
        };

    /// <summary>Items that sell 20 a day, with a past in which a tenth of the days sold four times as much as the others.</summary>
    public static PlanItem[] Sold(int count, double unitsPerHour, bool peaksTogether = false) =>
        [.. Enumerable.Range(0, count).Select(index => Sold($"Item {index}", unitsPerHour, new Random(peaksTogether ? 0 : index)))];

    private static PlanItem Sold(string name, double unitsPerHour, Random random)
    {
        var peaks = Enumerable.Range(0, 100).Select(_ => random.NextDouble() < 0.1).ToArray();
        var sales = peaks.SelectMany(isPeak => Enumerable.Repeat(isPeak ? 4.0 : 1, 3)).ToArray();
        var scale = 20 / sales.Average();
        var history = new DemandHistory(null, DemandPeriod.Day, Monday.AddDays(-sales.Length), sales.Select(sale => scale * sale));
        return Item(name, "0", unitsPerHour, 1, "Sigmoid Median=2 Unit=LeadTime") with { Demand = null, History = history };
    }

    public static Factory Factory(IReadOnlyList<PlanItem> items, double hours = 168, PlanFrame frame = null) =>
        new(frame ?? Frame(), items) { Lines = [new Resource("Line", hours)] };

    public static StockPlan Plan(IReadOnlyList<PlanItem> items, double hours = 168, PlanFrame frame = null) =>
        PlanMaker.Make(Factory(items, hours, frame), WorkMonitor.None);

    /// <summary>The items keep the order in which they are given.</summary>
    public static ChosenPolicy Settle(IEnumerable<PlanItem> items, double hours = 168, PlanFrame frame = null) =>
        new FactoryPolicy(Factory([.. items], hours, frame), WorkMonitor.None).Centres.Single();

    public static Playback Play(ChosenPolicy plan, IEnumerable<double[]> demand) =>
        new([new Stage(plan, [.. demand])], startsEmpty: false, WorkMonitor.None);
}
