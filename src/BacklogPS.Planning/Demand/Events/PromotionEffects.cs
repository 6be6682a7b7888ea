using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Events;

/// <summary>
/// What promotions multiply one item's demand by, in each period. It takes them out of the past, and puts them into the future.
/// </summary>
internal sealed class PromotionEffects
{
    private readonly int _first;
    private readonly double[] _factors = [], _doubts = [];
    private readonly string? _learnt;
    private readonly int _ahead;

    /// <summary>The first period to come whose uplift is neither stated nor could be learnt.</summary>
    private readonly int? _unknown;

    /// <param name="calendar">The item's events.</param>
    /// <param name="measured">Its earlier promotions. One that is under way goes on much as it has begun.</param>
    /// <param name="pool">Those of all items.</param>
    public PromotionEffects(EventCalendar calendar, List<MeasuredPromotion> measured, UpliftPool pool)
    {
        var runs = calendar.Promotions().ToList();
        if (runs.Count == 0)
        {
            return;
        }

        _first = runs[0].First;
        _factors = [.. Enumerable.Repeat(1.0, calendar.End - _first)];
        _doubts = new double[Math.Max(calendar.End, 0)];
        var next = pool.Next(measured) is { } found ? found with { Lift = Math.Max(found.Lift, 1) } : (LiftEstimate?)null;
        var byFirst = measured.ToDictionary(one => one.First);
        foreach (var (first, end) in runs)
        {
            var (lift, variance) = next is not { } usual ? new LiftEstimate(1, 0)
                : byFirst.TryGetValue(first, out var own) ? usual.With(new LiftEstimate(own.Lift, own.Noise(usual.Lift)))
                : usual;
            _ahead += end > 0 ? 1 : 0;
            for (var period = first; period < end; period++)
            {
                var events = calendar[period];
                var factor = _factors[period - _first] = 1 + events.StatedUplift + events.Unstated * (Math.Max(lift, 1) - 1);
                if (period >= 0 && events.Unstated > 0)
                {
                    _doubts[period] = Math.Sqrt(Math.Log(1 + variance)) * events.Unstated * Math.Max(lift, 1) / factor;
                    _unknown ??= next is null ? period : null;
                    _learnt ??= next is null ? null : Learnt(next.Value.Lift, measured.Count);
                }
            }
        }
    }

    public double FactorIn(int period) => period >= _first && period - _first < _factors.Length ? _factors[period - _first] : 1;

    /// <summary>What would have been sold with no promotion.</summary>
    public SalesSeries TakenOutOf(SalesSeries series)
    {
        if (_factors.Length == 0)
        {
            return series;
        }

        var plain = series.Without(index => FactorIn(index - series.Length) <= 0);
        for (var index = 0; index < plain.Length; index++)
        {
            plain.Sales[index] /= plain.IsKnown[index] ? FactorIn(index - series.Length) : 1;
        }

        return plain;
    }

    public DemandForecast PutInto(DemandForecast usual)
    {
        if (_factors.Length == 0)
        {
            return usual;
        }

        var ahead = _ahead == 0 ? "past promotions taken out" : $"{_ahead} promotion{(_ahead > 1 ? "s" : "")} ahead{_learnt}";
        (double, double) Band(int period)
        {
            var (low, high) = usual.Band(period);
            var expected = usual.Expected(period);
            var doubt = EventSettings.BandDeviations * DoubtIn(period) * expected;
            double Widened(double gap) => Math.Sign(gap) * Math.Sqrt(gap * gap + doubt * doubt);
            double Edge(double edge) => FactorIn(period) * Math.Max(expected + Widened(edge - expected), 0);
            return (Edge(low), Edge(high));
        }

        return usual with
        {
            Expected = period => usual.Expected(period) * FactorIn(period),
            Band = Band,
            UpliftDoubt = DoubtIn,
            Steady = _ahead > 0 && usual.MeanDemand > 0 ? null : usual.Steady,
            Description = $"{usual.Description}; {ahead}",
            Problems = [.. usual.Problems, .. Problems(usual)],
        };
    }

    private static string Learnt(double lift, int earlier)
    {
        var source = earlier > 0 ? $"{earlier} earlier" : "other items";
        return $", with an uplift of {Wording.Percent(Math.Round(lift - 1, 2))} learnt from {source}";
    }

    private double DoubtIn(int period) => period >= 0 && period < _doubts.Length ? _doubts[period] : 0;

    private IEnumerable<StockPlanProblem> Problems(DemandForecast usual)
    {
        if (_unknown is { } period)
        {
            yield return new StockPlanProblem(
                usual.Item.Name,
                ProblemKind.UnknownUplift,
                $"Its promotion in the {usual.Frame.PeriodName} of {Wording.Date(usual.Frame.StartOf(period))} adds nothing to the plan. "
                + "It has no Uplift, and the sales show no earlier promotion of any item to learn one from. Give one, such as 40%.");
        }
    }
}
