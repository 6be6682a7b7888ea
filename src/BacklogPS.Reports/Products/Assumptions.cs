using BacklogPS.Reports.Pages;
using static BacklogPS.Reports.Readable;

namespace BacklogPS.Reports.Products;

/// <summary>What the figures rest on: the inputs, and the model.</summary>
internal static class Assumptions
{
    public static Markup Inputs(BacklogScenario scenario)
    {
        var per = Units.Per(scenario);
        var two = scenario.Inputs.TwoStates;
        string? If(double? value, Func<double, string> text) => value > 0 ? text(value.Value) : null;
        string Mean(double rate) => Units.Time(1 / rate, scenario);
        string Spell(double demand, double ending) => $"{Number(demand)} {per}, for {Mean(ending)} on average";

        (string Label, string? Value)[] rows =
        [
            ("Low demand", two is null ? null : Spell(two.Value.Low, two.Value.LowToHigh)),
            ("High demand", two is null ? null : Spell(two.Value.High, two.Value.HighToLow)),
            ("Mean demand", $"{Number(scenario.MeanDemand)} {per}"),
            ("Capacity", $"{Number(scenario.Capacity)} {per}"),
            ("Machine fails", If(scenario.FailureRate, rate => $"after {Mean(rate)}, for {Mean(scenario.RepairRate!.Value)} on average")),
            ("Profit on a unit", Number(scenario.UnitProfit)),
            ("Holding a unit", $"{Number(scenario.HoldingCost)} {per}"),
            ("A unit of backlog", If(scenario.BacklogCost, cost => $"{Number(cost)} {per}")),
            ("Penalty for a lost unit", If(scenario.LostSalePenalty, cost => Number(cost))),
            ("Customers who leave", CurveWords.Of(scenario)),
            .. scenario.Goal.Targets().Select(target => ($"Least {target.Measure}", (string?)Percent(target.Minimum))),
            ("Highest level allowed", scenario.MaximumHedgingPoint is { } maximum ? Units.Stock(maximum) : null),
            ("Profit given up for less stock", If(scenario.ProfitTolerance, share => $"at most {Percent(share)}")),
        ];
        return Html.Section(
            "The inputs", Html.Table([], rows.Where(row => row.Value is not null).Select(row => new object[] { row.Label, row.Value! })));
    }

    public static Markup Section(IReadOnlyList<ReportItem> items)
    {
        var machine = items.All(item => item.Result.Scenario.IsReliable)
            ? "The machine never fails."
            : "Failures come at random, whether or not the machine is producing.";
        return Html.Section("Assumptions", Markup.Of($"""
            <ul>
            <li>Demand switches at random between steady rates, with no trend and no season, and nobody knows when a peak will end.</li>
            <li>Each product has its own capacity, with no set-up times or batches. {machine}</li>
            <li>Customers are quoted the backlog divided by capacity.
            Those who order do not cancel, and those who leave come back another time as usual.</li>
            <li>Except where a history is replayed, figures are long-run averages of the demand model. Any one month can differ a lot.</li>
            </ul>
            <p class="source">Computed by BacklogPS, from the model of Gershwin, Tan and Veatch,
            <cite>Production Control with Backlog-Dependent Demand</cite> (2007).</p>
            """));
    }
}
