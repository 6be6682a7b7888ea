namespace BacklogPS.Tables;

/// <summary>Counts the rows below a header that gave nothing, by the reason.</summary>
internal sealed class SkippedRows
{
    public const string Total = "totals or repeated headers";
    public const string Remark = "notes";
    public const string Unreadable = "unreadable";

    private readonly Dictionary<string, int> _byReason = [];

    public int Count => _byReason.Values.Sum();

    /// <summary>Such as "notes: 2; unreadable: 1". Null if no row was skipped.</summary>
    public string? Note => Count == 0 ? null : string.Join("; ", _byReason.Select(reason => $"{reason.Key}: {reason.Value}"));

    public void Add(string reason, int rows = 1)
    {
        if (rows > 0)
        {
            _byReason[reason] = _byReason.TryGetValue(reason, out var count) ? count + rows : rows;
        }
    }
}
