using BacklogPS.Model;
using BacklogPS.Solving.Common;
using static BacklogPS.Solving.General.MeasureLedger;

namespace BacklogPS.Solving.General;

/// <summary>A plant with any states, with its backlog side solved once, ready to be measured under any thresholds.</summary>
internal sealed class GeneralPlant
{
    /// <summary>Two resolutions of a smooth curve must agree this well. The finer is then better by some orders more.</summary>
    private const double MeshAgreement = 2e-7;

    /// <summary>Shares of time and of demand below this need not agree.</summary>
    private const double NegligibleShare = 1e-11;

    /// <summary>Under a smooth curve, stockouts are counted well enough only if orders are filled for more of the time than this.</summary>
    private const double LeastFillRate = 1e-6;

    /// <summary>The negative probability that a smooth curve's polynomials may leave in the tails of a distribution.</summary>
    private const double AllowedUndershoot = 1e-8;

    private readonly MeasureLedger _ledger;
    private readonly Curve _curve;
    private readonly int _resolution;
    private readonly BacklogStrata _backlog;
    private readonly List<Stratum> _condensed;

    public GeneralPlant(BacklogScenario scenario, WorkMonitor monitor)
    {
        (Scenario, Monitor, States, _curve) = (scenario, monitor, new PlantStates(scenario), scenario.BacklogCurve);
        SteadyState.Require(scenario, _curve);
        _ledger = new MeasureLedger(States);
        _backlog = BacklogSide(_ledger, _resolution);
        _condensed = Condensed.Of(_backlog.Strata, monitor);
        for (var coarser = _curve is SmoothCurve ? Fingerprint() : null; coarser is not null;)
        {
            _resolution = _resolution < SmoothMesh.FinestResolution ? _resolution + 1 : throw ModelErrors.OutOfScale();
            _backlog = BacklogSide(_ledger, _resolution);
            _condensed = Condensed.Of(_backlog.Strata, monitor);
            var finer = Fingerprint();
            coarser = finer.Zip(coarser, (a, b) => Math.Abs(a - b) <= MeshAgreement * Math.Abs(a) + NegligibleShare).All(agrees => agrees)
                ? null
                : finer;
        }
    }

    public BacklogScenario Scenario { get; }

    public PlantStates States { get; }

    public WorkMonitor Monitor { get; }

    /// <summary>The plant under some thresholds, up to a ceiling that is at least the highest stock it builds.</summary>
    public Profile Solve(IReadOnlyList<double> thresholds, double hedgingPoint, double ceiling) =>
        new(_ledger, _backlog, _condensed, thresholds, hedgingPoint, ceiling, Monitor);

    public Measures Measure(Policy policy)
    {
        var profile = Solve(ThresholdsOf(policy), policy.HedgingPoint, policy.HedgingPoint);
        var totals = profile.Stack.Totals;
        double Mean(int reward) => Math.Max(totals[reward] / totals[Time], 0);

        var neverInStock = Scenario.Regime == CapacityRegime.Saturated;
        return new Measures(Scenario, Mean(Sold), Mean(Lost), Mean(Filled), Mean(FilledTime), Mean(Inventory), Mean(Backlog))
        {
            LowerBound = profile.LowerBound,
            ProbabilityAtHedgingPoint = neverInStock ? null : Mean(TimeAtTop),
            ProbabilityAtLowerBound = Mean(TimeAtBottom),
            MeanStockoutDuration = neverInStock ? null : Scenario.Regime == CapacityRegime.Ample ? 0 : StockoutDuration(totals),
        };
    }

    public SurplusDistribution Distribute(Policy policy)
    {
        // A mesh that is fine enough for the measures can still be too coarse for a narrow peak, and then undershoots beside it.
        var ledger = new StateLedger(States);
        for (var resolution = _resolution; resolution <= SmoothMesh.FinestResolution; resolution++)
        {
            var backlog = BacklogSide(ledger, resolution);
            var profile = new Profile(
                ledger, backlog, backlog.Strata, ThresholdsOf(policy), policy.HedgingPoint, policy.HedgingPoint, Monitor);
            if (_curve is StepCurve || GeneralDistribution.Undershoot(profile) <= AllowedUndershoot)
            {
                return GeneralDistribution.Of(States, profile);
            }
        }

        throw ModelErrors.OutOfScale();
    }

    /// <summary>Null where stockouts are too rare, or too long, for their number to be known.</summary>
    private double? StockoutDuration(double[] totals)
    {
        var stockoutsEnd = _curve is StepCurve || totals[FilledTime] > LeastFillRate * totals[Time];
        return totals[Stockouts] > 0 && stockoutsEnd ? Numbers.FiniteOrNull(totals[ShortTime] / totals[Stockouts]) : null;
    }

    private double[] ThresholdsOf(Policy policy) => [.. Enumerable.Range(0, States.DemandStates).Select(policy.ThresholdOf)];

    private BacklogStrata BacklogSide(Ledger ledger, int resolution) => _curve switch
    {
        _ when Scenario.Regime == CapacityRegime.Ample => BacklogStrata.None(ledger),
        SmoothCurve smooth => BacklogStrata.OfMesh(new SmoothMesh(Scenario, smooth, ledger, resolution, Monitor)),
        _ => BacklogStrata.OfSteps((StepCurve)_curve, ledger, Monitor),
    };

    /// <summary>The measures with no stock, as pure numbers, by which two resolutions are compared.</summary>
    private double[] Fingerprint()
    {
        var totals = Solve(new double[States.DemandStates], 0, 0).Stack.Totals;
        var demand = totals[Sold] + totals[Lost] + double.Epsilon;
        var backlog = totals[Backlog] / ((SmoothCurve)_curve).Spread;
        return [totals[Sold] / demand, totals[Lost] / demand, totals[FilledTime] / totals[Time], backlog / totals[Time]];
    }
}
