using BacklogPS.Tables.Fields;

namespace BacklogPS.Tables.Factories;

/// <summary>All that the tables say of one item or line.</summary>
internal sealed class Record(string name)
{
    private readonly Dictionary<Field, Entry> _entries = [];

    public string Name { get; } = name;

    /// <summary>Its first row in each table, and how many it has there.</summary>
    public List<(FieldRow First, int Count)> Rows { get; } = [];

    /// <summary>The rows that it was put together from, for a message.</summary>
    public IReadOnlyList<string> Places => Rows.ConvertAll(rows => rows.First.Place);

    public List<(string Name, object? Value)> Carried { get; } = [];

    /// <summary>Its stock, place by place.</summary>
    public List<StockCount> Counts { get; } = [];

    /// <summary>The counts that do not stand, each with the reason.</summary>
    public List<(StockCount Count, string Reason)> Dropped { get; } = [];

    /// <summary>Why its rows cannot be trusted, if they cannot.</summary>
    public BacklogException? Fault { get; private set; }

    public IEnumerable<Entry> Entries => _entries.Values;

    public Entry? this[Field field] => _entries.TryGetValue(field, out var entry) ? entry : null;

    public bool HasAny(params Field[] fields) => fields.Any(_entries.ContainsKey);

    public void Spoil(BacklogException fault) => Fault ??= fault;

    public void Replace(Entry entry) => _entries[entry.Field] = entry;

    /// <summary>Two entries for one field must agree, except that a tentative one gives way to one of another table.</summary>
    public void Add(Entry entry)
    {
        var earlier = this[entry.Field];
        var isOtherTable = earlier?.Row?.Table != entry.Row?.Table;
        if (earlier is null || (isOtherTable && earlier.Heading.IsTentative && !entry.Heading.IsTentative))
        {
            Replace(entry);
        }
        else if (!(isOtherTable && entry.Heading.IsTentative && !earlier.Heading.IsTentative) && !earlier.SaysSameAs(entry))
        {
            Spoil(earlier.ConflictWith(entry));
        }
    }
}
