using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Simulation;

/// <summary>A time during which demand, the machine and the policy's threshold stay as they are.</summary>
/// <param name="Duration">How long it lasts.</param>
/// <param name="State">The demand state.</param>
/// <param name="Demand">Negative where returns exceed sales.</param>
/// <param name="Capacity">0 while the machine is down.</param>
/// <param name="Threshold">The stock above which the plant idles.</param>
internal readonly record struct Spell(double Duration, int State, double Demand, double Capacity, double Threshold);

internal readonly record struct Moment(double Time, double Surplus, Spell Spell, double Production, double Orders);

/// <summary>Moves surplus through spells, from event to event, by the plant's rules alone: it knows nothing of the solvers.</summary>
internal sealed class SurplusPath(Curve curve, double hedgingPoint, double surplus)
{
    private Tally _tally = new() { Lowest = surplus };
    private Spell _spell;
    private Moment _last;

    public double Surplus { get; set; } = surplus;

    /// <summary>Whether a stockout is under way.</summary>
    public bool IsShort { get; set; }

    public double Tolerance { get; init; } = BacklogMotion.FullTolerance;

    public Tally Tally => _tally;

    /// <summary>Is told of each moment at which a rate changes.</summary>
    public Action<Moment>? Observer { get; set; }

    /// <summary>Forgets what has happened so far, as after a warm-up.</summary>
    public void Restart() => _tally = new Tally { Lowest = Surplus };

    [MethodImpl(Hot.Loop)]
    public void Run(Spell spell)
    {
        _spell = spell;
        for (var left = spell.Duration; left > 0;)
        {
            var isInStock = Surplus > 0 || (Surplus == 0 && !Balance.Exceeds(spell.Demand, spell.Capacity));
            left -= isInStock ? InStock(left) : InBacklog(left);
        }
    }

    /// <summary>Tells the observer where the path ends.</summary>
    public void Finish() => Observer?.Invoke(_last with { Time = _tally.Time, Surplus = Surplus });

    [MethodImpl(Hot.Loop)]
    private double InStock(double left)
    {
        var (demand, threshold) = (_spell.Demand, _spell.Threshold);
        var isIdle = Surplus > threshold || (Surplus == threshold && demand < 0);
        if (isIdle)
        {
            return Straight(left, 0, demand, demand > 0 ? threshold : double.PositiveInfinity);
        }

        var drift = Balance.Drift(_spell.Capacity, demand);
        var followsDemand = drift == 0 || (drift > 0 && Surplus == threshold);
        return Straight(left, followsDemand ? demand : _spell.Capacity, demand, drift < 0 ? 0 : threshold);
    }

    [MethodImpl(Hot.Loop)]
    private double InBacklog(double left) => curve switch
    {
        _ when _spell.Demand <= 0 => Straight(left, _spell.Capacity, _spell.Demand, 0),
        StepCurve steps => OnSteps(steps, left),
        _ => OnCurve((SmoothCurve)curve, left),
    };

    [MethodImpl(Hot.Loop)]
    private double OnSteps(StepCurve steps, double left)
    {
        var capacity = _spell.Capacity;
        double OrdersOn(int index) => _spell.Demand * (1 - steps.FractionOn(index));

        var step = steps.StepAt(0 - Surplus);
        if (Balance.Exceeds(OrdersOn(step), capacity))
        {
            return Straight(left, capacity, OrdersOn(step), -steps.EndOf(step));
        }

        step -= step > 0 && -Surplus == steps.StartOf(step) ? 1 : 0;
        var isClearing = Surplus < 0 && Balance.Exceeds(capacity, OrdersOn(step));
        return isClearing ? Straight(left, capacity, OrdersOn(step), 0 - steps.StartOf(step)) : Straight(left, capacity, capacity, Surplus);
    }

    [MethodImpl(Hot.Loop)]
    private double OnCurve(SmoothCurve smooth, double left)
    {
        if (Surplus == 0 && !Balance.Exceeds(_spell.Demand * smooth.Staying(0), _spell.Capacity))
        {
            return Straight(left, _spell.Capacity, _spell.Capacity, 0);
        }

        var motion = new BacklogMotion(smooth, _spell.Demand, _spell.Capacity, 0 - Surplus, Tolerance);
        var spent = 0.0;
        do
        {
            if (Observer is not null)
            {
                Observe(_spell.Capacity, _spell.Demand * smooth.Staying(0 - Surplus));
            }

            var step = motion.Step(left - spent);
            Record(step.Duration, 0 - motion.Backlog, _spell.Demand * step.Duration - step.Lost, step.Lost, -step.BacklogIntegral);
            spent = step.Duration == left - spent ? left : spent + step.Duration;
        }
        while (spent < left && Surplus < 0);
        return spent;
    }

    /// <summary>Goes at constant rates until the time is up or the target is reached, and returns the time that took.</summary>
    [MethodImpl(Hot.Loop)]
    private double Straight(double left, double production, double orders, double target)
    {
        Observe(production, orders);
        var drift = production - orders;
        var untilTarget = drift == 0 ? double.PositiveInfinity : (target - Surplus) / drift;
        var duration = Math.Min(left, untilTarget);
        var moved = Surplus + drift * duration;
        var overshoots = drift > 0 ? moved > target : drift < 0 && moved < target;
        var end = untilTarget <= left || overshoots ? target : moved;
        Record(duration, end, orders * duration, (_spell.Demand - orders) * duration, (Surplus + end) / 2 * duration);
        if (drift == 0)
        {
            _tally.TimeAtHedgingPoint += end == hedgingPoint ? duration : 0;
            _tally.TimeAtLowest += end == _tally.Lowest ? duration : 0;
        }

        return duration;
    }

    [MethodImpl(Hot.Loop)]
    private void Record(double duration, double end, double sold, double lost, double surplusIntegral)
    {
        var inBacklog = Surplus < 0 || end < 0;
        var isShort = inBacklog || lost > 0;
        _tally.Time += duration;
        _tally.Sold += sold;
        _tally.Lost += lost;
        _tally.Filled += inBacklog && sold > 0 ? 0 : sold;
        _tally.ShortTime += isShort ? duration : 0;
        _tally.Stockouts += isShort && !IsShort ? 1 : 0;
        _tally.Inventory += inBacklog ? 0 : surplusIntegral;
        _tally.Backlog -= inBacklog ? surplusIntegral : 0;
        if (end < _tally.Lowest)
        {
            (_tally.Lowest, _tally.TimeAtLowest) = (end, 0);
        }

        (Surplus, IsShort) = (end, isShort);
    }

    private void Observe(double production, double orders) =>
        Observer?.Invoke(_last = new Moment(_tally.Time, Surplus, _spell, production, orders));
}
