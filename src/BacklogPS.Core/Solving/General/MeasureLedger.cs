using BacklogPS.Numerics;

namespace BacklogPS.Solving.General;

/// <summary>The totals from which the measures follow.</summary>
internal sealed class MeasureLedger(PlantStates plant) : Ledger(plant)
{
    public const int Time = 0, Sold = 1, Lost = 2, Filled = 3, Unfilled = 4, FilledTime = 5, ShortTime = 6;
    public const int Inventory = 7, Backlog = 8, Stockouts = 9, TimeAtTop = 10, TimeAtBottom = 11;

    public override int Count => TimeAtBottom + 1;

    public override Matrix BandRates { get; } = Matrix.Of(plant.Count, 1, (state, _) => plant.Demand[state]);

    public override void WhileMoving(Matrix target, int row, int column, int state, double surplus, double fraction, double staying) =>
        Book(target, row, column, surplus > 0, 1, Plant.Demand[state] * staying, Plant.Demand[state] * fraction, Math.Abs(surplus));

    public override void WhileHeld(Matrix target, int row, int column, int state, Level level)
    {
        // Short of stock, a state is held where just enough customers leave for sales to equal capacity.
        var demand = Plant.Demand[state];
        var isFilled = level.Surplus > 0 || (level.Surplus == 0 && !Plant.IsShort(state));
        var sold = level.Surplus <= 0 && Plant.IsShort(state) ? Plant.Capacity[state] : demand;
        Book(target, row, column, isFilled, 1, sold, demand - sold, Math.Abs(level.Surplus));
        if (level.Surplus == 0)
        {
            (target[row, column + Filled], target[row, column + Unfilled]) = (sold, demand - sold);
            target[row, column + Stockouts] = isFilled ? Plant.All.Where(Plant.IsShort).Sum(to => Plant.Switching[state, to]) : 0;
        }

        target[row, column + TimeAtTop] = level.IsHedgingPoint ? 1 : 0;
        target[row, column + TimeAtBottom] = level.IsLowerBound ? 1 : 0;
    }

    public override void OnFallingTo(Matrix target, int row, int column, int state, Level level) =>
        target[row, column + Stockouts] += level.Surplus == 0 && Plant.IsShort(state) ? 1 : 0;

    public override Layer Convert(Layer raw, double lower, double upper, double fraction) => raw.WithRewards(Count, (target, row, column) =>
    {
        var time = raw.Entries[row, column + UniformBand.Time];
        var demand = raw.Entries[row, column + UniformBand.FirstRate];
        var distance = Math.Min(Math.Abs(lower), Math.Abs(upper)) * time + raw.Entries[row, column + UniformBand.Distance];
        Book(target, row, column, upper > 0, time, demand * (1 - fraction), demand * fraction, distance);
    });

    private static void Book(
        Matrix target, int row, int column, bool isFilled, double time, double sold, double lost, double distanceFromZero)
    {
        target[row, column + Time] = time;
        target[row, column + Sold] = sold;
        target[row, column + Lost] = lost;
        target[row, column + (isFilled ? Filled : Unfilled)] = sold + lost;
        target[row, column + (isFilled ? FilledTime : ShortTime)] = time;
        target[row, column + (isFilled ? Inventory : Backlog)] = distanceFromZero;
    }
}
