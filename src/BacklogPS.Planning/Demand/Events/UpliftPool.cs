using BacklogPS.Planning.Model;
using MathNet.Numerics.Statistics;

namespace BacklogPS.Planning.Demand.Events;

/// <summary>A promotion's sales as a multiple of the usual, and that estimate's variance as a share of it, squared.</summary>
internal readonly record struct LiftEstimate(double Lift, double Variance)
{
    /// <summary>Two independent estimates of one lift, each weighted by its precision.</summary>
    public LiftEstimate With(LiftEstimate other)
    {
        var credibility = Variance / (Variance + other.Variance);
        return new LiftEstimate(Lift + credibility * (other.Lift - Lift), (1 - credibility) * Variance);
    }
}

/// <summary>What the promotions of all items teach: the usual lift, and how far items and single promotions differ from it.</summary>
internal sealed class UpliftPool
{
    private const double AssumedVariance = EventSettings.AssumedSpread * EventSettings.AssumedSpread;

    private readonly PlanFrame _frame;
    private readonly LiftEstimate? _anyItem;

    /// <summary>The variance between one item's promotions, over all items.</summary>
    private readonly double _withinItems;

    public UpliftPool(IEnumerable<List<MeasuredPromotion>> items, PlanFrame frame)
    {
        _frame = frame;
        var promoted = items.Where(item => item.Exists(one => one.Lift > 0)).ToList();
        _withinItems = Spread(promoted.Where(item => item.Count > 1).SelectMany(Deviations), AssumedVariance);
        if (promoted.Count == 0)
        {
            return;
        }

        var own = promoted.ConvertAll(item => OwnEstimate(item, _withinItems));
        var precision = SortedSum(own.Select(one => 1 / (AssumedVariance + one.Variance)));

        // The median, so that an item which sells only in promotions does not set the uplift of all others.
        var lift = own.Select(one => one.Lift).Median();
        var deviations = own.Select(one => (Math.Log(one.Lift / lift), one.Variance));
        var between = own.Count > 1 ? Spread(deviations, AssumedVariance) : AssumedVariance;
        _anyItem = new LiftEstimate(lift, between + 1 / precision);
    }

    /// <summary>The lift of an item's next promotion. Null if no item has had one that could be measured.</summary>
    public LiftEstimate? Next(List<MeasuredPromotion> item)
    {
        if (_anyItem is not { } usual || !item.Exists(one => one.Lift > 0))
        {
            return _anyItem is { } borrowed ? borrowed with { Variance = borrowed.Variance + _withinItems } : null;
        }

        var within = item.Count > 1 ? Spread(Deviations(item), _withinItems) : _withinItems;
        var typical = usual.With(OwnEstimate(item, within));
        return typical with { Variance = typical.Variance + within };
    }

    /// <summary>In order of size, so that the order of the items cannot change the last digit.</summary>
    private static double SortedSum(IEnumerable<double> values) => values.OrderBy(value => value).Sum();

    /// <summary>The variance of deviations beyond their own noise. What was assumed counts as one deviation more.</summary>
    private static double Spread(IEnumerable<(double Deviation, double Noise)> deviations, double assumed)
    {
        var all = deviations.ToList();
        double Weight(double noise) => Math.Pow(AssumedVariance / (AssumedVariance + noise), 2);
        var beyondNoise = SortedSum(all.Select(one => Weight(one.Noise) * (one.Deviation * one.Deviation - one.Noise)));
        return (Math.Max(beyondNoise, 0) + assumed) / (SortedSum(all.Select(one => Weight(one.Noise))) + 1);
    }

    private static IEnumerable<(double Deviation, double Noise)> Deviations(List<MeasuredPromotion> item)
    {
        var lift = item.Sum(one => one.Lift * one.Usual) / item.Sum(one => one.Usual);
        var widening = Math.Sqrt(item.Count / (item.Count - 1.0));
        return item.Select(one => (widening * (one.Lift / lift - 1), one.Noise(lift)));
    }

    /// <summary>A ratio of fading sums: all that the item's promotions sold, over what they would have sold anyway.</summary>
    private LiftEstimate OwnEstimate(List<MeasuredPromotion> item, double within)
    {
        var latest = item[item.Count - 1].First;
        var halfLife = EventSettings.MemoryHalfLifeDays / _frame.Days;
        var weights = item.ConvertAll(one => one.Usual * Math.Pow(0.5, (latest - one.First) / halfLife));
        var total = weights.Sum();
        var lift = item.Select((one, index) => weights[index] / total * one.Lift).Sum();
        return new LiftEstimate(lift, item.Select((one, index) => Math.Pow(weights[index] / total, 2) * (within + one.Noise(lift))).Sum());
    }
}
