using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using Xunit.Abstractions;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Plans;

/// <summary>What any sound planner does, on random plants.</summary>
public class SoundnessTests(ITestOutputHelper output)
{
    /// <summary>Each kind of period, with a line and without.</summary>
    private const int Plants = 6;

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(0, Plants)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_order_of_rows_and_the_spelling_of_names_change_nothing(int seed)
    {
        // The twin has the first item's sales and run rate, so only their margins can break a tie between them.
        var plant = RandomPlant.Of(seed);
        var twin = plant.Items[0] with { Name = "Twin", UnitProfit = plant.Items[0].UnitProfit + 0.01 };
        plant = plant with { Items = [.. plant.Items, twin] };
        plant = seed % 4 < 2 ? plant : plant.WithTarget(0.9) with { MaximumSpace = 0.7 * plant.Plan().PeakSpace };
        var renamed = plant.With((item, index) => item with { Name = $"{9 - index}" });
        var (one, other) = (plant.Plan(), (renamed with { Items = [.. renamed.Items.Reverse()] }).Plan());

        Assert.All(plant.Items.Zip(renamed.Items), pair => Assert.Equal(one.FiguresOf(pair.First.Name), other.FiguresOf(pair.Second.Name)));
        Assert.Equal(one.ProfitPerYear, other.ProfitPerYear);
    }

