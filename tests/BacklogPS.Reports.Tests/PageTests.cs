using System.Globalization;
using BacklogPS.Model;
using BacklogPS.Reports.Products;
using BacklogPS.Solving;
using static BacklogPS.Reports.Tests.Browsing;

namespace BacklogPS.Reports.Tests;

[Collection(nameof(Chromium))]
public class PageTests(Chromium browser)
{
    private const string Noise = @"NaN|Infinity|∞|undefined|\d[eE][-+]?\d";

    [BrowserFact]
    public async Task The_first_screen_has_the_date_the_gain_and_the_items_that_matter_most()
    {
        var plan = Factories.WithEverything.Plan;
        await using var page = await browser.Open(Full.Value);
        var seen = await page.EvaluateExpressionAsync<string>("""
            const isSeen = part => part.getBoundingClientRect().bottom < innerHeight;
            [...document.querySelectorAll('main > *, .foremost tr')].filter(isSeen).map(part => part.innerText).join()
            """);
        Assert.Contains("Monday 5 January 2026", seen);
        Assert.Contains($"{Whole(Math.Abs(plan.GainPerYear.Value))} a year", seen);
        Assert.Contains($"{Whole(plan.CurrentProfitPerYear.Value)} today", seen);
        Assert.Contains(plan.Items.MaxBy(item => item.GainPerYear).Name, seen);
    }

    [BrowserFact]
    public async Task A_search_finds_descriptions_without_their_accents_and_the_users_other_columns()
    {
        await using var page = await browser.Open(Full.Value);
        await page.TypeAsync("input", "creme NORTH");
        Assert.Equal(["=1+1"], await Shown(page));
        Assert.Equal("1 of 6 items", await TextOf(page, "output"));
    }

    [BrowserFact]
    public async Task The_filter_keeps_the_items_of_a_line()
    {
        await using var page = await browser.Open(Full.Value);
        var choice = await page.EvaluateExpressionAsync<string>(
            "[...document.querySelectorAll('option')].find(option => option.text.startsWith('Line')).value");
        await page.SelectAsync("select", choice);
        Assert.Equal(["Jar", "Lid"], (await Shown(page)).Select(name => name[..3]).Order());
    }

    [BrowserFact]
    public async Task A_long_table_sorts_all_its_rows_by_number_and_shows_the_rest_when_asked()
    {
        await using var page = await browser.Open(Long.Value);
        var rising = Enumerable.Range(1, ManyItems).Select(number => $"Part {number}").ToList();
        await page.ClickAsync(".sortable thead th:nth-child(2)");
        Assert.Equal(Enumerable.Reverse(rising).Take(200), await Shown(page));
        await page.ClickAsync(".more");
        await page.ClickAsync(".sortable thead th:nth-child(2)");
        Assert.Equal(rising, await Shown(page));
    }

    [BrowserFact]
    public async Task Any_item_opens_to_its_own_plots_and_only_then_are_they_drawn()
    {
        await using var page = await browser.Open(Long.Value);
        Assert.Empty(await page.QuerySelectorAllAsync("dialog svg"));
        await page.TypeAsync("input", "Part 17");
        await OpenRow(page, ".sortable tbody tr:nth-child(214)");
        Assert.Equal("Part 17", await TextOf(page, "dialog h2"));
        Assert.Equal(4, (await page.QuerySelectorAllAsync("dialog svg")).Length);
        await page.ClickAsync("[data-move='-1']");
        await page.WaitForExpressionAsync("document.querySelector('dialog h2').textContent === 'Part 117'");
        Assert.Empty(browser.Faults);
    }

    [BrowserFact]
    public async Task A_plot_draws_the_level_at_its_height()
    {
        var report = Factories.Report(Factories.Item("Bolt", 1));
        await using var page = await browser.Open(Html(report));
        var drawn = await page.EvaluateExpressionAsync<double>("""
            const plot = document.querySelector('path.level').parentNode, heightOf = shape => shape.getBBox().y;
            const [zero, tick] = [plot.querySelector('.zero'), [...plot.querySelectorAll('.grid')].at(-1)];
            const above = shape => heightOf(zero) - heightOf(shape);
            Number(tick.nextSibling.textContent) * above(plot.querySelector('.level')) / above(tick)
            """);
        Assert.InRange(drawn / report.Plan.Items[0].HedgingPoint, 0.995, 1.005);
    }

