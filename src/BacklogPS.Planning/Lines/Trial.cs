using BacklogPS.Model;
using BacklogPS.Planning.Lines.Floor;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;
using BacklogPS.Simulation;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace BacklogPS.Planning.Lines;

/// <summary>What a policy did in independent plays of equal length, as estimates per day.</summary>
internal sealed class Trial
{
    private const double Confidence = 0.95;

    /// <summary>A slope from fewer plays would add more noise than it takes away.</summary>
    private const int LeastPlaysToRegress = 12;

    private readonly LineModel _model;
    private readonly ShopFloor[] _plays;

    /// <summary>By item and play.</summary>
    private readonly double[][] _profits;

    /// <summary>The share of the stock that was run down which the line's idle hours could not have made again.</summary>
    private readonly double _borrowedShare;

    public Trial(LineModel model, ShopFloor[] plays, double hourPrice)
    {
        (_model, _plays) = (model, plays);
        _profits = [.. model.Items.Select((item, index) => ProfitsOf(item, index, hourPrice))];
        if (plays.Length >= LeastPlaysToRegress && model.IsModelled && !model.IsCertain)
        {
            TakeOutLuckOfLoad();
        }

        var hoursOwed = model.Items.Select((item, index) => RunDown(index) / item.UnitsPerHour).Sum();
        var hoursIdle = plays.Sum(play => play.HoursOpen - play.HoursRunning - play.HoursChangingOver);
        _borrowedShare = hoursOwed > Math.Max(hoursIdle, 0) ? 1 - hoursIdle / hoursOwed : 0;
        Profits = Array.ConvertAll(_profits, profits => profits.Average());
        Profit = Profits.Sum();
    }

    public double Profit { get; }

    public double[] Profits { get; }

    public double ProfitHalfWidth => HalfWidth([.. _plays.Select((_, play) => _profits.Sum(profits => profits[play]))]);

    public double HoursPerWeek(Func<ShopFloor, double> hours) => TimeSpans.Week * _plays.Average(play => hours(play) / play.Days);

    public double LowestSurplus(int item) => _plays.Min(play => play.Stocks[item].Tally.Lowest);

    /// <summary>A year that lives on its opening stock cannot be repeated, so what that served counts as lost.</summary>
    public Measures MeasuresOf(int item)
    {
        var tally = _plays.Aggregate(new Tally(), (sum, play) => sum.Plus(play.Stocks[item].Tally with { Time = play.Days }));
        var borrowed = Math.Min(_borrowedShare * RunDown(item), Math.Max(tally.Sold, 0));
        var kept = borrowed > 0 ? 1 - borrowed / tally.Sold : 1;
        (tally.Sold, tally.Lost, tally.Filled) = (tally.Sold - borrowed, tally.Lost + borrowed, kept * tally.Filled);
        tally.ShortTime += (1 - kept) * (tally.Time - tally.ShortTime);
        return _model.Items[item].MeasuresOf(tally);
    }

    public Performance PerformanceOf(int item) => Performance.Of(MeasuresOf(item)) with
    {
        Profit = Profits[item],
        Demand = _model.Items[item].Mean,
        ProfitHalfWidth = HalfWidth(_profits[item]),
    };

    private double RunDown(int item) => Math.Max(_plays.Sum(play => play.Stocks[item].Opening - play.Stocks[item].Surplus), 0);

    private static double HalfWidth(double[] values) => values.Length > 1
        ? StudentT.InvCDF(0, 1, values.Length - 1, (1 + Confidence) / 2) * values.StandardDeviation() / Math.Sqrt(values.Length)
        : 0;

    /// <summary>
    /// A model's mean load is known, so what a play owes to having had more or less is found by regression and taken out.
    /// </summary>
    private void TakeOutLuckOfLoad()
    {
        double HoursAsked(ShopFloor play) => play.Stocks.Zip(_model.Items, (stock, item) => stock.Asked / item.UnitsPerHour).Sum();

        var excess = Array.ConvertAll(_plays, play => HoursAsked(play) / play.Days - _model.Load);
        var variance = excess.Variance();
        foreach (var profits in variance > 0 ? _profits : [])
        {
            var slope = profits.Covariance(excess) / variance;
            for (var play = 0; play < profits.Length; play++)
            {
                profits[play] -= slope * excess[play];
            }
        }
    }

    /// <summary>
    /// Two kinds of luck are taken out. The margin on demand that was above or below its expectation is not the policy's doing. Nor is it
    /// a gain to end with less stock, or more unfilled orders, than at the start.
    /// </summary>
    private double[] ProfitsOf(LineItem item, int index, double hourPrice)
    {
        var stocks = Array.ConvertAll(_plays, play => play.Stocks[index]);
        var (sold, demand) = (stocks.Sum(stock => stock.Tally.Sold), stocks.Sum(stock => stock.Asked));
        var marginOnDemand = demand > 0 ? item.Item.UnitProfit * sold / demand : 0;
        var unitWorth = Math.Min(hourPrice / item.UnitsPerHour, item.Stake);
        var owedWorth = item.HasPatientCustomers || sold < demand / 2 ? item.Stake : unitWorth;
        double WorthOf(double surplus) => surplus * (surplus < 0 ? owedWorth : unitWorth);

        var days = _plays[0].Days;
        return Array.ConvertAll(stocks, stock =>
        {
            var luck = marginOnDemand * (stock.Asked - item.Mean * days);
            return (item.ProfitOf(stock) - luck + WorthOf(stock.Surplus) - WorthOf(stock.Opening)) / days;
        });
    }
}
