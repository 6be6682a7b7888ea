using BacklogPS.Model;

namespace BacklogPS.Solving.TwoStates;

/// <summary>How surplus moves where a given share of customers leaves: up in low demand, down in high.</summary>
internal readonly record struct Drifts(double Up, double Down)
{
    public static Drifts At(double fraction, TwoStateDemand demand, double capacity) =>
        new(capacity - demand.Low + demand.Low * fraction, demand.High * (1 - fraction) - capacity);

    /// <summary>The paper's η: the flux obeys dφ/dx = ηφ.</summary>
    public double Exponent(TwoStateDemand demand) => demand.HighToLow / Down - demand.LowToHigh / Up;
}
