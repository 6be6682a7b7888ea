using System.Globalization;
using System.Text.RegularExpressions;

namespace BacklogPS.Reports;

/// <summary>Numbers rounded for reading. Exported values never pass through here.</summary>
internal static class Readable
{
    public const int MostStepsShown = 6;

    private const int Digits = 4;

    /// <summary>A curve's text form with its long numbers rounded, or only the size of a long table.</summary>
    public static string Curve(DefectionFunction curve) => curve.Threshold is { Count: > MostStepsShown } table
        ? $"Table of {table.Count} steps"
        : Regex.Replace(
            curve.Defection, @"[0-9]+\.[0-9]{6,}(E[+-]?[0-9]+)?", number => Numbers.Brief(Numbers.Parse(number.Value, ""), Digits));

    /// <summary>Four significant digits, or a whole number with grouping from a thousand up.</summary>
    public static string Number(double value, CultureInfo? culture = null)
    {
        var size = Math.Abs(value);
        var format = size == 0 ? "0"
            : size is < 1e-4 or >= 1e12 ? "0.###e0"
            : "#,0." + new string('#', Math.Max(Digits - 1 - (int)Math.Floor(Math.Log10(size)), 0));
        return (value + 0.0).ToString(format, culture ?? CultureInfo.InvariantCulture);
    }

    /// <summary>One decimal, and more where that would round a share up to all or down to nothing.</summary>
    public static string Percent(double share, CultureInfo? culture = null)
    {
        var gap = Math.Min(Math.Abs(share), Math.Abs(1 - share));
        var decimals = gap is < 1e-9 or >= 0.001 - 1e-9 ? 1 : gap >= 1e-4 ? 2 : 3;
        var shown = gap is >= 1e-9 and < 1e-5 && share > 0.5 ? 0.99999 : share;
        return (100 * shown + 0.0).ToString($"F{decimals}", culture ?? CultureInfo.InvariantCulture) + "%";
    }

    /// <summary>Whether a difference between two results is only their rounding.</summary>
    public static bool IsNoChange(double change, double whole) => Math.Abs(change) <= 1e-9 * Math.Abs(whole);

    /// <summary>A change as a percentage in brackets, or nothing if there is no positive whole to compare it with.</summary>
    public static string Relative(double change, double whole) => whole > 0 ? $" ({Percent(Math.Abs(change) / whole)})" : "";

    public static string Signed(double value) => (value > 0 ? "+" : "") + Number(value);
}
