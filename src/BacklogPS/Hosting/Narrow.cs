using System.Globalization;
using System.Text.RegularExpressions;

namespace BacklogPS.Hosting;

/// <summary>Fits values to a table's columns. In most cultures PowerShell breaks a long cell anywhere, even inside a number.</summary>
internal static class Narrow
{
    private static readonly (double Size, string Sign)[] Multiples = [(1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")];

    /// <summary>Shorter and shorter ways to write a number: 12.35M, 12.3M, 12M, and last 1e7.</summary>
    public static IEnumerable<string> Forms(double value) =>
        [Rounded(value, 4), Rounded(value, 3), Rounded(value, 2), value.ToString("0e0", CultureInfo.CurrentCulture)];

    /// <summary>To some significant digits, with a letter for thousands, millions and so on.</summary>
    public static string Rounded(double value, int digits)
    {
        var size = Math.Abs(value);
        if (size is > 0 and < 1e-3 or >= 1e15)
        {
            return value.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.CurrentCulture);
        }

        var (multiple, sign) = Multiples.Where(each => size >= each.Size).DefaultIfEmpty((1, "")).First();
        var leading = size == 0 ? 1 : (int)Math.Floor(Math.Log10(size / multiple)) + 1;
        return (value / multiple).ToString("0." + new string('#', Math.Max(digits - leading, 0)), CultureInfo.CurrentCulture) + sign;
    }

    /// <summary>Lines that end at a space, or after one of the signs = | and / in a word that is too long for any line.</summary>
    public static IEnumerable<string> Lines(string text, int width)
    {
        var words = Regex.Split(text, "(?<= )");
        var pieces = words.SelectMany(word => word.TrimEnd().Length > width ? Regex.Split(word, "(?<=[=|/])") : [word]);
        var line = "";
        foreach (var piece in pieces)
        {
            if (line.Length > 0 && (line + piece).TrimEnd().Length > width)
            {
                yield return line.TrimEnd();
                line = "";
            }

            line += piece;
        }

        yield return line.TrimEnd();
    }
}
