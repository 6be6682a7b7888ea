using BacklogPS.Planning.Results;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.Plans;

/// <summary>
/// What an item's level means, in words. A row gives only the first period's level, so each sentence says which days and which
/// comparison its figures are for: otherwise they seem to contradict the orders, or today's profit.
/// </summary>
internal sealed class LevelAdvice
{
    private readonly PlanReport _report;
    private readonly ItemReport _item;

    /// <summary>The coming year.</summary>
    private readonly List<SchedulePeriod> _year;

    /// <summary>The period of each day for which there are orders.</summary>
    private readonly List<SchedulePeriod> _orderDays;

    public LevelAdvice(PlanReport report, ItemReport item)
    {
        var frame = report.Frame;
        (_report, _item) = (report, item);
        _year = [.. ScheduleRows.Of(item.Row, frame with { HorizonDays = frame.YearPeriods * frame.Days })];
        var days = Enumerable.Range(0, report.OrderDates.Days).Select(offset => frame.PeriodOf(frame.Start.AddDays(offset)));
        _orderDays = [.. days.Where(period => period < _year.Count).Select(period => _year[period])];
        Moves = _year.Exists(period => period.HedgingPoint != Row.HedgingPoint);
    }

    /// <summary>Whether the level is not the same all year.</summary>
    public bool Moves { get; }

    private StockPlanItem Row => _item.Row;

    /// <summary>What to do, and how the level moves while there are orders and afterwards.</summary>
    public Markup Action()
    {
        if (_item.KeepsNoStock)
        {
            return Markup.Of($"Keep <strong>no stock</strong>, and {(_item.IsBought ? "buy" : "make")} to order.");
        }

        var (level, due) = (_item.Units(Row.HedgingPoint), _item.Units(Row.ReorderPoint));
        var (lowest, highest) = (_orderDays.Min(day => day.HedgingPoint), _orderDays.Max(day => day.HedgingPoint));
        var movesSoon = _item.Units(lowest) != _item.Units(highest);
        var rule = Row.Line is { } line
            ? Markup.Of($"level is <strong>{level}</strong>, and it falls due on {line} at a stock of <strong>{due}</strong>.")
            : _item.IsBought
                ? Markup.Of($"level is <strong>{level}</strong>, counting what is on order, and it is reordered at <strong>{due}</strong>.")
                : Markup.Of($"level is <strong>{level}</strong>: produce until stock reaches it.");
        var action = Markup.Of($"{(movesSoon ? $"On {Day(_report.Plan.Start)} its" : "Its")} {rule}");
        var top = _orderDays.Find(day => day.HedgingPoint == highest)!.Date;
        var soon = $" The level moves between {_item.Units(lowest)} and {_item.Units(highest)} {_report.OrderSpan}, "
            + $"and is highest on {Day(top)}.";
        var peaksLater = _item.Peaks && _item.Units(Row.PeakHedgingPoint) != _item.Units(highest);
        var peak = _year.Find(period => period.HedgingPoint == Row.PeakHedgingPoint);
        var later = peaksLater ? $" It peaks at {_item.Units(Row.PeakHedgingPoint)} in {Date(peak!.Date, "MMMM")}." : "";
        return Markup.Of($"{action}{(movesSoon ? soon : "")}{later}");
    }

    /// <summary>How the stock on hand and the demand ahead lead to the quantity to order. Null if either is not known.</summary>
    public string? Week()
    {
        if (Row.OnHand is not { } onHand || (Row.ToMake ?? Row.ToBuy) is not { } quantity)
        {
            return null;
        }

        var demand = _orderDays.Sum(period => period.Forecast) / _report.Frame.Days;
        var stock = onHand < 0 ? $"a backlog of {_item.Units(-onHand)}" : $"{_item.Units(onHand)} on hand";
        var released = _item.Orders.Where(order => order.IsReleased).Sum(order => order.Quantity);
        var ofThem = released > 0 ? $", of which {_item.Units(released)} are released already" : "";
        var outcome = _item switch
        {
            { Purchases: [var first, ..] } => $"buy {_item.Units(quantity)}, starting on {Day(first.Date)}",
            { IsBought: true } => "none is bought",
            { Orders: [var first, ..] } => $"make {_item.Units(quantity)}{ofThem}, starting on {Day(first.Date)}",
            _ when Row.Line is not null && onHand <= Row.ReorderPoint =>
                "none is made: it is due, but the search of its line's runs found that waiting earns more, or found no room for it",
            _ => "none is made",
        };
        var onOrder = _item is { IsBought: true, OnOrder: > 0 } ? $", {_item.Units(_item.OnOrder)} on order" : "";
        return $"With {stock}{onOrder} and demand for {_item.Units(demand)} expected {_report.OrderSpan}, {outcome}.";
    }

    /// <summary>The levels that earn nearly as much. The ends are rounded inwards, so that it holds for the figures shown.</summary>
    public string? Band()
    {
        var scale = Math.Pow(10, _item.Decimals);
        var (low, level) = (Math.Ceiling(Row.LowestGoodLevel * scale), Math.Round(Row.HedgingPoint * scale, MidpointRounding.AwayFromZero));
        var high = Row.HighestGoodLevel is { } highest ? Math.Floor(highest * scale) : double.PositiveInfinity;
        if (low >= high || level < low || level > high)
        {
            return null;
        }

        var range = $"from {_item.Units(low / scale)} " + (Row.HighestGoodLevel is null ? "up" : $"to {_item.Units(high / scale)}");
        var others = SharesLine ? ", with the line's other items as planned" : "";
        return Moves
            ? $"Raising or lowering the whole year's levels together, to start anywhere {range}, earns at most 1% less{others}."
            : $"Any level {range} earns at most 1% less{others}.";
    }

    /// <summary>Today's level is no point of the band unless it differs from the proposal in nothing but its height.</summary>
    public string? Today()
    {
        if (Row is not { CurrentLevel: { } level, GainPerYear: { } gain })
        {
            return null;
        }

        var manner = (Moves ? ", held all year" : "") + (SharesLine ? ", with the whole line at today's levels" : "");
        var change = $"{_report.Money(Math.Abs(gain))} a year {(gain > 0 ? "less" : "more")}{Relative(gain, _item.ProfitPerYear)}";
        var subject = $"Today's level of {_item.Units(level)}" + (manner.Length > 0 ? $"{manner}," : "");
        return $"{subject} earns {(_report.Shows(gain) ? change : "the same")}.";
    }

    private bool SharesLine => _report.Plan.Lines.Any(line => line.Line == Row.Line && line.Items > 1);
}
