using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Sampling;

/// <summary>One course that things take, or might take, for the items of a resource.</summary>
/// <param name="Steps">Its time.</param>
/// <param name="Demand">Per day, by item and step. It is negative where returns exceed sales.</param>
/// <param name="Hours">By step, the hours in which the resource works.</param>
internal sealed record DemandPath(TimeStep[] Steps, double[][] Demand, double[] Hours)
{
    /// <summary>Known quantities by item and period. A machine that fails has its mean share of hours.</summary>
    public static DemandPath Known(TimeStep[] steps, IEnumerable<Func<TimeStep, double>> demandPerDay, double availability) => new(
        steps,
        [.. demandPerDay.Select(perDay => Array.ConvertAll(steps, step => perDay(step)))],
        Array.ConvertAll(steps, step => step.Hours * availability));
}
