namespace BacklogPS.Model;

/// <summary>Compares rates of production and demand, taking two that differ only by rounding as equal.</summary>
internal static class Balance
{
    /// <summary>A step typed to balance demand, such as 1.5 × (1 − 0.6) against 0.6, misses by far less than this.</summary>
    private const double Rounding = 1e-12;

    public static bool Exceeds(double rate, double other) => rate - other > Rounding * Math.Abs(other);

    /// <summary>Production less demand, and exactly 0 where they balance.</summary>
    public static double Drift(double production, double demand) =>
        Exceeds(production, demand) || Exceeds(demand, production) ? production - demand : 0;
}
