using BacklogPS.Numerics;

namespace BacklogPS.Model;

/// <summary>
/// Tan and Gershwin's curve. Two equal M/M/1 queues share customers who join the shorter one, and a customer is lost
/// to a plant with n orders waiting when its rival has fewer.
/// </summary>
internal static class ShortestQueue
{
    /// <summary>The curve nears its limit by a factor of three or more with each order, so it is flat to rounding from here on.</summary>
    private const int LongestQueue = 24;

    /// <summary>The same holds for the gap between the queues, so the chain can end this far above.</summary>
    private const int Levels = 2 * LongestQueue;

    public static StepCurve Curve(double utilization, double orderSize)
    {
        // gaps[n][d] is the chance that the shorter queue is d behind, given that the longer has n orders.
        var arrivals = 2 * utilization;
        var gaps = new double[Levels + 1][];
        for (var longer = Levels; longer > 0; longer--)
        {
            gaps[longer] = TransientChain.Stationary(MovesWithin(longer, arrivals, longer < Levels ? gaps[longer + 1] : null), anchor: 1);
        }

        var fractions = new double[LongestQueue + 1];
        for (var own = 1; own <= LongestQueue; own++)
        {
            // With unequal queues, this plant has the longer one half of the time.
            var behind = gaps[own].Skip(1).Sum() / 2;
            double total = behind + gaps[own][0], weight = 1;
            for (var longer = own + 1; longer <= Levels; longer++)
            {
                weight *= arrivals * gaps[longer - 1][0] / gaps[longer].Skip(1).Sum();
                total += weight * gaps[longer][longer - own] / 2;
            }

            fractions[own] = Math.Max(behind / total, fractions[own - 1]);
        }

        return new StepCurve([.. fractions.Select((_, orders) => orders * orderSize)], fractions);
    }

    /// <summary>The gap's chain while the longer queue has a given length, with each trip to another length as one jump.</summary>
    private static Matrix MovesWithin(int longer, double arrivals, double[]? gapsAbove)
    {
        var moves = new Matrix(longer + 1, longer + 1);
        var unequalAbove = gapsAbove?.Skip(1).Sum() ?? 0;
        moves[0, 1] = 2;
        for (var gap = 1; gap <= longer; gap++)
        {
            // An arrival narrows the gap. Service of the longer queue leads down a level, from which the way back is to a gap of 1.
            moves[gap, gap - 1] += arrivals;
            moves[gap, 1] += 1;
            moves[gap, Math.Min(gap + 1, longer)] += 1;
            moves[0, gap] += gapsAbove is null ? 0 : arrivals * gapsAbove[gap + 1] / unequalAbove;
        }

        return moves;
    }
}
