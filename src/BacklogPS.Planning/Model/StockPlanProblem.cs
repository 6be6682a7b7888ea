using BacklogPS.Planning.Model;

namespace BacklogPS;

/// <summary>Something in a plan that a planner should look at.</summary>
public sealed class StockPlanProblem
{
    internal StockPlanProblem(string? name, ProblemKind cause, string message, double? moneyAtStake = null) =>
        (Name, Cause, Message, MoneyAtStake) = (name, cause, message, moneyAtStake);

    /// <summary>The item or the line; null for a problem of the whole plan or of a file.</summary>
    public string? Name { get; }

    public string Kind => Cause.ToString();

    public string Message { get; }

    /// <summary>Roughly what it costs over the coming year if nothing is done. Null where that is not known.</summary>
    public double? MoneyAtStake { get; }

    internal ProblemKind Cause { get; }

    /// <summary>Whether it names a line that could not be used, and so is not among the factory's.</summary>
    internal bool IsOfUnusableLine { get; init; }

    /// <summary>An exceeded limit touches every item, so it leads. Problems with no price come last, the gravest first.</summary>
    internal static StockPlanProblem[] MostCostlyFirst(IEnumerable<StockPlanProblem> problems) =>
    [
        .. problems.OrderByDescending(problem => problem.Cause == ProblemKind.LimitTooTight)
            .ThenByDescending(problem => problem.MoneyAtStake ?? 0)
            .ThenBy(problem => problem.Cause),
    ];
}
