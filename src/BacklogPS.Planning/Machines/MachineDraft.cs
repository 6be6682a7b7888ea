using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Outcomes;
using BacklogPS.Planning.Schedules;

namespace BacklogPS.Planning.Machines;

/// <summary>Chooses how to plan an item that has a machine of its own.</summary>
internal static class MachineDraft
{
    /// <summary>
    /// The exact solver where neither demand nor capacity follows a calendar, and otherwise a schedule. The solver is exact only for the
    /// fitted model, so where the item's real sales would break a promise that it makes, its level is only the least to hold.
    /// </summary>
    public static IDraft Of(DemandForecast outlook, WorkMonitor monitor)
    {
        var calendarMatters = !outlook.Frame.HasEvenCapacity && outlook.MeanDemand > 0;
        if (outlook.Steady is null || calendarMatters)
        {
            return new ScheduleDraft(outlook, monitor);
        }

        var exact = new SteadyDraft(outlook, monitor);
        return exact.PromisesTooMuch() ? new ScheduleDraft(outlook, monitor, exact.Level) : exact;
    }
}
