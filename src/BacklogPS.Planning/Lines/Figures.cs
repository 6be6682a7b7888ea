using System.Globalization;
using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Lines;

/// <summary>
/// A line's inputs without the rounding of their conversion from the user's units. In a long simulation the last digit of a rate can decide
/// which of two items runs first, and the same plant in other units must get the same plan.
/// </summary>
internal static class Figures
{
    /// <summary>Ten digits are more than any planner knows, and five fewer than a conversion disturbs.</summary>
    public static double Tidy(double value) => Numbers.IsFinite(value)
        ? double.Parse(value.ToString("E9", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        : value;

    /// <summary>Of a steady model, a line needs only the mean.</summary>
    public static DemandForecast Tidy(DemandForecast outlook) => outlook with
    {
        Item = Tidy(outlook.Item),
        Steady = outlook.Steady is { } steady ? DemandModel.Constant(Tidy(steady.MeanDemand)) : null,
    };

    private static PlanItem Tidy(PlanItem item) => item with
    {
        UnitProfit = Tidy(item.UnitProfit),
        HoldingCost = Tidy(item.HoldingCost),
        BacklogCost = Tidy(item.BacklogCost),
        ShelfLife = item.ShelfLife is { } life ? Tidy(life) : null,
        Operation = item.Operation with { UnitsPerDay = Tidy(item.Operation.UnitsPerDay), ChangeoverHours = Tidy(item.Operation.ChangeoverHours) },
    };
}
