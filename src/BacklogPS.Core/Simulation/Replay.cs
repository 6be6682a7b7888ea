using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS.Simulation;

/// <summary>
/// A policy under real demand, at a constant rate within each period. Unless a start is given, the history repeats,
/// so it starts with the surplus that it ends with and no stock comes free. Failures of the machine stay random.
/// </summary>
internal sealed class Replay : Experiment
{
    /// <summary>A repeating history is run often enough for each replication to see this many failures.</summary>
    private const double LeastFailures = 50;

    private const int MostRepeats = 100;

    /// <summary>Start and end agree when they differ by less than this share of all the demand.</summary>
    private const double Closure = 1e-12;

    /// <summary>Beyond 2 to this power times one pass's gain, that gain would be lost in the rounding of the surplus.</summary>
    private const int MostWidenings = 44;

    private readonly DemandHistory _history;
    private readonly Curve _curve;
    private readonly int[] _states;
    private readonly int _repeats = 1;

    public Replay(BacklogScenario scenario, Policy policy, SimulationSettings settings)
        : base(scenario, policy, settings)
    {
        (_history, _curve) = (settings.History!, scenario.BacklogCurve);
        if (_history.TimeUnit is { } unit && scenario.TimeUnit is { } own && !TimeUnits.AreSame(unit, own))
        {
            throw ModelErrors.ConflictingValues.Because(
                $"The history is by {unit}, but the scenario's TimeUnit is '{own}'. "
                + "Import the history with the -Period that Capacity and HoldingCost are per.");
        }

        if (settings.InitialSurplus is null)
        {
            if (_history.Total < 0)
            {
                throw NeverSettles();
            }

            SteadyState.Require(scenario, _curve, _history.Total / _history.Periods, _history.Quantity.Max());
            var failuresPerPass = (scenario.FailureRate ?? 0) * scenario.Availability * _history.Periods;
            _repeats = scenario.IsReliable ? 1 : (int)Math.Min(Math.Ceiling(LeastFailures / failuresPerPass), MostRepeats);
        }

        // A history does not say which state demand was in, so each period counts as the state with the nearest rate.
        var rates = scenario.GetDemand().Rate;
        _states = new int[_history.Periods];
        for (var period = 0; period < _states.Length; period++)
        {
            var demand = _history.Quantity[period];
            for (var state = 1; state < rates.Count; state++)
            {
                var isNearer = Math.Abs(rates[state] - demand) < Math.Abs(rates[_states[period]] - demand);
                _states[period] = isNearer ? state : _states[period];
            }
        }
    }

    protected override double Duration => _history.Periods * _repeats;

    protected override int Replications => Settings.Replications ?? (Scenario.IsReliable ? 1 : UsualReplications);

    protected override DateTime? DateAt(double time) => _history.StartOf((int)Math.Floor(time + 1e-9));

    protected override Tally RunOnce(int replication, Action<Moment>? observer, WorkMonitor monitor)
    {
        if (Settings.InitialSurplus is { } given)
        {
            return Pass(replication, given, observer, monitor).Tally;
        }

        // One pass nearly always forgets its start, so that the second ends where it began.
        var closure = Closure * _repeats * _history.Quantity.Sum(Math.Abs);
        var first = Pass(replication, Policy.HedgingPoint, null, monitor);
        var second = Pass(replication, first.Surplus, null, monitor, first);
        var gain = second.Surplus - first.Surplus;
        if (Math.Abs(gain) <= closure)
        {
            return (observer is null ? second : Pass(replication, first.Surplus, observer, monitor, first)).Tally;
        }

        // A higher start never gains more, so the one that gains nothing can be bracketed.
        bool IsFarEnough(double move) =>
            Math.Sign(gain) * (Pass(replication, first.Surplus + move, null, monitor).Surplus - (first.Surplus + move)) <= closure;

        var reach = gain;
        for (var widenings = 0; !IsFarEnough(reach); widenings++)
        {
            reach = widenings < MostWidenings ? 2 * reach : throw NeverSettles();
        }

        var start = first.Surplus + reach * Bisection.Least(0, 1, share => IsFarEnough(share * reach));
        return Pass(replication, start, observer, monitor, Pass(replication, start, null, monitor)).Tally;
    }

    private static BacklogException NeverSettles() => ModelErrors.NoSteadyState.Because(
        "Repeating this history never settles: its returns exceed its sales, or its orders exceed what can be made. "
        + "Give Invoke-BacklogSimulation an -InitialSurplus to run through it once.");

    private SurplusPath Pass(int replication, double start, Action<Moment>? observer, WorkMonitor monitor, SurplusPath? before = null)
    {
        var machine = new Machine(Scenario, new RandomStream(Settings.Seed, replication), startsWorking: true);
        var path = new SurplusPath(_curve, Policy.HedgingPoint, start) { Observer = observer, IsShort = before?.IsShort ?? false };
        for (var repeat = 0; repeat < _repeats; repeat++)
        {
            for (var period = 0; period < _states.Length; period++)
            {
                for (var left = 1.0; left > 0;)
                {
                    monitor.ThrowIfStopped();
                    var spell = machine.Next(
                        left, _states[period], _history.Quantity[period], Policy.Thresholds?[_states[period]] ?? Policy.HedgingPoint);
                    path.Run(spell);
                    left -= spell.Duration;
                }
            }
        }

        path.Finish();
        return path;
    }
}
