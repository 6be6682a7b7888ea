namespace BacklogPS.Planning.Quotes;

/// <summary>How finely a quote counts.</summary>
internal static class QuoteSettings
{
    /// <summary>A dedicated resource makes any quantity. This share of a unit stands in for that.</summary>
    public const double ShareOfUnit = 1e-3;

    /// <summary>
    /// Hours or units that are lacking count as no more than before if they differ by less, which is the rounding of sums.
    /// </summary>
    public const double Rounding = 1e-6;

    /// <summary>
    /// What is available now is found in whole units where there are this many, and otherwise in hundredths of the stock.
    /// </summary>
    public const int LeastSteps = 100;

    /// <summary>
    /// A plan asks for a sooner date for so many of its late orders, those with the most margin, since each takes some checks.
    /// </summary>
    public const int MostLateOrders = 20;
}
