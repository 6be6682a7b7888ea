using BacklogPS.Planning.Forecasting;
using BacklogPS.Planning.Model;
using BacklogPS.Simulation;

namespace BacklogPS.Planning.Lines;

/// <summary>
/// Futures that a line's demand might have, by day and item. An item with a history repeats stretches of its own past surprises, and all
/// items repeat the same stretch at once, so peaks that came together still do. An item with a demand model follows its chain.
/// </summary>
internal static class DemandPaths
{
    private const long Seed = 1983;

    /// <summary>Long enough to keep a spell of high demand whole: eight weeks, and at least three periods.</summary>
    private const int StretchDays = 56, LeastStretchPeriods = 3;

    /// <summary>Steps of the golden ratio spread the stretches over the past more evenly than chance would.</summary>
    private const double GoldenStep = 0.6180339887498949;

    /// <summary>A smaller surprise is the rounding of a constant history.</summary>
    private const double Rounding = 1e-9;

    public static bool IsCertain(Outlook outlook) =>
        ChainOf(outlook) is null && SurprisesOf(outlook).All(surprise => Math.Abs(surprise - 1) < Rounding);

    /// <summary>Whether the paths owe nothing to the details of a history.</summary>
    public static bool IsModelled(Outlook outlook) => outlook.Item.Demand is not null || IsCertain(outlook);

    public static double ExpectedPerDay(Outlook outlook, int period, int daysInPeriod) =>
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
        var periodsAgo = PeriodsAgo(model, path.Length, number);
        for (var item = 0; item < model.Items.Length; item++)
        {
            var outlook = model.Outlooks[item];
            if (ChainOf(outlook) is { } chain)
            {
                Follow(chain, path, item, new RandomStream(Seed + item, number));
            }
            else if (SurprisesOf(outlook) is { Count: > 0 } surprises)
            {
                for (var day = 0; day < path.Length; day++)
                {
                    path[day][item] *= surprises[surprises.Count - 1 - periodsAgo[day] % surprises.Count];
                }
            }
        }

        return path;
    }

    private static DemandModel? ChainOf(Outlook outlook) => outlook.Item.Demand is { States: > 1, MeanDemand: > 0 } chain ? chain : null;

    private static IReadOnlyList<double> SurprisesOf(Outlook outlook) => outlook.Item.Demand is null ? outlook.Surprises : [];

    /// <summary>For each day, how many periods before the history's last its surprises are taken from.</summary>
    private static int[] PeriodsAgo(LineModel model, int days, int number)
    {
        var known = Math.Max(model.Outlooks.Max(outlook => SurprisesOf(outlook).Count), 1);

        // A day borrows from the same weekday, whose surprises may be of another size than the others'.
        var stride = model.Frame.Period == DemandPeriod.Day && known >= 4 * TimeSpans.Week ? TimeSpans.Week : 1;
        var strides = known / stride;
        var stretch = Math.Max(model.Frame.PeriodsIn(StretchDays), LeastStretchPeriods);
        var stretchesInYear = model.Frame.YearPeriods / stretch + 1;
        var ago = new int[days];
        for (var day = 0; day < days; day++)
        {
            var period = model.PeriodOf(day);
            var place = (number * stretchesInYear + period / stretch) * GoldenStep % 1;
            var fromOldest = ((int)(place * strides) * stride + period % stretch) % (strides * stride);
            ago[day] = strides * stride - 1 - fromOldest;
        }

        return ago;
    }

    /// <summary>Scales each day by the chain's mean rate within it.</summary>
    private static void Follow(DemandModel chain, double[][] path, int item, RandomStream random)
    {
        var states = Enumerable.Range(0, chain.States).ToArray();
        var switching = Array.ConvertAll(states, from => Array.ConvertAll(states, to => chain.Transition(from, to)));
        var leaving = Array.ConvertAll(switching, rates => rates.Sum());
        var state = random.Choose([.. chain.TimeShare], 1);
        var untilSwitch = random.Wait(leaving[state]);
        foreach (var day in path)
        {
            var (quantity, left) = (0.0, 1.0);
            while (untilSwitch < left)
            {
                (quantity, left) = (quantity + chain.Rate[state] * untilSwitch, left - untilSwitch);
                state = random.Choose(switching[state], leaving[state]);
                untilSwitch = random.Wait(leaving[state]);
            }

            untilSwitch -= left;
            day[item] *= (quantity + chain.Rate[state] * left) / chain.MeanDemand;
        }
    }
}
