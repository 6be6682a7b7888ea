using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Fields;

internal static class NameIndex
{
    /// <summary>A name as the sales reader would match it.</summary>
    public static string KeyOf(string name) => Names.Narrow(Names.Tidy(name));
}

/// <summary>
/// Things by name, whatever its case and spacing. A code of digits is also found with more or fewer zeros in front, since a
/// spreadsheet drops them, unless that could be either of two. So is a code that stands in brackets before a name, as Odoo writes it.
/// </summary>
internal sealed class NameIndex<T>
    where T : class
{
    private readonly Dictionary<string, T> _byName = new(Names.ItemComparer);
    private readonly Dictionary<string, T?> _byNumber = [];
    private readonly Dictionary<string, T?> _byCode = new(Names.ItemComparer);

    public T? Exactly(string name) => _byName.TryGetValue(KeyOf(name), out var found) ? found : null;

    public T? Find(string name) => Bare(name) ?? (CodeIn(name) is { } code ? Bare(code) : Only(_byCode, NumberOf(name) ?? KeyOf(name)));

    public T Add(string name, T thing)
    {
        var (index, key) = CodeIn(name) is { } code ? (_byCode, NumberOf(code) ?? code) : (_byNumber, NumberOf(name));
        if (key is not null)
        {
            index[key] = index.ContainsKey(key) ? null : thing;
        }

        return _byName[KeyOf(name)] = thing;
    }

    private static T? Only(Dictionary<string, T?> index, string? key) =>
        key is not null && index.TryGetValue(key, out var found) ? found : null;

    private static string? CodeIn(string name) =>
        name is ['[', ..] && name.IndexOf(']') is > 1 and var end ? KeyOf(name.Substring(1, end - 1)) : null;

    private static string KeyOf(string name) => NameIndex.KeyOf(name);

    /// <summary>A program that took the code for a number may also have written it as 4711.0.</summary>
    private static string? NumberOf(string name)
    {
        var key = KeyOf(name);
        var digits = key.EndsWith(".0", StringComparison.Ordinal) ? key.Substring(0, key.Length - 2) : key;
        return digits.Length > 0 && digits.All(char.IsDigit) ? digits.TrimStart('0') : null;
    }

    private T? Bare(string name) => Exactly(name) ?? Only(_byNumber, NumberOf(name));
}
