using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>What is expected in each of a plan's periods, from today's stock or else from the levels.</summary>
/// <param name="Production">By item and period.</param>
/// <param name="Stock">Likewise, the surplus at the period's end.</param>
/// <param name="Lost">Likewise, the demand that goes unsold.</param>
/// <param name="HoursChangingOver">By period.</param>
internal sealed record Projection(double[][] Production, double[][] Stock, double[][] Lost, double[] HoursChangingOver)
{
    public static Projection Empty(WorkCentre centre)
    {
        double[][] ByItem() => Array.ConvertAll(centre.Items, _ => new double[centre.Frame.Periods]);
        return new Projection(ByItem(), ByItem(), ByItem(), new double[centre.Frame.Periods]);
    }

    /// <summary>The surplus with which a plan starts.</summary>
    public static double[] Opening(WorkCentre centre, StockPolicy policy) =>
        [.. centre.Items.Select((item, index) => item.Item.OnHand ?? policy.Stocked(0, index))];

    /// <summary>The mean of several futures.</summary>
    public static Projection Simulated(WorkCentre centre, StockPolicy policy, WorkMonitor monitor)
    {
        var (mean, steps) = (Empty(centre), centre.StepsOf(centre.Frame.Periods));
        var (futures, rule) = (FuturesOf(centre, steps), centre.SourceFor(policy, steps));
        foreach (var future in futures)
        {
            monitor.ThrowIfStopped();
            mean.Add(new Simulator(centre, Opening(centre, policy)), future, rule, first: 0, 1.0 / futures.Length);
        }

        return mean;
    }

    public static DemandPath[] FuturesOf(WorkCentre centre, TimeStep[] steps) =>
        centre.Draw(steps, new Sample(0, centre.IsCertain ? 1 : SimulatorSettings.ProjectedFutures));

    /// <summary>Plays one future from a step on, and adds it with a weight. Something else may happen as each period ends.</summary>
    public void Add(Simulator plant, DemandPath future, IOrderSource rule, int first, double weight, Action<int>? atEnd = null)
    {
        var changingOver = 0.0;
        plant.PlayPeriods(future, rule, first, [MethodImpl(Hot.Loop)] (period) =>
        {
            atEnd?.Invoke(period);
            for (var item = 0; item < plant.Stocks.Length; item++)
            {
                var (stock, totals) = (plant.Stocks[item], plant.Stocks[item].TakeTotals());
                Production[item][period] += Math.Max(Numbers.WithoutNoise(totals.Supply, stock.Surplus), 0) * weight;
                Lost[item][period] += totals.Lost * weight;
                Stock[item][period] += stock.Surplus * weight;
            }

            HoursChangingOver[period] += (plant.HoursChangingOver - changingOver) * weight;
            changingOver = plant.HoursChangingOver;
        });
    }
}
