using BacklogPS.Planning.Model;
using BacklogPS.Reports.Plans;
using BacklogPS.Reports.Workbooks;

namespace BacklogPS.Reports.PlanSheets;

/// <summary>The sheets on what to make this week, and on the lines that make it.</summary>
internal static class OrderSheets
{
    /// <summary>From this size on, the fraction of a unit is not worth showing.</summary>
    private const double LargeOrder = 10;

    public static Sheet Orders(PlanReport report)
    {
        var areWhole = report.Plan.Orders.All(order => order.Quantity % 1 == 0 || order.Quantity >= LargeOrder);
        return Sheet.Table("Orders", report.Plan.Orders,
        [
            new("Date", order => Entry.Date(order.Date, EntryKind.Day)),
            new("Line", order => Entry.Of(order.Line)),
            new("Item", order => Entry.Of(order.Name)),
            new("Description", order => Entry.Of(report.Find(order.Name)?.Description)),
            new("Quantity (units)", order => areWhole ? Entry.Number(order.Quantity) : Entry.Fine(order.Quantity)),
            new("Starts (line hours into the day)", order => Entry.Number(order.Hour, 2)),
            new("Changeover (hours)", order => Entry.Number(order.ChangeoverHours, 2)),
            new("Run (hours)", order => Entry.Number(order.RunHours, 2)),
            new("Start", order => Moment(order.Start)),
            new("End", order => Moment(order.End)),
            new("Good units", order => Entry.Brief(order.GoodQuantity == order.Quantity ? null : order.GoodQuantity)),
            new("Due", order => Moment(order.Due)),
            new("Released", order => Entry.Of(order.IsReleased ? "Yes" : null)),
            new("Reason", order => Entry.Of(order.Reason, EntryKind.Prose)),
        ]);
    }

    public static Sheet Lines(PlanReport report)
    {
        static Column<StockPlanLine> Hours(string heading, Func<StockPlanLine, double> hours) =>
            new($"{heading} (hours per week)", line => Entry.Number(hours(line), 1));
        Column<StockPlanLine> Yearly(string heading, Func<StockPlanLine, double> perDay) =>
            new($"{heading} (money per year)", line => Entry.Number(TimeSpans.Year * perDay(line), report.MoneyDecimals));

        return Sheet.Table("Lines", report.Plan.Lines,
        [
            new("Line", line => Entry.Of(line.Line)),
            new("Items", line => Entry.Number(line.Items)),
            Hours("Available", line => line.HoursAvailable),
            Hours("Running", line => line.HoursRunning),
            Hours("Changing over", line => line.HoursChangingOver),
            Hours("Idle", line => line.HoursIdle),
            Hours("All demand takes", line => line.HoursNeeded),
            new("One more hour earns (money per hour)", line => Entry.Number(line.WorthOfExtraHour, 2)),
            Yearly("One more hour a week", line => line.WorthOfExtraHour / TimeSpans.Week),
            Yearly("Estimated profit", line => line.Profit),
            Yearly("Profit ±, at 95%", line => line.ProfitHalfWidth),
            new("Note", line => Entry.Of(line.WorthOfExtraHour > 0 ? null : "What one more hour earns is too small to tell.")),
        ]);
    }

    /// <summary>Each line's runs in their order, to print and to fill in. Times count from the start of the line's working day.</summary>
    public static Sheet Shift(PlanReport report)
    {
        IEnumerable<Run> RunsOf(LineWeekPlan week)
        {
            Stint EndOf(ProductionOrder order) => week.StintsOf(order).DefaultIfEmpty(new(order.Date, 0, order.Hour ?? 0, false)).Last();
            return week.Orders.Select((order, index) => new Run(index + 1, order, report.Find(order.Name)!, EndOf(order)));
        }

        return Sheet.Table<Run>("Shift", [.. report.Lines.SelectMany(RunsOf)],
        [
            new("Line", run => Entry.Of(run.Order.Line)),
            new("Run", run => Entry.Number(run.Number)),
            new("Day", run => Entry.Date(run.Order.Date, EntryKind.Day)),
            new("Starts (h:mm after the line opens)", run => Entry.Hours(run.Order.Hour)),
            new("Item", run => Entry.Of(run.Item.Name)),
            new("Description", run => Entry.Of(run.Item.Description)),
            new("Quantity (units)", run => Entry.Brief(run.Order.Quantity)),
            new("Batches", run => Entry.Number(run.Item.BatchesIn(run.Order.Quantity))),
            new("Changeover (h:mm)", run => Entry.Hours(run.Order.ChangeoverHours)),
            new("Running (h:mm)", run => Entry.Hours(run.Order.RunHours)),
            new("Ends on", run => Entry.Date(run.End.Day, EntryKind.Day)),
            new("Ends (h:mm after the line opens)", run => Entry.Hours(run.End.To)),
            new("Made (units)", _ => default) { IsKept = true },
        ]);
    }

