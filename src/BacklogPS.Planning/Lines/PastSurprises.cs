using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Model;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace BacklogPS.Planning.Lines;

/// <summary>
/// Lays stretches of a line's past surprises on its future. All items repeat the same stretch at once, so peaks that came together still
/// do.
/// </summary>
internal sealed class PastSurprises
{
    /// <summary>Long enough to keep a spell of high demand whole: eight weeks, and at least three periods.</summary>
    private const int SpellDays = 56, LeastSpellPeriods = 3;

    /// <summary>A stretch as long as the whole past would always sum to the same, so it is at most this share of it.</summary>
    private const double LongestShare = 0.25;

    /// <summary>Busy weeks follow busy weeks, so only this many days make one independent look at the level of demand.</summary>
    private const double DaysOfOneLook = 28;

    /// <summary>Irrational steps spread the draws more evenly than chance would: the golden ratio, and the root of 2.</summary>
    private const double PlaceStep = 0.6180339887498949, LevelStep = 0.41421356237309515;

    /// <summary>A smaller surprise is the rounding of a constant history.</summary>
    private const double Rounding = 1e-9;

    private readonly PlanFrame _frame;
    private readonly IReadOnlyList<double>[] _surprises;
    private readonly int _stride, _known, _stretch, _spell;

    /// <summary>The standard error of the line's expected load, as a share of it. A short past may have been a quiet one.</summary>
    private readonly double _doubt;

    public PastSurprises(PlanFrame frame, LineItem[] items)
    {
        (_frame, _surprises) = (frame, Array.ConvertAll(items, item => Of(item.DemandForecast)));
        var known = Math.Max(_surprises.Max(surprises => surprises.Count), 1);

        // A day borrows from the same weekday, whose surprises may be of another size than the others'.
        var week = frame.PeriodsIn(TimeSpans.Week);
        _stride = known >= 4 * week ? week : 1;
        _known = known / _stride * _stride;
        _spell = Math.Max(frame.PeriodsIn(SpellDays), LeastSpellPeriods);
        _stretch = Math.Min(_spell, _stride * Math.Max((int)(LongestShare * _known / _stride), 1));

        var load = items.Where((_, item) => _surprises[item].Count > 0).Sum(item => item.Load);
        double LoadIn(int ago) => items.Select((one, item) => _surprises[item].Count > 0 ? one.Load * At(item, ago) : 0).Sum();
        var weeks = Enumerable.Range(0, _known / _stride).Select(index => Enumerable.Range(index * _stride, _stride).Average(LoadIn));
        var looks = Math.Max(_known * frame.Days / Math.Max(DaysOfOneLook, frame.Days), 1) * (_stride < week ? week : 1);
        _doubt = load > 0 ? weeks.PopulationStandardDeviation() / load / Math.Sqrt(looks) : 0;
    }

    /// <summary>None for an item that has a demand model, or whose past was just as expected.</summary>
    public static IReadOnlyList<double> Of(DemandForecast outlook) =>
        outlook.Item.Demand is null && outlook.Surprises.Any(surprise => Math.Abs(surprise - 1) > Rounding) ? outlook.Surprises : [];

    /// <summary>Multiplies a day's expected demand by its surprises in one of the numbered futures.</summary>
    public void Lay(double[] demand, int period, int future)
    {
        double Draw(int length, double step) => (future * (_frame.YearPeriods / length + 1) + period / length + 0.5) * step % 1;

        var fromOldest = ((int)(Draw(_stretch, PlaceStep) * _known / _stride) * _stride + period % _stretch) % _known;
        var level = Math.Max(1 + _doubt * Normal.InvCDF(0, 1, Draw(_spell, LevelStep)), 0);
        for (var item = 0; item < demand.Length; item++)
        {
            demand[item] *= _surprises[item].Count > 0 ? level * At(item, _known - 1 - fromOldest) : 1;
        }
    }

    /// <summary>An item with a shorter past goes round it again.</summary>
    private double At(int item, int periodsAgo) => _surprises[item][_surprises[item].Count - 1 - periodsAgo % _surprises[item].Count];
}
