using BacklogPS.Fitting;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Forecasting;

/// <summary>What a history shows besides noise: demand is a level, times a weekday's factor, times a season's.</summary>
internal sealed class HistoryPattern
{
    /// <summary>A plan is in force for about four weeks, so on average it acts on a forecast that is two weeks old.</summary>
    private const double UsualLeadDays = 14;

    /// <summary>The band widens from the errors at the usual lead to those at this one.</summary>
    private const double FarLeadDays = 91;

    /// <summary>Errors come from the last two years, or from more where that would be too few periods.</summary>
    private const int ErrorYears = 2, LeastErrors = 48;

    /// <summary>With fewer periods that another year has too, the errors of the others must serve as well.</summary>
    private const int LeastUnseen = 8;

    /// <summary>
    /// How far to trust a season is decided on the same years that its errors come from, and a peak that is raised late cannot be built
    /// for in time. Errors this much wider make promises of service hold on synthetic series.
    /// </summary>
    private const double SeasonOptimism = 1.25;

    private readonly double[] _sales, _factors;
    private readonly double?[]? _unseen;
    private readonly PlanFrame _frame;
    private readonly LevelChange? _change;
    private readonly LevelBlend _level;

    /// <summary>The sales end with period −1, and none is negative.</summary>
    public HistoryPattern(double[] sales, PlanFrame frame, bool isOneSeason = false)
    {
        (_sales, _frame) = (sales, frame);
        Weekdays = WeekdayPattern.Find(sales, frame);
        _factors = new double[sales.Length];
        for (var index = 0; index < sales.Length; index++)
        {
            _factors[index] = Weekdays?.FactorIn(index - sales.Length) ?? 1;
        }

        // A smooth season has few independent swings to prove itself by. If the level clearly moves anyway, a likely one will do.
        bool LevelMoves() => new LevelBlend(sales, _factors, null, frame).Wanders || Unsteadiness.Find(WithoutCalendar()) is not null;
        if (YearlySeason.Find(sales, _factors, frame, isOneSeason) is var (season, unseen) && (season.IsClear || LevelMoves()))
        {
            // A year's own noise is in the season. Judged by that, the past would look far more foreseeable than the future is.
            for (var index = 0; index < sales.Length; index++)
            {
                _factors[index] *= isOneSeason || unseen[index] is null ? season.FactorIn(index - sales.Length) : unseen[index]!.Value;
            }

            (Season, _unseen) = (season, isOneSeason || unseen.Count(factor => factor.HasValue) < LeastUnseen ? null : unseen);
        }

        _change = Unsteadiness.Find(WithoutCalendar());
        _level = new LevelBlend(sales, _factors, _change, frame);
    }

    public WeekdayPattern? Weekdays { get; }

    public YearlySeason? Season { get; }

    public bool IsSteady => Weekdays is null && Season is null && _change is null && !_level.Wanders;

    /// <summary>About the coming year's level. A steady history with no sign that its level moves is taken at its word.</summary>
    public double Doubt() =>
        LevelDoubt.Of(_sales, _factors, _change, _frame) is var doubt && (doubt.Moves || !IsSteady) ? doubt.Deviation : 0;

    public DemandForecast OutlookFor(PlanItem item)
    {
        // The functions below outlive this object, and must not keep its arrays.
        var (weekdays, season, future, past) = (Weekdays, Season, _level.Future(), PastLevels());
        double Expected(int period)
        {
            var level = period >= 0 ? future(period) : -period <= past.Length ? past[past.Length + period] : 0;
            return level * (weekdays?.FactorIn(period) ?? 1) * (season?.FactorIn(period) ?? 1);
        }

        var (near, far) = (ForecastErrors.Band(Surprises(UsualLeadDays)), ForecastErrors.Band(Surprises(FarLeadDays)));
        var farLead = _frame.PeriodsIn(FarLeadDays);
        (double, double) Band(int period)
        {
            var (expected, farShare) = (Expected(period), Math.Min(Math.Max((double)period / farLead, 0), 1));
            var (lower, higher) = (Math.Max(near.Low - far.Low, 0), Math.Max(far.High - near.High, 0));
            return (expected * (near.Low - farShare * lower), expected * (near.High + farShare * higher));
        }

        var findings = string.Join("; ", new[] { season?.Describe(), weekdays?.Describe(_frame), DescribeLevel() }.OfType<string>());
        return new DemandForecast(item, _frame)
        {
            Expected = Expected,
            Band = Band,
            Surprises = Surprises(UsualLeadDays, Season is null ? 1 : SeasonOptimism),
            LevelDoubt = Doubt(),
            Description = char.ToUpperInvariant(findings[0]) + findings.Substring(1),
        };
    }

    /// <summary>Sales less the calendar's share in them. Dividing by it would blow up the noise of quiet periods.</summary>
    private double[] WithoutCalendar()
    {
        var (sold, exposure, year) = (new RunningSums(_sales), new RunningSums(_factors), _frame.YearPeriods);
        var plain = new double[_sales.Length];
        for (var index = 0; index < plain.Length; index++)
        {
            var first = Math.Max(Math.Min(index - year / 2, plain.Length - year), 0);
            var level = exposure.Between(first, first + year) is > 0 and var factors ? sold.Between(first, first + year) / factors : 0;
            plain[index] = _sales[index] - level * (_factors[index] - 1);
        }

        return plain;
    }

    /// <summary>Single precision is plenty for a chart, and every item keeps these.</summary>
    private float[] PastLevels()
    {
        var levels = new float[_sales.Length];
        for (var index = 0; index < levels.Length; index++)
        {
            levels[index] = (float)_level.Foreseen(Math.Max(index + 1, _level.WarmUp), 0);
        }

        return levels;
    }

    private double[] Surprises(double leadDays, double widening = 1)
    {
        var count = Math.Min(_sales.Length - _level.WarmUp, Math.Max(ErrorYears * _frame.YearPeriods, LeastErrors));
        var (first, lead) = (_sales.Length - count, (int)(leadDays / _frame.Days));
        var (sales, foreseen) = (new double[count], new double?[count]);
        for (var index = first; index < _sales.Length; index++)
        {
            sales[index - first] = _sales[index];
            var isUntelling = (_unseen is not null && _unseen[index] is null) || _level.ShiftsBetween(index - lead, index);
            foreseen[index - first] = isUntelling ? null : _factors[index] * _level.Foreseen(index, lead);
        }

        return ForecastErrors.Multipliers(sales, foreseen, widening);
    }

    private string? DescribeLevel()
    {
        if (_change is null)
        {
            return _level.Wanders ? "a level that wanders, so recent sales count most" : null;
        }

        var (from, to) = (Wording.Amount(Math.Max(_change.First, 0)), Wording.Amount(Math.Max(_change.Last, 0)));
        var amounts = $"from about {from} to {to} a {_frame.Period.ToString().ToLowerInvariant()}";
        return _change.IsTrend
            ? $"{(_change.Last > _change.First ? "rising" : "falling")} trend, {amounts}"
            : $"shift in level around {Wording.Date(_frame.StartOf(_change.Split - _sales.Length))}, {amounts}";
    }
}
