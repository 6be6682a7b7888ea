using BacklogPS.Simulation;

namespace BacklogPS;

/// <summary>A moment on a simulated or replayed path. Its rates hold from this moment until the next.</summary>
public sealed class PathPoint
{
    private readonly Moment _moment;

    internal PathPoint(BacklogScenario scenario, int replication, Moment moment, DateTime? date)
    {
        Name = scenario.Name;
        Replication = replication;
        _moment = moment;
        DemandState = scenario.StateName(moment.Spell.State);
        Date = date;
        TimeUnit = scenario.TimeUnit;
    }

    public string? Name { get; }

    public int Replication { get; }

    public double Time => _moment.Time;

    public double Surplus => _moment.Surplus + 0.0;

    public string DemandState { get; }

    public double DemandRate => _moment.Spell.Demand;

    public double ProductionRate => _moment.Production;

    public double OrderRate => _moment.Orders;

    public bool MachineUp => _moment.Spell.Capacity > 0;

    /// <summary>In a replay of a dated history, the first day of the period.</summary>
    public DateTime? Date { get; }

    public string? TimeUnit { get; }
}
