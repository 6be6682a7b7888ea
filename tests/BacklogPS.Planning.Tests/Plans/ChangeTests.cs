using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using BacklogPS.Planning.Tests.Buying;
using BacklogPS.Planning.Tests.Scheduling;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Plans;

/// <summary>Changes one input at a time, and reads what the plan says has changed.</summary>
public class ChangeTests
{
    private static readonly PlanItem Jam = Plain with { Name = "Jam", Demand = DemandModel.Constant(10), OnHand = 30, UnitCost = 2 };

    private static readonly PlanItem Tea = Jam with { Name = "Tea", Operation = Operation.Bought(3), UnitCost = 50 };

    private static readonly Factory Shop = new(Frame(), [Jam, Tea]);

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(11)]
    public void Nothing_new_gives_no_rows(int seed)
    {
        Assert.Empty(Between(RandomBill.Of(seed), RandomBill.Of(seed)));
        Assert.Empty(Between(RandomWeek.Of(seed), RandomWeek.Of(seed)));
    }

    [Fact]
    public void Less_stock_is_the_cause_of_more_to_make_and_buy_and_the_dearer_comes_first()
    {
        var changes = Between(Shop, Shop with { Items = [Jam with { OnHand = 10 }, Tea with { OnHand = 45 }] });
        Assert.Equal([("Tea", "ToBuy", 15 * 50.0), ("Jam", "ToMake", 20 * 2.0)],
            changes.Select(row => (row.Name, row.What, Math.Round(row.Value))));
        Assert.Equal(("40", "60"), (changes[1].Was, changes[1].Now));
        Assert.StartsWith("10 are on hand, where the earlier plan had 30.", changes[1].Reason);
    }

    [Fact]
    public void A_level_names_the_input_that_differs()
    {
        var level = Between(Shop, Shop with { Items = [Jam with { SafetyStock = 25 }, Tea] }).Single(row => row.What == "Level");
        Assert.Equal(("Jam", "0", "25", "SafetyStock went from none to 25."), (level.Name, level.Was, level.Now, level.Reason));
    }

    [Fact]
    public void An_order_that_becomes_late_names_the_lost_hours()
    {
        var before = Shop with { CustomerOrders = [new CustomerOrder("Jam", Start.AddDays(4), 130) { Order = "A1" }] };
        var closed = before with { Frame = Frame() with { Calendar = new WorkCalendar(Enum.GetValues<DayOfWeek>(), [Days(1, 2)]) } };
        var late = Between(before, closed).Single(row => row.What == "Delivery");
        Assert.Equal(("2026-06-05", "2026-06-07"), (late.Was, late.Now));
        Assert.Contains("capacity until 2026-06-28 went from 560 to 520", late.Reason);
        Assert.DoesNotContain(Between(closed, before), row => row.What == "Delivery");
    }

    [Fact]
    public void Items_come_and_go()
    {
        var changes = Between(Shop, Shop with { Items = [Jam with { Name = "JAM" }, Tea with { Name = "Coffee" }] });
        Assert.Equal([("Coffee", "", "Planned"), ("Tea", "Planned", "")], changes.Select(row => (row.Name, row.Was, row.Now)));
    }

    [Fact]
    public void A_run_that_must_give_way_names_the_other_items_order()
    {
        var onLine = Jam with { Operation = Operation.OnLine("Line", 10) with { ChangeoverHours = 2 }, OnHand = 5 };
        var before = TestLine.Factory([onLine, onLine with { Name = "Honey", OnHand = 200 }], 70, Frame());
        var run = Between(before, before with { CustomerOrders = [new CustomerOrder("Honey", Start.AddDays(2), 480)] })
            .First(row => row is { Name: "Jam", What: "Run" });
        Assert.EndsWith("on 2026-06-01", run.Was);
        Assert.Contains("For Honey, which shares Line: Customer orders", run.Reason);
    }

    [Fact]
    public void To_place_the_purchases_or_to_come_back_a_week_later_as_expected_is_no_change()
    {
        var first = PlanMaker.Make(Shop, WorkMonitor.None);
        var placed = first.Purchases.Select(row => new SupplyOrder(row.Name, row.Date, row.Quantity) { Due = row.Due, IsReleased = true });
        Assert.NotEmpty(placed);
        Assert.Empty(PreviousPlan.Follow(Shop with { Released = [.. placed] }, first, WorkMonitor.None).Changes);

        var later = new Factory(
            Frame() with { Start = Start.AddDays(7) },
            [.. first.Items.Select(row => row.Details.Item with { OnHand = row.Details.Stock[6] })]);
        Assert.Empty(PreviousPlan.Follow(later, first, WorkMonitor.None).Changes);
    }

    private static IReadOnlyList<PlanChange> Between(Factory before, Factory after) =>
        PreviousPlan.Follow(after, PlanMaker.Make(before, WorkMonitor.None), WorkMonitor.None).Changes;
}
