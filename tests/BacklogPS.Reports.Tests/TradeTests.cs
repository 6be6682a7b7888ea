using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using BacklogPS.Reports.Pages;
using BacklogPS.Reports.Plans;
using BacklogPS.Reports.PlanSheets;
using static BacklogPS.Reports.Tests.Browsing;

namespace BacklogPS.Reports.Tests;

/// <summary>The buyer's purchases and the planner's late deliveries, on the page and in the workbook.</summary>
[Collection(nameof(Chromium))]
public class TradeTests(Chromium browser)
{
    private static readonly Lazy<PlanReport> Report = new(() =>
    {
        static PlanItem Bought(string name, int seed, string? supplier) =>
            Factories.Item(name, seed) with { Operation = Operation.Bought(3) with { Supplier = supplier }, OnHand = 0 };

        PlanItem[] items =
            [Bought("Cap", 1, "Zenith"), Bought("Box", 2, null), Bought("Tin", 3, Factories.Markup), Factories.Item("Jam", 4)];
        CustomerOrder[] orders =
        [
            new("Jam", Factories.Start, 10) { Order = "A1", Customer = "Prompt" },
            new("Jam", Factories.Start.AddDays(1), 150) { Order = "A2", Customer = Factories.Markup },
            new("Nothing", Factories.Start.AddDays(2), 5) { Order = "A3" },
        ];
        var factory = Factories.Of(items, WorkCalendar.AlwaysOpen) with
        {
            CustomerOrders = orders,
            Released = [new("Cap", Factories.Start, 12) { Due = Factories.Start.AddDays(1), IsReleased = true }],
            OrderDays = 14,
        };
        return new PlanReport(PlanMaker.Make(factory, WorkMonitor.None), null, null);
    });

    private static StockPlan Plan => Report.Value.Plan;

    [BrowserFact]
    public async Task One_step_from_the_top_a_phone_shows_every_purchase_late_delivery_and_reason()
    {
        await using var page = await browser.Open(Html(Report.Value), width: 390);
        async Task<string> Section(string link)
        {
            await page.ClickAsync($"xpath///nav/a[.='{link}']");
            await Settled(page);
            return await TextOf(page, ":focus");
        }

        var purchases = await Section("Purchases");
        Assert.All(Plan.Purchases, purchase => Assert.Contains(purchase.Reason, purchases));
        var suppliers = await page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll(':focus .group th')].map(heading => heading.firstChild.textContent.trim())");
        Assert.Equal([Factories.Markup, "Zenith", "No supplier named"], suppliers);

        await page.ClickAsync(":focus .reasons input");
        Assert.DoesNotContain(Plan.Purchases[0].Reason, await Section("Purchases"));

        var deliveries = await Section("Late deliveries");
        Assert.Contains("3 customer orders: 1 on time, 1 late, 1 with no date.", deliveries);
        Assert.All(Plan.Deliveries.Skip(1), delivery => Assert.Contains(delivery.Reason, deliveries));
        Assert.DoesNotContain("Prompt", deliveries);

        Assert.Contains(Plan.Orders[0].Reason, await Section("Own machines"));
        Assert.Equal(0, await Overflow(page, "html"));
        Assert.Empty(await page.QuerySelectorAllAsync("img"));
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public void The_sheets_have_every_row_by_supplier_and_day_and_with_the_late_ones_first()
    {
        var purchases = TradeSheets.Purchases(Report.Value).Rows.Select(row => (row[2].Text, row[1].Value));
        string[] bySupplier = ["Tin", "Cap", "Box"];
        var expected = bySupplier.SelectMany(name => Plan.Purchases.Where(purchase => purchase.Name == name));
        Assert.Equal(expected.Select(purchase => (purchase.Name, purchase.Date.ToOADate())), purchases);
        Assert.Equal(["A2", "A3", "A1"], TradeSheets.Deliveries(Report.Value).Rows.Select(row => row[0].Text));
    }

    [Fact]
    public void A_bought_items_sentence_counts_what_is_on_order()
    {
        var cap = Report.Value.Find("Cap");
        var sentence = new LevelAdvice(Report.Value, cap).Week();
        Assert.StartsWith("With 0 on hand, 12 on order and demand", sentence);
        Assert.Contains($"buy {cap.Units(cap.Purchases.Sum(purchase => purchase.Quantity))},", sentence);
    }

    [Fact]
    public void Changes_are_listed_with_their_reasons_and_none_is_said_in_words()
    {
        static PlanReport Compared(params PlanChange[] changes)
        {
            var earlier = new DateTime(2025, 12, 29);
            var plan = new StockPlan { Factory = Plan.Factory, Items = Plan.Items, PreviousStart = earlier, Changes = changes };
            return new PlanReport(plan, null, null);
        }

        PlanChange change = new() { Name = "Jam", What = "ToMake", Was = "", Now = "<90>", Reason = "Stock fell.", Value = 1500 };
        var expected = @"(?s)>Changes</a>.*1 change since the plan of 29 December 2025.*To make.*none →\s&lt;90&gt;.*Stock fell.*1,500";
        Assert.Matches(expected, Html(Compared(change)));
        Assert.Contains("Nothing has changed since", Html(Compared()));
        Assert.DoesNotContain(">Changes</a>", Html(Report.Value));
    }

    [Fact]
    public void A_list_that_is_too_long_for_a_page_says_so()
    {
        WorkGroup group = new("Group", "", [.. Enumerable.Repeat(new WorkRow(["Monday", "Bolt"]), 1000)]);
        var list = WorkList.Of(["Day", "Item"], "Done", [group, group, group]).ToString();
        Assert.Contains("first 1,500 of 3,000 rows", list);
        Assert.Equal(1500, list.Split("Bolt").Length - 1);
    }
}
