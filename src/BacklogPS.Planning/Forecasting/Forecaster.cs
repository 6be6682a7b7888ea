using BacklogPS.Fitting;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Forecasting;

/// <summary>Works out an item's <see cref="Outlook"/> from its own past.</summary>
internal static class Forecaster
{
    public static Outlook Of(PlanItem item, PlanFrame frame)
    {
        var days = frame.Days;
        var steady = item.Demand ?? DemandFitter.Fit(item.History!, 2).Scaled(1 / days, 1 / days);
        var mean = steady.MeanDemand * days;
        return new Outlook(item, frame)
        {
            Expected = _ => mean,
            Band = _ => (steady.Rate.Min() * days, steady.Rate.Max() * days),
            Steady = steady,
            Surprises = [.. (item.History?.Quantity.AsEnumerable() ?? []).Select(quantity => mean > 0 ? quantity / mean : 1)],
            Description = "Steady",
        };
    }
}
