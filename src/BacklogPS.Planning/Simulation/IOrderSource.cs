namespace BacklogPS.Planning.Simulation;

/// <summary>Whatever decides what is made: a rule, or a list of orders.</summary>
internal interface IOrderSource
{
    /// <summary>Called as each step begins, even one with no hours.</summary>
    void BeginStep(Simulator plant);

    /// <summary>Called whenever the resource is open and free. It must begin, extend or end a run, produce, or wait.</summary>
    void Decide(Simulator plant);
}
