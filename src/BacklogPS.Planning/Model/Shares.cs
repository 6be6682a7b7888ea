namespace BacklogPS.Planning.Model;

internal static class Shares
{
    /// <summary>A share of demand over several items or stretches of time. With no demand at all, none of it is missed.</summary>
    public static double Weighted<T>(IReadOnlyCollection<T> parts, Func<T, double> share, Func<T, double> demand)
    {
        var total = parts.Sum(part => Math.Max(demand(part), 0));
        return total > 0 ? parts.Sum(part => share(part) * Math.Max(demand(part), 0)) / total : 1;
    }
}
