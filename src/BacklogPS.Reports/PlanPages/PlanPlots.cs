using BacklogPS.Model;
using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;

namespace BacklogPS.Reports.PlanPages;

/// <summary>The plots over time, which are the same for one item and for all together.</summary>
internal sealed class PlanPlots
{
    private readonly PlanReport _report;
    private readonly Timeline _time;
    private readonly Steps _ahead;
    private readonly Prospect[] _prospects;

    public PlanPlots(PlanReport report, WorkMonitor monitor)
    {
        var frame = report.Frame;
        (_report, _time) = (report, new Timeline(frame, frame.ShownPeriods));
        _ahead = _time.From(frame.Start);
        var capacityDays = _time.Sums(period => frame.Days * frame.CapacityFactor(period));
        _prospects = ParallelWork.Map(report.Ranked, (item, _) => Prospect.Of(item.Row, _time, capacityDays), monitor);
    }

    public IEnumerable<Markup> Ahead(ItemReport item) =>
        Ahead(_prospects[item.Rank], item.Row.CurrentLevel, isPartial: false, EventMarks.Of(item.Row.Details, _time, _report.Frame));

    /// <summary>Without the materials, whose units would count their parents' again.</summary>
    public IEnumerable<Markup> AheadOfAll()
    {
        var sold = _report.Items.Any(item => item.IsSold) ? [.. _report.Items.Where(item => item.IsSold)] : _report.Items;
        var today = sold.All(item => item.Row.CurrentLevel is not null) ? sold.Sum(item => item.Row.CurrentLevel) : null;
        var total = Prospect.Total([.. sold.Select(item => _prospects[item.Rank])]);
        return Ahead(total, today, isPartial: sold.Any(item => item.IsBought || item.Row.Line is not null));
    }

    /// <summary>The sums over some items of a backtest. An item that joined it late ends with the others.</summary>
    public IEnumerable<Markup> Played(IReadOnlyList<BacktestItem> items)
    {
        var longest = items.OrderByDescending(item => item.Periods.Count).First().Periods;
        if (longest.Count == 0)
        {
            yield break;
        }

        var time = new Timeline(_report.Frame, longest.Count);
        var steps = time.From(longest[0].Date);
        Func<int, double> Total(Func<BacktestPeriod, double> value)
        {
            var total = new double[longest.Count];
            foreach (var periods in items.Select(item => item.Periods))
            {
                for (var index = 0; index < periods.Count; index++)
                {
                    total[total.Length - periods.Count + index] += value(periods[index]);
                }
            }

            return period => total[period];
        }

        yield return new Plot($"Backtest: demand per {time.Unit}",
        [
            new("Lost sales", Role.Lost, Shape.Area, time.Sums(Total(period => period.LostSales))) { Steps = steps },
            new("Real demand", Role.Sales, Shape.Line, time.Sums(Total(period => period.Demand))) { Steps = steps },
            new("Forecast at the time", Role.Forecast, Shape.Line, time.Sums(Total(period => period.Forecast))) { Steps = steps },
        ]).ToMarkup();
        yield return new Plot("Backtest: level and stock",
        [
            new("Stock (backlog below 0)", Role.Stock, Shape.Area, time.Means(Total(period => period.Stock))) { Steps = steps },
            new("Level", Role.Level, Shape.Steps, time.Means(Total(period => period.HedgingPoint))) { Steps = steps },
        ]).ToMarkup();
    }

    private IEnumerable<Markup> Ahead(Prospect prospect, double? currentLevel, bool isPartial, params IEnumerable<Trace> marks)
    {
        Trace Future(string label, Role role, Shape shape, double[] values) => new(label, role, shape, values) { Steps = _ahead };

        yield return new Plot($"Demand per {_time.Unit}",
        [
            Future($"Four {_time.Unit}s in five", Role.Band, Shape.Area, prospect.High) with { Floor = prospect.Low },
            .. marks,
            new("Sales", Role.Sales, Shape.Line, prospect.Sales) { Steps = _time.Before(prospect.Sales.Length) },
            Future("Forecast", Role.Forecast, Shape.Steps, prospect.Forecast),
        ]).ToMarkup();

        var reorderPoint = prospect.ReorderPoint.SequenceEqual(prospect.Level) ? [] : prospect.ReorderPoint;
        var today = currentLevel is { } level ? Array.ConvertAll(prospect.Level, _ => level) : [];
        yield return new Plot(_time.Size > 1 ? "Level and stock, as weekly averages" : "Level and stock",
        [
            Future("Expected stock", Role.Stock, Shape.Area, prospect.Stock),
            Future("Today's level", Role.Today, Shape.Steps, today),
            Future("Reorder point", Role.Reorder, Shape.Steps, reorderPoint),
            Future("Proposed level", Role.Level, Shape.Steps, prospect.Level),
        ]).ToMarkup();

        if (prospect.Capacity.Length > 0)
        {
            // Among all items, those that are bought or on lines have a forecast but no capacity of their own to set it against.
            yield return new Plot($"Production against capacity, per {_time.Unit}{(isPartial ? ", on own machines" : "")}",
            [
                Future("Expected production", Role.Production, Shape.Area, prospect.Production),
                Future("Forecast", Role.Forecast, Shape.Steps, isPartial ? [] : prospect.Forecast),
                Future("Capacity", Role.Capacity, Shape.Steps, prospect.Capacity),
            ]).ToMarkup();
        }
    }
}