    /// <summary>The same runs cut where each day ends, so that a day's rows are that day's work.</summary>
    public static Sheet ByDay(PlanReport report)
    {
        var lines = report.Lines.ToDictionary(line => line.Line);
        Entry Time(DayRun run, double hour, bool isEnd = false) => Entry.Hours(lines[run.Order.Line!].TimeOf(run.Day, hour, isEnd));

        return Sheet.Table<DayRun>("Runs by day", [.. report.Lines.SelectMany(line => line.Runs)],
        [
            new("Line", run => Entry.Of(run.Order.Line)),
            new("Day", run => Entry.Date(run.Day, EntryKind.Day)),
            new("Run", run => Entry.Number(run.Number)),
            new("Change over at", run => run.RunsFrom > run.From ? Time(run, run.From) : default),
            new("Run from", run => run.To > run.RunsFrom ? Time(run, run.RunsFrom) : default),
            new("Until", run => Time(run, run.To, isEnd: true)),
            new("Times are", run => Entry.Of(lines[run.Order.Line!].HasClock ? "by the clock" : "after opening")),
            new("Item", run => Entry.Of(run.Item.Name)),
            new("Description", run => Entry.Of(run.Item.Description)),
            new("That day (units)", run => Entry.Number(run.Units, run.Item.Decimals)),
            new("That day (batches)", run => Entry.Number(run.Batches, 1)),
            new("Whole run (units)", run => Entry.Number(run.Order.Quantity, run.Item.Decimals)),
            new("Continues on", run => run.GoesOnOn is { } next ? Entry.Date(next, EntryKind.Day) : default),
            new("Made (units)", _ => default) { IsKept = true },
        ]);
    }

    /// <summary>What the shift needs to choose the next run by itself, when the week does not go as planned.</summary>
    public static Sheet Rules(PlanReport report)
    {
        var rules = report.Plan.Lines.SelectMany(line => line.Priorities.Select(one => new Rule(line, one, report.Find(one.Name)!)));
        return Sheet.Table<Rule>("Line rules", [.. rules],
        [
            new("Line", rule => Entry.Of(rule.Line.Line)),
            new("Item", rule => Entry.Of(rule.Item.Name)),
            new("Description", rule => Entry.Of(rule.Item.Description)),
            new("Due at or below (units)", rule => Entry.Brief(rule.Item.Row.ReorderPoint)),
            new("Run up to (units)", rule => Entry.Brief(rule.Item.Row.HedgingPoint)),
            new("Urgent below (units)", rule => Entry.Brief(rule.Priority.UrgentBelow)),
            new("Runs out at (units)", rule => Entry.Brief(rule.Priority.RunsOutAt)),
            new("Priority (times the share of its reserve that is gone)", rule => Entry.Number(rule.Priority.Priority, 2)),
            new("Gives way after (times the gap between its levels)", rule => Entry.Number(rule.Line.LongRun, 1)),
        ]);
    }

    private static Entry Moment(DateTime? moment) =>
        moment is { } known ? Entry.Date(known, known == known.Date ? EntryKind.Day : EntryKind.Moment) : default;

    private sealed record Rule(StockPlanLine Line, LinePriority Priority, ItemReport Item);

    private sealed record Run(int Number, ProductionOrder Order, ItemReport Item, Stint End);
}
