using BacklogPS.Model;

namespace BacklogPS.Simulation;

/// <summary>A policy under the scenario's own random demand.</summary>
internal sealed class RandomDemand : Experiment
{
    // Default lengths, in relaxation times of the plant.
    private const double RunLength = 1000, TraceLength = 10, WarmUpLength = 20;

    /// <summary>A default run is cut to this many events for each replication, so that it ends in seconds.</summary>
    private const double MostEventsByDefault = 2e6;

    /// <summary>A short look ahead from a known start is cheap and noisy, so it gets many replications.</summary>
    private const int LookAheadReplications = 1000;

    private const int SpellsBetweenReports = 256;

    private readonly DemandModel _demand;
    private readonly double[][] _switching;
    private readonly double[] _leaving;
    private readonly double[] _thresholds;
    private readonly TimeScale _scale;

    public RandomDemand(BacklogScenario scenario, Policy policy, SimulationSettings settings)
        : base(scenario, policy, settings)
    {
        if (!HasKnownStart || settings.Duration is null)
        {
            SteadyState.Require(scenario, scenario.BacklogCurve);
        }

        _demand = scenario.GetDemand();
        var states = Enumerable.Range(0, _demand.States).ToArray();
        _switching = Array.ConvertAll(states, from => Array.ConvertAll(states, to => _demand.Transition(from, to)));
        _leaving = Array.ConvertAll(_switching, rates => rates.Sum());
        _thresholds = Array.ConvertAll(states, state => policy.IdleAbove(scenario, state));
        _scale = new TimeScale(scenario, policy);
    }

    public override string? Caution => WasCutShort
        ? $"This plant takes about {Numbers.Brief(_scale.Relaxation)} units of time to forget its start, and the default Duration "
            + $"was cut to {Numbers.Brief(Duration)}. The intervals may be too narrow. Give a longer -Duration."
        : null;

    protected override double Duration => Settings.Duration ?? Affordable(RunLength);

    protected override int Replications => Settings.Replications ?? (IsLookAhead ? LookAheadReplications : UsualReplications);

    private bool WasCutShort => Settings.Duration is null && Duration < RunLength * _scale.Relaxation / 10;

    private bool IsLookAhead => HasKnownStart && Settings.Duration < Affordable(WarmUpLength);

    private bool HasKnownStart => Settings.InitialSurplus is not null || Settings.InitialState is not null;

    protected override Tally RunOnce(int replication, Action<Moment>? observer, WorkMonitor monitor)
    {
        var random = new RandomStream(Settings.Seed, replication);
        var machine = new Machine(Scenario, random, HasKnownStart);
        var state = Settings.InitialState ?? random.Choose([.. _demand.TimeShare], 1);
        var untilSwitch = random.Wait(_leaving[state]);
        var path = new SurplusPath(
            Scenario.BacklogCurve, Policy.HedgingPoint, Settings.InitialSurplus ?? (HasKnownStart ? Policy.HedgingPoint : _scale.Centre));
        var warmUp = HasKnownStart ? 0 : Math.Min(WarmUpLength * _scale.Relaxation, Affordable(RunLength) / 2);
        var duration = observer is null ? Duration : Settings.Duration ?? Affordable(TraceLength);

        void RunFor(double length, double before)
        {
            for (var (left, count) = (length, 1L); left > 0; count++)
            {
                var spell = machine.Next(Math.Min(left, untilSwitch), state, _demand.Rate[state], _thresholds[state]);
                path.Run(spell);
                left = spell.Duration == left ? 0 : Math.Min(length - path.Tally.Time, left);
                if ((untilSwitch -= spell.Duration) <= 0)
                {
                    state = random.Choose(_switching[state], _leaving[state]);
                    untilSwitch = random.Wait(_leaving[state]);
                }

                if (count % SpellsBetweenReports == 0)
                {
                    monitor.Report((before + length - left) / (warmUp + duration));
                }
            }
        }

        RunFor(warmUp, 0);
        path.Restart();
        path.Observer = observer;
        RunFor(duration, warmUp);
        path.Finish();
        return path.Tally;
    }

    private double Affordable(double relaxations) => Math.Min(relaxations * _scale.Relaxation, MostEventsByDefault / _scale.EventRate);
}
