using BacklogPS.Model;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Simulation;

namespace BacklogPS.Planning.Policies;

/// <summary>
/// A dedicated resource that follows printed orders cannot answer a surprise until the next ones. Its levels are those of one that can,
/// plus a reserve that is found by simulation.
/// </summary>
internal sealed class PrintedMethod : PolicyMethod
{
    /// <summary>These years follow each other a day at a time, so they cost more than a machine's usual ones.</summary>
    private const int Years = 12;

    /// <summary>The reserves that are tried double from a sixteenth of the demand between two plans to eight times that demand.</summary>
    private const int LeastDoubling = -4, MostDoubling = 3;

    private readonly PolicyMethod _reacting;

    /// <summary>By period, the demand that is expected from its start until the next plan.</summary>
    private readonly double[] _demand;
    private readonly double[] _ceilings;
    private readonly double _reserve;

    public PrintedMethod(PolicyMethod reacting, WorkMonitor monitor)
        : base(reacting.Centre)
    {
        var (item, periods) = (Centre.Items[0], Centre.IsSteady ? 1 : Centre.Frame.Periods);
        (_reacting, _ceilings) = (reacting, item.Ceilings(0, periods));
        _demand = [.. Enumerable.Range(0, periods).Select(period => item.Forecast.Within(period, Centre.PrintedDays!.Value))];
        _reserve = BestReserve(new PolicyEvaluator(Centre, new Sample(Years, Years, Caution.None), monitor));
        MostProfitable = With(_reserve);
    }

    public override StockPolicy MostProfitable { get; }

    public override IEnumerable<PolicyRange> WaysToRaise(WorkMonitor monitor)
    {
        yield return positions => With(_reserve + TargetSettings.RaiseDays(positions[0]) / Centre.PrintedDays!.Value);
    }

    public override PolicyEvaluator NewEvaluator(WorkMonitor monitor) => new(Centre, new Sample(0, Years), monitor);

    private StockPolicy With(double reserve)
    {
        static double In(double[] byPeriod, int period) => byPeriod[Math.Min(period, byPeriod.Length - 1)];
        return _reacting.MostProfitable.AtLevels(
            (period, _, level) => Math.Min(level + reserve * In(_demand, period), In(_ceilings, period)), Centre.IsSteady);
    }

    /// <summary>It doubles for as long as that earns more, and then takes the top of the parabola through the best three.</summary>
    private double BestReserve(PolicyEvaluator evaluator)
    {
        double ProfitAt(double reserve) => evaluator.Estimate(With(reserve)).Profit;
        var (before, best) = (ProfitAt(0), ProfitAt(Math.Pow(2, LeastDoubling)));
        for (var doubling = LeastDoubling; best > before && doubling < MostDoubling; doubling++)
        {
            var next = ProfitAt(Math.Pow(2, doubling + 1));
            if (next <= best)
            {
                return Math.Pow(2, doubling + (next - before) / (2 * (2 * best - before - next)));
            }

            (before, best) = (best, next);
        }

        return best > before ? Math.Pow(2, MostDoubling) : 0;
    }
}
