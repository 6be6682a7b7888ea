using BacklogPS.Model;
using BacklogPS.Planning.Backtests;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using BacklogPS.Reports.Plans;

namespace BacklogPS.Reports.Tests;

/// <summary>Small synthetic factories, whose plans start on a Monday.</summary>
internal static class Factories
{
    public const string Markup = "<img src=x onerror=\"document.title='run'\"></script>&amp; {0}";

    public static readonly DateTime Start = new(2026, 1, 5);

    private const int Days = 364;

    private static readonly Lazy<PlanReport> Whole = new(() =>
    {
        static PlanItem OnLine(string name, int seed) => Item(name, seed) with
        {
            Operation = Operation.OnLine($"Line {Markup}", 5) with { ChangeoverHours = 1, ChangeoverCost = 5, BatchSize = 10 },
            OnHand = 0,
        };

        PlanItem[] items =
        [
            Item("=1+1", 1) with { Carried = [("Description", "Crème brûlée"), ("Supplier", "Northwind"), ("Code", 4006381333931.0)] },
            Item("00123", 2) with { Carried = [("Description", Markup), (Markup, new DateTime(2024, 2, 29))] },
            Item(Markup, 3) with { OnHand = 0 },
            OnLine("Jar " + new string('W', 80), 4),
            OnLine("Lid", 5),
        ];
        var weekdays = new WorkCalendar([.. Enumerable.Range(1, 5).Select(day => (DayOfWeek)day)], []);
        var factory = Of(items, weekdays) with
        {
            Lines = [new($"Line {Markup}", 40)],
            MaximumSpace = 40,
            Problems = [new("Washer", ProblemKind.NotCosted, "It has no plan.")],
        };
        var plan = PlanMaker.Make(factory, WorkMonitor.None);
        return new PlanReport(plan, new Backtest(plan, Start.AddDays(-56), null, startsEmpty: false).Run(WorkMonitor.None), Markup);
    });

    /// <summary>With a line, a limit, days off, a backtest, and awkward text wherever a user can put some.</summary>
    public static PlanReport WithEverything => Whole.Value;

    public static PlanItem Item(string name, int seed)
    {
        var random = new Random(seed);
        var sales = Enumerable.Range(0, Days).Select(_ => (double)random.Next(10) + (random.Next(8) == 0 ? 60 : 0));
        return new PlanItem
        {
            Name = name,
            History = new DemandHistory(name, DemandPeriod.Day, Start.AddDays(-Days), sales),
            UnitProfit = 4 + seed,
            HoldingCost = 0.01,
            Defection = DefectionFunction.Parse("Limit Threshold=2 Unit=LeadTime"),
            Operation = Operation.OnOwnMachine(18),
            UnitCost = 6,
            OnHand = 80,
            CurrentLevel = 30,
            SpacePerUnit = 0.05,
        };
    }

    /// <summary>With no history, and nothing else that may be left out.</summary>
    public static PlanItem Bare(string name, double scale = 1) => new()
    {
        Name = name,
        Demand = DemandModel.Parse("Rate=0.3|1.5 TransitionRate=0|0.05/0.05|0").Scaled(scale, 1),
        UnitProfit = 3,
        HoldingCost = 0.1,
        Defection = DefectionFunction.Parse("LostSales"),
        Operation = Operation.OnOwnMachine(0.6 * scale),
    };

    public static PlanReport Report(params PlanItem[] items) =>
        new(PlanMaker.Make(Of(items, WorkCalendar.AlwaysOpen), WorkMonitor.None), null, null);

    public static Factory Of(PlanItem[] items, WorkCalendar calendar) => new(new PlanFrame(DemandPeriod.Day, Start, calendar), items);
}
