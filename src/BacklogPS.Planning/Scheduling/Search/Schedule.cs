using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Scheduling.Valuation;

namespace BacklogPS.Planning.Scheduling.Search;

/// <summary>How good a schedule is. Less lateness comes first, whatever it costs.</summary>
/// <param name="Lateness">The margin of late customer orders, times their days.</param>
/// <param name="Earnings">Expected, and apart from a constant that is the same for all schedules.</param>
internal readonly record struct Score(double Lateness, double Earnings)
{
    public static Score operator +(Score first, Score second) => new(first.Lateness + second.Lateness, first.Earnings + second.Earnings);

    public static Score operator -(Score first, Score second) => new(first.Lateness - second.Lateness, first.Earnings - second.Earnings);
}

/// <summary>A line's runs with their score, which is kept up to date by valuing only the items that a move touches.</summary>
internal sealed class Schedule
{
    private readonly LineValuation _line;
    private readonly RunTiming _timing;
    private readonly Score[] _scores, _tried;
    private readonly bool[] _isTouched;
    private readonly List<int> _touched = [];
    private readonly PlannedRun[][] _previous;
    private readonly double _settledHour;
    private Output[] _outputs = new Output[8];
    private double _overrun, _overrunCost;
    private int _lateItems;

    /// <summary>It starts with the released runs alone. If it is calm, each change to the settled days has a price.</summary>
    public Schedule(LineValuation line, bool isCalm)
    {
        var (problem, count) = (line.Problem, line.Items.Length);
        (_line, Runs) = (line, new RunList(problem));
        (_timing, _scores, _tried, _isTouched) = (new RunTiming(line, Runs), new Score[count], new Score[count], new bool[count]);
        var previous = (isCalm ? problem.Previous : []).ToLookup(run => run.Item);
        _previous = [.. Enumerable.Range(0, count).Select(item => previous[item].ToArray())];
        _settledHour = !isCalm ? 0 : problem.Hours.Before(problem.SettledDays);

        foreach (var run in problem.Released)
        {
            Runs.Change(Runs.Add(run.Item, run.Quantity, Runs[RunList.Tail].Previous, run.Start)).IsReleased = true;
        }

        Settle(Push.Later);
        for (var item = 0; item < count; item++)
        {
            Touch(item);
        }

        Keep(Gain());
    }

    public RunList Runs { get; }

    public Score Score { get; private set; }

    /// <summary>How many items the move in hand has touched, which is what it costs to value it.</summary>
    public int Touched => _touched.Count;

    /// <summary>Times the runs after a move. False if they do not fit.</summary>
    [MethodImpl(Hot.Loop)]
    public bool Settle(Push push)
    {
        if (!_timing.Settle(push, _lateItems > 0 || _overrun > 0))
        {
            return false;
        }

        foreach (var number in Runs.Changed)
        {
            ref readonly var run = ref Runs[number];
            ref readonly var before = ref Runs.Before(number);
            var hasMoved = Math.Abs(run.End - before.End) + Math.Abs(run.Start - before.Start) > LineHours.Tolerance / 10;
            if (number > RunList.Tail && (hasMoved || run.IsInUse != before.IsInUse || run.Quantity != before.Quantity))
            {
                Touch(run.Item);
            }
        }

        return true;
    }

    /// <summary>Whether the settled move makes an order late where none was. That is known without valuing it.</summary>
    public bool BreaksPromise()
    {
        for (var index = 0; index < Runs.Changed.Count && _lateItems == 0; index++)
        {
            ref readonly var run = ref Runs[Runs.Changed[index]];
            if (run.IsInUse && run.End > run.LatestEnd + LineHours.Tolerance)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>What the settled move adds to the score.</summary>
    [MethodImpl(Hot.Loop)]
    public Score Gain()
    {
        var cost = _timing.OverrunCost - _overrunCost;
        foreach (var run in Runs.Changed)
        {
            cost += (Runs[run].IsInUse ? Runs[run].Changeover.Cost : 0) - (Runs.Before(run).IsInUse ? Runs.Before(run).Changeover.Cost : 0);
        }

        var gain = new Score(0, -cost);
        foreach (var item in _touched)
        {
            _tried[item] = ScoreOf(item);
            gain += _tried[item] - _scores[item];
        }

        return gain;
    }

    public void Keep(Score gain)
    {
        foreach (var item in _touched)
        {
            _lateItems += Math.Sign(_tried[item].Lateness) - Math.Sign(_scores[item].Lateness);
            _scores[item] = _tried[item];
        }

        Score = _lateItems > 0 ? Score + gain : new Score(0, Score.Earnings + gain.Earnings);
        (_overrun, _overrunCost) = (_timing.Overrun, _timing.OverrunCost);
        Runs.Keep();
        Untouch();
    }

    public void Undo()
    {
        Runs.Undo();
        Untouch();
    }

    private void Touch(int item)
    {
        if (!_isTouched[item])
        {
            _isTouched[item] = true;
            _touched.Add(item);
        }
    }

    private void Untouch()
    {
        foreach (var item in _touched)
        {
            _isTouched[item] = false;
        }

        _touched.Clear();
    }

    [MethodImpl(Hot.Loop)]
    private Score ScoreOf(int item)
    {
        var (valuation, numbers) = (_line.Items[item], Runs.Of(item));
        _outputs = numbers.Count < _outputs.Length ? _outputs : new Output[2 * numbers.Count];
        var (made, mayBeLate, changes) = (0.0, false, _previous[item].Length);
        for (var index = 0; index < numbers.Count; index++)
        {
            ref readonly var run = ref Runs[numbers[index]];
            _outputs[index] = new Output(run.End - run.RunHours, run.Quantity);
            made += run.Quantity;
            mayBeLate |= run.End > run.LatestEnd + LineHours.Tolerance;
            changes += run.IsReleased || run.Start >= _settledHour - LineHours.Tolerance ? 0 : WasPlanned(run) ? -1 : 1;
        }

        mayBeLate |= made < valuation.Book.MostNeeded - valuation.Book.Slack;
        var earnings = valuation.IsMadeToOrder && !mayBeLate
            ? valuation.EarningsInTime(_outputs, numbers.Count)
            : valuation.Earnings(_outputs, numbers.Count);
        earnings -= SearchSettings.ClearGain * _line.RunCost * Math.Max(changes, 0);
        return new Score(mayBeLate ? valuation.Lateness(_outputs, numbers.Count) : 0, earnings);
    }

    /// <summary>Whether the previous plan had the same quantity on the same day.</summary>
    private bool WasPlanned(in Run run)
    {
        var hours = _line.Problem.Hours;
        foreach (var earlier in _previous[run.Item])
        {
            if (Math.Abs(earlier.Quantity - run.Quantity) < 1e-9 * run.Quantity
                && hours.DayStarting(earlier.Start) == hours.DayStarting(run.Start))
            {
                return true;
            }
        }

        return false;
    }
}
