using BacklogPS.Planning.Model;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Model.Wording;

namespace BacklogPS.Planning.Plans;

/// <summary>What a buyer should know about one bought item.</summary>
internal sealed class PurchaseAlerts(ChosenPolicy chosen, List<Purchase> purchases)
{
    private readonly BoughtItem _item = chosen.Centre.Bought!;
    private readonly ItemModel _model = chosen.Centre.Items[0];

    public IEnumerable<StockPlanProblem> All() => new[] { Late(), NotWorthBuying() }.OfType<StockPlanProblem>();

    private StockPlanProblem? Late()
    {
        if (purchases is not [{ DaysLate: > 0 } first, ..])
        {
            return null;
        }

        // What a late material costs is in the problem of the runs that it holds back.
        var unmet = _item.Expected(_item.LeadDays - first.DaysLate, _item.LeadDays) * (1 - (_model.Forecast.Parents?.Share ?? 0));
        return new StockPlanProblem(
            first.Name,
            ProblemKind.PurchaseLate,
            $"It runs out on {Date(first.Due.AddDays(-first.DaysLate))}, and today's order of {Amount(first.Quantity)} cannot arrive "
            + $"before {Date(first.Due)}. It should have been placed on {Date(first.Date.AddDays(-first.DaysLate))}.",
            unmet > 0 ? unmet * _item.ShareLeaving(0, first.DaysLate, unmet) * CostRates.Of(_item.Item).Lost : null);
    }

    /// <summary>Only its lots are a cause to name. An item that sells too seldom to be stocked is part of any range.</summary>
    private StockPlanProblem? NotWorthBuying()
    {
        var operation = _item.Item.Operation;
        var isStocked = chosen.Policy.HedgingPoints(0, chosen.Centre.Frame.YearPeriods).Any(level => level > 0);
        var lostShare = 1 - chosen.Estimate.Items[0].ServiceLevel;
        var hasLots = operation is { ChangeoverCost: > 0 } or { SmallestOrder: > 1 };
        return isStocked || !hasLots || lostShare < AlertSettings.NotableLoss || chosen.Allowed is not null ? null : new StockPlanProblem(
            _item.Item.Name,
            ProblemKind.NotWorthBuying,
            $"Its margin on {Amount(_model.Mean * TimeSpans.Week)} a week does not pay for ordering and holding it, so none is stocked. "
            + "Ask for a smaller minimum or order cost, or give it a service target to have it stocked anyway.",
            lostShare * _model.Mean * _model.Costs.Lost * TimeSpans.Year);
    }
}
