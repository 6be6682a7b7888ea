using BacklogPS.Model;

namespace BacklogPS.Solving.TwoStates;

/// <summary>
/// The backlog side of the paper's plant. The plant always runs out in the same state, so this does not depend on the
/// hedging point. Every amount is per unit of the peak flux, which keeps it in range however long a stockout lasts.
/// </summary>
internal struct Stockout
{
    /// <summary>The least backlog that recurs: 0, unless even low demand exceeds capacity.</summary>
    public double Shallowest;

    /// <summary>Where the backlog stops growing; infinite if it does not.</summary>
    public double Deepest;

    /// <summary>The logarithm of the flux at <see cref="Shallowest"/>.</summary>
    public double LogEntryFlux;

    /// <summary>Time spent in backlog, <see cref="TimeAtDeepest"/> included.</summary>
    public double Duration;

    public double TimeAtDeepest;

    /// <summary>The integral of backlog over time.</summary>
    public double Backlog;

    public double LostSales;

    /// <summary>Adds the point mass where high demand is held to capacity until it ends.</summary>
    public void EndAt(double backlog, double flux, TwoStateDemand demand, double capacity)
    {
        Deepest = backlog;
        TimeAtDeepest = flux / demand.HighToLow;
        Duration += TimeAtDeepest;
        Backlog += TimeAtDeepest * backlog;
        LostSales += TimeAtDeepest * (demand.High - capacity);
    }
}
