using System.Runtime.CompilerServices;
using BacklogPS.Model;
using BacklogPS.Planning.Scheduling.Problem;
using BacklogPS.Planning.Scheduling.Valuation;
using BacklogPS.Simulation;

namespace BacklogPS.Planning.Scheduling.Search;

/// <summary>Runs, in order, with their score.</summary>
internal sealed record Solution(IReadOnlyList<PlannedRun> Runs, Score Score);

/// <summary>How one pass of annealing cools.</summary>
/// <param name="Moves">How many moves it tries.</param>
/// <param name="Hot">The first temperature, as a share of what a run typically costs.</param>
/// <param name="Cold">The last.</param>
/// <param name="HotLateness">The first temperature of lateness, in margin-days. At 0 no move may add any.</param>
internal readonly record struct Cooling(double Moves, double Hot, double Cold, double HotLateness = 0);

/// <summary>Simulated annealing. Its draws are seeded and its moves are counted.</summary>
internal sealed class Annealing(LineValuation line)
{
    private readonly RandomStream _random = new(SearchSettings.Seed, 0);

    /// <summary>Lateness that differs by less than this is the same but for rounding.</summary>
    private readonly double _sameLateness = 1e-9 * line.Items.Sum(item => item.Item.Margin * item.Book.Orders.Sum(order => order.Quantity));

    public bool IsBetter(Score first, Score second, double by = 0) => Math.Abs(first.Lateness - second.Lateness) > _sameLateness
        ? first.Lateness < second.Lateness
        : first.Earnings > second.Earnings + by;

    /// <summary>The best solution that it meets, which is never worse than its start.</summary>
    public Solution Improve(Schedule schedule, Cooling cooling, WorkMonitor monitor)
    {
        var moves = new Moves(line, schedule.Runs, _random);
        var best = new Solution(schedule.Runs.ToList(), schedule.Score);
        var (stages, warm) = (SearchSettings.Stages, SearchSettings.Stages - SearchSettings.GreedyStages);
        for (var stage = 0; stage < stages; stage++)
        {
            monitor.Report((double)stage / stages);
            var share = stage < warm ? Math.Pow(cooling.Cold / cooling.Hot, stage / (warm - 1.0)) : 0;
            var temperature = new Score(cooling.HotLateness * share, cooling.Hot * line.RunCost * share);
            for (var move = 0; move < cooling.Moves / stages; move++)
            {
                monitor.ThrowIfStopped();
                Try(schedule, moves, temperature);
            }

            best = IsBetter(schedule.Score, best.Score) ? new Solution(schedule.Runs.ToList(), schedule.Score) : best;
        }

        return best;
    }

    [MethodImpl(Hot.Loop)]
    private void Try(Schedule schedule, Moves moves, Score temperature)
    {
        var fits = moves.Make() is { } push && schedule.Settle(push) && !schedule.BreaksPromise();
        if (fits && schedule.Touched * _random.Uniform() < SearchSettings.ItemsPerMove)
        {
            var (gain, luck) = (schedule.Gain(), _random.Wait(1));
            var isTaken = Math.Abs(gain.Lateness) > _sameLateness
                ? gain.Lateness < luck * temperature.Lateness
                : gain.Earnings > -luck * temperature.Earnings;
            if (isTaken)
            {
                schedule.Keep(gain);
                return;
            }
        }

        schedule.Undo();
    }
}
