namespace BacklogPS.Model;

internal static class SteadyState
{
    /// <summary>Refuses a plant whose backlog grows without end, naming the capacity that would stop it.</summary>
    public static void Require(BacklogScenario scenario, Curve curve) =>
        Require(scenario, curve, scenario.MeanDemand, scenario.HighestDemand);

    public static void Require(BacklogScenario scenario, Curve curve, double meanDemand, double highestDemand)
    {
        var staying = 1 - curve.FinalFraction;
        var isBounded = !Balance.Exceeds(highestDemand * staying, scenario.SureCapacity);
        if (!isBounded && !Balance.Exceeds(scenario.MeanCapacity, meanDemand * staying))
        {
            throw ModelErrors.NoSteadyState.Because(
                $"The backlog grows without end: however long the wait, orders average {Numbers.Brief(meanDemand * staying)}, and Capacity "
                + $"({Numbers.Exact(scenario.Capacity)}) does not outrun them. "
                + $"A Capacity above {Numbers.Brief(meanDemand * staying / scenario.Availability)} "
                + "would stop it, and so would a Defection under which more customers leave.");
        }
    }
}
