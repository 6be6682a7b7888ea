using System.Globalization;
using BacklogPS.Planning.Model;

namespace BacklogPS.Tables.Tests;

/// <summary>The plan's first day, what the sales hold around it, and the dates of a forecast.</summary>
public class PlanDatesTests
{
    private const string Orders = "|2025-04-03,A,40|2025-04-20,B,50|2025-05-30,A,60";

    [Fact]
    public void Rows_from_AsOf_on_are_orders_and_the_days_since_the_last_sale_are_unknown()
    {
        var factory = AsOf("2025-04-03", Plant.UsualSales + Orders);
        Assert.Equal(new DateTime(2025, 4, 3), factory.Frame.Start);
        Assert.Equal("A 04-03 40, A 05-30 60, B 04-20 50",
            string.Join(", ", factory.CustomerOrders.Select(one => $"{one.Name} {one.Due:MM-dd} {one.Quantity}").Order()));
        Assert.Equal(new DemandEvent(EventKind.NoData, new(new(2025, 3, 31), new(2025, 4, 2))), Assert.Single(factory.Events));
        Assert.Equal((31, 307.0), (factory.Items[0].History.Periods, factory.Items[0].History.Total));
        Assert.DoesNotContain("gaps", factory.Said());
    }

    [Fact]
    public void AsOf_on_the_day_after_the_sales_changes_nothing()
    {
        var factory = AsOf("2025-03-31", Plant.UsualSales);
        Assert.Equal(new Plant().Read(Plant.Costs).Items[0].History.Quantity, factory.Items[0].History.Quantity);
        Assert.Empty(factory.Events);
        factory.AssertSays("");
    }

    [Fact]
    public void Days_are_added_into_weeks_that_end_before_AsOf()
    {
        var history = AsOf("2025-03-26", Plant.UsualSales, DemandPeriod.Week).Items[0].History;
        Assert.Equal("A Week 2025-03-05 78|76|77", Log.Shown([history]));
    }

    [Theory]
    [InlineData("2025-03-26", "A Week 2025-03-05 1|2|3", 0)]
    [InlineData("2025-03-29", "A Week 2025-03-01 1|2|3|0", 7)]
    [InlineData("2025-04-07", "A Week 2025-03-03 1|2|3|0|0", 14)]
    public void Weekly_sales_move_whole_to_the_nearest_of_the_plans_weeks(string day, string expected, int unknownDays)
    {
        var factory = AsOf(day, "Week,Item,Qty|2025-W10,A,1|2025-W11,A,2|2025-W12,A,3|2025-W12,B,3");
        Assert.Equal(expected, Log.Shown([factory.Items[0].History]));
        Assert.Equal(unknownDays, factory.Events.Sum(one => one.Dates.Days));
    }

    [Fact]
    public void AsOf_needs_no_sales_and_Start_may_not_contradict_it()
    {
        var day = new DateTime(2025, 6, 2);
        var plant = new Plant { Sales = [], Forecast = "Day,Item,Qty|2025-06-03,A,5|2025-06-04,B,5" };
        Assert.Equal(day, (plant with { Options = inputs => inputs with { AsOf = day, Start = day } }).Read(Plant.Costs).Frame.Start);
        var contradiction = plant with { Options = inputs => inputs with { AsOf = day, Start = day.AddDays(1) } };
        Assert.Contains("-Start", Assert.Throws<BacklogException>(() => contradiction.Read(Plant.Costs)).Message);
    }

    [Fact]
    public void A_thin_end_of_the_sales_is_named_with_the_day_on_which_it_starts() =>
        new Plant { Sales = [Plant.UsualSales + Orders] }.Read(Plant.Costs).AssertSays("-AsOf 2025-03-31");

    [Fact]
    public void Rows_that_a_status_calls_open_are_named_though_the_end_is_not_thin()
    {
        var rows = Plant.UsualSales.Split('|').Select((row, index) => row + (index == 0 ? ",Status" : index > 50 ? ",Open" : ",Closed"));
        new Plant { Sales = [string.Join("|", rows)] }.Read(Plant.Costs).AssertSays("look like open orders");
    }

    [Fact]
    public void Slow_sales_do_not_look_like_open_orders()
    {
        var random = new Random(5);
        var named = Enumerable.Range(0, 400).Count(trial =>
        {
            var chance = 0.05 + 0.9 * random.NextDouble();
            var days = Enumerable.Range(0, 300).Select(day => day % 7 < 5 && random.NextDouble() < chance ? 1.0 : 0).Append(1);
            return Factories.OpenOrders.In([new DemandHistory("A", DemandPeriod.Day, new DateTime(2025, 1, 6), days)]) is not null;
        });
        Assert.InRange(named, 0, 4);
    }

    [Theory]
    [InlineData("Date,Item,Qty|2025-03-31,A,70|2025-04-07,A,80", "03-31+7 04-07+7", "a whole week")]
    [InlineData("Week starting,Item,Qty|2025-03-31,A,70|2025-04-14,A,80", "03-31+7 04-14+7", "")]
    [InlineData("Week ending,Item,Qty|2025-04-06,A,70|2025-04-13,A,80", "03-31+7 04-07+7", "")]
    [InlineData("Day,Item,Qty|2025-03-31,A,70|2025-04-07,A,80", "03-31+1 04-07+1", "")]
    [InlineData("Date,Item,Qty|2025-03-31,A,70|2025-04-14,A,80", "03-31+1 04-14+1", "Is it for the whole week?")]
    [InlineData("Item,2025-03-31,2025-04-07|A,70,80|B,1,2", "03-31+7 04-07+7", "a whole week")]
    [InlineData("Date,Item,Qty|2025-04-01,A,70|2025-05-01,A,80", "04-01+30 05-01+31", "a whole month")]
    [InlineData("Date,Item,Qty|2025-04-02,A,70|2025-04-11,A,80", "04-02+1 04-11+1", "")]
    [InlineData("Date,Item,Qty|2025-03-04,A,70|2025-03-05,A,80", "", "ends before the plan starts")]
    [InlineData("Date,Item,Qty", "", "gives the plan no Forecast")]
    public void A_forecast_of_few_dates_is_for_the_periods_that_it_shows_or_is_questioned(string forecast, string expected, string says)
    {
        var factory = new Plant { Forecast = forecast }.Read(Plant.Costs);
        Assert.Equal(expected, string.Join(" ", factory.Items[0].Forecast.Select(one => $"{one.Dates.First:MM-dd}+{one.Dates.Days}")));
        factory.AssertSays(says);
    }

    private static Factory AsOf(string day, string sales, DemandPeriod? period = null) => new Plant
    {
        Sales = [sales],
        Options = inputs =>
            inputs with { AsOf = DateTime.Parse(day, CultureInfo.InvariantCulture), SalesOptions = new() { Period = period } },
    }.Read(Plant.Costs);
}
