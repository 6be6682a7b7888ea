using System.Text.RegularExpressions;

namespace BacklogPS;

/// <summary>The <c>Word Key=value Key=value</c> syntax that curves and demand models share.</summary>
internal static class TextForm
{
    private static readonly char[] Blanks = [' ', '\t', '\r', '\n', '\u00A0'];

    /// <summary>Splits into words, ignoring blanks around the signs that join a word's parts.</summary>
    public static string[] Words(string text)
    {
        var words = text.Split(Blanks, StringSplitOptions.RemoveEmptyEntries);
        return Array.Exists(words, word => IsJoiner(word[0]) || IsJoiner(word[word.Length - 1]))
            ? Regex.Replace(string.Join(" ", words), " ?([=|/]) ?", "$1").Split(' ')
            : words;
    }

    /// <summary>Reads <c>Key=value</c> words, spelling each key as <paramref name="keys"/> does.</summary>
    public static Dictionary<string, string> Settings(IEnumerable<string> words, string[] keys, ErrorId error)
    {
        var settings = new Dictionary<string, string>();
        foreach (var word in words)
        {
            var parts = word.Split('=');
            var key = Array.Find(keys, known => known.Equals(parts[0], StringComparison.OrdinalIgnoreCase));
            if (key is null || parts.Length != 2)
            {
                throw error.Because($"'{word}' is not a setting. Write Name=value, with one of {string.Join(", ", keys)}.");
            }

            if (settings.ContainsKey(key))
            {
                throw error.Because($"{key} is given twice. Keep one.");
            }

            settings[key] = parts[1];
        }

        return settings;
    }

    /// <summary>Reads an enum by name only: <see cref="Enum.Parse(Type, string)"/> would also take numbers and lists.</summary>
    public static T Choice<T>(string text, string name, ErrorId error)
        where T : struct, Enum
    {
        var index = Array.FindIndex(Members<T>.Names, known => known.Equals(text, StringComparison.OrdinalIgnoreCase));
        return index >= 0
            ? Members<T>.Values[index]
            : throw error.Because($"'{text}' is not a {name}. Use one of {string.Join(", ", Members<T>.Names)}.");
    }

    private static bool IsJoiner(char sign) => sign is '=' or '|' or '/';

    private static class Members<T>
    {
        public static readonly string[] Names = Enum.GetNames(typeof(T));
        public static readonly T[] Values = (T[])Enum.GetValues(typeof(T));
    }
}
