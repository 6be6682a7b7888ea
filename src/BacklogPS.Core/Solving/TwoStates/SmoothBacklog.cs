using BacklogPS.Model;

namespace BacklogPS.Solving.TwoStates;

/// <summary>
/// The backlog side under a smooth curve. The flux has one peak, where mean demand balances capacity, so it is
/// integrated outwards from there, in the two directions in which it only falls.
/// </summary>
internal sealed class SmoothBacklog
{
    private readonly double _shallowestUp;

    private SmoothBacklog(SmoothCurve curve, TwoStateDemand demand, double capacity)
    {
        Curve = curve;
        Demand = demand;
        Capacity = capacity;
        Deepest = curve.BacklogWhereStaying(capacity / demand.High);
        _shallowestUp = Math.Max(Drifts.At(curve.Fraction(0), demand, capacity).Up, 0);

        // Near an end, its distance comes from the gap between two demand rates: subtracting two backlogs would cancel.
        var staying = capacity / demand.Mean;
        var gap = demand.High - demand.Low;
        var toDeepest = curve.DistanceOfRise(capacity / demand.High, staying * gap * demand.LowShare / demand.High);
        if (StallsAtShallowest)
        {
            Shallowest = Math.Max(curve.BacklogWhereStaying(capacity / demand.Low), 0);
            Peak = At(curve.DistanceOfRise(staying, staying * gap * demand.HighShare / demand.Low), toDeepest);
        }
        else
        {
            var backlog = staying < curve.Staying(0) ? Math.Max(curve.BacklogWhereStaying(staying), 0) : 0;
            Peak = At(backlog, backlog < Deepest / 2 ? Deepest - backlog : toDeepest);
        }
    }

    public SmoothCurve Curve { get; }

    public TwoStateDemand Demand { get; }

    public double Capacity { get; }

    public double Shallowest { get; }

    public double Deepest { get; }

    public Place Peak { get; }

    /// <summary>Low demand balances capacity at the shallowest backlog, so that it is approached and never reached.</summary>
    public bool StallsAtShallowest => _shallowestUp == 0;

    /// <summary>Null where the backlog has no room to move: <see cref="OnlyBacklog"/> is then its one value.</summary>
    public static SmoothBacklog? Of(SmoothCurve curve, TwoStateDemand demand, double capacity) =>
        Balance.Exceeds(demand.High * curve.Staying(0), capacity) && Balance.Exceeds(demand.High, demand.Low)
            ? new SmoothBacklog(curve, demand, capacity)
            : null;

    public static Stockout Solve(SmoothCurve curve, TwoStateDemand demand, double capacity)
    {
        if (Of(curve, demand, capacity) is not { } side)
        {
            var point = new Stockout { Shallowest = OnlyBacklog(curve, demand, capacity) };
            point.EndAt(point.Shallowest, 1, demand, capacity);
            return point;
        }

        var deeper = new FluxDescent(side, deeper: true, keepPanels: false);
        var shallower = new FluxDescent(side, deeper: false, keepPanels: false);
        var sums = deeper.Total + shallower.Total;
        return new Stockout
        {
            Shallowest = side.Shallowest,
            Deepest = side.Deepest,
            LogEntryFlux = shallower.LogEndFlux,
            Duration = sums.LowTime + sums.HighTime,
            Backlog = sums.Backlog,
            LostSales = sums.LostSales,
        };
    }

    public static double OnlyBacklog(SmoothCurve curve, TwoStateDemand demand, double capacity) =>
        Balance.Exceeds(demand.High * curve.Staying(0), capacity) ? curve.BacklogWhereStaying(capacity / demand.High) : 0;

    /// <summary>A backlog given by its distance from both ends, since each drift vanishes at one of them.</summary>
    public Place At(double fromShallowest, double toDeepest)
    {
        var fraction = Curve.Fraction(Shallowest + fromShallowest);
        var down = Demand.High * Curve.RiseBefore(Capacity / Demand.High, toDeepest);
        var up = Capacity >= Demand.Low
            ? Capacity - Demand.Low + Demand.Low * fraction
            : _shallowestUp + Demand.Low * Curve.RiseBefore((Capacity + down) / Demand.High, fromShallowest);
        return new Place(fromShallowest, toDeepest, fraction, new Drifts(up, down));
    }

    internal readonly record struct Place(double FromShallowest, double ToDeepest, double Fraction, Drifts Drifts);
}
