using BacklogPS.Planning.Demand;
using BacklogPS.Planning.Outcomes;

namespace BacklogPS.Planning.Schedules;

/// <summary>An item's service targets, tried on other terms than those on which its levels were found to meet them.</summary>
internal sealed class Promise(DemandForecast outlook)
{
    /// <summary>It is broken if this much more goes wrong than it allows: below 94% for one of 95%, or 98.8% for one of 99%.</summary>
    private const double Leeway = 0.2;

    private readonly Trials _trials = new Workshop(outlook).NewTrials();

    /// <summary>The target that some levels miss most, in trials of the coming year. Null if they keep all of them.</summary>
    /// <param name="levelIn">By period.</param>
    /// <param name="opening">The surplus at the start. Without it, a year opens with the stock that the levels build.</param>
    public Breach? BreachBy(Func<int, double> levelIn, double? opening = null)
    {
        var tried = _trials.Judge([.. Enumerable.Range(0, outlook.Frame.YearPeriods).Select(levelIn)], 1, opening).Measures;
        return Breach.Of(outlook, tried).FirstOrDefault(breach => breach.Gap > Leeway * (1 - breach.Target.Minimum));
    }
}
