using BacklogPS.Model;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Policies.DynamicProgramme.ProgrammeSettings;

namespace BacklogPS.Planning.Policies.DynamicProgramme;

/// <summary>The moving hedging point of a dedicated resource whose demand or capacity follows a calendar.</summary>
internal sealed class ProgrammeMethod : PolicyMethod
{
    private readonly ItemModel _item;

    public ProgrammeMethod(WorkCentre centre, WorkMonitor monitor)
        : base(centre)
    {
        _item = centre.Items[0];
        if (centre.IsOverloaded && centre.Hours > 0)
        {
            // It is an error if the backlog would grow without end. Closures count as more demand on the usual capacity.
            var plant = _item.AsScenario(DemandModel.Constant(0));
            var demand = plant.MeanCapacity * centre.Load / centre.Hours;
            SteadyState.Require(plant, _item.Curve, demand, demand);
        }

        MostProfitable = WithinTolerance(StockPolicy.Of(centre, new LevelSchedule(centre).Levels(_item.Costs, monitor)), monitor);
    }

    public override StockPolicy MostProfitable { get; }

    /// <summary>
    /// Every unit that is not delivered at once is charged for, so the extra stock goes to the dates on which it serves most. The programme
    /// takes the level of demand as known, so the last rung is the highest charge in a busier year.
    /// </summary>
    public override IEnumerable<PolicyRange> WaysToRaise(WorkMonitor monitor)
    {
        var (schedule, costs) = (new LevelSchedule(Centre), _item.Costs);
        List<double[]> rungs = [MostProfitable.HedgingPoints(0, Centre.Frame.Periods)];
        var most = Math.Max(MostChargeDays * costs.Holding, MostChargeSales * costs.Lost) is > 0 and var charge ? charge : 1;
        double[] Rung(int rung)
        {
            while (rungs.Count <= rung)
            {
                var levels = rungs.Count <= Charges
                    ? schedule.Levels(costs with { Late = most / Math.Pow(ChargeRatio, Charges - rungs.Count) }, monitor)
                    : new LevelSchedule(Busier()).Levels(costs with { Late = most }, monitor);
                rungs.Add([.. levels.Zip(rungs[rungs.Count - 1], Math.Max)]);
            }

            return rungs[rung];
        }

        yield return positions =>
        {
            var height = positions[0] * (Charges + 1);
            var (below, above) = (Rung((int)height), Rung((int)Math.Ceiling(height)));
            return StockPolicy.Of(Centre, [.. below.Zip(above, (low, high) => low + height % 1 * (high - low))]);
        };
    }

    public override PricedLevel AtPrice(StockPolicy chosen, double[] leastShares, WorkMonitor monitor)
    {
        var ladder = new PriceLadder(Centre, chosen.HedgingPoints(0, Centre.Frame.Periods), leastShares[0], monitor);
        return (_, period, price) => ladder.LevelAt(period, price);
    }

    /// <summary>
    /// A target that is just met on average is missed about every other year, and a year's level is the error that does not average out.
    /// So it is to hold in a busier year too.
    /// </summary>
    public override StressTest? NewStressTest(WorkMonitor monitor) => _item.Forecast.LevelDoubt > 0
        ? new StressTest(new(Busier(), PolicyEvaluator.UsualSample(Centre), monitor), 0)
        : null;

    private WorkCentre Busier() => new(Centre.Resource, [_item.Forecast.Busier()]);
}
