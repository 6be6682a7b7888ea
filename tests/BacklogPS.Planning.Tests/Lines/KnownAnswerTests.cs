using System.Globalization;
using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Solving;
using Xunit.Abstractions;
using static BacklogPS.Planning.Tests.Lines.TestLine;

namespace BacklogPS.Planning.Tests.Lines;

/// <summary>Lines whose best profit is known from elsewhere.</summary>
public class KnownAnswerTests(ITestOutputHelper output)
{
    private const string PapersDemand = "Rate=0.3|1.5 TransitionRate=0|0.05/0.05|0";

    [Theory]
    [InlineData("LostSales", 168)]
    [InlineData("Sigmoid Median=5 Unit=LeadTime", 40)]
    public void OneItemWithNoChangeoverEarnsWhatTheExactSolverSays(string defection, double hours)
    {
        var item = Item("A", PapersDemand, 1.2 * 7 / hours, 0, defection) with { UnitProfit = 3, HoldingCost = 0.1 };
        var exact = new ExactSolver(item.AsScenario(item.Demand, 1.2), WorkMonitor.None).Optimize();

        var planned = Plan([item], hours).Items.Single();

        Assert.Equal(exact.Profit, planned.Profit, 1e-3 * exact.Profit);
        Assert.Equal(exact.HedgingPoint, planned.HedgingPoint, 1e-6);
        Assert.Equal(planned.HedgingPoint, planned.ReorderPoint);
    }

    [Theory]
    [InlineData("LostSales")]
    [InlineData("Exponential Median=3")]
    public void TheRunsOfOneItemEarnWhatItsOwnMachineWould(string defection)
    {
        var item = Item("A", PapersDemand, 1.2 / 24, 0, defection) with { UnitProfit = 3, HoldingCost = 0.1 };
        var random = new Random(1);
        var spells = Enumerable.Range(0, 200).Select(spell => Enumerable.Repeat(spell % 2 == 0 ? 0.3 : 1.5, random.Next(1, 40)));
        var demand = spells.SelectMany(days => days).ToArray();
        var alone = item with { Operation = Operation.OnOwnMachine(1.2) };
        var machine = Machines.MachineDraft.Of(Demand.Forecasting.Forecaster.Of(alone, Frame()), WorkMonitor.None).Settle(null, WorkMonitor.None);

        var expected = Play(machine, [demand]).Items[0].Delivered.Profit;

        Assert.Equal(expected, Play(Settle([item]), [demand]).Items[0].Delivered.Profit, 1e-3 * expected);
    }

    [Theory]
    [InlineData(5, 1.0, 3.0, 0.03)]
    [InlineData(4, 0.0, 6.0, 0.1)]
    public void TwoItemsWithNoChangeoverComeWithinOnePercentOfTheBest(int capacity, double backlog, double firstProfit, double firstHolding)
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

        var profit = plan.Items.Sum(item => item.Proposed.Profit);
        output.WriteLine($"{profit} against {best}; levels {plan.Items[0].LevelIn(0)} and {plan.Items[1].LevelIn(0)}");
        Assert.Equal(best, profit, 0.01 * best);
        Assert.All(plan.Items, item => Assert.Equal(item.LevelIn(0), item.ReorderPointIn(0)));
    }

    [Fact]
    public void BombergersProblemCostsAtMost35ADay()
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
        var cost = played.Items.Sum(item => item.Delivered.Demand - item.Delivered.Profit);
        output.WriteLine($"{cost} a day");
        Assert.InRange(cost, 31.62, 35);
        Assert.Equal(cost, plan.Items.Sum(item => item.Proposed.Demand - item.Proposed.Profit), 0.5);
    }
}
