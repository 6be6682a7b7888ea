using System.Runtime.CompilerServices;
using BacklogPS.Fitting;
using BacklogPS.Model;
using BacklogPS.Planning.Demand.Series;
using BacklogPS.Planning.Model;

namespace BacklogPS.Planning.Demand.Baselines;

/// <summary>A stretch in which sales left their baseline. Its places are those of the history.</summary>
/// <param name="First">Its first place.</param>
/// <param name="End">The place after its last.</param>
/// <param name="Sold">What was sold in it.</param>
/// <param name="Usual">What the baseline beside it would have sold.</param>
internal readonly record struct Episode(int First, int End, double Sold, double Usual)
{
    public bool IsDip => Sold < Usual;

    public int Periods => End - First;
}

/// <summary>Tells the story of a history's steps. One that is soon undone makes a dip or a surge, and one that is not is a shift.</summary>
internal sealed class BaselineSteps
{
    private readonly RunningSums _sold, _exposure;
    private readonly List<Step> _steps;
    private readonly int _longest;

    /// <param name="sales">By period.</param>
    /// <param name="exposure">What each period would sell at a baseline of 1.</param>
    /// <param name="frame">The length of a period.</param>
    public BaselineSteps(double[] sales, double[] exposure, PlanFrame frame)
    {
        _sold = new RunningSums(sales);
        _exposure = new RunningSums(exposure);
        _steps = StepSearch.Find(_sold, _exposure, sales.Length, frame);
        _longest = Math.Min(frame.PeriodsIn(StepSettings.LongestEpisodeDays), sales.Length / 3);
        if (PairOff() is not { } last)
        {
            return;
        }

        // Whether an item that sells nothing has stopped is for its selling span to say.
        var since = Stretch(last.Place, sales.Length, last.Before);
        var isSettled = since.Sold > 0 && since.Periods >= Math.Max(frame.PeriodsIn(StepSettings.LeastShiftDays), StepSettings.LeastShift);
        var outlastsEpisodes = Episodes.TrueForAll(one => one.IsDip != since.IsDip || one.Periods < since.Periods);
        Shift = isSettled && outlastsEpisodes ? new LevelChange(false, last.Place, last.Before, last.After) : null;
        Ongoing = since.Periods <= Math.Min(_longest, frame.PeriodsIn(StepSettings.LongestOngoingDays)) ? since : null;
    }

    /// <summary>The dips and surges that have passed, in order of time.</summary>
    public List<Episode> Episodes { get; } = [];

    /// <summary>The last step that has not been undone, if it has lasted longer than any episode that went the same way.</summary>
    public LevelChange? Shift { get; }

    /// <summary>The time since that step, if it may yet turn out to be an episode.</summary>
    public Episode? Ongoing { get; }

    private Episode Stretch(int first, int end, double usual) =>
        new(first, end, _sold.Between(first, end), usual * _exposure.Between(first, end));

    /// <summary>Makes an episode of each step that is undone, and returns the last of the others.</summary>
    [MethodImpl(Hot.Loop)]
    private Step? PairOff()
    {
        Step? lasting = null;
        for (var index = 0; index < _steps.Count; index++)
        {
            var step = _steps[index];
            if (UndoneBy(index) is { } back && !IsShiftBeforeEpisode(index, back))
            {
                var after = _steps[back].After;
                var nearer = step.IsDown ? Math.Min(step.Before, after) : Math.Max(step.Before, after);
                Episodes.Add(Stretch(step.Place, _steps[back].Place, nearer));
                index = back;
            }
            else
            {
                lasting = step;
            }
        }

        return lasting;
    }

    /// <summary>The next step the other way, if it comes soon, and sooner than the history before it is long.</summary>
    private int? UndoneBy(int index)
    {
        var step = _steps[index];
        var back = _steps.FindIndex(index, later => later.IsDown != step.IsDown);
        return back > 0 && _steps[back].Place - step.Place <= Math.Min(_longest, step.Place) ? back : null;
    }

    /// <summary>
    /// Down, up and down again is a dip and then a fall, or a fall and then a surge. The shorter stretch is the accident.
    /// </summary>
    private bool IsShiftBeforeEpisode(int index, int back) => UndoneBy(back) is { } again && UndoneBy(again) is null
        && _steps[again].Place - _steps[back].Place < _steps[back].Place - _steps[index].Place;
}
