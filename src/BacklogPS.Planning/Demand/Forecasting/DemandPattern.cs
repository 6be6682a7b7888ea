using System.Runtime.CompilerServices;
using BacklogPS.Fitting;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Baselines;
using BacklogPS.Planning.Demand.Seasons;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Forecasting;

/// <summary>What a history shows besides noise: demand is a baseline, times the calendar's factor.</summary>
internal sealed class DemandPattern
{
    private readonly double[] _exposure;
    private readonly PlanFrame _frame;
    private readonly LevelChange? _change;
    private readonly BaselineBlend _baseline;

    /// <summary>The series must have a sale, and enough known periods for a fit.</summary>
    public DemandPattern(SalesSeries series, PlanFrame frame, Peers peers, bool isOneSeason = false)
    {
        _frame = frame;
        Series = series;
        Calendar = FindCalendar(peers, isOneSeason);
        Steps = new BaselineSteps(series.Sales, series.Exposure(Calendar.FactorIn), frame);

        // After a dip every ordinary day would look like a peak, so it is left out, as a stockout would be.
        Dips = Steps.Episodes.FindAll(one => one.IsDip && one.Periods * frame.Days >= StepSettings.LeastDipDays && !isOneSeason);
        if (Dips.Count > 0)
        {
            Series = series.Without(index => Dips.Exists(dip => index >= dip.First && index < dip.End));
            Calendar = FindCalendar(peers, isOneSeason);
            Steps = new BaselineSteps(Series.Sales, Series.Exposure(Calendar.FactorIn), frame);
        }

        // A year's own noise is in the season. Judged by that, the past would look far more foreseeable than the future is.
        _exposure = Series.Exposure(Calendar.UnseenIn);
        _change = BaselineChange.Latest(BaselineChange.Find(Series, _exposure, frame), Steps.Shift);
        _baseline = new BaselineBlend(Series.Sales, _exposure, _change, frame);
    }

    /// <summary>The sales without <see cref="Dips"/>.</summary>
    public SalesSeries Series { get; }

    public CalendarPattern Calendar { get; }

    public BaselineSteps Steps { get; }

    public List<Episode> Dips { get; }

    public bool IsSteady => Calendar.IsFlat && _change is null && !_baseline.Wanders;

    /// <summary>About the coming year's baseline. A steady history with no sign that it moves is taken at its word.</summary>
    public double Doubt() =>
        BaselineDoubt.Of(Series.Sales, _exposure, _change, _frame) is var doubt && (doubt.Moves || !IsSteady) ? doubt.Deviation : 0;

    public DemandForecast ForecastFor(PlanItem item)
    {
        var expected = Expected(Calendar, _baseline.Future(), PastBaseline());
        var surprises = Surprises(ForecastSettings.UsualLeadDays);
        var near = ForecastErrors.Band(surprises);
        var far = ForecastErrors.Band(Surprises(ForecastSettings.FarLeadDays));
        var findings = string.Join("; ", Calendar.Describe(_frame).Append(DescribeBaseline()).OfType<string>());
        return new DemandForecast(item, _frame)
        {
            Expected = expected,
            Band = Band(expected, near, far, _frame.PeriodsIn(ForecastSettings.FarLeadDays)),
            Surprises = surprises,
            Optimism = Calendar.HasSeason ? ForecastSettings.SeasonOptimism : 1,
            LevelDoubt = Doubt(),
            Description = char.ToUpperInvariant(findings[0]) + findings.Substring(1),
        };
    }

    /// <summary>Static, like <see cref="Band"/>, so that the function does not keep this object's arrays alive.</summary>
    private static Func<int, double> Expected(CalendarPattern calendar, Func<int, double> future, float[] past) => period =>
        calendar.FactorIn(period) * (period >= 0 ? future(period) : -period <= past.Length ? past[past.Length + period] : 0);

