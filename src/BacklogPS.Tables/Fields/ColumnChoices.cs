using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Fields;

/// <summary>A table's names, each of which may stand before a header in a key of -Columns: "stock.csv:Qty".</summary>
/// <param name="Parameter">The parameter that it is read for.</param>
/// <param name="File">Null for rows that a script gave.</param>
/// <param name="Sheet">Null for a text file.</param>
internal sealed record TableName(string Parameter, string? File = null, string? Sheet = null)
{
    public override string ToString() => File is null ? Parameter : Sheet is null ? File : $"{File}, sheet {Sheet}";
}

/// <summary>What -Columns says: for some headers, the header to read in their place, or null to leave them out.</summary>
internal sealed class ColumnChoices
{
    private readonly SortedDictionary<string, string?> _targets = new(Names.ItemComparer);
    private readonly HashSet<string> _used = new(Names.ItemComparer);
    private readonly HashSet<(TableName Table, string Header)> _seen = [];

    public ColumnChoices(params IEnumerable<(string Key, string? Target)> choices)
    {
        foreach (var (key, target) in choices)
        {
            _targets[Names.Tidy(key)] = target;
        }
    }

    public IReadOnlyDictionary<string, string?> Targets => _targets;

    /// <summary>Once this is set, a key that is idle stays so, and hints leave it out.</summary>
    public bool AreAllTablesOpen { get; set; }

    /// <summary>The keys that no table has followed so far.</summary>
    public IEnumerable<string> Idle => _targets.Keys.Where(key => !_used.Contains(key));

    /// <summary>The headers of all tables so far.</summary>
    public IReadOnlyCollection<(TableName Table, string Header)> Seen => _seen;

    /// <summary>The keys that stand for a header, the narrowest first.</summary>
    public static IEnumerable<string> KeysOf(TableName table, string header) =>
        new[] { $"{table}", table.Sheet, table.File, table.Parameter }.OfType<string>().Select(scope => $"{scope}:{header}").Append(header);

    /// <summary>The choice for a header. One whose target this table has no place for is meant for another.</summary>
    public (string Key, string? Target)? For(TableName table, string header, Func<string, bool> hasPlaceFor)
    {
        _seen.Add((table, header));
        foreach (var key in KeysOf(table, header))
        {
            if (_targets.TryGetValue(key, out var target) && (target is null || hasPlaceFor(target)))
            {
                _used.Add(key);
                return (key, target);
            }
        }

        return null;
    }

    /// <summary>A header's key for a hint, which names its table too if another has the same header.</summary>
    public string KeyFor(TableName table, string header) =>
        _seen.Any(seen => seen.Table != table && Names.ItemComparer.Equals(seen.Header, header)) ? $"{table}:{header}" : header;

    /// <summary>The whole argument to paste, with what the user has already chosen, since a parameter can be given only once.</summary>
    public string Argument(IEnumerable<(string Key, string? Target)> added, string? without = null)
    {
        var kept = _targets.Where(own => own.Key != without && (!AreAllTablesOpen || _used.Contains(own.Key)));
        var all = new ColumnChoices(kept.Select(own => (own.Key, own.Value)).Concat(added));
        var entries = all._targets.Select(one => $"{Names.Quoted(one.Key)} = {(one.Value is null ? "$null" : Names.Quoted(one.Value))}");
        return $"-Columns @{{ {string.Join("; ", entries)} }}";
    }
}
