using BacklogPS.Fitting;
using BacklogPS.Planning.Demand.Seasons;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Forecasting;

/// <summary>Forecasts whose baseline does not move.</summary>
internal static class SteadyForecast
{
    public static DemandForecast Nothing(PlanItem item, PlanFrame frame, string why) => Of(item, frame, DemandModel.Constant(0), why);

    public static DemandForecast Of(
        PlanItem item, PlanFrame frame, DemandModel model, string description, (double, double)? band = null, int since = int.MinValue)
    {
        var mean = model.MeanDemand * frame.Days;
        var (low, high) = band ?? ForecastErrors.Band(model);
        return new DemandForecast(item, frame)
        {
            Expected = period => period >= since ? mean : 0,
            Band = period => period >= since ? (low * mean, high * mean) : (0, 0),
            Steady = model,
            Description = description,
        };
    }

    /// <summary>The two-state fit of the known periods, laid end to end.</summary>
    public static DemandForecast Fitted(PlanItem item, PlanFrame frame, SalesSeries series)
    {
        var sold = Array.ConvertAll(series.KnownPlaces(), index => series.Sales[index]);
        var model = DemandFitter.Fit(new DemandHistory(item.Name, frame.Period, null, sold), 2).Scaled(1 / frame.Days, 1 / frame.Days);
        var surprises = ForecastErrors.Filled(sold, series.IsKnown);
        var description = 2 * sold.Count(quantity => quantity > 0) < sold.Length ? "Steady, and intermittent" : "Steady";
        return Of(item, frame, model, description, ForecastErrors.Band(surprises), -series.Length) with { Surprises = surprises };
    }

    /// <summary>A history too short to show its noise: its mean, on the calendar that it borrows.</summary>
    public static DemandForecast Assumed(PlanItem item, PlanFrame frame, SalesSeries series, CalendarPattern calendar)
    {
        var exposure = series.Exposure(calendar.FactorIn).Sum();
        var mean = series.Sales.Sum() / Math.Max(exposure, SeasonSettings.LeastExposure * series.KnownPlaces().Length);
        double[] surprises = [1 - ForecastSettings.AssumedSwing, 1 + ForecastSettings.AssumedSwing];
        var model = DemandModel.TwoStates(mean * surprises[0], mean * surprises[1], 1, 1).Scaled(1 / frame.Days, 1 / frame.Days);
        var findings = calendar.Describe(frame).Prepend("Too short a history to show its swings, so they are assumed");
        var description = string.Join("; ", findings);
        var flat = Of(item, frame, model, description, ForecastErrors.Band(surprises), -series.Length) with { Surprises = surprises };
        return calendar.IsFlat ? flat : flat with
        {
            Expected = period => flat.Expected(period) * calendar.FactorIn(period),
            Band = period => (flat.Band(period).Low * calendar.FactorIn(period), flat.Band(period).High * calendar.FactorIn(period)),
            Steady = null,
        };
    }
}