    private static Func<int, (double, double)> Band(
        Func<int, double> expected, (double Low, double High) near, (double Low, double High) far, int farLead) => period =>
    {
        var farShare = Math.Min(Math.Max((double)period / farLead, 0), 1);
        var low = near.Low - farShare * Math.Max(near.Low - far.Low, 0);
        var high = near.High + farShare * Math.Max(far.High - near.High, 0);
        return (expected(period) * low, expected(period) * high);
    };

    private CalendarPattern FindCalendar(Peers peers, bool isOneSeason)
    {
        var borrowing = CalendarPattern.WithoutOwnSeason(Series, peers.ForWeekdays, isOneSeason ? null : peers.ForSeason, _frame);

        // Many items together show a season better than one of them can. A few do not, so there a clear season of its own comes first.
        var asksItselfFirst = borrowing is { Borrowed: > 0, Peers.Members: < SeasonSettings.ManyPeers };
        return asksItselfFirst && WithOwnSeason(borrowing with { Borrowed = 0 }, isOneSeason) is { Season.IsClear: true } alone
            ? alone
            : WithOwnSeason(borrowing, isOneSeason);
    }

    private CalendarPattern WithOwnSeason(CalendarPattern calendar, bool isOneSeason)
    {
        var exposure = Series.Exposure(calendar.FactorIn);

        // A smooth season has few independent swings to prove itself by. If the baseline clearly moves anyway, a likely one will do.
        bool Moves() =>
            new BaselineBlend(Series.Sales, exposure, null, _frame).Wanders || BaselineChange.Find(Series, exposure, _frame) is not null;
        var season = YearlySeason.Find(Series.Sales, exposure, _frame, isOneSeason);
        return season is not null && (season.IsClear || Moves()) ? calendar with { Season = season } : calendar;
    }

    /// <summary>Single precision is plenty for a chart, and every item keeps these.</summary>
    [MethodImpl(Hot.Loop)]
    private float[] PastBaseline()
    {
        var baseline = new float[Series.Length];
        for (var index = 0; index < baseline.Length; index++)
        {
            baseline[index] = (float)_baseline.Foreseen(Math.Max(index + 1, _baseline.WarmUp), 0);
        }

        return baseline;
    }

    [MethodImpl(Hot.Loop)]
    private double[] Surprises(double leadDays)
    {
        // The window reaches back until it has enough known periods.
        var wanted = Math.Max(ForecastSettings.ErrorYears * _frame.YearPeriods, ForecastSettings.LeastErrors);
        var first = Series.Length;
        for (; first > _baseline.WarmUp && wanted > 0; first--)
        {
            wanted -= Series.IsKnown[first - 1] ? 1 : 0;
        }

        var lead = (int)(leadDays / _frame.Days);
        var foreseen = new double?[Series.Length - first];
        for (var index = first; index < Series.Length; index++)
        {
            var isFitted = Calendar.Season?.IsFittedTo(index - Series.Length) == true;
            var tells = Series.IsKnown[index] && !isFitted && !_baseline.ShiftsBetween(index - lead, index);
            foreseen[index - first] = tells ? _exposure[index] * _baseline.Foreseen(index, lead) : null;
        }

        return ForecastErrors.Multipliers(Series.From(first).Sales, foreseen);
    }

    private string? DescribeBaseline()
    {
        if (_change is null)
        {
            return _baseline.Wanders ? "a level that wanders, so recent sales count most" : null;
        }

        var (from, to) = (Wording.Amount(Math.Max(_change.First, 0)), Wording.Amount(Math.Max(_change.Last, 0)));
        var amounts = $"from about {from} to {to} a {_frame.PeriodName}";
        return _change.IsTrend
            ? $"{(_change.Last > _change.First ? "rising" : "falling")} trend, {amounts}"
            : $"shift in level around {Wording.Date(_frame.StartOf(_change.Split - Series.Length))}, {amounts}";
    }
}
