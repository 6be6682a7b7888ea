using BacklogPS.Simulation;

namespace BacklogPS.Planning.Scheduling.Search;

/// <summary>Draws the runs and places that a move works on. Near ones are likelier, since a short move disturbs fewer runs.</summary>
internal sealed class RunPicker(RunList runs, RandomStream random)
{
    /// <summary>Most numbers are in use, so a few draws nearly always find a run if there is one.</summary>
    private const int Draws = 8;

    public bool Chance(double chance) => random.Uniform() < chance;

    public int Below(int count) => (int)(random.Uniform() * count);

    /// <summary>A size between two others, with every order of magnitude as likely.</summary>
    public double Scale(double least, double most) => least * Math.Pow(most / least, random.Uniform());

    /// <summary>A run that may move.</summary>
    public int? Any()
    {
        for (var draw = 0; draw < Draws; draw++)
        {
            var run = Below(runs.Numbers);
            if (runs[run].IsInUse && !runs[run].IsReleased)
            {
                return run;
            }
        }

        return null;
    }

    /// <summary>A run, or the list's head, behind which to put another.</summary>
    public int AnyPlace()
    {
        for (var draw = 0; draw < Draws; draw++)
        {
            var run = Below(runs.Numbers);
            if (runs[run].IsInUse || run == RunList.Head)
            {
                return run;
            }
        }

        return runs[RunList.Tail].Previous;
    }

    /// <summary>The same item's run before or after this one, if it may move.</summary>
    public int? Sibling(int run)
    {
        var siblings = runs.Of(runs[run].Item);
        var place = siblings.IndexOf(run);
        place += place == 0 || (place + 1 < siblings.Count && Chance(0.5)) ? 1 : -1;
        return place < siblings.Count && !runs[siblings[place]].IsReleased ? siblings[place] : null;
    }

    /// <summary>A later run, or this one if it is the last.</summary>
    public int After(int run)
    {
        for (var steps = Distance(); steps > 0 && runs[run].Next != RunList.Tail; steps--)
        {
            run = runs[run].Next;
        }

        return run;
    }

    public int Before(int run)
    {
        for (var steps = Distance(); steps > 0 && runs[run].Previous != RunList.Head; steps--)
        {
            run = runs[run].Previous;
        }

        return run;
    }

    /// <summary>Some runs in a row that may move. Mostly it does not part two runs of one item, which would cost a changeover.</summary>
    public (int First, int Last) BlockAround(int run)
    {
        var (first, last, isWhole) = (run, run, Chance(0.6));
        var more = Chance(0.5) ? 0 : Below(SearchSettings.Reach);
        for (var room = 2 * SearchSettings.Reach; room > 0; room--)
        {
            var (previous, next) = (runs[first].Previous, runs[last].Next);
            if (isWhole && !runs[previous].IsReleased && runs[previous].Item == runs[first].Item)
            {
                first = previous;
            }
            else if (!runs[next].IsReleased && (more-- > 0 || (isWhole && runs[next].Item == runs[last].Item)))
            {
                last = next;
            }
            else
            {
                break;
            }
        }

        return (first, last);
    }

    private int Distance() => 1 + Below(Chance(0.8) ? SearchSettings.Reach : Chance(0.5) ? 4 * SearchSettings.Reach : 1);
}
