using BacklogPS.Model;
using BacklogPS.Numerics;
using Place = BacklogPS.Solving.TwoStates.SmoothBacklog.Place;

namespace BacklogPS.Solving.TwoStates;

/// <summary>
/// Integrates the flux from its peak to one end of a smooth backlog, on Gauss panels that shrink wherever the flux or
/// a drift changes fast. Where a drift vanishes at the end, the last sliver is a power law with a closed form.
/// </summary>
internal sealed class FluxDescent
{
    private const int Order = 10;

    // Within these three bounds a ten-point panel is good to about 1e-12.
    private const double WidestInSpreads = 2.5;
    private const double GreatestDriftRatio = 3;
    private const double GreatestLogFall = 8;

    /// <summary>A little under 1 − 1/<see cref="GreatestDriftRatio"/>, so that a panel towards a stall passes at the first try.</summary>
    private const double ShareTowardsStall = 0.64;

    /// <summary>Below this the flux is no longer a double.</summary>
    private const double LeastLogFlux = -750;

    // The power law's error is the square of the sliver's relative width in sums, and that width itself in a density.
    private const double SliverForSums = 1e-6;
    private const double SliverForDensities = 1e-12;

    private static readonly GaussRule Rule = new(Order);
    private static readonly double[][] RunningIntegrals = Rule.RunningIntegrals();

    private readonly SmoothBacklog _side;
    private readonly int _direction;
    private readonly bool _stalls;
    private readonly List<Panel> _panels = [];
    private readonly Place[] _nodes = new Place[Order];
    private readonly double[] _slopes = new double[Order];
    private readonly Panel _last;

    public FluxDescent(SmoothBacklog side, bool deeper, bool keepPanels)
    {
        _side = side;
        _direction = deeper ? 1 : -1;
        _stalls = deeper || side.StallsAtShallowest;

        var place = side.Peak;
        var widest = WidestInSpreads * side.Curve.Spread;
        var sliver = _stalls ? Math.Min(Remaining(place), widest) * (keepPanels ? SliverForDensities : SliverForSums) : 0;
        double logFlux = 0, width = widest;
        while (Remaining(place) > sliver && logFlux > LeastLogFlux)
        {
            width = Math.Min(Math.Min(2 * width, widest), Remaining(place) * (_stalls ? ShareTowardsStall : 1));
            Place next;
            while (IsTooWide(place, next = Move(place, width), width, logFlux))
            {
                width /= 2;
            }

            if (keepPanels)
            {
                _panels.Add(new Panel(place, logFlux, Total));
            }

            Total += Integrate(place, width, ref logFlux);
            place = next;
        }

        _last = new Panel(place, logFlux, Total);
        Total += _stalls ? Sliver(place, logFlux) : default;
        LogEndFlux = _stalls || Remaining(place) > 0 ? double.NegativeInfinity : logFlux;
    }

    public Sums Total { get; }

    /// <summary>The logarithm of the flux that crosses the end, relative to the peak.</summary>
    public double LogEndFlux { get; }

    private TwoStateDemand Demand => _side.Demand;

    /// <summary>The densities at a distance from the end, and the sums from there to the end. Needs the panels.</summary>
    public (double LowDensity, double HighDensity, Sums Beyond) At(double remaining)
    {
        if (remaining <= Remaining(_last.Start) && _stalls)
        {
            return InSliver(remaining);
        }

        var panel = remaining <= Remaining(_last.Start)
            ? _last
            : _panels[Math.Max(_panels.FindLastIndex(p => Remaining(p.Start) >= remaining), 0)];
        var logFlux = panel.LogFlux;
        var width = logFlux > LeastLogFlux ? Math.Max(Remaining(panel.Start) - remaining, 0) : 0;
        var before = panel.Before + Integrate(panel.Start, width, ref logFlux);
        var drifts = Move(panel.Start, width).Drifts;
        return (Math.Exp(logFlux) / drifts.Up, Math.Exp(logFlux) / drifts.Down, Total - before);
    }

    private (double LowDensity, double HighDensity, Sums Beyond) InSliver(double remaining)
    {
        var power = Power(_last.Start);
        if (remaining <= 0)
        {
            var stalled = power <= 1 ? double.PositiveInfinity : 0;
            return _direction > 0 ? (0, stalled, default) : (stalled, 0, default);
        }

        var (start, step) = (_last.Start, Remaining(_last.Start) - remaining);
        var place = _direction > 0 ? _side.At(start.FromShallowest + step, remaining) : _side.At(remaining, start.ToDeepest + step);
        var logFlux = _last.LogFlux + power * Math.Log(remaining / Remaining(start));
        return (Math.Exp(logFlux) / place.Drifts.Up, Math.Exp(logFlux) / place.Drifts.Down, Sliver(place, logFlux));
    }

