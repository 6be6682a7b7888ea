using BacklogPS.Planning.Demand;
using BacklogPS.Simulation;

namespace BacklogPS.Planning.Lines;

/// <summary>
/// Futures that a line's demand might have, by day and item. An item with a history repeats its own past surprises, and one with a demand
/// model follows its chain.
/// </summary>
internal static class DemandPaths
{
    private const long Seed = 1983;

    public static bool IsCertain(DemandForecast outlook) => ChainOf(outlook) is null && PastSurprises.Of(outlook).Count == 0;

    /// <summary>Whether the paths owe nothing to the details of a history.</summary>
    public static bool IsModelled(DemandForecast outlook) => outlook.Item.Demand is not null || IsCertain(outlook);

    public static double ExpectedPerDay(DemandForecast outlook, int period, int daysInPeriod) =>
        Math.Max(outlook.Steady?.MeanDemand ?? outlook.Expected(period) / daysInPeriod, 0);

    public static double[][] Expected(LineModel model, int days)
    {
        var path = new double[days][];
        for (var (period, day) = (0, 0); day < days; period++)
        {
            var length = model.DaysIn(period);
            var demand = model.Outlooks.Select(outlook => ExpectedPerDay(outlook, period, length)).ToArray();
            for (var end = Math.Min(day + length, days); day < end; day++)
            {
                path[day] = demand;
            }
        }

        return path;
    }

    /// <summary>The same number always gives the same path.</summary>
    public static double[][] Draw(LineModel model, double[][] expected, int number)
    {
        if (model.IsCertain)
        {
            return expected;
        }

        var path = Array.ConvertAll(expected, demand => (double[])demand.Clone());
        for (var day = 0; day < path.Length; day++)
        {
            model.Past.Lay(path[day], model.PeriodOf(day), number);
        }

        for (var item = 0; item < model.Items.Length; item++)
        {
            if (ChainOf(model.Outlooks[item]) is { } chain)
            {
                Follow(chain, path, item, new RandomStream(Seed + item, number));
            }

            var outlook = model.Outlooks[item];
            for (var day = 0; outlook.Item.Forecast.Any() && day < path.Length; day++)
            {
                path[day][item] = DemandForecast.Firmed(path[day][item], expected[day][item], outlook.FirmShare(model.PeriodOf(day)));
            }
        }

        return path;
    }

    private static DemandModel? ChainOf(DemandForecast outlook) => outlook.Item.Demand is { States: > 1, MeanDemand: > 0 } chain ? chain : null;

    /// <summary>Scales each day by the chain's mean rate within it.</summary>
    private static void Follow(DemandModel chain, double[][] path, int item, RandomStream random)
    {
        var states = Enumerable.Range(0, chain.States).ToArray();
        var switching = Array.ConvertAll(states, from => Array.ConvertAll(states, to => Figures.Tidy(chain.Transition(from, to))));
        var factors = Array.ConvertAll(states, state => Figures.Tidy(chain.Rate[state] / chain.MeanDemand));
        var leaving = Array.ConvertAll(switching, rates => rates.Sum());
        var state = random.Choose([.. chain.TimeShare], 1);
        var untilSwitch = random.Wait(leaving[state]);
        foreach (var day in path)
        {
            var (quantity, left) = (0.0, 1.0);
            while (untilSwitch < left)
            {
                (quantity, left) = (quantity + factors[state] * untilSwitch, left - untilSwitch);
                state = random.Choose(switching[state], leaving[state]);
                untilSwitch = random.Wait(leaving[state]);
            }

            untilSwitch -= left;
            day[item] *= quantity + factors[state] * left;
        }
    }
}
