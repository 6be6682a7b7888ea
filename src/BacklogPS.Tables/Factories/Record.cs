using BacklogPS.Model;
using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Factories;

/// <summary>All that the tables say of one item or line.</summary>
internal sealed class Record(string name)
{
    private readonly Dictionary<Field, Entry> _entries = [];

    public string Name { get; } = name;

    /// <summary>The rows that it was put together from.</summary>
    public List<string> Places { get; } = [];

    public List<(string Name, object? Value)> Carried { get; } = [];

    /// <summary>Why its rows cannot be trusted, if they cannot.</summary>
    public BacklogException? Fault { get; private set; }

    public IEnumerable<Entry> Entries => _entries.Values;

    public Entry? this[Field field] => _entries.TryGetValue(field, out var entry) ? entry : null;

    public bool HasAny(params Field[] fields) => fields.Any(_entries.ContainsKey);

    public void Spoil(BacklogException fault) => Fault ??= fault;

    /// <summary>With <paramref name="replaces"/>, the entry takes the place of an earlier one. Otherwise the two must agree.</summary>
    public void Add(Entry entry, bool replaces = false)
    {
        if (replaces || this[entry.Field] is not { } earlier)
        {
            _entries[entry.Field] = entry;
        }
        else if (earlier.Text != entry.Text || earlier.Heading.Unit != entry.Heading.Unit)
        {
            Spoil(ModelErrors.ConflictingValues.Because(
                $"'{earlier.Heading.Text}' has {Cell.Shown(earlier.Value)}, but '{entry.Heading.Text}' has {Cell.Shown(entry.Value)}. "
                + $"Both give its {entry.Field}: keep one."));
        }
    }
}
