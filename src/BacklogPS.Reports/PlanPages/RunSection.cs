using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.PlanPages;

/// <summary>What a line's shifts work from: its runs by day and in order, and for a wide screen the same as a Gantt chart.</summary>
internal sealed class RunSection(PlanReport report, LineWeekPlan line)
{
    public Markup ToMarkup()
    {
        var heading = $"Runs on {line.Line}";
        if (line.Orders.Count == 0)
        {
            return Html.Section(heading, Html.Paragraph($"No run is planned {report.OrderSpan}."));
        }

        return Html.Section(
            heading,
            Html.Paragraph($"{Load()}"),
            Gantt(),
            line.HasClock ? Markup.Empty : Html.Note("Times count from the start of the line's day. Shifts would give clock times."),
            ByDay());
    }

    /// <summary>Seconds are cut off, as a spreadsheet does, so that the page and the workbook show the same minute.</summary>
    private string Clock(double hours)
    {
        var minutes = (int)Math.Round(3600 * hours) / 60;
        return $"{Fixed(minutes / 60).PadLeft(line.HasClock ? 2 : 1, '0')}:{Fixed(minutes % 60).PadLeft(2, '0')}";
    }

    private string EndOf(DayRun run, double hour) => Clock(line.TimeOf(run.Day, hour, isEnd: true));

    private static string Batches(double batches) => Fixed(batches, Math.Round(batches, 1) % 1 == 0 ? 0 : 1);

    /// <summary>The idle hours are what the others leave as they are shown, so that the three add up.</summary>
    private string Load()
    {
        var runs = line.Runs.Where(run => report.OrderDates.Contains(run.Day)).ToList();
        var open = Math.Round(line.Days.Sum(line.HoursOn), 1);
        var busy = Math.Min(Math.Round(runs.Sum(run => run.To - run.From), 1), open);
        var changing = Math.Round(runs.Sum(run => run.RunsFrom - run.From), 1);
        return $"From {Day(line.Days[0])} to {Day(report.OrderDates.Last)} the line has {Hours(open)} hours: "
            + $"{Hours(busy - changing)} running, {Hours(changing)} changing over and {Hours(open - busy)} idle.";
    }

    private Markup ByDay()
    {
        var hasBatches = line.Runs.Any(run => run.Batches is not null);
        var byDay = line.Runs.ToLookup(run => run.Day);
        WorkRow RowOf(DayRun run)
        {
            object?[] batches = hasBatches ? [run.Batches is { } count ? Batches(count) : null] : [];
            var item = PlanPage.Described(run.Item);
            var reason = run.IsContinued ? null : run.Order.Reason;
            var time = $"{Clock(line.TimeOf(run.Day, run.From))}–{EndOf(run, run.To)}";
            return new WorkRow([time, item, run.Item.Units(run.Units), .. batches], Remark(run), reason);
        }

        WorkGroup GroupOf(DateTime day)
        {
            var open = line.HasClock ? string.Join(", ", line.OpenTimes(day).Select(time => $"{Clock(time.From)}–{Clock(time.To)}")) : "";
            var summary = byDay.Contains(day) ? open : line.HoursOn(day) > 0 ? "no runs" : "closed";
            return new WorkGroup(Date(day, "dddd d MMMM"), summary, [.. byDay[day].Select(RowOf)]);
        }

        var days = line.Days.Union(byDay.Select(runs => runs.Key)).OrderBy(day => day);
        string[] headings = hasBatches ? ["Time", "Item", "Units", "Batches"] : ["Time", "Item", "Units"];
        return WorkList.Of(headings, "Made", [.. days.Select(GroupOf)]);
    }

    private string Remark(DayRun run)
    {
        var batches = run.Item.BatchesIn(run.Order.Quantity) is { } count
            ? $" ({Batches(count)} {(Batches(count) == "1" ? "batch" : "batches")})"
            : "";
        var whole = $"run of {run.Item.Units(run.Order.Quantity)}{batches}";
        var part = run.GoesOnOn is { } next
            ? $"{(run.IsContinued ? "Continues the" : "Starts a")} {whole}, to go on {Day(next)}."
            : run.IsContinued ? $"Ends the {whole}." : null;
        var changeover = run.RunsFrom > run.From ? $"Change over until {EndOf(run, run.RunsFrom)}." : null;
        return Sentences(changeover, part, run.Order.IsReleased ? "Released." : null);
    }

    private Markup Gantt()
    {
        var days = line.Days.Select(day => Markup.Of($"<span>{Date(day, "ddd")}<br>{day.Day}</span>"));
        var closed = line.Days.Where(day => line.HoursOn(day) == 0).Select(day => Block("closed", day, 0, 1)).ToList();
        Markup BlockOf(Stint stint)
        {
            var hours = line.HoursOn(stint.Day);
            return Block(stint.IsChangeover ? "changeover" : "production", stint.Day, stint.From / hours, stint.To / hours);
        }

        Markup RowOf(IGrouping<string, ProductionOrder> runs)
        {
            var blocks = runs.SelectMany(line.StintsOf).Where(stint => report.OrderDates.Contains(stint.Day)).Select(BlockOf);
            var item = report.Find(runs.Key)!;
            return Markup.Of($"""
                <span>{PlanPage.Link(item)}</span><span class="track">{closed}{blocks}</span>
                <span>{item.Units(runs.Sum(run => run.Quantity))}</span>
                """);
        }

        var rows = line.Orders.GroupBy(order => order.Name).Select(RowOf);
        return Markup.Of($"""
            <div class="overview screen">
            {Bars.Legend((Role.Production, "Running"), (Role.Changeover, "Changing over"))}
            <div class="gantt" style="--days:{line.Days.Count}"><span></span><span class="days">{days}</span><span>Units</span>{rows}</div>
            </div>
            """);
    }

    /// <summary>Every day is equally wide, and stands for the line's hours on it. The ends are shares of those.</summary>
    private Markup Block(string kind, DateTime day, double from, double to)
    {
        double Percent(double days) => 100 * days / line.Days.Count;
        return Bars.Block(kind, Percent((day - report.Plan.Start).Days + from), Percent(to - from));
    }
}
