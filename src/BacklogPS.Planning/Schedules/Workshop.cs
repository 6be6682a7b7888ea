using BacklogPS.Planning.Forecasting;

namespace BacklogPS.Planning.Schedules;

/// <summary>
/// The little that is kept of an item between the steps of a plan. Schedulers and trials have large arrays, so each step makes its own.
/// </summary>
internal sealed class Workshop
{
    public Workshop(Outlook outlook)
    {
        Outlook = outlook;
        Plant = outlook.Item.AsScenario(DemandModel.Constant(0), outlook.Item.Capacity!.Value);
        Noise = new Noise(outlook);
        Motion = new Motion(Plant.BacklogCurve);
    }

    public Outlook Outlook { get; }

    /// <summary>Its capacity, costs and customers. Demand comes from the outlook.</summary>
    public BacklogScenario Plant { get; }

    public Noise Noise { get; }

    public Motion Motion { get; }

    public Scheduler NewScheduler() => new(Outlook, Noise, Motion);

    public Trials NewTrials() => new(this, new Conditions(Outlook, Outlook.Frame.Periods));
}
