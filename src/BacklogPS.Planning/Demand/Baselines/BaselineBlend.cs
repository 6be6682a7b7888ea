using System.Runtime.CompilerServices;
using BacklogPS.Fitting;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Baselines;

/// <summary>
/// The baseline of demand, as a blend of ways to follow it, from a short memory to the plain mean. Each counts by how well it foresaw the
/// history's own sales: over the next two weeks for the near future, and over the twelve weeks after those for the far one.
/// </summary>
internal sealed class BaselineBlend
{
    /// <summary>Errors below this share of sales are rounding, and tell no way from another.</summary>
    private const double Rounding = 1e-9;

    private readonly List<SmoothedBaseline> _tracks;
    private readonly double[] _near, _far;
    private readonly int _periods, _window, _farWindow, _restart;

    /// <param name="sales">By period.</param>
    /// <param name="factors">What the calendar makes of each period. It is 0 for one that is unknown.</param>
    /// <param name="change">A clear trend adds a way that follows it. A clear shift makes all ways start afresh.</param>
    /// <param name="frame">The length of a period.</param>
    public BaselineBlend(double[] sales, double[] factors, LevelChange? change, PlanFrame frame)
    {
        (_periods, _window) = (sales.Length, frame.PeriodsIn(BaselineSettings.NearDays));
        _farWindow = frame.PeriodsIn(BaselineSettings.FarDays);
        _restart = change is { IsTrend: false } ? change.Split : 0;
        _tracks = [.. BaselineSettings.HalfLifeDays.Select(days => SmoothedBaseline.Fading(sales, factors, days / frame.Days, _restart))];
        if (change is { IsTrend: true })
        {
            _tracks.Add(SmoothedBaseline.Line(sales, factors, frame.YearPeriods, Math.Min(frame.YearPeriods / 2, _periods / 4)));
        }

        var (sold, exposure) = (new RunningSums(sales), new RunningSums(factors));
        var enough = Math.Min(exposure.Between(0, _periods) / 4, 2 * _window);
        WarmUp = Enumerable.Range(1, _periods - 1).First(seen => exposure.Between(0, seen) >= enough || seen == _periods - 1);
        var near = LogLikelihoods(sold, exposure, 0, _window);
        var far = LogLikelihoods(sold, exposure, _window, _farWindow);
        _near = Weights(near, oddsOfShorter: 1);
        _far = Weights(far.Max() > far.Min() ? far : near, BaselineSettings.OddsOfShorterMemory);
        Wanders = near.Max() - near[0] > BaselineSettings.ClearEvidence
            || (frame.Period != DemandPeriod.Day && Memory(sales, factors) > BaselineSettings.ClearMemory);
    }

    public bool Wanders { get; }

    /// <summary>The periods that must have been seen before a forecast is worth judging. An off-season does not count.</summary>
    public int WarmUp { get; }

    /// <summary>Whether the shift came between a forecast and its period. That error happened once, and is no part of the noise.</summary>
    public bool ShiftsBetween(int seen, int index) => _restart > 0 && seen <= _restart && _restart <= index;

    /// <summary>The baseline that was expected in a period of the history, this many periods before it began.</summary>
    [MethodImpl(Hot.Loop)]
    public double Foreseen(int index, int lead)
    {
        var seen = Math.Max(index - lead, Math.Min(WarmUp, index));
        var (level, weights) = (0.0, lead > _window ? _far : _near);
        for (var track = 0; track < weights.Length; track++)
        {
            level += weights[track] * _tracks[track].Ahead(seen, index - seen);
        }

        return level;
    }

    /// <summary>By period from the plan's start. A trend dies away over as long a time as it has been seen for.</summary>
    public Func<int, double> Future()
    {
        double Blend(double[] weights, Func<SmoothedBaseline, double> part) =>
            _tracks.Select((track, way) => weights[way] * part(track)).Sum();
        double Level(SmoothedBaseline track) => track.Levels[_periods];
        double Slope(SmoothedBaseline track) => track.Slopes?[_periods] ?? 0;

        Ray RayOf(double[] weights) => new(Blend(weights, Level), Blend(weights, Slope));
        return Future(RayOf(_near), RayOf(_far), _window, _farWindow, _periods);
    }

