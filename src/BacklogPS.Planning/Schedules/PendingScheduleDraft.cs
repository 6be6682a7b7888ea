using BacklogPS.Planning.Forecasting;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Schedules;

/// <summary>Holds the place of the real ScheduleDraft. Delete this file when that is added.</summary>
internal sealed class ScheduleDraft : IDraft
{
    public ScheduleDraft(Outlook outlook, WorkMonitor monitor) => throw PlanErrors.NothingToPlan.Because("This kind of item cannot be planned yet.");

    public IReadOnlyList<Outlook> Items => [];

    public bool IsSteady => false;

    public double LevelAt(int item, int period, double price) => 0;

    public Settlement Settle(IReadOnlyList<double[]>? ceilings, WorkMonitor monitor) => throw new InvalidOperationException();
}
