using System.Runtime.CompilerServices;
using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Scheduling.Valuation;

/// <summary>What an item's stock and shortages cost, and how many customers a shortage drives away.</summary>
internal sealed record StockCosts
{
    /// <summary>
    /// Lost demand is piecewise linear in the shortfall: each entry is a shortfall from which one more share of customers leaves.
    /// </summary>
    private readonly (double Shortfall, double Share)[] _leaving;

    public StockCosts(ScheduleItem item)
    {
        (Holding, LostSale, SafetyStock) = (item.HoldingCost, item.LostSaleCost, item.SafetyStock);
        Backlog = Math.Max(item.BacklogCost, ValuationSettings.LeastBacklogCost * item.HoldingCost);
        BelowSafety = item.SafetyStock > 0 ? ValuationSettings.SafetyStockCost * (item.LostSaleCost + item.HoldingCost) : 0;

        var (curve, leaving) = (item.Defection, new List<(double, double)>());
        var (shortfall, gone) = (0.0, 0.0);
        for (var step = 0; step < curve.Count && gone < 1; step++)
        {
            if (curve.FractionOn(step) > gone)
            {
                leaving.Add((shortfall, curve.FractionOn(step) - gone));
                gone = curve.FractionOn(step);
            }

            // Only those who stay deepen the backlog, so it takes more demand than the step is wide to cross it.
            shortfall += (curve.EndOf(step) - curve.StartOf(step)) / (1 - gone);
        }

        _leaving = [.. leaving];
    }

    /// <summary>For a unit and a day, as are <see cref="Backlog"/> and <see cref="BelowSafety"/>.</summary>
    public double Holding { get; }

    public double Backlog { get; }

    public double SafetyStock { get; }

    public double BelowSafety { get; }

    public double LostSale { get; init; }

    /// <summary>The price of a unit that is not delivered at once, by which a fill target is kept.</summary>
    public double Unfilled { get; init; }

    /// <summary>The shortfalls at which more customers begin to leave.</summary>
    public IEnumerable<double> Thresholds => _leaving.Select(step => step.Shortfall);

    /// <summary>The demand that is lost while demand outruns supply by a known amount.</summary>
    public double LostOf(double shortfall)
    {
        var lost = 0.0;
        foreach (var step in _leaving)
        {
            lost += step.Share * Math.Max(shortfall - step.Shortfall, 0);
        }

        return lost;
    }

    /// <summary>The same on average, for a surplus over the mean demand. It also gives the chance that anyone leaves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ExpectedLost(double surplus, GammaLoss shape, double deviation, out double chance)
    {
        var lost = chance = 0;
        foreach (var step in _leaving)
        {
            lost += step.Share * shape.Beyond(surplus + step.Shortfall, deviation, out var reached);
            chance = reached > chance ? reached : chance;
            if (reached == 0)
            {
                break;
            }
        }

        return lost;
    }
}
