using BacklogPS.Model;
using BacklogPS.Numerics;

namespace BacklogPS.Fitting;

/// <summary>
/// Fits a curve of waits to quotes. The share lost at a wait is b + (1 − b)·B(wait), where the baseline b would have been
/// lost with no wait at all, and only B is defection.
/// </summary>
internal sealed class DefectionFitter
{
    /// <summary>A median is sought this many times beyond the waits on either side. One at the limit is no estimate.</summary>
    private const double MedianReach = 100;

    /// <summary>No single quote may count as less likely than this, or one stray row would rule a curve out.</summary>
    private const double LeastLikelihood = 1e-9;

    private const double DensityStep = 1e-5;

    // ε of 0.49 and of 1e-13.
    private const double GentlestLogOdds = 0.04, SteepestLogOdds = 30;

    /// <summary>For a smooth fit, waits that agree to this share of the longest are pooled, which bounds the work.</summary>
    private const double PoolingWidth = 5e-4;

    private readonly bool _isEndured;
    private readonly WorkMonitor _monitor;
    private readonly List<Group> _positive;
    private readonly DefectionFit _fit;

    /// <summary>With <paramref name="isEndured"/>, each wait is how long the customer stayed before leaving or being served.</summary>
    public DefectionFitter(IReadOnlyCollection<Quote> quotes, double? baseline, bool isEndured, WorkMonitor monitor)
    {
        (_isEndured, _monitor) = (isEndured, monitor);
        var byWait = quotes.Where(quote => quote.Wait > 0).GroupBy(quote => quote.Wait).OrderBy(same => same.Key);
        _positive = [.. byWait.Select(same => new Group(same.Key, same.Count(), same.Count(quote => quote.Lost)))];
        var atZero = quotes.Where(quote => quote.Wait == 0).ToList();
        LostAtOnce = atZero.Count == 0 ? 0 : (double)atZero.Count(quote => quote.Lost) / (isEndured ? quotes.Count : atZero.Count);
        _fit = new DefectionFit(quotes.Count, quotes.Count(quote => quote.Lost), baseline ?? LostAtOnce);
        if (_positive.Count == 0 || Baseline == 1)
        {
            throw FitErrors.CannotFit.Because(_positive.Count == 0
                ? $"None of the {quotes.Count} quotes has a wait above 0, so they say nothing about waiting."
                : "Every quote with no wait was lost, so no loss can be put down to waiting. Are the outcomes the wrong way round? "
                    + "If not, give -BaselineLoss.");
        }

        var isBaselineUnknown = baseline is null && atZero.Count == 0 && !isEndured;
        Caution = isBaselineUnknown
            ? "No quote has a wait of 0, so every loss is put down to the wait. If some customers are lost anyway, "
                + "give their share as -BaselineLoss."
            : null;
    }

    public string? Caution { get; }

    private double LostAtOnce { get; }

    private double Baseline => _fit.BaselineLoss;

    public DefectionFunction Fit(DefectionShape shape) => new(shape == DefectionShape.Table ? Table() : Smooth(shape)) { Fit = _fit };

    private DefectionSettings Table()
    {
        var steps = new List<(double Wait, double Fraction)>();
        foreach (var (wait, lost) in _isEndured ? KaplanMeier() : Isotonic())
        {
            var fraction = (lost - Baseline) / (1 - Baseline);
            if (fraction > (steps.Count > 0 ? steps[steps.Count - 1].Fraction : 0))
            {
                steps.Add((wait, Math.Min(fraction, 1)));
            }
        }

        // Counting from the end keeps the last step when there are more than a table may have.
        var stride = steps.Count / DefectionRules.MaximumSteps + 1;
        steps = steps.Count == 0 ? [(0, 0)] : [.. steps.Where((_, index) => (steps.Count - 1 - index) % stride == 0)];
        return new DefectionSettings(DefectionShape.Table)
        {
            Threshold = new NumberList(steps.Select(step => step.Wait)),
            Fraction = new NumberList(steps.Select(step => step.Fraction)),
            Unit = DefectionUnit.LeadTime,
        };
    }

