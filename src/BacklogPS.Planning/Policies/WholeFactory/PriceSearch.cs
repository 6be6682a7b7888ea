using BacklogPS.Model;
using static BacklogPS.Planning.Policies.WholeFactory.LimitSettings;

namespace BacklogPS.Planning.Policies.WholeFactory;

/// <summary>Every item's level in one period, and the price per day of each limit that leads to them.</summary>
internal sealed record Allotment(double[] Levels, double[] Prices)
{
    /// <summary>How much of a limit the levels take, by each item's weight in it.</summary>
    public double Use(double[] weights)
    {
        var use = 0.0;
        for (var item = 0; item < Levels.Length; item++)
        {
            use += weights[item] * Levels[item];
        }

        return use;
    }
}

/// <summary>
/// Finds the least prices at which the levels that the items want fit the limits. The first limit's price is sought with the others
/// met anew at every try, which is sound because use still falls as that price rises.
/// </summary>
/// <param name="weights">By limit and item.</param>
/// <param name="maximums">By limit.</param>
/// <param name="tolerance">The relative gap between two prices at which their levels are blended. The blend's error is its square.</param>
internal sealed class PriceSearch(double[][] weights, double[] maximums, double tolerance)
{
    private readonly double[] _guesses = Array.ConvertAll(maximums, _ => 1.0);

    /// <summary>A limit that even the least levels exceed gets an infinite price.</summary>
    public Allotment Fit(Func<int, double, double> levelAt) => Meet(0, new double[maximums.Length], levelAt);

    private Allotment Meet(int limit, double[] prices, Func<int, double, double> levelAt)
    {
        if (limit == maximums.Length)
        {
            return Wanted(prices, levelAt);
        }

        Allotment At(double price) => Meet(limit + 1, [.. prices.Select((other, index) => index == limit ? price : other)], levelAt);
        bool Fits(Allotment allotment) => allotment.Use(weights[limit]) <= maximums[limit];

        var over = At(0);
        if (Fits(over))
        {
            return over;
        }

        var within = At(double.PositiveInfinity);
        if (!Fits(within))
        {
            return within;
        }

        var (low, high) = (1 / PriceRange, PriceRange);
        for (double price = _guesses[limit], step = FirstStep; high / low > 1 + tolerance; step *= step)
        {
            var tried = At(price);
            (low, over, high, within) = Fits(tried) ? (low, over, price, tried) : (price, tried, high, within);
            var stepped = price == high ? price / step : price * step;
            price = stepped > low && stepped < high ? stepped : Math.Sqrt(low * high);
        }

        _guesses[limit] = Math.Sqrt(low * high);
        return Blend(limit, over, within);
    }

    private Allotment Wanted(double[] prices, Func<int, double, double> levelAt)
    {
        var levels = new double[weights[0].Length];
        for (var item = 0; item < levels.Length; item++)
        {
            var price = 0.0;
            for (var limit = 0; limit < prices.Length; limit++)
            {
                price += weights[limit][item] > 0 ? weights[limit][item] * prices[limit] : 0;
            }

            levels[item] = levelAt(item, price);
        }

        return new Allotment(levels, prices);
    }

    /// <summary>The levels between two allotments that just fill a limit. Both meet the later limits, so the blend does too.</summary>
    private Allotment Blend(int limit, Allotment over, Allotment within)
    {
        var room = maximums[limit] * (1 - Rounding) - within.Use(weights[limit]);
        var share = Math.Max(room / (over.Use(weights[limit]) - within.Use(weights[limit])), 0);
        double Level(double from, double to) => from + share * (to - from);
        double Price(double from, double to) => Numbers.IsFinite(from - to) ? Level(from, to) : Math.Min(from, to);
        return new Allotment([.. within.Levels.Zip(over.Levels, Level)], [.. within.Prices.Zip(over.Prices, Price)]);
    }
}
