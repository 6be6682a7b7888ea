namespace BacklogPS.Model;

/// <summary>Demand that alternates between a low and a high rate.</summary>
internal readonly record struct TwoStateDemand(double Low, double High, double LowToHigh, double HighToLow)
{
    /// <summary>Λ, the sum of the two switching rates.</summary>
    public double Switching => LowToHigh + HighToLow;

    public double LowShare => HighToLow / Switching;

    public double HighShare => LowToHigh / Switching;

    public double Mean => Low == High ? Low : Low * LowShare + High * HighShare;
}
