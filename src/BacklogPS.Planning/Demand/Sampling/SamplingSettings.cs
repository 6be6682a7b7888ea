namespace BacklogPS.Planning.Demand.Sampling;

/// <summary>
/// How possible years of demand are drawn. Past errors are replayed by Politis and Romano's circular block bootstrap, and a demand model
/// is walked as a Markov chain.
/// </summary>
internal static class SamplingSettings
{
    /// <summary>
    /// Errors are replayed in stretches of eight weeks and at least three periods, which keep a spell of high demand whole.
    /// </summary>
    public const int StretchDays = 56, LeastStretchPeriods = 3;

    /// <summary>
    /// The past must hold a stretch or a window this many times. One as long as the whole past would always sum to the same.
    /// </summary>
    public const int LeastRepeats = 3;

    /// <summary>Calm and wild spells last. For the short term, errors that are this many weeks or months old count half.</summary>
    public const double ErrorHalfLife = 26;

    /// <summary>New plans follow a lasting change of demand within about a quarter, so a level that strays stays off for so long.</summary>
    public const int FollowedWithinDays = 91;

    /// <summary>With this many years, each step's draws are scaled to their expectation. With fewer, only their total is.</summary>
    public const int YearsToCentreSteps = 24;

    /// <summary>Nor are steps scaled if that would take more than this factor, as it does with rare large orders.</summary>
    public const double MostScaling = 1.5;

    /// <summary>A step is no longer than this share of the time in which a model forgets its state, down to a quarter of a day.</summary>
    public const double FadingPerStep = 0.5, MostStepsPerDay = 4;

    /// <summary>Swings below this share of the mean are rounding.</summary>
    public const double Flat = 1e-6;

    /// <summary>Stock buffers runs of demand, so a chain must vary as the errors do over windows of up to about a month.</summary>
    public const double LongestWindowDays = 32;

    /// <summary>
    /// The shares of periods below each border between classes of errors. They are closer at the top, where stock runs out.
    /// </summary>
    public static readonly double[] ClassBorders = [0, 0.2, 0.5, 0.8, 0.95, 1];
}
