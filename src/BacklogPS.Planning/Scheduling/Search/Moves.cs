using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Scheduling.Valuation;
using BacklogPS.Simulation;

namespace BacklogPS.Planning.Scheduling.Search;

/// <summary>The search's neighbourhood: small random changes to the sequence, the sizes and the starts.</summary>
internal sealed class Moves(LineValuation line, RunList runs, RandomStream random)
{
    private readonly RunPicker _pick = new(runs, random);
    private readonly LotSizes _lots = new(line, runs, random);

    /// <summary>Changes the runs, and says which way their neighbours should give. Null if it found nothing to change.</summary>
    public Push? Make()
    {
        var kind = random.Uniform();
        if (_pick.Any() is not { } run)
        {
            return Insert();
        }

        // An item that is made to order takes its sizes and starts from its orders, which leaves mostly the sequence to search.
        return line.Items[runs[run].Item].IsMadeToOrder
            ? kind switch
            {
                < 0.03 => Insert(),
                < 0.05 => Resize(run),
                < 0.10 => Transfer(run),
                < 0.18 => Split(run),
                < 0.30 => Swap(run),
                _ => MoveBlock(run),
            }
            : kind switch
            {
                < 0.12 => Insert(),
                < 0.36 => Resize(run),
                < 0.41 => Remove(run),
                < 0.45 => Replace(run),
                < 0.53 => Transfer(run),
                < 0.56 => Split(run),
                < 0.66 => Shift(run),
                < 0.76 => Swap(run),
                _ => MoveBlock(run),
            };
    }

    private Push EitherWay() => _pick.Chance(0.5) ? Push.Earlier : Push.Later;

    private Push? Insert()
    {
        var (item, after) = (_pick.Below(line.Items.Length), _pick.AnyPlace());
        if (_pick.Chance(0.1) && !runs[after].IsReleased && runs[after].Item != item)
        {
            // Behind a long run it may come too late, so that run makes way in its middle.
            Cut(after);
        }

        var (from, to) = (runs[after].Start + runs[after].Hours, runs[runs[after].Next].Start);
        var start = from + random.Uniform() * Math.Max(to - from, 0);
        var quantity = _lots.ForNewRun(item, after, start);
        if (quantity <= 0)
        {
            return null;
        }

        var run = runs.Add(item, quantity, after, start);
        if (_pick.Chance(0.7) && _pick.Sibling(run) is { } other)
        {
            runs.Resize(other, ItemOf(run).Round(runs[other].Quantity - quantity));
        }

        return Balanced(run);
    }

    private Push? Resize(int run)
    {
        runs.Resize(run, _lots.Changed(run));
        return Balanced(run);
    }

    private Push? Remove(int run)
    {
        runs.Resize(run, 0);
        return Balanced(run);
    }

    /// <summary>Gives a run's hours to another item.</summary>
    private Push? Replace(int run)
    {
        var (item, old) = (_pick.Below(line.Items.Length), runs[run]);
        var fitting = line.Items[item].Item.RoundDown(old.RunHours * line.Items[item].Item.UnitsPerHour);
        var quantity = _pick.Chance(0.5) ? fitting : _lots.ForNewRun(item, old.Previous, old.Start);
        runs.Resize(run, 0);
        return Balanced(quantity > 0 ? runs.Add(item, quantity, old.Previous, old.Start) : run);
    }

    /// <summary>Moves some or all of a run's quantity to the item's run before or after it.</summary>
    private Push? Transfer(int run)
    {
        if (_pick.Sibling(run) is not { } other)
        {
            return null;
        }

        var kept = _pick.Chance(0.3) ? 0 : _lots.Part(run, isFirstPart: runs[other].Rank > runs[run].Rank);
        runs.Resize(other, ItemOf(run).RoundUp(runs[other].Quantity + runs[run].Quantity - kept));
        runs.Resize(run, kept);
        return runs[other].Rank < runs[run].Rank ? Push.Later : Push.Earlier;
    }

