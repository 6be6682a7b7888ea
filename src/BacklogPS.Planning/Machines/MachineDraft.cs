using BacklogPS.Model;
using BacklogPS.Planning.Forecasting;
using BacklogPS.Planning.Outcomes;
using BacklogPS.Planning.Schedules;

namespace BacklogPS.Planning.Machines;

/// <summary>Chooses how to plan an item that has a machine of its own.</summary>
internal static class MachineDraft
{
    /// <summary>The exact solver where neither demand nor capacity follows a calendar, and otherwise a schedule.</summary>
    public static IDraft Of(Outlook outlook, WorkMonitor monitor)
    {
        var calendarMatters = !outlook.Frame.HasEvenCapacity && outlook.MeanDemand > 0;
        return outlook.Steady is null || calendarMatters ? new ScheduleDraft(outlook, monitor) : new SteadyDraft(outlook, monitor);
    }
}
