using BacklogPS.Tables.Accounting;

namespace BacklogPS.Tables.Histories;

/// <summary>What a file's minus signs mean.</summary>
internal enum SignRule
{
    /// <summary>Sales are positive, and returns negative.</summary>
    AsWritten,

    /// <summary>As in a stock ledger, sales are negative. Positive rows are returns.</summary>
    Reversed,

    /// <summary>Sales are negative. Positive rows are receipts, which are left out.</summary>
    IssuesOnly,
}

/// <summary>Counts a file's positive and negative quantities. Only all of them together show which are demand.</summary>
internal sealed class Signs
{
    /// <summary>Receipts roughly balance issues. Returns are seldom more than this share of them.</summary>
    private const double MostReturned = 0.25;

    /// <summary>Negative rows that cancel this share of the positive ones are hardly returns.</summary>
    private const double Balancing = 0.75;

    /// <summary>It takes this many negative rows to tell a ledger from a correction.</summary>
    private const int LeastIssues = 5;

    private (int Count, double Sum) _positive;
    private (int Count, double Sum) _negative;

    public int Positives => _positive.Count;

    public void See(double quantity)
    {
        ref var side = ref quantity < 0 ? ref _negative : ref _positive;
        side = (side.Count + 1, side.Sum + Math.Abs(quantity));
    }

    /// <summary>Rows that are marked as sales decide. Without any, the sign that most rows have is that of demand.</summary>
    public SignRule RuleFor(RowKinds kinds)
    {
        var areSalesNegative = kinds.SignOfSales == 0 ? _negative.Count > _positive.Count : kinds.SignOfSales < 0;
        var hasReceipts = kinds.HasOtherMovements || (!kinds.AreAllDemand && _positive.Sum > MostReturned * _negative.Sum);
        return !areSalesNegative ? SignRule.AsWritten : hasReceipts && Positives > 0 ? SignRule.IssuesOnly : SignRule.Reversed;
    }

    /// <summary>What the user should check, if anything. <paramref name="onlyNegatives"/> is the argument that keeps those rows.</summary>
    public string? Doubt(SignRule rule, RowKinds kinds, string? onlyNegatives)
    {
        const string Issues = "Quantities with a minus sign are read as demand, as in a stock ledger.";
        var mayBeLedger = kinds.SignOfSales == 0 && _negative.Count >= LeastIssues && _negative.Sum >= Balancing * _positive.Sum;
        return rule switch
        {
            SignRule.IssuesOnly => $"{Issues} Positive ones are taken as receipts, and left out ({Positives} of them).",
            SignRule.Reversed when !kinds.AreAllDemand =>
                Issues + (Positives > 0 ? $" Positive ones are taken as returns, and netted off ({Positives} of them)." : ""),
            SignRule.AsWritten when mayBeLedger && onlyNegatives is not null =>
                "Negative quantities are netted off as returns, and cancel most of the others. "
                + $"If they are issues from stock, and so the demand, keep only them with {onlyNegatives}.",
            _ => null,
        };
    }
}
