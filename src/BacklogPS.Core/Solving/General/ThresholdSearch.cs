using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS.Solving.General;

/// <summary>Finds the thresholds, or the single level, with the least average cost at given prices.</summary>
internal sealed class ThresholdSearch(GeneralPlant plant)
{
    /// <summary>Convergence is quadratic, so after a relative move this small the thresholds are exact to rounding.</summary>
    private const double LastMove = 1e-9;

    /// <summary>Moves below this that no longer shrink are rounding noise. Profit is flat to its square.</summary>
    private const double NoisyMove = 1e-5;

    /// <summary>How far above the present thresholds a pass looks, as a multiple of them.</summary>
    private const double Headroom = 1000;

    private const int MostPasses = 300;
    private const double LevelTolerance = 1e-12;

    private readonly double _typicalStock = plant.States.TypicalStock();

    /// <summary>The scenario's own costs, as prices of the ledger's rewards. A lost sale costs its profit too.</summary>
    public double[] Prices()
    {
        var prices = new double[MeasureLedger.TimeAtBottom + 1];
        prices[MeasureLedger.Lost] = plant.Scenario.UnitProfit + plant.Scenario.LostSalePenalty;
        prices[MeasureLedger.Inventory] = plant.Scenario.HoldingCost;
        prices[MeasureLedger.Backlog] = plant.Scenario.BacklogCost;
        return prices;
    }

    /// <summary>Policy iteration from the given thresholds, keeping them at or below a maximum.</summary>
    public double[] BestThresholds(double[] prices, double maximum, double[] start)
    {
        var thresholds = Array.ConvertAll(start, threshold => Math.Min(threshold, maximum));
        var lastMove = double.PositiveInfinity;
        for (var pass = 0; pass < MostPasses; pass++)
        {
            var ceiling = Math.Min(maximum, Headroom * (thresholds.Max() + _typicalStock));
            var costs = new MarginalCosts(plant.States, plant.Solve(thresholds, double.NaN, ceiling), prices);
            double[] better = [.. thresholds.Select((threshold, state) => costs.Improve(state, threshold))];
            var move = better.Zip(thresholds, (a, b) => a == b ? 0 : Math.Abs(a - b) / Math.Max(better.Max(), b)).Max();
            if (move <= LastMove || (move <= NoisyMove && move >= lastMove))
            {
                return better;
            }

            plant.Monitor.Report(Math.Max(Math.Log(move) / Math.Log(LastMove), 0));
            (thresholds, lastMove) = (better, move);
        }

        throw ModelErrors.OutOfScale();
    }

    /// <summary>The root of the profit's slope against one level for all states.</summary>
    public double BestLevel(double[] prices)
    {
        double Pull(double level) => new MarginalCosts(
            plant.States, plant.Solve([.. Enumerable.Repeat(level, plant.States.DemandStates)], level, level), prices).PullOnSingleLevel();

        var (low, high) = (LevelTolerance * _typicalStock, _typicalStock);
        if (Pull(low) <= 0)
        {
            return 0;
        }

        while (Pull(high) > 0)
        {
            (low, high) = (high, 4 * high);
        }

        return Bisection.Root(Pull, low, high, LevelTolerance);
    }
}
