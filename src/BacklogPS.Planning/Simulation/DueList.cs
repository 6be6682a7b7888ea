using System.Runtime.CompilerServices;
using BacklogPS.Model;

namespace BacklogPS.Planning.Simulation;

/// <summary>
/// The most urgent due item at any time of a day, without looking at every item. It is a kinetic tournament: urgencies are straight
/// lines in time, and each match is played again only when its loser may have overtaken its winner.
/// </summary>
internal sealed class DueList
{
    public const int Nobody = -1;

    private const double Never = double.PositiveInfinity;

    private readonly int _leaves;
    private readonly double[] _dueAt;
    private readonly double[] _urgency;
    private readonly double[] _growth;

    // A binary tree with its root at 1: each node's winner, and the time until which nothing below it changes.
    private readonly int[] _winner;
    private readonly double[] _holdsUntil;

    public DueList(int items)
    {
        _leaves = items;
        (_dueAt, _urgency, _growth) = ([.. Enumerable.Repeat(Never, items)], new double[items], new double[items]);
        (_winner, _holdsUntil) = ([.. Enumerable.Repeat(Nobody, 2 * items)], [.. Enumerable.Repeat(Never, 2 * items)]);
    }

    /// <summary>If nobody was due when last asked, this is when somebody will be.</summary>
    public double NextChange => _holdsUntil[1];

    /// <summary>Says when an item falls due, its urgency as extended back to the start of the day, and how that grows in a day.</summary>
    public void Set(int item, double dueAt, double urgency, double growth)
    {
        (_dueAt[item], _urgency[item], _growth[item]) = (dueAt, urgency, growth);
        for (var node = _leaves + item; node >= 1 && _holdsUntil[node] >= 0; node /= 2)
        {
            _holdsUntil[node] = -1;
        }
    }

    public void Remove(int item)
    {
        if (_dueAt[item] != Never)
        {
            Set(item, Never, 0, 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double UrgencyOf(int item, double time) => _urgency[item] + _growth[item] * time;

    /// <summary>Time must not go back unless every item has been set anew.</summary>
    public int MostUrgent(double time)
    {
        if (_holdsUntil[1] <= time)
        {
            Replay(1, time);
        }

        return _winner[1];
    }

    [MethodImpl(Hot.Loop)]
    private void Replay(int node, double time)
    {
        if (node >= _leaves)
        {
            var item = node - _leaves;
            (_winner[node], _holdsUntil[node]) = _dueAt[item] <= time ? (item, Never) : (Nobody, _dueAt[item]);
            return;
        }

        var (left, right) = (2 * node, 2 * node + 1);
        if (_holdsUntil[left] <= time)
        {
            Replay(left, time);
        }

        if (_holdsUntil[right] <= time)
        {
            Replay(right, time);
        }

        var (winner, loser) = (_winner[left], _winner[right]);
        var until = _holdsUntil[left] < _holdsUntil[right] ? _holdsUntil[left] : _holdsUntil[right];
        if (winner == Nobody || (loser != Nobody && UrgencyOf(loser, time) > UrgencyOf(winner, time)))
        {
            (winner, loser) = (loser, winner);
        }

        if (loser != Nobody && _growth[loser] > _growth[winner])
        {
            var overtakesAt = (_urgency[winner] - _urgency[loser]) / (_growth[loser] - _growth[winner]);
            until = Math.Min(until, Math.Max(overtakesAt, time));
        }

        (_winner[node], _holdsUntil[node]) = (winner, until);
    }
}
