using BacklogPS.Numerics;

namespace BacklogPS.Solving.General;

/// <summary>The rewards that layers collect: either those behind the measures, or the time in each demand state.</summary>
internal abstract class Ledger(PlantStates plant)
{
    public PlantStates Plant { get; } = plant;

    public abstract int Count { get; }

    /// <summary>For each state, the rates of what a band must follow besides time and distance.</summary>
    public abstract Matrix BandRates { get; }

    /// <summary>Sets a row to the reward rates of a state that moves through a surplus at which some customers may leave.</summary>
    public abstract void WhileMoving(Matrix target, int row, int column, int state, double surplus, double fraction, double staying);

    /// <summary>Sets a row to the reward rates of a state that is held at a level.</summary>
    public abstract void WhileHeld(Matrix target, int row, int column, int state, Level level);

    /// <summary>Adds what is collected at once by falling onto a level.</summary>
    public virtual void OnFallingTo(Matrix target, int row, int column, int state, Level level)
    {
    }

    /// <summary>Turns a band's time, distance and <see cref="BandRates"/> into this ledger's rewards.</summary>
    public abstract Layer Convert(Layer raw, double lower, double upper, double fraction);
}
