using BacklogPS.Model;

namespace BacklogPS.Planning.Model;

/// <summary>The faults that leave no plan, backtest or quote. A fault of one item is a problem in the plan instead.</summary>
internal static class PlanErrors
{
    public static readonly ErrorId NothingToPlan = new(nameof(NothingToPlan), ErrorKind.InvalidInput);
    public static readonly ErrorId MissingUnit = new(nameof(MissingUnit), ErrorKind.InvalidInput);
    public static readonly ErrorId NotInPlan = new(nameof(NotInPlan), ErrorKind.InvalidInput);
    public static readonly ErrorId NothingToTest = new(nameof(NothingToTest), ErrorKind.InvalidInput);
}