    [BrowserFact]
    public async Task At_390_pixels_nothing_scrolls_sideways_users_text_stays_text_and_nothing_is_fetched()
    {
        await using var page = await browser.Open(Full.Value, width: 390);
        Assert.Equal(0, await Overflow(page, "html"));
        Assert.Equal(Factories.Markup, await TextOf(page, "h1"));
        Assert.NotEmpty(await page.QuerySelectorAllAsync(".gantt .changeover"));
        for (var row = 1; row <= Factories.WithEverything.Items.Count; row++)
        {
            await OpenRow(page, $".sortable tbody tr:nth-child({row})");
            Assert.Equal(Factories.WithEverything.Ranked[row - 1].Name, await TextOf(page, "dialog h2"));
            Assert.Equal(0, await Overflow(page, "dialog"));
            Assert.Empty(await page.QuerySelectorAllAsync("img, path[d*=NaN]"));
            Assert.DoesNotMatch(Noise, await TextOf(page, "main"));
            await page.Keyboard.PressAsync("Escape");
            await Closed(page);
        }

        Assert.Equal(Factories.Markup, await page.GetTitleAsync());
        Assert.Empty(browser.Faults);
    }

    [BrowserFact]
    public async Task Small_quantities_keep_their_digits()
    {
        var report = Factories.Report(Factories.Bare("Saffron", 0.001));
        await using var page = await browser.Open(Html(report));
        await OpenRow(page, ".sortable tbody tr");
        var shown = double.Parse(await TextOf(page, "dialog .decision strong"), CultureInfo.InvariantCulture);
        Assert.InRange(shown / report.Plan.Items[0].HedgingPoint, 0.95, 1.05);
        Assert.DoesNotMatch(Noise, await TextOf(page, "main"));
    }

    [BrowserFact(readsPdf: true)]
    public async Task Every_printed_page_of_the_table_has_its_headings_and_no_row_is_left_out()
    {
        await using var page = await browser.Open(Long.Value);
        var text = await browser.Printed(page);
        var table = text[text.LastIndexOf("All items", StringComparison.Ordinal)..];
        var tablePages = table.Split('\f').Where(one => one.Contains("Part ")).ToList();
        Assert.InRange(tablePages.Count, 3, 20);
        Assert.All(tablePages, one => Assert.Contains("Proposed", one));
        Assert.Equal(ManyItems, tablePages.Sum(one => one.Split("Part ").Length - 1));
    }

    [BrowserFact]
    public async Task A_report_on_many_products_is_searched_and_opened_in_the_same_way()
    {
        static ReportItem Product(int number)
        {
            var item = Factories.Bare($"Part {number}", number);
            var result = new ExactSolver(item.AsScenario(item.Demand, item.Operation.UnitsPerDay), WorkMonitor.None).Optimize();
            return new ReportItem(result, Factories.Item("", number).History, WorkMonitor.None);
        }

        await using var page = await browser.Open(ReportPage.Of([.. Enumerable.Range(1, 30).Select(Product)], null, WorkMonitor.None), 390);
        await page.TypeAsync("input", "27");
        Assert.Equal(["Part 27"], await Shown(page));
        await OpenRow(page, ".sortable tbody tr:not([hidden])");
        Assert.Contains("Best in hindsight", await TextOf(page, "dialog"));
        Assert.Equal(2, (await page.QuerySelectorAllAsync("dialog svg")).Length);
        Assert.Equal(0, await Overflow(page, "html"));
        Assert.Empty(browser.Faults);
    }

    private static string Whole(double amount) => amount.ToString("N0", CultureInfo.InvariantCulture);
}
