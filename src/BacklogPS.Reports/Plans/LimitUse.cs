using static BacklogPS.Reports.Plans.Amounts;

namespace BacklogPS.Reports.Plans;

/// <summary>A limit, how much of it the plan takes at its fullest, and what one more unit would earn in a year.</summary>
internal sealed record LimitUse(string Name, string OneMore, double Limit, double Used, double Worth)
{
    /// <summary>The search for a limit's price stops this close to it.</summary>
    private const double Precision = 1e-6;

    /// <summary>Whole batches and least runs keep the levels a little below a limit that binds.</summary>
    private const double NearlyFull = 0.95;

    public bool IsExceeded => Used > Limit * (1 + Precision);

    public string Verdict => this switch
    {
        { IsExceeded: true } => "The service targets alone need more than this limit.",
        { Worth: > 0 } => $"One more {OneMore} would earn {Brief(Worth)} a year.",
        _ when Used >= NearlyFull * Limit => $"What one more {OneMore} would earn is too small to tell.",
        _ => $"One more {OneMore} would earn nothing: the levels never fill this limit.",
    };
}
