using BacklogPS.Planning.Demand.Seasons;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Forecasting;

/// <summary>Lays the user's own figures over a forecast, on the dates that they cover.</summary>
internal static class UserForecast
{
    /// <summary>A figure for several days is spread over those that are on sale, by the weekday pattern if there is one.</summary>
    public static DemandForecast Over(
        DemandForecast usual, IReadOnlyList<KnownDemand> given, WeekdayPattern? weekdays, Func<DateTime, bool> isOnSale)
    {
        var frame = usual.Frame;
        var spans = given.Where(known => known.Dates.Last >= frame.Start).ToList();
        if (spans.Count == 0)
        {
            return usual;
        }

        var covered = new Dictionary<int, (int Days, double Quantity)>();
        foreach (var (dates, quantity) in spans)
        {
            var first = (dates.First - frame.Start).Days;
            double[] open = [.. Enumerable.Range(first, dates.Days).Select(day => isOnSale(frame.Start.AddDays(day)) ? 1.0 : 0)];
            double[] weights = [.. open.Select((share, day) => share * (weekdays?.FactorIn(first + day) ?? 1))];
            weights = weights.Sum() > 0 ? weights : open;
            var total = weights.Sum();
            for (var day = Math.Max(first, 0); day < first + dates.Days; day++)
            {
                var period = frame.PeriodOf(frame.Start.AddDays(day));
                var share = total > 0 ? weights[day - first] / total : 0;
                covered.TryGetValue(period, out var known);
                covered[period] = (known.Days + 1, known.Quantity + share * quantity);
            }
        }

        var figures = covered.ToDictionary(period => period.Key, period =>
        {
            var uncovered = 1 - (double)period.Value.Days / frame.DatesOf(period.Key).Days;
            return Math.Max(period.Value.Quantity + uncovered * usual.Expected(period.Key), 0);
        });
        var (low, high) = usual.Surprises.Count > 0 ? ForecastErrors.Band(usual.Surprises)
            : usual.Item.Demand is { } model ? ForecastErrors.Band(model)
            : (1, 1);
        var (from, to) = (Wording.Date(spans[0].Dates.First), Wording.Date(spans[spans.Count - 1].Dates.Last));
        var firm = figures.ToDictionary(one => one.Key, one => one.Value > 0 ? Math.Max(1 - usual.Expected(one.Key) / one.Value, 0) : 0);
        (double, double) Band(double figure, double share) =>
            (DemandForecast.Firmed(low * figure, figure, share), DemandForecast.Firmed(high * figure, figure, share));

        return usual with
        {
            Expected = period => figures.TryGetValue(period, out var figure) ? figure : usual.Expected(period),
            Band = period => figures.TryGetValue(period, out var figure) ? Band(figure, firm[period]) : usual.Band(period),
            FirmShare = period => firm.TryGetValue(period, out var share) ? share : 0,
            UpliftDoubt = period => figures.ContainsKey(period) ? 0 : usual.UpliftDoubt(period),
            Steady = null,
            StoppedOn = figures.Values.Any(figure => figure > 0) ? null : usual.StoppedOn,
            Description = $"{usual.Description}; your forecast {(from == to ? $"for {from}" : $"between {from} and {to}")}",
        };
    }
}
