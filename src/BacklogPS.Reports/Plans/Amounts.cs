using System.Globalization;
using System.Text.RegularExpressions;
using BacklogPS.Model;

namespace BacklogPS.Reports.Plans;

/// <summary>A plan's figures as a manager reads them: whole units unless that would lose a small quantity, and never an exponent.</summary>
internal static class Amounts
{
    public const int MostDecimals = 6;

    /// <summary>A share that is short of all is shown as no more than this, so that rounding promises nothing.</summary>
    private const double NearlyAll = 0.999;

    /// <summary>All, but for the rounding of sums.</summary>
    private const double All = 1 - 1e-9;

    /// <summary>None from 10 up, and below that enough for two digits.</summary>
    public static int DecimalsFor(double size)
    {
        var decimals = size == 0 ? 0 : 1 - (int)Math.Floor(Math.Log10(Math.Abs(size)));
        return decimals > MostDecimals ? 0 : Math.Max(decimals, 0);
    }

    public static string Fixed(double value, int decimals = 0)
    {
        var rounded = Math.Round(value, decimals, MidpointRounding.AwayFromZero);
        return (rounded < 0 ? "−" : "") + Math.Abs(rounded).ToString($"N{decimals}", CultureInfo.InvariantCulture);
    }

    public static string Signed(double value, int decimals = 0) =>
        (Math.Round(value, decimals, MidpointRounding.AwayFromZero) > 0 ? "+" : "") + Fixed(value, decimals);

    /// <summary>For a figure that stands alone, and may be of any size.</summary>
    public static string Brief(double value) => Fixed(value, value % 1 == 0 ? 0 : DecimalsFor(value));

    public static string Share(double share) => Fixed(100 * (share >= All ? 1 : Math.Min(share, NearlyAll)), 1) + "%";

    /// <summary>A change as a percentage in brackets, or nothing if there is no positive whole to compare it with.</summary>
    public static string Relative(double change, double whole) => whole > 0 ? $" ({Fixed(100 * Math.Abs(change) / whole, 1)}%)" : "";

    public static string Count(int count, string noun) => $"{Numbers.Grouped(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Date(DateTime date, string format = "d MMMM yyyy") => date.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>A day that is near enough to need no year.</summary>
    public static string Day(DateTime date) => Date(date, "ddd\u00a0d\u00a0MMM");

    public static string Hours(double hours) => Fixed(hours, Math.Round(hours, 1) % 1 == 0 ? 0 : 1);

    /// <summary>Those that there are, one after another.</summary>
    public static string Sentences(params string?[] sentences) => string.Join(" ", sentences.Where(one => !string.IsNullOrEmpty(one)));

    /// <summary>A name such as NoLongerSelling as the words that it is made of.</summary>
    public static string Words(string name) => Regex.Replace(name, "(?<=[a-z])[A-Z]", capital => " " + capital.Value.ToLowerInvariant());
}
