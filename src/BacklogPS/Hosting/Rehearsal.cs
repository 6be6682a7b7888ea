using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using BacklogPS.Reports.PlanPages;
using BacklogPS.Reports.Plans;
using BacklogPS.Reports.PlanSheets;

namespace BacklogPS.Hosting;

/// <summary>
/// A process spends much of its first plan on compiling the module's code, and a scheduled script makes only that one. Files are read on
/// one core, so another meanwhile plans and reports a synthetic item. The result is thrown away, and no real plan depends on it.
/// </summary>
internal static class Rehearsal
{
    /// <summary>Enough to show a season.</summary>
    private const int Days = 500;

    private static readonly Lazy<Task> Once = new(() => Environment.ProcessorCount > 1 ? Task.Run(Perform) : Task.CompletedTask);

    /// <summary>It returns at once. Only the first call of a process starts anything.</summary>
    public static Task Start() => Once.Value;

    private static void Perform()
    {
        var frame = new PlanFrame(DemandPeriod.Day, new DateTime(2026, 1, 5), WorkCalendar.AlwaysOpen);
        var sales = Enumerable.Range(0, Days).Select(day => 20 + day % TimeSpans.Week + day * day % 11 + 10 * Math.Sin(day / 58.0));
        var item = new PlanItem
        {
            Name = "Synthetic",
            History = new DemandHistory(null, frame.Period, frame.StartOf(-Days), sales),
            Operation = Operation.OnOwnMachine(35),
            Defection = DefectionFunction.Parse("Sigmoid Median=2 Unit=LeadTime"),
            UnitProfit = 1,
            UnitCost = 1,
            HoldingCost = 0.01,
            OnHand = 0,
            CurrentLevel = 100,
        };
        var report = new PlanReport(PlanMaker.Make(new Factory(frame, [item]), WorkMonitor.None), null, null);
        using var nowhere = new MemoryStream();
        PlanWorkbook.Write(nowhere, report, WorkMonitor.None);
        PlanPage.Of(report, WorkMonitor.None);
    }
}
