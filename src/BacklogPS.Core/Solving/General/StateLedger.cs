using BacklogPS.Numerics;

namespace BacklogPS.Solving.General;

/// <summary>The time in each demand state.</summary>
internal sealed class StateLedger(PlantStates plant) : Ledger(plant)
{
    public override int Count => Plant.DemandStates;

    public override Matrix BandRates { get; } =
        Matrix.Of(plant.Count, plant.DemandStates, (state, demandState) => state % plant.DemandStates == demandState ? 1 : 0);

    public override void WhileMoving(Matrix target, int row, int column, int state, double surplus, double fraction, double staying) =>
        target[row, column + state % Count] = 1;

    public override void WhileHeld(Matrix target, int row, int column, int state, Level level) => target[row, column + state % Count] = 1;

    public override Layer Convert(Layer raw, double lower, double upper, double fraction) => raw.WithRewards(
        Count, (target, row, column) => target.AddToRow(row, column, 1, raw.Entries, row, column + UniformBand.FirstRate, Count));
}
