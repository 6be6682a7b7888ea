using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Scheduling.Valuation;

namespace BacklogPS.Planning.Scheduling.Search;

/// <summary>Which way runs give when a move leaves them too little room.</summary>
internal enum Push
{
    /// <summary>Runs keep their ends, and those before them start earlier.</summary>
    Earlier,

    /// <summary>Runs keep their starts, and those after them start later.</summary>
    Later,
}

/// <summary>
/// Gives the runs around a move their hours again. A pass backwards pulls them in time for their customer orders and for the end of the
/// days searched. A pass forwards then pushes them behind each other, released runs and their materials.
/// </summary>
internal sealed class RunTiming(LineValuation line, RunList runs)
{
    private const double Tolerance = LineHours.Tolerance / 100;

    private readonly double _lastHour = line.Problem.LastHour;

    /// <summary>The hours that the last run takes from the days after those searched.</summary>
    public double Overrun => Math.Max(runs[runs[RunList.Tail].Previous].End - _lastHour, 0);

    /// <summary>Only the batch in hand delays what follows. The next plan is free to break off a longer lot.</summary>
    public double OverrunCost => Overrun > 0 && line.Items[runs[runs[RunList.Tail].Previous].Item].Item is var item
        ? line.HourPrice * Overrun + line.DelayPrice * Math.Min(Overrun, item.SmallestRun / item.UnitsPerHour)
        : 0;

    /// <summary>
    /// False if the runs do not fit. With <paramref name="isBehind"/>, hours that come free also go to the runs that follow.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public bool Settle(Push push, bool isBehind)
    {
        for (int index = 0, count = runs.Changed.Count; index < count; index++)
        {
            var run = runs.Changed[index];
            if (run > RunList.Tail && (runs[run].Quantity != runs.Before(run).Quantity || runs[run].Rank != runs.Before(run).Rank))
            {
                SetLimits(runs[run].Item);
            }
        }

        var (first, last) = (RunList.Tail, RunList.Head);
        foreach (var run in runs.Changed)
        {
            first = runs[run].IsInUse && runs[run].Rank < runs[first].Rank ? run : first;
            last = runs[run].IsInUse && runs[run].Rank > runs[last].Rank ? run : last;
        }

        if (last == RunList.Head)
        {
            return true;
        }

        while (isBehind && runs[last].Next != RunList.Tail && runs[runs[last].Next].Start <= runs[last].End + LineHours.Tolerance)
        {
            last = runs[last].Next;
        }

        if (push == Push.Later)
        {
            Forwards(first, ref last);
        }

        Backwards(ref first, last);
        return Forwards(first, ref last) && EndsInTime();
    }

    /// <summary>
    /// A new run passes the end only to finish its last batch, and only if that is long or the line has no hour to lose. Or else it
    /// finishes an economic lot that takes more than all the hours searched, whose changeover could never pay within them.
    /// </summary>
    private bool EndsInTime()
    {
        ref readonly var last = ref runs[runs[RunList.Tail].Previous];
        if (last.IsReleased || Overrun <= LineHours.Tolerance)
        {
            return true;
        }

        var (item, lot) = (line.Items[last.Item].Item, line.Items[last.Item].Closing.Lot);
        var isLongLot = lot / item.UnitsPerHour > _lastHour && last.Quantity <= lot && !line.IsOverloaded;
        var isNeeded = Overrun * item.UnitsPerHour < item.Step || last.Quantity < item.SmallestRun + item.Step / 2;
        var isLong = item.SmallestRun / item.UnitsPerHour > SearchSettings.LongBatchShare * _lastHour;
        return (isLongLot || (isNeeded && (isLong || line.IsOverloaded))) && last.Start < _lastHour - LineHours.Tolerance;
    }

    [MethodImpl(Hot.Loop)]
    private void Backwards(ref int first, int last)
    {
        var firstRank = runs[first].Rank;
        for (var number = last; number != RunList.Head; number = runs[number].Previous)
        {
            ref readonly var run = ref runs[number];
            var end = run.Start + run.Hours;
            if (!run.IsReleased)
            {
                end = run.LatestEnd < double.PositiveInfinity && line.Items[run.Item].IsMadeToOrder ? run.LatestEnd
                    : run.LatestEnd < run.End ? run.LatestEnd
                    : run.End;
                end = runs[run.Next].Start < end ? runs[run.Next].Start : end;
            }

            if (!Place(number, run.IsReleased ? run.Start : end - run.Hours) && run.Rank < firstRank)
            {
                return;
            }

            first = run.Rank < firstRank ? number : first;
        }
    }

    [MethodImpl(Hot.Loop)]
    private bool Forwards(int first, ref int last)
    {
        var (lastRank, fits) = (runs[last].Rank, true);
        for (var number = first; number != RunList.Tail; number = runs[number].Next)
        {
            ref readonly var run = ref runs[number];
            var earliest = run.IsReleased ? 0 : run.EarliestStart > runs.FirstFreeHour ? run.EarliestStart : runs.FirstFreeHour;
            var free = runs[run.Previous].End > earliest ? runs[run.Previous].End : earliest;
            fits &= run.IsReleased ? free <= run.Start + LineHours.Tolerance : free < _lastHour;
            if (!Place(number, run.IsReleased || run.Start > free ? run.Start : free) && run.Rank > lastRank)
            {
                break;
            }

            last = run.Rank > lastRank ? number : last;
        }

        return fits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Place(int number, double start)
    {
        ref readonly var run = ref runs[number];
        if (Math.Abs(run.Start - start) <= Tolerance && Math.Abs(run.End - start - run.Hours) <= Tolerance)
        {
            return false;
        }

        ref var moved = ref runs.Change(number);
        (moved.Start, moved.End) = (start, start + moved.Hours);
        return true;
    }

    [MethodImpl(Hot.Loop)]
    private void SetLimits(int item)
    {
        var (book, own) = (line.Items[item].Book, line.Items[item].Item);
        if (book.MostNeeded <= 0 && own.MostStartedBy is null)
        {
            return;
        }

        var (made, started) = (0.0, 0.0);
        foreach (var number in runs.Of(item))
        {
            ref readonly var run = ref runs[number];
            var latest = book.LatestOutput(made, run.Quantity) + run.RunHours;
            (made, started) = (made + run.Quantity, started + (run.IsReleased ? 0 : run.Quantity));
            var earliest = run.IsReleased ? 0 : line.Problem.Hours.Before(own.FirstDayWith(started));
            if (latest != run.LatestEnd || earliest != run.EarliestStart)
            {
                ref var changed = ref runs.Change(number);
                (changed.LatestEnd, changed.EarliestStart) = (latest, earliest);
            }
        }
    }
}
