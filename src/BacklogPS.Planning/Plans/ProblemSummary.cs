namespace BacklogPS.Planning.Plans;

/// <summary>A plan's problems in one line, for the prompt.</summary>
internal static class ProblemSummary
{
    public static string Of(IReadOnlyList<StockPlanProblem> problems)
    {
        var kinds = problems.GroupBy(problem => problem.Kind).Select(same => $"{same.Count()} {same.Key}");
        return $"{problems.Count} {(problems.Count == 1 ? "problem" : "problems")} to look at ({string.Join(", ", kinds)})";
    }
}
