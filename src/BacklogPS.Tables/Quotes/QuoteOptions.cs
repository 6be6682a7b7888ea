namespace BacklogPS.Tables.Quotes;

/// <summary>What the user says about a log of quotes. Whatever is null or empty is detected.</summary>
internal sealed record QuoteOptions
{
    public string? WaitColumn { get; init; }

    public string? OutcomeColumn { get; init; }

    public IReadOnlyList<string> LostValues { get; init; } = [];

    public IReadOnlyList<string> OrderedValues { get; init; } = [];
}
