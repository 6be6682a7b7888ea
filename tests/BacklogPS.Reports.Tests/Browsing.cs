using BacklogPS.Model;
using BacklogPS.Reports.PlanPages;
using BacklogPS.Reports.Plans;
using PuppeteerSharp;

namespace BacklogPS.Reports.Tests;

/// <summary>The pages that the browser's tests share, and what a reader does with them.</summary>
internal static class Browsing
{
    public const int ManyItems = 230;

    public static readonly Lazy<string> Full = new(() => Html(Factories.WithEverything));

    /// <summary>Item n is n times the first, so its level and its profit are too.</summary>
    public static readonly Lazy<string> Long = new(() =>
        Html(Factories.Report([.. Enumerable.Range(1, ManyItems).Select(number => Factories.Bare($"Part {number}", 10 * number))])));

    public static string Html(PlanReport report) => PlanPage.Of(report, WorkMonitor.None);

    public static async Task OpenRow(IPage page, string row)
    {
        await page.ClickAsync($"{row} button");
        await page.WaitForSelectorAsync("dialog[open] svg");
    }

    public static Task Opened(IPage page, string name) =>
        page.WaitForFunctionAsync("name => document.querySelector('dialog[open] h2')?.textContent === name", name);

    public static async Task Closed(IPage page)
    {
        await page.WaitForSelectorAsync("dialog:not([open])");
        await Settled(page);
    }

    /// <summary>Two frames on, what an action had queued has run.</summary>
    public static Task Settled(IPage page) =>
        page.EvaluateExpressionAsync("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done))))");

    public static async Task Choose(IPage page, string filter) => await page.SelectAsync("select", await page.EvaluateFunctionAsync<string>(
        "text => [...document.querySelectorAll('option')].find(option => option.text.startsWith(text)).value", filter));

    public static Task<string> TextOf(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).innerText", selector);

    public static Task<int> Overflow(IPage page, string selector) => page.EvaluateFunctionAsync<int>(
        "selector => (part => part.scrollWidth - part.clientWidth)(document.querySelector(selector))", selector);

    public static Task<string[]> Shown(IPage page) => page.EvaluateExpressionAsync<string[]>(
        "[...document.querySelectorAll('.sortable tbody button')].filter(name => name.checkVisibility()).map(name => name.textContent)");
}
