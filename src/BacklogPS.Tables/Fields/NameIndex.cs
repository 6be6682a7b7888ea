using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Fields;

/// <summary>
/// Things by name, whatever its case and spacing. A code of digits is also found with more or fewer zeros in front, since a
/// spreadsheet drops them, unless that could be either of two.
/// </summary>
internal sealed class NameIndex<T>
    where T : class
{
    private readonly Dictionary<string, T> _byName = new(Names.ItemComparer);
    private readonly Dictionary<string, T?> _byNumber = [];

    public T? Exactly(string name) => _byName.TryGetValue(KeyOf(name), out var found) ? found : null;

    public T? Find(string name) =>
        Exactly(name) ?? (NumberOf(name) is { } number && _byNumber.TryGetValue(number, out var found) ? found : null);

    public T Add(string name, T thing)
    {
        if (NumberOf(name) is { } number)
        {
            _byNumber[number] = _byNumber.ContainsKey(number) ? null : thing;
        }

        return _byName[KeyOf(name)] = thing;
    }

    private static string KeyOf(string name) => Names.Narrow(Names.Tidy(name));

    /// <summary>A program that took the code for a number may also have written it as 4711.0.</summary>
    private static string? NumberOf(string name)
    {
        var key = KeyOf(name);
        var digits = key.EndsWith(".0", StringComparison.Ordinal) ? key.Substring(0, key.Length - 2) : key;
        return digits.Length > 0 && digits.All(char.IsDigit) ? digits.TrimStart('0') : null;
    }
}
