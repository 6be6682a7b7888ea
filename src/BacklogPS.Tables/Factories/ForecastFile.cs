using BacklogPS.Planning.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Histories;
using BacklogPS.Tables.Inputs;

namespace BacklogPS.Tables.Factories;

/// <summary>Reads one table of forecasts. With few dates, it must decide whether each stands for a day, a week or a month.</summary>
internal static class ForecastFile
{
    /// <summary>So many weeks or months in a row are no single orders that happen to lie that far apart.</summary>
    private const int SureRun = 3;

    public static IEnumerable<int> GivenIn(SparseHistory forecast) =>
        Enumerable.Range(0, forecast.IsGiven.Count).Where(period => forecast.IsGiven[period]);

    public static List<SparseHistory> Read(InputFile file, PlanFrame frame, GivenTables tables)
    {
        var columns = new DemandColumns(PlanTables.Forecast, file, tables);
        List<SparseHistory> By(DemandPeriod? period) => [.. HistoryImport.ReadSparse(
            file.Source, tables.OptionsFor(file), new HistoryOptions { Period = period, Prepare = columns.Apply }, "Forecast",
                columns.Log)];

        List<SparseHistory> natural = [];
        try
        {
            natural = By(null);
            if (natural.Exists(forecast => forecast.History.Start is null || LongestRun(forecast) >= SureRun))
            {
                return natural;
            }

            var days = By(DemandPeriod.Day);
            var headers = tables.Choices.Seen.Where(seen => seen.Table == file.NameFor(PlanTables.Forecast.Name))
                .Select(seen => seen.Header);
            var (period, doubt) = PeriodOf(days, headers, frame);
            if (doubt is not null)
            {
                tables.Notes.Unused($"{file.Label}: {doubt}");
            }

            var isNatural = natural.TrueForAll(forecast => forecast.History.Period == period);
            return period == DemandPeriod.Day ? days : isNatural ? natural : By(period);
        }
        catch (BacklogException) when (natural.Count > 0)
        {
            // The dates are written as weeks or months, and cannot be days.
            return natural;
        }
        catch (BacklogException fault) when (fault.Id == TableErrors.NoData)
        {
            tables.Account.AddUnusable(file, PlanTables.Forecast, fault);
            return [];
        }
    }

    private static int LongestRun(SparseHistory forecast) =>
        GivenIn(forecast).Select(first => forecast.IsGiven.Skip(first).TakeWhile(isGiven => isGiven).Take(SureRun).Count()).DefaultIfEmpty()
            .Max();

    /// <summary>A header such as "Week starting" settles it. Otherwise dates that could all begin a week or a month get a doubt.</summary>
    private static (DemandPeriod Period, string? Doubt) PeriodOf(
        List<SparseHistory> forecasts, IEnumerable<string> headers, PlanFrame frame)
    {
        var days = forecasts.SelectMany(one => GivenIn(one).Select(day => one.History.StartOf(day)!.Value)).Distinct().OrderBy(day => day)
            .ToList();
        var areMonths = days.TrueForAll(day => day.Day == 1);
        var areWeeks = days.TrueForAll(day => day.DayOfWeek == days[0].DayOfWeek);
        var named = headers.Select(header => Names.Words(header).FirstOrDefault() is { } word ? PeriodNames.LengthOf(word) : null).ToList();
        if (named.Contains(DemandPeriod.Day) || days.Count == 0)
        {
            return (DemandPeriod.Day, null);
        }

        if ((areWeeks && named.Contains(DemandPeriod.Week)) || named.Contains(DemandPeriod.Month))
        {
            return (areWeeks && named.Contains(DemandPeriod.Week) ? DemandPeriod.Week : DemandPeriod.Month, null);
        }

        var mayBeWeeks = areWeeks && (days.Count > 1 || days[0].DayOfWeek == DayOfWeek.Monday);
        var longer = areMonths ? DemandPeriod.Month : mayBeWeeks ? DemandPeriod.Week : DemandPeriod.Day;
        if (longer <= frame.Period)
        {
            return (longer == frame.Period && days.Count > 1 ? longer : DemandPeriod.Day, null);
        }

        var steps = new PlanFrame(longer, days[0], frame.Calendar);
        var (word, dates) = (steps.PeriodName, areMonths ? "the first of a month" : $"a {days[0].DayOfWeek}");
        return days.Count > 1 && steps.PeriodOf(days[days.Count - 1]) == days.Count - 1
            ? (longer, $"Each date is {dates}, so each figure is taken for a whole {word}. If it is for one day, head the dates 'Day'.")
            : (DemandPeriod.Day, $"Each date is {dates}, and each figure is taken for that day alone. Is it for the whole {word}? "
                + $"Then head the dates '{longer}', or else 'Day'.");
    }
}