    private double Remaining(Place place) => _direction > 0 ? place.ToDeepest : place.FromShallowest;

    private Place Move(Place from, double width) => _side.At(from.FromShallowest + _direction * width, from.ToDeepest - _direction * width);

    /// <summary>The exponent is monotone, so its size at the two ends bounds the fall. A faint flux may fall faster.</summary>
    private bool IsTooWide(Place from, Place to, double width, double logFlux)
    {
        var steepest = Math.Max(Math.Abs(from.Drifts.Exponent(Demand)), Math.Abs(to.Drifts.Exponent(Demand)));
        var (shallow, deep) = _direction > 0 ? (from.Drifts, to.Drifts) : (to.Drifts, from.Drifts);
        var fallsTooFar = steepest * width > GreatestLogFall - logFlux / 4;
        var driftsChangeTooMuch = shallow.Down > GreatestDriftRatio * deep.Down || deep.Up > GreatestDriftRatio * shallow.Up;
        var hasNotMoved = from.FromShallowest == to.FromShallowest && from.ToDeepest == to.ToDeepest;
        return hasNotMoved ? throw ModelErrors.OutOfScale() : fallsTooFar || driftsChangeTooMuch;
    }

    private Sums Integrate(Place start, double width, ref double logFlux)
    {
        for (var node = 0; node < Order; node++)
        {
            _nodes[node] = Move(start, width * Rule.Nodes[node]);
            _slopes[node] = -_direction * width * _nodes[node].Drifts.Exponent(Demand);
        }

        double lowTime = 0, highTime = 0, backlog = 0, lostSales = 0, change = 0;
        for (var node = 0; node < Order; node++)
        {
            var running = RunningIntegrals[node];
            var logHere = logFlux;
            for (var other = 0; other < running.Length; other++)
            {
                logHere += running[other] * _slopes[other];
            }

            var place = _nodes[node];
            var flux = Math.Exp(logHere) * Rule.Weights[node] * width;
            double low = flux / place.Drifts.Up, high = flux / place.Drifts.Down;
            lowTime += low;
            highTime += high;
            backlog += (low + high) * (_side.Shallowest + place.FromShallowest);
            lostSales += place.Fraction * (Demand.Low * low + Demand.High * high);
            change += Rule.Weights[node] * _slopes[node];
        }

        logFlux += change;
        return new Sums(lowTime, highTime, backlog, lostSales);
    }

    /// <summary>Close to a stall the drift is proportional to the distance d, and so the flux to d to this power.</summary>
    private double Power(Place place) =>
        Remaining(place) * (_direction > 0 ? Demand.HighToLow / place.Drifts.Down : Demand.LowToHigh / place.Drifts.Up);

    private Sums Sliver(Place place, double logFlux)
    {
        var (flux, distance, power) = (Math.Exp(logFlux), Remaining(place), Power(place));
        var integral = flux * distance / (power + 1);
        var (end, stalledDemand, movingDemand, stalledLeaves, movingLeaves, movingDrift) = _direction > 0
            ? (_side.Deepest, Demand.High, Demand.Low, Demand.HighToLow, Demand.LowToHigh, place.Drifts.Up)
            : (_side.Shallowest, Demand.Low, Demand.High, Demand.LowToHigh, Demand.HighToLow, place.Drifts.Down);

        // The stalling state's time follows from balance: what flows or switches in must switch out.
        var moving = integral / movingDrift;
        var stalled = (flux + movingLeaves * moving) / stalledLeaves;
        var backlog = end * (stalled + moving) - _direction * stalled * distance * power / (power + 1);
        var lostSales = (stalledDemand - _side.Capacity) * stalled - _direction * integral + movingDemand * place.Fraction * moving;
        return _direction > 0 ? new Sums(moving, stalled, backlog, lostSales) : new Sums(stalled, moving, backlog, lostSales);
    }

    internal readonly record struct Sums(double LowTime, double HighTime, double Backlog, double LostSales)
    {
        public static Sums operator +(Sums a, Sums b) =>
            new(a.LowTime + b.LowTime, a.HighTime + b.HighTime, a.Backlog + b.Backlog, a.LostSales + b.LostSales);

        public static Sums operator -(Sums a, Sums b) =>
            new(a.LowTime - b.LowTime, a.HighTime - b.HighTime, a.Backlog - b.Backlog, a.LostSales - b.LostSales);
    }

    private readonly record struct Panel(Place Start, double LogFlux, Sums Before);
}
