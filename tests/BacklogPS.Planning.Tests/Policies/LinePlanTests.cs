using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using BacklogPS.Planning.Policies;
using BacklogPS.Planning.Scheduling;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Tests.TestLine;

namespace BacklogPS.Planning.Tests.Policies;

/// <summary>What a planner may ask of a line.</summary>
public class LinePlanTests
{
    private static readonly Lazy<StockPlan> Usual = new(() => Plan(Sold(6, 7)));

    [Fact]
    public void A_short_line_gives_up_what_earns_least_in_an_hour()
    {
        // Each takes ten of the day's 24 hours. The one that earns most for a unit earns least in an hour.
        var plan = Plan([Item("Fast", "100", 10), Item("Slow", "10", 1) with { UnitProfit = 4 }, Item("Middling", "60", 6)]);

        Assert.Equal([1, 0.4, 1], plan.Items.Select(item => Math.Round(item.ServiceLevel, 2)));
        Assert.Equal(4, plan.Lines[0].WorthOfExtraHour, 0.05);
        Assert.Equal((210, 168), (Math.Round(plan.Lines[0].HoursNeeded), Math.Round(plan.Lines[0].HoursRunning)));
        Assert.Equal("Line", plan.Problems.Single(problem => problem.Kind == "LineShort").Name);
        var givenUp = plan.Problems.Single(problem => problem.Kind == "SalesGivenUp");
        Assert.Equal(("Slow", 1), (givenUp.Name, Math.Round(givenUp.MoneyAtStake.Value / (6 * 4 * 365.25), 1)));
    }

    [Fact]
    public void The_worth_of_an_hour_foretells_what_more_hours_earn()
    {
        var (fewer, more) = (Plan(Sold(6, 7), 110).Lines[0], Plan(Sold(6, 7), 120).Lines[0]);

        var foretold = 10 * (fewer.WorthOfExtraHour + more.WorthOfExtraHour) / 2;

        Assert.Equal(7 * (more.Profit - fewer.Profit), foretold, 0.25 * foretold);
    }

    [Fact]
    public void Peaks_that_come_together_cost_more_than_peaks_that_do_not()
    {
        // The items are the same in both plans, but for where their common past begins.
        var items = Sold(6, 7, peaksTogether: true);
        static DemandHistory Turned(DemandHistory past, int days) =>
            new(null, past.Period, past.Start, past.Quantity.Skip(days).Concat(past.Quantity.Take(days)));
        var turned = items.Select((item, index) => item with { History = Turned(item.History, 50 * index) });

        var (together, apart) = (Settle(items).Estimate, Settle(turned).Estimate);

        // The margin on all demand is 120 a day. Chance alone moves the costs by far less than a fifth.
        Assert.InRange((120 - together.Profit) / (120 - apart.Profit), 1.2, double.MaxValue);
    }

