using BacklogPS.Planning.Model;
using BacklogPS.Planning.Results;
using BacklogPS.Reports.PlanPages;

namespace BacklogPS.Reports.Tests;

public class EventMarksTests
{
    /// <summary>Day 10 as the browser counts.</summary>
    private static readonly PlanFrame Frame = new(DemandPeriod.Day, new DateTime(1970, 1, 11), WorkCalendar.AlwaysOpen);

    private static readonly PlanItem Item = new()
    {
        Name = "Jam",
        History = new DemandHistory("Jam", DemandPeriod.Day, Frame.StartOf(-4), [5, 0, 0, 5]),
        UnitProfit = 1,
        HoldingCost = 1,
        Defection = DefectionFunction.Parse("LostSales"),
        Operation = Operation.OnOwnMachine(9),
    };

    [Fact]
    public void Events_are_shaded_once_and_within_the_plot_beside_the_sales_without_them()
    {
        static DemandEvent Event(EventKind kind, int first, int last) =>
            new(kind, new DateRange(Frame.StartOf(first), Frame.StartOf(last)));
        var details = new ItemDetails(Item, null)
        {
            Events = [Event(EventKind.Promotion, 20, 900), Event(EventKind.Promotion, 3, 5), Event(EventKind.Promotion, 1, 4),
                Event(EventKind.Stockout, -3, -2), Event(EventKind.OneOff, -9, -8)],
            OrdinarySales = [5, 5, 5, 5],
        };
        var traces = EventMarks.Of(details, new Timeline(Frame, 30), Frame).ToDictionary(trace => trace.Label);
        Assert.Equal([11, 16, 30, 40], traces["Promotion"].Places);
        Assert.Equal([7, 9], traces["Stockout"].Places);
        Assert.Empty(traces["One-off"].Places);
        Assert.Equal([5, 5, 5, 5], traces["Sales without events"].Values);
    }

    [Fact]
    public void An_item_with_no_events_gets_no_marks() => Assert.All(
        EventMarks.Of(new ItemDetails(Item, null), new Timeline(Frame, 30), Frame),
        trace => Assert.Equal(0, trace.Places.Count + trace.Values.Count));
}
