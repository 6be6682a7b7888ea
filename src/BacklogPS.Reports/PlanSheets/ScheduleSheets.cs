using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Results;
using BacklogPS.Reports.Plans;
using BacklogPS.Reports.Workbooks;

namespace BacklogPS.Reports.PlanSheets;

/// <summary>A row for each item and period. What is too long for one sheet goes on in others, and no item is split.</summary>
internal static class ScheduleSheets
{
    /// <summary>Digits kept beyond those shown. All seventeen would make the file several times as large, and slow to write.</summary>
    private const int HiddenDecimals = 3;

    public static IEnumerable<Sheet> Of(PlanReport report, int mostRows)
    {
        var periods = report.Frame.ShownPeriods;
        var itemsPerSheet = Math.Max(mostRows / periods, 1);
        var hasReorderPoints = report.Items.Any(HasReorderPoint);
        var hasOrders = report.Plan.Deliveries.Count > 0;
        var supply = report.MakesNothing ? "arrivals" : "production";
        string[] headings =
        [
            "Item", report.Plan.Period == DemandPeriod.Day ? "Date" : $"First day of the {report.Period}",
            $"Forecast (units per {report.Period})", "Level (units)", $"Expected {supply} (units per {report.Period})",
            $"Expected stock at the {report.Period}'s end (units)",
            .. hasReorderPoints || hasOrders ? ["Reorder point (units)"] : Array.Empty<string>(),
            .. hasOrders ? [$"Customer orders in the forecast (units per {report.Period})"] : Array.Empty<string>(),
        ];
        for (var first = 0; first < report.Items.Count; first += itemsPerSheet)
        {
            var items = report.Items.Skip(first).Take(itemsPerSheet).ToList();
            var name = first == 0 ? "Schedule" : $"Schedule {first / itemsPerSheet + 1}";
            yield return new Sheet(name, headings, items.SelectMany(item => RowsOf(report, item)), items.Count * periods)
            {
                // The headings of the other columns are wider than any number.
                WidestRows = items.Select(item => RowsOf(report, item).First().Take(headings.Length).ToArray()),
            };
        }
    }

    private static bool HasReorderPoint(ItemReport item) => item.IsBought || item.Row.Line is not null;

    private static IEnumerable<Entry[]> RowsOf(PlanReport report, ItemReport item)
    {
        var flowDecimals = Amounts.DecimalsFor(item.Row.MeanDemand * report.Frame.Days);
        var dateKind = report.Plan.Period == DemandPeriod.Day ? EntryKind.Day : EntryKind.Date;
        return ScheduleRows.Of(item.Row, report.Frame).Select(row => RowOf(row, item, dateKind, flowDecimals));
    }

    [MethodImpl(Hot.Loop)]
    private static Entry[] RowOf(SchedulePeriod row, ItemReport item, EntryKind dateKind, int flowDecimals)
    {
        static Entry Rounded(double value, int decimals) => Entry.Number(Math.Round(value, decimals + HiddenDecimals), decimals);

        return
        [
            Entry.Of(row.Name), Entry.Date(row.Date, dateKind), Rounded(row.Forecast, flowDecimals),
            Rounded(row.HedgingPoint, item.Decimals), Rounded(row.Production, flowDecimals), Rounded(row.Stock, item.Decimals),
            HasReorderPoint(item) ? Rounded(row.ReorderPoint, item.Decimals) : default,
            row.Ordered > 0 ? Rounded(row.Ordered, flowDecimals) : default,
        ];
    }
}
