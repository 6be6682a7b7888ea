using BacklogPS.Planning.Model;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.Plans;

/// <summary>Why an item fell short in a backtest: how far demand left its forecast, and whether capacity was left.</summary>
internal sealed class MissCauses(PlanReport report, StockBacktest backtest)
{
    /// <summary>Long enough that one large order does not decide it, and short enough to lie within a season.</summary>
    private const int StretchDays = 56;

    private readonly Dictionary<string, ILookup<DateTime, Stint>> _stintsByLine = [];

    public static string Overall(BacktestItem tested) => $"Over the whole test, {AgainstForecast(tested.Periods)}.";

    /// <summary>Null if no customer ever waited or left.</summary>
    public string? WorstStretch(ItemReport item, BacktestItem tested)
    {
        var periods = tested.Periods;
        var length = Math.Min(report.Frame.PeriodsIn(StretchDays), periods.Count);
        double Backlog(int index) => Math.Max(-(index < 0 ? tested.OpeningStock : periods[index].Stock), 0);
        double Shortage(int index) => index < 0 ? 0 : periods[index].LostSales + Math.Max(Backlog(index) - Backlog(index - 1), 0);

        var (sum, most, last) = (0.0, 0.0, -1);
        for (var index = 0; index < periods.Count; index++)
        {
            sum += Shortage(index) - Shortage(index - length);
            if (index >= length - 1 && sum > most)
            {
                (most, last) = (sum, index);
            }
        }

        if (last < 0)
        {
            return null;
        }

        var stretch = periods.Skip(last + 1 - length).Take(length).ToList();
        var dates = new DateRange(stretch[0].Date, report.Frame.DatesOf(report.Frame.PeriodOf(periods[last].Date)).Last);
        return $"It ran shortest from {Date(dates.First)} to {Date(dates.Last)}, "
            + $"when {AgainstForecast(stretch)}{Load(item, stretch, dates)}.";
    }

    private static string AgainstForecast(IReadOnlyList<BacktestPeriod> periods)
    {
        var (demand, forecast) = (periods.Sum(period => period.Demand), periods.Sum(period => period.Forecast));
        return (forecast > 0 ? Math.Round(100 * (demand / forecast - 1)) : double.NaN) switch
        {
            0 => "demand was as forecast",
            > 0 and < 200 and var above => $"demand was {Fixed(above)}% above the forecast",
            < 0 and var below => $"demand was {Fixed(-below)}% below the forecast",
            _ => $"demand was {Brief(demand)} for a forecast of {Brief(forecast)}",
        };
    }

    private string Load(ItemReport item, List<BacktestPeriod> stretch, DateRange dates)
    {
        if (item.IsBought)
        {
            return "";
        }

        if (item.Row.Line is not { } line)
        {
            var days = stretch.Sum(period => report.Frame.Days * report.Frame.CapacityFactor(report.Frame.PeriodOf(period.Date)));
            return Busy("its machine", stretch.Sum(period => period.Production), days * item.Inputs.Operation.UnitsPerDay);
        }

        var hours = report.Lines.First(known => known.Line == line);
        if (!_stintsByLine.TryGetValue(line, out var stints))
        {
            stints = backtest.Runs.Where(run => run.Line == line).SelectMany(hours.StintsOf).ToLookup(stint => stint.Day);
            _stintsByLine[line] = stints;
        }

        var all = Enumerable.Range(0, dates.Days).Select(offset => dates.First.AddDays(offset)).ToList();
        return Busy(line, all.SelectMany(day => stints[day]).Sum(stint => stint.Hours), all.Sum(hours.HoursOn));
    }

    private static string Busy(string resource, double used, double available) =>
        available > 0 ? $" and {resource} was busy for {Fixed(100 * Math.Min(used / available, 1))}% of its hours" : "";
}
