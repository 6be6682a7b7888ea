using BacklogPS.Model;
using BacklogPS.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace BacklogPS.Simulation;

/// <summary>A rough idea of where a plant spends its time and how long it takes to forget its start. It only sizes a run.</summary>
internal sealed class TimeScale
{
    // No quantity of any product lies outside this range.
    private const double Nearest = 1e-30, Farthest = 1e100;

    public TimeScale(BacklogScenario scenario, Policy policy)
    {
        var demand = scenario.GetDemand();
        var states = Enumerable.Range(0, demand.States).ToArray();
        var leaving = Array.ConvertAll(states, from => states.Sum(to => demand.Transition(from, to)));
        EventRate = states.Sum(state => demand.TimeShare[state] * leaving[state]);
        var (memory, variance) = demand.States > 1 ? Mixing(demand, leaving) : (0, 0);
        if (!scenario.IsReliable)
        {
            double failure = scenario.FailureRate!.Value, repair = scenario.RepairRate!.Value;
            EventRate += 2 * failure * scenario.Availability;
            memory += 1 / failure + 1 / repair;
            variance += 2 * scenario.MeanCapacity * scenario.Capacity * (1 - scenario.Availability) / (failure + repair);
        }

        var curve = scenario.BacklogCurve;
        double OutputInStock(double surplus) =>
            states.Sum(state => surplus < policy.ThresholdOf(state) ? demand.TimeShare[state] * scenario.MeanCapacity : 0);
        double MeanDrift(double surplus) => surplus < 0
            ? scenario.MeanCapacity - scenario.MeanDemand * (1 - curve.Fraction(-surplus))
            : OutputInStock(surplus) - scenario.MeanDemand;

        var depth = -Least(reach => MeanDrift(-reach) >= 0);
        Centre = MeanDrift(0) > 0 ? Bisection.Least(0, policy.HedgingPoint, level => MeanDrift(level) <= 0) : depth;

        // Surplus wanders from the centre until the drift back outweighs the noise, and takes distance²/variance to do so.
        var wander = variance > 0
            ? Math.Max(
                Least(reach => reach * MeanDrift(Centre - reach) >= variance || Stops(scenario, curve, Centre - reach)),
                Least(reach => reach * -MeanDrift(Centre + reach) >= variance || Centre + reach >= policy.HedgingPoint))
            : 0;
        Relaxation = memory > 0 ? memory + (variance > 0 ? wander * wander / variance : 0) : 1;
    }

    /// <summary>The surplus that the plant drifts towards on average.</summary>
    public double Centre { get; }

    public double Relaxation { get; }

    /// <summary>Switches, failures and repairs per unit of time.</summary>
    public double EventRate { get; }

    private static bool Stops(BacklogScenario scenario, Curve curve, double surplus) =>
        surplus < 0 && scenario.HighestDemand * (1 - curve.Fraction(-surplus)) <= scenario.SureCapacity;

    /// <summary>The longest wait for a state plus the chain's mixing time, and the variance of demand per unit of time.</summary>
    private static (double Memory, double Variance) Mixing(DemandModel demand, double[] leaving)
    {
        var fastest = leaving.Max();
        double Entry(int from, int to) => demand.TimeShare[to] * fastest + (from == to ? leaving[from] : -demand.Transition(from, to));

        var deviation = Matrix<double>.Build.Dense(demand.States, demand.States, Entry).Inverse();
        var excess = Vector<double>.Build.Dense(demand.States, state => demand.Rate[state] - demand.MeanDemand);
        var variance = 2 * excess.PointwiseMultiply(Vector<double>.Build.DenseOfEnumerable(demand.TimeShare)) * (deviation * excess);
        return (deviation.Trace() + leaving.Select((rate, state) => 1 / (rate * demand.TimeShare[state])).Max(), variance);
    }

    private static double Least(Func<double, bool> holds)
    {
        var reach = Nearest;
        while (!holds(reach) && reach < Farthest)
        {
            reach *= 2;
        }

        return reach == Nearest ? 0 : Bisection.Least(reach / 2, reach, holds);
    }
}
