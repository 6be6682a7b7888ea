namespace BacklogPS.Tables.Histories;

/// <summary>A history, and for each of its periods whether the file had a figure for it. The others hold 0.</summary>
internal sealed record SparseHistory(DemandHistory History, IReadOnlyList<bool> IsGiven);
