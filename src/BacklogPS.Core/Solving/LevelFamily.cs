using BacklogPS.Model;
using BacklogPS.Numerics;
using BacklogPS.Solving.General;

namespace BacklogPS.Solving;

/// <summary>A result's policy moved up or down to other hedging points. Thresholds keep their distances, as far as zero allows.</summary>
internal sealed class LevelFamily(HedgingResult chosen, ExactSolver solver)
{
    private const double Tolerance = 1e-5;

    /// <summary>Profit that has not fallen by this many times the reach never will: the stock is not attained.</summary>
    private const double Endless = 1e4;

    public HedgingResult Chosen { get; } = chosen;

    /// <summary>A range of levels that shows the shape of profit.</summary>
    public double Reach => Math.Max(2.5 * Chosen.HedgingPoint, new PlantStates(Chosen.Scenario).TypicalStock() / 4) is > 0 and var reach
        ? reach
        : 1;

    public HedgingResult At(double level) => solver.Measure(Chosen.Policy.Thresholds is { } thresholds
        ? Policy.WithThresholds(Chosen.Scenario, [.. thresholds.Select(threshold => Math.Max(threshold - Chosen.HedgingPoint + level, 0))])
        : Policy.AtLevel(level));

    /// <summary>The levels that earn no more than this share less than the chosen one. The upper end is null if there is none.</summary>
    public (double Low, double? High) Within(double share)
    {
        var floor = Chosen.Profit - share * Math.Abs(Chosen.Profit);
        var low = Bisection.Least(0, Chosen.HedgingPoint, level => At(level).Profit >= floor, Tolerance);
        return At(Endless * Reach).Profit >= floor
            ? (low, null)
            : (low, Bisection.Least(Chosen.HedgingPoint, Endless * Reach, level => At(level).Profit < floor, Tolerance));
    }
}