    /// <summary>Static, so that the function keeps four numbers and not the tracks.</summary>
    private static Func<int, double> Future(Ray near, Ray far, int window, int farWindow, int seen) => period =>
    {
        var lead = near.Slope == 0 && far.Slope == 0 ? 0 : seen * (1 - Math.Exp(-(double)period / seen));
        var farShare = Math.Min(Math.Max(period + 0.5 - window / 2.0, 0) / ((window + farWindow) / 2.0), 1);
        return Math.Max(near.At(lead) + farShare * (far.At(lead) - near.At(lead)), 0);
    };

    /// <summary>How clearly periods take after the few before them. Square roots keep one large order from hiding that.</summary>
    [MethodImpl(Hot.Loop)]
    private static double Memory(double[] sales, double[] factors)
    {
        var level = sales.Sum() / factors.Sum();
        double[] swings = [.. sales.Zip(factors, (sold, factor) => Math.Sqrt(sold) - Math.Sqrt(level * factor))
            .Where((_, index) => factors[index] > 0)];
        var mean = swings.DefaultIfEmpty().Average();
        var (before, products, squares) = (new RunningSums(Array.ConvertAll(swings, swing => swing - mean)), 0.0, 0.0);
        for (var index = 0; index < swings.Length; index++)
        {
            products += (swings[index] - mean) * before.Between(index - BaselineSettings.RememberedPeriods, index);
            squares += Math.Pow(swings[index] - mean, 2);
        }

        return squares > Rounding * level ? products / squares * Math.Sqrt((double)swings.Length / BaselineSettings.RememberedPeriods) : 0;
    }

    private static double[] Weights(double[] evidence, double oddsOfShorter)
    {
        var best = evidence.Max();
        double Prior(int way) => way < BaselineSettings.HalfLifeDays.Length ? Math.Pow(oddsOfShorter, way) : 1;
        double[] odds = [.. evidence.Select((value, way) => Prior(way) * Math.Exp(BaselineSettings.Tempering * (value - best)))];
        var total = odds.Sum();
        return Array.ConvertAll(odds, value => value / total);
    }

    /// <summary>Each way's log-likelihood, from its errors in the sales of a window that starts some periods ahead.</summary>
    [MethodImpl(Hot.Loop)]
    private double[] LogLikelihoods(RunningSums sold, RunningSums exposure, int lead, int window)
    {
        var (errors, stride, origins) = (new double[_tracks.Count], Math.Max(_window / 2, 1), 0);
        for (var seen = _periods - lead - window; seen >= WarmUp; seen -= stride)
        {
            var (actual, factor) = (sold.Between(seen + lead, seen + lead + window), exposure.Between(seen + lead, seen + lead + window));
            origins += factor > 0 ? 1 : 0;
            for (var track = 0; track < errors.Length; track++)
            {
                var error = actual - factor * _tracks[track].Ahead(seen, lead + (window - 1) / 2.0);
                errors[track] += error * error;
            }
        }

        // Windows overlap, so only those that would fit end to end count as evidence.
        var (independent, least) = ((double)origins * stride / window, Math.Pow(Rounding * sold.Between(0, _periods), 2));
        return Array.ConvertAll(errors, error => -independent / 2 * Math.Log(error + least + double.Epsilon));
    }

    private readonly record struct Ray(double Level, double Slope)
    {
        /// <summary>A decline slows down as it nears 0: an item that still sells is not written off.</summary>
        public double At(double lead) => Slope >= 0 ? Level + Slope * lead : Level > 0 ? Level * Math.Exp(Slope * lead / Level) : 0;
    }
}
