using PuppeteerSharp;
using PuppeteerSharp.Input;
using static BacklogPS.Reports.Tests.Browsing;

namespace BacklogPS.Reports.Tests;

/// <summary>Getting about a page with the mouse, the keyboard, and the browser's Back and Forward.</summary>
[Collection(nameof(Chromium))]
public class NavigationTests(Chromium browser)
{
    private const string FirstRow = ".sortable tbody tr";

    [BrowserFact]
    public async Task Every_link_at_the_top_leads_to_its_section_in_one_step()
    {
        await using var page = await browser.Open(Full.Value, width: 390);
        var links = await page.QuerySelectorAllAsync("nav a");
        List<string> reached = [];
        foreach (var link in links)
        {
            await link.ClickAsync();
            await Settled(page);
            Assert.True(await page.EvaluateExpressionAsync<bool>("document.activeElement.getBoundingClientRect().top < innerHeight / 2"));
            reached.Add(await TextOf(page, ":focus h2"));
        }

        string[] expected = ["What needs attention", $"Runs on Line {Factories.Markup}", "All items"];
        Assert.Empty(expected.Except(reached));
    }

    [BrowserFact]
    public async Task An_item_with_no_plan_is_found_by_the_search_and_the_filters_and_says_what_to_do()
    {
        await using var page = await browser.Open(Full.Value);
        await Choose(page, "Has a problem");
        Assert.Contains("Washer", await Shown(page));
        await Choose(page, "Not planned");
        Assert.Equal(["Washer"], await Shown(page));
        await Choose(page, "All");
        await page.TypeAsync("input", "wash");
        Assert.Equal(["Washer"], await Shown(page));
        await page.ClickAsync($"{FirstRow}:not([hidden]) button");
        await Opened(page, "Washer");
        Assert.Contains("Give it a price", await TextOf(page, "dialog"));
    }

    [BrowserFact]
    public async Task The_first_click_on_money_puts_the_largest_first_and_on_names_the_first_of_the_alphabet()
    {
        await using var page = await browser.Open(Full.Value);
        await page.ClickAsync(".sortable thead th");
        Assert.Equal("Washer", (await Shown(page))[^1]);
        await page.ClickAsync("xpath///table[@class='sortable']//th[.='Profit per year']");
        var byProfit = Factories.WithEverything.Plan.Items.OrderByDescending(item => item.Profit).Select(item => item.Name);
        Assert.Equal(byProfit.Append("Washer"), await Shown(page));
    }

    [BrowserFact]
    public async Task Back_closes_a_panel_however_many_were_read_and_Forward_opens_it_again()
    {
        await using var page = await browser.Open(Long.Value);
        await page.TypeAsync("input", "Part 22");
        var found = await Shown(page);
        await OpenRow(page, $"{FirstRow}:not([hidden])");
        await page.ClickAsync("[data-move='1']");
        await Opened(page, found[1]);
        await page.EvaluateExpressionAsync("history.back()");
        await Closed(page);
        Assert.Equal(found, await Shown(page));
        Assert.Equal(found[1], await TextOf(page, ":focus"));
        await page.EvaluateExpressionAsync("history.forward()");
        await Opened(page, found[1]);
        await page.ClickAsync(".close", new ClickOptions { Count = 2 });
        await Closed(page);
        Assert.Equal(found, await Shown(page));
        Assert.Null(await page.EvaluateExpressionAsync<object>("history.state"));
        Assert.Empty(browser.Faults);
    }

    [BrowserFact]
    public async Task The_rows_match_the_search_and_the_filter_after_leaving_the_page_and_coming_back()
    {
        await using var page = await browser.Open(Full.Value);
        await Choose(page, "Line");
        await page.TypeAsync("input", "lid");

        // A page that listens for this is loaded anew on the way back, as a file mostly is, and not kept in memory.
        await page.EvaluateExpressionAsync("addEventListener('unload', () => {})");
        await page.GoToAsync("about:blank");
        await page.GoBackAsync();
        await Settled(page);
        Assert.Equal("lid", await page.EvaluateExpressionAsync<string>("document.querySelector('input').value"));
        Assert.StartsWith("Line", await page.EvaluateExpressionAsync<string>("document.querySelector('option:checked').text"));
        Assert.Equal(["Lid"], await Shown(page));
    }

    [BrowserFact]
    public async Task A_double_click_opens_an_item_even_where_its_second_half_lands_beside_the_panel()
    {
        await using var page = await browser.Open(Long.Value, width: 1400);
        await page.HoverAsync($"{FirstRow} button");
        var name = await (await page.QuerySelectorAsync($"{FirstRow} button")).BoundingBoxAsync();
        await page.Mouse.MoveAsync(name.X + 2, name.Y + 5);
        await Press(page, count: 1);
        await Opened(page, "Part 230");
        await Press(page, count: 2);
        await Settled(page);
        Assert.Equal(230, await page.EvaluateExpressionAsync<int>("history.state.rows.length"));
        Assert.Equal("Part 230", await TextOf(page, "dialog[open] h2"));
        await Press(page, count: 1);
        await Closed(page);
    }

    [BrowserFact]
    public async Task The_focus_is_never_lost_or_covered()
    {
        const string IsSeen = """
            (part => {
              const box = part.getClientRects()[0];
              const isOnTop = y => part.contains(document.elementFromPoint(box.left + 2, y));
              return part !== document.body && isOnTop(box.top + 2) && isOnTop(box.bottom - 2);
            })(document.activeElement)
            """;
        await using var page = await browser.Open(Long.Value, width: 390);
        async Task Key(string key)
        {
            await page.Keyboard.PressAsync(key);
            await Settled(page);
            Assert.True(await page.EvaluateExpressionAsync<bool>(IsSeen), $"After {key}, the focus is lost or covered.");
        }

        await page.FocusAsync(".more");
        await Key("Enter");
        Assert.Equal("Part 30", await TextOf(page, ":focus"));
        await page.Keyboard.DownAsync("Shift");
        for (var step = 0; step < 30; step++)
        {
            await Key("Tab");
        }

        // Backwards through the headings, which slide under the names.
        await page.FocusAsync(".sortable thead th:last-child span");
        for (var step = await page.EvaluateExpressionAsync<int>("document.activeElement.closest('th').cellIndex"); step > 0; step--)
        {
            await Key("Tab");
        }

        await page.Keyboard.UpAsync("Shift");
        await OpenRow(page, $"{FirstRow}:nth-child(2)");
        await page.FocusAsync("[data-move='-1']");
        await Key("Enter");
        await Opened(page, "Part 230");
        await Key("Enter");
        await page.Keyboard.PressAsync("Escape");
        await Closed(page);
        Assert.Equal("Part 230", await TextOf(page, ":focus"));
        Assert.True(await page.EvaluateExpressionAsync<bool>(IsSeen));
    }

    /// <summary>One half of a double click, where the mouse is.</summary>
    private static async Task Press(IPage page, int count)
    {
        var options = new ClickOptions { Count = count };
        await page.Mouse.DownAsync(options);
        await page.Mouse.UpAsync(options);
    }
}
