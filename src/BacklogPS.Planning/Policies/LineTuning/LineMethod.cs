using BacklogPS.Model;
using BacklogPS.Planning.Demand.Sampling;
using BacklogPS.Planning.Simulation;
using static BacklogPS.Planning.Policies.LineTuning.TuningSettings;

namespace BacklogPS.Planning.Policies.LineTuning;

/// <summary>The levels of items that take turns, or run in batches: a first guess from formulas, and then a search by simulation.</summary>
internal sealed class LineMethod : PolicyMethod
{
    private readonly LineCalendar _calendar;
    private readonly FirstGuess _guess;

    /// <summary>The years of the search, and others for the estimate, so that it is not flattered by them.</summary>
    private readonly Sample _searched, _unseen;

    public LineMethod(WorkCentre centre, WorkMonitor monitor)
        : base(centre)
    {
        // A closure is met by building ahead. It must not set the reserves of the whole year.
        _calendar = new LineCalendar(centre);
        var usual = _calendar.Usual.Centre;
        _guess = new FirstGuess(usual);

        // Rounded, so that a small change of the line seldom changes the years that are drawn.
        var runsPerDay = CostRates.Rounded(_guess.Cycles.Days.Select((days, item) => centre.Items[item].Mean > 0 ? 1 / days : 0).Sum(), 2);
        var workOfYear = centre.Year.Length * (centre.Items.Length + WorkOfRun * (1 + runsPerDay));
        var certainYears = usual.Repeats ? CertainYears : 1;
        int Years(double work, int least) => usual.IsCertain ? certainYears : (int)Math.Min(Math.Max(work / workOfYear, least), MostYears);
        var factor = usual.IsModelled ? FactorForModels : 1;
        _searched = new Sample(0, Years(factor * WorkOfTrial, LeastTrialYears), Caution.None) { IsShortTerm = true };
        _unseen = _searched with { First = _searched.Count, Count = Years(factor * factor * WorkOfEstimate, LeastEstimateYears) };

        Rule = Tune(_calendar.Usual, workOfYear, monitor);
        if (usual != centre)
        {
            Rule = SearchOn(_calendar, monitor).Improve(Rule, [RuleMoves.MoreForClosures], Passes, monitor.Part(0.9, 1));
        }

        MostProfitable = _calendar.PolicyOf(Rule);
    }

    /// <summary>
    /// Near the best rule, searching again would add little to what more hours and their shorter cycles do by themselves.
    /// </summary>
    private LineMethod(WorkCentre longer, LineMethod tuned)
        : base(longer)
    {
        (_calendar, _searched, _unseen) = (new LineCalendar(longer), tuned._searched, tuned._unseen);
        _guess = new FirstGuess(_calendar.Usual.Centre);
        Rule = tuned.Rule.With((rule, item) =>
        {
            var (was, now) = (tuned._guess.Rule.Items[item], _guess.Rule.Items[item]);
            var lot = was.Lot > 0 ? rule.Lot * now.Lot / was.Lot : 0;
            return rule with { Reserve = rule.Reserve * now.Reserve / was.Reserve, Lot = lot, Precedence = now.Precedence };
        });
        MostProfitable = _calendar.PolicyOf(Rule);
    }

    public override StockPolicy MostProfitable { get; }

    public override double SearchError => TuningSettings.SearchError;

    public LineRule Rule { get; }

    public EconomicCycles Cycles => _guess.Cycles;

    public bool KeepsRhythm => RhythmPlaysOn(_calendar) is not null;

