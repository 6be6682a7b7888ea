using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Plans;
using BacklogPS.Planning.Quotes;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Quotes;

/// <summary>Quotes whose dates can be worked out on paper. Days count from 0.</summary>
public class QuoteTests
{
    /// <summary>Its own machine makes 20 a day.</summary>
    private static readonly PlanItem Jam = Plain with { Name = "Jam", Demand = DemandModel.Constant(10), OnHand = 50 };

    private static readonly PlanItem Jar = Plain with { Name = "Jar", UnitProfit = 0, Operation = Operation.Bought(10), OnHand = 30 };

    private static readonly PlanItem JamInJars = Jam with { Operation = Jam.Operation with { Components = [new Component("Jar", 1)] } };

    [Theory]
    [InlineData(40, 0, 40)]
    [InlineData(70, 0, 50)]
    [InlineData(71, 1, 50)]
    [InlineData(250, 9, 50)]
    public void A_request_takes_the_stock_and_the_hours_before_the_forecast_does(double quantity, int wait, double available)
    {
        var quote = Quote(new Factory(Frame(), [Jam]), quantity);
        Assert.Equal((Start.AddDays(wait), wait, available), (quote.Date.Value, quote.Wait.Value, quote.AvailableNow));
    }

    [Fact]
    public void It_takes_only_what_an_order_can_do_without()
    {
        // By the end of day 4 there are 150, of which 140 are sold.
        var factory = new Factory(Frame(), [Jam]) { CustomerOrders = [new CustomerOrder("Jam", Start.AddDays(4), 140)] };
        Assert.Equal(0, Quote(factory, 10).Wait);
        var quote = Quote(factory, 50);
        Assert.Equal((6, 10), (quote.Wait.Value, quote.AvailableNow));
    }

    [Theory]
    [InlineData(80, 1)]
    [InlineData(81, 10)]
    [InlineData(140, 12)]
    public void What_lacks_a_material_starts_when_that_can_arrive(double quantity, int wait)
    {
        var quote = Quote(new Factory(Frame(), [JamInJars, Jar]), quantity);
        Assert.Equal(wait, quote.Wait);
        Assert.Equal(wait >= 10, quote.Reason.Contains("Jar"));
    }

    [Fact]
    public void A_released_run_keeps_its_hours()
    {
        // The line has 10 hours a day. The released run takes days 0 to 2, and the request 2 + 9 hours more.
        var onLine = Operation.OnLine("Line", 10) with { ChangeoverHours = 2 };
        var factory = TestLine.Factory([Jam with { Operation = onLine }, Jam with { Name = "Honey", Operation = onLine }], 70, Frame());
        factory = factory with { Released = [new SupplyOrder("Honey", Start, 280) { Line = "Line", IsReleased = true }] };
        var plan = new DeliveryQuoter(PlanMaker.Make(factory, WorkMonitor.None));
        Assert.Equal(3, plan.For("Jam", 130, null, WorkMonitor.None).Wait);
        Assert.Equal(4, plan.For("Jam", 140, null, WorkMonitor.None).Wait);
    }

    [Fact]
    public void The_chance_is_that_of_the_wait_beyond_the_due_date()
    {
        var factory = new Factory(Frame(), [Jam with { Defection = DefectionFunction.Parse("Sigmoid Median=3 Unit=LeadTime") }]);
        var (late, inTime) = (Quote(factory, 250, Start.AddDays(6)), Quote(factory, 250, Start.AddDays(20)));
        Assert.Equal(3, late.Wait);
        Assert.Equal(0.5, late.ChanceOfOrder, 1e-9);
        Assert.Equal((Start.AddDays(20), 0, 1), (inTime.Date.Value, inTime.Wait.Value, inTime.ChanceOfOrder));
    }

    [Fact]
    public void A_request_that_can_never_be_met_says_so()
    {
        var quote = Quote(new Factory(Frame(), [Jam]), 1e6);
        Assert.Equal((null, null, 0, 50), (quote.Date, quote.Wait, quote.ChanceOfOrder, quote.AvailableNow));
        Assert.Contains("never", quote.Reason);
    }

    private static DeliveryQuote Quote(Factory factory, double quantity, DateTime? due = null) =>
        new DeliveryQuoter(PlanMaker.Make(factory, WorkMonitor.None)).For("jam", quantity, due, WorkMonitor.None);
}
