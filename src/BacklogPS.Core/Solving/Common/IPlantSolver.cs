using BacklogPS.Model;

namespace BacklogPS.Solving.Common;

/// <summary>The exact long-run analysis of one scenario. <see cref="ExactSolver"/> picks the solver that fits.</summary>
internal interface IPlantSolver
{
    Measures Measure(Policy policy);

    /// <summary>The most profitable policy that meets the goal.</summary>
    Policy Optimize(Goal goal);

    SurplusDistribution Distribute(Policy policy);
}
