namespace BacklogPS.Planning.Model;

/// <summary>A name is also the text of <see cref="StockPlanProblem.Kind"/>, on which scripts may branch.</summary>
internal enum ProblemKind
{
    BadRow,
    NotCosted,
    NeverSold,
    CannotPlan,
    Overloaded,
    NoLongerSelling,
    NewlyLaunched,
    SalesPaused,
    RunningOut,
    ShortfallAhead,
    Overstocked,
    TargetUnreachable,
    TargetNeedsStock,
    LimitTooTight,
    UnknownLine,
    LineHasNoHours,
    LineShort,
    SalesGivenUp,
    BatchOutlastsShelfLife,
    DoubtfulInput,
    OpenOrders,
    UnusableStock,
    UnusedInput,
    BadEvent,
    BadSuccessor,
    UnknownUplift,
    UnmarkedEvent,
    LeftOver,
}
