namespace BacklogPS.Planning.Policies.LineTuning;

/// <summary>
/// How the levels of items that take turns are found. The policy is a reorder point and an order-up-to level for each item, with a
/// priority rule. It starts from the cycles of the economic lot scheduling problem, with a price on line hours, and from the cμ
/// rule's priorities. It is improved by a coordinate search with parabolic steps on simulated demand.
/// </summary>
internal static class TuningSettings
{
    /// <summary>
    /// Changeovers may take nearly all spare hours. A line that falls behind needs none kept free, since its runs then grow by themselves.
    /// </summary>
    public const double ChangeoverShare = 0.98;

    /// <summary>The share of a line's spare hours that is left to changeovers even in a peak.</summary>
    public const double KeptInPeaks = 0.3;

    /// <summary>The price of an hour is looked for up to this multiple of the most that an hour can earn, and to six digits.</summary>
    public const double PriceRange = 4, PriceTolerance = 1e-6;

    /// <summary>A due item waits about this many days or fewer, so its reserve is for the surprises of so long.</summary>
    public const int RiskDays = 3;

    /// <summary>The reserve is counted from the backlog at which this share of customers leaves.</summary>
    public const double FirstToLeave = 0.01;

    /// <summary>Each item that gets only left-over hours is this much less urgent than the one that earns next most in an hour.</summary>
    public const double LeftOverStep = 0.1, LeastPrecedence = 1e-12;

    /// <summary>A run gives way after this many lots at first, and never after so few that the hedging point would mean nothing.</summary>
    public const double UsualLongRun = 3, ShortestLongRun = 1.5;

    /// <summary>
    /// In days of demand. A reorder point at the very bottom might never be reached, and urgency needs a depth to be measured on.
    /// </summary>
    public const double LeastReserve = 1e-3;

    /// <summary>A move is first tried this far either way, which changes a reserve or a lot by about two fifths.</summary>
    public const double FirstStep = 0.35;

    /// <summary>
    /// Its next step is as long as the way that it went, within these factors. On a history it never shrinks into the noise.
    /// </summary>
    public const double ShorterStep = 0.4, LongerStep = 1.5;

    /// <summary>A priority matters only where it changes which item runs first, so its logarithm moves this many times as far.</summary>
    public const double PriorityStep = 3;

    /// <summary>A move costs a trial either way, and one where it ends.</summary>
    public const int TrialsOfMove = 3;

    /// <summary>Each move is made so often. A line without history has no error of forecast to hide a rough search behind.</summary>
    public const int Passes = 2, PassesForModels = 5;

    /// <summary>
    /// Chance alone moves a trial's cost by about this share, and one item's by that. Differences of that size move the levels only a
    /// little, so that a plan does not follow them from one week to the next.
    /// </summary>
    public const double TrialNoise = 0.03, TrialNoiseOfItem = 0.1;

    /// <summary>Two searches from almost the same inputs end within about this share of each other's cost.</summary>
    public const double SearchError = 0.12;

    /// <summary>
    /// Work is counted in days of one item, never in seconds, so that every machine finds the same plan. A run counts as six. A small line
    /// gets more years for the same work, and one without history gets six times the work.
    /// </summary>
    public const double WorkOfRun = 6, WorkOfTrial = 90_000, WorkOfEstimate = 5e5, WorkOfSingleMoves = 3e7, FactorForModels = 6;

    /// <summary>
    /// Bounds on the years of a trial and of an estimate. Constant demand needs only enough for its slowest cycle to settle.
    /// </summary>
    public const int LeastTrialYears = 4, LeastEstimateYears = 12, MostYears = 1024, CertainYears = 16;
}
