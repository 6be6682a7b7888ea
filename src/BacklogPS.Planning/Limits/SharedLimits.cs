using BacklogPS.Model;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Limits;

/// <summary>Shares out space and money: in each period, every item pays for its level at the prices that make all levels fit.</summary>
internal sealed class SharedLimits
{
    /// <summary>Exact levels deserve a close price. Estimated ones do not, and need one for every period.</summary>
    private const double SteadyTolerance = 1e-7, MovingTolerance = 2e-2;

    private readonly PlanFrame _frame;
    private readonly List<Limit> _limits;
    private readonly Dictionary<IDraft, int> _firstItemOf = [];
    private readonly List<(IDraft Draft, int Index)> _items = [];

    /// <summary>By period. Where nothing varies, all are the same one.</summary>
    private readonly Allotment[] _allotments = [];

    public SharedLimits(Factory factory, IReadOnlyList<IDraft> drafts, WorkMonitor monitor)
    {
        (_frame, _limits) = (factory.Frame, Limit.AllOf(factory));
        if (_limits.Count == 0 || drafts.Count == 0)
        {
            return;
        }

        foreach (var draft in drafts)
        {
            _firstItemOf[draft] = _items.Count;
            _items.AddRange(draft.Items.Select((_, index) => (draft, index)));
        }

        var isSteady = drafts.All(draft => draft.IsSteady);
        var search = new PriceSearch(
            [.. _limits.Select(WeightsOf)], [.. _limits.Select(limit => limit.Maximum)], isSteady ? SteadyTolerance : MovingTolerance);
        _allotments = new Allotment[_frame.Periods];
        for (var period = 0; period < _allotments.Length; period++)
        {
            monitor.Report((double)period / _allotments.Length);
            double LevelAt(int item, double price) => _items[item].Draft.LevelAt(_items[item].Index, period, price);
            _allotments[period] = isSteady && period > 0 ? _allotments[0] : search.Fit(LevelAt);
        }

        for (var limit = 0; limit < _limits.Count; limit++)
        {
            ReportShortfall(limit, search);
        }
    }

    public List<StockPlanProblem> Problems { get; } = [];

    /// <summary>By item and period; null if no limit ever binds.</summary>
    public IReadOnlyList<double[]>? CeilingsFor(IDraft draft) => _allotments.Any(allotment => allotment.Prices.Any(price => price > 0))
        ? [.. draft.Items.Select((_, index) => Array.ConvertAll(_allotments, allotment => allotment.Levels[_firstItemOf[draft] + index]))]
        : null;

    /// <summary>What one more unit of a limit would earn in a year. Null if it is not set, or the targets alone exceed it.</summary>
    public double? WorthOf(string name)
    {
        var limit = _limits.FindIndex(one => one.Name == name);
        return limit < 0 || _allotments.Length == 0
            ? null
            : Numbers.FiniteOrNull(_allotments.Take(_frame.YearPeriods).Average(allotment => allotment.Prices[limit]) * TimeSpans.Year);
    }

    private double[] WeightsOf(Limit limit)
    {
        var items = _items.ConvertAll(item => item.Draft.Items[item.Index].Item);
        var unweighed = items.FindAll(item => limit.WeightOf(item) is null);
        if (unweighed.Count == items.Count)
        {
            throw ModelErrors.MissingValue.Because($"-{limit.Name} needs {limit.Column} in the item table, and no item has it.");
        }

        Problems.AddRange(unweighed.Select(item => new StockPlanProblem(
            item.Name, ProblemKind.DoubtfulInput, $"It has no {limit.Column}, so its stock is not counted against {limit.Name}.")));
        return [.. items.Select(item => limit.WeightOf(item) ?? 0)];
    }

    private void ReportShortfall(int limit, PriceSearch search)
    {
        var uses = _allotments.Select(allotment => search.Use(limit, allotment)).ToList();
        var (most, maximum) = (uses.Max(), _limits[limit].Maximum);
        if (most > maximum)
        {
            var when = uses.Min() < most ? $" around {Wording.Date(_frame.StartOf(uses.IndexOf(most)))}" : "";
            Problems.Add(new StockPlanProblem(
                null,
                ProblemKind.LimitTooTight,
                $"The least levels that the service targets and the runs allow take {Wording.Amount(most)}{when}, which is "
                + $"{Wording.Amount(most - maximum)} more than {_limits[limit].Name} ({Wording.Amount(maximum)}). "
                + "The plan keeps those levels and exceeds the limit. Raise it, or lower the targets."));
        }
    }
}
