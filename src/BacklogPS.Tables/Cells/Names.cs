using System.Text;
using System.Text.RegularExpressions;

namespace BacklogPS.Tables.Cells;

/// <summary>Compares the names that people give to columns and items.</summary>
internal static class Names
{
    private const int MostListed = 12;

    /// <summary>Item names match whatever their case.</summary>
    public static StringComparer ItemComparer => StringComparer.OrdinalIgnoreCase;

    /// <summary>Letters and digits only, in lower case: "Holding cost" and "HOLDING_COST" have one key.</summary>
    public static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>The words of a name in lower case, split at spaces, signs and capitals: "OrderQty (kg)" gives order, qty, kg.</summary>
    public static string[] Words(string name) =>
        [.. Regex.Matches(name, @"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{L}+|\d+|[#%]")
            .Cast<Match>()
            .Select(word => word.Value.ToLowerInvariant())];

    public static HashSet<string> Set(string words) => [.. words.Split(' ')];

    /// <summary>An item's name with runs of blanks as one space, and accents in their composed form.</summary>
    public static string Tidy(string name)
    {
        var spaced = string.Join(" ", name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return spaced.Any(sign => sign is >= '\u0300' and <= '\u036F') && !spaced.Any(sign => sign >= '\uD800')
            ? spaced.Normalize(NormalizationForm.FormC)
            : spaced;
    }

    /// <summary>With the full-width letters, digits and signs of East Asian keyboards as their usual selves.</summary>
    public static string Narrow(string text) =>
        text.Any(IsFullWidth) ? string.Concat(text.Select(sign => IsFullWidth(sign) ? (char)(sign - '\uFF01' + '!') : sign)) : text;

    /// <summary>For a message: 'a', 'b', 'c' and 4 more.</summary>
    public static string Listed(IEnumerable<string> names)
    {
        var all = names.ToList();
        return string.Join(", ", all.Take(MostListed).Select(Quoted))
            + (all.Count > MostListed ? $" and {all.Count - MostListed} more" : "");
    }

    /// <summary>As it would be typed in PowerShell, which takes curly quotes for straight ones.</summary>
    public static string Quoted(string name) => $"'{Regex.Replace(name, "['\u2018-\u201B]", "$0$0")}'";

    /// <summary>The number of letters that must be added, dropped, changed or swapped to turn one key into the other.</summary>
    public static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }

    private static bool IsFullWidth(char sign) => sign is >= '\uFF01' and <= '\uFF5E';
}
