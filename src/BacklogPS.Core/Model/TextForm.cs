using System.Text.RegularExpressions;

namespace BacklogPS.Model;

/// <summary>
/// The <c>Word Key=value Key=value</c> syntax that curves and demand models share. It is read once for each row of a file.
/// </summary>
internal static class TextForm
{
    /// <summary>Splits into words, ignoring blanks around the signs that join a word's parts.</summary>
    public static string[] Words(string text)
    {
        var words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return Array.Exists(words, word => IsJoiner(word[0]) || IsJoiner(word[word.Length - 1]))
            ? Regex.Replace(string.Join(" ", words), " ?([=|/]) ?", "$1").Split(' ')
            : words;
    }

    /// <summary>
    /// Reads the words from <paramref name="first"/> on as <c>Key=value</c>, and gives the value of each of the keys, or null.
    /// </summary>
    public static string?[] Settings(string[] words, int first, string[] keys, ErrorId error)
    {
        var values = new string?[keys.Length];
        for (var index = first; index < words.Length; index++)
        {
            var (word, sign) = (words[index], words[index].IndexOf('='));
            var key = sign < 0 ? -1 : IndexIn(keys, word.Substring(0, sign));
            if (key < 0)
            {
                throw error.Because($"'{word}' is not a setting. Write Name=value, with one of {string.Join(", ", keys)}.");
            }

            values[key] = values[key] is null ? word.Substring(sign + 1) : throw error.Because($"{keys[key]} is given twice. Keep one.");
        }

        return values;
    }

    /// <summary>Reads an enum by name only: <see cref="Enum.Parse(Type, string)"/> would also take numbers and lists.</summary>
    public static T Choice<T>(string text, string name, ErrorId error)
        where T : struct, Enum => IndexIn(Members<T>.Names, text) is >= 0 and var index
            ? Members<T>.Values[index]
            : throw error.Because($"'{text}' is not a {name}. Use one of {string.Join(", ", Members<T>.Names)}.");

    private static int IndexIn(string[] names, string text)
    {
        var index = names.Length - 1;
        while (index >= 0 && !names[index].Equals(text, StringComparison.OrdinalIgnoreCase))
        {
            index--;
        }

        return index;
    }

    private static bool IsJoiner(char sign) => sign is '=' or '|' or '/';

    private static class Members<T>
    {
        public static readonly string[] Names = Enum.GetNames(typeof(T));
        public static readonly T[] Values = (T[])Enum.GetValues(typeof(T));
    }
}
