using BacklogPS.Model;
using BacklogPS.Planning.Materials;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies.WholeFactory;
using BacklogPS.Planning.Quotes;
using BacklogPS.Planning.Scheduling;
using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Plans;

/// <summary>Takes a factory through the stages: levels, schedules, and a second try for orders that are late without need.</summary>
internal static class PlanMaker
{
    public static StockPlan Make(Factory factory, WorkMonitor monitor)
    {
        var policy = new FactoryPolicy(CanonicalOrder.Of(factory), monitor.Part(0, 0.6));
        var (given, known, assembly) = (new FactoryOrders(factory), new KnownSchedules(), new PlanAssembly(factory, policy));
        var schedules = new MaterialPlanner(policy, given, known, monitor.Part(0.6, 0.85));
        var plan = assembly.With(schedules, monitor.Part(0.85, 1));
        if (!MayBeLateWithoutNeed(plan))
        {
            return plan;
        }

        var others =
            from runs in FirmRuns.ForLateOrders(plan, monitor)
            let again = new MaterialPlanner(policy, given.WithFirm(runs), known, monitor.Part(1, 1))
            where !Balance.Exceeds(again.StartedShort, schedules.StartedShort)
            select assembly.With(again, monitor.Part(1, 1));
        var lateness = Lateness(plan);
        return others.FirstOrDefault(other => Lateness(other) < lateness) ?? plan;
    }

    /// <summary>A line's search sees all that can make an order late, except materials and the days beyond it.</summary>
    private static bool MayBeLateWithoutNeed(StockPlan plan)
    {
        var lastSearched = plan.Start.AddDays(SchedulingSettings.MostDaysForOrders - 1);
        var isShort = plan.Problems.Any(problem => problem.Cause == ProblemKind.MaterialShort);
        return plan.Deliveries.Any(order => order.DaysLate != 0 && (isShort || order.Due > lastSearched));
    }

    /// <summary>The margin of the late orders, times their days. One with no date is as late as any can be.</summary>
    private static double Lateness(StockPlan plan)
    {
        var items = plan.Items.ToDictionary(row => row.Name, row => row.Details.Item);
        return plan.Deliveries.Where(order => items.ContainsKey(order.Name)).Sum(order =>
            Math.Max(items[order.Name].UnitProfit, SchedulingSettings.LeastMargin)
            * (order.Quantity ?? 0) * (order.DaysLate ?? SchedulingSettings.DeliveryDays));
    }
}
