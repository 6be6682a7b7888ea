using BacklogPS.Planning.Demand;

namespace BacklogPS.Planning.Schedules;

/// <summary>
/// The little that is kept of an item between the steps of a plan. Schedulers and trials have large arrays, so each step makes its own.
/// </summary>
internal sealed class Workshop
{
    public Workshop(DemandForecast outlook)
        : this(outlook, new Noise(outlook))
    {
    }

    private Workshop(DemandForecast outlook, Noise noise)
    {
        (DemandForecast, Noise) = (outlook, noise);
        Plant = outlook.Item.AsScenario(DemandModel.Constant(0), outlook.Item.Operation.UnitsPerDay);
        Motion = new Motion(Plant.BacklogCurve);
    }

    public DemandForecast DemandForecast { get; }

    /// <summary>Its capacity, costs and customers. Demand comes from the outlook.</summary>
    public BacklogScenario Plant { get; }

    public Noise Noise { get; }

    public Motion Motion { get; }

    /// <summary>The same noise around a higher level of demand.</summary>
    public Workshop Busier() => new(DemandForecast.Busier(), Noise);

    public Scheduler NewScheduler() => new(DemandForecast, Noise, Motion);

    public Trials NewTrials() => new(this, new Conditions(DemandForecast, DemandForecast.Frame.Periods));
}