    /// <summary>
    /// First with stock that is built in spare hours, which takes nothing from the neighbours. Then with stock that is as urgent as the
    /// rest, while the items that have targets come first, and are made even if they do not pay. Last, with runs so long that the
    /// changeovers leave hours for all of them.
    /// </summary>
    public override IEnumerable<PolicyRange> WaysToRaise(WorkMonitor monitor)
    {
        yield return positions => Raised(MostProfitable, positions, isUrgent: false);

        var items = Centre.Items;
        var targetsFit = items.Where(item => item.Item.Goal.HasTargets).Sum(item => item.Load) < Centre.Hours;
        double Favoured(ItemRule rule) => targetsFit ? 1 : Math.Max(rule.Precedence, LeastPrecedence);
        var favouring = _calendar.PolicyOf(Rule.With((rule, item) => rule with
        {
            Precedence = items[item].Item.Goal.HasTargets ? Favoured(rule) : rule.Precedence * LeftOverStep,
        }));
        yield return positions => Raised(favouring, positions, isUrgent: true);

        if (targetsFit && Cycles.Changeovers.Any(changeover => changeover.Hours > 0))
        {
            var roomy = _calendar.PolicyOf(WithHoursForTargets());
            yield return positions => Raised(roomy, positions, isUrgent: true);
        }
    }

    /// <summary>The same rule for the same items, on a line with a few more or fewer hours.</summary>
    public LineMethod On(WorkCentre longer) => new(longer, this);

    public override PolicyEvaluator NewEvaluator(WorkMonitor monitor) =>
        new(Centre, _unseen, monitor) { RhythmPlays = RhythmPlaysOn(_calendar) };

    /// <summary>A target that binds must nearly hold even if a season's errors are wider than they were.</summary>
    public override StressTest? NewStressTest(WorkMonitor monitor) => Centre.Items.Any(item => item.Forecast.Optimism > 1)
        ? new StressTest(new(Centre, _unseen with { Caution = Caution.Usual }, monitor), TargetSettings.Leeway)
        : null;

    private int? RhythmPlaysOn(LineCalendar calendar) => calendar == _calendar.Usual ? _guess.RhythmPlays : null;

    private RuleSearch SearchOn(LineCalendar calendar, WorkMonitor monitor) => new(
        calendar,
        new PolicyEvaluator(calendar.Centre, _searched, monitor) { HasRoundedCosts = true, RhythmPlays = RhythmPlaysOn(calendar) });

    /// <summary>
    /// Where demand is a model, items are also moved one by one. On a history only their reserves are, lest they fit its accidents.
    /// </summary>
    private LineRule Tune(LineCalendar calendar, double workOfYear, WorkMonitor monitor)
    {
        var (centre, search) = (calendar.Centre, SearchOn(calendar, monitor));
        var passes = centre.IsModelled || centre.IsCertain ? PassesForModels : Passes;
        var rule = search.Improve(_guess.Rule, [.. RuleMoves.OfLine(calendar, _guess)], passes, monitor.Part(0, 0.7));
        if (!centre.IsModelled)
        {
            return centre.IsCertain ? rule : search.ImproveReserves(rule);
        }

        rule = new RhythmSearch(calendar, _guess, monitor).Best(workOfYear).Prepend(rule).OrderBy(search.CostOf).First();
        var single = Enumerable.Range(0, centre.Items.Length).SelectMany(item => RuleMoves.OfItem(item, _guess)).ToList();
        var affordable = (int)(WorkOfSingleMoves / (TrialsOfMove * single.Count * _searched.Count * workOfYear));
        return search.Improve(rule, single, Math.Min(affordable, passes), monitor.Part(0.7, 0.9));
    }

    private LineRule WithHoursForTargets()
    {
        var fitting = new FirstGuess(_calendar.Usual.Centre, keepsTargets: true).Rule;
        return fitting.With((rule, item) => rule with
        {
            Reserve = Math.Max(rule.Reserve, Rule.Items[item].Reserve),
            Lot = Math.Max(rule.Lot, Rule.Items[item].Lot),
            Precedence = rule.Precedence * (Centre.Items[item].Item.Goal.HasTargets ? 1 : LeftOverStep),
        });
    }

    private StockPolicy Raised(StockPolicy policy, double[] positions, bool isUrgent) => policy.With((period, item, own) =>
    {
        var (year, days) = (_calendar.YearOf(period), TargetSettings.RaiseDays(positions[item]));
        var room = year.CeilingIn(item, period) - own.HedgingPoint;
        return days > 0 ? own.Raised(Math.Min(year.Cover(item, period, days), room), isUrgent) : own;
    });
}
