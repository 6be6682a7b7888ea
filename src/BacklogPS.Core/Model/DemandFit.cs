namespace BacklogPS.Model;

/// <summary>What a demand model was fitted to, and how well.</summary>
internal sealed record DemandFit(int Periods, NumberList Windows, NumberList Observed, NumberList Fitted, string? Caution);
