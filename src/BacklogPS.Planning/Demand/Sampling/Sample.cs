namespace BacklogPS.Planning.Demand.Sampling;

/// <summary>Whose level of demand strays in each future, as far as its forecast is in doubt, and stays there.</summary>
internal enum Drift
{
    /// <summary>Nobody's. A search takes it so, since the next plan will follow a level that moves.</summary>
    None,

    /// <summary>All but the steady items'. Their errors are counted from one mean, and so hold their level's swings already.</summary>
    Usual,

    All,
}

/// <summary>Which of the numbered futures to draw. Two samples share none if their numbers do not meet.</summary>
/// <param name="First">The first one's number.</param>
/// <param name="Count">How many.</param>
/// <param name="Drift">Whose level strays.</param>
internal sealed record Sample(int First, int Count, Drift Drift = Drift.Usual);
