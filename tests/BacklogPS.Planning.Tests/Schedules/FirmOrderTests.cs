using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Demand.Forecasting;
using BacklogPS.Planning.Schedules;
using static BacklogPS.Planning.Tests.Synthetic;

namespace BacklogPS.Planning.Tests.Schedules;

public class FirmOrderTests
{
    [Fact]
    public void An_order_is_built_for_once_however_noisy_the_usual_demand()
    {
        var item = Plain with { Operation = Operation.OnOwnMachine(40), History = History(365, _ => 10, 0.9), Forecast = [new(Days(90, 1), 1000)] };
        var outlook = Forecaster.Of(item, Frame());
        var outcome = new ScheduleDraft(outlook, WorkMonitor.None).Settle(null, WorkMonitor.None).Items[0];

        // The day's own output covers 40 of it. Levels come from a coarse grid, so they may lie up to a tenth above the order.
        Assert.InRange(Enumerable.Range(0, 120).Max(outcome.LevelIn), 960, 1100);
        Assert.InRange(outlook.Band(90).High, 1000, 1010);
    }
}
