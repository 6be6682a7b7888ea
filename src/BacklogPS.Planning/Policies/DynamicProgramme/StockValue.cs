using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Policies.DynamicProgramme.ProgrammeSettings;

namespace BacklogPS.Planning.Policies.DynamicProgramme;

/// <summary>
/// The thresholds under noise, by dynamic programming: the value of each surplus in each state is stepped backwards in time. The plant does
/// not know its state, so one threshold serves them all. It is where one more unit stops paying in the states that can reach it.
/// </summary>
internal sealed class StockValue
{
    private readonly ProgrammeInputs _inputs;
    private readonly StaircaseMotion _motion;
    private readonly CostRates _costs;
    private readonly StockGrid _grid;
    private readonly int _steps;
    private readonly double _days;
    private readonly State[] _states;
    private readonly double[] _slopes, _bends, _pooled, _drained;

    /// <summary>The chance of each state that holds whichever came before. As a rule, only staying put is likelier than that.</summary>
    private readonly double[] _leastChances;

    public StockValue(ProgrammeInputs inputs, CostRates costs, StockGrid grid)
    {
        (_inputs, _motion, _costs, _grid) = (inputs, inputs.Item.Motion, costs, grid);
        (_steps, _days) = (inputs.Item.Noise.StepsPerPeriod, inputs.StepDays);
        var (demand, machine, points) = (inputs.DemandChain, inputs.MachineChain, grid.Points.Length);
        (_slopes, _bends, _pooled, _drained) = (new double[points], new double[points], new double[points], new double[points]);
        var pairs = demand.Values.SelectMany((_, swing) => machine.Values.Select((_, works) => (Swing: swing, Works: works))).ToArray();
        _states = Array.ConvertAll(pairs, from => new State(
            Array.IndexOf(pairs, from),
            demand.Values[from.Swing],
            machine.Values[from.Works],
            demand.Shares[from.Swing] * machine.Shares[from.Works],
            Array.ConvertAll(pairs, to => demand.Chances[from.Swing][to.Swing] * machine.Chances[from.Works][to.Works]),
            new double[points],
            new double[points]));
        _leastChances = Array.ConvertAll(_states, next => _states.Min(state => state.Chances[next.Index]));
    }

