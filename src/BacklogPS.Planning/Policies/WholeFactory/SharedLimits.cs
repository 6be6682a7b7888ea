using BacklogPS.Model;
using BacklogPS.Planning.Model;
using static BacklogPS.Planning.Policies.WholeFactory.LimitSettings;

namespace BacklogPS.Planning.Policies.WholeFactory;

/// <summary>Shares out space and money: in each period, every item pays for its level at the prices that make all levels fit.</summary>
internal sealed class SharedLimits
{
    private readonly PlanFrame _frame;
    private readonly List<Limit> _limits;
    private readonly List<ChosenPolicy> _centres;
    private readonly Dictionary<PolicyMethod, (int Centre, int FirstItem)> _placeOf = [];
    private readonly List<(PlanItem Item, int Index, PricedLevel LevelAt)> _items = [];

    /// <summary>By limit and item.</summary>
    private readonly double[][] _weights = [];

    /// <summary>By period. Where nothing varies, all are the same one.</summary>
    private readonly Allotment[] _allotments = [];

    public SharedLimits(Factory factory, List<ChosenPolicy> centres, WorkMonitor monitor)
    {
        (_frame, _centres, _limits) = (factory.Frame, centres, centres.Count > 0 ? Limit.AllOf(factory) : []);
        if (_limits.Count == 0)
        {
            return;
        }

        foreach (var chosen in centres)
        {
            var priced = chosen.AtPrice(monitor);
            _placeOf[chosen.Method] = (_placeOf.Count, _items.Count);
            _items.AddRange(chosen.Centre.Items.Select((item, index) => (item.Item, index, priced)));
        }

        _weights = [.. _limits.Select(WeightsOf)];
        _allotments = Allot([.. _limits.Select(limit => limit.Maximum)], monitor);
        Binds = _allotments.Any(allotment => allotment.Prices.Any(price => price > 0));
        Problems.AddRange(_limits.Select(Excess).OfType<StockPlanProblem>());
    }

    public List<StockPlanProblem> Problems { get; } = [];

    public bool Binds { get; }

    /// <summary>Whether some centres' levels fit every limit in every period.</summary>
    public bool Allow(List<ChosenPolicy> centres)
    {
        static double Use(Limit limit, ChosenPolicy chosen, int period) =>
            chosen.Centre.Items.Zip(chosen.Policy.In(period), (item, levels) => limit.WeightOf(item.Item) * levels.HedgingPoint ?? 0).Sum();
        var periods = Enumerable.Range(0, _frame.Periods);
        return _limits.TrueForAll(limit => periods.All(period => centres.Sum(chosen => Use(limit, chosen, period)) <= limit.Maximum));
    }

    public ChosenPolicy Apply(ChosenPolicy chosen, WorkMonitor monitor) => Apply(chosen, _allotments, monitor);

    /// <summary>
    /// What one more unit of a limit would earn in a year. Null if it is not set, or the targets alone exceed it. Among exact plans that is
    /// its price. Otherwise the levels are shared out again under a wider limit, and a gain that chance could explain counts as 0. Each
    /// further unit earns less, so the first gets the part of that gain that the falling prices give it.
    /// </summary>
    public double? WorthOf(string name, List<ChosenPolicy> planned, WorkMonitor monitor)
    {
        var limit = _limits.FindIndex(one => one.Name == name);
        var year = _allotments.Take(_frame.YearPeriods);
        var price = limit < 0 ? null : Numbers.FiniteOrNull(year.Average(allotment => allotment.Prices[limit]));
        if (price is null or 0 || planned.TrueForAll(chosen => chosen.Estimate.IsExact))
        {
            return price * TimeSpans.Year;
        }

        var extra = Math.Max(ShareOfLimit * _limits[limit].Maximum, 1);
        var wider = Allot([.. _limits.Select((one, index) => one.Maximum + (index == limit ? extra : 0))], monitor);
        (double Gain, double HalfWidth) GainOf(ChosenPolicy chosen, WorkMonitor own)
        {
            // Levels that were kept from an earlier plan are not what the limit alone gives, so they are no basis for comparison.
            var free = _centres[_placeOf[chosen.Method].Centre];
            return Apply(free, wider, own).Estimate.Over(chosen.Kept is null ? chosen.Estimate : Apply(free, own).Estimate);
        }

        var gains = ParallelWork.Map(planned, GainOf, monitor);
        var gain = IfClear((gains.Sum(one => one.Gain), Math.Sqrt(gains.Sum(one => one.HalfWidth * one.HalfWidth))));
        double Priced(double units) => year.Zip(wider, (now, then) => PricedGain(limit, now, then, units)).Sum();
        return Priced(extra) is > 0 and var whole ? gain * TimeSpans.Year * Priced(1) / whole : 0;
    }

