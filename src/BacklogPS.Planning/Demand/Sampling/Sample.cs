namespace BacklogPS.Planning.Demand.Sampling;

/// <summary>How far futures allow for what past errors do not show.</summary>
internal enum Caution
{
    /// <summary>The errors are as they were. A search takes it so, since the next plan will follow whatever else happens.</summary>
    None,

    /// <summary>
    /// They are widened for the forecast's optimism, and each future's level strays by its doubt. A steady item's level does not: its
    /// errors are counted from one mean, and so hold such swings already.
    /// </summary>
    Usual,

    /// <summary>A steady item's level strays too.</summary>
    Full,
}

/// <summary>Which of the numbered futures to draw. Two samples share none if their numbers do not meet.</summary>
/// <param name="First">The first one's number.</param>
/// <param name="Count">How many.</param>
/// <param name="Caution">What they allow for.</param>
internal sealed record Sample(int First, int Count, Caution Caution = Caution.Usual)
{
    /// <summary>
    /// Whether the futures are for stock that turns over within weeks, under plans that keep up with demand. Recent errors then count
    /// more than old ones, and levels stray whatever the caution, but anew each quarter. The steps must be days.
    /// </summary>
    public bool IsShortTerm { get; init; }

    public bool Strays(bool isSteady) => Caution == Caution.Full || (!isSteady && (Caution == Caution.Usual || IsShortTerm));
}