    /// <summary>Pools adjacent waits until the share lost never falls.</summary>
    private IEnumerable<(double Wait, double Lost)> Isotonic()
    {
        var pools = new Stack<Group>();
        foreach (var group in _positive)
        {
            var pool = group;
            while (pools.Count > 0 && pools.Peek().Share >= pool.Share)
            {
                var earlier = pools.Pop();
                pool = new Group(earlier.Wait, earlier.Count + pool.Count, earlier.Lost + pool.Lost);
            }

            pools.Push(pool);
        }

        return pools.Reverse().Select(pool => (pool.Wait, pool.Share));
    }

    /// <summary>A customer who was served would have waited at least that long, and counts only until then.</summary>
    private IEnumerable<(double Wait, double Lost)> KaplanMeier()
    {
        var (waiting, staying) = (_positive.Sum(group => group.Count), 1 - LostAtOnce);
        yield return (0, LostAtOnce);
        foreach (var group in _positive)
        {
            staying *= 1 - (double)group.Lost / waiting;
            waiting -= group.Count;
            yield return (group.Wait, 1 - staying);
        }
    }

    private DefectionSettings Smooth(DefectionShape shape)
    {
        var longest = _positive[_positive.Count - 1].Wait;
        var groups = _positive.GroupBy(group => Math.Floor(group.Wait / (PoolingWidth * longest))).Select(Group.Pooled).ToList();
        double lowest = groups[0].Wait / MedianReach, highest = longest * MedianReach;

        DefectionSettings With(double median, double? epsilon) =>
            new(shape) { Median = median, Epsilon = epsilon, Unit = DefectionUnit.LeadTime };
        DefectionSettings BestWith(double? epsilon) =>
            With(Minimum.Between(lowest, highest, median => Surprise(With(median, epsilon), groups)), epsilon);
        double EpsilonOf(double logOdds) => 1 / (1 + Math.Exp(logOdds));

        var best = BestWith(shape == DefectionShape.Sigmoid
            ? EpsilonOf(Minimum.Between(GentlestLogOdds, SteepestLogOdds, logOdds => Surprise(BestWith(EpsilonOf(logOdds)), groups)))
            : null);
        var share = (double)groups.Sum(group => group.Lost) / groups.Sum(group => group.Count);
        var showsImpatience = share > 0 && (_isEndured || (share > Baseline && share < 1));
        var isWithinReach = best.Median > 2 * lowest && best.Median < highest / 2;
        var hasEnoughWaits = groups.Count > 1 || shape != DefectionShape.Sigmoid;
        return showsImpatience && isWithinReach && hasEnoughWaits ? best : throw FitErrors.CannotFit.Because(
            $"The quotes do not show at what wait half the customers leave, so no {shape} curve fits them. "
            + "Leave out -Shape to get a table.");
    }

    /// <summary>Minus the log-likelihood. An endured wait is known to be above 0, so its chances are given that.</summary>
    private double Surprise(DefectionSettings settings, List<Group> groups)
    {
        _monitor.ThrowIfStopped();
        var curve = (SmoothCurve)DefectionRules.CurveOf(settings);
        return groups.Sum(group =>
        {
            var staying = curve.Staying(group.Wait) * (_isEndured ? 1 / curve.Staying(0) : 1 - Baseline);
            var leaving = _isEndured
                ? (curve.Staying(group.Wait * (1 - DensityStep)) / curve.Staying(0) - staying) / DensityStep
                : 1 - staying;
            return -group.Lost * Math.Log(Math.Max(leaving, LeastLikelihood))
                - (group.Count - group.Lost) * Math.Log(Math.Max(staying, LeastLikelihood));
        });
    }

    private readonly record struct Group(double Wait, int Count, int Lost)
    {
        public double Share => (double)Lost / Count;

        public static Group Pooled(IEnumerable<Group> groups)
        {
            var count = groups.Sum(group => group.Count);
            return new Group(groups.Sum(group => group.Wait * group.Count) / count, count, groups.Sum(group => group.Lost));
        }
    }
}