    /// <summary>Nothing is worth anything from the period <paramref name="end"/> on.</summary>
    [MethodImpl(Hot.Loop)]
    public Thresholds Solve(int first, int end, WorkMonitor monitor)
    {
        var thresholds = new Thresholds(end);
        for (var period = end - 1; period >= first; period--)
        {
            monitor.ThrowIfStopped();
            var (demand, capacity, ceiling) = (_inputs.Demand[period], _inputs.Capacity[period], _inputs.Ceiling[period]);
            foreach (var state in _states)
            {
                state.Demand = _inputs.Swing(period, state.Swing);
            }

            for (var step = 0; step < _steps; step++)
            {
                LookAhead();
                var fill = Math.Min(BestStock(demand, capacity), ceiling);
                var keep = Math.Min(fill + MeanDrain(demand, capacity), ceiling);
                foreach (var state in _states)
                {
                    StepBack(state, demand * state.Demand, capacity * state.Capacity, state.Drift(demand, capacity) > 0 ? fill : keep);
                }

                thresholds.Fill[period] = step == 0 ? fill : thresholds.Fill[period];
                thresholds.Keep[period] = Math.Max(thresholds.Keep[period], keep);
            }
        }

        return thresholds;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Set(double[] sums, double weight, double[] values)
    {
        for (var point = 0; point < sums.Length; point++)
        {
            sums[point] = weight * values[point];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddTo(double[] sums, double weight, double[] values)
    {
        for (var point = weight == 0 ? sums.Length : 0; point < sums.Length; point++)
        {
            sums[point] += weight * values[point];
        }
    }

    /// <summary>What each surplus at the end of a step is worth, before the next state is known.</summary>
    [MethodImpl(Hot.Loop)]
    private void LookAhead()
    {
        Set(_pooled, 0, _pooled);
        foreach (var next in _states)
        {
            AddTo(_pooled, _leastChances[next.Index], next.Value);
        }

        foreach (var state in _states)
        {
            Set(state.Ahead, 1, _pooled);
            foreach (var next in _states)
            {
                AddTo(state.Ahead, state.Chances[next.Index] - _leastChances[next.Index], next.Value);
            }
        }
    }

    /// <summary>
    /// A state counts by how fast it fills. The last unit is held for the whole step, or for half of it by those who have only just
    /// arrived, who are as many as will leave. If no state fills, all count, and all have only just arrived.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private double BestStock(double demand, double capacity)
    {
        var anyFills = false;
        foreach (var state in _states)
        {
            anyFills |= state.Drift(demand, capacity) > 0;
        }

        double total = 0, share = 0, leaving = 0;
        Set(_pooled, 0, _pooled);
        Set(_drained, 0, _drained);
        foreach (var next in _states)
        {
            var arriving = 0.0;
            foreach (var state in _states)
            {
                arriving += state.Share * (anyFills ? Math.Max(state.Drift(demand, capacity), 0) : 1) * state.Chances[next.Index];
            }

            var fills = next.Drift(demand, capacity) > 0;
            AddTo(fills ? _pooled : _drained, arriving, next.Value);
            total += arriving;
            (share, leaving) = fills ? (share + next.Share, leaving) : (share, leaving + arriving);
        }

        AddTo(_pooled, 1, _drained);
        var cost = _costs.Holding * _days * (total - leaving / 2);
        var least = _grid.Peak(_pooled, cost);
        if (!anyFills)
        {
            return least;
        }

        // At a level that stays put, one more unit is worth exactly nothing in a state that fills. A grid misses that sharp top, and sees
        // the holding cost on either side of it. So the exact condition is taken, as far as that blur can explain the difference.
        var blur = _costs.Holding * BlurredCells * _grid.WidthAt(least) * share / total * (total - leaving);
        return Math.Max(least, Math.Min(_grid.Peak(_drained, cost), _grid.Peak(_pooled, cost - blur)));
    }

    /// <summary>How far stock falls in a step in which it falls.</summary>
    [MethodImpl(Hot.Loop)]
    private double MeanDrain(double demand, double capacity)
    {
        double share = 0, drain = 0;
        foreach (var state in _states)
        {
            var drift = state.Drift(demand, capacity);
            (share, drain) = drift < 0 ? (share + state.Share, drain - state.Share * drift) : (share, drain);
        }

        return share > 0 ? drain / share * _days : 0;
    }

    [MethodImpl(Hot.Loop)]
    private void StepBack(State state, double demand, double capacity, double level)
    {
        var (points, ahead, value, slopes, bends) = (_grid.Points, state.Ahead, state.Value, _slopes, _bends);
        var (cell, days, holding) = (0, _days, _costs.Holding * _days / 2);
        _grid.Shape(ahead, slopes, bends);
        for (var point = 0; point < points.Length; point++)
        {
            var start = points[point];
            var cost = StockMotion.IsStraight(start, demand, capacity, level, days, out var end)
                ? holding * (start + end)
                : CostOfTurning(start, demand, capacity, level, out end);

            // A higher start never ends lower, so the search goes on from the last cell. Below the grid the value goes on straight.
            while (cell < points.Length - 2 && end > points[cell + 1])
            {
                cell++;
            }

            var past = end - points[cell];
            var slope = past > 0 ? slopes[cell] + bends[cell] * (end - points[cell + 1]) : slopes[cell];
            value[point] = ahead[cell] + past * slope - cost;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double CostOfTurning(double start, double demand, double capacity, double level, out double end)
    {
        StockTotals totals = default;
        end = _motion.Move(start, demand, capacity, level, _days, ref totals);
        return _costs.CostOf(totals);
    }

    /// <summary>Its multipliers and chances; and by grid point, the value at the start of a step and at its end.</summary>
    private sealed record State(int Index, double Swing, double Capacity, double Share, double[] Chances, double[] Value, double[] Ahead)
    {
        /// <summary>The multiplier of all demand in the period at hand.</summary>
        public double Demand { get; set; }

        public double Drift(double demand, double capacity) => capacity * Capacity - demand * Demand;
    }
}