    /// <summary>Cuts a run in two, and mostly moves one part.</summary>
    private Push? Split(int run) => Cut(run) is not { } second ? MoveBlock(run)
        : _pick.Chance(0.3) ? Push.Earlier
        : _pick.Chance(0.5) ? MoveLater(second, second)
        : MoveEarlier(run, run);

    /// <summary>Returns the second part, or null if the run is too small to cut.</summary>
    private int? Cut(int run)
    {
        var first = _lots.Part(run, isFirstPart: true);
        var second = ItemOf(run).RoundDown(runs[run].Quantity - first);
        if (first <= 0 || second <= 0)
        {
            return null;
        }

        runs.Resize(run, first);
        return runs.Add(runs[run].Item, second, run, runs[run].Start + runs[run].Hours);
    }

    private Push? Shift(int run)
    {
        ref var shifted = ref runs.Change(run);
        var hours = _pick.Scale(0.002, 0.5) * line.Problem.LastHour * Math.Min(7.0 / line.Problem.Days, 1);
        var push = EitherWay();
        var gap = push == Push.Later ? runs[shifted.Next].Start - shifted.End : shifted.Start - runs[shifted.Previous].End;
        hours = (gap > LineHours.Tolerance && _pick.Chance(0.3) ? gap : hours) * (push == Push.Later ? 1 : -1);
        (shifted.Start, shifted.End) = (shifted.Start + hours, shifted.End + hours);
        return push;
    }

    private Push? Swap(int first)
    {
        var second = _pick.After(first);
        if (second == first || runs[second].IsReleased)
        {
            return null;
        }

        var (early, late) = (runs[first], runs[second]);
        runs.Move(second, early.Previous, early.Start);
        runs.Move(first, late.Previous == first ? second : late.Previous, late.End - early.Hours);
        return runs[second].Hours > runs[first].Hours ? Push.Later : Push.Earlier;
    }

    /// <summary>Moves some runs in a row past their neighbours, as Or-opt does in a tour.</summary>
    private Push? MoveBlock(int run)
    {
        var (first, last) = _pick.BlockAround(run);
        var push = _pick.Chance(0.5) ? MoveLater(first, last) : MoveEarlier(first, last);
        if (push is not null && _pick.Chance(0.3))
        {
            Balance(run);
        }

        return push;
    }

    private Push? MoveLater(int first, int last)
    {
        var after = _pick.After(last);
        if (after == last)
        {
            return null;
        }

        var end = runs[after].End;
        for (var (run, stop) = (last, runs[first].Previous); run != stop;)
        {
            var previous = runs[run].Previous;
            runs.Move(run, after, end);
            runs.Change(run).End = runs[after].IsReleased ? runs[run].End : end;
            run = previous;
        }

        return Push.Earlier;
    }

    private Push? MoveEarlier(int first, int last)
    {
        var before = _pick.Before(first);
        if (before == first)
        {
            return null;
        }

        for (var (run, stop) = (first, runs[last].Next); run != stop;)
        {
            var next = runs[run].Next;
            runs.Move(run, runs[before].Previous, runs[before].Start);
            run = next;
        }

        return Push.Later;
    }

    private Push Balanced(int run) => (_pick.Chance(0.6) ? Balance(run) : null) ?? EitherWay();

    /// <summary>
    /// Has a run nearby give up the hours that the move took, or take those that it freed. On a full line nothing else fits.
    /// </summary>
    private Push? Balance(int around)
    {
        var taken = 0.0;
        foreach (var run in runs.Changed)
        {
            taken += (runs[run].IsInUse ? runs[run].Hours : 0) - (runs.Before(run).IsInUse ? runs.Before(run).Hours : 0);
        }

        var isLater = _pick.Chance(0.5);
        var other = isLater ? _pick.After(around) : _pick.Before(around);
        if (other == around || !runs[other].IsInUse || runs[other].IsReleased || line.Items[runs[other].Item].IsMadeToOrder)
        {
            return null;
        }

        runs.Resize(other, ItemOf(other).RoundDown(runs[other].Quantity - taken * ItemOf(other).UnitsPerHour));
        return isLater == taken > 0 ? Push.Later : Push.Earlier;
    }

    private ScheduleItem ItemOf(int run) => line.Items[runs[run].Item].Item;
}
