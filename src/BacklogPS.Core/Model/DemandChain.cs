using BacklogPS.Numerics;

namespace BacklogPS.Model;

/// <summary>Checks a matrix of switching rates.</summary>
internal static class DemandChain
{
    /// <summary>A negative diagonal is often typed to fewer digits than the rates that it sums.</summary>
    private const double DiagonalTolerance = 1e-3;

    /// <summary>The rates with a zero diagonal. Every state must lead to every other.</summary>
    public static Matrix OffDiagonal(IReadOnlyList<IReadOnlyList<double>> rows, int states)
    {
        var rates = new Matrix(states, states);
        if (states == 1 && rows.Count == 0)
        {
            return rates;
        }

        if (rows.Count != states || rows.Any(row => row.Count != states))
        {
            throw Invalid($"With {states} rates, TransitionRate needs {states} rows of {states} numbers, but has "
                + (rows.Count == 0 ? "none." : $"rows of {string.Join(", ", rows.Select(row => row.Count))}."));
        }

        for (var from = 0; from < states; from++)
        {
            var leaving = 0.0;
            for (var to = 0; to < states; to++)
            {
                if (to != from)
                {
                    leaving += rates[from, to] = rows[from][to] is >= 0 and <= double.MaxValue
                        ? rows[from][to] + 0.0
                        : throw Require.OutOfRange(
                            rows[from][to], $"TransitionRate from state {from + 1} to state {to + 1}", "finite, and 0 or more");
                }
            }

            var diagonal = rows[from][from];
            if (diagonal != 0 && !(Math.Abs(diagonal + leaving) <= DiagonalTolerance * leaving))
            {
                throw Invalid(
                    $"TransitionRate has {Numbers.Exact(diagonal)} on the diagonal for state {from + 1}. It must be 0, or minus the sum "
                    + $"of the rest of its row ({Numbers.Brief(-leaving)}). The entries are rates per unit of time, not probabilities.");
            }
        }

        RequireConnected(rates);
        return rates;
    }

    private static void RequireConnected(Matrix rates)
    {
        var states = Enumerable.Range(0, rates.Rows).ToArray();
        foreach (var state in states.Length > 1 ? states : [])
        {
            if (states.All(other => rates[state, other] == 0))
            {
                throw Invalid($"State {state + 1} cannot be left. Give its row of TransitionRate a rate above 0.");
            }

            if (states.All(other => rates[other, state] == 0))
            {
                throw Invalid($"State {state + 1} cannot be reached. Give its column of TransitionRate a rate above 0.");
            }
        }

        if (FirstOutOfReach(states, (from, to) => rates[from, to] > 0) is { } unreached)
        {
            throw Invalid($"State {unreached + 1} cannot be reached from state 1. Every state must lead to every other.");
        }

        if (FirstOutOfReach(states, (from, to) => rates[to, from] > 0) is { } trapped)
        {
            throw Invalid($"State 1 cannot be reached from state {trapped + 1}. Every state must lead to every other.");
        }
    }

    private static int? FirstOutOfReach(int[] states, Func<int, int, bool> leads)
    {
        var reached = new List<int> { 0 };
        for (var next = 0; next < reached.Count; next++)
        {
            reached.AddRange([.. states.Where(to => leads(reached[next], to) && !reached.Contains(to))]);
        }

        return reached.Count < states.Length ? states.Except(reached).First() : null;
    }

    private static BacklogException Invalid(string message) => ModelErrors.InvalidDemandModel.Because(message);
}
