using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Outcomes;
using MathNet.Numerics.Statistics;

namespace BacklogPS.Planning.Schedules;

/// <summary>What a schedule comes to over a year.</summary>
/// <param name="Measures">Per day.</param>
/// <param name="ProfitHalfWidth">Of a 95% interval for the simulation's own error. It is 0 where nothing is random.</param>
/// <param name="Profits">Per day, by period.</param>
internal sealed record Verdict(Measures Measures, double ProfitHalfWidth, double[] Profits)
{
    public Performance Performance => Performance.Of(Measures) with { ProfitHalfWidth = ProfitHalfWidth };
}

/// <summary>Plays schedules through many versions of the coming year, the same ones for every schedule.</summary>
internal sealed class Trials
{
    /// <summary>The work of one verdict: 64 years of days, and more years where they have fewer steps.</summary>
    private const int Moves = 64 * 365;

    private const int LeastYears = 24, MostYears = 256;
    private const double Deviations = 1.96;

    private readonly BacklogScenario _plant;
    private readonly Conditions _conditions;
    private readonly Motion _motion;
    private readonly Stakes _stakes;
    private readonly int _periods, _steps;
    private readonly float[][] _demand, _machine;
    private readonly bool _yearsFollowOn;

    public Trials(Workshop shop, Conditions conditions)
    {
        var (noise, frame) = (shop.Noise, shop.DemandForecast.Frame);
        (_plant, _conditions, _motion, _stakes) = (shop.Plant, conditions, shop.Motion, Stakes.Of(shop.DemandForecast.Item));
        (_periods, _steps, _yearsFollowOn) = (frame.YearPeriods, noise.Steps, !noise.IsReplayed);
        var years = noise.IsCertain ? 1 : Math.Min(Math.Max(Moves / (_periods * _steps), LeastYears), MostYears);
        _demand = Draws.OfDemand(shop.DemandForecast, noise, years, _periods * _steps);
        _machine = Draws.OfMachine(noise, years, _periods * _steps);
    }

    /// <summary>
    /// No stock comes free. A model's years follow each other, after one that is not counted. A replayed year has a level of its own, and
    /// such a level lasts: so that a busy year cannot live on what a quiet one left, it opens with what a year like itself would build.
    /// </summary>
    /// <param name="levels">By period.</param>
    /// <param name="share">Of the years. A few will do to compare schedules.</param>
    /// <param name="opening">The surplus with which every year opens instead.</param>
    public Verdict Judge(double[] levels, double share = 1, double? opening = null)
    {
        var (sums, costs) = (new Totals[_periods], new double[(int)Math.Ceiling(share * _demand.Length)]);
        var uncounted = new Totals[_periods];
        double BuiltIn(int year) => Play(year, levels, 0, 0, uncounted, null);

        var (surplus, spent) = (_yearsFollowOn ? BuiltIn(_demand.Length - 1) : 0, 0.0);
        for (var year = 0; year < costs.Length; year++)
        {
            surplus = Play(year, levels, 0, opening ?? (_yearsFollowOn ? surplus : BuiltIn(year)), sums, null);
            costs[year] = _stakes.CostOf(Sum(sums)) - spent;
            spent += costs[year];
        }

        var (days, profits) = (costs.Length * _conditions.Days, new double[_periods]);
        for (var period = 0; period < _periods; period++)
        {
            profits[period] = _plant.UnitProfit * _conditions.Demand[period] - _stakes.CostOf(sums[period]) / days;
        }

        var (all, time, demand) = (Sum(sums), days * _periods, new ArraySegment<double>(_conditions.Demand, 0, _periods).Average());
        var (lost, filled) = (Math.Min(all.Lost / time, demand), Math.Max(demand - all.Late / time, 0));
        var fillRate = Math.Max(1 - all.ShortTime / time, 0);
        var measures = new Measures(_plant, demand - lost, lost, filled, fillRate, all.Inventory / time, all.Backlog / time);
        var error = costs.Length > 1 ? ArrayStatistics.StandardDeviation(costs) * Math.Sqrt(costs.Length) / time : 0;
        return new Verdict(measures, Deviations * error, profits);
    }

    /// <summary>The mean of all years from one opening surplus. Production is what balances the stock.</summary>
    public Course Expect(double[] levels, double opening)
    {
        var (sums, stock, production) = (new Totals[levels.Length], new double[levels.Length], new double[levels.Length]);
        for (var year = 0; year < _demand.Length; year++)
        {
            var surplus = opening;
            for (var first = 0; first < levels.Length; first += _periods)
            {
                surplus = Play((year + first / _periods) % _demand.Length, levels, first, surplus, sums, stock);
            }
        }

        for (var period = 0; period < levels.Length; period++)
        {
            var sold = _conditions.Demand[period] * _conditions.Days - sums[period].Lost / _demand.Length;
            var (before, most) = (period == 0 ? opening : stock[period - 1], _conditions.Capacity[period] * _conditions.Days);
            stock[period] /= _demand.Length;
            var made = Numbers.WithoutNoise(stock[period] - before + sold, Math.Abs(before) + sold);
            production[period] = Math.Min(Math.Max(made, 0), most);
        }

        return new Course(production, stock);
    }

    [MethodImpl(Hot.Loop)]
    private static Totals Sum(Totals[] parts)
    {
        Totals sum = default;
        foreach (var part in parts)
        {
            sum.Inventory += part.Inventory;
            sum.Backlog += part.Backlog;
            sum.Lost += part.Lost;
            sum.Late += part.Late;
            sum.ShortTime += part.ShortTime;
        }

        return sum;
    }

    /// <summary>One year from a period on. It adds to the sums and the stocks by period, and returns the surplus at its end.</summary>
    [MethodImpl(Hot.Loop)]
    private double Play(int year, double[] levels, int first, double surplus, Totals[] sums, double[]? stocks)
    {
        var (swings, works, days) = (_demand[year], _machine[year], _conditions.Days / _steps);
        var (demand, capacity, end) = (_conditions.Demand, _conditions.Capacity, Math.Min(first + _periods, levels.Length));
        for (int period = first, step = 0; period < end; period++)
        {
            for (var last = step + _steps; step < last; step++)
            {
                var (wanted, possible) = (demand[period] * swings[step], capacity[period] * works[step]);
                surplus = _motion.Move(surplus, wanted, possible, levels[period], days, ref sums[period]);
            }

            stocks?[period] += surplus;
        }

        return surplus;
    }
}
