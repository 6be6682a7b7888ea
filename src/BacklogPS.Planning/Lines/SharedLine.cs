using BacklogPS.Model;
using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Limits;
using BacklogPS.Planning.Lines.Tuning;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;
using MathNet.Numerics;

namespace BacklogPS.Planning.Lines;

/// <summary>The draft for a line on which items take turns, or run in batches. It is found by simulation.</summary>
internal sealed class SharedLine : IDraft
{
    /// <summary>The shares of their levels at which all items are tried, to learn what a tight limit would cost each of them.</summary>
    private static readonly double[] Shares = [0, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 1];

    private const int PriceSteps = 24;

    /// <summary>
    /// Under a limit an item keeps to this share of the misses that its target allows, since its neighbours will not shrink alike.
    /// </summary>
    private const double Aim = 0.8;

    /// <summary>
    /// An item may gain from less stock only at its neighbours' expense. Each unit is taken to earn at least this share of its holding
    /// cost, so that the least price does not sweep it away.
    /// </summary>
    private const double LeastWorth = 0.01;

    private readonly LineModel _model;
    private readonly Judge _judge;
    private readonly TunedLine _tuned;
    private readonly LinePolicy _policy;
    private readonly Lazy<LevelDemand[]> _sharesAtPrice;

    public SharedLine(Resource line, IReadOnlyList<DemandForecast> items, WorkMonitor monitor)
    {
        _model = new LineModel(line, items);
        _judge = new Judge(_model);
        _tuned = TunedLine.Of(line, _judge, monitor);
        _policy = _tuned.Rules.For(_model);
        _sharesAtPrice = new Lazy<LevelDemand[]>(() => SharesAtPrice(monitor));
    }

    public IReadOnlyList<DemandForecast> Items => _model.Given;

    public bool IsSteady => _model.IsSteady;

    public double LevelAt(int item, int period, double price)
    {
        var level = _policy.In(period)[item].HedgingPoint;
        return price == 0 || level == 0 ? level : level * _sharesAtPrice.Value[item].At(price);
    }

    public Settlement Settle(IReadOnlyList<double[]>? ceilings, WorkMonitor monitor)
    {
        bool Binds(double[] own, int item) => own.Where((ceiling, period) => ceiling < LevelAt(item, period, 0)).Any();

        var binding = ceilings is not null && ceilings.Where(Binds).Any() ? ceilings : null;
        var policy = binding is null ? _policy : _policy.AtLevels(
            (item, period, level) => Math.Min(level, binding[item][Math.Min(period, binding[item].Length - 1)]),
            staysSteady: binding.All(own => own.Min() == own.Max()));
        Trial Estimate() => binding is null ? _tuned.Estimate(monitor) : _judge.UnseenYears().Try(policy, monitor);

        return new LineSettlement(_judge, policy, Estimate) { LongRun = _tuned.Rules.LongRun };
    }

    /// <summary>For each item, the share of its levels that it keeps at a price for each unit of them.</summary>
    private LevelDemand[] SharesAtPrice(WorkMonitor monitor)
    {
        var futures = _judge.UnseenYears();
        var trials = Array.ConvertAll(Shares, share => futures.Try(_policy.AtLevels((_, _, level) => share * level), monitor));
        return [.. _model.Items.Select((item, index) =>
        {
            var meanLevel = Enumerable.Range(0, _model.Frame.YearPeriods).Average(period => LevelAt(index, period, 0));
            var profits = Array.ConvertAll(trials, trial => trial.Profits[index]);
            for (var lower = profits.Length - 2; lower >= 0; lower--)
            {
                var leastLoss = LeastWorth * item.Item.HoldingCost * meanLevel * (Shares[lower + 1] - Shares[lower]);
                profits[lower] = Math.Min(profits[lower], profits[lower + 1] - leastLoss);
            }

            var profit = Interpolate.Linear(Shares, profits);
            var lastMiss = Array.FindLastIndex(trials, trial => Targets.Missed(item, trial, index, Aim) is not null);
            var isSetAside = !item.HasCeiling && Targets.Missed(item, trials[Shares.Length - 1], index) is not null;
            var floor = isSetAside ? 0 : Shares[Math.Min(lastMiss + 1, Shares.Length - 1)];
            return new LevelDemand(share => meanLevel > 0 ? profit.Interpolate(share) / meanLevel : 0, floor, 1, PriceSteps);
        })];
    }
}
