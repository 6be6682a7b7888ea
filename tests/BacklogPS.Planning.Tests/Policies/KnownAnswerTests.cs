using System.Globalization;
using BacklogPS.Model;
using BacklogPS.Solving;
using Xunit.Abstractions;
using static BacklogPS.Planning.Tests.TestLine;

namespace BacklogPS.Planning.Tests.Policies;

/// <summary>Lines whose best profit is known from elsewhere.</summary>
public class KnownAnswerTests(ITestOutputHelper output)
{
    private const string PapersDemand = "Rate=0.3|1.5 TransitionRate=0|0.05/0.05|0";

    [Theory]
    [InlineData("LostSales", 168)]
    [InlineData("Sigmoid Median=5 Unit=LeadTime", 40)]
    public void One_item_with_no_changeover_earns_what_the_exact_solver_says(string defection, double hours)
    {
        var item = Item("A", PapersDemand, 1.2 * 7 / hours, 0, defection) with { UnitProfit = 3, HoldingCost = 0.1 };
        var exact = new ExactSolver(item.AsScenario(item.Demand, 1.2), WorkMonitor.None).Optimize();

        var planned = Plan([item], hours).Items.Single();

        Assert.Equal(exact.Profit, planned.Profit, 1e-3 * exact.Profit);
        Assert.Equal(exact.HedgingPoint, planned.HedgingPoint, 1e-6);
        Assert.Equal(planned.HedgingPoint, planned.ReorderPoint);
    }

    [Theory]
    [InlineData(5, 1.0, 3.0, 0.03)]
    [InlineData(4, 0.0, 6.0, 0.1)]
    public void Two_items_with_no_changeover_come_within_one_percent_of_the_best(
        int capacity, double backlog, double firstProfit, double firstHolding)
    {
        TwoItemProgramme.Item[] pair = [new(1, 3, 0.2, firstProfit, firstHolding, backlog, 7), new(1, 3, 0.1, 2, 0.04, backlog, 7)];
        var best = new TwoItemProgramme(pair[0], pair[1], capacity).BestProfit();
        var items = pair.Select((one, index) => Item($"Item {index}", "0", capacity * TwoItemProgramme.Rate / 24) with
        {
            Demand = DemandModel.TwoStates(one.Low * TwoItemProgramme.Rate, one.High * TwoItemProgramme.Rate, one.Switching, one.Switching),
            UnitProfit = one.UnitProfit,
            HoldingCost = one.HoldingCost,
            Defection = DefectionFunction.Parse(FormattableString.Invariant($"Limit Threshold={backlog}")),
        });

        var plan = Settle(items);

        var profit = plan.Estimate.Profit;
        output.WriteLine($"{profit} against {best}; levels {plan.Policy.In(0)[0].HedgingPoint} and {plan.Policy.In(0)[1].HedgingPoint}");
        Assert.Equal(best, profit, 0.01 * best);
        Assert.All(plan.Policy.In(0), levels => Assert.Equal(levels.HedgingPoint, levels.ReorderPoint));
    }

    [Fact]
    public void Bombergers_problem_costs_at_most_33_and_a_half_a_day()
    {
        var rows = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Reference", "bomberger.csv")).Skip(1);
        var items = rows.Select(row => row.Split(',')).Select(cells =>
        {
            double Cell(int column) => double.Parse(cells[column], CultureInfo.InvariantCulture);
            var item = Item(cells[0], cells[1], Cell(2) / 24, 24 * Cell(3));
            return item with { HoldingCost = Cell(5), Operation = item.Operation with { ChangeoverCost = Cell(4) } };
        }).ToList();
        var plan = Settle(items);

        var played = Play(plan, items.Select(item => Enumerable.Repeat(item.Demand.MeanDemand, 40 * 365).ToArray()));

        // No schedule at all costs less than 31.62.
        var cost = items.Select((_, item) => played.Delivered(item)).Sum(item => item.Demand - item.Profit);
        output.WriteLine($"{cost} a day");
        Assert.InRange(cost, 31.62, 33.5);
        Assert.Equal(cost, plan.Estimate.Items.Sum(item => item.Demand - item.Profit), 0.5);
    }
}
