using System.Runtime.CompilerServices;
using BacklogPS.Planning.Model;
using BacklogPS.Planning.Scheduling.Problem;

namespace BacklogPS.Planning.Scheduling.Search;

/// <summary>A run while it is searched. Times are on the scale of <see cref="LineHours"/>.</summary>
internal struct Run
{
    public int Item, Previous, Next;
    public bool IsReleased, IsInUse;
    public double Quantity, RunHours, Start, End;
    public Changeover Changeover;

    /// <summary>Materials allow no earlier start, and customer orders no later end.</summary>
    public double EarliestStart, LatestEnd;

    /// <summary>It rises along the sequence.</summary>
    public double Rank;

    public readonly double Hours => Changeover.Hours + RunHours;
}

/// <summary>
/// The sequence of runs as a linked list. It notes what a move changes, so that only that is timed and valued again, and can be undone.
/// </summary>
internal sealed class RunList
{
    /// <summary>The two ends of the list. They take no time, and stand at the first and the last hour.</summary>
    public const int Head = 0, Tail = 1;

    /// <summary>Ranks are halved by each insertion, and numbered afresh long before they run out of digits.</summary>
    private const double CrowdedRanks = 1e-4;

    private readonly SchedulingProblem _problem;
    private readonly List<int>[] _ofItem;
    private readonly Stack<int> _unused = new();
    private Run[] _runs = new Run[16], _before = new Run[16];
    private bool[] _isChanged = new bool[16];
    private bool _isCrowded;

    public RunList(SchedulingProblem problem)
    {
        _problem = problem;
        _ofItem = [.. problem.Items.Select(_ => new List<int>())];
        _runs[Head] = new Run { Item = SchedulingProblem.OpeningSetUp, Next = Tail, IsReleased = true };
        _runs[Tail] = new Run { Previous = Head, IsReleased = true, Start = problem.LastHour, End = problem.LastHour, Rank = 1e9 };
    }

    /// <summary>Every run's number is below this. Some numbers are not in use.</summary>
    public int Numbers { get; private set; } = 2;

    /// <summary>The runs that have changed since the last <see cref="Keep"/> or <see cref="Undo"/>.</summary>
    public List<int> Changed { get; } = [];

    /// <summary>No run that may move starts before this hour.</summary>
    public double FirstFreeHour { get; private set; }

    public ref readonly Run this[int run] => ref _runs[run];

    /// <summary>A changed run as it was.</summary>
    public ref readonly Run Before(int run) => ref _before[run];

    /// <summary>An item's runs, in order.</summary>
    public List<int> Of(int item) => _ofItem[item];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Run Change(int run)
    {
        if (!_isChanged[run])
        {
            _isChanged[run] = true;
            _before[run] = _runs[run];
            Changed.Add(run);
        }

        return ref _runs[run];
    }

    public int Add(int item, double quantity, int after, double start)
    {
        var run = _unused.Count > 0 ? _unused.Pop() : NewNumber();
        Change(run) = new Run { Item = item, IsInUse = true, LatestEnd = double.PositiveInfinity };
        Resize(run, quantity);
        _ofItem[item].Add(run);
        Link(run, after, start);
        return run;
    }

    /// <summary>A quantity of 0 removes the run.</summary>
    public void Resize(int run, double quantity)
    {
        ref var changed = ref Change(run);
        (changed.Quantity, changed.RunHours) = (quantity, quantity / _problem.Items[changed.Item].UnitsPerHour);
        if (quantity <= 0)
        {
            Unlink(run);
            changed.IsInUse = false;
            _ofItem[changed.Item].Remove(run);
        }
    }

    public void Move(int run, int after, double start)
    {
        Unlink(run);
        Link(run, after, start);
    }

    /// <summary>Treats the runs that start before an hour as released, and lets no other start before it.</summary>
    public void PinUntil(double hour)
    {
        FirstFreeHour = hour;
        for (var run = _runs[Head].Next; _runs[run].Start < hour - LineHours.Tolerance; run = _runs[run].Next)
        {
            _runs[run].IsReleased = true;
        }
    }

    public void Keep()
    {
        Forget();
        for (var (run, rank) = (_runs[Head].Next, 1); _isCrowded && run != Tail; run = _runs[run].Next)
        {
            _runs[run].Rank = rank++;
        }

        _isCrowded = false;
    }

    public void Undo()
    {
        foreach (var run in Changed)
        {
            if (_runs[run].IsInUse && _runs[run].Rank != _before[run].Rank)
            {
                _ofItem[_runs[run].Item].Remove(run);
            }
        }

        foreach (var run in Changed)
        {
            var hasLeft = !_runs[run].IsInUse || _runs[run].Rank != _before[run].Rank;
            _runs[run] = _before[run];
            if (hasLeft && _runs[run].IsInUse)
            {
                _ofItem[_runs[run].Item].Add(run);
            }
        }

        foreach (var run in Changed)
        {
            if (_runs[run].IsInUse)
            {
                Sort(_runs[run].Item);
            }
        }

        Forget();
    }

    public List<PlannedRun> ToList()
    {
        var runs = new List<PlannedRun>();
        for (var number = _runs[Head].Next; number != Tail; number = _runs[number].Next)
        {
            var run = _runs[number];
            runs.Add(new PlannedRun(run.Item, run.Start, run.Quantity)
            {
                ChangeoverHours = run.Changeover.Hours,
                IsReleased = run.IsReleased,
            });
        }

        return runs;
    }

    private void Forget()
    {
        foreach (var run in Changed)
        {
            _isChanged[run] = false;
            if (run > Tail && !_runs[run].IsInUse)
            {
                _runs[run].Rank = 0;
                _unused.Push(run);
            }
        }

        Changed.Clear();
    }

    private int NewNumber()
    {
        if (Numbers == _runs.Length)
        {
            Array.Resize(ref _runs, 2 * Numbers);
            Array.Resize(ref _before, 2 * Numbers);
            Array.Resize(ref _isChanged, 2 * Numbers);
        }

        return Numbers++;
    }

    private void Unlink(int run)
    {
        var (previous, next) = (_runs[run].Previous, _runs[run].Next);
        Change(previous).Next = next;
        Change(next).Previous = previous;
        SetChangeover(next);
    }

    private void Link(int run, int after, double start)
    {
        var next = _runs[after].Next;
        var gap = Math.Min((_runs[next].Rank - _runs[after].Rank) / 2, 1);
        _isCrowded |= gap < CrowdedRanks;
        ref var linked = ref Change(run);
        (linked.Previous, linked.Next, linked.Rank) = (after, next, _runs[after].Rank + gap);
        Change(after).Next = run;
        Change(next).Previous = run;
        SetChangeover(run);
        SetChangeover(next);
        (linked.Start, linked.End) = (start, start + linked.Hours);
        Sort(linked.Item);
    }

    private void SetChangeover(int run) =>
        _runs[run].Changeover = run == Tail ? default : _problem.Changeover(_runs[_runs[run].Previous].Item, _runs[run].Item);

    /// <summary>An insertion sort, since at most a run or two are out of place.</summary>
    private void Sort(int item)
    {
        var runs = _ofItem[item];
        for (var sorted = 1; sorted < runs.Count; sorted++)
        {
            for (var place = sorted; place > 0 && _runs[runs[place]].Rank < _runs[runs[place - 1]].Rank; place--)
            {
                (runs[place], runs[place - 1]) = (runs[place - 1], runs[place]);
            }
        }
    }
}
