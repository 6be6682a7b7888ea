using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS.Solving.General;

/// <summary>The joint states of demand and machine. Those with a working machine come first, in demand's own order.</summary>
internal sealed class PlantStates
{
    public PlantStates(BacklogScenario scenario)
    {
        var demand = scenario.GetDemand();
        DemandStates = demand.States;
        All = [.. Enumerable.Range(0, scenario.IsReliable ? DemandStates : 2 * DemandStates)];
        Demand = Array.ConvertAll(All, state => demand.Rate[state % DemandStates]);
        Capacity = Array.ConvertAll(All, state => state < DemandStates ? scenario.Capacity : 0);
        double Rate(int from, int to)
        {
            var isSameMachineState = from / DemandStates == to / DemandStates;
            if (isSameMachineState)
            {
                return demand.Transition(from % DemandStates, to % DemandStates);
            }

            var isSameDemand = from % DemandStates == to % DemandStates;
            var machineRate = from < to ? scenario.FailureRate : scenario.RepairRate;
            return isSameDemand ? machineRate!.Value : 0;
        }

        Switching = Matrix.Of(Count, Count, Rate);
        Leaving = Array.ConvertAll(All, state => Switching.SumOfRow(state, 0, Count));
        double MachineShare(int state) =>
            state < DemandStates ? scenario.Availability : scenario.Availability * scenario.FailureRate!.Value / scenario.RepairRate!.Value;

        Shares = Array.ConvertAll(All, state => demand.TimeShare[state % DemandStates] * MachineShare(state));
    }

    public int DemandStates { get; }

    public int Count => All.Length;

    public int[] All { get; }

    public double[] Demand { get; }

    public double[] Capacity { get; }

    /// <summary>The rates between states, with a zero diagonal.</summary>
    public Matrix Switching { get; }

    public double[] Leaving { get; }

    /// <summary>The long-run share of time in each state.</summary>
    public double[] Shares { get; }

    /// <summary>Whether a state cannot fill its orders without stock.</summary>
    public bool IsShort(int state) => Balance.Exceeds(Demand[state], Capacity[state]);

    /// <summary>At full rate, with this share of customers still ordering.</summary>
    public Flow InBacklog(double staying) => new(Array.ConvertAll(All, state => Balance.Drift(Capacity[state], Demand[state] * staying)));

    /// <summary>Just above a stock level.</summary>
    public Flow Above(double level, IReadOnlyList<double> thresholds) =>
        new(Array.ConvertAll(All, state => Balance.Drift(level < thresholds[state % DemandStates] ? Capacity[state] : 0, Demand[state])));

    /// <summary>No motion at all: what lies beyond the last layer.</summary>
    public Flow Wall() => new(new double[Count]);

    public bool RisesOnAverage(Flow flow) => flow.Drifts.Dot(Shares) > 0;

    /// <summary>A length of stock on which something changes: what the busiest state takes in one of its spells.</summary>
    public double TypicalStock() => All.Max(state => Leaving[state] > 0 ? Demand[state] / Leaving[state] : Demand[state]);
}