    /// <summary>What some more units earn in a period, if their price falls evenly on the way to a wider allotment.</summary>
    private double PricedGain(int limit, Allotment now, Allotment wider, double units)
    {
        var added = wider.Use(_weights[limit]) - now.Use(_weights[limit]);
        var (used, fall) = (Math.Min(units, added), now.Prices[limit] - wider.Prices[limit]);
        return added > 0 ? used * (now.Prices[limit] - fall * used / added / 2) : 0;
    }

    private Allotment[] Allot(double[] maximums, WorkMonitor monitor)
    {
        var isSteady = _centres.TrueForAll(chosen => chosen.Policy.IsSteady);
        var search = new PriceSearch(_weights, maximums, isSteady ? SteadyTolerance : MovingTolerance);
        var allotments = new Allotment[_frame.Periods];
        for (var period = 0; period < allotments.Length; period++)
        {
            monitor.ThrowIfStopped();
            double LevelAt(int item, double price) => _items[item].LevelAt(_items[item].Index, period, price);
            allotments[period] = isSteady && period > 0 ? allotments[0] : search.Fit(LevelAt);
        }

        return allotments;
    }

    private ChosenPolicy Apply(ChosenPolicy chosen, Allotment[] allotments, WorkMonitor monitor)
    {
        var items = Enumerable.Range(_placeOf[chosen.Method].FirstItem, chosen.Centre.Items.Length);
        return chosen.Within([.. items.Select(item => Array.ConvertAll(allotments, allotment => allotment.Levels[item]))], monitor);
    }

    private double[] WeightsOf(Limit limit)
    {
        var unweighed = _items.FindAll(one => limit.WeightOf(one.Item) is null);
        if (unweighed.Count == _items.Count)
        {
            throw ModelErrors.MissingValue.Because($"-{limit.Name} needs {limit.Column} in the item table, and no item has it.");
        }

        Problems.AddRange(unweighed.Select(one => new StockPlanProblem(
            one.Item.Name, ProblemKind.DoubtfulInput, $"It has no {limit.Column}, so its stock is not counted against {limit.Name}.")));
        return [.. _items.Select(one => limit.WeightOf(one.Item) ?? 0)];
    }

    private StockPlanProblem? Excess(Limit limit, int index)
    {
        var uses = _allotments.Select(allotment => allotment.Use(_weights[index])).ToList();
        var most = uses.Max();
        var when = uses.Min() < most ? $" around {Wording.Date(_frame.StartOf(uses.IndexOf(most)))}" : "";
        return most <= limit.Maximum ? null : new StockPlanProblem(
            null,
            ProblemKind.LimitTooTight,
            $"The least levels that the service targets and the runs allow take {Wording.Amount(most)}{when}, which is "
            + $"{Wording.Amount(most - limit.Maximum)} more than {limit.Name} ({Wording.Amount(limit.Maximum)}). "
            + "The plan keeps those levels and exceeds the limit. Raise it, or lower the targets.");
    }
}
