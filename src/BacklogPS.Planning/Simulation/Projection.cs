using BacklogPS.Model;
using BacklogPS.Planning.Demand.Sampling;

namespace BacklogPS.Planning.Simulation;

/// <summary>What is expected in each of a plan's periods, from today's stock or else from the levels.</summary>
/// <param name="Production">By item and period.</param>
/// <param name="Stock">Likewise, the surplus at the period's end.</param>
/// <param name="HoursChangingOver">By period.</param>
internal sealed record Projection(double[][] Production, double[][] Stock, double[] HoursChangingOver)
{
    public static Projection Empty(WorkCentre centre)
    {
        double[][] ByItem() => Array.ConvertAll(centre.Items, _ => new double[centre.Frame.Periods]);
        return new Projection(ByItem(), ByItem(), new double[centre.Frame.Periods]);
    }

    /// <summary>The surplus with which a plan starts.</summary>
    public static double[] Opening(WorkCentre centre, StockPolicy policy) =>
        [.. centre.Items.Select((item, index) => item.Item.OnHand ?? policy.Stocked(0, index))];

    /// <summary>The mean of several futures.</summary>
    public static Projection Simulated(WorkCentre centre, StockPolicy policy, WorkMonitor monitor)
    {
        var (mean, steps) = (Empty(centre), centre.StepsOf(centre.Frame.Periods));
        var futures = centre.Draw(steps, new Sample(0, centre.IsCertain ? 1 : SimulatorSettings.ProjectedFutures));
        var rule = centre.SourceFor(policy, steps);
        foreach (var future in futures)
        {
            monitor.ThrowIfStopped();
            var (plant, changingOver) = (new Simulator(centre, Opening(centre, policy)), 0.0);
            plant.PlayPeriods(future, rule, period =>
            {
                for (var item = 0; item < plant.Stocks.Length; item++)
                {
                    var stock = plant.Stocks[item];
                    var made = Math.Max(Numbers.WithoutNoise(stock.TakeTotals().Supply, stock.Surplus), 0);
                    mean.Production[item][period] += made / futures.Length;
                    mean.Stock[item][period] += stock.Surplus / futures.Length;
                }

                mean.HoursChangingOver[period] += (plant.HoursChangingOver - changingOver) / futures.Length;
                changingOver = plant.HoursChangingOver;
            });
        }

        return mean;
    }
}