    [Fact]
    public void A_cent_on_one_price_hardly_moves_a_lines_levels()
    {
        var moves = Enumerable.Range(0, Plants).SelectMany(seed =>
        {
            var plant = RandomPlant.Of(seed, onLine: true);
            var before = RandomPlant.PlanOf(seed, onLine: true).Items;
            return Enumerable.Range(0, 2).Select(dearer =>
            {
                var after = plant.With((item, index) => index == dearer ? item with { UnitProfit = item.UnitProfit + 0.01 } : item).Plan();
                var moved = before.Zip(after.Items, (was, now) => Math.Abs(now.HedgingPoint - was.HedgingPoint)).Sum();
                return moved / before.Sum(item => item.HedgingPoint);
            });
        }).ToList();

        output.WriteLine($"Mean move {moves.Average():P3}, largest {moves.Max():P1}");
        Assert.InRange(moves.Average(), 0, 0.01);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_higher_target_never_gives_less_service(int seed)
    {
        // On a line, a neighbour's runs move an item's simulated service a little by chance.
        var plant = RandomPlant.Of(seed);
        var chance = plant.Lines.Count > 0 ? 0.01 : 1e-4;
        var plans = new[] { 0.9, 0.97, 0.995, 1 }.Select(target => plant.WithTarget(target).Plan()).ToList();
        foreach (var item in Enumerable.Range(0, plant.Items.Count))
        {
            var served = plans.ConvertAll(plan => plan.Items[item].DemandFillRate);
            Assert.All(served, (share, index) => Assert.InRange(share, served.Take(index + 1).Max() - chance, 1));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Nor_does_a_higher_target_for_one_item_of_a_line(int seed)
    {
        var plant = RandomPlant.Of(seed, onLine: true);
        double Served(double target) =>
            plant.With((item, index) => index > 0 ? item : item with { Goal = new Goal { MinimumDemandFillRate = target } })
                .Plan().Items[0].DemandFillRate;

        Assert.InRange(Served(1), Served(0.995) - 0.002, 1);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_target_that_is_met_already_changes_nothing(int seed)
    {
        var plant = RandomPlant.Of(seed);
        var free = RandomPlant.PlanOf(seed);
        Goal JustMet(int item) => new() { MinimumDemandFillRate = free.Items[item].DemandFillRate };
        var bound = plant.With((item, index) => item with { Goal = JustMet(index) }).Plan();
        var easy = plant.WithTarget(0.5 * free.Items.Min(item => item.DemandFillRate)).Plan();

        static (double, double) Promise(StockPlanItem item) => (item.Profit, item.DemandFillRate);
        Assert.Equal(free.Items.Select(Promise), bound.Items.Select(Promise));
        Assert.Equal(free.Schedule.Select(row => row.HedgingPoint), bound.Schedule.Select(row => row.HedgingPoint));
        Assert.All(plant.Items, item => Assert.Equal(free.FiguresOf(item.Name), easy.FiguresOf(item.Name)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_proposal_never_earns_less_than_todays_levels(int seed)
    {
        // Levels near the plan's own are the hardest to beat.
        var plant = RandomPlant.Of(seed);
        var planned = RandomPlant.PlanOf(seed).Items;
        foreach (var scale in new[] { 0.8, 1, 1.3 })
        {
            var plan = plant.With((item, index) => item with { CurrentLevel = scale * planned[index].PeakHedgingPoint }).Plan();
            Assert.InRange(plan.GainPerYear.Value, 0, double.MaxValue);
            Assert.All(plan.Items.Where(item => item.Line is null), item => Assert.InRange(item.GainPerYear.Value, 0, double.MaxValue));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_line_of_one_item_is_that_items_own_machine(int seed)
    {
        var machines = RandomPlant.Of(seed, onLine: false);
        var lines = machines.With((item, _) => item with { Operation = Operation.OnLine(item.Name, item.Operation.UnitsPerDay * 7 / 40) });
        lines = lines with { Lines = [.. lines.Items.Select(item => new Resource(item.Name, 40))] };
        var (own, shared) = (RandomPlant.PlanOf(seed, onLine: false), lines.Plan());

        Assert.Equal(own.Orders.Select(order => (order.Date, order.Name)), shared.Orders.Select(order => (order.Date, order.Name)));
        Assert.All(own.Orders.Zip(shared.Orders), pair => AssertNear(pair.First.Quantity, pair.Second.Quantity, 1e-6));
        Assert.All(own.Schedule.Zip(shared.Schedule), pair => AssertNear(pair.First.HedgingPoint, pair.Second.HedgingPoint, 1e-6));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void More_hours_never_earn_less_and_their_worth_is_what_planning_again_gains(int seed)
    {
        var plant = RandomPlant.Of(seed, onLine: true);
        var extra = 0.03 * plant.Lines[0].HoursPerWeek;
        var longer = plant with { Lines = [plant.Lines[0] with { HoursPerWeek = plant.Lines[0].HoursPerWeek + extra }] };
        var (before, after) = (RandomPlant.PlanOf(seed, onLine: true).Lines[0], longer.Plan().Lines[0]);
        var (gain, precision) = (after.Profit - before.Profit, before.ProfitHalfWidth);

        // Two searches differ by more than so few hours gain, so this bound is wide. LinePlanTests has a close one.
        Assert.InRange(gain, -precision, double.MaxValue);
        Assert.Equal(gain, before.WorthOfExtraHour * extra / TimeSpans.Week, 0.25 * Math.Abs(gain) + precision);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void More_pallets_never_earn_less_and_their_worth_is_what_planning_again_gains(int seed)
    {
        var plant = RandomPlant.Of(seed).With((item, _) => item with { SpacePerUnit = 1 });
        var limit = Math.Ceiling(0.5 * RandomPlant.PlanOf(seed).PeakSpace.Value / RandomPlant.SpacePerUnit);
        var extra = Math.Max(0.03 * limit, 1);
        var (before, after) = ((plant with { MaximumSpace = limit }).Plan(), (plant with { MaximumSpace = limit + extra }).Plan());
        var precision = before.Lines.Count > 0 ? before.Lines[0].ProfitHalfWidth : before.Items.Sum(item => item.ProfitHalfWidth ?? 0);
        var (worth, gain) = (before.WorthOfExtraSpace.Value, (after.ProfitPerYear - before.ProfitPerYear) / extra);

        // A worth of 0 stands for one that is too small to tell, and only that may hide in the precision.
        Assert.InRange(gain, -TimeSpans.Year * precision / extra, double.MaxValue);
        Assert.Equal(gain, worth, worth > 0 ? 0.25 * Math.Abs(gain) : TimeSpans.Year * precision / extra);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Earlier_levels_stay_through_a_small_change_and_follow_a_large_one(int seed)
    {
        var plant = RandomPlant.Of(seed);
        var earlier = RandomPlant.PlanOf(seed);
        StockPlan Again(double scale) => PreviousPlan.AddTo(
            plant.With((item, _) => item with { History = item.History.Scaled(scale) }), earlier).Plan();

        static bool Stays(StockPlanItem was, StockPlanItem now) => Math.Abs(now.PeakHedgingPoint / was.PeakHedgingPoint - 1) < 1e-9;
        var nudged = Again(1.005).Items;

        Assert.Equal(earlier.Items.Select(item => item.HedgingPoint), Again(1).Items.Select(item => item.HedgingPoint));
        Assert.All(
            earlier.Items.Zip(nudged), pair => AssertNear(pair.First.PeakHedgingPoint, pair.Second.PeakHedgingPoint, 0.151));
        Assert.Contains(earlier.Items.Zip(nudged), pair => Stays(pair.First, pair.Second));
        Assert.InRange(Again(0.1).Items.Sum(item => item.PeakHedgingPoint), 0, 0.5 * earlier.Items.Sum(item => item.PeakHedgingPoint));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Printed_orders_promise_less_than_a_plant_that_reacts_at_once(int seed)
    {
        var plant = RandomPlant.Of(seed);
        var (reacting, printed) = (RandomPlant.PlanOf(seed), (plant with { ReplanEveryDays = 28 }).Plan());

        Assert.True(printed.ProfitPerYear < reacting.ProfitPerYear);
        Assert.DoesNotContain(printed.Items, item => item.IsExact);
    }
}