    [Fact]
    public void Stock_for_a_closure_is_built_before_it()
    {
        var calendar = new WorkCalendar(Weekdays, [new DateRange(Monday.AddDays(140), Monday.AddDays(153))]);

        var plan = Plan([Item("A", "10", 2, 1), Item("B", "10", 2, 1)], 120, Frame(calendar));

        var schedule = plan.Schedule.Where(row => row.Name == "A").ToList();
        Assert.InRange(schedule[137].HedgingPoint, 160, 220);
        Assert.InRange(schedule[60].HedgingPoint, 20, 80);
        Assert.All(schedule.GetRange(140, 14), row => Assert.Equal(0, row.Production));
        Assert.All(plan.Items, item => Assert.True(item.ServiceLevel > 0.99));
        Assert.Equal([120, 0, 0, 120], plan.Lines[0].Weeks.Skip(19).Take(4).Select(week => Math.Round(week.Available)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(61)]
    public void A_closure_changes_no_level_of_the_months_after_it(int firstDay)
    {
        var open = Synthetic.Frame(DemandPeriod.Month) with { Calendar = new WorkCalendar(Weekdays, []) };
        var closed = open with { Calendar = new WorkCalendar(Weekdays, [Synthetic.Days(firstDay, 14)]) };
        PlanItem Selling(int months, double mean) =>
            Item($"{mean}", "0", 50, 1) with { Demand = null, History = Synthetic.History(months, _ => mean, 0.2, DemandPeriod.Month) };
        double[] Levels(PlanFrame frame) => Settle([Selling(30, 3000), Selling(31, 1200)], 40, frame).Policy.HedgingPoints(0, 12);

        Assert.All(Levels(open).Zip(Levels(closed)).Skip(3), pair => Assert.Equal(pair.First, pair.Second, 1e-6));
    }

    [Fact]
    public void A_batch_too_small_to_time_is_no_batch()
    {
        var items = Sold(2, 7);
        var tiny = items.Select(item => item with { Operation = item.Operation with { BatchSize = 1e-15 } });
        Assert.Equal(Plan(items).ProfitPerYear, Plan([.. tiny]).ProfitPerYear);
    }

    [Fact]
    public void An_item_that_does_not_pay_is_made_only_for_a_target()
    {
        var items = Sold(3, 7);
        items[0] = items[0] with { UnitProfit = 0.01, Operation = items[0].Operation with { ChangeoverCost = 500 } };
        Assert.Equal(0, Plan(items).Items[0].ServiceLevel, 0.01);

        items[0] = items[0] with { Goal = new Goal { MinimumDemandFillRate = 0.9 } };
        Assert.InRange(Plan(items).Items[0].DemandFillRate, 0.9, 1);
    }

    [Fact]
    public void A_peak_is_built_ahead_in_what_is_cheapest_to_hold()
    {
        // Twenty days need 20 more units each than the line can make.
        KnownDemand[] peak = [new(new DateRange(Monday.AddDays(100), Monday.AddDays(119)), 20 * 34)];
        var cheap = Item("Cheap", "10", 2) with { Forecast = peak, HoldingCost = 0.001 };

        var plan = Settle([cheap, cheap with { Name = "Dear", HoldingCost = 0.01 }]);

        Assert.Equal(400, plan.Project().Stock[0][99], 20.0);
        Assert.InRange(plan.Project().Stock[1][99], 0, 20);
        Assert.All(plan.Estimate.Items, item => Assert.True(item.ServiceLevel > 0.99));
    }

    [Fact]
    public void Targets_are_met_or_named()
    {
        var items = Sold(6, 7);
        items[0] = items[0] with { Goal = new Goal { MinimumDemandFillRate = 0.99 } };
        items[1] = items[1] with { Goal = new Goal { MinimumFillRate = 0.98 }, HoldingCost = 0.05 };
        items[2] = items[2] with { Goal = new Goal { MinimumDemandFillRate = 0.999 }, ShelfLife = 1 };

        var plan = Plan(items);

        Assert.True(Usual.Value.Items[0].DemandFillRate < 0.99);
        Assert.InRange(plan.Items[0].DemandFillRate, 0.99, 0.999);
        Assert.InRange(plan.Items[2].PeakHedgingPoint, 15, 20.01);
        var problem = plan.Problems.Single(one => one.Kind == "TargetUnreachable");
        Assert.Equal("Item 2", problem.Name);
        Assert.Contains("shelf life", problem.Message);
    }

    [Theory]
    [InlineData(0.95, 0.9, true)]
    [InlineData(0.95, 0.85, false)]
    [InlineData(0.901, 0.9, false)]
    public void A_harsher_way_to_targets_is_taken_only_if_it_helps_an_item_and_harms_none(double first, double second, bool isTaken)
    {
        var goal = new Goal { MinimumDemandFillRate = 0.99 };
        var chosen = Settle([.. new[] { "A", "B" }.Select(name => Item(name, "10", 5) with { Goal = goal })]);
        static PolicyEstimate Serving(params double[] shares) =>
            new([.. shares.Select(share => new Performance(0, 10, share, share, 1, 0))]);

        var search = new TargetSearch(chosen.Method.NewEvaluator(WorkMonitor.None));

        Assert.Equal(isTaken, search.IsNearer(Serving(first, second), Serving(0.9, 0.9)));
    }

    [Fact]
    public void Opening_stock_does_not_meet_targets_that_the_hours_cannot()
    {
        var goal = new Goal { MinimumServiceLevel = 0.95 };
        var items = Sold(4, 3).Select((item, index) => item with { UnitProfit = 1 + index, Goal = goal });

        var plan = Plan([.. items]);

        Assert.True(plan.Items.Sum(item => item.ServiceLevel * item.MeanDemand) < 1.01 * 3 * 24);
        Assert.Equal("Item 0", plan.Problems.Single(problem => problem.Kind == "TargetUnreachable").Name);
    }

    [Fact]
    public void Targets_that_shelf_lives_rule_out_do_not_spoil_the_line()
    {
        var fresh = Sold(4, 5).Select(item => item with { ShelfLife = 2 }).ToList();

        var plan = Plan([.. fresh.Select(item => item with { Goal = new Goal { MinimumDemandFillRate = 0.999 } })]);

        Assert.Equal(4, plan.Problems.Count(problem => problem.Kind == "TargetUnreachable"));
        Assert.True(plan.ProfitPerYear > 0.99 * Plan(fresh).ProfitPerYear);
    }

    [Fact]
    public void A_batch_that_outlasts_its_shelf_life_is_named_and_still_made()
    {
        var stale = Item("Stale", "10", 5) with { ShelfLife = 3, Operation = new("Line", 120) { ChangeoverHours = 1, BatchSize = 100 } };

        var plan = Plan([stale, Item("Other", "10", 5, 1)]);

        Assert.Equal("Stale", plan.Problems.Single(problem => problem.Kind == "BatchOutlastsShelfLife").Name);
        Assert.True(plan.Items[0] is { HedgingPoint: <= 30, ServiceLevel: > 0.95 });
    }

    [Fact]
    public void An_item_whose_customers_wait_is_made_to_order()
    {
        var items = Sold(4, 7);
        items[0] = items[0] with { Defection = DefectionFunction.Parse("Limit Threshold=30 Unit=LeadTime"), HoldingCost = 0.05 };

        var plan = Plan(items);

        Assert.Equal([true, false, false, false], plan.Items.Select(item => item.Flags.Contains("MadeToOrder")));
        Assert.True(plan.Items[0].ServiceLevel > 0.999);
    }

    [Fact]
    public void A_shared_limit_is_filled_and_kept()
    {
        var limit = 0.6 * Usual.Value.Items.Sum(item => item.HedgingPoint);
        var factory = Factory([.. Sold(6, 7).Select(item => item with { SpacePerUnit = 1 })]) with { MaximumSpace = limit };

        var plan = PlanMaker.Make(factory, WorkMonitor.None);

        Assert.InRange(plan.PeakSpace.Value, 0.97 * limit, limit * (1 + 1e-9));
        Assert.InRange(plan.ProfitPerYear, 0.9 * Usual.Value.ProfitPerYear, Usual.Value.ProfitPerYear);
        Assert.All(plan.Items, item => Assert.True(item.ReorderPoint < item.HedgingPoint));
    }

    [Fact]
    public void Todays_levels_are_judged_on_the_same_demand()
    {
        var history = new DemandHistory(null, DemandPeriod.Day, null, [20, 10, 30]);
        var steady = Sold(3, 7).Select(item => item with { History = history }).ToList();
        var best = Settle(steady);
        double ProfitAt(double extra) =>
            Settle(steady.Zip(best.Policy.In(0), (item, own) => item with { CurrentLevel = own.HedgingPoint + extra })).Current.Profit;

        Synthetic.AssertNear(best.Estimate.Profit, ProfitAt(0), 1e-7);
        Assert.True(ProfitAt(500) < best.Estimate.Profit);
    }

    [Fact]
    public void Neither_the_horizon_nor_todays_stock_nor_rounding_changes_a_level()
    {
        var calendar = new WorkCalendar(Weekdays, []);
        static double[] Levels(StockPlan plan) =>
            [.. plan.Schedule.Where(row => row.Date < Monday.AddDays(30)).Select(row => row.HedgingPoint)];

        var near = Plan(Sold(3, 7), 120, Frame(calendar) with { HorizonDays = 30 });
        var far = Plan([.. Sold(3, 7 + 1e-14).Select(item => item with { OnHand = 0 })], 120, Frame(calendar) with { HorizonDays = 800 });

        Assert.Equal(Levels(near), Levels(far));
        Assert.Equal(near.ProfitPerYear, far.ProfitPerYear);
    }

    [Fact]
    public void The_most_urgent_item_runs_first_and_one_with_plenty_not_at_all()
    {
        double[] onHand = [10, -15, 2000, 0];

        var chosen = Settle(Sold(4, 7).Select((item, index) => item with { OnHand = onHand[index] }));
        var orders = RuleOrders.Of(chosen.Centre, chosen.Policy, 7);

        Assert.Equal(("Item 1", Monday, 0), (orders[0].Name, orders[0].Date, orders[0].Hour));
        Assert.DoesNotContain(orders, order => order.Name == "Item 2");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void The_rule_starts_with_the_item_that_its_published_priorities_make_the_most_urgent(int seed)
    {
        var random = new Random(seed);
        PlanItem[] items = [.. Sold(5, 7).Select(item => item with { OnHand = random.Next(-20, 5), UnitProfit = random.Next(1, 5) })];
        var (plan, chosen) = (Plan(items), Settle(CanonicalOrder.Of(Factory(items)).Items));
        double Urgency(LinePriority rule) =>
            rule.Priority * (rule.UrgentBelow - items.Single(item => item.Name == rule.Name).OnHand.Value)
            / (rule.UrgentBelow - rule.RunsOutAt);

        Assert.Equal(plan.Lines[0].GetPriorities().MaxBy(Urgency).Name, RuleOrders.Of(chosen.Centre, chosen.Policy, 7)[0].Name);
    }

    [Fact]
    public void A_line_that_starts_far_below_its_levels_is_not_expected_to_fill_up_some_items_while_one_sells_nothing()
    {
        // Each run is a week's work, and stock of any item is gone within days.
        var items = Sold(5, 18).Select((item, index) => item with
        {
            OnHand = 40,
            HoldingCost = 0.001,
            UnitProfit = 1 + 0.3 * index,
            Operation = item.Operation with { ChangeoverCost = 15 },
        });

        var plan = Plan([.. items], 55, Frame(new WorkCalendar(Weekdays, [])));

        var weeks = plan.Schedule.Where(row => row.Date >= Monday.AddDays(7) && row.Date < Monday.AddDays(28)).GroupBy(row => row.Name);
        Assert.All(weeks, own => Assert.InRange(own.Sum(row => row.Production), 0.5 * own.Sum(row => row.Forecast), double.MaxValue));
    }

    [Fact]
    public void Recent_swings_call_for_more_stock_than_the_same_swings_long_ago()
    {
        double Stock(bool isRecent)
        {
            DemandHistory Past(Random random) => new(null, DemandPeriod.Day, Monday.AddDays(-700), Enumerable.Range(0, 700)
                .Select(day => day >= 350 == isRecent ? (random.NextDouble() < 0.2 ? 100.0 : 0) : 20));
            var items = Sold(3, 4).Select((item, index) => item with { History = Past(new Random(index)) });
            return Settle(items).Estimate.Items.Sum(item => item.AverageInventory);
        }

        Assert.InRange(Stock(isRecent: true) / Stock(isRecent: false), 1.2, double.MaxValue);
    }

    [Fact]
    public void Twins_that_differ_only_in_their_changeovers_keep_their_places_whatever_their_names()
    {
        var table = new ChangeoverTable([new ChangeoverRule(null, "Sticky", 3, null)]);
        string FirstFamily(string sticky, string plain)
        {
            var factory = Factory([Item(sticky, "10", 5) with { Family = "Sticky" }, Item(plain, "10", 5) with { Family = "Plain" }]);
            return CanonicalOrder.Of(factory with { Lines = [factory.Lines[0] with { Changeovers = table }] }).Items[0].Family;
        }

        Assert.Equal(FirstFamily("A", "B"), FirstFamily("B", "A"));
    }

    [Fact]
    public void A_line_with_no_demand_or_no_open_day_still_gets_a_plan()
    {
        var closed = new WorkCalendar(Weekdays, [new DateRange(Monday, Monday.AddYears(3))]);

        var waiting = Item("A", "0", 1, 1, "Sigmoid Median=2 Unit=LeadTime");
        var (idle, shut) = (Plan([waiting, Item("B", "0", 1)]), Plan(Sold(2, 7), 100, Frame(closed)));

        Assert.Equal((0, 168, 0), (idle.ProfitPerYear, idle.Lines[0].HoursIdle, idle.Orders.Count));
        Assert.Empty(shut.Orders);
        Assert.Contains(shut.Problems, problem => problem.Kind == "LineShort");
    }
}
