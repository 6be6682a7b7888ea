using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using BacklogPS.Reports.Plans;
using static BacklogPS.Reports.Tests.Browsing;

namespace BacklogPS.Reports.Tests;

/// <summary>A line's runs by day. It works eight hours from Monday to Friday, and makes 100 an hour in batches of 50.</summary>
[Collection(nameof(Chromium))]
public class RunTests(Chromium browser)
{
    private static readonly DateTime Thursday = Factories.Start.AddDays(3), Friday = Thursday.AddDays(1), Monday = Friday.AddDays(3);

    private static readonly ProductionOrder[] Orders =
    [
        new() { Name = "Jar", Line = "Press", Date = Thursday, Hour = 0, ChangeoverHours = 0, RunHours = 4, Quantity = 400 },
        new() { Name = "Lid", Line = "Press", Date = Thursday, Hour = 4, ChangeoverHours = 0.5, RunHours = 1, Quantity = 100 },
        new() { Name = "Jar", Line = "Press", Date = Friday, Hour = 6, ChangeoverHours = 1.25, RunHours = 3.5, Quantity = 350 },
    ];

    private static readonly Lazy<PlanReport> Week = new(() =>
    {
        var operation = Operation.OnLine("Press", 100) with { BatchSize = 50 };
        var weekdays = Enumerable.Range(1, 5).Select(day => (DayOfWeek)day);
        var calendar = new WorkCalendar(weekdays, []) { Shifts = [new(6, 10), new(14, 18)] };
        PlanItem OnPress(string name, int seed) => Factories.Item(name, seed) with { Operation = operation };

        PlanItem[] items = [OnPress("Jar", 1), OnPress("Lid", 2)];
        var plan = PlanMaker.Make(Factories.Of(items, calendar) with { Lines = [new("Press", 40)] }, WorkMonitor.None);
        var given = new StockPlan { Start = plan.Start, Factory = plan.Factory, Items = plan.Items, Lines = plan.Lines, Orders = Orders };
        return new PlanReport(given, null, null);
    });

    [Fact]
    public void A_run_that_outlasts_friday_ends_on_monday()
    {
        (DateTime, double, double, double, double, double?)[] expected = [(Friday, 6, 7.25, 8, 75, 1.5), (Monday, 0, 0, 2.75, 275, 5.5)];
        var days = Week.Value.Lines[0].Runs.Where(run => run.Number == 3);
        static double Hour(double hour) => Math.Round(hour, 9);
        Assert.Equal(expected, days.Select(run => (run.Day, Hour(run.From), Hour(run.RunsFrom), Hour(run.To), run.Units, run.Batches)));
    }

    [BrowserFact]
    public async Task A_phone_shows_each_days_runs_in_order_with_times_units_and_batches()
    {
        await using var page = await browser.Open(Html(Week.Value), width: 390);
        var rows = await page.EvaluateExpressionAsync<string[]>(
            @"[...document.querySelectorAll('.work tbody tr')].map(row => row.innerText.replace(/\s+/g, ' ').trim())");
        string[] expected =
        [
            "Monday 5 January no runs", "Tuesday 6 January no runs", "Wednesday 7 January no runs",
            "Thursday 8 January 06:00–10:00, 14:00–18:00",
            "06:00–10:00 Jar 400 8",
            "14:00–15:30 Lid 100 2", "Change over until 14:30.",
            "Friday 9 January 06:00–10:00, 14:00–18:00",
            "16:00–18:00 Jar 75 1.5", "Change over until 17:15. Starts a run of 350 (7 batches), to go on Mon 12 Jan.",
            "Saturday 10 January closed", "Sunday 11 January closed",
            "Monday 12 January 06:00–10:00, 14:00–18:00",
            "06:00–08:45 Jar 275 5.5", "Ends the run of 350 (7 batches).",
        ];
        Assert.Equal(expected, rows);
        Assert.Contains("has 40 hours: 5.7 running, 1.8 changing over and 32.5 idle", await TextOf(page, ".handout"));
        Assert.Equal(0, await Overflow(page, "html"));
    }

    [BrowserFact(readsPdf: true)]
    public async Task A_lines_runs_are_printed_alone_with_room_to_write_what_was_made()
    {
        await using var page = await browser.Open(Html(Week.Value));
        await page.EvaluateExpressionAsync("print = () => {}");
        await page.ClickAsync(".handout .print");
        var sheet = Assert.Single((await browser.Printed(page)).Split('\f', StringSplitOptions.RemoveEmptyEntries));
        Assert.Matches(@"(?s)Runs on Press.*Batches +Made.*06:00–08:45 +Jar +275 +5\.5", sheet);
        Assert.DoesNotContain("All items", sheet);
        Assert.Contains("All items", await browser.Printed(page));
    }
}
