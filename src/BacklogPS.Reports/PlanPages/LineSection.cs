using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;
using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.PlanPages;

/// <summary>A line's hours, this week's runs as a Gantt chart, and its load by week.</summary>
internal sealed class LineSection(PlanReport report, StockPlanLine line)
{
    private readonly LineWeekPlan _week = new(report.Plan, line.Line);

    public Markup ToMarkup()
    {
        var profit = $"{report.Money(TimeSpans.Year * line.Profit)} {new Findings(report).Precision(line.ProfitHalfWidth)}".Trim();
        var worthPerYear = line.WorthOfExtraHour * TimeSpans.Year / TimeSpans.Week;
        var otherHours = $"{Hours(line.HoursChangingOver)} changing over, {Hours(line.HoursIdle)} idle";
        var figures = Html.Figures(
            new("Hours a week", Hours(line.HoursAvailable), $"all demand would take {Hours(line.HoursNeeded)} of running"),
            new("Of them running", Hours(line.HoursRunning), otherHours),
            new("One more hour a week", $"{report.Gain(worthPerYear)} a year", $"{Brief(line.WorthOfExtraHour)} for each hour"));
        return Html.Section(
            $"The week on {line.Line}",
            Html.Note($"{Count(line.Items, "item")}, earning {profit} a year. A line's figures are estimates from a simulation."),
            figures,
            Markup.Of($"<div class=\"abreast load\">{Html.Part("This week's runs", Gantt())}{Load().ToMarkup()}</div>"));
    }

    private static string Hours(double hours) => Brief(Math.Round(hours, 1));

    private Plot Load()
    {
        var steps = Steps.From(report.Plan.Start, TimeSpans.Week);
        Trace Weekly(string label, Role role, Shape shape, Func<LineWeek, double> hours) =>
            new(label, role, shape, [.. line.Weeks.Select(hours)]) { Steps = steps };

        var running = Weekly("Running", Role.Production, Shape.Area, week => week.Running);
        var busy = Weekly("Changing over", Role.Changeover, Shape.Area, week => week.Running + week.ChangingOver);
        var available = Weekly("Available", Role.Capacity, Shape.Steps, week => week.Available);
        return new Plot("Expected load, in hours a week", [running, busy with { Floor = running.Values }, available]);
    }

    private Markup Gantt()
    {
        if (_week.Orders.Count == 0)
        {
            return Html.Paragraph($"No run is planned in the next seven days.");
        }

        var days = _week.Days.Select(day => Markup.Of($"<span>{Date(day, "ddd")}<br>{day.Day}</span>"));
        var closed = _week.Days.Where(day => !_week.IsOpen(day)).Select(day => Block("closed", day, 0, _week.HoursPerDay)).ToList();
        Markup RowOf(IGrouping<string, ProductionOrder> runs)
        {
            var stints = runs.SelectMany(_week.StintsOf).Where(stint => _week.Days.Contains(stint.Day));
            var blocks = stints.Select(stint => Block(stint.IsChangeover ? "changeover" : "production", stint.Day, stint.From, stint.To));
            return Markup.Of($"""
                <span>{PlanPage.Link(report.Find(runs.Key)!)}</span><span class="track">{closed}{blocks}</span>
                <span>{Brief(runs.Sum(run => run.Quantity))}</span>
                """);
        }

        var rows = _week.Orders.GroupBy(order => order.Name).Select(RowOf);
        return Markup.Of($"""
            {Bars.Legend((Role.Production, "Running"), (Role.Changeover, "Changing over"))}
            <div class="gantt"><span></span><span class="days">{days}</span><span>Units</span>{rows}</div>
            """);
    }

    /// <summary>Every day is equally wide, and stands for the line's hours in a working day.</summary>
    private Markup Block(string kind, DateTime day, double from, double to)
    {
        double Percent(double days) => 100 * days / TimeSpans.Week;
        var start = (day - report.Plan.Start).Days + from / _week.HoursPerDay;
        return Bars.Block(kind, Percent(start), Percent((to - from) / _week.HoursPerDay));
    }
}
