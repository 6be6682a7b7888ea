namespace BacklogPS.Planning.Tests.Policies;

/// <summary>
/// The best profit of two items on one machine with no changeover, by relative value iteration. It shares no code with the planner. It sees
/// both stocks and both demand states, and may split each time step's capacity in any way. Rates are whole steps of a grid, so stock stays
/// on the grid.
/// </summary>
internal sealed class TwoItemProgramme(TwoItemProgramme.Item first, TwoItemProgramme.Item second, int capacity)
{
    /// <summary>The unit of all rates, per day.</summary>
    public const double Rate = 0.25;

    private const double Days = 0.5, Unit = Rate * Days, Precision = 1e-4;

    public double BestProfit()
    {
        var (rows, columns) = (first.Points, second.Points);
        var value = Enumerable.Range(0, 4).Select(_ => new double[rows * columns]).ToArray();
        while (true)
        {
            var next = Enumerable.Range(0, 4).Select(state => Improved(Expected(value, state), state)).ToArray();
            var gains = next.Zip(value, (after, before) => after.Zip(before, (one, other) => one - other)).SelectMany(all => all).ToArray();
            var (least, most) = (gains.Min(), gains.Max());
            if (most - least < Precision * most)
            {
                return (least + most) / 2 / Days;
            }

            value = next;
        }
    }

    private double[] Expected(double[][] value, int state)
    {
        var expected = new double[value[0].Length];
        for (var next = 0; next < 4; next++)
        {
            var chance = first.Chance(state / 2 != next / 2) * second.Chance(state % 2 != next % 2);
            for (var point = 0; point < expected.Length; point++)
            {
                expected[point] += chance * value[next][point];
            }
        }

        return expected;
    }

    private double[] Improved(double[] expected, int state)
    {
        var (ofFirst, ofSecond) = (first.Steps(state / 2, capacity), second.Steps(state % 2, capacity));
        var best = new double[expected.Length];
        for (var point = 0; point < best.Length; point++)
        {
            var (one, other) = (ofFirst[point / second.Points], ofSecond[point % second.Points]);
            best[point] = double.NegativeInfinity;
            for (var made = 0; made <= capacity; made++)
            {
                for (var rest = 0; made + rest <= capacity; rest++)
                {
                    var total = one[made].Profit + other[rest].Profit + expected[one[made].Point * second.Points + other[rest].Point];
                    best[point] = total > best[point] ? total : best[point];
                }
            }
        }

        return best;
    }

    /// <summary>
    /// Demand switches either way at one rate. Customers are lost beyond a backlog, and stock has a ceiling that is never wanted.
    /// </summary>
    public sealed record Item(int Low, int High, double Switching, double UnitProfit, double HoldingCost, double Backlog, double Ceiling)
    {
        public int Points { get; } = (int)((Backlog + Ceiling) / Unit) + 1;

        /// <summary>This chance of a switch gives demand the same long-run variance as it has in continuous time.</summary>
        public double Chance(bool switches) => (switches ? Switching * Days : 1) / (1 + Switching * Days);

        /// <summary>From each point and for each quantity made: where the surplus goes, and what the step earns.</summary>
        public (int Point, double Profit)[][] Steps(int state, int capacity) => [.. Enumerable.Range(0, Points).Select(point =>
            Enumerable.Range(0, capacity + 1).Select(made => Step(point, made, state == 0 ? Low : High)).ToArray())];

        private (int, double) Step(int point, int made, int demand)
        {
            var sold = Math.Min(demand, point + made);
            var end = Math.Min(point + made - sold, Points - 1);
            var stock = (Math.Max(point * Unit - Backlog, 0) + Math.Max(end * Unit - Backlog, 0)) / 2;
            return (end, UnitProfit * sold * Unit - HoldingCost * stock * Days);
        }
    }
}
