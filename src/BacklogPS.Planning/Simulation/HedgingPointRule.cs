using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>The paper's control for a dedicated resource: flat out below the level, the rate of demand at it, and idle above.</summary>
/// <param name="levels">By step.</param>
internal sealed class HedgingPointRule(double[] levels) : IOrderSource
{
    public double[] Levels => levels;

    public void BeginStep(Simulator plant)
    {
    }

    [MethodImpl(Hot.Loop)]
    public void Decide(Simulator plant) => plant.ProduceUpTo(levels[plant.Step.Index]);
}
