using BacklogPS.Model;

namespace BacklogPS.Simulation;

/// <summary>What has happened along a path.</summary>
internal struct Tally()
{
    public double Time, Sold, Lost, Filled, ShortTime, Stockouts, Inventory, Backlog, TimeAtHedgingPoint, TimeAtLowest;

    public double Lowest = double.PositiveInfinity;

    /// <summary>Adds another path's tally, or with a weight of −1 takes it out again.</summary>
    public readonly Tally Plus(Tally other, double weight = 1)
    {
        var lowest = Math.Min(Lowest, other.Lowest);
        return new Tally
        {
            Time = Time + weight * other.Time,
            Sold = Sold + weight * other.Sold,
            Lost = Lost + weight * other.Lost,
            Filled = Filled + weight * other.Filled,
            ShortTime = ShortTime + weight * other.ShortTime,
            Stockouts = Stockouts + weight * other.Stockouts,
            Inventory = Inventory + weight * other.Inventory,
            Backlog = Backlog + weight * other.Backlog,
            TimeAtHedgingPoint = TimeAtHedgingPoint + weight * other.TimeAtHedgingPoint,
            TimeAtLowest = (Lowest == lowest ? TimeAtLowest : 0) + (other.Lowest == lowest ? weight * other.TimeAtLowest : 0),
            Lowest = lowest,
        };
    }

    public readonly Measures ToMeasures(BacklogScenario scenario) =>
        new(scenario, Sold / Time, Lost / Time, Filled / Time, Math.Max(1 - ShortTime / Time, 0), Inventory / Time, Backlog / Time)
        {
            LowerBound = Lowest + 0.0,
            ProbabilityAtHedgingPoint = Math.Min(TimeAtHedgingPoint / Time, 1),
            ProbabilityAtLowerBound = Math.Min(TimeAtLowest / Time, 1),
            MeanStockoutDuration = Stockouts > 0 ? ShortTime / Stockouts : ShortTime > 0 ? null : 0,
        };
}
