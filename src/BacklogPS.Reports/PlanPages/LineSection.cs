using BacklogPS.Planning.Model;
using BacklogPS.Planning.Results;
using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;
using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.PlanPages;

/// <summary>How a line's hours are expected to go over the coming year.</summary>
internal sealed class LineSection(PlanReport report, StockPlanLine line)
{
    public Markup ToMarkup()
    {
        var profit = $"{report.Money(TimeSpans.Year * line.Profit)} {new Findings(report).Precision(line.ProfitHalfWidth)}".Trim();
        var worthPerYear = line.WorthOfExtraHour * TimeSpans.Year / TimeSpans.Week;
        var otherHours = $"{Hours(line.HoursChangingOver)} changing over, {Hours(line.HoursIdle)} idle";
        var figures = Html.Figures(
            new("Hours in an average week", Hours(line.HoursAvailable), $"all demand would take {Hours(line.HoursNeeded)} of running"),
            new("Of them running", Hours(line.HoursRunning), otherHours),
            line.WorthOfExtraHour > 0
                ? new("One more hour a week", $"{report.Gain(worthPerYear)} a year", $"{Brief(line.WorthOfExtraHour)} for each hour")
                : new("One more hour a week", "too small to tell"));
        return Html.Section(
            $"The year on {line.Line}",
            Html.Note($"{Count(line.Items, "item")}, earning {profit} a year. A line's figures are estimates from a simulation."),
            figures,
            Markup.Of($"<div class=\"load\">{Load().ToMarkup()}</div>"));
    }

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
}
